import { describe, expect, test } from 'vitest';
import { build, changeLines, removed, SHAPES, utc } from '../../../../../tools/support/project/index.js';
import { timeline } from '../../../src/index.js';

function history(p) {
  p.commit('2020-01-01 20:00', 'Start', { 'd/b': 'old\n', a: '$Revision$\none\n' }).tag('V1').tag('FIRST');
  const fix = p.branch('FIX');
  p.commit('2020-01-03 07:00', 'Grow\n\nIn two ways.', { a: '$Revision$\none\ntwo\n', 'd/b': 'new\n' });
  p.commit('2020-01-05 20:00', 'Remove', { 'd/b': removed }, { author: 'bo' }).tag('PART', ['d/b']);
  fix.commit('2020-01-04 20:00', 'Fix', { a: '$Revision$\none\nfix\n' });
  p.commit('2020-01-09 20:00', 'Revive', { 'd/b': 'back\n' });
}

const subjects = (commits) => commits.map(({ message }) => message.split('\n')[0]).join(' ');

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(history, { shape });

  test('the commits of all branches are listed newest first, without those that are made up', () => {
    expect(project.timeline()).toMatchObject([
      { message: 'Revive', author: 'al', branch: undefined, tags: [] },
      { message: 'Remove', author: 'bo', branch: undefined, tags: [] },
      { message: 'Fix', author: 'al', branch: 'FIX', tags: [] },
      { message: 'Grow\n\nIn two ways.', date: utc('2020-01-03 07:00') },
      { message: 'Start', tags: ['V1', 'FIRST'] },
    ]);
  });

  test('each lists its files in the order of their paths', () => {
    expect(project.timeline().map(({ files }) => changeLines(files))).toEqual([
      ['added d/b'],
      ['removed d/b'],
      ['modified a'],
      ['modified a', 'modified d/b'],
      ['added a', 'added d/b'],
    ]);
  });

  test.each([
    [{ since: '2020-01-04' }, 'Revive Remove Fix'],
    [{ until: '2020-01-04' }, 'Fix Grow Start'],
    [{ since: '2020-01-03', until: '2020-01-03' }, 'Grow'],
    [{ since: '2020-01-02', until: '2020-01-02', zone: 'America/Los_Angeles' }, 'Grow'],
    [{ since: utc('2020-01-03 07:00'), until: utc('2020-01-04 20:00') }, 'Fix Grow'],
    [{ authors: ['bo', 'cy'] }, 'Remove'],
    [{ branch: 'FIX' }, 'Fix'],
    [{ branch: 'trunk' }, 'Revive Remove Grow Start'],
    [{ branch: 'HEAD', limit: 2 }, 'Revive Remove'],
    [{ grep: 'two ways' }, 'Grow'],
    [{ grep: /^Re/ }, 'Revive Remove'],
    [{ limit: 0 }, ''],
  ])('%j selects "%s"', (options, expected) => expect(subjects(project.timeline(options))).toBe(expected));

  test.each([
    [{ branch: 'V1' }, 'bad-request', 'V1 is a tag, not a branch'],
    [{ branch: 'NONE' }, 'no-such-point', 'no branch is named NONE'],
    [{ since: 'never' }, 'bad-date', expect.stringContaining('never')],
    [{ limit: '2' }, 'bad-request', expect.stringContaining('the option limit must be')],
  ])('%j is refused', (options, code, message) => {
    expect(() => project.timeline(options)).toThrow(expect.objectContaining({ code, message }));
  });
});

test('a change names its revisions, and has counts and a patch only on request', () => {
  const project = build(history);
  const removal = { path: 'd/b', rcsFile: 'd/RCS/b,v', status: 'removed', from: '1.2', to: undefined };
  expect(project.timeline()[0].files).toStrictEqual([{ ...removal, status: 'added', from: undefined, to: '1.4' }]);
  expect(project.timeline()[1].files).toStrictEqual([removal]);
  expect(project.timeline({ stat: true })[1].files).toStrictEqual([{ ...removal, lines: { added: 0, deleted: 1 } }]);

  const patchOfFix = (options) =>
    Buffer.from(project.timeline({ patch: true, ...options })[2].files[0].patch).toString();
  expect(patchOfFix()).toContain('\n $Revision$\n one\n+fix\n');
  expect(patchOfFix({ keywordMode: 'v' })).toContain('\n-1.1\n+1.1.1.1\n one\n+fix\n');
});

test('a revision that changes nothing is listed with no lines', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Force', { a: '1\n' }),
  );
  expect(project.timeline({ stat: true })[0].files).toMatchObject([{ lines: { added: 0, deleted: 0 } }]);
  expect(project.timeline({ patch: true })[0].files[0].lines).toBeUndefined();
});

test('commits of one second are listed with the later revision first', () => {
  const project = build((p) => p.commit('2020-01-01', 'One', { a: '1\n' }).commit('2020-01-01', 'Two', { a: '2\n' }));
  expect(subjects(project.timeline())).toBe('Two One');
});

test('files are listed by path although their revisions were checked in the other way round', () => {
  const project = build((p) =>
    p.commit('2020-01-01 10:00', 'Log', { z: '' }).commit('2020-01-01 10:01', 'Log', { a: '' }),
  );
  expect(changeLines(project.timeline()[0].files)).toEqual(['added a', 'added z']);
});

