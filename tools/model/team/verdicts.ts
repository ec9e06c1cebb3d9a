// What a save must do with a file. That follows from its true base, except where the classic commands have hidden it.
import fs from 'node:fs';
import type { Copy, Revision } from './team.js';
import { changedPlaces, hasChange, hasChangeAt, linesAt, numberInKeyword, PLACES } from './texts.js';

export interface Verdict {
  /** With `refuse or warn`, the file may be stored, but not in silence. */
  must: 'store' | 'refuse' | 'store or refuse' | 'refuse or warn';
  why: string;
}

const mayRefuse = (why: string): Verdict => ({ must: 'store or refuse', why });
const mayWarn = (why: string): Verdict => ({ must: 'refuse or warn', why });

function keepsHalfOf(text: string, old: string): boolean {
  return 2 * changedPlaces(old, text).length <= changedPlaces('', old).length;
}

/** In some place the file has gone back to what an earlier revision had, as if it had never got the change. */
function takesChangeBack({ text, history }: Copy, recorded: Revision | undefined): boolean {
  const latest = history.latest!.text!;
  return [recorded, ...history.since(recorded)].some(
    (earlier) =>
      earlier?.text !== undefined &&
      changedPlaces(latest, earlier.text).some((place) => hasChangeAt(text!, latest, earlier.text!, place)),
  );
}

/** Whether the file differs from `from` in or next to one of some places of the change to `to`. */
function isEditedNear(text: string, from: string, to: string, places = changedPlaces(from, to)): boolean {
  const edited = changedPlaces(from, text);
  const touched = [...edited, ...changedPlaces(from, to)];
  const untouched = PLACES.filter((place) => linesAt(from, place).length > 0 && !touched.includes(place));
  return places.some((one) => edited.some((other) => untouched.every((place) => place < one === place < other)));
}

/** A deleted line leaves no trace once a neighbour is edited: an old copy in which both were replaced looks the same. */
function hidesDeletion(text: string, from: string, to: string): boolean {
  const deleted = changedPlaces(from, to).filter((place) => linesAt(to, place).length < linesAt(from, place).length);
  return isEditedNear(text, to, from, deleted);
}

/** For a file that a classic command has brought to the latest revision: why nothing shows that any more, if nothing does. */
function whyUnprovable(copy: Copy, recorded: Revision | undefined): string | undefined {
  const [{ history, desk }, text, latest] = [copy, copy.text!, copy.history.latest!];
  if (recorded === latest || numberInKeyword(text) === latest.number) return undefined;
  if (latest.text === undefined) return recorded && 'a new file in the place of an old copy';
  if (takesChangeBack(copy, recorded)) return 'an unrecorded change was taken back';
  if (numberInKeyword(text) && !recorded) return 'no entry, and the keyword names an older revision';
  const isCheckedInHere = history.since(recorded).every(({ madeIn, madeBy }) => madeIn === desk && madeBy === 'ci');
  if (copy.isLockedByUser || (isCheckedInHere && !numberInKeyword(text))) return undefined;
  const earlier = recorded ? [recorded, ...history.since(recorded)] : [history.revisions.at(-2)];
  for (const from of earlier.map((revision) => revision?.text)) {
    const isKept = from === undefined ? keepsHalfOf(text, latest.text) : hasChange(text, from, latest.text);
    if (!isKept) return 'an unrecorded change was overwritten';
    if (from && hidesDeletion(text, from, latest.text)) return 'an edit beside an unrecorded deletion';
  }
  return undefined;
}

/** For a file whose true base is not the latest revision. A warning is enough where a good file could look just like it. */
function verdictOnOldCopy(copy: Copy): Verdict {
  const [{ history, desk, base, recorded }, text, latest] = [copy, copy.text!, copy.history.latest!];
  if (latest.text === undefined) {
    const mayBeNew = latest.madeIn.user === desk.user || !keepsHalfOf(text, history.revisions.at(-2)!.text!);
    return recorded.includes(undefined) && mayBeNew
      ? mayWarn('no entry, so it may be a new file')
      : { must: 'refuse', why: 'removed meanwhile' };
  }
  if (base?.text && hasChange(text, base.text, latest.text)) return mayRefuse('it has the newer changes anyway');
  if (copy.isLockedByUser) return mayWarn('the lock came without a check-out here');
  if (base && !base.text && keepsHalfOf(text, latest.text)) return mayWarn('brought back in two directories');
  if (recorded.includes(undefined) && latest.madeIn.user === desk.user) {
    return mayWarn('no entry, and own revision from another directory');
  }
  const mayBeOverwritten = (from: Revision | undefined): boolean =>
    !numberInKeyword(text) && (!from?.text || isEditedNear(text, from.text, latest.text!));
  const isOwnCheckIn = ({ madeIn, madeBy }: Revision): boolean => madeIn.user === desk.user && madeBy === 'ci';
  if (history.since(base).every(isOwnCheckIn) && [base, ...recorded].some(mayBeOverwritten)) {
    return mayWarn('own ci from another directory');
  }
  if (!desk.hasRecord && mayBeOverwritten(history.revisions.at(-2))) return mayWarn('no record yet');
  return { must: 'refuse', why: 'out of date' };
}

/** For a good file that `co -r` could have left too, with or without an edit. It gets a warning, or is refused for a colleague's sake. */
function verdictOnRollback(copy: Copy): Verdict | undefined {
  const [{ history, desk }, latest, named] = [copy, copy.history.latest!, numberInKeyword(copy.text!)];
  const isReadOnly = !(fs.statSync(copy.path).mode & 0o222);
  const copied = history.revisions.find((each) => copy.hasTextOf(each));
  const undoesColleague = copied && history.since(copied).some(({ madeIn }) => madeIn.user !== desk.user);
  const why = 'a rollback that looks like a check-out';
  if (undoesColleague && isReadOnly) return mayRefuse(why);
  const namesOther = named && named !== (latest.keyword ?? latest.number);
  return undoesColleague || (copied && isReadOnly) || namesOther ? { must: 'store', why } : undefined;
}

/** For a file that is there, and differs from the latest revision. */
export function verdictOnEdit(copy: Copy): Verdict {
  const { base, history, recorded } = copy;
  if (!history.latest) return { must: 'store', why: 'new' };
  if (base !== history.latest) return verdictOnOldCopy(copy);
  const why = recorded.map((each) => whyUnprovable(copy, each)).find(Boolean);
  if (why) return mayRefuse(why);
  const rollback = verdictOnRollback(copy);
  if (rollback) return rollback;
  return {
    must: 'store',
    why: recorded.every((each) => each === base) ? 'up to date' : 'brought up to date by a classic command',
  };
}

/** For a file that is missing and not named, and whose latest revision is no removal. */
export function verdictOnRemoval(copy: Copy): Verdict {
  const { base, history, recorded } = copy;
  if (base === history.latest) {
    return recorded.every((each) => each === base)
      ? { must: 'store', why: 'deleted here' }
      : mayRefuse('deleted after a classic command');
  }
  return { must: 'refuse', why: 'never had the latest revision' };
}
