// An outline is a project without its texts, as plain data. The page stores one, and asks it what the commands ask the files.
import type { Archive } from '../../../archive/archive.js';
import { Context } from '../../../archive/context.js';
import { isSystemFailure, unlessCode, unlessUnreachable } from '../../../base/error.js';
import { Readers } from '../../../files/readers.js';
import { revisionsNamed } from '../../../history/symbols.js';
import { timeOf } from '../../../project/point/revision-at.js';
import { mainLine } from '../../../project/read/cvs-conventions.js';
import { ProjectFiles } from '../../../project/read/project-files.js';
import { readConsistently, type Confirm } from '../../../project/read/read-consistently.js';
import type { Source } from '../../../project/scope/source.js';
import { commitsOnBranches, listedCommits } from '../commit-selection.js';
import { planTimeline, type TimelineFile, type TimelineOptions } from '../read-timeline.js';
import { tagsOf, type ProjectTag } from '../tags.js';
import { storePlan, type StoredPlan } from './stored-plan.js';

/** A revision, or null if the file was removed, from a time on. */
export type HeldRevision = [revision: string | null, time: number];

export interface OutlineFile extends TimelineFile {
  /** The RCS file's path from the top of the project or, if there is a `cvsConfig`, from the root of its CVS repository. */
  keywordPath: string;
  /** In a CVS repository, the settings for keywords, as lines of `CVSROOT/config`. */
  cvsConfig: string | undefined;
  /** The two numbers under which `cvs import` has checked one text in. A commit lists only the original. */
  imported: { copy: string; original: string } | undefined;
  /** It lies in an `Attic`, and a file of the same name outside hides it. */
  isTwin: boolean;
  /** The place of the twin that it hides. */
  twin: number | undefined;
  /** Not everyone may read its history. */
  isPrivate: boolean;
  /** What it has held over time on the trunk, whose name is null, and on each branch where it has revisions. */
  revisionsByBranch: [branch: string | null, held: HeldRevision[]][];
}

export interface Outline {
  files: OutlineFile[];
  plan: StoredPlan;
  /** The id of each commit of the plan. */
  ids: string[];
  /** The commits that `timeline` lists, in its order. */
  listed: number[];
  /** As `tags` lists them. Times are in seconds since 1970. */
  symbols: { name: string; time: number | undefined; files: number }[];
  /** The commits that were made on the trunk, whose name is null, and on each branch. */
  branches: [name: string | null, commits: number[]][];
}

function linesOf(source: Source, archive: Archive): OutlineFile['revisionsByBranch'] {
  const { history, file } = archive;
  if (!history.head || source.place === 'twin') return [];
  const branches = file.symbols.filter(({ number }) => !history.get(number));
  const lines = branches
    .map(({ name, number }) => [name, revisionsNamed(history, number)] as const)
    .filter(([, line]) => line.length > 1);
  return [[null, mainLine(source, archive)] as const, ...lines].map(([name, line]) => [
    name,
    line.map((delta) => [
      delta.state === 'dead' ? null : delta.number,
      unlessCode(['damaged'], () => timeOf(history, delta)) ?? 0,
    ]),
  ]);
}

/** `output` is the file that is to hold the outline. What is private is judged as for a snapshot beside that. */
export function readOutline(paths: string[], output: string, options: TimelineOptions): Outline {
  return readConsistently(options, { refuses: 'no page was written' }, (attempt, confirm) =>
    outlineOf(paths, output, attempt, confirm),
  );
}

/** Damage has been told of when the timeline was read. */
function symbolsOf({ scope, options, check }: ProjectFiles): ProjectTag[] {
  const context = new Context({
    ...options,
    onEvent(event) {
      if (event.type === 'error' && isSystemFailure(event.error)) throw event.error;
    },
  });
  const files = new ProjectFiles(scope.paths, context, options, { hasKeywordMode: true });
  check.related.push(files.check);
  return tagsOf(files);
}

function outlineOf(paths: string[], output: string, options: TimelineOptions, confirm: Confirm): Outline {
  const lines = new Map<Source, OutlineFile['revisionsByBranch']>();
  let hasSymbols = false;
  const { files, planned, places } = planTimeline(paths, options, (source, archive) => {
    lines.set(source, linesOf(source, archive));
    hasSymbols ||= archive.file.symbols.length > 0;
  });
  const { sources, context } = planned.files;
  if (options.branchPath) {
    context.alert('the page follows no search path, so HEAD means the trunk there', undefined, 'left-out');
  }
  const readers = new Readers(context.fs, output);
  const symbols = hasSymbols ? symbolsOf(planned.files) : [];
  confirm(planned.files.check);
  const { refs } = planned.plan;
  const withCommit = new Set(refs.map(({ symbol }) => symbol));
  const emptyBranches = symbols.filter(({ name, kind }) => kind === 'branch' && !withCommit.has(name));
  const names = [
    undefined,
    ...refs
      .toSorted((a, b) => a.commit - b.commit)
      .flatMap(({ symbol, kind }) => (kind === 'tag' ? [] : (symbol ?? []))),
    ...emptyBranches.map(({ name }) => name),
  ];
  const imported = new Map(
    [...planned.project.copies].map(([copy, original]) => [
      planned.project.files[copy.file]!.rcsFile,
      { copy: copy.number, original: original.number },
    ]),
  );
  return {
    files: sources.map((source, place) => ({
      ...files[place]!,
      keywordPath: source.portablePath,
      cvsConfig: source.cvsRoot?.config,
      imported: imported.get(source.pair.rcs),
      isTwin: source.place === 'twin',
      twin: source.twin && sources.indexOf(source.twin),
      isPrivate: !unlessUnreachable(() => readers.canAllRead(source.pair.rcs)),
      revisionsByBranch: lines.get(source) ?? [],
    })),
    plan: storePlan(planned.plan, places),
    ids: planned.ids.all,
    symbols: symbols.map(({ name, date, files }) => ({ name, time: date && date.getTime() / 1000, files })),
    listed: listedCommits(planned.plan),
    branches: commitsOnBranches(planned, names).map((commits, place) => [names[place] ?? null, [...commits]]),
  };
}
