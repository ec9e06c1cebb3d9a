// The files that a commit has changed, or that differ between two points.
import { compareSides } from '@commav/commands/internal';
import type { LineCounts } from '@commav/delta-engine';
import { historyOf } from './history.js';
import { sideOf, type Version } from './operations.js';
import { stateAt, type State } from './points.js';
import type { Commit, Project, ProjectFile } from './project.js';

export interface ChangedFile {
  file: ProjectFile;
  /** Undefined for a file that was added. */
  from: Version | undefined;
  /** Undefined for a file that was removed. */
  to: Version | undefined;
}

function versionAt(state: State | undefined, file: ProjectFile): Version | undefined {
  const [revision, failure] = [state?.revisions.get(file), state?.unknown.get(file)];
  return failure ? { file, revision: '?', failure } : revision ? { file, revision } : undefined;
}

/** The files whose revisions differ. Their contents may still be the same. */
export function changedBetween(files: ProjectFile[], before: State | undefined, after: State): ChangedFile[] {
  // Going by the stored path, which a file shares with its twin in an Attic.
  const byPath = new Map<string, ChangedFile>();
  for (const file of files) {
    const [from, to] = [versionAt(before, file), versionAt(after, file)];
    if (from?.revision === to?.revision && !from?.failure) continue;
    const change = byPath.get(file.packed.path) ?? { file, from: undefined, to: undefined };
    change.from ??= from;
    change.to ??= to;
    byPath.set(file.packed.path, change);
  }
  return [...byPath.values()];
}

/** The timeline lacks the revisions that damage has taken, but the file may still tell that there was one. */
async function parentOf({ encoding }: Project, file: ProjectFile, revision: string): Promise<string | undefined> {
  const { byNumber } = await historyOf(file, encoding);
  const parent = byNumber.get(revision)?.parent;
  return byNumber.get(parent!)?.state === 'dead' ? undefined : parent;
}

/** As in `rcs show`. */
export async function changedBy(project: Project, commit: Commit): Promise<ChangedFile[]> {
  const { kind, changes, replaced } = commit;
  if (kind !== 'check-in') {
    const [own, parent] = project.lineOf(commit);
    const [after, before] = [await stateAt(project, own!.id), parent && (await stateAt(project, parent.id))];
    return changedBetween(project.files, before as State | undefined, after as State);
  }
  const changed = changes.map(async ({ file: place, revision, kind: change }, position): Promise<ChangedFile> => {
    const file = project.files[place]!;
    const earlier = replaced[position] ?? (file.isDamaged ? await parentOf(project, file, revision) : undefined);
    return {
      file,
      from: earlier ? { file, revision: earlier } : undefined,
      to: change === 'removed' ? undefined : { file, revision },
    };
  });
  return (await Promise.all(changed)).sort((a, b) => (a.file.packed.path < b.file.packed.path ? -1 : 1));
}

/** As in `rcs changes --stat`. A file is the `same` if only the values of its keywords differ. */
export async function countLines({ file, from, to }: ChangedFile): Promise<LineCounts | 'binary' | 'same'> {
  const [before, after] = [await sideOf(from), await sideOf(to)];
  const difference = (before ?? after) && compareSides(file.path, before, after, { stat: true });
  return difference ? (difference.lines ?? 'binary') : 'same';
}
