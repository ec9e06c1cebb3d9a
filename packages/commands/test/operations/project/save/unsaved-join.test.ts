import { expect, test } from 'vitest';
import { build } from '../../../../../../tools/support/project/index.js';
import { saveAs, text } from '../../../working-copy/scenes.js';
import { forked, savedIn, started } from '../branches/scenes.js';

async function joined() {
  const project = await forked({ f: text({ 2: 'side' }) }, { g: 'main\n' });
  await project.join('B');
  return project;
}

const refusal = (reason) => ({ code: 'unfinished', message: expect.stringMatching(reason) });

test('the joins of two working copies are not saved together', async () => {
  const [files, both] = [(await joined()).filesIn(), build(() => {})];
  for (const directory of ['one', 'two']) both.in(directory).write(files);
  await expect(both.save()).rejects.toMatchObject(refusal(/^one and two each hold a join .*; nothing was saved$/));
});

test('a join is not saved under a search path', async () => {
  await expect((await joined()).save({ branchPath: { branches: ['1'] } })).rejects.toMatchObject(
    refusal(/^"rcs join B" belongs on the current branch/),
  );
});

test('a revert is not taken for a join that a colleague has saved already', async () => {
  const project = await started();
  await project.commit('Second', { f: text({ 2: 'second' }) });
  await project.revert('HEAD');
  await saveAs('bo', project, { f: text() });
  await project.write({ f: text({ 8: 'mine' }) }).save();
  expect(project.takeMessages()).toEqual([]);
});

test('a join that has added an empty file is saved without a warning', async () => {
  const project = await forked({ empty: '' }, { g: 'main\n' });
  await project.join('B');
  expect(savedIn(await project.save())).toEqual(['empty 1.2']);
  expect(project.takeMessages()).toEqual([]);
});

test('a revert is named by the save while one of its files has not been restored', async () => {
  const project = await started();
  await project.commit('Second', { f: 'second\n', g: 'second\n' });
  await project.revert('HEAD');
  await project.restore({ paths: ['f'] });
  expect((await project.save()).joins).toEqual([expect.stringMatching(/^rcs revert/)]);
});
