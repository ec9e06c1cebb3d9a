import { describe, expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';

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

  test('HEAD is no commit if it mixes branches', async () => {
    const mixed = build((p) => {
      p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' })
        .branch('FIX', ['a'])
        .commit('2020-02-01', 'Fix', { a: '2\n' });
    });
    expect(await mixed.filesAt('HEAD', options)).toEqual({ a: '2\n', b: '1\n' });
    await expect(mixed.filesAt('HEAD~1', options)).rejects.toThrow('name the branch, as in FIX~1');
  });
});
