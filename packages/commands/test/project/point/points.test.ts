import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { PlannedProject } from '../../../src/project/plan/planned-project.js';
import { Points } from '../../../src/project/point/points.js';
import { ProjectFiles } from '../../../src/project/read/project-files.js';

const project = build((p) => {
  p.commit('2020-01-01', 'Start', { a: '1\n' }).tag('V1');
  const fix = p.branch('FIX');
  p.commit('2020-02-01', 'Grow', { a: '2\n' });
  fix.commit('2020-03-01 12:00', 'First fix', { a: '3\n' }).commit('2020-04-01', 'Second fix', { a: '4\n' });
  p.commit('2020-05-01', 'Finish', { a: '5\n' });
});

const logAt = (point) => project.show(point).message;

test.each([
  ['V1', 'Start'],
  ['FIX', 'Second fix'],
  ['trunk', 'Finish'],
  ['HEAD', 'Finish'],
  ['2020-04', 'Grow'],
  ['FIX~2', 'Start'],
  ['1.2', 'Grow'],
  ['1.3^', 'Grow'],
  ['FIX.first', 'First fix'],
  ['trunk@2020-01-31', 'Start'],
  ['FIX@2020-03-01 11:59:59', 'Start'],
  ['FIX@2020-03-01 12:00:00', 'First fix'],
])('%s is the commit "%s"', (point, log) => expect(logAt(point)).toBe(log));

test('an id is its commit', () => expect(logAt(project.idOf('Grow'))).toBe('Grow'));

test('a date that could be read in two ways is refused as such', () => {
  expect(() => logAt('1.2.2020')).toThrow(expect.objectContaining({ code: 'bad-date' }));
});

test.each([
  ['2019', 'there is no commit at 2019'],
  ['NONE@2020', 'no branch is named NONE'],
  ['V2', 'V2 is not a tag, a branch, a commit or a date'],
  ['a FIX@2020', 'a FIX@2020 is not a tag, a branch, a commit or a date'],
])('%s is no commit', (point, message) => {
  expect(() => logAt(point)).toThrow(expect.objectContaining({ code: 'no-such-point', message }));
});

describe('with a search path of branches', () => {
  const options = { branchPath: { branches: ['NONE', 'FIX'] } };

  test.each([
    [undefined, '4\n'],
    ['HEAD', '4\n'],
    ['HEAD~1', '3\n'],
    ['2020-03', '3\n'],
    ['2020-02', '1\n'],
    ['trunk', '5\n'],
    ['trunk~1', '2\n'],
    ['trunk@2020-03', '2\n'],
  ])('%s has %j', async (point, text) => expect(await project.filesAt(point, options)).toEqual({ a: text }));

  test('a file that CVS has added on the branch is there', async () => {
    const added = build(
      (p) => p.commit('2020-01-01', 'Start', { a: '' }).branch('FIX').commit('2020-02-01', 'Add', { b: '' }),
      { shape: 'cvs' },
    );
    expect(await added.filesAt(undefined, options)).toEqual({ a: '', b: '' });
    expect(await added.filesAt('trunk', options)).toEqual({ a: '' });
    expect(await added.restore({ ...options, dryRun: true })).toMatchObject([
      { workingFile: 'a' },
      { workingFile: 'b' },
    ]);
  });

  test('ids do not depend on it', () => expect(project.timeline(options)).toEqual(project.timeline()));

  describe('that only some files have', () => {
    const mixed = build((p) => {
      const fix = p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).branch('FIX', ['a']);
      fix.commit('2020-02-01', 'Fix', { a: '2\n' });
      p.commit('2020-03-01', 'Grow', { b: '2\n' });
      fix.commit('2020-04-01', 'Fix again', { a: '3\n' });
      p.commit('2020-05-01', 'Off the path', { a: '4\n' });
    });

    test.each([
      ['HEAD', 'Fix again', { a: '3\n', b: '2\n' }],
      ['HEAD~1', 'Grow', { a: '2\n', b: '2\n' }],
      ['HEAD~2', 'Fix', { a: '2\n', b: '1\n' }],
      ['2020-02', 'Fix', { a: '2\n', b: '1\n' }],
    ])('%s is "%s", with each file on its own branch', async (point, log, files) => {
      expect(mixed.show(point, options)).toEqual(mixed.show(mixed.idOf(log)));
      expect(await mixed.filesAt(point, options)).toEqual(files);
    });

    test('the timeline leads to HEAD along the same branches', () => {
      const logs = mixed.timeline({ ...options, from: 'HEAD~3' }).map(({ message }) => message);
      expect(logs).toEqual(['Fix again', 'Grow', 'Fix']);
    });

    test('a file that lacks a required branch is an error', async () => {
      mixed.takeMessages();
      expect(await mixed.filesAt('HEAD~1', { branchPath: { branches: ['FIX'], required: true } })).toEqual({
        a: '2\n',
      });
      expect(mixed.takeMessages()).toEqual([expect.stringContaining('RCS/b,v: no branch of the search path')]);
    });
  });
});

