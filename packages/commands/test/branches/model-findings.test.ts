// Sequences in which the model in `tools/model/branches` has found a difference from Git.
import { expect, test } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import { createBranch, createTag, join, switchBranch, update } from '../../src/index.js';

test('an update does not take a file that both sides have brought back for a copy of the other', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: 'a\nb\nc\n' }));
  await project.save();
  await project.write({ f: removed }).save({ delete: true });
  const record = project.read('.rcsstate');
  await project.write({ f: 'a\nb\ntheirs\n' }).save({ user: 'bo' });
  project.write({ '.rcsstate': record, f: 'a\nb\nmine\n' });

  const { files } = await update(['.'], project.options);
  expect(files).toMatchObject([{ workingFile: 'f', conflict: 'in-the-way' }]);
  expect(project.workingFiles()).toEqual({ f: 'a\nb\nmine\n', 'f.~1.3~': 'a\nb\ntheirs\n' });
});

test('after a criss-cross, a join sees the removal of a binary file that both sides had added', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: 'a\n' }));
  const { options } = project;
  async function joinKeepingOurs(point) {
    const { files } = await join('.', point, options);
    await project.write({ [files[0].otherSide]: removed }).save({ message: `Join ${point}` });
  }

  await createBranch('.', 'B', options);
  await project.write({ bin: '\0trunk' }).save({ all: true, message: 'On the trunk' });
  await switchBranch('.', 'B', options);
  await project.write({ bin: '\0branch' }).save({ all: true, message: 'On the branch' });
  await joinKeepingOurs('trunk');
  await switchBranch('.', 'trunk', options);
  await joinKeepingOurs(project.idOf('On the branch'));
  await project.write({ bin: removed }).save({ delete: true });
  await switchBranch('.', 'B', options);

  const { files } = await join('.', 'trunk', options);
  expect(files).toMatchObject([{ workingFile: 'bin', conflict: 'removed-there' }]);
});

test('after a criss-cross, a join adds a file that the merged common state lacks', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: 'a\n', g: 'old\n' }));
  const { options } = project;
  await createBranch('.', 'B', options);
  await project.write({ g: removed }).save({ delete: true, message: 'Remove' });
  await switchBranch('.', 'B', options);
  // The text ends as it began, but in another revision.
  await project.write({ g: 'other\n' }).save();
  await project.write({ f: 'b\n', g: 'old\n' }).save({ message: 'Take back' });
  await join('.', 'trunk', options);
  await project.write({ g: 'new\n' }).save({ message: 'Join the trunk' });
  await switchBranch('.', 'trunk', options);
  await join('.', project.idOf('Take back'), options);
  await project.save({ message: 'Join B' });

  const { files } = await join('.', 'B', options);
  expect(files).toMatchObject([{ workingFile: 'g', outcome: 'added' }]);
});

test.each(['trunk', 'HEAD~1'])(
  'a name given at %s stands for that commit, though an older one has its files',
  async (at) => {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { f: 'a\n' });
      p.commit('2020-01-02', 'Add', { g: 'b\n' });
      p.commit('2020-01-03', 'Remove', { g: removed });
      if (at !== 'trunk') p.commit('2020-01-04', 'Edit', { f: 'c\n' });
    });
    await createBranch('.', 'B', { ...project.options, at });
    await createTag('.', 'T', { ...project.options, at });
    expect(project.show('B').message).toBe('Remove');
    expect(project.show('T').message).toBe('Remove');
  },
);

test('a file that was added on a branch can be copied to the trunk by hand', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: 'a\n' }));
  const { options } = project;
  await project.save();
  const record = project.read('.rcsstate');
  await createBranch('.', 'B', options);
  await switchBranch('.', 'B', options);
  await project.write({ g: 'new\n' }).save({ all: true, user: 'bo' });
  project.write({ '.rcsstate': record });

  expect(await join('.', 'B', { ...options, dryRun: true })).toMatchObject({ files: [], conflicts: [] });
  await project.save({ all: true });
  expect(await project.filesAt('trunk')).toEqual({ f: 'a\n', g: 'new\n' });
});
