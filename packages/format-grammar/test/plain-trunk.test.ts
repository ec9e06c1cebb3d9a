import { expect, test } from 'vitest';
import { checkTree, departures, parse, scanPlainTrunk } from '../src/index.js';

function history(count) {
  const numbers = Array.from({ length: count }, (_, index) => `1.${count - index}`);
  const nodes = numbers.map(
    (number, index) =>
      `${number}\ndate\t2020.01.01.00.00.00;\tauthor al;\tstate Exp;\nbranches;\nnext\t${numbers[index + 1] ?? ''};\n\n`,
  );
  const texts = numbers.map((number) => `\n\n${number}\nlog\n@a@@${number}\n@\ntext\n@a0 1\n@@\n@\n`);
  const header = `head\t${numbers[0]};\naccess;\nsymbols\n\tT:1.2;\nlocks\n\tal:1.2; strict;\ncomment\t@# @;\n\n\n`;
  return Buffer.from(`${header}${nodes.join('')}\ndesc\n@d\n@\n${texts.join('')}`);
}

function expectAsParsed(trunk, bytes) {
  const file = parse(bytes);
  expect(checkTree(file)).toEqual([]);
  expect(departures(file)).toEqual([]);
  expect(file.quirks ?? []).toEqual([]);
  expect(JSON.stringify({ ...trunk.header, deltas: [...trunk.revisions()] })).toBe(JSON.stringify(file));
  expect(trunk.count).toBe(file.deltas.length);
}

test('a long trunk is what parse gives', () => {
  const bytes = history(5000);
  const trunk = scanPlainTrunk(bytes);
  expectAsParsed(trunk, bytes);
  expect(['1.5000', '1.50', '1.1'].map((number) => [...trunk.textsDownTo(number)].length)).toEqual([1, 4951, 5000]);
});

test('with any one byte changed, dropped or cut at, it gives up or still agrees', () => {
  const sound = history(3);
  let accepted = 0;
  for (let at = 0; at < sound.length; at++) {
    const [before, after] = [sound.subarray(0, at), sound.subarray(at + 1)];
    const variants = ['', ...'@;\n 1.x\xe9'].map((byte) => Buffer.concat([before, Buffer.from(byte, 'latin1'), after]));
    for (const bytes of [before, ...variants]) {
      const trunk = scanPlainTrunk(bytes);
      if (!trunk) continue;
      expectAsParsed(trunk, bytes);
      accepted++;
    }
  }
  expect(accepted).toBeGreaterThan(100);
});
