import { meantStamp, type Delta } from '../index.js';
import { compareNumbers, fieldCount, leadingFields, withoutLastField } from '@commav/revnum';
import { compareStamps } from './stamps.js';
import type { RevisionTree } from './revision-tree.js';

/** Conditions on the revision to find. */
export interface Filter {
  notAfter?: { stamp: string; show(stamp: string): string } | undefined;
  author?: string | undefined;
  state?: string | undefined;
}

function mismatch(delta: Delta, { notAfter, author, state }: Filter): string | undefined {
  if (notAfter && compareStamps(meantStamp(delta), notAfter.stamp) > 0) return `date ${notAfter.show(delta.stamp)}`;
  if (author !== undefined && delta.author !== author) return `author ${delta.author}`;
  if (state !== undefined && delta.state !== state) return `state ${delta.state || '<empty>'}`;
  return undefined;
}

function noMatch(tree: RevisionTree, branch: string, { notAfter, author, state }: Filter): Error {
  const wanted = [
    notAfter && `a date before ${notAfter.show(notAfter.stamp)}`,
    author && `author ${author}`,
    state && `state ${state}`,
  ];
  return absent(tree, `No revision on branch ${branch} has ${wanted.filter(Boolean).join(' and ')}.`);
}

function absent(tree: RevisionTree, reason: string): Error {
  return tree.error('no-such-revision', reason);
}

function findOnTrunk(tree: RevisionTree, number: string, filter: Filter): Delta {
  const release = leadingFields(number, 1);
  const compareRelease = (delta: Delta): number => compareNumbers(withoutLastField(delta.number), release);
  let delta = tree.head;
  if (!delta) throw absent(tree, 'RCS file empty');
  while (delta && compareRelease(delta) > 0) delta = tree.next(delta);
  if (!delta) throw absent(tree, `branch number ${release} too low`);
  if (compareRelease(delta) < 0) throw absent(tree, `revision ${release} absent`);

  const isWholeRelease = number === release;
  while (delta && (isWholeRelease ? mismatch(delta, filter) : compareNumbers(delta.number, number) > 0)) {
    delta = tree.next(delta);
  }
  if (delta && compareRelease(delta) === 0) return delta;
  throw isWholeRelease ? noMatch(tree, release, filter) : absent(tree, `revision number ${number} too low`);
}

/** The first revision of a branch that starts at `point`; undefined if there is no such branch. */
export function firstOnBranch(tree: RevisionTree, point: Delta, branch: string): Delta | undefined {
  // A revision may have thousands of branches, and nearly all start at 1.
  const usual = tree.isSound && !tree.get(`${branch}.0`) && tree.get(`${branch}.1`);
  if (usual) return usual;
  const first = point.branches.find((number) => number.startsWith(`${branch}.`));
  if (first === undefined) tree.requireSound();
  return first === undefined ? undefined : tree.follow(point, first);
}

function findOnBranch(tree: RevisionTree, point: Delta, number: string, filter: Filter): Delta {
  const branch = leadingFields(number, fieldCount(point.number) + 1);
  let delta = firstOnBranch(tree, point, branch);
  if (!delta) {
    if (point.branches.length === 0) throw absent(tree, `no side branches present for ${point.number}`);
    const isTooHigh = point.branches.every((first) => compareNumbers(first, branch) < 0);
    throw absent(tree, isTooHigh ? `branch number ${branch} too high` : `revision ${branch} absent`);
  }
  if (number === branch) {
    const latest = tree.chain(delta).findLast((candidate) => !mismatch(candidate, filter));
    if (!latest) throw noMatch(tree, branch, filter);
    return latest;
  }
  if (compareNumbers(delta.number, number) > 0) throw absent(tree, `revision number ${number} too low`);
  while (delta.number !== number) {
    const next: Delta | undefined = tree.next(delta);
    if (!next || compareNumbers(next.number, number) > 0) break;
    delta = next;
  }
  return delta;
}

function walkTo(tree: RevisionTree, number: string, filter: Filter): Delta {
  let delta = findOnTrunk(tree, leadingFields(number, 2), filter);
  for (let depth = 2, fields = fieldCount(number); depth < fields; depth += 2) {
    const point = leadingFields(number, depth);
    if (compareNumbers(delta.number, point) !== 0) throw absent(tree, `branch ${point} absent`);
    delta = findOnBranch(tree, delta, leadingFields(number, depth + 2), filter);
  }
  return delta;
}

/**
 * The latest revision on a branch that meets the filter; or, for a revision number, the latest on its branch that
 * is not above it, which must then meet the filter.
 */
export function lookUp(tree: RevisionTree, number: string, filter: Filter = {}): Delta {
  const delta = (tree.isSound && tree.get(number)) || walkTo(tree, number, filter);
  const fault = mismatch(delta, filter);
  if (fault) throw absent(tree, `Revision ${delta.number} has ${fault}.`);
  return delta;
}

/** The revisions of a branch, oldest first; none if there is no such branch. */
export function revisionsOn(tree: RevisionTree, branch: string): Delta[] {
  if (fieldCount(branch) === 1) {
    return tree
      .chain(tree.head)
      .filter((delta) => withoutLastField(delta.number) === branch)
      .reverse();
  }
  const point = tree.get(withoutLastField(branch));
  return tree.chain(point && firstOnBranch(tree, point, branch));
}

/** A revision that an earlier reading of the same file has chosen. */
export function chosenRevision(tree: RevisionTree, number: string): Delta {
  const delta = tree.get(number);
  if (!delta) throw absent(tree, `revision ${number} was removed meanwhile`);
  return delta;
}
