import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { Scope } from '../../../src/project/scope/scope.js';

function searched(files = {}, options = {}) {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', 'd/b': '' })).write(files);
  const scope = new Scope(['.'], new Context({ ...project.options, ...options }));
  scope.histories({ recursive: true, onError: expect.unreachable });
  return { project, record: scope.searchRecord };
}

test('a search notes the histories that it has found', () => {
  expect([...searched().record.histories].sort()).toEqual(['RCS/a,v', 'd/RCS/b,v']);
});

test.each([
  [[',v'], [',x,']],
  [[''], ['x_']],
  [
    [',v', ''],
    [',x,', 'x_'],
  ],
])('with the suffixes %j, the files %j could be semaphores', (suffixes, expected) => {
  const { record } = searched({ ',x,': '', x_: '', _x: '', 'x,': '' }, { suffixes });
  expect([...record.possibleSemaphores].sort()).toEqual(expected);
});

test('it notes the side files of killed commands, and no other hidden files', () => {
  const { record } = searched({ 'd/.commav-old-1.b~': '', '.hidden': '', 'commav-old-1.a~': '' });
  expect([...record.sideFiles]).toEqual(['d/.commav-old-1.b~']);
});

test.each([
  ['nothing has changed', true, {}],
  ['a file was edited', true, { a: 'edit\n' }],
  ['a file was added', false, { 'd/RCS/c,v': '' }],
  ['a file was removed', false, { a: removed }],
  ['a file was renamed', false, { 'd/b': removed, 'd/c': '' }],
])('whether the search is still current if %s: %s', (_, expected, files) => {
  const { project, record } = searched();
  project.write(files);
  expect(record.isCurrent()).toBe(expected);
});

test('a search that is not recursive notes nothing of the subdirectories', () => {
  const { project } = searched();
  const scope = new Scope(['.'], new Context(project.options));
  scope.histories({ onError: expect.unreachable });
  project.write({ 'd/RCS/c,v': '' });
  expect([...scope.searchRecord.histories]).toEqual(['RCS/a,v']);
  expect(scope.searchRecord.isCurrent()).toBe(true);
});
