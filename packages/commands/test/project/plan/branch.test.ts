import { describe, expect, test } from 'vitest';
import { build, commitLines, removed, SHAPES, utc } from '../../../../../tools/support/project/index.js';
import { planOf } from './plan-of.js';

test.each(SHAPES)('in the %s shape, a branch forks at the commit that has its files', (shape) => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).commit('2020-02-01', 'Grow', { b: '2\n' });
      const branch = p.branch('B');
      p.commit('2020-03-01', 'Go on', { b: '3\n' });
      branch.commit('2020-04-01', 'Fix', { a: 'fixed\n' });
    },
    { shape },
  );
  expect(commitLines(project).at(-1)).toMatch(/^Fix: a 1\.1\.\d\.1; on B; after Grow; tip of B$/);
});

test('a branch without commits ends where it starts', () => {
  expect(planOf((p) => p.commit('2020-01-01', 'Start', { a: '' }).branch('B'))).toEqual(['Start: a 1.1; tip of B']);
});

test('a branch can start on another, whatever their names', () => {
  const plan = planOf((p) => {
    const outer = p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).branch('Z');
    outer.commit('2020-02-01', 'Outer', { a: '2\n' }).branch('A').commit('2020-04-01', 'Inner', { b: '2\n' });
    outer.commit('2020-03-01', 'Outer again', { a: '3\n' });
  });
  expect(plan.slice(1)).toEqual([
    'Outer: a 1.1.2.1; on Z',
    'Outer again: a 1.1.2.2; on Z; tip of Z',
    'Inner: b 1.1.4.1; on A; after Outer; tip of A',
  ]);
});

test('a branch of only some files starts with a made-up commit that holds just those', () => {
  const plan = planOf((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n', c: '1\n' });
    p.branch('B', ['a', 'b']).commit('2020-02-01', 'Fix', { a: '2\n' });
  });
  expect(plan.slice(1)).toEqual([
    'Gather the revisions of start of branch B: c removed; on B',
    'Fix: a 1.1.2.1; on B; tip of B',
  ]);
});

test('a branch without a name keeps the files that are not on it', () => {
  const plan = planOf((p) => {
    p.commit('2020-01-01', 'Start', { b: '1\n' }).commit('2020-02-01', 'Add', { a: '1\n' });
    p.branch('LOST', ['a']).commit('2020-04-01', 'Fix', { a: 'fixed\n' });
    p.commit('2020-03-01', 'Go on', { a: '2\n' }).history('a').header.symbols = [];
  });
  expect(plan.at(-1)).toBe('Fix: a 1.1.2.1; on unlabeled-1.1.2; after Add; tip of unlabeled-1.1.2');
});

test("a wrong clock does not move a fork to before the branch's files", () => {
  const plan = planOf((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Grow', { a: '2\n' });
    p.branch('B').commit('1999-01-01', 'Fix', { a: '3\n' });
  });
  expect(plan.slice(2)).toEqual(['Fix: a 1.2.2.1; on B; tip of B']);
});

test('a branch whose files are all new has no parent if there is no trunk', () => {
  expect(planOf((p) => p.branch('B').commit('2020-01-01', 'Add', { a: '' }))).toEqual([
    'Add: a 1.1.2.1; on B; tip of B',
  ]);
});

test('a branch forks where its files were removed, not where they had yet to come', () => {
  const plan = planOf((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Add', { b: '' });
    p.commit('2020-03-01', 'Remove', { b: removed }).branch('B', ['a', 'b']).commit('2020-04-01', 'Fix', { a: '2\n' });
  });
  expect(plan.at(-1)).toBe('Fix: a 1.1.2.1; on B; tip of B');
});

