import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { pageOf } from '../../../../../tools/support/project/page.js';
import { absenceLabel, absenceOf } from '../../../src/page/model/absent-files.js';
import { stateAt } from '../../../src/page/model/points.js';

const page = pageOf(
  build(
    (p) => {
      p.import('2020-01-01', 'First', { dropped: '1\n', edited: '1\n', kept: '1\n' }, 'R1');
      p.import('2020-02-01', 'Second', { dropped: '2\n', edited: '2\n' }, 'R2');
      p.commit('2020-03-01', 'Local', { edited: 'ours\n', twice: '1\n', gone: '1\n' });
      p.commit('2020-04-01', 'Drop', { dropped: removed, edited: removed, twice: removed, gone: removed }).tag('V1');
      p.import('2020-05-01', 'Third', { edited: '3\n', kept: '3\n' }, 'R3');
      p.branch('SIDE')
        .commit('2020-06-01', 'Add', { side: '1\n', brief: '1\n' })
        .commit('2020-07-01', 'Finish', { side: '2\n', brief: '2\n' })
        .commit('2020-08-01', 'Remove', { brief: removed });
      p.commit('2020-09-01', 'Again', { twice: '2\n' }).commit('2020-10-01', 'Drop again', { twice: removed });
    },
    { shape: 'cvs' },
  ),
);
const absenceAt = async (point, path) => absenceOf(page, await stateAt(page, point), page.byPath.get(path));

test.each([
  ['dropped', '1.1.1.2', ['VENDOR'], 'removed from the trunk'],
  ['edited', '1.2', ['VENDOR'], 'removed from the trunk'],
  ['gone', '1.1', [], 'removed'],
  ['side', '1.1.2.2', ['SIDE'], 'only on a branch'],
  ['brief', '1.1.2.2', [], 'removed'],
])('at the tip, %s has the last text %s and is on the branches %j', async (path, lastText, branches, label) => {
  const absence = await absenceAt('HEAD', path);
  expect(absence).toMatchObject({ lastText, branches });
  expect(absenceLabel([absence])).toBe(label);
});

test.each([
  ['V1', '1.1'],
  ['SIDE', '1.1'],
  ['HEAD', '1.3'],
  ['R1', '1.3'],
])('the last text at %s is the one on the way there, or else that of the trunk: %s', async (point, lastText) => {
  expect(await absenceAt(point, 'twice')).toMatchObject({ lastText });
});

test('a file that the point holds is not absent', async () => expect(await absenceAt('HEAD', 'kept')).toBeUndefined());

test('a branch without a name does not count for the files that it only keeps', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n', c: '1\n' });
    p.branch('FIX', ['a']).commit('2020-02-01', 'Fix', { a: '2\n' });
    p.commit('2020-03-01', 'Drop', { a: removed, b: removed });
  });
  const own = pageOf(project.replace('RCS/a,v', /FIX:[\d.]+/, ''));
  const state = await stateAt(own);
  expect(own.files.map((file) => absenceOf(own, state, file)?.branches)).toEqual([['unlabeled-1.1.1'], [], undefined]);
});
