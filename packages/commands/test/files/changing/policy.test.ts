// `tools/reliability` tests the policy at every step of real commands.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { checkIn, nodeFileSystem } from '../../../src/index.js';

test('a file that is saved just as a check-in makes it read-only stays writable', async () => {
  const file = sandboxWith('echo one >f', '').path('f');
  await checkIn(file, { keep: 'locked' });
  function setMode(name, mode) {
    if (name === file && !(mode & 0o200)) fs.appendFileSync(file, 'new work\n');
    nodeFileSystem.setMode(name, mode);
  }
  await checkIn(file, { fs: { ...nodeFileSystem, setMode }, keep: 'unlocked', onEvent() {} });
  expect(fs.readFileSync(file, 'utf8')).toBe('one\nnew work\n');
  expect(fs.statSync(file).mode & 0o200).toBe(0o200);
});