test('a second name of a branch selects its commits too', () => {
  const project = build((p) => {
    history(p);
    p.branch('OTHER').commit('2020-02-01', 'Elsewhere', { a: '' });
    p.history('a').addSymbol('ALIAS', '1.1.1');
  });
  expect(subjects(project.timeline({ branch: 'ALIAS' }))).toBe('Fix');
});

test('what is lost to damage is an error, and other warnings stay warnings', () => {
  const project = build(history).write({ 'RCS/bad,v': 'junk', 'RCS/README': '' });
  expect(subjects(project.timeline())).toBe('Revive Remove Fix Grow Start');
  expect(project.takeMessages()).toEqual([
    'warning left-out: RCS/README: left out: it is no RCS file',
    expect.stringMatching(/^error damaged: RCS\/bad,v: left out: /),
  ]);
  expect(() => project.timeline({ onEvent: undefined })).toThrow(expect.objectContaining({ code: 'damaged' }));
});

test('an abort stops the list between two commits', () => {
  const controller = new AbortController();
  const commits = timeline(['.'], { ...build(history).options, signal: controller.signal });
  commits.next();
  controller.abort();
  expect(() => commits.next()).toThrow(expect.objectContaining({ name: 'AbortError' }));
});

describe('between two points', () => {
  const releases = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('V1');
    p.branch('SIDE').commit('2020-01-15', 'Aside', { a: 'side\n' });
    p.commit('2020-02-01', 'Add', { c: '1\n' })
      .commit('2020-03-01', 'Drop', { c: removed, b: '2\n' })
      .tag('V2')
      .tag('PART', ['b']);
    p.commit('2020-04-01', 'Later', { a: '2\n' });
  });
  const logs = (options) => releases.timeline(options).map(({ message }) => message);

  test.each([
    ['V1', 'V2', ['Drop', 'Add']],
    ['V2', 'V1', []],
    ['V2', undefined, ['Later']],
    [undefined, 'SIDE', ['Aside', 'Start']],
    ['trunk', 'SIDE', ['Aside']],
    ['2019', 'V1', ['Start']],
    ['HEAD~2', 'HEAD~', ['Drop']],
  ])('from %s to %s are the commits that only the second has', (from, to, expected) => {
    expect(logs({ from, to })).toEqual(expected);
  });

  test('a tag that fits no commit is counted from the nearest, with a warning', () => {
    expect(logs({ from: 'PART' })).toEqual(['Later']);
    expect(releases.takeMessages()).toEqual([
      `warning no-match: no commit has just the files of PART, so the nearest stands for it: ${releases.idOf('Drop')}`,
    ]);
  });

  test('a branch that only other files have has no commits here', () => {
    expect(logs({ branch: 'SIDE', paths: ['c'] })).toEqual([]);
  });
});

test('a check-in on a default branch is listed once', () => {
  const onBranch = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).branch('B').commit('2020-02-01', 'Side', { a: '2\n' });
    p.history('a').header.branch = '1.1.1';
  });
  expect(onBranch.timeline().map(({ message }) => message)).toEqual(['Side', 'Start']);
  expect(onBranch.timeline({ branch: 'B' }).map(({ message }) => message)).toEqual(['Side']);
});

test.each([{}, { limit: 2 }, { from: 'V1' }, { stat: true, patch: true }])(
  'reverse gives the same commits oldest first, with %o',
  (options) => {
    const project = build((p) => {
      p.commit('2020-01-01', 'One', { a: '1\n' }).tag('V1');
      p.commit('2020-02-01', 'Two', { a: '2\n', b: '' }).commit('2020-03-01', 'Three', { a: '3\n' });
    });
    const oldestFirst = project.timeline({ ...options, reverse: true });
    expect(oldestFirst.at(-1).message).toBe('Three');
    expect(oldestFirst).toEqual(project.timeline(options).reverse());
  },
);

describe('the branch HEAD', () => {
  function listed(current, options) {
    const project = build(history);
    if (current) project.write({ '.rcsstate': `{"version":1,"branch":"${current}","directories":[]}` });
    return { project, logs: project.timeline({ branch: 'HEAD', limit: 1, ...options }).map(({ message }) => message) };
  }

  test.each([
    [undefined, 'Revive'],
    ['FIX', 'Fix'],
  ])('is the current branch (%s)', (current, expected) => {
    const { project, logs } = listed(current);
    expect(logs).toEqual([expected]);
    expect(project.takeMessages()).toEqual([]);
  });

  test('is the trunk under a search path, with a warning', () => {
    const { project, logs } = listed(undefined, { branchPath: { branches: ['FIX'] } });
    expect(logs).toEqual(['Revive']);
    expect(project.takeMessages()).toEqual([
      'alert ignored-option: --branch=HEAD ignores the search path, and means the trunk; --to=HEAD follows it',
    ]);
  });

  test('is the branch of that name, if there is one', () => {
    const project = build((p) =>
      p.commit('2020-01-01', 'Start', { a: '' }).branch('HEAD').commit('2020-02-01', 'Side', { a: 'x\n' }),
    );
    const commits = project.timeline({ branch: 'HEAD', branchPath: { branches: ['1'] } });
    expect(commits.map(({ message }) => message)).toEqual(['Side']);
    expect(project.takeMessages()).toEqual([]);
  });
});

test('in reverse, a limit still chooses the newest commits', () => {
  const commits = build(history).timeline({ branch: 'trunk', limit: 2, reverse: true });
  expect(commits.map(({ message }) => message)).toEqual(['Remove', 'Revive']);
});
