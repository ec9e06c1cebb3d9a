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

/** An old copy of a file turns up, with its old time. It must not be saved, so Git's tree never sees it. */
export function saveStaleCopy(choice: number, seconds: number): Operation {
  return async (workspace) => {
    const [{ ours, saves, directory }, working] = [workspace, workspace.ours.workingFiles()];
    const isUnchanged = (path: string): boolean => path in working && working[path] === saves.at(-1)!.files[path];
    const earlier = saves.flatMap(({ files }) => Object.entries(workspace.below(files)));
    const [path, text] =
      pick(
        earlier.filter(([each, old]) => isUnchanged(directory + each) && working[directory + each] !== old),
        choice,
      ) ?? [];
    // Git's tree would go on ignoring by the newer text.
    if (path === undefined || path.endsWith('.rcsignore')) return undefined;
    ours.write({ [directory + path]: text! });
    ours.fs.setModified(directory + path, LONG_AGO);
    await askStatusOf(workspace, path, 'outdated');
    const executable = workspace.executable.get(directory + path)!;
    const step = await save({ what: 'tracked', seconds })(workspace);
    workspace.executable.set(directory + path, executable);
    await workspace.rcs('restore', '--', path);
    return `with a stale copy of ${quoted(path)}, which is then restored, ${step}`;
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