describe('on a default branch that starts before the last revision of the trunk', () => {
  const forked = build((p) => {
    const side = p.commit('2020-01-01', 'Start', { a: '1\n' }).branch('SIDE');
    p.commit('2020-02-01', 'Trunk', { a: 'trunk\n' });
    side.commit('2020-03-01', 'First', { a: 'b1\n' }).commit('2020-04-01', 'Second', { a: 'b2\n' });
    side.tag('ON_SIDE');
    p.commit('2020-01-15', 'Another file', { b: '' }).history('a').header.branch = '1.1.1';
  });

  test('the timeline lists each check-in once, unless a tag is on the other copy', () => {
    const listed = forked.timeline({ since: '2020-03' }).map(({ message, tags }) => [message, ...tags].join(' '));
    expect(listed).toEqual(['Second ON_SIDE', 'Second', 'First']);
  });

  test('a step back stays on that branch', async () =>
    expect(await forked.filesAt('HEAD~1')).toEqual({ a: 'b1\n', b: '' }));

  test.each(['HEAD', 'HEAD~1', 'SIDE', 'SIDE~1'])('%s shows what has changed since its parent', (point) => {
    expect(forked.show(point).files).toEqual(forked.changes({ from: `${point}~`, to: point }));
  });
});

test('a tag that fits two commits of a CVS repository says so', () => {
  const repository = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Add', { t: '' });
      p.commit('2020-03-01', 'Drop', { t: removed }).tag('V1').commit('2020-04-01', 'Grow', { a: '2\n' }).tag('V2');
    },
    { shape: 'cvs' },
  );
  repository.timeline({ from: 'V1', to: 'V2' });
  expect(repository.takeMessages()).toEqual([
    expect.stringMatching(/^warning doubtful: V1 fits more than one commit, since a file came and went/),
  ]);
});

describe("for a graft, a point is a commit of the named files' own plan", () => {
  const whole = build((p) => {
    p.commit('2020-01-01', 'Only the top', { top: '1\n' }).commit('2020-02-01', 'Add', { 'd/a': '1\n' });
    p.tag('PART', ['d/a']).branch('FIX').commit('2020-02-15', 'Fix', { 'd/a': 'fixed\n' });
    p.commit('2020-03-01', 'Grow', { 'd/a': '2\n' }).commit('2020-04-01', 'The top again', { top: '2\n' });
  });

  function ownLogAt(point, path) {
    const files = new ProjectFiles([path], new Context(whole.options), {});
    const planned = new PlannedProject(files);
    return planned.commits[new Points(files, planned).ownCommitOf(point)].message.trim();
  }

  test.each([
    ['HEAD', 'd', 'Grow'],
    ['HEAD~1', 'd', 'Grow'],
    ['HEAD~2', 'd', 'Add'],
    ['FIX', 'd', 'Fix'],
    ['FIX~1', 'd', 'Add'],
    ['PART', '.', 'Gather the revisions of tag PART'],
    ['2020-02', 'd', 'Add'],
    ['HEAD~0', '.', 'The top again'],
  ])('%s under %s is "%s"', (point, path, log) => expect(ownLogAt(point, path)).toBe(log));

  test('the id of a commit of other files is the last of its own before that', () => {
    expect(ownLogAt(whole.idOf('The top again'), 'd')).toBe('Grow');
  });

  test('the id of a commit that was made up is that commit', () => {
    expect(ownLogAt(whole.show('PART').id, '.')).toBe('Gather the revisions of tag PART');
  });

  test('a point before its first commit is refused', () => {
    expect(() => ownLogAt('HEAD~3', 'd')).toThrow(
      expect.objectContaining({ code: 'no-such-point', message: 'there is no commit at HEAD~3' }),
    );
  });
});

