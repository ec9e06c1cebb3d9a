// Whether the semaphore of a killed save or freeze holds anything that would be missed.
import type { Delta } from '@commav/format-grammar';
import { revisionText } from '@commav/format-grammar/revisions/internal';
import { archiveFrom, openArchive, type Archive } from '../archive/archive.js';
import type { Context } from '../archive/context.js';
import { sameBytes } from '../base/bytes.js';
import { unlessRefused } from '../base/error.js';
import type { FilePair } from '../files/pairing.js';
import { readFile, statusOf, type FileContent } from '../files/read-file.js';
import { requireFittingScripts } from '../history/script-check.js';
import { isPlaceholder } from '../project/read/cvs-conventions.js';
import { isSaveId } from '../project/save-id.js';

/** A script that is the same in both gives the same text, since the revision that it starts from is compared too. */
function hasRevision(present: Archive, next: Archive, delta: Delta): boolean {
  const same = present.history.get(delta.number);
  if (same?.stamp !== delta.stamp || !sameBytes(same.log.bytes, delta.log.bytes)) return false;
  const isStoredAlike = (delta.number === next.file.head) === (delta.number === present.file.head);
  if (isStoredAlike && sameBytes(same.text.bytes, delta.text.bytes)) return true;
  return sameBytes(revisionText(present.history, same), revisionText(next.history, delta));
}

function addsOnlyWhatIsKept(next: Archive, present: Archive | undefined): boolean {
  next.history.requireSound();
  // The semaphore of a damaged history may be its only good copy.
  present?.history.requireSound();
  if (present) requireFittingScripts(present.history);
  // A file that is added on a branch also gets a placeholder, which holds nothing.
  const [added, ...more] = next.file.deltas.filter(
    (delta) => !isPlaceholder(delta) && !(present && hasRevision(present, next, delta)),
  );
  if (!added) return present !== undefined && sameBytes(next.file.description.bytes, present.file.description.bytes);
  if (more.length > 0 || !isSaveId(added.commitId)) return false;
  const { fs } = next.context;
  return (
    added.state === 'dead' || sameBytes(revisionText(next.history, added), readFile(fs, next.files.workingFile).bytes)
  );
}

/**
 * True if all its revisions are in the history, apart from one of a save, which records a removal or has the text that the
 * working file still has. Running the killed command again then writes the same.
 */
export function isRedundant(semaphore: FileContent, pair: FilePair, { silent }: Context): boolean {
  const isKept = unlessRefused(() => {
    const present = statusOf(silent.fs, pair.rcs) && openArchive(pair, silent);
    return addsOnlyWhatIsKept(archiveFrom(semaphore, pair, silent), present);
  });
  return isKept ?? false;
}
