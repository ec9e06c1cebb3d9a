// The commands that change histories, and what stands for them in Git.
import { expect } from 'vitest';
import { pick, pickFile, quoted, type Operation } from './choices.js';
import { askStatusOf } from './questions.js';
import { LONG_AGO, type Workspace } from './workspace.js';

export interface SaveRequest {
  /** The tracked files, all files, or some that are named. */
  what: 'tracked' | 'all' | number[];
  /** The clock moves on by so much first. */
  seconds: number;
  recordsRemovals?: boolean;
}

/** Below a directory that has `RCS`, no new history may lie beside its file. */
function expectPlaced({ ours }: Workspace, before: string[]): void {
  const isUnderRcs = (path: string): boolean =>
    [...path.matchAll(/^|(?<=\/)/g)].some(({ index }) => ours.fs.status(`${path.slice(0, index)}RCS`));
  const added = Object.keys(ours.filesIn()).filter((path) => !before.includes(path));
  expect(
    added.filter((path) => isUnderRcs(path) && !/(?:^|\/)RCS\/[^/]*$/.test(path)),
    'the histories that are not in RCS',
  ).toEqual([]);
}

export function save({ what, seconds, recordsRemovals }: SaveRequest): Operation {
  return async (workspace) => {
    const [missing, untracked] = [workspace.missing(), workspace.untracked()];
    const tracked = workspace.tracked().filter((path) => !missing.includes(path));
    const removals = recordsRemovals ? missing : [];
    const nameable = [...Object.keys(workspace.below(workspace.ours.workingFiles())), ...removals];
    const named = Array.isArray(what) ? [...new Set(what.flatMap((choice) => pick(nameable, choice) ?? []))] : [];
    const covered = Array.isArray(what) ? named : [...tracked, ...removals, ...(what === 'all' ? untracked : [])];
    // Naming a file that has become a directory names all that is in there.
    if (covered.length === 0 || named.some((path) => workspace.isDirectory(workspace.directory + path))) {
      return undefined;
    }

    const selection = what === 'all' ? ['--all'] : named.length > 0 ? ['--', ...named] : [];
    const [message, args] = [
      `Save ${workspace.saves.length + 1}`,
      [...(recordsRemovals ? ['--delete'] : []), ...selection],
    ];
    const before = Object.keys(workspace.ours.filesIn());
    workspace.now += seconds * 1000;
    await workspace.rcs('save', '-m', message, ...args);
    expectPlaced(workspace, before);
    const changes = workspace.commit(message, covered);
    return `${seconds} s later: rcs save -m '${message}' ${args.map(quoted).join(' ')}; changes: ${changes || 'none'}`;
  };
}

/** A backup takes a file's place, as by `mv x.bak x`, and brings its old text and time. That is an edit like any other. */
export function saveRollback(choice: number, seconds: number): Operation {
  return async (workspace) => {
    const [{ ours, theirs, saves, directory }, working] = [workspace, workspace.ours.workingFiles()];
    const isUnchanged = (path: string): boolean => path in working && working[path] === saves.at(-1)!.files[path];
    const earlier = saves.flatMap(({ files }) => Object.entries(workspace.below(files)));
    const [path, text] =
      pick(
        earlier.filter(([each, old]) => isUnchanged(directory + each) && working[directory + each] !== old),
        choice,
      ) ?? [];
    if (path === undefined) return undefined;
    const [file, backup] = [directory + path, `${directory + path}.bak`];
    workspace.write({ [backup]: text! });
    ours.fs.setModified(backup, LONG_AGO);
    workspace.move(backup, file, [ours, theirs]);
    await askStatusOf(workspace, path, 'modified');
    // An older `.rcsignore` may no longer hide a file that has come back.
    workspace.trackReturnedFiles();
    return `mv ${quoted(`${path}.bak`)} ${quoted(path)}, a rollback to ${quoted(text!)}; ${await save({ what: 'tracked', seconds })(workspace)}`;
  };
}

/** The file has its new name in all earlier saves too. */
export function moveWithHistory(choice: number, to: string, isMovedFirst: boolean): Operation {
  return async (workspace) => {
    const { ours, theirs, up } = workspace;
    const from = pickFile(workspace, choice);
    if (!from || !workspace.hasHistory(from) || !workspace.isFree(to)) return undefined;
    workspace.move(from, to, isMovedFirst ? [ours, theirs] : [theirs]);
    await workspace.rcs('mv', `${up}/${from}`, `${up}/${to}`);
    workspace.rewriteHistory((path) => (path === from ? to : path));
    return `${isMovedFirst ? 'mv, and then ' : ''}rcs mv ${quoted(from)} ${quoted(to)}`;
  };
}

export const tag: Operation = async (workspace) => {
  const [name, latest] = [`TAG_${workspace.tags.size + 1}`, workspace.saves.at(-1)!];
  if (Object.keys(latest.files).length === 0) return undefined;
  await workspace.rcs('freeze', '--recursive', name, workspace.up);
  workspace.git(['tag', name]);
  workspace.tags.set(name, latest);
  return `rcs freeze --recursive ${name} ${workspace.up}`;
};
