// The POSIX tar format, gzipped. The tar libraries on npm need Node's streams, or cannot write long names.
import { encodeText } from '@commav/format-grammar';
import { Gzip } from 'fflate/browser';
import { joinBytes } from '../../base/bytes.js';
import { storedMode, type Packer } from './archive-writer.js';

const BLOCK = 512;
const LONGEST_NAME = 100;

function header(name: Uint8Array, type: '0' | 'x', size: number, mode: number, time: number): Uint8Array {
  const block = new Uint8Array(BLOCK);
  const put = (offset: number, text: string): void => block.set(encodeText(text), offset);
  const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, '0')}\0`;
  block.set(name.subarray(0, LONGEST_NAME));
  const owner = octal(0, 7);
  put(100, octal(mode, 7) + owner + owner + octal(size, 11) + octal(Math.min(Math.max(time, 0), 8 ** 11 - 1), 11));
  put(148, ' '.repeat(8) + type);
  put(257, 'ustar\x0000');
  put(
    148,
    octal(
      block.reduce((sum, byte) => sum + byte, 0),
      6,
    ),
  );
  return block;
}

/** A pax record, which starts with its own length. */
function pathRecord(name: Uint8Array): Uint8Array {
  const rest = ' path=\n'.length + name.length;
  const length = rest + String(rest + String(rest).length).length;
  return joinBytes([encodeText(`${length} path=`), name, encodeText('\n')]);
}

export const packTar: Packer = (write) => {
  const gzip = new Gzip({ mtime: 0 }, (bytes) => write(bytes));
  function entry(name: Uint8Array, type: '0' | 'x', bytes: Uint8Array, mode: number, time: number): void {
    for (const part of [
      header(name, type, bytes.length, mode, time),
      bytes,
      new Uint8Array(-bytes.length & (BLOCK - 1)),
    ]) {
      if (part.length > 0) gzip.push(part);
    }
  }
  return {
    add(file) {
      const name = encodeText(file.path);
      if (name.length > LONGEST_NAME) entry(encodeText('PaxHeader'), 'x', pathRecord(name), 0o644, file.time);
      entry(name, '0', file.bytes, storedMode(file), file.time);
    },
    finish: () => gzip.push(new Uint8Array(2 * BLOCK), true),
  };
};
