import { parse, serialize } from '../src/index.js';

export const node = (number, next, branches = '') =>
  `\n${number}\ndate\t99.01.02.03.04.05;\tauthor al;\tstate Exp;\nbranches${branches};\nnext\t${next};\n`;
export const text = (number, body) => `\n\n${number}\nlog\n@a@@b\n@\ntext\n@${body}@\n`;
export const SAMPLE =
  'head\t1.2;\naccess\n\tal;\nsymbols\n\tT:1.1;\nlocks\n\tal:1.2; strict;\ncomment\t@# @;\n\n' +
  `${node('1.2', '1.1')}${node('1.1', '', '\n\t1.1.1.1')}${node('1.1.1.1', '')}\n\ndesc\n@about\n@\n` +
  `${text('1.2', 'x@@y\n')}${text('1.1', 'd1 1\n')}${text('1.1.1.1', '')}`;

export const read = (source) => parse(Buffer.from(source, 'latin1'));
export const write = (file) => Buffer.from(serialize(file)).toString('latin1');
