// What an update and a switch do with one file: the change from its base to the tip of a branch.
import type { Delta } from '@commav/format-grammar';
import type { Source } from '../../../project/scope/source.js';
import { WorkingCopyChange, type Step } from '../../../working-copy/apply/change.js';
import { WorkingFile } from '../../../working-copy/working-file.js';

export interface Tip {
  /** Undefined if the file is not on the branch. */
  delta: Delta | undefined;
  /** False if the project does not hold the file there. */
  isLive: boolean;
}

/** Adds the file to the change and returns its step, unless it is based on the tip already. With `bringsBack`, a file that the user has removed returns. */
export function addTransitionToTip(
  change: WorkingCopyChange,
  source: Source,
  file: WorkingFile,
  { delta, isLive }: Tip,
  bringsBack = false,
): Step | undefined {
  const { name, content, entry } = file;
  const isToBeCheckedOut = file.occupant === 'nothing' && (bringsBack || file.isCheckedInAndRemoved);
  const isRemovedByUs = file.occupant === 'nothing' && entry?.foundAs === 'unedited';
  const base = (entry?.changingBy ? isRemovedByUs : isToBeCheckedOut) ? undefined : file.knownBase();
  const from = base?.state === 'dead' ? undefined : base?.number;
  const needsNothing = base === delta || (!base && !isLive);

  if (entry?.changingBy || !needsNothing) {
    return change.add(file, {
      source,
      from,
      to: isLive ? delta!.number : undefined,
      bases: [base?.number, delta?.number],
    });
  }
  // A tag names the removals that the working copy has seen, so one of a file that was never here is recorded too.
  if (!content && delta?.state === 'dead') change.copy.records.suggest(name, file.entryAt(delta));
  // A classic command has brought the file there, or there was no record.
  if (content && base && base !== file.recordedBase && !file.compare().mayUndo) {
    change.copy.records.suggest(name, file.entryAt(base));
  }
  return undefined;
}
