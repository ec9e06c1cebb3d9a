// The revision of one file at a tag, a branch or a time, as `cvs export` chooses it. A dead revision is returned too.
import { meantStamp, type Delta } from '@commav/format-grammar';
import { isBranch, isNumber, withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { stampDate } from '../../base/stamps.js';
import type { History } from '../../history/history.js';
import { revisionsOn } from '../../history/lookup.js';
import { lineage } from '../../history/order.js';
import { realNumber } from '../../history/select.js';
import { defaultRevision, importedRevision } from '../read/cvs-conventions.js';
import type { Source } from '../scope/sources.js';

/** In seconds since 1970. */
export function timeOf(history: History, delta: Delta): number {
  const date = stampDate(meantStamp(delta));
  if (date) return date.getTime() / 1000;
  throw history.damage(`revision ${delta.number} has the invalid date ${delta.stamp}`, delta.offset, 1);
}

/** The revisions that a symbol's number has stood for, oldest first: one for a tag, and for a branch its start and all on it. */
export function revisionsNamed(history: History, stored: string): Delta[] {
  if (!isNumber(stored)) return [];
  const number = realNumber(history, stored);
  const start = history.get(isBranch(number) ? withoutLastField(number) : number);
  return [...(start ? [start] : []), ...(isBranch(number) ? revisionsOn(history, number) : [])];
}

export function latestBy(history: History, oldestFirst: Delta[], time: number): Delta | undefined {
  return oldestFirst.findLast((delta) => timeOf(history, delta) <= time);
}

/** What a plain check-out gave at some time. Until an imported file is changed, that is the latest import. */
export function trunkRevisionAt(source: Source, archive: Archive, time: number): Delta | undefined {
  const { history } = archive;
  const current = defaultRevision(archive);
  const line = (current === history.head ? history.chain(current) : lineage(history, current)).reverse();
  const found = latestBy(history, line, time);
  const imported = found && found === line[0] ? importedRevision(source, history, found) : undefined;
  return (imported && latestBy(history, history.chain(imported), time)) ?? found;
}
