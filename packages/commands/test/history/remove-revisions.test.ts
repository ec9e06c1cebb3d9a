import { decodeText } from '@commav/format-grammar';
import { expect, test } from 'vitest';
import { branchesAt, isInRange, rangesAmong, trees } from '../../../../tools/support/numbers.js';
import { checkProperty } from '../../../../tools/support/property.js';
import { administer, log, memoryFileSystem, textOf } from '../../src/index.js';
import { checkedIn } from './checked-in.js';

test('a range removes the revisions that lie in it by value, unless one has branches, and the others keep their texts', () =>
  checkProperty(trees, 12, async (tree) => {
    const original = await checkedIn(tree);
    for (const range of rangesAmong(tree)) {
      const options = { ...original, fs: memoryFileSystem({ 'f,v': original.fs.get('f,v') }) };
      const what = range.join(':');
      const removal = administer('f', [{ type: 'remove', range: what }], options);
      if (tree.some((revision) => isInRange(revision, range) && branchesAt(tree, revision).length > 0)) {
        await expect(removal, what).rejects.toMatchObject({ code: 'has-dependents' });
        continue;
      }
      await removal;
      const { revisions } = await log('f', options);
      const texts = revisions.map(({ revision }) => [revision, decodeText(textOf(options.fs.get('f,v'), revision))]);
      const kept = tree.filter((revision) => !isInRange(revision, range));
      expect(Object.fromEntries(texts), what).toEqual(Object.fromEntries(kept.map((each) => [each, `${each}\n`])));
    }
  }));
