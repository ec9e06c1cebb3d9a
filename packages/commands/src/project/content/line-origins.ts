// Which revision brought in each line of a file of a project. `rcs blame` and the page both ask this.
import { diffLines } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { lineage } from '@commav/format-grammar/revisions/internal';
import { isTrunkRevision } from '@commav/revnum';
import { annotate, type Annotation } from '../../history/annotate.js';
import { mainLine } from '../read/cvs-conventions.js';
import type { Version } from './contents.js';

/**
 * RCS stores the first local change of an imported file as a change to the first import, although it was made to the latest one.
 * If those two imports differ, this returns the latest import, and the revisions of the trunk up to that first local change.
 */
function importBeforeLocalChange({ source, archive }: Version): { vendor: Delta; earlyTrunk: Delta[] } | undefined {
  const line = mainLine(source, archive, archive.history.head!);
  const imports = line.filter(({ number }) => !isTrunkRevision(number));
  const local = line.findIndex(({ state }, index) => index > imports.length && state !== 'dead');
  if (imports.length < 2 || local < 0) return undefined;
  return { vendor: imports.at(-1)!, earlyTrunk: [line[0]!, ...line.slice(imports.length + 1, local + 1)] };
}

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
  const { vendor, earlyTrunk } = importBeforeLocalChange(version) ?? {};
  const local = earlyTrunk?.at(-1);
  if (!vendor || !local || !lineage(history, version.delta).includes(local)) return annotation;

  const [imported, changed] = [annotate(history, vendor), annotate(history, local)];
  const matchById = new Map(matchLines(imported, changed).map((match, line) => [changed.lineIds[line]!, match]));
  const { origins, lineIds } = annotation;
  for (const [line, origin] of origins.entries()) {
    if (!earlyTrunk!.includes(origin)) continue;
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
