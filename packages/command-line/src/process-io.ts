// Byte-exact arguments and blocking streams.
import fs from 'node:fs';

const LARGEST_WRITE = 1 << 30;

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

/** Repeats a read or write that a non-blocking descriptor has turned away. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => fs.writeSync(descriptor, bytes, done, Math.min(bytes.length - done, LARGEST_WRITE)));
  }
}

/** Each chunk is good until the next is asked for. */
export function* readChunks(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(1 << 18);
  for (let count; (count = whenReady(() => fs.readSync(descriptor, buffer))) > 0;) yield buffer.subarray(0, count);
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

/** The arguments as bytes if Node has had to repair any; otherwise undefined. */
export function rawArguments(): Buffer[] | undefined {
  const args = process.argv.slice(2);
  return args.some((arg) => arg.includes('\ufffd')) ? originalStrings('cmdline')?.slice(-args.length) : undefined;
}

/** The names in a file, or with `-` on standard input: one a line, or each ended by a NUL. */
export function readNameList(file: Buffer, separator: '\n' | '\0'): Buffer[] {
  const isInput = file.toString() === '-';
  const bytes = isInput
    ? Buffer.concat(Array.from(readChunks(0), (chunk) => Buffer.from(chunk)))
    : fs.readFileSync(file);
  if (separator === '\0') return splitBytes(bytes, 0).filter((name) => name.length > 0);
  const utf16 = bytes[0] === 0xff && bytes[1] === 0xfe ? Buffer.from(bytes.toString('utf16le')) : bytes;
  if (utf16.includes(0)) throw new Error('holds NUL bytes; for names ended by NUL use --files0-from');
  const text = utf16.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return text.split(/\r?\n|\r/).flatMap((name) => (/[^ \t]/.test(name) ? [Buffer.from(name, 'latin1')] : []));
}
