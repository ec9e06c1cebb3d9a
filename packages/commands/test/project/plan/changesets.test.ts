import { expect, test } from 'vitest';
import { build, commitLines } from '../../../../../tools/support/project/index.js';

/** Each check-in is `FILE TIME LOG`, on one day, with options for the builder after it. */
function grouped(checkIns, options) {
  const project = build((p) => {
    for (const [index, entry] of checkIns.entries()) {
      const [words, commitOptions] = [entry].flat();
      const [file, time, log] = words.split(' ');
      p.commit(`2020-01-01 ${time}`, log, { [file]: `${index}\n` }, commitOptions);
    }
  });
  return commitLines(project, options);
}

test('check-ins with one author and log are one commit, as long as no pause is over five minutes', () => {
  expect(grouped(['a 10:00 Log', 'b 10:05 Log', 'c 10:10 Log', 'd 10:15:01 Log'])).toEqual([
    'Log: a 1.1, b 1.1, c 1.1',
    'Log: d 1.1',
  ]);
});

test('the longest pause can be set', () => {
  expect(grouped(['a 10:00 Log', 'b 10:01 Log', 'c 10:03 Log'], { window: 60 })).toEqual([
    'Log: a 1.1, b 1.1',
    'Log: c 1.1',
  ]);
});

test('another author or log makes another commit, and a commit takes its place by its last check-in', () => {
  expect(grouped(['a 10:00 Log', ['b 10:01 Log', { author: 'bo' }], 'c 10:02 Other', 'd 10:03 Log'])).toEqual([
    'Log: b 1.1',
    'Other: c 1.1',
    'Log: a 1.1, d 1.1',
  ]);
});

test('a second check-in of one file starts another commit', () => {
  expect(grouped(['a 10:00 Log', 'a 10:01 Log', 'b 10:02 Log'])).toEqual(['Log: a 1.1', 'Log: a 1.2, b 1.1']);
});

test('a commit id counts, whatever the times and logs', () => {
  const [x, y] = [{ commitId: 'x' }, { commitId: 'y' }];
  expect(
    grouped([
      ['a 10:00 Log', x],
      ['b 15:00 Other', x],
      ['c 10:00 Log', y],
    ]),
  ).toEqual(['Log: c 1.1', 'Log: a 1.1, b 1.1']);
});

test('a commit whose files have different logs keeps each of them once', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'One', { a: '', b: '' }, { commitId: 'x' });
    p.commit('2020-01-01', 'Two', { c: '' }, { commitId: 'x' });
  });
  expect(project.timeline()).toMatchObject([{ message: 'One\n\nTwo' }]);
});

test('where one commit id covers two revisions of a file, the second ones make a second commit', () => {
  const checkIns = ['a 10:00 Log', 'a 10:01 Log', 'b 10:02 Log', 'b 10:03 Log'];
  expect(grouped(checkIns.map((words) => [words, { commitId: 'x' }]))).toEqual([
    'Log: a 1.1, b 1.1',
    'Log: a 1.2, b 1.2',
  ]);
});

test("a file's revisions keep their order although a clock was wrong", () => {
  expect(grouped(['a 12:00 First', 'a 09:00 Second', 'b 09:00 Second', 'c 10:00 Between'])).toEqual([
    'Between: c 1.1',
    'First: a 1.1',
    'Second: a 1.2, b 1.1',
  ]);
});

test('of two commits that wait for each other, the earlier is split', () => {
  expect(grouped(['a 10:00 X', 'b 10:01 Y', 'a 10:03 Y', 'b 10:02 X', 'c 11:00 Later'])).toEqual([
    'Later: c 1.1',
    'X: a 1.1',
    'Y: a 1.2, b 1.1',
    'X: b 1.2',
  ]);
});

test('commits that cross are split even if none of their files is new', () => {
  const start = ['a 09:00 Start', 'b 09:00 Start'];
  expect(grouped([...start, 'a 10:00 X', 'b 10:01 Y', 'a 10:03 Y', 'b 10:02 X'])).toEqual([
    'Start: a 1.1, b 1.1',
    'X: a 1.2',
    'Y: a 1.3, b 1.2',
    'X: b 1.3',
  ]);
});

test('within one second, check-ins with one log pair up by their place in each file', () => {
  expect(grouped(['a 10:00 Log', 'a 10:00 Log', 'b 10:00 Log', 'b 10:00 Log'])).toEqual([
    'Log: a 1.1, b 1.1',
    'Log: a 1.2, b 1.2',
  ]);
});

test('a commit goes on after check-ins with another log, another author or a commit id', () => {
  const others = [
    'b 10:01 Other',
    'c 10:02 Log',
    ['d 10:03 Log', { author: 'bo' }],
    ['e 10:04 Log', { commitId: 'x' }],
  ];
  expect(grouped(['a 10:00 Log', ...others, 'f 10:05 Log']).sort()).toEqual([
    'Log: a 1.1, c 1.1, f 1.1',
    'Log: d 1.1',
    'Log: e 1.1',
    'Other: b 1.1',
  ]);
});
