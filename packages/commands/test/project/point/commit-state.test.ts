import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { CommitState } from '../../../src/project/point/commit-state.js';
import { planned } from '../plan/plan-of.js';

const project = planned(
  build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).commit('2020-02-01', 'Drop', { a: removed });
    p.branch('B').commit('2020-02-15', 'Side', { b: removed });
    p.commit('2020-03-01', 'Back', { a: '2\n' }).commit('2020-04-01', 'Drop again', { a: removed });
  }),
);
const { plan } = project;
const stateOf = (branch, options) => new CommitState(plan, project.tipOf(branch), options);

test.each([
  ['live', undefined, ['a 1.3', 'b 1.1']],
  ['dead', undefined, ['a 1.4']],
  ['live', 'B', ['a 1.1', 'b 1.1']],
  ['dead', 'B', ['a 1.2', 'b 1.1.1.1']],
])("each file's last %s revision is found on the way to the commit (branch %s)", (kind, branch, expected) => {
  const found = [...stateOf(branch).lastRevisions(kind)];
  expect(found.map(([file, { number }]) => `${plan.files[file].path} ${number}`).sort()).toEqual(expected);
});

test('a commit holds neither a removed file nor one that the plan lacks', () => {
  expect(stateOf().revisionOf(0)).toBeUndefined();
  expect(stateOf().revisionOf(1).number).toBe('1.1');
  expect(stateOf().revisionOf(undefined)).toBeUndefined();
});

test('the state before the first commit is on the trunk, and empty', () => {
  const state = new CommitState(plan, undefined);
  expect(state.isOnTrunk).toBe(true);
  expect(state.revisionOf(1)).toBeUndefined();
});

test('a commit is on the trunk unless it is on a branch or a search path', () => {
  expect(stateOf().isOnTrunk).toBe(true);
  expect(stateOf('B').isOnTrunk).toBe(false);
  expect(stateOf(undefined, { followsPath: true }).isOnTrunk).toBe(false);
});
