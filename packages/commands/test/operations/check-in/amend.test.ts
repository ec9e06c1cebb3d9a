import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { checkIn } from '../../../src/index.js';

/** Locking is not strict, as in a history that `save` has made. */
function edited(latest = 'two\n') {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { f: 'one\n' }).commit('2020-02-01', 'Go on', { f: latest });
    p.history('f').header.strict = false;
  }).write({ f: 'mine\n' });
}

const amend = (project, options = {}) => checkIn('f', { ...project.options, amend: true, ...options });

async function expectRefusal(project, options, reason) {
  const before = project.filesIn();
  await expect(amend(project, options)).rejects.toThrow(reason);
  expect(project.filesIn()).toEqual(before);
}

test('your own latest revision needs no lock', async () => {
  expect(await amend(edited())).toMatchObject({ outcome: 'amended', revision: '1.2' });
});

test("another author's revision must be locked or named", async () => {
  await expectRefusal(edited(), { user: 'bo' }, "can't amend revision 1.2 unless you lock it or name it: it is by al");
  for (const consent of [{ revision: '1.2' }, { takeLock: true }, { author: 'al' }]) {
    expect(await amend(edited(), { user: 'bo', ...consent })).toMatchObject({ outcome: 'amended' });
  }
});

test('so must one that the working file is not based on', async () => {
  const project = edited().write({ f: '$Revision: 1.1 $\nmine\n' });
  await expectRefusal(project, {}, 'f is out of date');
  expect(await amend(project, { revision: '1.2' })).toMatchObject({ outcome: 'amended' });
});

test('a text is not hidden in a removal, unless it is given a state', async () => {
  const project = edited(removed);
  await expectRefusal(project, { revision: '1.2' }, "it records the file's removal");
  await amend(project, { state: 'Exp' });
  expect(await project.filesAt()).toEqual({ f: 'mine\n' });
});