describe('a file that is tagged onto a branch later', () => {
  /** The branch has a commit in February, April and June. The file is added to the trunk in March. */
  function withLatecomer(more = () => {}) {
    const project = build(
      (p) => {
        const branch = p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).branch('B');
        for (const month of [2, 4, 6]) branch.commit(`2020-0${month}-01`, `Fix ${month}`, { a: `${month}\n` });
        const late = p.commit('2020-03-01', 'Add', { late: '1\n' }).history('late');
        late.addSymbol('B', '1.1.0.2');
        function tag(name, revisions) {
          for (const [path, number] of Object.entries({ b: '1.1', ...revisions })) {
            p.history(path).addSymbol(name, number);
          }
        }
        function change(date) {
          const [parent] = late.revisions;
          late.revisions.push({
            ...parent,
            parent,
            number: '1.1.2.1',
            date: utc(date),
            message: 'Port',
            commitId: 'port',
          });
        }
        more({ tag, change });
      },
      { shape: 'cvs' },
    );
    const onBranch = project.readTimeline().commits.filter(({ branch }) => branch !== undefined);
    return onBranch.map(({ message, time }) => `${new Date(time * 1000).getUTCMonth() + 1}: ${message.trim()}`);
  }
  const JOIN = 'Add files that joined the branch B';

  test('does not move the fork, and joins as early as its date allows', () => {
    expect(withLatecomer()).toEqual(['2: Fix 2', `3: ${JOIN}`, '4: Fix 4', '6: Fix 6']);
  });

  test('joins between the tags that lack it and those that hold it', () => {
    const tags = ({ tag }) => (tag('LACKS', { a: '1.1.2.2' }), tag('HOLDS', { a: '1.1.2.3', late: '1.1' }));
    expect(withLatecomer(tags)).toEqual(['2: Fix 2', '4: Fix 4', `4: ${JOIN}`, '6: Fix 6']);
  });

  test('joins at the end if the last tag lacks it', () => {
    expect(withLatecomer(({ tag }) => tag('LACKS', { a: '1.1.2.3' })).at(-1)).toBe(`6: ${JOIN}`);
  });

  test('needs no commit of its own if a check-in on the branch adds it', () => {
    expect(withLatecomer(({ change }) => change('2020-05-01'))).toEqual([
      '2: Fix 2',
      '4: Fix 4',
      '5: Port',
      '6: Fix 6',
    ]);
  });

  test('does need one if a tag has seen it before that check-in', () => {
    const seen = ({ tag, change }) => (tag('HOLDS', { a: '1.1.2.2', late: '1.1' }), change('2020-05-01'));
    expect(withLatecomer(seen)).toEqual(['2: Fix 2', `3: ${JOIN}`, '4: Fix 4', '5: Port', '6: Fix 6']);
  });
});

describe('a branch whose files come from different commits', () => {
  /** The trunk changes `a` and `b` in February, `c` in March, and adds `d` in April. The branch changes `a` in June. */
  function branchingAt(revisions, { laterChangeOfC = '2020-03-01' } = {}) {
    const plan = planOf((p) => {
      p.commit('2020-01-01', 'One', { a: '1\n', b: '1\n', c: '1\n', e: '1\n' });
      p.commit('2020-02-01', 'Two', { a: '2\n', b: '2\n' })
        .branch('B', ['a', 'b'])
        .commit('2020-06-01', 'Fix', { a: 'fixed\n' });
      p.commit(laterChangeOfC, 'Three', { a: '3\n', b: '3\n', c: '3\n' }).commit('2020-04-01', 'Four', { d: '1\n' });
      for (const [path, number] of Object.entries(revisions)) p.history(path).addSymbol('B', `${number}.0.2`);
    });
    return plan.filter((line) => line.includes('on B')).map((line) => line.split(';')[0]);
  }
  const GATHER = 'Gather the revisions of start of branch B';

  test('starts with a newer revision of a file that was there, if that came before its first commit', () => {
    expect(branchingAt({ c: '1.2', e: '1.1' })).toEqual([`${GATHER}: c 1.2`, 'Fix: a 1.2.2.1']);
  });

  test('does so too if that came in the very second of its first commit', () => {
    expect(branchingAt({ c: '1.2', e: '1.1' }, { laterChangeOfC: '2020-06-01' })).toEqual([
      `${GATHER}: c 1.2`,
      'Fix: a 1.2.2.1',
    ]);
  });

  test('gets that revision later, if it came after its first commit', () => {
    expect(branchingAt({ c: '1.2', e: '1.1' }, { laterChangeOfC: '2020-07-01' })).toEqual([
      'Fix: a 1.2.2.1',
      'Add files that joined the branch B: c 1.2',
    ]);
  });

  test('gets a file that was not there yet in a commit of its own, however early it came', () => {
    expect(branchingAt({ c: '1.1', d: '1.1', e: '1.1' })).toEqual([
      'Add files that joined the branch B: d 1.1',
      'Fix: a 1.2.2.1',
    ]);
  });
});

test('the window holds on a branch too', () => {
  const project = build((p) => {
    const branch = p.commit('2020-01-01', 'Start', { a: '', b: '' }).branch('B');
    branch.commit('2020-02-01 10:00', 'Fix', { a: '2\n' }).commit('2020-02-01 11:00', 'Fix', { b: '2\n' });
  });
  expect(project.timeline({ branch: 'B' })).toHaveLength(2);
  expect(project.timeline({ branch: 'B', window: 3600 })).toHaveLength(1);
});

test('a branch without a name forks where its files were, although the trunk has moved on before its commit', () => {
  const plan = planOf((p) => {
    p.commit('2020-01-01', 'Start', { b: '1\n' })
      .commit('2020-02-01', 'Add', { a: '1\n' })
      .commit('2020-02-02', 'Grow', { a: '2\n' });
    p.branch('LOST', ['a']).commit('2020-04-01', 'Fix', { a: 'fixed\n' });
    p.commit('2020-03-01', 'Go on', { a: '3\n' }).history('a').header.symbols = [];
  });
  expect(plan.at(-1)).toContain('after Grow');
});
