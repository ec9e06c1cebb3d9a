import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { saveAs, summaryOf } from '../../working-copy/scenes.js';
import { forked, overtaken } from './branches/scenes.js';

const NAMES = ['same', 'edited', 'deleted', 'dropped', 'old', 'clashing', 'd/edited'];

async function busy() {
  const project = build((p) => p.commit('2020-01-01', 'Start', Object.fromEntries(NAMES.map((name) => [name, '1\n']))));
  await project.write({ dropped: removed }).save({ delete: true });
  await saveAs('bo', project, { old: '2\n', clashing: '2\n', theirs: '1\n' });
  return project.write({ edited: '3\n', 'd/edited': '3\n', clashing: '3\n', deleted: removed, new: '', 'd/new': '' });
}

const linesOf = ({ tracked }) =>
  tracked.map(({ workingFile, status, content, stale }) =>
    [workingFile, status, content, stale].filter(Boolean).join(' '),
  );

test('only the files that need attention are listed, in all subdirectories', async () => {
  const project = await busy();
  const summary = await summaryOf(project);
  expect(linesOf(summary).sort()).toEqual([
    'clashing outdated edited record',
    'd/edited modified edited',
    'deleted missing',
    'edited modified edited',
    'old outdated outdated record',
    'theirs missing record',
  ]);
  expect(summary.untracked.toSorted()).toEqual(['d/new', 'new']);
  expect(project.takeMessages()).toEqual([]);
});

test('no paths mean the whole project, and paths and patterns limit it', async () => {
  const project = await busy();
  expect((await summaryOf(project.in('d'), [])).untracked.toSorted()).toEqual(['../new', 'new']);
  expect(linesOf(await summaryOf(project, ['d']))).toEqual(['d/edited modified edited']);
  expect(await summaryOf(project, ['d'], { exclude: ['edited'] })).toMatchObject({ tracked: [], untracked: ['d/new'] });
});

test('it says whether there are any histories', async () => {
  const project = build(() => {}).write({ f: '' });
  expect(await summaryOf(project)).toMatchObject({ hasHistories: false, untracked: ['f'] });
  await project.save({ all: true });
  expect(await summaryOf(project)).toEqual({
    hasHistories: true,
    tracked: [],
    untracked: [],
    removedElsewhere: [],
    paths: ['.'],
    branch: 'trunk',
    unsaved: [],
    removedByJoin: [],
  });
});

test('it tells the files that a colleague has removed from those that they have changed', async () => {
  const project = await overtaken({ f: removed, g: 'theirs\n' });
  expect((await summaryOf(project)).removedElsewhere).toEqual(['f']);
});

test("it tells the files that a join has removed from the user's own removals", async () => {
  const project = await forked({ f: removed }, { g: 'main\n' });
  await project.join('B');
  expect((await summaryOf(project.write({ g: removed }))).removedByJoin).toEqual(['f']);
});
