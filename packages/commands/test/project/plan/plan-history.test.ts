import { expect, test } from 'vitest';
import { build, commitLines, exported } from '../../../../../tools/support/project/index.js';

test('commits that no name of a shared branch ends at get a branch of their own, so that none is lost', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { shared: '1\n', x: '1\n', y: '1\n' });
    p.branch('X', ['shared', 'x'])
      .commit('2020-02-01', 'Both', { shared: '2\n' })
      .commit('2020-03-01', 'Only X', { x: '2\n' });
    p.branch('Y', ['y']).commit('2020-04-01', 'Only Y', { y: '2\n' });
    p.history('shared').addSymbol('Y', '1.1.1');
    p.history('x').addSymbol('Y', '1.1');
    p.history('y').addSymbol('X', '1.1');
  });
  const { refs, commits } = exported(project);
  const reachable = (commit) => [commit, ...commit.parents.flatMap(reachable)];
  expect(new Set(Object.values(refs).flatMap(reachable))).toEqual(new Set(commits));
  expect(Object.keys(refs).sort()).toEqual(['X', 'Y', 'master', 'unlabeled-Y']);
});

test('a vendor tag that was also given to a local file holds that file too', () => {
  const project = build(
    (p) => {
      p.import('2020-01-01', 'Import', { lib: '1\n' }, 'R1').commit('2020-02-01', 'Local', { own: '1\n' });
      p.history('own').addSymbol('VENDOR', '1.1');
    },
    { shape: 'cvs' },
  );
  expect(commitLines(project)).toEqual(['Import: lib 1.1.1.1; on VENDOR; tag R1', 'Local: own 1.1; tip of VENDOR']);
});

test('a branch is planned after the one that it starts on, even if the files list it as older', () => {
  const project = build((p) => {
    const outer = p.commit('2020-01-01', 'Start', { a: '1\n' }).branch('OUTER');
    outer.commit('2020-02-01', 'Outer', { a: '2\n' }).branch('INNER').commit('2020-03-01', 'Inner', { a: '3\n' });
    p.history('a').header.symbols.reverse();
  });
  expect(commitLines(project).slice(1)).toEqual([
    'Outer: a 1.1.1.1; on OUTER; tip of OUTER',
    'Inner: a 1.1.1.1.1.1; on INNER; tip of INNER',
  ]);
});

test('a branch that starts at nothing is left out', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).history('a').addSymbol('B', '1.7.1'));
  expect(commitLines(project)).toEqual(['Start: a 1.1']);
});

test('each symbol that names no revision gets a warning', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '' });
    for (const name of ['A', 'B', 'C', 'D']) p.history('a').addSymbol(name, '1.7');
  });
  project.timeline();
  expect(
    project
      .takeMessages()
      .filter((message) => message.includes('is left out:'))
      .sort(),
  ).toEqual(
    [...'ABCD'].map((name) => `warning bad-symbol: symbol ${name} is left out: it names no revision of any file`),
  );
});

test('the warning about a symbol that names no revision at all says which symbol it is about', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).history('a').addSymbol('LOST', '1.7'));
  project.readTimeline();
  expect(project.events.flatMap(({ facts }) => facts ?? [])).toEqual([
    { topic: 'symbol does not exist', subject: 'LOST' },
    { topic: 'symbol left out', subject: 'LOST' },
  ]);
});
