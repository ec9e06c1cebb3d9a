import { expect, test } from 'vitest';
import { build, changeLines, removed } from '../../../../../tools/support/project/index.js';

const project = build(
  (p) => {
    p.import('2020-01-01', 'Import', { a: '1\n', b: '1\n', 'd/c': '1\n' }, 'R1');
    p.commit('2020-02-01', 'Change', { a: '2\n', 'd/c': removed }).tag('PART', ['a']);
    p.import('2020-03-01', 'Import again', { b: '2\n' }, 'R2');
  },
  { shape: 'cvs' },
);

test('a commit is as the timeline gives it', () => {
  const options = { patch: true, stat: true };
  for (const commit of project.timeline(options)) expect(project.show(commit.id, options)).toEqual(commit);
});

test('without a point it is the tip', () => {
  expect(project.show(undefined)).toEqual(project.show('HEAD'));
});

test('a merge shows what it brought into the trunk', () => {
  expect(project.show('HEAD')).toMatchObject({
    message: 'Merge the vendor branch VENDOR',
    files: [{ path: 'b', from: '1.1.1.1', to: '1.1.1.2' }],
  });
});

test('a tag that fits no commit shows the one that is made up for it', () => {
  const commit = project.show('PART');
  expect(commit).toMatchObject({ author: 'commav', branch: undefined, tags: ['PART'] });
  expect(changeLines(commit.files)).toEqual(['removed b']);
});

test("the copy that an import makes as 1.1 belongs to the import's commit", () => {
  expect(project.show('1.1', { paths: ['a'] }).message).toBe('Import');
});

test('a commit that changed none of the named files says so', () => {
  project.takeMessages();
  const { id, files } = project.show('HEAD', { paths: ['d'] });
  expect(files).toEqual([]);
  expect(project.takeMessages()).toEqual([`warning no-match: ${id} changed none of these files`]);
});
