import { encodeText } from '@commav/format-grammar';

const ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

/** Puts a path in double quotes, with C's escapes, if it holds a control character, a quote or a backslash. */
export function quotePath(path: string): string {
  const octal = (character: string): string =>
    Array.from(encodeText(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const quoted = path.replace(/[\0-\x1f"\\\x7f-\x9f]/g, (character) => ESCAPES[character] ?? octal(character));
  return quoted === path ? path : `"${quoted}"`;
}

const MOST_NAMED = 5;

/** For a message of one line: `a, b, c, d, e and 95 more`. */
export function someOf(names: string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** A file's name as an operand, for a command that a message suggests. */
export function forShell(file: string): string {
  const word = file.startsWith('-') ? `./${file}` : file;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
