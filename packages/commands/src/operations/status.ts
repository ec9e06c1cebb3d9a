import { keywordModeOf, type Delta, type Lock } from '@commav/format-grammar';
import { KeywordError, readKeywords } from '@commav/keywords';
import { lockerOf } from '@commav/locking';
import { readArchive, type Archive } from '../archive/archive.js';
import type { CommonOptions } from '../archive/context.js';
import { matchesRevision } from '../archive/expansion.js';
import type { FilesUsed } from '../files/locate.js';
import type { FileName } from '../files/pairing.js';
import { readIfPresent } from '../files/read-file.js';
import { select } from '../history/select.js';

/** How a working file stands. */
export interface StatusResult extends FilesUsed {
  /** Whether it differs from `revision`. Keyword values are no change. */
  status: 'unchanged' | 'modified' | 'missing';
  /** The revision it was compared with; undefined if there are none. */
  revision: string | undefined;
  /** Who has locked that revision. */
  locker: string | undefined;
  /** All locks in the file. */
  locks: Lock[];
}

function revisionInKeywords(working: Uint8Array): string | undefined {
  try {
    return readKeywords(working).revision;
  } catch (error) {
    if (error instanceof KeywordError) return undefined;
    throw error;
  }
}

/** The revisions that the working file may have come from, the likeliest first. */
function likelyOrigins({ history, file, context }: Archive, working: Uint8Array | undefined): Delta[] {
  if (!history.head) return [];
  const own = file.locks.filter((lock) => lock.login === context.login);
  const named = working && revisionInKeywords(working);
  const numbers = [...own.filter((lock) => lock.revision === named), ...own].map((lock) => lock.revision);
  // Keywords that were never expanded for this history, as in an imported file, name nothing in it.
  const isExpanded = keywordModeOf(file, history.head).startsWith('kv');
  if (named && isExpanded) numbers.push(named);
  return [...new Set([...numbers.flatMap((number) => history.get(number) ?? []), select(history)])];
}

/**
 * Compares a working file with the revision it most likely came from: the user's locked one, the one its keywords
 * name, or the latest on the default branch.
 *
 * @throws {@link RcsError}
 */
export function status(file: FileName, options: CommonOptions = {}): Promise<StatusResult> {
  return readArchive(file, options, (archive) => {
    const working = readIfPresent(archive.context.fs, archive.files.workingFile)?.bytes;
    const origins = likelyOrigins(archive, working);
    const match = working && origins.find((delta) => matchesRevision(archive, delta, working, {}));
    const revision = (match ?? origins[0])?.number;
    const isUnchanged = match || (origins.length === 0 && working?.length === 0);
    return {
      ...archive.files,
      status: !working ? 'missing' : isUnchanged ? 'unchanged' : 'modified',
      revision,
      locker: revision && lockerOf(archive.file, revision),
      locks: archive.file.locks,
    };
  });
}
