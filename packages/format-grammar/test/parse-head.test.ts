import { expect, test } from 'vitest';
import { parse, parseHead } from '../src/index.js';

const node = (number, next) =>
  `${number}\ndate\t2020.01.01.00.00.00;\tauthor al;\tstate Exp;\nbranches;\nnext\t${next};\n\n`;
const text = (number, body) => `\n\n${number}\nlog\n@Log @@${number}\n@\ntext\n@${body}@\n`;
const HEADER = 'head\t1.2;\naccess;\nsymbols\n\tV1:1.1;\nlocks\n\tal:1.2; strict;\ncomment\t@# @;\n\n\n';
const FILE = `${HEADER}${node('1.2', '1.1')}${node('1.1', '')}\ndesc\n@About\n@\n${text('1.2', 'a@@b\n')}${text('1.1', 'd1 1\n')}`;
const plain = (model) => JSON.parse(JSON.stringify(model));

test('it gives what parse gives, without the other revisions', () => {
  const whole = parse(Buffer.from(FILE));
  expect(plain(parseHead(Buffer.from(FILE)))).toEqual(plain({ ...whole, deltas: whole.deltas.slice(0, 1) }));
});

test.each([
  ['the head is not the first revision', 'head\t1.2', 'head\t1.1'],
  ['its text is not the first', '\n1.2\nlog', '\n1.1\nlog'],
  ['a later node holds a string', 'next\t;\n', 'next\t;\nowner @desc\n@;\n'],
  ['a stray @ cuts its text', 'a@@b', 'a@b'],
  ['the file has lost its end', /1\n@\n$/, '\n'],
  ['it has CRLF line ends', /\n/g, '\r\n'],
  ['it is no RCS file', 'head', 'tail'],
])('there is no result if %s', (_, part, replacement) => {
  expect(parseHead(Buffer.from(FILE.replace(part, replacement)))).toBeUndefined();
});

test('there is no result for a file that is cut anywhere', () => {
  const accepted = [...FILE]
    .map((_, length) => length)
    .filter((length) => parseHead(Buffer.from(FILE.slice(0, length))));
  expect(accepted).toEqual([]);
});
