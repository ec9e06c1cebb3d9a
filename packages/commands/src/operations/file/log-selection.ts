import { meantStamp, type Delta, type Lock } from '@commav/format-grammar';
import {
  defaultBranch,
  lineage,
  logOrder,
  realNumber,
  requireIfExact,
  revisionsOn,
  select,
  toNumber,
} from '@commav/format-grammar/revisions/internal';
import { areComparable, isBranch, parseRanges, rangeTest, type RevisionRange } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import type { History } from '../../history/history.js';
import { compareStamps, toStamp } from '../../base/stamps.js';

/** A span of time, open at an omitted end; or the latest revision at a moment. */
export type DateCondition =
  { after?: Date | undefined; before?: Date | undefined; inclusive?: boolean | undefined } | { latestAt: Date };

/** Which revisions to list: those in `ranges` or on the default branch, if either is given, that meet all the rest. */
export interface LogSelection {
  /** Lists of ranges, each as `rlog -r` takes it. An empty one is the latest on the default branch. */
  ranges?: string[] | undefined;
  /** The revisions of the default branch. */
  defaultBranch?: boolean | undefined;
  /** Checked in at any of these times. */
  dates?: DateCondition[] | undefined;
  /** Checked in by any of these. */
  authors?: string[] | undefined;
  /** In any of these states. */
  states?: string[] | undefined;
  /** Locked by any of these, or by anyone if the list is empty. */
  lockers?: string[] | undefined;
}

type Test = (revision: string) => boolean;

/** The revisions from an ancestor to its descendant, whichever is named first. */
function descentTest(history: History, from: string, to: string): Test | undefined {
  const [left, right] = [from, to].map((number) =>
    isBranch(number) && number.includes('.') ? revisionsOn(history, number).at(-1) : history.get(number),
  );
  if (!left || !right) return undefined;
  for (const [ancestor, descendant] of [
    [left, right],
    [right, left],
  ] as const) {
    const line = lineage(history, descendant);
    const numbers = new Set(line.slice(0, line.indexOf(ancestor) + 1).map((delta) => delta.number));
    if (numbers.size > 0) return (revision) => numbers.has(revision);
  }
  return undefined;
}

function testFor(history: History, range: RevisionRange): Test {
  const [from = '', to] = [range.from, range.to].map(
    (end) => end && realNumber(history, requireIfExact(history, toNumber(history, end))),
  );
  if (to === undefined) {
    const number = from || select(history).number;
    return rangeTest(number, number);
  }
  const test =
    from === '' || to === '' || areComparable(from, to) ? rangeTest(from, to) : descentTest(history, from, to);
  if (test) return test;
  throw history.error('bad-revision', `invalid branch or revision pair ${range.from} : ${range.to}`);
}

function byDate({ context, files }: Archive, deltas: Delta[], conditions: DateCondition[]): Delta[] {
  if (deltas.some((delta) => meantStamp(delta) !== delta.stamp)) {
    context.warn(
      'years from 2000 on are stored wrongly, and are selected as stored; "rcs fsck --fix" mends them',
      files.rcsFile,
    );
  }
  const tests = conditions.map((condition): ((stamp: string) => boolean) => {
    if ('latestAt' in condition) {
      const limit = toStamp(condition.latestAt, context);
      const stamps = deltas.map((delta) => delta.stamp).filter((stamp) => compareStamps(stamp, limit) <= 0);
      const latest = stamps.reduce((best, stamp) => (compareStamps(stamp, best) > 0 ? stamp : best), '');
      return (stamp) => compareStamps(stamp, latest) === 0;
    }
    const [after, before] = [condition.after, condition.before].map((date) => date && toStamp(date, context));
    const margin = condition.inclusive ? 1 : 0;
    return (stamp) =>
      (!after || compareStamps(after, stamp) < margin) && (!before || compareStamps(stamp, before) < margin);
  });
  return deltas.filter((delta) => tests.some((test) => test(delta.stamp)));
}

export function selectedLocks({ file }: Archive, { lockers }: LogSelection): Lock[] {
  return lockers?.length ? file.locks.filter((lock) => lockers.includes(lock.login)) : file.locks;
}

function selectsAll({ authors, states, lockers, dates, ranges, defaultBranch }: LogSelection): boolean {
  return !(authors || states || lockers || dates || ranges || defaultBranch);
}

/** The selected revisions, in `rlog`'s order. */
export function selectForLog(archive: Archive, selection: LogSelection): Delta[] {
  const { history } = archive;
  if (!history.head) return [];
  const { authors, states, lockers, dates } = selection;
  if (selectsAll(selection)) return logOrder(history);
  const tests = (selection.ranges ?? [])
    .flatMap((list) => parseRanges(archive.selector(list)).ranges)
    .map((range) => testFor(history, range));
  if (selection.defaultBranch) tests.push(rangeTest(defaultBranch(history), defaultBranch(history)));
  const locked = new Set(selectedLocks(archive, selection).map((lock) => lock.revision));
  const deltas = logOrder(history).filter(
    ({ number, author, state }) =>
      (tests.length === 0 || tests.some((test) => test(number))) &&
      (!authors || authors.includes(author)) &&
      (!states || states.includes(state)) &&
      (!lockers || locked.has(number)),
  );
  return dates?.length ? byDate(archive, deltas, dates) : deltas;
}
