// The revision of one file at a tag, a branch or a time, as `cvs export` chooses it. A dead revision is returned too.
import { meantStamp, type Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { unlessCode } from '../../base/error.js';
import { stampDate } from '../../base/stamps.js';
import type { History } from '../../history/history.js';
import { revisionsNamed } from '../../history/symbols.js';
import { defaultRevision, defaultTip, isOffTrunk } from '../latest-revision.js';
import { LIVE_IN_ATTIC, mainLine } from '../read/cvs-conventions.js';
import type { Source } from '../scope/source.js';
import { liveVersion, type Version } from '../content/contents.js';
import type { PointInFile } from './resolve.js';

/** In seconds since 1970. */
export function timeOf(history: History, delta: Delta): number {
  const date = stampDate(meantStamp(delta));
  if (date) return date.getTime() / 1000;
  throw history.damage(`revision ${delta.number} has the invalid date ${delta.stamp}`, delta.offset, 1);
}

/** The {@link mainLine} of a file for which the search path chooses a branch or a revision. */
export function lineOnSearchPath(source: Source, archive: Archive): Delta[] | undefined {
  // A named file that lacks a required branch is reported when its revision is chosen.
  const tip = unlessCode(['no-such-revision', 'bad-revision', 'damaged'], () => defaultTip(archive));
  return tip && isOffTrunk(archive) ? mainLine(source, archive, tip) : undefined;
}

export function latestBy(archive: Archive, oldestFirst: Delta[], time: number): Delta | undefined {
  archive.requireTrustedNodes();
  return oldestFirst.findLast((delta) => timeOf(archive.history, delta) <= time);
}

export function revisionAt(point: PointInFile, source: Source, archive: Archive): Delta | undefined {
  const { history, context } = archive;
  if (point.kind === 'revision') {
    history.isExact = true;
    return archive.select(point.selector);
  }
  if (point.kind === 'main') {
    const tip = point.line === 'HEAD' ? defaultTip(archive) : defaultRevision(archive);
    if (!tip) return undefined;
    if (point.until !== undefined) return latestBy(archive, mainLine(source, archive, tip), point.until);
    if (source.place === 'plain' || (point.line === 'HEAD' && isOffTrunk(archive))) return tip;
    // Outside a CVS repository, that is more likely an accident than a removal.
    if (tip.state !== 'dead' && !source.cvsRoot) context.warn(LIVE_IN_ATTIC, history.name, 'attic');
    return undefined;
  }
  const number = history.symbol(point.name);
  if (number === undefined) return undefined;
  const revisions = revisionsNamed(history, number);
  if (revisions.length === 0) {
    const message = `symbol ${point.name} names ${number}, which does not exist; the file is left out of it`;
    context.alert(message, history.name, 'bad-symbol');
  }
  return point.until === undefined ? revisions.at(-1) : latestBy(archive, revisions, point.until);
}

/** Undefined if the project does not hold the file there. */
export function versionAt(point: PointInFile, source: Source, archive: Archive): Version | undefined {
  return liveVersion(source, archive, archive.history.head && revisionAt(point, source, archive));
}
