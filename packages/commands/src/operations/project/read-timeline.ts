// A project's whole plan as plain data.
import { Context } from '../../archive/context.js';
import type { RcsEvent } from '../../base/events.js';
import { checked } from '../../base/option-types.js';
import type { BarePlan, BareRevision, Commit } from '../../project/model.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { PlannedProject } from '../../project/plan/planned-project.js';
import { FOR_TIMELINE, ProjectFiles } from '../../project/read/project-files.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import type { Archive } from '../../archive/archive.js';
import { readProject } from '../../project/read/read-project.js';
import type { Source } from '../../project/scope/source.js';

/** The options of {@link readTimeline}. */
export type TimelineOptions = ProjectOptions;

/** An RCS file of a {@link Timeline}. */
export interface TimelineFile {
  /** Its path in the project, without `RCS`, `Attic` or `,v`. A file that hides one in an `Attic` shares that one's. */
  path: string;
  /** The RCS file. */
  rcsFile: string;
  /** What is damaged or doubtful in it. Each was a warning too. */
  problems: string[];
  /** Damage may have kept some of its revisions out of the timeline. */
  isDamaged: boolean;
  /** It is executable. */
  isExecutable: boolean;
}

/** Check-ins that belong together. */
export interface TimelineCommit {
  /** The id that {@link timeline} gives it. */
  id: string;
  /** A `merge` brings an import into the trunk. A `made-up` one only stands for a tag, or for the start of a branch, that fits no other. */
  kind: 'check-in' | 'merge' | 'made-up';
  /** Seconds since 1970. */
  time: number;
  /** The author; undefined if it is made up. */
  login: string | undefined;
  /** The log. */
  message: string;
  /** The branch, or the tag, that it was made for; undefined for the trunk. */
  branch: string | undefined;
  /** The tags that name it. */
  tags: string[];
  /** The branches that end at it. */
  tips: string[];
  /** Its parents, by their places among the commits. */
  parents: number[];
  /** For a check-in, its revisions. `file` is a place among the files. */
  changes: { file: number; revision: string; kind: 'changed' | 'imported' | 'removed' }[];
  /**
   * How its files differ from those of its first parent: a file's place, its revision or null if it goes, and how many
   * seconds before the commit that revision was made.
   */
  edits: [file: number, revision: string | null, age: number][];
  /** Its `edits` start from no files, whatever its parent holds. */
  startsEmpty: boolean;
}

/** What {@link readTimeline} found. */
export interface Timeline {
  /** The RCS files, in the order of their paths, the damaged ones too. One that `co` would pass over for another is left out. */
  files: TimelineFile[];
  /** Parents come first. */
  commits: TimelineCommit[];
  /** The place of the trunk's last commit. */
  trunk: number | undefined;
}

/** `places` gives each file of the plan its place among the timeline's files. */
export function describeCommits(
  { revisions, commits, refs }: BarePlan,
  ids: string[],
  places: number[],
  isImported: (revision: BareRevision) => boolean,
): TimelineCommit[] {
  function changesOf({ kind, changes }: Commit): TimelineCommit['changes'] {
    return Array.from(kind === 'check-in' ? changes : [], (id) => {
      const revision = revisions[id]!;
      const change = !revision.isLive ? 'removed' : isImported(revision) ? 'imported' : 'changed';
      return { file: places[revision.file]!, revision: revision.number, kind: change };
    });
  }
  const described = commits.map((commit, index): TimelineCommit => {
    const { kind, time, login, message, symbol, parents } = commit;
    return {
      id: ids[index]!,
      kind,
      time,
      login,
      message,
      branch: symbol,
      tags: [],
      tips: [],
      parents,
      changes: changesOf(commit),
      edits: Array.from(commit.changes, (id) => {
        const revision = revisions[id];
        const file = places[revision?.file ?? ~id]!;
        return [file, revision?.isLive ? revision.number : null, time - (revision?.time ?? time)];
      }),
      startsEmpty: commit.clears,
    };
  });
  for (const { symbol, kind, commit } of refs) {
    if (symbol !== undefined) described[commit]![kind === 'tag' ? 'tags' : 'tips'].push(symbol);
  }
  return described;
}

/** Gives the timeline's files, their plan, and for each file of the plan its place among them. `onFile` sees each file while it is open. */
export function planTimeline(
  paths: string[],
  options: TimelineOptions,
  onFile?: (source: Source, archive: Archive) => void,
): { files: TimelineFile[]; planned: PlannedProject; places: number[] } {
  const problems = new Map<string | undefined, string[]>();
  function onEvent(event: RcsEvent): void {
    if (event.type === 'warning' && !problems.get(event.file)?.push(event.message)) {
      problems.set(event.file, [event.message]);
    }
    options.onEvent?.(event);
  }
  const context = new Context({ ...options, onEvent });
  const projectFiles = new ProjectFiles(paths, context, options, FOR_TIMELINE);
  const planned = new PlannedProject(projectFiles, readProject(projectFiles, { onFile }));
  const { files, revisions } = planned.plan;
  const placeOf = new Map(projectFiles.sources.map(({ pair }, place) => [pair.rcs, place]));
  const executable = new Set(revisions.flatMap(({ file, isExecutable }) => (isExecutable ? files[file]!.rcsFile : [])));
  return {
    files: projectFiles.sources.map((source) => ({
      path: source.path,
      rcsFile: source.pair.rcs,
      problems: problems.get(source.pair.rcs) ?? [],
      isDamaged: projectFiles.omissions.damaged.has(source.pair.rcs),
      isExecutable: executable.has(source.pair.rcs),
    })),
    planned,
    places: files.map(({ rcsFile }) => placeOf.get(rcsFile)!),
  };
}

/**
 * Groups the check-ins under some paths into commits, just as {@link exportToGit} would. Of a damaged file it takes what
 * can be rebuilt.
 *
 * @throws {@link RcsError}
 */
export function readTimeline(paths: string[], options: TimelineOptions = {}): Timeline {
  return readConsistently(checked(options, PROJECT_SHAPE), 'reports', (attempt, confirm) => {
    const { files, planned, places } = planTimeline(paths, attempt);
    confirm(planned.files.check);
    const imported = new Set<BareRevision>(planned.project.copies.values());
    const commits = describeCommits(planned.plan, planned.ids.all, places, (revision) => imported.has(revision));
    return { files, commits, trunk: planned.tipOf() };
  });
}
