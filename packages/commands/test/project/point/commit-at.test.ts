import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { commitAt } from '../../../src/project/point/commit-at.js';
import { planProject } from '../../../src/project/plan/planned-project.js';
import { ProjectFiles } from '../../../src/project/read/project-files.js';

const project = build((p) => {
  p.commit('2020-01-01', 'Start', { a: '1\n' }).tag('V1');
  const fix = p.branch('FIX');
  p.commit('2020-02-01', 'Grow', { a: '2\n' });
  fix.commit('2020-03-01 12:00', 'First fix', { a: '3\n' }).commit('2020-04-01', 'Second fix', { a: '4\n' });
  p.commit('2020-05-01', 'Finish', { a: '5\n' });
});

function logAt(point) {
  const context = new Context(project.options);
  const planned = planProject(new ProjectFiles(['.'], context, {}));
  return planned.plan.commits[commitAt(point, planned, context)].message.trim();
}

test.each([
  ['V1', 'Start'],
  ['FIX', 'Second fix'],
  ['trunk', 'Finish'],
  ['HEAD', 'Finish'],
  ['2020-04', 'Grow'],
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
  ['NONE@2020', 'there is no commit at NONE@2020'],
  ['V2', 'V2 is not a tag, a branch, a commit or a date'],
  ['a FIX@2020', 'a FIX@2020 is not a tag, a branch, a commit or a date'],
])('%s is no commit', (point, message) => {
  expect(() => logAt(point)).toThrow(expect.objectContaining({ code: 'no-such-point', message }));
});
