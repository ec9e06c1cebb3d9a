import { expect, test } from 'vitest';
import { AWKWARD_FIELDS, branchesAt, byValue, stemOf, trees } from '../../../../tools/support/numbers.js';
import { checkProperty } from '../../../../tools/support/property.js';
import { resolve } from '../../src/index.js';
import { checkedIn } from './checked-in.js';

const onBranch = (tree, branch) => tree.filter((revision) => stemOf(revision) === branch).sort(byValue);

const outcomeOf = (name, options) =>
  resolve('f', name, options).then(
    ({ revision }) => revision,
    ({ reason }) => reason,
  );

test('a branch gives its highest revision, and a number the highest on its branch that is not above it', () =>
  checkProperty(trees, 20, async (tree) => {
    const options = await checkedIn(tree);
    for (const branch of new Set(tree.map(stemOf))) {
      expect(await outcomeOf(branch, options), branch).toBe(onBranch(tree, branch).at(-1));
      expect(await outcomeOf(`${branch}.first`, options), branch).toBe(onBranch(tree, branch)[0]);
      for (const number of AWKWARD_FIELDS.map((field) => `${branch}.${field}`)) {
        const found = onBranch(tree, branch).findLast((revision) => byValue(revision, number) <= 0);
        expect(await outcomeOf(number, options), number).toBe(found ?? `revision number ${number} too low`);
      }
    }
  }));

test('a branch that does not exist is not taken for one whose number starts like it', () =>
  checkProperty(trees, 20, async (tree) => {
    const options = await checkedIn(tree);
    for (const point of tree.filter((revision) => branchesAt(tree, revision).length > 0)) {
      const branches = branchesAt(tree, point);
      for (const branch of AWKWARD_FIELDS.map((field) => `${point}.${field}`).filter(
        (each) => !branches.includes(each),
      )) {
        const isTooHigh = byValue(branch, branches.at(-1)) > 0;
        expect(await outcomeOf(branch, options)).toBe(
          isTooHigh ? `branch number ${branch} too high` : `revision ${branch} absent`,
        );
      }
    }
  }));

test('of revisions from one second, the latest is the highest in value', () =>
  checkProperty(trees, 30, async (tree) => {
    expect(await outcomeOf('latest', await checkedIn(tree))).toBe(tree.toSorted(byValue).at(-1));
  }));
