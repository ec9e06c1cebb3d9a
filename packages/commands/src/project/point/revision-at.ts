// What a history tells the evaluator: the revisions that a tag, a branch or a number has stood for.
import { meantStamp, type Delta } from '@commav/format-grammar';
import { chosenRevision } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { unlessCode } from '../../base/error.js';
import { stampDate } from '../../base/stamps.js';
import type { History } from '../../history/history.js';
import { revisionsNamed } from '../../history/symbols.js';
import { defaultRevision, defaultTip, isOffTrunk } from '../latest-revision.js';
import { LIVE_IN_ATTIC, mainLine } from '../read/cvs-conventions.js';
import type { Source } from '../scope/source.js';
import type { FileFacts } from './evaluator.js';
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

function lineOf(point: PointInFile, source: Source, archive: Archive): Delta[] {
  const { history, context } = archive;
  if (!history.head) return [];
  if (point.kind === 'revision') return [revisionNamed(point.selector, archive)];
  if (point.kind === 'main') {
    const tip = point.line === 'HEAD' ? defaultTip(archive) : defaultRevision(archive);
    if (!tip) return [];
    if (point.until !== undefined) return mainLine(source, archive, tip);
    if (source.place === 'plain' || (point.line === 'HEAD' && isOffTrunk(archive))) return [tip];
    // Outside a CVS repository, that is more likely an accident than a removal.
    if (tip.state !== 'dead' && !source.cvsRoot) context.warn(LIVE_IN_ATTIC, history.name, 'attic');
    return [];
  }
  const number = history.symbol(point.name);
  if (number === undefined) return [];
  const revisions = revisionsNamed(history, number);
  if (revisions.length === 0) {
    const message = `symbol ${point.name} names ${number}, which does not exist; the file is left out of it`;
    context.alert(message, history.name, 'bad-symbol');
  }
  return revisions;
}

export function factsOf(source: Source, archive: Archive): FileFacts<Delta> {
  const { history } = archive;
  return {
    rcsFile: source.pair.rcs,
    lineOf: (point) => lineOf(point, source, archive),
    timeOf(delta) {
      archive.requireTrustedNodes();
      return timeOf(history, delta);
    },
    withNumber: (number) => chosenRevision(history, number),
  };
}

/** The revision that a name such as `1.2~1` or `first` stands for. */
export function revisionNamed(selector: string, archive: Archive): Delta {
  archive.history.isExact = true;
  return archive.select(selector);
}
