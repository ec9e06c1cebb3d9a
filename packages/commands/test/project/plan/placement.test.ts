import { describe, expect, test } from 'vitest';
import { build, removed, utc } from '../../../../../tools/support/project/index.js';
import { planOf } from './plan-of.js';

function tag(p, name, revisions) {
  for (const [path, number] of Object.entries(revisions)) p.history(path).addSymbol(name, number);
}

test('a tag goes on the commit that has just its revisions', () => {
  const plan = planOf((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('V1');
    p.commit('2020-02-01', 'Drop', { b: removed }).tag('V2');
    p.branch('B').commit('2020-03-01', 'Fix', { a: '2\n' }).tag('V2_1').commit('2020-04-01', 'More', { a: '3\n' });
  });
  expect(plan).toEqual([
    'Start: a 1.1, b 1.1; tag V1',
    'Drop: b removed; tag V2',
    'Fix: a 1.1.2.1; on B; tag V2_1',
    'More: a 1.1.2.2; on B; tip of B',
  ]);
});

describe('where a file has come and gone, two commits have the same files, and a tag goes', () => {
  function comeAndGo(p) {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Come', { b: '' }).tag('BETWEEN');
    return p.commit('2020-03-01', 'Go', { b: removed });
  }

  test('on the earlier, if nothing tells them apart', () => {
    const plan = planOf((p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Come', { b: '' });
      p.commit('2020-03-01', 'Go', { b: removed }).tag('T');
    });
    expect(plan[0]).toBe('Start: a 1.1; tag T');
  });

  test('on the later, if it names the removal', () => {
    const plan = planOf((p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Come', { b: '' });
      p.commit('2020-03-01', 'Go', { b: removed }).tag('T', ['a', 'b']);
    });
    expect(plan[2]).toBe('Go: b removed; tag T');
  });

  test('on the later, if it is younger than a tag that holds the file', () => {
    expect(planOf((p) => comeAndGo(p).tag('T'))[2]).toBe('Go: b removed; tag T');
  });

  test('on the earlier, if it is older than that tag', () => {
    const plan = planOf((p) => comeAndGo(p).history('a').header.symbols.push({ name: 'T', number: '1.1' }));
    expect(plan[0]).toBe('Start: a 1.1; tag T');
  });
});

describe('a tag that no commit matches gets a made-up commit', () => {
  function threeCommits(p) {
    p.commit('2020-01-01', 'One', { a: '1\n', b: '1\n', c: '1\n', d: '1\n' });
    p.commit('2020-02-01', 'Two', { a: '2\n', b: '2\n' });
    return p.commit('2020-03-01', 'Three', { a: '3\n', b: '3\n', c: '3\n' });
  }

  test('on top of the commit that has the most of its revisions', () => {
    const plan = planOf((p) => tag(threeCommits(p), 'T', { a: '1.2', b: '1.2', c: '1.2', d: '1.1' }));
    expect(plan[3]).toBe('Gather the revisions of tag T: c 1.2; on T; after Two; tag T');
  });

  test('on top of the earliest of several that have as many', () => {
    const plan = planOf((p) => tag(threeCommits(p), 'T', { a: '1.1', b: '1.2', d: '1.1' }));
    expect(plan[3]).toBe('Gather the revisions of tag T: b 1.2, c removed; on T; after One; tag T');
  });

  test('on a branch, if that has more of them than the trunk', () => {
    const plan = planOf((p) => {
      threeCommits(p).branch('B').commit('2020-04-01', 'Fix', { a: '4\n' }).commit('2020-05-01', 'More', { b: '4\n' });
      tag(p, 'T', { a: '1.3.2.1', b: '1.3', c: '1.2' });
    });
    expect(plan[5]).toBe('Gather the revisions of tag T: d removed; on T; after Fix; tag T');
  });

  test('on whichever of the trunk and a branch came first, if they have as many', () => {
    const between = (branchDate) =>
      planOf((p) => {
        p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).branch('B').commit(branchDate, 'Branch', { a: '2\n' });
        tag(p.commit('2020-03-01', 'Trunk', { b: '2\n' }), 'T', { a: '1.1.2.1', b: '1.2' });
      }).at(-1);
    expect(between('2020-02-01')).toBe('Gather the revisions of tag T: b 1.2; on T; tag T');
    expect(between('2020-04-01')).toBe('Gather the revisions of tag T: a 1.1.2.1; on T; after Trunk; tag T');
  });

  test('that starts from no files, if that takes fewer changes', () => {
    const plan = planOf((p) => threeCommits(p).tag('T', ['c']));
    expect(plan[3]).toBe('Gather the revisions of tag T: only c 1.2; on T; tag T');
  });

  test('that has no author, and the date of its newest revision', () => {
    const project = build((p) => tag(threeCommits(p), 'T', { a: '1.2', b: '1.2', c: '1.2', d: '1.1' }));
    expect(project.readTimeline().commits[3]).toMatchObject({
      kind: 'made-up',
      login: undefined,
      time: utc('2020-03-01') / 1000,
    });
  });

  test('that is shared by all symbols with those revisions, and named after the oldest', () => {
    const plan = planOf((p) => {
      threeCommits(p)
        .tag('Z_BASE', ['a', 'b', 'c'])
        .branch('B', ['a', 'b', 'c'])
        .commit('2020-04-01', 'Fix', { a: '4\n' });
    });
    expect(plan.slice(3)).toEqual([
      'Gather the revisions of tag Z_BASE: d removed; on B; tag Z_BASE',
      'Fix: a 1.3.2.1; on B; tip of B',
    ]);
  });

  test('that is empty and placed by its date, if it names only a removal', () => {
    const plan = planOf((p) => {
      threeCommits(p)
        .commit('2020-04-01', 'Drop', { d: removed })
        .tag('T', ['d'])
        .commit('2020-05-01', 'Last', { a: '' });
    });
    expect(plan.at(-1)).toBe('Gather the revisions of tag T: only ; on T; after Drop; tag T');
  });
});
