import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';

/** The logs in order, where the file `moved` lies in the Attic and so leaves the trunk after the last tag that holds it. */
function logsOf(describe) {
  const project = build(
    (p) => describe(p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n', c: '1\n', moved: '1\n' })),
    { shape: 'cvs' },
  );
  project.fs.rename('moved,v', 'Attic/moved,v');
  return project.readTimeline().commits.map(({ message }) => message.trim().replace(/^Remove files .*/, '(it leaves)'));
}

test('a tag comes after the removals of files that it lacks, although it does not name them', () => {
  const logs = logsOf((p) => {
    p.commit('2020-02-01', 'Drop b', { b: removed }).commit('2020-03-01', 'Drop c', { c: removed }).tag('T');
    p.commit('2020-04-01', 'Last', { a: '2\n' });
  });
  expect(logs).toEqual(['Start', 'Drop b', 'Drop c', '(it leaves)', 'Last']);
});

test('a tag comes before the removal of a file that it holds', () => {
  const logs = logsOf((p) => p.tag('T').commit('2020-02-01', 'Drop', { b: removed }));
  expect(logs).toEqual(['Start', '(it leaves)', 'Drop']);
});

test('a tag comes before a commit that also adds something', () => {
  const logs = logsOf((p) => p.tag('T', ['a', 'c', 'moved']).commit('2020-02-01', 'Swap', { b: removed, d: '' }));
  expect(logs.slice(0, 3)).toEqual(['Start', '(it leaves)', 'Swap']);
});

test('a branch is a witness too', () => {
  const logs = logsOf(
    (p) => (p.commit('2020-02-01', 'Grow', { a: '2\n' }).branch('B'), p.commit('2020-03-01', 'Last', { a: '' })),
  );
  expect(logs).toEqual(['Start', 'Grow', '(it leaves)', 'Last']);
});
