// How a working file compares with its base, and whether storing it would undo a newer revision. The guide states the rule.
import type { Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { matchesRevision } from '../../archive/expansion.js';
import { forShell } from '../../base/quoting.js';
import { WRITE_BITS } from '../../files/file-system.js';
import type { FileContent } from '../../files/read-file.js';
import { lineage } from '../../history/order.js';
import { revisionText } from '../../history/rebuild.js';
import { isSaveId } from '../save-id.js';
import { baseOf, ownLockedRevisions, revisionHolding, revisionInKeywords } from './base.js';
import { isMarked } from './restore-mark.js';
import { isStoredAfter } from './stored-time.js';

/** Why a working file is thought not to come from its base. */
export interface Staleness {
  evidence: 'time' | 'keywords' | 'read-only';
  base: Delta;
  /** The revision that it came from. Going by its time, that is the newest that it can have come from, if any. */
  origin: Delta | undefined;
}

export interface Standing {
  /** `current` is the text of the base, and `outdated` a stale copy of another revision. Any other text is `edited`. */
  content: 'current' | 'outdated' | 'edited';
  /** Also for a stale file that has been edited. */
  stale?: Staleness | undefined;
}

/** A save leaves the keywords in a working file as they are, so after one they go on naming what they named before. */
function isKeptBySave(archive: Archive, base: Delta, named: Delta): boolean {
  return isSaveId(base.commitId) && revisionInKeywords(archive, revisionText(archive.history, base)) === named;
}

/** Whether keywords that name another revision show that the file lacks something that `latest` has. */
function isLeftBehind(archive: Archive, named: Delta, latest: Delta): boolean {
  if (isKeptBySave(archive, latest, named)) return false;
  return !matchesRevision(archive, latest, revisionText(archive.history, named), {});
}

function findStaleness(archive: Archive, working: FileContent, base: Delta): Standing | undefined {
  const { bytes, status } = working;
  const [, ...earlier] = lineage(archive.history, base);
  const isRemoved = base.state === 'dead';
  // A removed file is often brought back with `mv`, which keeps the time of its last modification.
  const touched = isRemoved ? (status.changed ?? status.modified) : status.modified;
  const isOlder = earlier.length > 0 && isStoredAfter(archive, base, touched);
  const named = revisionInKeywords(archive, bytes);
  if (named === base || isMarked(archive, status.modified, isOlder)) return undefined;

  const latest = isRemoved ? (earlier[0] ?? base) : base;
  const namesOther = named !== undefined && isLeftBehind(archive, named, latest);
  // Only with strict locking does a check-out give a read-only file.
  const isCheckedOut = archive.file.strict && !(status.mode & WRITE_BITS) && named !== latest;
  if (!isOlder && !namesOther && !isCheckedOut) return undefined;

  const copied = matchesRevision(archive, latest, bytes, {}) ? latest : revisionHolding(archive, bytes);
  if (!copied) {
    if (namesOther) return { content: 'edited', stale: { evidence: 'keywords', base, origin: named } };
    const origin = earlier.find((delta) => !isStoredAfter(archive, delta, touched));
    return isOlder ? { content: 'edited', stale: { evidence: 'time', base, origin } } : undefined;
  }
  // With a lock, `co -p -rOLD f >f` is the usual way to go back.
  const isWanted = copied === latest || (ownLockedRevisions(archive).length > 0 && !isCheckedOut);
  if (isWanted && !isOlder) return undefined;
  const evidence = isOlder ? 'time' : namesOther ? 'keywords' : 'read-only';
  return { content: 'outdated', stale: { evidence, base, origin: copied } };
}

export function standingOf(archive: Archive, working: FileContent): Standing {
  const base = baseOf(archive, working.bytes);
  if (!base) return { content: 'edited' };
  const content = matchesRevision(archive, base, working.bytes, {}) ? 'current' : 'edited';
  if (content === 'current' && base.state !== 'dead') return { content };
  return findStaleness(archive, working, base) ?? { content };
}

/** What is wrong with a stale file and what to do about it, as `status` and `save` both say it. */
export function explainStaleness({ content }: Standing, { evidence, base, origin }: Staleness, file: string): string {
  const operand = forShell(file);
  const force = `"rcs save --force ${operand}" stores it as it is`;
  if (base.state === 'dead') {
    return `is out of date: it was removed in revision ${base.number}; "rcs restore --delete ${operand}" removes it here too, and ${force}`;
  }
  if (content === 'outdated') {
    const copy = `${evidence === 'read-only' ? 'a read-only' : 'a'} copy of an older revision, ${origin!.number}`;
    return `is out of date: it is ${copy}; "rcs restore ${operand}" brings it up to ${base.number}, and ${force}`;
  }
  const cause =
    evidence === 'keywords'
      ? `its keywords say that it began from revision ${origin!.number}, and not from ${base.number}`
      : `it is older than revision ${base.number}, and so may undo that`;
  const cure = origin
    ? `"rcsmerge -r${origin.number} -r${base.number} ${operand}" merges what it lacks`
    : `"rcs changes ${operand}" shows what it would change`;
  return `is out of date: ${cause}; ${cure}, and ${force}`;
}
