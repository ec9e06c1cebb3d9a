// The files that a commit has changed, or that differ between two points.
import { compareSides } from '@commav/commands/internal';
import type { LineCounts } from '@commav/delta-engine';
import { historyOf, type FileHistory } from './history.js';
import { sideOf, type Version } from './operations.js';
import type { State } from './points.js';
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

/** As in `rcs show`. Only a damaged file is read, since it may know of a revision that the plan lacks. */
export async function changedBy(project: Project, commit: Commit): Promise<ChangedFile[]> {
  const changed = project.queries.changedBy(commit.index).map(async ({ file: place, from, to }) => {
    const file = project.files[place]!;
    const own = file.isDamaged && commit.changes.find((change) => change.file === place);
    const earlier = own ? (await historyOf(file, project.encoding)).previousOf(own.revision) : from;
    return changeOf(file, earlier, to);
  });
  return (await Promise.all(changed)).sort((a, b) => (a.file.packed.path < b.file.packed.path ? -1 : 1));
}

export function changeOf(file: ProjectFile, from: string | undefined, to: string | undefined): ChangedFile {
  return { file, from: from ? { file, revision: from } : undefined, to: to ? { file, revision: to } : undefined };
}

/** As in `rcs changes --stat`. A file is the `same` if only the values of its keywords differ. */
export async function countLines({ file, from, to }: ChangedFile): Promise<LineCounts | 'binary' | 'same'> {
  const [before, after] = [await sideOf(from), await sideOf(to)];
  const difference = (before ?? after) && compareSides(file.path, before, after, { stat: true });
  return difference ? (difference.lines ?? 'binary') : 'same';
}

/** The counts of the revisions whose commits compare them with another text than `rlog` does, such as the latest import. */
export async function correctedCounts(history: FileHistory): Promise<Map<string, LineCounts | undefined>> {
  const counts = new Map<string, LineCounts | undefined>();
  for (const { revision, parent, state, lines } of history.revisions) {
    const previous = history.previousOf(revision);
    if (!lines || state === 'dead' || previous === parent) continue;
    const count = await countLines(changeOf(history.file, previous, revision));
    counts.set(revision, count === 'binary' ? undefined : count === 'same' ? { added: 0, deleted: 0 } : count);
  }
  return counts;
}