test('at a commit on a branch, a file that has lost revisions is reported', async () => {
  const damaged = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' })
      .branch('B')
      .commit('2020-02-01', 'Side', { a: '1\n2\n', b: '2\n' });
  }).replace('RCS/a,v', '@a1 1', '@a9 1');
  const id = damaged.idOf('Side');
  damaged.takeMessages();
  expect(await damaged.filesAt(id)).toEqual({ b: '2\n' });
  expect(damaged.takeMessages()).toEqual([
    'error damaged: RCS/a,v: some of its revisions are lost, so what it held at that commit is unknown',
  ]);
});

describe('in a project with a removal on the trunk and one on the branch B', () => {
  function opened(options = {}) {
    const built = build((p) => {
      const side = p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('V1').branch('B');
      side.commit('2020-02-01', 'Side', { b: removed }).commit('2020-02-02', 'More', { a: 'side\n' });
      p.commit('2020-03-01', 'Drop', { a: removed }).commit('2020-04-01', 'Last', { b: '2\n' });
    });
    const files = new ProjectFiles(['.'], new Context({ ...built.options, ...options }), {});
    return { built, files, points: new Points(files) };
  }
  const on = (branch) => ({ currentBranch: () => branch });

  function answers(method, point, options) {
    const { files, points } = opened(options);
    const state = points.stateAt(point);
    const found = files.sources.map((source) => state[method](source, files.open(source)));
    return found.map((each) => (each?.delta ?? each)?.number);
  }

  test.each([
    ['V1', [undefined, undefined]],
    ['HEAD', ['1.2', undefined]],
    ['HEAD~1', ['1.2', undefined]],
    ['HEAD~2', [undefined, undefined]],
    ['B', [undefined, '1.1.1.1']],
    ['B~1', [undefined, '1.1.1.1']],
  ])('%s knows which revisions have removed its files', (point, expected) => {
    expect(answers('removalOf', point)).toEqual(expected);
  });

  test.each([
    ['HEAD', ['1.1.1.1', undefined]],
    ['HEAD~1', ['1.1', undefined]],
    ['HEAD@2020-01-15', ['1.1', '1.1']],
    ['trunk', [undefined, '1.2']],
    ['trunk~1', [undefined, '1.1']],
  ])('on B, only HEAD follows the current branch: %s', (point, expected) => {
    expect(answers('versionOf', point, on('B'))).toEqual(expected);
  });

  test.each([
    ['B', on('B'), 'B'],
    ['the trunk', on('trunk'), undefined],
    ['no branch yet', on(undefined), undefined],
    ['B under a search path', { ...on('B'), branchPath: { branches: ['1'] } }, undefined],
  ])('the current branch of files that are on %s', (_, options, expected) => {
    expect(opened(options).points.currentBranch).toBe(expected);
  });

  test('commits cannot be counted from HEAD if the files are on different branches', () => {
    const { points } = opened({ currentBranch: (file) => (file === 'a' ? 'B' : undefined) });
    const message = 'HEAD means B for some of these files, and trunk for others; name one working copy or one branch';
    expect(() => points.stateAt('HEAD~1')).toThrow(expect.objectContaining({ code: 'bad-request', message }));
  });

  test.each(['stateAt', 'commitOf'])('%s refuses HEAD if the current branch is gone, but takes a tag', (method) => {
    const { points } = opened(on('GONE'));
    const message = 'the current branch GONE no longer exists; "rcs switch trunk" leaves it';
    expect(() => points[method]('HEAD')).toThrow(expect.objectContaining({ code: 'no-such-point', message }));
    expect(points[method]('V1')).toBeDefined();
    expect(points[method]('trunk')).toBeDefined();
  });

  test('a history that was gone when the commits were counted has no known state', () => {
    const { built, files, points } = opened();
    const archive = files.open(files.sources[0]);
    built.write({ 'RCS/a,v': removed });
    expect(() => points.stateAt('B~1').versionOf(files.sources[0], archive)).toThrow(
      expect.objectContaining({
        code: 'no-such-revision',
        reason: expect.stringContaining('whose commits were counted'),
      }),
    );
  });
});
