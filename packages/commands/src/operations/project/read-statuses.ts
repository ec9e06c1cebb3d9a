// The loop over the tracked files that `projectStatus` and `statusSummary` share.
import { readArchive, type Archive } from '../../archive/archive.js';
import type { ConsistencyCheck } from '../../project/read/consistency-check.js';
import { LATEST_REVISION } from '../../project/read/questions.js';
import { numberIn } from '../../working-copy/record/format.js';
import { type TrackedFile } from '../../working-copy/search/tracked.js';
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
  const { context } = copy.scope;
  const results: StatusResult[] = [];
  function addIfUnchanged(pair: TrackedFile): boolean {
    const entry = copy.unchanged.confirmedEntry(pair, check);
    if (!entry) return false;
    const revision = numberIn(entry.base);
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
    if (!copy.isNoLongerTracked(archive)) results.push(describe(copy.fileOf(archive)));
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
