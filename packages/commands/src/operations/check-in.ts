import { hasKeywords } from '@commav/keywords';
import { requireAccess } from '@commav/locking';
import { withArchive, type Archive } from '../archive/archive.js';
import { about, systemCode } from '../base/error.js';
import { expand, leavesKeywords, modeOf, workingMode } from '../archive/expansion.js';
import type { FileName } from '../files/pairing.js';
import type { FileContent } from '../files/read-file.js';
import { hasChanged, replaceFile } from '../files/working-file.js';
import { fromStamp, toNanoseconds } from '../base/stamps.js';
import { asBuffer } from '../base/user-text.js';
import type { CheckInOptions, CheckInResult } from './check-in-options.js';
import { addRevision, amendRevision, type Recorded } from './check-in-record.js';
import { gatherRequest, type Request } from './check-in-request.js';

/** The first revision brings the working file's permissions, even into a file that `rcs -i` made. */
function rcsMode({ file, status }: Archive, { working }: Request, { outcome }: Recorded): number | undefined {
  const isFirst = outcome === 'added' && file.deltas.length === 1;
  return (isFirst && working ? working.status : status)?.mode;
}

async function saveHistory(
  archive: Archive,
  request: Request,
  recorded: Recorded,
  options: CheckInOptions,
): Promise<void> {
  if (!recorded.isHistoryChanged) return;
  const before = archive.status?.modified;
  const isLater = recorded.outcome !== 'unchanged' && (before === undefined || before < request.time);
  await archive.save({
    mode: rcsMode(archive, request, recorded),
    modified: options.preserveTime ? (isLater ? request.time : before) : undefined,
  });
}

function refreshWorkingFile(
  archive: Archive,
  working: FileContent,
  request: Request,
  recorded: Recorded,
  options: CheckInOptions,
): void {
  const { context, files } = archive;
  const { fs } = context;
  const { delta, text, isLocked: isLocking } = recorded;
  const mode = workingMode(archive, rcsMode(archive, request, recorded)!, { isLocking });
  const revisionTime = (): bigint =>
    recorded.outcome === 'unchanged' ? toNanoseconds(fromStamp(delta.stamp, context)) : request.time;
  const modified = options.setWorkingTime ? revisionTime() : undefined;

  if (leavesKeywords(modeOf(archive, {})) || !hasKeywords(asBuffer(text))) {
    try {
      if (mode !== working.status.mode) fs.setMode(files.workingFile, mode);
      if (modified !== undefined) fs.setModified(files.workingFile, modified);
      return;
    } catch (error) {
      // Another user's file cannot be adjusted, but it can be replaced.
      if (systemCode(error) !== 'EPERM') throw error;
    }
  }
  // An unchanged file has had its log inserted already.
  const omitsLog = recorded.outcome === 'unchanged';
  const bytes = expand(archive, delta, text, { isLocking, selector: request.symbols[0]?.name, warns: true, omitsLog });
  replaceFile(fs, files.workingFile, { bytes, mode, modified }, { durable: false });
}

/**
 * Adds a revision, as `ci` does. The RCS file is on disk before the working file is removed or rewritten,
 * and a working file that was saved again meanwhile is left alone.
 *
 * @example
 * ```ts
 * await checkIn('notes.txt', { message: 'Fix a typo', keep: 'locked' });
 * ```
 * @throws {@link RcsError}
 */
export function checkIn(file: FileName, options: CheckInOptions = {}): Promise<CheckInResult> {
  const mustExist = options.expect === 'existing' || options.amend;
  const access = options.expect === 'new' ? 'create' : mustExist ? 'write' : 'write-or-create';
  return withArchive(file, access, options, async (archive) => {
    const { context, files } = archive;
    const working = options.content === undefined ? archive.readWorking() : undefined;
    requireAccess(archive.file, archive.actor);
    const request = gatherRequest(archive, options, working);
    const recorded = await (options.amend ? amendRevision : addRevision)(archive, request, options);
    await saveHistory(archive, request, recorded, options);

    if (working) {
      about(files.workingFile, () => {
        if (hasChanged(context.fs, files.workingFile, working)) {
          const message = 'changed during the check-in; it is kept, and its newest changes are not checked in';
          context.emit({ type: 'warning', message, file: files.workingFile, isUrgent: true });
        } else if (options.keep) {
          refreshWorkingFile(archive, working, request, recorded, options);
        } else {
          context.fs.remove(files.workingFile);
        }
      });
    }
    return { ...files, outcome: recorded.outcome, revision: recorded.delta.number };
  });
}
