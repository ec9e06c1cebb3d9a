// `rcs save`.
import { expect } from 'vitest';
import { evidentBase, updateIfBehind, type Manner } from './merges.js';
import { differingPaths, type Desk, type DeskOperation } from './project.js';
import { askGnu } from './questions.js';
import { ancestorsOf } from './repository.js';

/** Git has no commit for a save that stores some files and refuses others, so this tries only one that must refuse all. */
async function trySavingOldFiles(desk: Desk): Promise<void> {
  const { files, base, tip } = desk;
  const edited = differingPaths(files, base.files);
  const isEditedTwice = (path: string): boolean =>
    path in files && path in base.files && tip.files[path] !== base.files[path];
  if (edited.length === 0 || !edited.every(isEditedTwice) || desk.unsaved.length > 0) return;
  // A file that has the newer changes anyway may be stored.
  if (evidentBase(desk) !== base) return;
  desk.log('rcs save, refused as out of date');
  const { stdout, stderr } = await desk.run('save', '-mOld', desk.up);
  expect(stdout, 'what the save has stored').toBe('');
  expect(stderr, 'the refusal').toMatch(/is out of date.*"rcs update /);
}

/** Saves everything, after an update if one is needed. */
export function save(seconds: number, manner: Manner): DeskOperation {
  return async (desk) => {
    await trySavingOldFiles(desk);
    await updateIfBehind(manner)(desk);
    if (!desk.isEdited && desk.unsaved.length === 0) return;
    await saveNow(desk, seconds);
  };
}

export async function saveNow(desk: Desk, seconds: number): Promise<void> {
  const { project, files, joined, tip } = desk;
  const message = `save ${project.commits.length + 1}`;
  // A plain save must record a join whole, with its additions and removals, from any directory.
  const args = desk.hasOwnEdits ? ['--all', '--delete', desk.up] : [];
  project.now += seconds * 1000;
  desk.log(`${['rcs save', ...args].join(' ')}, on ${desk.branch}, ${seconds} s later`);
  const output = await desk.rcs('save', `-m${message}`, ...args);
  // If a colleague has saved the same join meanwhile, there is no need to record it again.
  const isJoinStored = joined.some((each) => output !== '' || !ancestorsOf(tip).includes(each));
  if (project.commits.length === 0 || desk.isEdited || isJoinStored) {
    desk.note(
      `${message}${joined.length > 0 ? `, which joins ${joined.map((each) => each.message).join(' and ')}` : ''}`,
    );
    desk.base = project.git.commit(message, files, project.commits.length === 0 ? [] : [tip, ...joined]);
    project.git.branches.set(desk.branch, desk.base);
    project.commits.push(desk.base);
    askGnu(desk);
  }
  [desk.unsaved, desk.hasOwnEdits] = [[], false];
}

/** Gives up all that is unsaved. */
export const giveUp: DeskOperation = async (desk) => {
  if (desk.unsaved.length === 0 || desk.hasOwnEdits || desk.base !== desk.tip) return;
  desk.log('rcs restore --delete, which gives up a join');
  await desk.rcs('restore', '--delete', desk.up);
  for (const path of Object.keys(desk.tree.workingFiles())) if (/\.~\d+~$/.test(path)) desk.write(path, undefined);
  [desk.files, desk.unsaved] = [{ ...desk.tip.files }, []];
};
