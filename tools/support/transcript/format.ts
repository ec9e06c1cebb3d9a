// How a transcript shows what a command did.
import { decodeText } from '@commav/format-grammar';
import type { FileChange, Outcome } from '../sandbox.js';

/** A control character becomes its symbol, such as ␛, and a byte that is not UTF-8 an escape such as \xe9. */
function readable(bytes: string): string {
  return decodeText(Buffer.from(bytes, 'latin1'))
    .replace(/[\0-\b\v-\x1f]/g, (character) => String.fromCharCode(0x2400 + character.charCodeAt(0)))
    .replaceAll('\x7f', '␡')
    .replace(/[\udc80-\udcff]/gu, (byte) => `\\x${(byte.charCodeAt(0) & 0xff).toString(16)}`);
}

function linesOf(output: string): string[] {
  const lines = readable(output).match(/[^\n]*\n|[^\n]+/g) ?? [];
  return lines.map((line) => (line.endsWith('\n') ? line : `${line}[no newline]\n`));
}

/** A line of stdout gets a backslash if it could be taken for a command, for stderr, for a status or for a fence. */
const escaped = (line: string): string => line.replace(/^(?=\$ |!|\[exit|\[files|```|\\)/, '\\');

function describeChange({ name, before, after }: FileChange): string {
  const [oldMode, mode] = [before, after].map((entry) => entry?.split('\n')[0]);
  if (mode === undefined) return `removed ${name}`;
  return `${oldMode === undefined ? 'created' : 'changed'} ${name}${mode === oldMode ? '' : ` (${mode})`}`;
}

export function formatOutcome({ stdout, stderr, status }: Outcome, changes: FileChange[]): string {
  return [
    ...linesOf(stdout).map(escaped),
    ...linesOf(stderr).map((line) => (line === '\n' ? '!\n' : `! ${line}`)),
    changes.length > 0 ? `[files: ${changes.map(describeChange).join(', ').replaceAll('\n', '␊')}]\n` : '',
    status === 0 ? '' : `[exit ${status ?? 'by a signal'}]\n`,
  ].join('');
}
