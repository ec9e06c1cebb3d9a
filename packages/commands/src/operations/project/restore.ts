import { BOOLEAN, checked, STRING, type Shape } from '../../base/option-types.js';
import { Leftovers } from '../../files/leftovers.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { clearFinishedOriginals } from '../../working-copy/apply/originals.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { noteUndone } from '../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import { FileRestorer, type RestoredFile } from './restore-file.js';
import { JoinsInRestore } from './restore-joins.js';
import { planRestore, reopen, type Step } from './restore-plan.js';

/** The options of {@link restore}. */
export interface RestoreOptions extends ProjectOptions {
  /** A point, as for {@link snapshot}, or for one file any name of a revision. Default: each file's latest revision, or the one that the user has locked. */
  at?: string | undefined;
  /** Also remove the tracked files that the project does not hold at that point. */
  delete?: boolean | undefined;
  /** Return what would be done, but change nothing. */
  dryRun?: boolean | undefined;
}

const SHAPE: Shape<RestoreOptions, ProjectOptions> = { at: STRING, delete: BOOLEAN, dryRun: BOOLEAN };

/**
 * Brings back an earlier text of the files under some paths, as `rcs restore` does. It writes into each file itself, so
 * that its owner, mode and ACL stay, and it first keeps edits that were never saved as a numbered backup. A link that has
 * taken a file's place is moved to a backup too. It changes no history, and notes in the working copy's record what it has done. Each file that it writes or removes is a
 * `restored` event. A file that fails is an `error` event, or throws if there is no `onEvent`. It chooses all revisions
 * before it writes any, and throws with the code `concurrent-change` rather than take part of a save.
 *
 * @example
 * ```ts
 * await restore(['/etc/hosts'], { at: 'last Tuesday' });
 * ```
 * @throws {@link RcsError}
 */
export async function restore(paths: string[], options: RestoreOptions = {}): Promise<RestoredFile[]> {
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, SHAPE));
  const plan = await readConsistently(options, { refuses: 'nothing was restored' }, async (attempt, confirm) => {
    const attempted = await planRestore(paths, attempt);
    confirm(attempted.files.check);
    return attempted;
  });
  const { files, copy, symbol, steps } = plan;
  const { context } = files;
  const restorer = new FileRestorer(copy, options.dryRun ?? false);
  const restored: RestoredFile[] = [];
  const total = steps.filter(({ isDone }) => !isDone).length;
  const joins = new JoinsInRestore(plan, options.dryRun ?? false);
  let done = 0;
  async function take(step: Step): Promise<void> {
    const used = { rcsFile: step.source.pair.rcs, workingFile: step.source.pair.working };
    const result = { ...used, rcsFile: step.wanted?.source.pair.rcs ?? used.rcsFile };
    if (step.isDone) {
      restored.push({ ...result, revision: step.wanted!.revision, outcome: 'unchanged', backup: undefined });
      if (step.entry) copy.records.suggest(used.workingFile, step.entry);
      return noteUndone(copy, used.workingFile);
    }
    context.emit({ type: 'progress', done: done++, total, file: used.rcsFile });
    await context.checkpoint();
    try {
      const [target, version] = reopen(plan, step);
      const change = version
        ? await restorer.restore(target, version, symbol, step.base)
        : restorer.remove(target, step.base);
      if (!change) return;
      noteUndone(copy, used.workingFile);
      restored.push({ ...result, ...change });
      const { revision, outcome } = change;
      if (outcome !== 'unchanged' && !options.dryRun) {
        context.emit({ type: 'restored', ...used, revision, isRemoval: outcome === 'removed' });
      }
    } catch (cause) {
      joins.noteFailure(used.workingFile);
      context.reportFailure(cause, used.workingFile);
    }
  }
  await joins.begin();
  try {
    for (const step of steps) await take(step);
    joins.finish();
  } finally {
    // Also after a signal, since the files that have been written are then based on other revisions.
    if (!options.dryRun) await copy.records.write();
  }
  if (!options.dryRun) {
    const wasMarked = (file: string): boolean => copy.records.entryOf(file)?.changingBy !== undefined;
    clearFinishedOriginals(files, new WorkingCopy(files.scope), new Leftovers(context.fs), wasMarked);
  }
  restorer.tellOfUnknownOwners();
  plan.tellOfRest();
  return restored;
}
