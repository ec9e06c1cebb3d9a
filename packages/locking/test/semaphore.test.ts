import { unlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../tools/support/testing.js';
import { semaphorePath, takeSemaphore } from '../src/index.js';

test.each([
  ['RCS/f,v', ',v', 'RCS/,f,'],
  ['g.rcs', '.rcs', '.g.rc'],
  ['RCS/file', '', 'RCS/fil_'],
  ['RCS/é', '', 'RCS/\udcc3_'],
])('the semaphore of %s', (file, suffix, expected) => expect(semaphorePath(file, suffix)).toBe(expected));

test('a semaphore keeps others out, and becomes the file', () => {
  const sandbox = sandboxWith('echo old >f,v');
  const semaphore = takeSemaphore(sandbox.path('f,v'));
  expect(() => takeSemaphore(sandbox.path('f,v'))).toThrow(expect.objectContaining({ code: 'in-use' }));
  semaphore.write([Buffer.from('n'), Buffer.from('ew')], 0o440);
  expect(sandbox.read('f,v')).toBe('old\n');
  semaphore.commit();
  semaphore.discard();
  expect(sandbox.snapshot()).toEqual({ 'f,v': '440\nnew' });
});

test("a writer whose semaphore was removed neither commits nor removes the next writer's", () => {
  const sandbox = sandboxWith('echo old >f,v');
  const first = takeSemaphore(sandbox.path('f,v'));
  unlinkSync(first.path);
  const second = takeSemaphore(sandbox.path('f,v'));
  expect(() => first.commit()).toThrow(expect.objectContaining({ code: 'semaphore-lost' }));
  first.discard();
  expect(sandbox.list()).toEqual([',f,', 'f,v']);
  second.discard();
});
