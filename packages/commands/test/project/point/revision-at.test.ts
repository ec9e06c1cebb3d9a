import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';

test('until an imported file is changed, a date gives the latest import', async () => {
  const project = build(
    (p) => {
      p.import('2020-01-01', 'First import', { kept: '1\n', changed: '1\n' }, 'R1');
      p.import('2020-02-01', 'Second import', { kept: '2\n', changed: '2\n' }, 'R2');
      p.commit('2020-03-01', 'Local change', { changed: 'ours\n' });
      p.import('2020-04-01', 'Third import', { kept: '3\n', changed: '3\n' }, 'R3');
    },
    { shape: 'cvs' },
  );
  expect(await project.filesAt('2019')).toEqual({});
  expect(await project.filesAt('2020-01')).toEqual({ kept: '1\n', changed: '1\n' });
  expect(await project.filesAt('2020-02')).toEqual({ kept: '2\n', changed: '2\n' });
  expect(await project.filesAt('2020-04')).toEqual({ kept: '3\n', changed: 'ours\n' });
});

test('a date follows the default branch', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'start\n' });
    p.branch('SIDE').commit('2020-03-01', 'Aside', { a: 'side\n' });
    p.commit('2020-02-01', 'Go on', { a: 'trunk\n' });
    p.history('a').header.branch = '1.1.1';
  });
  expect(await project.filesAt('2020-02')).toEqual({ a: 'start\n' });
  expect(await project.filesAt('2020-03')).toEqual({ a: 'side\n' });
});

test('a date that is no date is damage', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '1\n' }));
  project.replace('RCS/a,v', '2020.01.01', '2020.13.01');
  expect(await project.filesAt('2020')).toEqual({});
  expect(project.takeMessages()).toContainEqual(
    expect.stringMatching(/^error damaged: RCS\/a,v:\d+: revision 1.1 has the invalid date 2020.13.01.00.00.00$/),
  );
});

test('a history without revisions is in no state', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '1\n' }).history('empty'));
  expect(await project.filesAt('2020')).toEqual({ a: '1\n' });
  expect(await project.filesAt('1.1', { paths: ['RCS/empty,v'] })).toEqual({});
  expect(project.takeMessages().filter((message) => message.startsWith('error'))).toEqual([]);
});

test('an entry of the search path that is malformed, or that a file lacks, does not stop commits from being counted', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' });
    p.branch('B', ['a']).commit('2020-02-01', 'One', { a: '2\n' }).commit('2020-03-01', 'Two', { a: '3\n' });
  });
  const branchPath = { branches: ['1..2', 'B'], required: true };
  expect(await project.filesAt('HEAD~1', { paths: ['a'], branchPath })).toEqual({ a: '2\n' });
});

test('a history without revisions is not at HEAD, and lacks no required branch', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '1\n' }).history('empty'));
  expect(await project.filesAt('HEAD', { branchPath: { branches: ['1'], required: true } })).toEqual({ a: '1\n' });
  expect(project.takeMessages().filter((message) => message.startsWith('error'))).toEqual([]);
});
