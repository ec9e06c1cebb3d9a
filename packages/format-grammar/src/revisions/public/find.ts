import { formatDate, formatStamp } from '@commav/datetime';
import { isTrunkRevision, SelectorError } from '@commav/revnum';
import { FormatError, meantStamp, type Delta } from '../../index.js';
import { lineage } from '../order.js';
import { pathTo, rebuilt } from '../rebuild.js';
import type { RevisionTree } from '../revision-tree.js';
import { select } from '../select.js';
import { compareStamps } from '../stamps.js';
import { periodOf, treeOf, type FileOrBytes } from './input.js';
import { describe, type Revision } from './list.js';

/** The options of {@link findRevision} and {@link textOf}. */
export interface FindOptions {
  /** Go back from the named revision or branch to the latest revision that is not after this date. */
  date?: Date | string | undefined;
  /** With `false`, a number that the file lacks stands for the next lower one, as in `co`. Default: `true`. */
  exact?: boolean | undefined;
}

/**
 * A whole day in numbers, with or without a time, or a text with a space, which no tag has. Other names are never read as
 * dates, so that a tag that is misspelled or missing, such as `may` or `2020-02`, is an error.
 */
const DATE_TEXT = /^\s*\d{4}([-/])\d\d?\1\d\d?(?:T\d|\s*$)|\d{4}.*:\d|\S\s+\S/;

function latestAt(tree: RevisionTree, start: Delta, date: Date | string): Delta {
  const { start: first, end } = periodOf('the date', date);
  const last = new Date(Math.max(first.getTime(), end.getTime() - 1000));
  const limit = formatStamp(last);
  const found = lineage(tree, start).find((delta) => compareStamps(meantStamp(delta), limit) <= 0);
  if (found) return found;
  throw tree.error('no-such-revision', `no revision up to ${start.number} is as old as ${formatDate(last)} UTC`);
}

function named(tree: RevisionTree, name: string | Date | Delta): Delta {
  if (typeof name === 'string') {
    const isDate = DATE_TEXT.test(name) && tree.symbol(name) === undefined;
    return isDate ? latestAt(tree, select(tree), name) : select(tree, name);
  }
  if (typeof (name as Delta | null)?.number === 'string') return select(tree, (name as Delta).number);
  if (typeof (name as Date | null)?.getTime === 'function') return latestAt(tree, select(tree), name as Date);
  throw new TypeError(`the revision must be a string, a Date or one of the file's deltas, not ${String(name)}`);
}

function find(tree: RevisionTree, name: string | Date | Delta, options: FindOptions): Delta {
  const { date, exact = true, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`unknown option ${unknown}; the options are date and exact`);
  tree.isExact = exact;
  try {
    const delta = named(tree, name);
    return date === undefined ? delta : latestAt(tree, delta, date);
  } catch (error) {
    throw error instanceof SelectorError ? new FormatError('no-such-revision', error.message) : error;
  }
}

/**
 * Finds the revision that a name stands for: a number, a tag, the latest on a branch, or the latest at a date. Without
 * a name, it is the latest revision on the default branch.
 *
 * @example
 * ```ts
 * const { delta, parent, lines } = findRevision(file, 'REL_1');
 * ```
 * @throws `FormatError` with code `no-such-revision` if there is none
 */
export function findRevision(file: FileOrBytes, name: string | Date | Delta = '', options: FindOptions = {}): Revision {
  const tree = treeOf(file);
  const delta = find(tree, name, options);
  return describe(tree, delta, isTrunkRevision(delta.number) ? tree.next(delta) : pathTo(tree, delta).at(-2));
}

/**
 * The text of the revision that {@link findRevision} finds, as it was checked in. Keywords are not expanded.
 * For many revisions of one file, {@link everyText} is far faster.
 *
 * @example
 * ```ts
 * const text = textOf(parse(bytes), 'REL_1');
 * ```
 * @throws `FormatError` if there is no such revision, or if it cannot be rebuilt
 */
export function textOf(
  file: FileOrBytes,
  name: string | Date | Delta = '',
  options: FindOptions = {},
): Uint8Array<ArrayBuffer> {
  const tree = treeOf(file);
  return rebuilt(tree, find(tree, name, options)).toBytes();
}
