import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  branchesAt,
  byValue,
  fields,
  fieldsOf,
  lineOf,
  revisionsOnLine,
  stemOf,
  trees,
} from '../../../../tools/support/numbers.js';
import { checkProperty } from '../../../../tools/support/property.js';
import { administer, checkIn } from '../../src/index.js';
import { checkedIn } from './checked-in.js';

const lastOf = (number) => fieldsOf(number).at(-1);
const tipsOf = (tree) => [...new Set(tree.map(lineOf))].map((line) => revisionsOnLine(tree, line).at(-1));
const change = { content: 'changed\n', message: 'Change' };

test('a check-in goes on from a locked tip, and from any other revision on a branch above its highest', () =>
  checkProperty(trees, 20, async (tree) => {
    const options = await checkedIn(tree);
    for (const revision of tree) {
      await administer('f', [{ type: 'lock', revision }], options);
      const expected = tipsOf(tree).includes(revision)
        ? `${stemOf(revision)}.${lastOf(revision) + 1}`
        : `${revision}.${Math.max(0, ...branchesAt(tree, revision).map(lastOf)) + 1}.1`;
      expect((await checkIn('f', { ...options, ...change })).revision, revision).toBe(expected);
    }
  }));

test('a number that is asked for must be higher in value than the tip of its line', () =>
  checkProperty(fc.tuple(trees, fields), 30, async ([tree, field]) => {
    const options = await checkedIn(tree);
    for (const tip of tipsOf(tree)) {
      const revision = `${stemOf(tip)}.${field}`;
      const outcome = checkIn('f', { ...options, ...change, revision });
      if (byValue(revision, tip) > 0) await expect(outcome).resolves.toMatchObject({ revision });
      else await expect(outcome).rejects.toThrow(`too low; must be higher than ${tip}`);
    }
  }));
