import { meantStamp } from '@commav/format-grammar';
import { requireAccess } from '@commav/locking';
import { withArchive, type Archive } from '../../archive/archive.js';
import { expand, modeOf, workingMode } from '../../archive/expansion.js';
import { checked } from '../../base/option-types.js';
import { fromStamp, toNanoseconds } from '../../base/stamps.js';
import type { NewContent } from '../../files/changing/steps.js';
import type { FileName } from '../../files/pairing.js';
import { CHECK_IN_SHAPE, withDefaults, type CheckInOptions, type CheckInResult } from './options.js';
import { addRevision, amendRevision, type Recorded } from './record.js';
import { gatherRequest, type Request } from './request.js';

function chooseKeywordMode(archive: Archive, { keywordMode, content, parent }: CheckInOptions): void {
  const { file, history, context } = archive;
  const isNewPage = content !== undefined && parent === null;
  if (!history.head) file.expand = keywordMode ?? file.expand ?? (isNewPage ? 'o' : undefined);
  const mode = modeOf(archive, history.head);
  if (mode !== (keywordMode ?? mode)) {
    context.warn(`the keyword mode stays ${mode}: the RCS file is not new`, history.name);
  }
}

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
  if (!recorded.isHistoryChanged) return archive.context.checkpoint();
  const before = archive.status?.modified;
  const isLater = recorded.outcome !== 'unchanged' && (before === undefined || before < request.time);
  await archive.save({
    mode: rcsMode(archive, request, recorded),
    modified: options.preserveTime ? (isLater ? request.time : before) : undefined,
  });
}

/** The working file as checking the revision out would give it. */
function keptContent(archive: Archive, request: Request, recorded: Recorded, options: CheckInOptions): NewContent {
  const { delta, text, isLocked: isLocking, outcome } = recorded;
  const revisionTime = (): bigint =>
    outcome === 'unchanged' ? toNanoseconds(fromStamp(meantStamp(delta), archive.context)) : request.time;
  // An unchanged file has had its log inserted already.
  const omitsLog = outcome === 'unchanged';
  return {
    bytes: expand(archive, delta, text, { isLocking, selector: request.symbols[0]?.name, warns: true, omitsLog }),
    mode: workingMode(archive, delta, rcsMode(archive, request, recorded)!, { isLocking }),
    modified: options.setWorkingTime ? revisionTime() : undefined,
  };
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
export async function checkIn(file: FileName, options: CheckInOptions = {}): Promise<CheckInResult> {
  options = withDefaults(checked(options, CHECK_IN_SHAPE));
  const mustExist = options.expect === 'existing' || options.amend;
  const access = options.expect === 'new' ? 'create' : mustExist ? 'write' : 'write-or-create';
  return withArchive(file, access, options, async (archive) => {
    const { context, files } = archive;
    const working = options.content === undefined ? archive.readWorking() : undefined;
    requireAccess(archive.file, archive.actor);
    chooseKeywordMode(archive, options);
    const request = gatherRequest(archive, options, working);
    const recorded = await (options.amend ? amendRevision : addRevision)(archive, request, options);
    await saveHistory(archive, request, recorded, options);

    if (working) {
      const isDone = options.keep
        ? await context.changes.refresh(files.workingFile, working, keptContent(archive, request, recorded, options))
        : context.changes.remove(files.workingFile, working);
      const message = 'changed during the check-in; it is kept, and its newest changes are not checked in';
      if (!isDone) context.alert(message, files.workingFile);
    }
    return { ...files, outcome: recorded.outcome, revision: recorded.delta.number };
  });
}
