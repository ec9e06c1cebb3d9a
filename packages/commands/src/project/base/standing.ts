// How a working file compares with its base, and whether storing it would undo a newer revision. docs/project-rules.md states the rule.
import { countScriptLines, makeScript } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { hasKeywords } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import { matchesRevision, modeOf } from '../../archive/expansion.js';
import { searchable } from '../../base/bytes.js';
import { forShell } from '../../base/quoting.js';
import { WRITE_BITS, type FileStatus } from '../../files/file-system.js';
import { directoryOf } from '../../files/paths.js';
import { statusOf, type FileContent } from '../../files/read-file.js';
import { lineage } from '../../history/order.js';
import { revisionText } from '../../history/rebuild.js';
import { isSaveId } from '../save-id.js';
import { baseOf, ownLockedRevisions, revisionHolding, revisionInKeywords } from './base.js';
import { isMarked } from './restore-mark.js';
import { isStoredAfter, SECOND } from './stored-time.js';

/** So many revisions are compared with a stale file, to find the one that it began from. */
const MOST_ORIGINS = 20;

/** Why a working file is thought not to come from its base. */
export interface Staleness {
  evidence: 'time' | 'keywords' | 'read-only' | 'lost-keywords';
  base: Delta;
  /** The revision that it came from. For an edit without keywords, that is only the likeliest, if there is any. */
  origin: Delta | undefined;
}

export interface Standing {
  /** `current` is the text of the base, and `outdated` a stale copy of another revision. Any other text, and any that follows a removal, is `edited`. */
  content: 'current' | 'outdated' | 'edited';
  /** Also for a stale file that has been edited. */
  stale?: Staleness | undefined;
}

/** A save leaves the keywords in a working file as they are, so after one they go on naming what they named before. */
export function isKeptBySave(archive: Archive, base: Delta, named: Delta): boolean {
  return isSaveId(base.commitId) && revisionInKeywords(archive, revisionText(archive.history, base)) === named;
}

/** Whether keywords that name another revision show that the file lacks something that `latest` has. */
function isLeftBehind(archive: Archive, named: Delta, latest: Delta): boolean {
  if (isKeptBySave(archive, latest, named)) return false;
  return !matchesRevision(archive, latest, revisionText(archive.history, named), {});
}

/** Of the revisions that were there when a file was last modified, the one that it differs least from. */
function likeliestOrigin(archive: Archive, earlier: Delta[], { bytes, status }: FileContent): Delta | undefined {
  const possible = earlier.filter((delta) => !isStoredAfter(archive, delta, status.modified)).slice(0, MOST_ORIGINS);
  const distances = possible.map((delta) => {
    const script = makeScript(revisionText(archive.history, delta), bytes);
    const { added, deleted } = countScriptLines(script);
    return added + deleted;
  });
  // Merging from too old a revision repeats a change at worst, and merging from too new a one drops it.
  return possible[distances.lastIndexOf(Math.min(...distances))];
}

/**
 * A check-out always makes a new file, so one that has been modified since it was made has been edited. But if it has the
 * text that was the latest then, it may only have been touched, unless it is this user's own save that it goes back on.
 */
function isEditedBack(archive: Archive, { created, modified }: FileStatus, line: Delta[], copied: Delta): boolean {
  const base = line[0]!;
  if (created === undefined) return false;
  if (modified < created + SECOND && !isStoredAfter(archive, base, created, 'certain')) return false;
  const latestAtBirth = line.find((delta) => !isStoredAfter(archive, delta, created)) ?? line.at(-1);
  return copied !== latestAtBirth || (isSaveId(base.commitId) && base.author === archive.context.login);
}

/** A check-out with `-kv` or another delimiter is read-only, since storing it would put the values in the keywords' place. */
function hasLostKeywords(archive: Archive, { bytes, status }: FileContent, latest: Delta): boolean {
  if (status.mode & WRITE_BITS || !modeOf(archive, latest).startsWith('k')) return false;
  return !hasKeywords(searchable(bytes)) && hasKeywords(searchable(revisionText(archive.history, latest)));
}

