import { expect, test } from 'vitest';
import { branchesAt, parentIn, trees } from '../../../../tools/support/numbers.js';
import { checkProperty } from '../../../../tools/support/property.js';
import { log } from '../../src/index.js';
import { checkedIn } from './checked-in.js';

test('branches are listed by value, in whatever order they were started', () =>
  checkProperty(trees, 30, async (tree) => {
    const { revisions } = await log('f', await checkedIn(tree));
    expect(revisions).toHaveLength(tree.length);
    for (const { revision, parent, branches } of revisions) {
      expect(branches, revision).toEqual(branchesAt(tree, revision));
      expect(parent, revision).toBe(parentIn(tree, revision));
    }
  }));
