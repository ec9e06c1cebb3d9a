import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { MergeBases } from '../../../src/project/plan/merge-base.js';
import { joinNote, planned } from './plan-of.js';

/** Each file's revision in the state that the trunk, or `ours`, has in common with a tag or a branch. */
function commonState(history, theirs, { ours = [undefined], hasSameText = () => false } = {}) {
  const project = planned(build(history, { commitIds: true }));
  const tips = ours.map((name) => project.tipOf(name));
  const state = new MergeBases(project.plan).between(tips, project.tipOf(theirs));
  return Object.fromEntries(project.plan.files.map(({ path }, file) => [path, state(file, hasSameText)]));
}

const joining = (branch, date) => `Join\n\n${joinNote(branch, date)}`;

/** B starts after the second commit, and changes both files on the first of March. */
function forked(p) {
  p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).commit('2020-02-01', 'Grow', { a: '2\n' });
  return p.branch('B').commit('2020-03-01', 'Side', { a: 'side\n', b: 'side\n' });
}

test('two lines that were never joined share the commit at which they parted', () => {
  const history = (p) => (forked(p), p.commit('2020-04-01', 'Main', { a: '3\n', later: '' }));
  expect(commonState(history, 'B')).toEqual({ a: '1.2', b: '1.1', later: undefined });
});

test('of several commits of ours, the one that shares the most counts', () => {
  function history(p) {
    forked(p).tag('SIDE').commit('2020-04-01', 'More', { a: 'more\n' });
  }
  expect(commonState(history, 'B', { ours: [undefined, 'SIDE'] })).toEqual({ a: '1.2.1.1', b: '1.1.1.1' });
});

describe('after a join', () => {
  const joined = (files) => (p) => {
    forked(p).commit('2020-05-01', 'More', { a: 'more\n', b: 'more\n' });
    p.commit('2020-04-01', joining('B', '2020-03-01'), files);
  };

  test('the common state is the commit that was joined', () => {
    expect(commonState(joined({ a: 'side\n', b: 'side\n' }), 'B')).toEqual({ a: '1.2.1.1', b: '1.1.1.1' });
  });

  test('a file that missed its revision counts as not joined', () => {
    expect(commonState(joined({ a: 'side\n' }), 'B')).toEqual({ a: '1.2.1.1', b: '1.1' });
  });

  test('a file needs no revision if the branch left it with the same text', () => {
    const hasSameText = (from, to) => from === '1.1' && to === '1.1.1.1';
    expect(commonState(joined({ a: 'side\n' }), 'B', { hasSameText })).toEqual({ a: '1.2.1.1', b: '1.1.1.1' });
  });

  test('no texts are compared for a join that neither line has', () => {
    function history(p) {
      forked(p);
      p.branch('OTHER').commit('2020-04-01', joining('B', '2020-03-01'), { a: 'side\n' });
    }
    const hasSameText = () => expect.unreachable();
    expect(commonState(history, 'B', { hasSameText })).toEqual({ a: '1.2', b: '1.1' });
  });

  test('a file that two joins have passed over is joined by neither', () => {
    function history(p) {
      forked(p).commit('2020-05-01', 'More', { a: 'more\n' });
      p.commit('2020-04-01', joining('B', '2020-03-01'), { a: 'side\n' });
      p.commit('2020-06-01', joining('B', '2020-05-01'), { a: 'more\n' });
    }
    expect(commonState(history, 'B')).toEqual({ a: '1.2.1.2', b: '1.1' });
  });

  describe('of two branches at once', () => {
    function history(p) {
      forked(p);
      p.branch('C').commit('2020-03-02', 'Other side', { b: 'other\n' });
      p.commit('2020-04-01', `${joining('B', '2020-03-01')}\n${joinNote('C', '2020-03-02')}`, { a: 'side\n' });
    }
    const hasSameText = (_, to) => to === '1.1.2.1';

    test('a file without a revision is joined from the branch that kept its text', () => {
      expect(commonState(history, 'C', { hasSameText }).b).toBe('1.1.2.1');
    });

    test('but not from the one that changed it', () => {
      expect(commonState(history, 'B', { hasSameText }).b).toBe('1.1');
    });
  });
});

test('after two branches have joined each other at once, the two candidates are merged', () => {
  function history(p) {
    const side = p.commit('2020-01-01', 'Start', { main: '', side: '', both: '', neither: '' }).branch('B');
    p.commit('2020-02-01', 'Main', { main: 'main\n', both: 'main\n' });
    side.commit('2020-03-01', 'Side', { side: 'side\n', both: 'side\n' });
    p.commit('2020-04-01', joining('B', '2020-03-01'), { side: 'side\n', both: 'ours\n' });
    side.commit('2020-04-02', joining('trunk', '2020-02-01'), { main: 'main\n', both: 'theirs\n' });
  }
  expect(commonState(history, 'B')).toEqual({
    main: '1.2',
    side: '1.1.1.1',
    both: { merged: ['1.2', '1.1', '1.1.1.1'] },
    neither: '1.1',
  });
});

describe('with a tag or a branch that fits no commit', () => {
  function threeCommits(p) {
    p.commit('2020-01-01', 'One', { a: '1\n', b: '1\n', c: '1\n' });
    p.commit('2020-02-01', 'Two', { a: '2\n', b: '2\n', c: '2\n' });
    p.commit('2020-03-01', 'Three', { a: '3\n', b: '3\n', c: '3\n' });
  }
  const tagged = (numbers, more) => (p) => {
    threeCommits(p);
    more?.(p);
    for (const [file, number] of Object.entries(numbers)) p.history(file).addSymbol('T', number);
  };

  test.each(['1.1', '1.3'])('each file shares the revision that the tag names, such as %s', (c) => {
    const numbers = { a: '1.2', b: '1.2', c };
    expect(commonState(tagged(numbers), 'T')).toEqual(numbers);
  });

  test('a file that the tag does not name has nothing in common', () => {
    expect(commonState(tagged({ a: '1.2', b: '1.2' }), 'T')).toEqual({ a: '1.2', b: '1.2', c: undefined });
  });

  test('the same holds for a branch that starts there', () => {
    function history(p) {
      threeCommits(p);
      p.branch('B', ['a']).commit('2020-04-01', 'Side', { a: 'side\n' });
    }
    expect(commonState(history, 'B')).toEqual({ a: '1.3', b: undefined, c: undefined });
  });

  test('a removal on another branch that the tag names is a change from where that branch started', () => {
    const dropOnBranch = (p) => p.branch('B').commit('2020-04-01', 'Drop', { c: removed });
    const history = tagged({ a: '1.2', b: '1.2', c: '1.3.1.1' }, dropOnBranch);
    expect(commonState(history, 'T')).toEqual({ a: '1.2', b: '1.2', c: '1.3' });
  });
});
