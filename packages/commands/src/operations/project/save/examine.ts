// The first pass of a save, which finds out what there is to store.
import { Context } from '../../../archive/context.js';
import { RcsError } from '../../../base/error.js';
import type { RcsEvent } from '../../../base/events.js';
import { someOf } from '../../../base/quoting.js';
import { Scope } from '../../../project/scope/scope.js';
import { requireBranchOf } from '../../../working-copy/current-branch.js';
import { WorkingCopy } from '../../../working-copy/working-copy.js';
import { branchOnSearchPath, requireOneBranch } from './branch.js';
import type { ModeChanges } from './mode-changes.js';
import { mentionUntracked } from './new-files.js';
import type { SavedFile, SaveOptions } from './options.js';
import { selectForSave } from './selection.js';
import { Trial } from './trial.js';
import { JoinToSave } from './unsaved-join.js';

/** What a save is to do. */
export interface SavePlan {
  files: SavedFile[];
  /** Its records hold, in memory, what the trial has found out about the other files. */
  copy: WorkingCopy;
  /** The commit must not get an earlier date than this, in seconds. */
  earliestTime: number;
  /** Undefined for a save that stores nothing and has refused a file. */
  modeChanges: ModeChanges | undefined;
  /** The branch that the search path has chosen. */
  branch: string | undefined;
  join: JoinToSave | undefined;
}

/** Checks every file, and throws if any cannot be saved. With a listener, each fault is an event. */
export async function examineAll(paths: string[], options: SaveOptions): Promise<SavePlan> {
  const faults: RcsError[] = [];
  function onEvent(event: RcsEvent): void {
    if (event.type === 'error') faults.push(event.error);
    if (event.type !== 'adding' && event.type !== 'reverting') options.onEvent?.(event);
  }
  const context = new Context({ ...options, onEvent });
  const scope = new Scope(paths, context, options.exclude);
  const copy = new WorkingCopy(scope, options);
  const [candidates, unsaved] = selectForSave(copy, options);
  requireBranchOf(candidates, scope, copy.unchanged.skippedFiles());
  const [branch, join] = [branchOnSearchPath(scope), unsaved && new JoinToSave(unsaved)];
  const trial = new Trial(copy, options, branch, join);
  const changed: SavedFile[] = [];
  for (const [done, candidate] of candidates.entries()) {
    context.emit({ type: 'progress', done, total: candidates.length, file: candidate.working });
    try {
      const isUnchanged = !candidate.isNew && copy.unchanged.entryIfUnchanged(candidate);
      const file = isUnchanged ? undefined : await trial.examine(candidate);
      if (file) changed.push(file);
    } catch (cause) {
      context.reportFailure(cause, candidate.rcs);
    }
    if (done % 64 === 0) await context.checkpoint();
  }
  requireOneBranch(changed, context);

  const [first] = faults;
  if (first && options.onEvent) {
    throw new RcsError(first.code, 'nothing was saved', { cause: first, summarizes: faults });
  }
  if (first) throw first;
  trial.modeChanges.warnOfSharedHistories();
  if (trial.lostBases.length > 0) {
    const message = `revisions have been removed since the last save, or older histories put back: ${someOf(trial.lostBases)}`;
    context.alert(message, undefined, 'record', { names: trial.lostBases });
  }
  const hasFiles = candidates.length > 0 || copy.unchanged.hasSkippedAny;
  if (hasFiles && changed.length === 0 && !options.all) {
    mentionUntracked(
      copy,
      candidates.filter(({ isNew }) => !isNew),
    );
  }
  const isRefused = trial.hasRefused && changed.length === 0;
  if (changed.length > 0 || copy.records.hasChanges) {
    for (const [name, entry] of trial.missingFiles) copy.records.suggest(name, entry);
  }
  const earliestTime = Math.max(trial.earliestTime, copy.records.lastSave?.time ?? -Infinity);
  const modeChanges = isRefused ? undefined : trial.modeChanges;
  if (hasFiles) return { files: changed, copy, earliestTime, modeChanges, branch, join };
  if (!options.dryRun) await copy.records.write();
  throw scope.noHistoriesError(
    options.all
      ? 'there is no file to save'
      : 'no file here has a history yet; name a file to start one, or add all with --all',
  );
}
