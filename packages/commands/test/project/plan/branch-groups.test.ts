import { expect, test } from 'vitest';
import { build, commitLines, exported } from '../../../../../tools/support/project/index.js';

test('two names of one branch share its commits, which go by the older name', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).branch('OLD').commit('2020-02-01', 'Fix', { a: '2\n' });
    p.history('a').addSymbol('ALIAS', '1.1.1');
  });
  expect(commitLines(project)).toEqual(['Start: a 1.1', 'Fix: a 1.1.1.1; on OLD; tip of OLD; tip of ALIAS']);
});

test('names that share a branch in one file and not in another each keep their own files', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { shared: '1\n', own: '1\n' });
    p.branch('X').commit('2020-02-01', 'Both', { shared: '2\n' }).commit('2020-03-01', 'Only X', { own: 'x\n' });
    p.branch('Y', ['own']).commit('2020-04-01', 'Only Y', { own: 'y\n' });
    p.history('shared').addSymbol('Y', '1.1.1');
  });
  const { refs, commits } = exported(project);
  expect(refs.X.files).toEqual({ shared: '2\n', own: 'x\n' });
  expect(refs.Y.files).toEqual({ shared: '2\n', own: 'y\n' });
  expect(commits.filter(({ message }) => !message.startsWith('Gather')).map(({ message }) => message)).toEqual([
    'Start',
    'Both',
    'Only X',
    'Only Y',
  ]);
});
