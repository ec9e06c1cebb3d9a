// `rcs restore`, and what stands for it in Git.
import { expect } from 'vitest';
import { removed, type Files } from '../support/project/builder.js';
import { pick, quoted, type Operation } from './choices.js';
import { idOf, savesHere } from './questions.js';
import type { Save, Workspace } from './workspace.js';

/** Git drops the edits that it overwrites. We must keep each text that no save holds. The backups are then cleared away. */
function expectEditsKept(workspace: Workspace, before: Files): number {
  const after = workspace.ours.workingFiles();
  const lost = Object.entries(before).filter(
    ([path, text]) => after[path] !== text && !workspace.saves.some(({ files }) => files[path] === text),
  );
  const backups = Object.entries(after).filter(([path]) => !(path in before) && path.endsWith('~'));
  expect(Object.fromEntries(backups), 'the backups').toEqual(
    Object.fromEntries(lost.map(([path, text]) => [`${path}.~1~`, text])),
  );
  for (const path of Object.keys(after)) workspace.ours.write({ [`${path}.~1~`]: removed });
  for (const [path] of backups) workspace.ours.write({ [path]: removed });
  return backups.length;
}

/** A save, by its name or else by its id. */
interface Target {
  save: Save;
  name?: string;
}

/** A file is not restored over a directory, which may hold histories. */
function targetsOf(workspace: Workspace): Target[] {
  const named: Target[] = [...workspace.tags].map(([name, save]) => ({ name, save }));
  const all = [
    { name: 'HEAD', save: workspace.saves.at(-1)! },
    ...named,
    ...savesHere(workspace).map((save) => ({ save })),
  ];
  const isPossible = ({ files }: Save): boolean =>
    Object.keys(workspace.below(files)).every((path) => !workspace.isDirectory(workspace.directory + path));
  return all.filter(({ save }) => workspace.isHereAt(save) && isPossible(save));
}

/** Restores the current directory or one file to some save from which it differs. */
export function restore(targetChoice: number, fileChoice: number | undefined, deletes: boolean): Operation {
  return async (workspace) => {
    const before = workspace.ours.workingFiles();
    const working = workspace.below(before);
    const removable = deletes ? workspace.tracked().filter((path) => path in working) : [];
    function differing({ save }: Target): string[] {
      const wanted = workspace.below(save.files);
      return [...new Set([...Object.keys(wanted), ...removable])].filter((path) => working[path] !== wanted[path]);
    }
    const target = pick(
      targetsOf(workspace).filter((each) => differing(each).length > 0),
      targetChoice,
    );
    if (!target) return undefined;
    const { name, save } = target;
    const path = fileChoice === undefined ? '.' : pick(differing(target), fileChoice)!;
    const inGit = name ?? `HEAD~${workspace.saves.toReversed().indexOf(save)}`;
    const flags = deletes ? ['--delete'] : [];
    const output = await workspace.rcs(
      'restore',
      ...flags,
      `--at=${name ?? (await idOf(workspace, save))}`,
      '--',
      path,
    );
    workspace.restoreInGit(inGit, path, deletes);
    const counts = `backups: ${expectEditsKept(workspace, before)}, removed: ${output.match(/^removed /gm)?.length ?? 0}`;
    return `rcs restore ${[...flags, `--at=${name ?? `(the id of '${save.message}')`}`].join(' ')} ${quoted(path)}; ${counts}`;
  };
}
