// Seeded mutations. COMMAV_FUZZ=100 makes the runs a hundred times as long.
import { checkFile, exportToGit, log, memoryFileSystem, textOf } from '@commav/commands';
import { parseDate } from '@commav/datetime';
import { applyScript, countScriptLines, EditableText } from '@commav/delta-engine';
import { parse, serialize } from '@commav/format-grammar';
import { expect, test } from 'vitest';
import { commands } from '../../apps/cli/src/catalog.js';
import { InformationRequest } from '../../apps/cli/src/options/shared-rows.js';
import { parseArguments } from '../../apps/cli/src/options/parse.js';
import { isExpected } from '../../apps/cli/src/terminal/errors.js';
import { Random } from '../support/random.js';
import { sampleOf } from '../support/sample.js';
import { BRANCHED, sandboxWith } from '../support/testing.js';

const PIECES = [
  ...'@;:.\n 0129ad-+,/\0\xff<>=[\\',
  '1.1',
  '1.2.1.1',
  '99999999999',
  'next',
  'desc',
  'log',
  '@@',
  'T',
  'W',
  'pm',
  'LT',
  'ago',
];

function mutate(random, text) {
  let result = text;
  for (let count = 1 + random.below(3); count > 0; count--) {
    const [at, from] = [random.below(result.length + 1), random.below(result.length + 1)];
    const inserted = random.pick([
      '',
      random.pick(PIECES),
      random.pick(PIECES),
      result.slice(from, from + random.below(120)),
    ]);
    result = result.slice(0, at) + inserted + result.slice(at + random.pick([0, 1, 1, 3, random.below(100)]));
  }
  return result;
}

/** Returns the result, or undefined after an error of the expected type. */
async function typed(name, input, action) {
  try {
    return await action();
  } catch (error) {
    if (error.name !== name) expect.fail(`${error.stack}\nfor ${JSON.stringify(input)}`);
    return undefined;
  }
}

const bytes = (text) => Buffer.from(text, 'latin1');

test('the ,v parser, and all that is built on it', async () => {
  const sample = sandboxWith(BRANCHED).read('f,v');
  const random = new Random(1);
  const outcomes = new Set();
  for (let round = 0; round < sampleOf(4000); round++) {
    const text = mutate(random, sample);
    const fs = memoryFileSystem({ 'f,v': bytes(text) });
    const file = await typed('FormatError', text, () => parse(bytes(text)));
    if (file) {
      expect(JSON.stringify(parse(serialize(file)).deltas.map((delta) => delta.text)), text).toBe(
        JSON.stringify(file.deltas.map((delta) => delta.text)),
      );
    }
    for (const action of [
      () => log('f', { fs }),
      () => textOf(bytes(text), '1.1'),
      () => textOf(bytes(text), 'B'),
      () => [...exportToGit(['f'], { fs })],
    ]) {
      await typed('RcsError', text, action);
    }
    const { status, backup } = await checkFile('f', { fs, fix: true }).catch((error) =>
      expect.fail(`${error.stack}\nfor ${JSON.stringify(text)}`),
    );
    outcomes.add(status);
    if (backup) {
      expect((await checkFile('f', { fs })).lostRevisions, text).toEqual([]);
      expect(String(fs.get(backup)), text).toEqual(String(bytes(text)));
    }
  }
  expect(outcomes).toEqual(new Set(['sound', 'repaired', 'damaged']));
});

test('the edit-script reader', async () => {
  const random = new Random(2);
  const base = bytes('1\n2\n3\n4\n5\n');
  for (let round = 0; round < sampleOf(10_000); round++) {
    const script = mutate(random, 'a0 1\nx\nd2 2\na3 2\ny\nz\nd5 1\n');
    const text = EditableText.from(base);
    const stepwise = await typed('ScriptError', script, () => (text.apply(bytes(script)), [...text.toBytes()]));
    expect(await typed('ScriptError', script, () => [...applyScript(base, bytes(script))]), script).toEqual(stepwise);
    await typed('ScriptError', script, () => countScriptLines(bytes(script)));
  }
});

test('the date parser', async () => {
  const random = new Random(3);
  const samples = [
    'Thu, 11 Jan 1990 20:00:00 -0800',
    '2018-w16-5T10:00:00.5Z',
    '3 days 2 hours ago Europe/Paris',
    '4:00 AM, Jan. 12, 1990 MET DST',
  ];
  for (let round = 0; round < sampleOf(10_000); round++) {
    const text = mutate(random, random.pick(samples));
    const date = await typed('DateError', text, () => parseDate(text));
    if (date) expect(date.getTime() % 1000, text).toBeCloseTo(0);
  }
});

test('the argument parser', () => {
  const random = new Random(4);
  let faults = 0;
  for (let round = 0; round < sampleOf(10_000); round++) {
    const command = random.pick(commands);
    // Not the options that read files.
    const options = command.options.filter(({ long }) => !/^(?:files|authors)/.test(long ?? ''));
    const args = Array.from({ length: random.below(5) }, () => {
      const { letter, long } = random.pick(options);
      return (
        random.pick([`-${letter?.[0]}`, `--${long}=`, '']) +
        mutate(random, random.pick(['', '1.1:1.2', 'a:b', '2020-01-01<now', '\\(a[b-c]*\\)']))
      );
    });
    try {
      parseArguments(args, command, { readInput: () => 0, warn() {}, fault: () => faults++ });
    } catch (error) {
      if (!isExpected(error) && !(error instanceof InformationRequest)) {
        expect.fail(`${error.stack}\nfor ${JSON.stringify(args)}`);
      }
    }
  }
  expect(faults).toBeGreaterThan(0);
});
