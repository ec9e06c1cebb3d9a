// The date of a save, which must keep the commit after the last one even if the clock does not.
import { meantStamp, type Delta } from '@commav/format-grammar';
import type { Context } from '../../../archive/context.js';
import { fromStamp, showStamp, stampDate, toStamp } from '../../../base/stamps.js';
import { isSaveId, orderOfSave } from '../../../project/save-id.js';
import type { LastSave } from '../../../working-copy/record/format.js';

/** A date this many milliseconds ahead may just come from another machine's clock. */
const LEEWAY = 60_000;

/** Undefined for a revision that no save has made. */
export function saveOf(delta: Delta | undefined, context: Context): LastSave | undefined {
  if (!delta || !isSaveId(delta.commitId) || !stampDate(meantStamp(delta))) return undefined;
  return { id: orderOfSave(delta.commitId), time: fromStamp(meantStamp(delta), context).getTime() / 1000 };
}

export function notBefore(earliestTime: number, date: Date): Date {
  return earliestTime * 1000 > date.getTime() ? new Date(earliestTime * 1000) : date;
}

/** An earlier date that the user has given replaces the last one only if that lies in the future, and so was a mistake. */
export function timeToRecord(date: Date, earliestTime: number, { now }: Context): number {
  const time = Math.floor(date.getTime() / 1000);
  return earliestTime * 1000 > now.getTime() ? time : Math.max(time, earliestTime);
}

/** A date that the user has given is kept. Either way, one that lies before the last save gets a warning. */
export function chooseDate(given: Date | undefined, earliestTime: number, context: Context): Date {
  const wanted = given ?? context.now;
  if (given && given.getTime() > context.now.getTime() + LEEWAY) {
    const message = `the date ${showStamp(toStamp(given, context), context)} is in the future, so the saves until then get it too`;
    context.alert(message, undefined, 'clock');
  }
  const date = notBefore(earliestTime, wanted);
  if (date === wanted) return wanted;
  const [own, previous] = [wanted, date].map((each) => showStamp(toStamp(each, context), context));
  const message = given
    ? `the date ${own} is before the last save, of ${previous}, so this commit is listed before that one`
    : `the clock says ${own}, which is before the last save, so this save gets the date of that one, ${previous}; check the clock`;
  context.alert(message, undefined, 'clock');
  return given ?? date;
}
