// The joins and reverts that have been applied to a working copy, and that its next save records whole.
import { isSystemFailure, RcsError } from '../base/error.js';
import { forShell } from '../base/quoting.js';
import type { FilePair } from '../files/pairing.js';
import { directoryOf, isAbsolute, joinParts } from '../files/paths.js';
import { groupBy } from '../project/scope/histories.js';
import { Scope } from '../project/scope/scope.js';
import { changeId, type UnsavedChange } from './record/format.js';
import { WorkingCopy } from './working-copy.js';

export interface UnsavedChanges {
  /** The path of the working copy's top. */
  top: string;
  /** In the order in which they were applied. */
  changes: UnsavedChange[];
  /** Their files, wherever in the working copy they lie. */
  files: FilePair[];
}

/** Such as `"rcs join MAINT"`. */
export const describeUnsaved = (changes: UnsavedChange[]): string =>
  [...new Set(changes.map(({ command }) => `"${command}"`))].join(' and ');

const restoreCommand = (top: string): string => `rcs restore --delete ${forShell(top)}`;

/** The command that gives the unsaved changes up, in quotes. */
export const commandToGiveUp = (top: string): string => `"${restoreCommand(top)}"`;

export const isBeingGivenUp = ({ changes }: UnsavedChanges): boolean => changes.some((change) => change.isBeingGivenUp);

/** Looks in the working copy around the scope, and in any other that one of the given files belongs to. */
export function findUnsavedChanges({ scope, records }: WorkingCopy, files: string[]): UnsavedChanges[] {
  const { resolver } = scope;
  // The top's path is absolute if it lies above the current directory.
  const fromHere = (path: string): string => (scope.paths.some(isAbsolute) ? path : resolver.fromHere(path));
  const joined = files.filter((file) => records.entryOf(file)?.joined);
  const directories = new Set([joinParts(scope.root), ...joined.map(directoryOf)]);
  const found = [...directories].flatMap((directory) => records.unsavedChangesAt(directory) ?? []);
  return groupBy(found, ({ top }) => top).map(([first]) => {
    // The record at the top does not list the files, since it must not show the names in a closed directory.
    const histories = new Scope([first!.top], scope.context.silent).histories({
      recursive: true,
      onError(error) {
        if (isSystemFailure(error)) throw error;
      },
    });
    const pairs = histories.flat().filter(({ working }) => records.entryOf(working)?.joined);
    return { ...first!, files: pairs.map(({ rcs, working }) => ({ rcs: fromHere(rcs), working: fromHere(working) })) };
  });
}

/** Call this once they have been saved or given up. */
export function forgetUnsavedChanges({ records }: WorkingCopy, { top, files }: UnsavedChanges): void {
  for (const { working } of files) {
    records.amend(working, {
      joined: undefined,
      brought: undefined,
      undone: undefined,
      conflict: undefined,
      changingBy: undefined,
      foundAs: undefined,
    });
  }
  records.setTopState(top, { unsaved: undefined });
}

/** Call this once a file has been restored, so that repeating one of the unsaved changes applies it to that file again. */
export function noteUndone({ records }: WorkingCopy, file: string): void {
  const unsaved = records.entryOf(file)?.joined && records.unsavedChangesAt(directoryOf(file));
  if (unsaved) records.amend(file, { brought: undefined, undone: unsaved.changes.map(changeId) });
}

/** The join or revert that was interrupted, if there is one. No other can begin before it has finished, so it is the last. */
export function unfinishedChange({ records }: WorkingCopy, unsaved: UnsavedChanges): UnsavedChange | undefined {
  const isUnfinished = unsaved.files.some(({ working }) => records.entryOf(working)!.changingBy === 'join');
  return isUnfinished && !isBeingGivenUp(unsaved) ? unsaved.changes.at(-1) : undefined;
}

/** The command that must be run again, if a join, a revert or the restore that gives them up has not finished. */
export function unfinishedCommand(copy: WorkingCopy, unsaved: UnsavedChanges): string | undefined {
  return isBeingGivenUp(unsaved) ? restoreCommand(unsaved.top) : unfinishedChange(copy, unsaved)?.command;
}

export function requireFinished(copy: WorkingCopy, unsaved: UnsavedChanges): void {
  if (isBeingGivenUp(unsaved)) {
    const reason = `${describeUnsaved(unsaved.changes)} was being given up, and is only partly undone; ${commandToGiveUp(unsaved.top)} does the rest`;
    throw new RcsError('unfinished', reason);
  }
  const { command } = unfinishedChange(copy, unsaved) ?? {};
  if (command === undefined) return;
  const reason = `"${command}" has not finished; running it again does the rest, and ${commandToGiveUp(unsaved.top)} gives it up`;
  throw new RcsError('unfinished', reason);
}
