import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { checkIn, move, nodeFileSystem, RcsError } from '../../../src/index.js';

const failure = (code) => Object.assign(new Error(code), { code });
const directoryOf = (path) => path.slice(0, path.lastIndexOf('/'));

/** Fails its nth change of the disk. With `hasDevices`, each directory is a file system of its own. */
function failing(nth, hasDevices) {
  const watched = (object, names) => {
    const guarded = names.map((name) => [
      name,
      (...args) => {
        if (hasDevices && /rename|link/.test(name) && directoryOf(args[0]) !== directoryOf(args[1])) {
          throw failure('EXDEV');
        }
        if (nth-- === 0) throw failure('EIO');
        const result = object[name](...args);
        return name === 'create' ? watched(result, ['write', 'sync', 'setMode']) : result;
      },
    ]);
    return { ...object, ...Object.fromEntries(guarded) };
  };
  const fs = watched(nodeFileSystem, ['create', 'rename', 'link', 'remove', 'syncFolder', 'setModified', 'read']);
  return { fs, hasFailed: () => nth < 0 };
}

test.each([false, true])(
  'after a failure at any step, both files are whole and together; across devices: %s',
  async (hasDevices) => {
    for (let step = 0, hasFailed = true; hasFailed; step++) {
      const sandbox = sandboxWith('mkdir a b; echo text >a/f');
      await checkIn(sandbox.path('a/f'), { user: 'al', keep: 'locked', description: '' });
      const before = sandbox.snapshot();
      const moved = { 'b/g': before['a/f'], 'b/g,v': before['a/f,v'] };
      const disk = failing(step, hasDevices);
      const outcome = await move(sandbox.path('a/f'), sandbox.path('b/g'), { fs: disk.fs, user: 'al' }).catch(
        (error) => error,
      );
      const after = sandbox.snapshot();
      if (outcome instanceof RcsError && outcome.file.endsWith(',f,')) delete after['a/,f,'];
      if (outcome instanceof RcsError && outcome.file.endsWith(',g,')) delete after['b/,g,'];
      expect(outcome instanceof RcsError ? [before, moved] : [moved], `step ${step}: ${outcome}`).toContainEqual(after);
      hasFailed = disk.hasFailed();
    }
  },
);
