// A file and a directory can have one name, as long as no commit holds both.
import type { Context } from '../archive/context.js';
import type { Plan } from '../project/model.js';
import { directoriesOf } from '../files/paths.js';
import { NameSpace } from './names.js';

/**
 * Renames each file that meets a directory of its name, and returns its RCS file with the new path. Where the two only
 * take turns, it orders the commits' changes so that removing the file never removes the directory.
 */
export function settlePathClashes({ files, revisions, commits }: Plan, context: Context): Map<string, string> {
  const paths = new Set(files.map(({ path }) => path));
  const names = new NameSpace(paths);
  const doubles = new Set([...paths].filter((path) => names.directories.has(path)));
  const renamed = new Map<string, string>();
  if (doubles.size === 0) return renamed;
  const doublesAbove = files.map(({ path }) => directoriesOf(path).filter((directory) => doubles.has(directory)));
  const fileOf = (change: number): number => revisions[change]?.file ?? ~change;
  const isLive = (change: number): boolean => revisions[change]?.isLive ?? false;
  const isConcerned = (file: number): boolean => doubles.has(files[file]!.path) || doublesAbove[file]!.length > 0;

  const clashing = new Set<string>();
  /** For each commit, those of the files concerned that it holds. */
  const held: Set<number>[] = [];
  for (const commit of commits) {
    const before = (commit.clears ? undefined : held[commit.parents[0]!]) ?? new Set<number>();
    const changes = Array.from(commit.changes);
    const concerned = changes.filter((change) => isConcerned(fileOf(change)));
    const after = concerned.length > 0 ? new Set(before) : before;
    held.push(after);
    if (concerned.length === 0) continue;
    for (const change of concerned) after[isLive(change) ? 'add' : 'delete'](fileOf(change));
    const heldPaths = new Set([...after].map((file) => files[file]!.path));
    for (const path of [...after].flatMap((file) => doublesAbove[file]!)) if (heldPaths.has(path)) clashing.add(path);
    const removals = changes.filter(
      (change) => !isLive(change) && (!concerned.includes(change) || before.has(fileOf(change))),
    );
    commit.changes = [...removals, ...changes.filter(isLive)];
  }

  const substitutes = new Map([...clashing].sort().map((path) => [path, names.claim(path, true)]));
  for (const file of files.filter(({ path }) => clashing.has(path))) {
    const path = substitutes.get(file.path)!;
    context.warn(
      `exported as ${path}, since a commit holds a directory ${file.path} too`,
      file.rcsFile,
      'changed-for-output',
      { topic: 'path clash' },
    );
    renamed.set(file.rcsFile, (file.path = path));
  }
  return renamed;
}
