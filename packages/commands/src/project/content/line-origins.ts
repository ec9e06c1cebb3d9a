// Which revision brought in each line of a file of a project. `rcs blame` and the page both ask this.
import { diffLines } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { lineage } from '@commav/format-grammar/revisions/internal';
import { annotate, type Annotation } from '../../history/annotate.js';
import { importBeforeLocalChange } from '../read/cvs-conventions.js';
import type { Version } from './contents.js';

/** For each line of a later text, its index in an earlier text, or -1 if the line is new. */
function matchLines(earlier: Annotation, later: Annotation): number[] {
  const matches: number[] = [];
  let shift = 0;
  for (const { oldEnd, newStart, newEnd } of diffLines(earlier.text, later.text)) {
    while (matches.length < newEnd) matches.push(matches.length < newStart ? matches.length + shift : -1);
    shift = oldEnd - newEnd;
  }
  while (matches.length < later.origins.length) matches.push(matches.length + shift);
  return matches;
}

/** Annotates a revision along the commits of the project, so that a vendor's lines are credited to their import. */
export function lineOrigins(version: Version): Annotation {
  const { history } = version.archive;
  const annotation = annotate(history, version.delta);
  const { vendor, trunk = [] } = importBeforeLocalChange(version.source, version.archive) ?? {};
  const local = trunk.slice(1).find(({ state }) => state !== 'dead');
  if (!vendor || !local || !lineage(history, version.delta).includes(local)) return annotation;

  const earlyTrunk = trunk.slice(0, trunk.indexOf(local) + 1);
  const [imported, changed] = [annotate(history, vendor), annotate(history, local)];
  const matchById = new Map(matchLines(imported, changed).map((match, line) => [changed.lineIds[line]!, match]));
  const { origins, lineIds } = annotation;
  for (const [line, origin] of origins.entries()) {
    if (!earlyTrunk.includes(origin)) continue;
    const match = matchById.get(lineIds[line]!) ?? -1;
    origins[line] = match < 0 ? local : imported.origins[match]!;
    if (match >= 0) lineIds[line] = imported.lineIds[match]!;
  }
  return annotation;
}

/** The revision that brought in a line, and the line's index in that revision. Undefined if the text has no such line. */
export function placeOfOrigin(version: Version, line: number): { origin: Delta; line: number } | undefined {
  const { origins, lineIds } = lineOrigins(version);
  const origin = origins[line];
  if (!origin) return undefined;
  const first = lineOrigins({ ...version, delta: origin });
  return {
    origin,
    line: first.lineIds.findIndex((id, index) => id === lineIds[line] && first.origins[index] === origin),
  };
}
