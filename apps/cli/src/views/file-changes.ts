// Changed files, shown as Git shows them: by name and status, as a table of line counts, or as a patch.
import type { FileChange } from '@commav/commands';
import { decodeText, encodeText } from '@commav/format-grammar';
import { painter, usesColor, type ColorChoice, type Paint } from '../terminal/color.js';
import { visible } from '../terminal/printable.js';
import type { Terminal } from '../terminal/terminal.js';
import { counted } from './wording.js';

export const STATUS_LETTERS = { added: 'A', modified: 'M', removed: 'D' } as const;

const ESCAPES: Record<string, string> = {
  '\x07': 'a',
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\v': 'v',
  '\f': 'f',
  '\r': 'r',
  '"': '"',
  '\\': '\\',
};
const WIDEST_BAR = 40;

/** A path in double quotes with C's escapes, if it needs them. As by Git, with `core.quotePath` on or off. */
export function quoted(path: string, escapesNonAscii = false): string {
  const octal = (character: string): string =>
    Array.from(encodeText(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const special = escapesNonAscii ? /[^ !#-[\]-~]/gu : /[\0-\x1f"\\\x7f-\x9f\udc80-\udc9f]/gu;
  const escaped = path.replace(special, (character) =>
    character in ESCAPES ? `\\${ESCAPES[character]}` : octal(character),
  );
  return escaped === path ? path : `"${escaped}"`;
}

export function printStat({ out }: Terminal, changes: FileChange[], paint: Paint, indent = ''): void {
  const rows = changes.map(({ path, lines }) => ({
    name: quoted(path),
    lines,
    total: lines ? lines.added + lines.deleted : 0,
  }));
  const nameWidth = rows.reduce((width, { name }) => Math.max(width, name.length), 0);
  const largest = rows.reduce((most, { total }) => Math.max(most, total), 0);
  const countWidth = Math.max(String(largest).length, rows.some(({ lines }) => !lines) ? 3 : 0);
  const scaled = (count: number): number => Math.ceil(count * Math.min(1, WIDEST_BAR / largest));
  let [added, deleted] = [0, 0];
  for (const { name, lines, total } of rows) {
    const bar =
      lines && total > 0
        ? ` ${paint('green', '+'.repeat(scaled(lines.added)))}${paint('red', '-'.repeat(scaled(lines.deleted)))}`
        : '';
    out.text(`${indent} ${name.padEnd(nameWidth)} | ${String(lines ? total : 'Bin').padStart(countWidth)}${bar}\n`);
    added += lines?.added ?? 0;
    deleted += lines?.deleted ?? 0;
  }
  const parts = [
    `${counted(rows.length, 'file')} changed`,
    (added > 0 || deleted === 0) && `${counted(added, 'insertion')}(+)`,
    (deleted > 0 || added === 0) && `${counted(deleted, 'deletion')}(-)`,
  ];
  if (rows.length > 0) out.text(`${indent} ${parts.filter(Boolean).join(', ')}\n`);
}

function paintWords(line: string, paint: Paint): string {
  return line.replace(/\[-.*?-\]|\{\+.*?\+\}/g, (words) => paint(words[0] === '[' ? 'red' : 'green', words));
}

/** `paint` is undefined if there is no colour. */
function printPatch(terminal: Terminal, patch: Uint8Array, paint: Paint | undefined, hasWordMarks = false): void {
  const isTerminal = terminal.isTerminal(1);
  if (!paint && !isTerminal) return terminal.out.bytes(patch);
  let isInHeader = true;
  for (let start = 0, end; start < patch.length; start = end + 1) {
    end = patch.indexOf(10, start);
    const text = decodeText(patch.subarray(start, end));
    let line = isTerminal ? visible(text) : text;
    isInHeader &&= !line.startsWith('@@ ');
    const color = isInHeader
      ? 'bold'
      : line.startsWith('@@ ')
        ? 'cyan'
        : hasWordMarks
          ? undefined
          : ({ '+': 'green', '-': 'red' } as const)[line[0] as '+'];
    if (paint) line = color ? paint(color, line) : hasWordMarks ? paintWords(line, paint) : line;
    terminal.out.text(`${line}\n`);
  }
}

/** A file's patch or, if it has none, its letter and its name. */
export function printChange(
  terminal: Terminal,
  { status, path, patch }: FileChange,
  { colorChoice, words }: { colorChoice?: ColorChoice; words?: boolean | undefined },
): void {
  if (!patch) return terminal.out.text(`${STATUS_LETTERS[status]}\t${quoted(path, !terminal.isTerminal(1))}\n`);
  printPatch(terminal, patch, usesColor(terminal, colorChoice) ? painter(terminal, colorChoice) : undefined, words);
}

/** The fields of a changed file in JSON. */
export function changeFields({ path, rcsFile, status, from, to, lines, patch }: FileChange): object {
  return { path, rcsFile, status, from, to, lines, patch: patch && decodeText(patch) };
}
