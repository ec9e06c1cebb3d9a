import { expect, test } from 'vitest';
import { isInRange, rangesAmong, stemOf, trees } from '../../../../../tools/support/numbers.js';
import { checkProperty } from '../../../../../tools/support/property.js';
import { log } from '../../../src/index.js';
import { checkedIn } from '../../history/checked-in.js';

test('a range of revisions or branches selects by the value of each field', () =>
  checkProperty(trees, 15, async (tree) => {
    const options = await checkedIn(tree);
    for (const range of rangesAmong([...tree, ...tree.map(stemOf)])) {
      const list = range[0] === range[1] ? range[0] : range.join(':');
      const { revisions } = await log('f', { ...options, ranges: [list] });
      expect(revisions.map(({ revision }) => revision).sort(), list).toEqual(
        tree.filter((each) => isInRange(each, range)).sort(),
      );
    }
  }));
