import { isOriginal } from '../files/changing/side-files.js';
import type { Leftover } from '../files/leftovers.js';
import { RECORD_NAME } from '../project/scope/record-name.js';
import type { Outcome } from '../base/problem.js';

/** Only the user can tell which text they want, so these are named and never touched. */
export function describeLeftover({ role, name, path }: Leftover): Outcome {
  const message = {
    unmerged: isOriginal(path, name)
      ? `an update, switch, join or revert of ${name} has not finished; run that command again, and keep ${path}, which it needs`
      : `a merge into ${name}, or a restore of it, has not finished; keep the text that you want, and remove its earlier text, which is in ${path}`,
    old: `a change to ${name} has not finished; the file as it was is in ${path}`,
    new: `a change to ${name} has not finished; ${path} can be removed`,
  }[role];
  return { kind: 'leftover', severity: role === 'new' ? 'warning' : 'error', message, fixed: false };
}

export function describeRecordLock(path: string): Outcome {
  const message = `a change to ${RECORD_NAME} has not finished; unless a command is still running, ${path} can be removed`;
  return { kind: 'leftover', severity: 'warning', message, fixed: false };
}
