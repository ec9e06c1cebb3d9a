import { expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../../tools/support/programs.js';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { packZip, ZIP_LIMITS } from '../../../src/files/output/zip.js';
import { file } from './sample-file.js';

test.skipIf(lacks('unzip', findOnPath('unzip')))('unzip gets texts, modes and years from what is written', () => {
  const chunks = [];
  const packer = packZip((bytes) => chunks.push(Buffer.from(bytes)));
  packer.add(file('d/plain', { time: 1_593_561_600 }));
  packer.add(file('script', { isExecutable: true, time: 0 }));
  packer.add(file('private', { isPrivate: true, time: 2 ** 40 }));
  packer.finish();
  const sandbox = sandboxWith('', '');
  sandbox.write('out.zip', Buffer.concat(chunks));
  expect(sandbox.ok('unzip -p out.zip')).toBe('text\n'.repeat(3));
  const listing = sandbox.ok('unzip -Z -T out.zip').matchAll(/^(-\S+) .* (\d{4})\d{4}\.\d{6} (.*)$/gm);
  expect([...listing].map((fields) => fields.slice(1).join(' '))).toEqual([
    '-rw-r--r-- 2020 d/plain',
    '-rwxr-xr-x 1980 script',
    '-rw------- 2099 private',
  ]);
});

test('an archive may reach the limits of the format, but not pass them', () => {
  function sizeOfTwoFiles(limits) {
    let size = 0;
    const packer = packZip((bytes) => (size += bytes.length), { files: Infinity, bytes: Infinity, ...limits });
    for (const name of ['a', 'b']) packer.add(file(name));
    packer.finish();
    return size;
  }
  const size = sizeOfTwoFiles({ files: 2 });
  const message = 'a .zip holds at most 65,535 files and 4 GiB; use a .tar.gz';
  expect(sizeOfTwoFiles({ bytes: size })).toBe(size);
  for (const limits of [{ files: 1 }, { bytes: size - 1 }]) {
    expect(() => sizeOfTwoFiles(limits)).toThrow(expect.objectContaining({ code: 'too-large', message }));
  }
});

test('the limits are what the counts of 16 bits and the offsets of 32 bits can hold', () => {
  expect(ZIP_LIMITS).toEqual({ files: 2 ** 16 - 1, bytes: 2 ** 32 - 1 });
});

test('a name that is too long for the format is an error', () => {
  expect(() => packZip(() => {}).add(file('x'.repeat(70_000)))).toThrow('filename too long');
});
