import { describe, expect, test } from 'vitest';
import { build, commitLines, exported, matchLines, removed } from '../../../../../tools/support/project/index.js';

function threeCommits() {
  return build((p) => {
    p.commit('2020-01-01', 'One', { bad: '1\n', good: '1\n' }).tag('V1');
    p.commit('2020-02-01', 'Two', { bad: '1\n2\n' }).commit('2020-03-01', 'Three', { bad: '1\n2\n3\n' });
  });
}

test('a tree without histories is an error', () => {
  const project = build(() => {}).write({ 'a/file': '', 'b/file': '' });
  expect(() => project.tags({ paths: ['a', 'b'] })).toThrow(
    expect.objectContaining({ code: 'not-found', message: 'a, b: no RCS files found' }),
  );
});

test('a directory that has taken the name of a file leads to its history', () => {
  const project = threeCommits().write({ good: removed }).write({ 'good/file': '' });
  expect(() => project.tags({ paths: ['good'] })).toThrow('name RCS/good,v for the file that had this name');
});

test('a damaged branch in the first file does not stop the others', async () => {
  const project = build(
    (p) => {
      const fix = p.commit('2020-01-01', 'Start', { a: '1', b: '1' }).branch('FIX');
      fix.commit('2020-02-01', 'Fix', { a: '2', b: '2' }).commit('2020-03-01', 'Fix more', { a: '3' });
    },
    { shape: 'cvs' },
  ).replace('a,v', /next\s1\.1\.2\.2;/, 'next\t;');
  expect(await project.filesAt('FIX@2021')).toEqual({ b: '2' });
});

test('progress is reported for each file', () => {
  const project = threeCommits();
  project.tags();
  expect(project.events).toEqual([
    { type: 'progress', done: 0, total: 2, file: 'RCS/bad,v' },
    { type: 'progress', done: 1, total: 2, file: 'RCS/good,v' },
  ]);
});

test('an abort stops the work between two files', () => {
  const controller = new AbortController();
  expect(() => threeCommits().tags({ signal: controller.signal, onEvent: () => controller.abort() })).toThrow(
    expect.objectContaining({ name: 'AbortError' }),
  );
});

test('a damaged file is reported and the rest is answered, or without a listener it is thrown', async () => {
  const project = threeCommits().write({ 'RCS/bad,v': 'junk' });
  expect(await project.filesAt()).toEqual({ good: '1\n' });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged: RCS\/bad,v:1: /)]);
  await expect(project.filesAt(undefined, { onEvent: undefined })).rejects.toMatchObject({ code: 'damaged' });
});

test('a broken tree of revisions is damage, even where the head can be read', () => {
  const project = threeCommits().replace('RCS/bad,v', 'next\t1.2;', 'next\t1.1;');
  project.tags();
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^error damaged: RCS\/bad,v:\d+: next of revision 1.3/),
  ]);
});

test('a failure that is no fault of the file is not swallowed', () => {
  const matches = () => expect.unreachable('a bug in the caller');
  expect(() => threeCommits().grep({ matches })).toThrow('a bug in the caller');
});

describe('the plan salvages a damaged file', () => {
  test('without the revisions that cannot be rebuilt', () => {
    const project = threeCommits().replace('RCS/bad,v', '@d2 1', '@d9 1');
    expect(commitLines(project)).toEqual(['One: good 1.1; tag V1', 'Two: bad 1.2', 'Three: bad 1.3']);
    expect(project.takeMessages()).toEqual([
      'alert damaged: RCS/bad,v: left out, since they cannot be rebuilt: revisions 1.1',
      'warning bad-symbol: RCS/bad,v: symbol V1 names 1.1, which cannot be rebuilt; the file is left out of it',
    ]);
  });

  test('with a repair that is made in memory only', () => {
    const project = threeCommits().replace('RCS/bad,v', 'head\t1.3', 'head\t1.2');
    const before = project.filesIn();
    expect(project.timeline({ stat: true }).map(({ message }) => message)).toEqual(['Three', 'Two', 'One']);
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^error damaged: RCS\/bad,v: head is 1.2, .* \(for the timeline only: .+\)$/),
    ]);
    expect(project.filesIn()).toEqual(before);
  });

  test('and leaves out one that is beyond repair', () => {
    const project = threeCommits().write({ 'RCS/bad,v': 'junk' });
    expect(commitLines(project)).toEqual(['One: good 1.1; tag V1']);
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert damaged: RCS\/bad,v: left out: \w/)]);
  });
});

test('an export names every damaged file before it refuses', () => {
  const project = threeCommits().write({ 'RCS/bad,v': 'junk', 'RCS/worse,v': 'junk' });
  expect(() => exported(project)).toThrow('2 files are damaged');
});

test.each(['tags', 'timeline', 'readTimeline'])(
  '%s expands nothing, so an invalid keyword mode is only doubtful',
  (name) => {
    const project = threeCommits().replace('RCS/bad,v', 'locks;', 'locks;\nexpand @bad@;');
    project[name]();
    expect(project.takeMessages()).toEqual(['warning doubtful: RCS/bad,v: invalid expand mode: bad']);
  },
);

describe.each([
  ['its end is cut off', (project) => project.replace('RCS/bad,v', /@d2 1[^]*/, '')],
  ['its oldest script is wrong', (project) => project.replace('RCS/bad,v', '@d2 1', '@d9 1')],
  ['its oldest link is wrong', (project) => project.replace('RCS/bad,v', 'next\t1.1;', 'next\t1.0;')],
])('where a file has lost its oldest revision since %s', (_, damage) => {
  test('the whole ones still answer, also without a listener', async () => {
    const project = damage(threeCommits());
    expect(await project.filesAt(undefined, { onEvent: undefined })).toEqual({ bad: '1\n2\n3\n', good: '1\n' });
    expect(await project.filesAt('HEAD~1')).toEqual({ bad: '1\n2\n', good: '1\n' });
    expect(project.changes({ from: '1.2', to: '1.3', paths: ['bad'], stat: true })).toMatchObject([
      { lines: { added: 1 } },
    ]);
    await project.write({ bad: 'edit\n' }).restore({ at: '1.2', paths: ['bad'] });
    expect(project.read('bad')).toBe('1\n2\n');
    expect(project.read('bad.~1~')).toBe('edit\n');
  });

  test('a search cannot tell what the oldest whole one added', () => {
    const project = damage(threeCommits());
    expect(matchLines(project.grep(/[23]/))).toEqual(['bad 1.3 added: 3', 'bad 1.2 present: 2']);
    expect(project.takeMessages()).toContainEqual(expect.stringMatching(/^error damaged: RCS\/bad,v/));
  });

  test.each(['V1', '2020-01', 'HEAD~2'])('it is reported, and not just absent, at %s', async (point) => {
    await expect(damage(threeCommits()).filesAt(point, { onEvent: undefined })).rejects.toMatchObject({
      code: 'damaged',
    });
  });
});
