// What a restore means for the joins and reverts that are not yet saved.
import { withAccount } from '../../base/error.js';
import { someOf } from '../../base/quoting.js';
import { isWithin } from '../../files/paths.js';
import { Records } from '../../working-copy/record/records.js';
import {
  commandToGiveUp,
  describeUnsaved,
  findUnsavedChanges,
  forgetUnsavedChanges,
  isBeingGivenUp,
  type UnsavedChanges,
} from '../../working-copy/unsaved-changes.js';
import type { RestorePlan } from './restore-plan.js';

/** Restoring some files of a join is a way to resolve it. Restoring the whole working copy gives it up, so no save may remember it. */
export class JoinsInRestore {
  private readonly givenUp: UnsavedChanges[] = [];
  private readonly kept: UnsavedChanges[] = [];
  private readonly failed = new Set<string>();

  constructor(
    private readonly plan: RestorePlan,
    private readonly isDryRun: boolean,
  ) {
    const { scope, sources } = plan.files;
    const workingFiles = sources.map(({ pair }) => pair.working);
    for (const unsaved of findUnsavedChanges(plan.copy, workingFiles)) {
      const top = scope.resolver.realParts(unsaved.top);
      const isWhole = scope.directories.some((directory) => isWithin(top, scope.resolver.realParts(directory)));
      (isWhole && scope.exclude.length === 0 ? this.givenUp : this.kept).push(unsaved);
    }
  }

  /** Call this before any file is written. If the restore does not finish, a save would record a join that half of the files lack. */
  async begin(): Promise<void> {
    if (this.isDryRun || this.givenUp.length === 0) return;
    const records = new Records(this.plan.files.scope);
    for (const { top, changes } of this.givenUp) {
      records.setTopState(top, { unsaved: changes.map((change) => ({ ...change, isBeingGivenUp: true })) });
    }
    await records.write({ isNeeded: true }).catch((error: unknown) => {
      throw withAccount(error, 'nothing was restored');
    });
  }

  noteFailure(file: string): void {
    this.failed.add(this.plan.files.scope.keyOf(file));
  }

  /** Call this once all files have had their turn. One that has failed may never succeed, so it does not keep the join alive. */
  finish(): void {
    const [{ copy }, { context, scope }] = [this.plan, this.plan.files];
    for (const { top, changes } of this.kept.filter((unsaved) => !isBeingGivenUp(unsaved))) {
      const message = `the next save still records ${describeUnsaved(changes)}, with these files as they are now; repeat the command to merge them again, or give it up with ${commandToGiveUp(top)}`;
      context.warn(message, undefined, 'record');
    }
    for (const unsaved of this.givenUp) {
      const failed = unsaved.files.map(({ working }) => working).filter((file) => this.failed.has(scope.keyOf(file)));
      const conflicts = failed.map((file) => [file, copy.records.entryOf(file)!.conflict] as const);
      forgetUnsavedChanges(copy, unsaved);
      for (const [file, conflict] of conflicts) copy.records.amend(file, { conflict });
      const rest = failed.length > 0 ? `, but its changes remain as ordinary edits in ${someOf(failed)}` : '';
      const message = `${describeUnsaved(unsaved.changes)} ${this.isDryRun ? 'would be' : 'has been'} given up${rest}`;
      context.alert(message, undefined, 'record', { names: failed });
    }
  }
}
