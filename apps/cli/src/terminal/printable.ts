// Keeps names, logs and texts from breaking a line or sending commands to the terminal.

/** The last range holds the bytes 0x80 to 0x9f where they are not UTF-8, as `decodeText` gives them. */
const CONTROL_CHARACTERS = /[\0-\x1f\x7f-\x9f\udc80-\udc9f]/gu;

/** For a name or one line of a log. */
export function printable(text: string): string {
  return text.replace(CONTROL_CHARACTERS, (character) => (character === '\t' ? ' ' : '?'));
}

/** For a line of a file. Tabs stay, and other control characters are spelt out, as in `^M`, so that a change shows. */
export function visible(line: string): string {
  return line.replace(CONTROL_CHARACTERS, (character) => {
    const code = character.charCodeAt(0) & 0xff;
    if (character === '\t') return character;
    return code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : `<${code.toString(16).toUpperCase()}>`;
  });
}

/** A word as it must be typed, for a command that a message suggests. */
export const forShell = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
