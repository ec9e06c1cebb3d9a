// The revision of one file at a tag, a branch or a time, as `cvs export` chooses it. A dead revision is returned too.
import { meantStamp, type Delta } from '@commav/format-grammar';
import { lineage } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { unlessCode } from '../../base/error.js';
import { compareStamps, stampDate } from '../../base/stamps.js';
import type { History } from '../../history/history.js';
import { revisionsNamed } from '../../history/symbols.js';
import { defaultRevision, defaultTip, isOffTrunk } from '../latest-revision.js';
import { importedRevision, LIVE_IN_ATTIC } from '../read/cvs-conventions.js';
import type { Source } from '../scope/source.js';
import type { Point } from './resolve.js';

/** In seconds since 1970. */
export function timeOf(history: History, delta: Delta): number {
  const date = stampDate(meantStamp(delta));
  if (date) return date.getTime() / 1000;
  throw history.damage(`revision ${delta.number} has the invalid date ${delta.stamp}`, delta.offset, 1);
}

/** What a plain check-out has given over time, oldest first. Until an imported file is changed, that is the latest import. */
export function mainLine(source: Source, archive: Archive, tip = defaultRevision(archive)): Delta[] {
  const { history } = archive;
  const [root, ...later] = (tip === history.head ? history.chain(tip) : lineage(history, tip)).reverse();
  const imports = history
    .chain(importedRevision(source, history, root!))
    .filter((delta) => !later[0] || delta === later[0] || compareStamps(meantStamp(delta), meantStamp(later[0])) < 0);
  return [root!, ...(imports.includes(later[0]!) ? [] : imports), ...later];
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

/** For a point that needs no commits. */
export function revisionAt(
  point: Exclude<Point, { kind: 'commit' }>,
  source: Source,
  archive: Archive,
): Delta | undefined {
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
