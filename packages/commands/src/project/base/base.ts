// Which revision a working file stands on. `status`, `changes`, `save` and `restore` ask here.
import { EditableText } from '@commav/delta-engine';
import { encodeText, keywordModeOf, type Delta, type RcsFile } from '@commav/format-grammar';
import { KeywordError, readKeywords } from '@commav/keywords';
import { lockedBy } from '@commav/locking';
import { everyText } from '../../history/rebuild.js';
import { select } from '../../history/select.js';
import type { Archive } from '../../archive/archive.js';
import { matchesRevision } from '../../archive/expansion.js';
import { holdsNul, includesBytes } from '../../base/bytes.js';
import { unlessCode } from '../../base/error.js';
import { applyBranchPath } from '../../history/branch-path.js';
import { defaultRevision } from '../read/cvs-conventions.js';
import { liveVersion, type Version } from '../content/contents.js';
import type { Source } from '../scope/source.js';

/** The number that a working file's keywords give, if they were expanded for this history. Those in a binary file may be any file's. */
export function numberInKeywords(file: RcsFile, head: Delta | undefined, working: Uint8Array): string | undefined {
  if (!keywordModeOf(file, head).startsWith('kv') || holdsNul(working)) return undefined;
  try {
    return readKeywords(working).revision;
  } catch (error) {
    if (error instanceof KeywordError) return undefined;
    throw error;
  }
}

/** The revision of that number, if the history has it. */
export function revisionInKeywords({ history, file }: Archive, working: Uint8Array): Delta | undefined {
  const number = numberInKeywords(file, history.head, working);
  return number === undefined ? undefined : history.get(number);
}

export function ownLockedRevisions({ history, file, context }: Archive): Delta[] {
  return file.locks.length === 0 ? [] : lockedBy(file, context.login).flatMap((number) => history.get(number) ?? []);
}

/** The latest revision on the first branch of the search path that the file has, or else on its own default branch. */
export function defaultTip(archive: Archive): Delta {
  const { history, context } = archive;
  if (context.options.branchPath) applyBranchPath(history, context.options.branchPath);
  return history.branchOverride === undefined ? defaultRevision(archive) : select(history);
}

/** After {@link defaultTip}, whether the search path has chosen a branch. An `Attic` only keeps a file off the trunk. */
export function isOnSearchPath({ history }: Archive): boolean {
  return history.branchOverride?.includes('.') ?? false;
}

/** The likeliest of some revisions for a text: one that has it, and before others the one that its keywords name. */
export function likeliest(archive: Archive, revisions: Delta[], working: Uint8Array | undefined): Delta | undefined {
  if (revisions.length < 2 || !working) return revisions[0];
  const named = revisionInKeywords(archive, working);
  const sorted = revisions.toSorted((a, b) => Number(b === named) - Number(a === named));
  return sorted.find((delta) => matchesRevision(archive, delta, working, {})) ?? sorted[0];
}

/** The revision that the user has locked, or else {@link defaultTip}. Undefined if there are no revisions. */
export function baseOf(archive: Archive, working?: Uint8Array): Delta | undefined {
  return likeliest(archive, ownLockedRevisions(archive), working) ?? (archive.history.head && defaultTip(archive));
}

/** {@link baseOf}, unless the file is removed there. A file in an `Attic` counts as removed unless it has a working file. */
export function baseVersion(source: Source, archive: Archive, working: Uint8Array | undefined): Version | undefined {
  const [base, { length }] = [baseOf(archive, working), ownLockedRevisions(archive)];
  if (length > 1) {
    archive.context.warn(`of your ${length} locks, that on ${base!.number} is used`, source.pair.rcs, 'working-file');
  }
  return source.place === 'plain' || working || isOnSearchPath(archive)
    ? liveVersion(source, archive, base)
    : undefined;
}

function searchRevisions(archive: Archive, working: Uint8Array): Delta | undefined {
  const named = revisionInKeywords(archive, working);
  if (named && matchesRevision(archive, named, working, {})) return named;
  const lineCount = EditableText.from(working).lineCount;
  // Only `$Log$` adds lines, so most revisions are ruled out without being put together.
  const hasLog = includesBytes(working, encodeText('$Log'));
  for (const [delta, text] of everyText(archive.history)) {
    if (hasLog ? text.lineCount > lineCount : text.lineCount !== lineCount) continue;
    if (matchesRevision(archive, delta, working, {}, text.toBytes())) return delta;
  }
  return undefined;
}

/** Some revision that has this text, so that nothing would be lost with it. One that lies beyond damage, or has an invalid keyword mode, does not count. */
export function revisionHolding(archive: Archive, working: Uint8Array): Delta | undefined {
  return unlessCode(['damaged', 'bad-request'], () => searchRevisions(archive, working));
}
