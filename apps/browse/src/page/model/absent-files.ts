// What there is to say of a file that a point does not hold.
import type { State } from './points.js';
import type { Project, ProjectFile } from './project.js';

export interface Absence {
  /** The last revision with a text on the way to the point, or else on the trunk, or else anywhere. */
  lastText: string | undefined;
  /** The trunk has held the file at some time. */
  wasOnTrunk: boolean;
  /** The branches that still hold it. */
  branches: string[];
}

function findAbsences(project: Project, state: State): Map<ProjectFile, Absence> {
  const { files, queries, symbols, trunk } = project;
  const onTrunk = queries.stateOf(trunk?.index).lastRevisions('live');
  const onTheWay = state.commit === trunk ? onTrunk : queries.stateOf(state.commit?.index).lastRevisions('live');
  const newest = queries.newestTexts();
  const absent = [...files.entries()].filter(([, file]) => !state.revisions.has(file) && !state.unknown.has(file));
  const absences = new Map(
    absent.map(([place, file]): [ProjectFile, Absence] => [
      file,
      {
        lastText: (onTheWay.get(place) ?? onTrunk.get(place) ?? newest.get(place))?.number,
        wasOnTrunk: onTrunk.has(place),
        branches: [],
      },
    ]),
  );
  for (const { name, kind, commit, files: count } of symbols.values()) {
    if (kind !== 'branch') continue;
    const tip = queries.stateOf(commit?.index);
    for (const [place, file] of absent) {
      const revision = tip.revisionOf(place);
      // A branch without a name, which has no count of files, also keeps the files that were never on it.
      const isOnBranch = revision && (count !== undefined || file.commitOf.get(revision.number)?.branch === name);
      if (isOnBranch) absences.get(file)!.branches.push(name);
    }
  }
  return absences;
}

const kept = new WeakMap<State, Map<ProjectFile, Absence>>();

/** Undefined for a file that the point holds, or may hold. */
export function absenceOf(project: Project, state: State, file: ProjectFile): Absence | undefined {
  if (state.revisions.has(file)) return undefined;
  if (!kept.has(state)) kept.set(state, findAbsences(project, state));
  return kept.get(state)!.get(file);
}

/** For a file that the trunk's tip does not hold, or for all files of such a directory. */
export function absenceLabel(absences: Absence[]): string {
  const alive = absences.filter(({ branches }) => branches.length > 0);
  if (alive.length === 0) return 'removed';
  if (alive.every(({ wasOnTrunk }) => wasOnTrunk)) return 'removed from the trunk';
  return new Set(alive.flatMap(({ branches }) => branches)).size === 1 ? 'only on a branch' : 'only on branches';
}
