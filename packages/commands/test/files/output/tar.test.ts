// GNU tar reads what is written here.
import { gunzipSync } from 'node:zlib';
import { encodeText } from '@commav/format-grammar';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { packTar } from '../../../src/files/output/tar.js';
import { file } from './sample-file.js';

function packed(files) {
  const chunks = [];
  const packer = packTar((bytes) => chunks.push(Buffer.from(bytes)));
  for (const each of files) packer.add(each);
  packer.finish();
  return Buffer.concat(chunks);
}

function tar(options, files) {
  const sandbox = sandboxWith('', '');
  sandbox.write('out.tar.gz', packed(files));
  const { stdout, stderr } = sandbox.run(`TZ=UTC tar -zf out.tar.gz ${options}`);
  expect(stderr).toBe('');
  return Buffer.from(stdout, 'latin1').toString();
}

test('names of every length come back whole', () => {
  const lengths = [...Array(300).keys(), ...Array.from({ length: 20 }, (_, index) => 980 + index)];
  const names = lengths.map((length) => 'x'.repeat(length + 1).replace(/(x{60})x(?=x)/g, '$1/'));
  const listed = tar(
    '-t',
    names.map((name) => file(name)),
  ).split('\n');
  const wrong = names.filter((name, index) => listed[index] !== name);
  expect(wrong.map(({ length }) => length).join(' '), 'the lengths of the names that differ').toBe('');
});

test('the length of a name is counted in bytes', () => {
  expect(tar('-t', [file('é'.repeat(51))])).toBe(`${'é'.repeat(51)}\n`);
});

test('texts come back whole, whether or not they fill their last block', () => {
  const texts = [0, 1, 511, 512, 513, 70_000].map((size) => `${size % 10}`.repeat(size));
  expect(
    tar(
      '-xO',
      texts.map((text, index) => file(`f${index}`, { bytes: encodeText(text) })),
    ),
  ).toBe(texts.join(''));
});

test('modes and times are stored, also those that a plain header cannot hold, and no owner is', () => {
  const files = [
    file('plain', { time: 1_577_880_000 }),
    file('script', { isExecutable: true, time: -1 }),
    file('private', { isPrivate: true, time: 2 ** 34 }),
    file('both', { isPrivate: true, isExecutable: true }),
  ];
  expect(tar('-tv --full-time', files).replace(/ +/g, ' ').trim().split('\n')).toEqual([
    '-rw-r--r-- 0/0 5 2020-01-01 12:00:00 plain',
    '-rwxr-xr-x 0/0 5 1969-12-31 23:59:59 script',
    '-rw------- 0/0 5 2514-05-30 01:53:04 private',
    '-rwx------ 0/0 5 1970-01-01 00:00:00 both',
  ]);
});

test('a name of 100 bytes needs no extended header, and the archive ends in two empty blocks', () => {
  const archive = gunzipSync(packed([file('x'.repeat(100))]));
  expect(archive.toString('latin1', 257, 265)).toBe('ustar\x0000');
  expect(archive.toString('latin1', 156, 157)).toBe('0');
  expect(archive.subarray(1024)).toEqual(Buffer.alloc(1024));
});

test('a long name is declared to be bytes only if it is not UTF-8', () => {
  const headerOf = (name) => gunzipSync(packed([file(name + 'x'.repeat(100))])).toString('latin1', 512, 1024);
  expect(headerOf('caf\udce9')).toMatch(/^21 hdrcharset=BINARY\n114 path=caf\xe9x+\n\0/);
  expect(headerOf('café')).toMatch(/^115 path=/);
});

test('the gzip header holds no time, so that the same files give the same bytes', () => {
  expect(packed([file('a')]).readUInt32LE(4)).toBe(0);
});

test('only a name that starts like a drive or a root of Windows gets ./ in front', () => {
  const files = ['C:a', '\\a', 'ab:c', '1:a'].map((name) => file(name));
  expect(tar('-t --quoting-style=literal', files)).toBe('./C:a\n./\\a\nab:c\n1:a\n');
});

test('a date beyond what the plain header holds comes back', () => {
  expect(tar('-tv --full-time', [{ ...file('a'), time: 8 ** 12 }])).toContain('4147-08-20 07:32:16');
});
