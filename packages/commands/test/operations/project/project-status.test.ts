import { projectStatus } from '@commav/commands';
import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';

const withRemoval = (p) =>
  p.commit('2020-01-01', 'Add', { a: '', gone: '' }).commit('2020-02-01', 'Drop', { gone: removed });

async function rowsOf(project, paths, options = {}) {
  const { tracked, untracked } = await projectStatus(paths, { ...project.options, recursive: true, ...options });
  return [...tracked.map(({ status, workingFile }) => `${status} ${workingFile}`), ...untracked];
}

test('a file whose removal has been saved is listed only if it is named', async () => {
  const project = build(withRemoval);
  expect(await rowsOf(project, ['.'])).toEqual(['unchanged a']);
  expect(await rowsOf(project, ['./gone'])).toEqual(['removed ./gone']);
  expect(await rowsOf(project, ['RCS//gone,v'])).toEqual([expect.stringMatching(/^removed .*gone$/)]);
});

test('in a CVS repository, the removed files are listed too', async () => {
  expect(await rowsOf(build(withRemoval, { shape: 'cvs' }), ['.'])).toEqual(['removed gone', 'missing a']);
});

test('a pattern that leaves out only an untracked file has matched', async () => {
  const project = build(withRemoval).write({ new: '', other: '' });
  expect(await rowsOf(project, ['.', 'other'], { untracked: true, exclude: ['new'] })).toEqual([
    'unchanged a',
    'other',
  ]);
  expect(project.takeMessages()).toEqual([]);
});

test('a damaged file is an error, and the others still answer', async () => {
  const project = build(withRemoval).write({ 'RCS/gone,v': 'junk' });
  expect(await rowsOf(project, ['.'])).toEqual(['unchanged a']);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged: RCS\/gone,v/)]);
});

test('the directories that are not searched for untracked files are named', async () => {
  const project = build(withRemoval).write({ 'd/new': '', 'out/a': '', '.rcsignore': 'out\n' });
  await rowsOf(project, ['.'], { untracked: true, recursive: false });
  expect(project.takeMessages()).toEqual([
    'warning left-out: did not look for untracked files in d; --recursive includes subdirectories',
  ]);
});

test.each(['recursive', 'untracked'])('the option %s must be a boolean', async (option) => {
  await expect(rowsOf(build(withRemoval), ['.'], { [option]: 'yes' })).rejects.toThrow(option);
});

test('an abort is noticed before all histories have been read', async () => {
  const [project, controller, histories] = [build(withRemoval), new AbortController(), []];
  function read(path, accept) {
    if (path.endsWith(',v')) histories.push(path);
    if (histories.length > 0) controller.abort();
    return project.fs.read(path, accept);
  }
  const history = project.read('RCS/a,v');
  for (let index = 0; index < 70; index++) project.write({ [`f${index}`]: '', [`RCS/f${index},v`]: history });
  await expect(rowsOf(project, ['.'], { fs: { ...project.fs, read }, signal: controller.signal })).rejects.toThrow();
  expect(histories.length).toBeLessThan(70);
});
