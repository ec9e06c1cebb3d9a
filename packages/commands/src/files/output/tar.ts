// The POSIX tar format, gzipped. The tar libraries on npm need Node's streams, or cannot write long names.
import { encodeText, readableText } from '@commav/format-grammar';
import { Gzip } from 'fflate/browser';
import { storedMode, type Packer } from './archive-writer.js';

const BLOCK = 512;
const LONGEST_NAME = 100;

const headerTime = (time: number): number => Math.min(Math.max(time, 0), 8 ** 11 - 1);

function header(name: Uint8Array, type: '0' | 'x', size: number, mode: number, time: number): Uint8Array {
  const block = new Uint8Array(BLOCK);
  const put = (offset: number, text: string): void => block.set(encodeText(text), offset);
  const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, '0')}\0`;
  block.set(name.subarray(0, LONGEST_NAME));
  const owner = octal(0, 7);
  put(100, octal(mode, 7) + owner + owner + octal(size, 11) + octal(headerTime(time), 11));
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
function paxRecord(key: string, value: string): string {
  const text = ` ${key}=${value}\n`;
  const rest = encodeText(text).length;
  return `${rest + String(rest + String(rest).length).length}${text}`;
}

/** The records for what a plain header cannot hold. A pax name counts as UTF-8 unless it is declared to be bytes. */
function paxRecords(path: string, time: number): Uint8Array {
  const name = encodeText(path);
  const isLong = name.length > LONGEST_NAME;
  // `bsdtar` composes the accents of a UTF-8 name, which could make it another file's.
  const isRaw = isLong && readableText(name).normalize() !== path;
  return encodeText(
    (isRaw ? paxRecord('hdrcharset', 'BINARY') : '') +
      (isLong ? paxRecord('path', path) : '') +
      (headerTime(time) === time ? '' : paxRecord('mtime', String(time))),
  );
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
      // `bsdtar` would cut off what looks like a drive or a root of Windows.
      const path = /^(?:[a-z]:|\\)/i.test(file.path) ? `./${file.path}` : file.path;
      const records = paxRecords(path, file.time);
      if (records.length > 0) entry(encodeText('PaxHeader'), 'x', records, 0o644, file.time);
      entry(encodeText(path), '0', file.bytes, storedMode(file), file.time);
    },
    finish: () => gzip.push(new Uint8Array(2 * BLOCK), true),
  };
};
