import type { Delta } from '@commav/format-grammar';
import {
  lookUp,
  pathTo,
  realNumber,
  revisionsOn,
  RevisionText,
  storedForm,
  toNumber,
} from '@commav/format-grammar/revisions/internal';
import { lockerOf } from '@commav/locking';
import {
  areComparable,
  compareNumbers,
  isBranch,
  isTrunkRevision,
  rangeTest,
  withoutLastField,
  type RevisionRange,
} from '@commav/revnum';
import type { History } from './history.js';

function between(history: History, from: string, to: string): Delta[] {
  const number = from || to;
  const line = isTrunkRevision(number) ? history.chain(history.head) : revisionsOn(history, withoutLastField(number));
  const isInRange = rangeTest(from, to);
  return line.filter((delta) => isInRange(delta.number));
}

/** In the order of their links. */
export function revisionsInRange(history: History, { from, to }: RevisionRange): Delta[] {
  if (from === '' && !to) throw history.error('bad-revision', 'invalid revision range: it has no ends');
  const first = realNumber(history, toNumber(history, from || to!));
  const found = lookUp(history, first);
  if (to === undefined) {
    if (isBranch(first) || found.number === first) return [found];
    throw history.error('no-such-revision', `Revision ${first} doesn't exist.`);
  }
  if (isBranch(first)) throw history.error('bad-revision', `invalid branch range ${first} after -o`);
  if (from === '') return between(history, '', first);
  if (to === '') return between(history, first, '');

  const second = toNumber(history, to);
  lookUp(history, second);
  if (!areComparable(first, second)) throw history.error('bad-revision', `invalid revision range ${from}-${to}`);
  const range = between(history, first, second);
  if (range.length === 0) throw history.error('no-such-revision', `Revisions ${from}-${to} don't exist.`);
  return range;
}

export function requireRemovable(history: History, { number, branches }: Delta): void {
  if (branches.length > 0) throw history.error('has-dependents', `can't remove branch point ${number}`);
  if (lockerOf(history.file, number)) throw history.error('has-dependents', `can't remove locked revision ${number}`);
}

/** Cuts a stretch of linked revisions out, and gives the one after it a script from the one before. */
export function removeRevisions(history: History, deltas: Delta[]): void {
  const first = deltas[0]!;
  const before = pathTo(history, first).at(-2);
  const after = history.next(deltas.at(-1)!);
  if (after) {
    after.text = storedForm(history, before && RevisionText.of(history, before), RevisionText.of(history, after));
  }
  if (!before) history.file.head = after?.number;
  else if (before.next === first.number) before.next = after?.number;
  else {
    before.branches = before.branches.flatMap((number) =>
      compareNumbers(number, first.number) ? number : (after?.number ?? []),
    );
  }
  history.remove(deltas);
}