function findStaleness(archive: Archive, working: FileContent, base: Delta): Standing | undefined {
  const { bytes, status } = working;
  const [, ...earlier] = lineage(archive.history, base);
  const latest = base.state === 'dead' ? (earlier[0] ?? base) : base;
  const hasLatestText = latest !== base && matchesRevision(archive, latest, bytes, {});
  function predates(bound?: 'certain'): boolean {
    const isBefore = (delta: Delta, time: bigint): boolean =>
      delta !== (earlier.at(-1) ?? base) && isStoredAfter(archive, delta, time, bound);
    // A removed file is often brought back with `mv`, which keeps the time of its last modification.
    if (latest !== base && isBefore(base, status.changed ?? status.modified)) return true;
    return !hasLatestText && isBefore(latest, status.modified);
  }
  const isOlder = predates();
  const named = revisionInKeywords(archive, bytes);
  if (named === base || isMarked(archive, status.modified, isOlder)) return undefined;

  const namesOther = named !== undefined && isLeftBehind(archive, named, latest);
  // Only with strict locking does a check-out give a read-only file.
  const isCheckedOut = archive.file.strict && !(status.mode & WRITE_BITS) && named !== latest;
  const lacksKeywords = latest === base && hasLostKeywords(archive, working, base);
  const mayBeOld = isOlder || namesOther || isCheckedOut;
  if (!mayBeOld && !lacksKeywords) return undefined;

  const copied = hasLatestText ? latest : revisionHolding(archive, bytes);
  if (!copied) {
    if (namesOther) return { content: 'edited', stale: { evidence: 'keywords', base, origin: named } };
    if (lacksKeywords) return { content: 'edited', stale: { evidence: 'lost-keywords', base, origin: undefined } };
    if (!predates('certain')) return undefined;
    return { content: 'edited', stale: { evidence: 'time', base, origin: likeliestOrigin(archive, earlier, working) } };
  }
  // With a lock, `co -p -rOLD f >f` is the usual way to go back.
  const isWanted = copied === latest || (ownLockedRevisions(archive).length > 0 && !isCheckedOut);
  if (!mayBeOld || (isWanted && !isOlder)) return undefined;
  const evidence = isOlder ? 'time' : namesOther ? 'keywords' : 'read-only';
  if (evidence === 'read-only' && isEditedBack(archive, status, [base, ...earlier], copied)) return undefined;
  return { content: 'outdated', stale: { evidence, base, origin: copied } };
}

export function standingOf(archive: Archive, working: FileContent): Standing {
  const base = baseOf(archive, working.bytes);
  if (base && base.state !== 'dead' && matchesRevision(archive, base, working.bytes, {})) return { content: 'current' };
  return (base && findStaleness(archive, working, base)) ?? { content: 'edited' };
}

/** Removing a file modifies its directory. If that has not happened since the base was stored, it was never removed from here. */
export function isAbsenceStale(archive: Archive, base: Delta): boolean {
  const [{ fs }, file] = [archive.context, archive.files.workingFile];
  // A saved link may still be there when what it leads to has been removed.
  if (fs.hasImplicitFolders || statusOf(fs, file, { followLinks: false })) return false;
  const changed = statusOf(fs, directoryOf(file))?.changed;
  return changed !== undefined && isStoredAfter(archive, base, changed, 'certain');
}

/** What is wrong with a stale file and what to do about it, as `status` and `save` both say it. */
export function explainStaleness({ content }: Standing, { evidence, base, origin }: Staleness, file: string): string {
  const operand = forShell(file);
  const force = `"rcs save --force ${operand}" stores it as it is`;
  if (base.state === 'dead') {
    return `is out of date: it was removed in revision ${base.number}; "rcs restore --delete ${operand}" removes it here too, and ${force}`;
  }
  if (evidence === 'lost-keywords') {
    return `is read-only and has lost the keywords of revision ${base.number}, as after "co -kv"; "rcs restore ${operand}" brings them back, and ${force}`;
  }
  if (content === 'outdated') {
    const copy = `${evidence === 'read-only' ? 'a read-only' : 'a'} copy of an older revision, ${origin!.number}`;
    return `is out of date: it is ${copy}; "rcs restore ${operand}" brings it up to ${base.number}, and ${force}`;
  }
  const cause =
    evidence === 'keywords'
      ? `its keywords say that it began from revision ${origin!.number}, and not from ${base.number}`
      : `it is older than revision ${base.number}, and so may undo that`;
  const condition = evidence === 'keywords' ? '' : `if it began from ${origin?.number}, which it is most like, `;
  const cure = origin
    ? `${condition}"rcsmerge -r${origin.number} -r${base.number} ${operand}" merges what it lacks`
    : `"rcs changes ${operand}" shows what it would change`;
  return `is out of date: ${cause}; ${cure}, and ${force}`;
}
