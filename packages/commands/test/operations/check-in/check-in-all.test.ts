import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { checkIn, checkInAll, memoryFileSystem, nodeFileSystem } from '../../../src/index.js';

const names = Array.from({ length: 70 }, (_, index) => `f${index}`);
const common = { user: 'al', now: new Date('2020-01-01'), description: '' };

test.each([undefined, 'locked'])('events, questions and files are as one by one; keep: %s', async (keep) => {
  const files = ['f0', 'missing', ...names, 'f69,v'];
  async function play(all) {
    const fs = memoryFileSystem(Object.fromEntries(names.map((name) => [name, `$Id$ ${name}\n`])));
    await checkIn('f40', { ...common, fs, content: 'old\n', keep: 'locked' });
    const told = [];
    const onOutcome = (outcome) => told.push(outcome.message ?? outcome);
    const askMessage = () => `asked after ${told.length}`;
    const options = { ...common, fs, keep, takeLock: true, askMessage, onEvent: (event) => told.push(event) };
    if (all) await checkInAll(files, { ...options, onOutcome });
    else for (const file of files) await checkIn(file, options).then(onOutcome, onOutcome);
    return [
      told,
      fs
        .list('.')
        .sort()
        .map((name) => [name, new TextDecoder().decode(fs.get(name))]),
    ];
  }
  expect(await play(true)).toEqual(await play(false));
});

test('syncs overlap, and no file is renamed before its own has ended', async () => {
  const sandbox = sandboxWith(`for name in ${names.join(' ')}; do echo $name >$name; done`);
  const [unsynced, counts] = [new Set(), []];
  const fs = {
    ...nodeFileSystem,
    create(path, mode) {
      const file = nodeFileSystem.create(path, mode);
      const startSync = async () => {
        counts.push(unsynced.add(path).size);
        await new Promise((resolve) => setTimeout(resolve, 5));
        unsynced.delete(path);
      };
      return { ...file, startSync };
    },
    rename(from, to) {
      expect(unsynced.has(from)).toBe(false);
      nodeFileSystem.rename(from, to);
    },
  };
  await checkInAll(
    names.map((name) => sandbox.path(name)),
    { ...common, fs },
  );
  expect(counts.length).toBe(70);
  expect(Math.max(...counts)).toBe(32);
  expect(sandbox.list()).toEqual(names.map((name) => `${name},v`).sort());
});

test('one history under several names is changed by each in turn', async () => {
  const sandbox = sandboxWith(
    'ln -s . here; ln -s a,v b,v; ln -s here/a,v c,v; for name in a b c; do echo $name >$name; done',
  );
  const files = ['a', 'b', 'c'].map((name) => sandbox.path(name));
  const outcomes = await checkInAll(files, { ...common, message: 'm', keep: 'locked' });
  expect(outcomes.map(({ revision }) => revision)).toEqual(['1.1', '1.2', '1.3']);
});
