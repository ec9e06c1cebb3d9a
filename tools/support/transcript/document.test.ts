import { expect, test } from 'vitest';
import { commandsOf, parseDocument } from './document.js';
import { formatOutcome } from './format.js';

const block = (text, language = 'console') => `\`\`\`${language}\n${text}\`\`\`\n`;

test('output that looks like a command, a heading or a fence stays output', () => {
  const stdout = Buffer.from('$ a\n# b\n```\nx\u2028```\n').toString('latin1');
  const text = `# Title\n${block(`$ show\n${formatOutcome({ stdout, stderr: '', status: 0 }, [])}`)}`;
  const document = parseDocument(text);
  expect(document.sections.map(({ blocks }) => blocks.map(commandsOf))).toEqual([[['show']]]);
  expect(document.toText()).toBe(text);
});

test.each([
  [`# A\n${block('$ a\n', 'console ')}`, 'line 2: a block must be marked as just console or sh'],
  [`# A\n${block('$ a\n').trimEnd()}`, 'line 2: the block has no closing fence'],
  [`# A\n${block('$ cat <<END\n')}`, 'a command must fit on one line'],
  [`# A\n${block('$ echo \\\n')}`, 'a command must fit on one line'],
  [`# A\n${block('output\n')}`, 'a block must start with a command'],
  ['# A\n$ a\n', 'a command stands outside any block'],
  ['# A\n### B\n', 'a heading skips a level'],
  [block('$ a\n'), 'a transcript must start with a heading'],
])('%j is refused', (text, message) => expect(() => parseDocument(text)).toThrow(message));
