// The loop over the tracked files that `projectStatus` and `statusSummary` share.
import { readArchive, type Archive } from '../../archive/archive.js';
import { statusIfPossible } from '../../files/read-file.js';
import type { ConsistencyCheck } from '../../project/read/consistency-check.js';
import { LATEST_REVISION } from '../../project/read/questions.js';
import { numberIn } from '../../working-copy/record/format.js';
import { isNoLongerTracked, type TrackedFile } from '../../working-copy/search/tracked.js';
import type { WorkingCopy } from '../../working-copy/working-copy.js';
import type { WorkingFile } from '../../working-copy/working-file.js';
import type { StatusResult } from './status.js';

/** A file that cannot be read is reported, and the others go on. */
export async function readStatuses(
  pairs: TrackedFile[],
  copy: WorkingCopy,
  check: ConsistencyCheck,
  describe: (file: WorkingFile) => StatusResult,
): Promise<StatusResult[]> {
  const [{ scope }, { context }] = [copy, copy.scope];
  const results: StatusResult[] = [];
  function addIfUnchanged(pair: TrackedFile): boolean {
    // The status comes first, so that the check notices a history that is replaced in between.
    const status = copy.records.entryOf(pair.working)?.unchanged && statusIfPossible(context.fs, pair.rcs);
    const entry = status && copy.unchanged.entryIfUnchanged(pair);
    if (!entry) return false;
    const revision = numberIn(entry.base);
    check.note(pair, { status }, LATEST_REVISION, revision);
    results.push({
      rcsFile: pair.rcs,
      workingFile: pair.working,
      status: 'unchanged',
      content: 'current',
      stale: undefined,
      replacedBy: undefined,
      revision,
      locker: undefined,
      locks: [],
    });
    return true;
  }
  function add(pair: TrackedFile, archive: Archive): void {
    check.ask(pair, archive, LATEST_REVISION);
    if (!isNoLongerTracked(archive, scope)) results.push(describe(copy.fileOf(archive)));
  }
  for (const [done, pair] of pairs.entries()) {
    if (done % 64 === 0) await context.inTurn(() => context.checkpoint());
    try {
      if (addIfUnchanged(pair)) continue;
      // Without a working file to compare, a long head is better left on disk.
      if (pair.isPlain) add(pair, copy.openHistory(pair));
      else await readArchive(pair, context.options, (archive) => add(pair, archive));
    } catch (cause) {
      context.reportFailure(cause, pair.rcs);
    }
  }
  return results;
}
