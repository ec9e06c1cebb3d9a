import { recover, type RcsFile } from '@commav/format-grammar';
import { expect, test } from 'vitest';
import { RcsError, textOf } from '../../../src/index.js';

const node = (number: string, next = '', branch = ''): string =>
  `${number}\ndate\t2020.01.01.00.00.00;\tauthor al;\tstate Exp;\nbranches ${branch};\nnext\t${next};\n\n`;
const block = (number: string, text: string): string => `\n\n${number}\nlog\n@log\n@\ntext\n@${text}@\n`;

const WHOLE =
  'head\t1.3;\naccess;\nsymbols;\nlocks; strict;\n\n\n' +
  [node('1.3', '1.2'), node('1.2', '1.1', '1.2.1.1'), node('1.1'), node('1.2.1.1')].join('') +
  '\ndesc\n@@\n' +
  block('1.3', 'a\nb@@\nc\n') +
  block('1.2', 'd3 1\n') +
  block('1.2.1.1', 'a2 1\nside@@x\n') +
  block('1.1', 'd2 1\n');
const TEXTS = { '1.3': 'a\nb@\nc\n', '1.2': 'a\nb@\n', '1.2.1.1': 'a\nb@\nside@x\n', '1.1': 'a\n' };

const recovered = (text: string): RcsFile => recover(Buffer.from(text)).file;
const read = (file: RcsFile, revision: string): string =>
  Buffer.from(textOf(file, revision, { exact: true })).toString();

test('a lost text fails for its revision and for those that are built on it', () => {
  const file = recovered(WHOLE.replace('d3 1', 'd3 @1'));
  expect(read(file, '1.3')).toBe(TEXTS['1.3']);
  for (const revision of ['1.2', '1.1', '1.2.1.1']) {
    expect(() => read(file, revision), revision).toThrow(
      expect.objectContaining({ code: 'damaged', message: 'the text of revision 1.2 is lost' }),
    );
  }
});

test('wherever a file is cut or has a stray @, each text is right or refused, in copies too', () => {
  for (let place = 0; place < WHOLE.length; place++) {
    for (const rest of ['', `@${WHOLE.slice(place)}`]) {
      const file = recovered(WHOLE.slice(0, place) + rest);
      for (const copy of [file, structuredClone(file), JSON.parse(JSON.stringify(file))]) {
        for (const [revision, text] of Object.entries(TEXTS)) {
          let found = text;
          try {
            found = read(copy, revision);
          } catch (error) {
            if (!(error instanceof RcsError)) throw error;
          }
          expect(found, `${revision} at ${place}`).toBe(text);
        }
      }
    }
  }
});
