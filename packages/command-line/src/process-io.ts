// Arguments, lists of names and system errors, all byte for byte.
import fs from 'node:fs';
import { textLines } from '@commav/commands/text-lines';

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A system error in the C library's words, near enough. */
export function systemReason(error: unknown): string {
  const code = errorCode(error) ?? '';
  const nodeReasons = new Map(process.getBuiltinModule('node:util').getSystemErrorMap().values());
  const reason =
    { EISDIR: 'is a directory', EIO: 'input/output error' }[code] ?? nodeReasons.get(code) ?? (error as Error).message;
  return reason.charAt(0).toUpperCase() + reason.slice(1);
}

/** Reads to the end. Each chunk is valid until the next is asked for. */
export function* readChunks(read: (into: Uint8Array) => number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(1 << 18);
  for (let count; (count = read(buffer)) > 0;) yield buffer.subarray(0, count);
}

function splitBytes(bytes: Buffer, separator: number): Buffer[] {
  const parts: Buffer[] = [];
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(separator, start);
    const end = found < 0 ? bytes.length : found;
    parts.push(bytes.subarray(start, end));
    start = end + 1;
  }
  return parts;
}

/** Node replaces bytes that are not UTF-8 in arguments and variables; Linux still has them. */
export function originalStrings(list: 'cmdline' | 'environ'): Buffer[] | undefined {
  const file = `/proc/self/${list}`;
  return fs.existsSync(file) ? splitBytes(fs.readFileSync(file), 0) : undefined;
}

/** This process's arguments, as the bytes that it was given. */
export function rawArguments(): Buffer[] {
  const args = process.argv.slice(2);
  const originals = args.some((arg) => arg.includes('\ufffd')) ? originalStrings('cmdline') : undefined;
  return originals?.slice(-args.length) ?? args.map((arg) => Buffer.from(arg));
}

/** The names in a file, or with `-` on standard input: one a line, or each ended by a NUL. */
export function readNameList(file: Buffer, separator: '\n' | '\0', readInput: (into: Uint8Array) => number): Buffer[] {
  const isInput = file.toString() === '-';
  const bytes = isInput
    ? Buffer.concat(Array.from(readChunks(readInput), (chunk) => Buffer.from(chunk)))
    : fs.readFileSync(file);
  if (separator === '\0') return splitBytes(bytes, 0).filter((name) => name.length > 0);
  const advice = bytes.includes(0) ? ', or for names ended by NUL use --files0-from' : '';
  const lines = textLines(bytes, (reason) => new Error(reason + advice)).map((line) => Buffer.from(line));
  return lines.filter((line) => /[^ \t]/.test(line.toString('latin1')));
}
