import { expect, test } from 'vitest';
import { build, removed, utc } from '../../../../../tools/support/project/index.js';

test('the whole plan is plain data', () => {
  const project = build((p) => {
    p.commit('2020-01-01 10:00', 'Start', { a: '1\n' }).commit('2020-01-01 10:01', 'Start', { b: '1\n', c: '1\n' });
    p.tag('PART', ['a', 'b']).commit('2020-02-01', 'Drop', { b: removed }, { author: 'bo' }).branch('IDLE');
  });
  const file = (path) => ({ path, rcsFile: `RCS/${path},v`, problems: [], isDamaged: false, isExecutable: false });
  const commit = {
    id: expect.stringMatching(/^[a-f][\da-f]{9}$/),
    branch: undefined,
    tags: [],
    tips: [],
    startsEmpty: false,
  };
  const start = utc('2020-01-01 10:01') / 1000;
  expect(project.readTimeline()).toEqual({
    files: ['a', 'b', 'c'].map(file),
    trunk: 1,
    commits: [
      {
        ...commit,
        kind: 'check-in',
        time: start,
        login: 'al',
        message: 'Start\n',
        parents: [],
        changes: [0, 1, 2].map((place) => ({ file: place, revision: '1.1', kind: 'changed' })),
        edits: [
          [0, '1.1', 60],
          [1, '1.1', 0],
          [2, '1.1', 0],
        ],
      },
      {
        ...commit,
        kind: 'check-in',
        time: utc('2020-02-01') / 1000,
        login: 'bo',
        message: 'Drop\n',
        tips: ['IDLE'],
        parents: [0],
        changes: [{ file: 1, revision: '1.2', kind: 'removed' }],
        edits: [[1, null, 0]],
      },
      {
        ...commit,
        kind: 'made-up',
        time: start,
        login: undefined,
        message: 'Gather the revisions of tag PART\n',
        branch: 'PART',
        tags: ['PART'],
        parents: [0],
        changes: [],
        edits: [[2, null, 0]],
      },
    ],
  });
});

test('a merge and a made-up commit have edits, but no changes of their own', () => {
  const project = build(
    (p) => p.commit('2020-01-01', 'Start', { own: '' }).import('2020-02-01', 'Import', { lib: '' }, 'R1'),
    { shape: 'cvs' },
  );
  expect(project.readTimeline().commits.at(-1)).toMatchObject({
    kind: 'merge',
    changes: [],
    edits: [[0, '1.1.1.1', 0]],
  });
});

test('a project with nothing on the trunk has no trunk', () => {
  const project = build((p) => p.branch('B').commit('2020-01-01', 'Add', { a: '' }), { shape: 'cvs' });
  expect(project.readTimeline().trunk).toBeUndefined();
});

test('each file lists its problems, and a damaged one keeps its place among the files', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { doubtful: '', sound: '' });
    for (const name of ['X', 'Y']) p.history('doubtful').addSymbol(name, '1.7');
  });
  project.write({ 'RCS/bad,v': 'junk' });
  const { files, commits } = project.readTimeline({ onEvent: undefined });
  expect(files).toMatchObject([
    { path: 'bad', isDamaged: true, problems: [expect.stringContaining('left out')] },
    { path: 'doubtful', isDamaged: false, problems: [expect.stringContaining('Y'), expect.stringContaining('X')] },
    { path: 'sound', isDamaged: false, problems: [] },
  ]);
  expect(commits[0].changes.map(({ file }) => files[file].path)).toEqual(['doubtful', 'sound']);
});
