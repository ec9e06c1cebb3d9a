// Gives the page the library's answers about points, commits and ranges, from the plan that an outline has stored.
import { Context, type CommonOptions } from '../../../archive/context.js';
import type { BarePlan, BareRevision, Commit } from '../../../project/model.js';
import { Trees } from '../../../project/plan/trees.js';
import { CommitState } from '../../../project/point/commit-state.js';
import { Evaluator, type FileFacts } from '../../../project/point/evaluator.js';
import {
  commitAt,
  commitNamed,
  dateOf,
  resolvePoint,
  startOf,
  symbolOf,
  type CommitGraph,
  type NameLookup,
  type Point,
} from '../../../project/point/resolve.js';
import { isMadeUpName } from '../../../project/read/symbols.js';
import { rangeTest, revisionsUpTo, type CheckIns } from '../commit-selection.js';
import { liveNumber, revisionsChangedBy } from '../commits.js';
import { describeCommits, type TimelineCommit } from '../read-timeline.js';
import type { HeldRevision, Outline, OutlineFile } from './read-outline.js';
import { loadPlan } from './stored-plan.js';

/** The project at a point. Files are given by their places. */
export interface OutlineState {
  /** The revision of each file that `snapshot` would write. */
  revisions: Map<number, string>;
  /** The commit that `show` would give. There is none before the first. */
  commit: number | undefined;
  /** The damaged files, which are not in `revisions`. Each has to give the evaluator its own facts. */
  damaged: number[];
  evaluator: Evaluator<number>;
}

/** `atTip` has the files of the point's tag or branch. It serves where no date is given, and for a file without revisions on the branch. */
function factsIn(
  { rcsFile, revisionsByBranch }: OutlineFile,
  place: number,
  atTip: CommitState,
): FileFacts<HeldRevision> {
  return {
    rcsFile,
    lineOf(point) {
      const own =
        dateOf(point) === undefined
          ? undefined
          : revisionsByBranch.find(([name]) => name === (symbolOf(point) ?? null));
      const tip = atTip.revisionOf(place);
      return own?.[1] ?? (tip ? [[tip.number, tip.time]] : []);
    },
    timeOf: ([, time]) => time,
    withNumber: (number) => [number, 0],
  };
}

export class OutlineQueries implements CommitGraph, NameLookup, CheckIns<number> {
  readonly commits: Commit[];
  private readonly plan: BarePlan;
  private readonly trees: Trees;
  private readonly tips: Map<string | undefined, number | undefined>;
  private readonly branches: Set<string | null>;
  private readonly replaced = new Map<number, Map<number, string | undefined>>();

  constructor(private readonly outline: Outline) {
    const { files, symbols, branches } = outline;
    const { revisions, commits, refs } = (this.plan = loadPlan(outline.plan, files));
    this.commits = commits;
    this.trees = new Trees(files.length, revisions, commits);
    this.branches = new Set(branches.map(([name]) => name));
    // A name that stands for no file has no commit.
    this.tips = new Map(symbols.map(({ name }) => [name, undefined]));
    for (const { symbol, commit } of refs) this.tips.set(symbol, commit);
  }

  /** The commits as `readTimeline` gives them. */
  describeCommits(): TimelineCommit[] {
    const { files, ids } = this.outline;
    const isImported = ({ file, number }: BareRevision): boolean => files[file]!.imported?.original === number;
    return describeCommits(this.plan, ids, [...files.keys()], isImported);
  }

  /** @throws {@link RcsError} */
  resolve(text: string | undefined, options: CommonOptions): Point {
    return resolvePoint(text, this, new Context(options));
  }

  stateOf(commit: number | undefined): CommitState {
    return new CommitState(this.plan, commit, { trees: this.trees });
  }

  /** @throws {@link RcsError} also for the name of a revision, which only its file can answer */
  stateAt(point: Point): OutlineState {
    const commit = point.steps > 0 ? commitAt(point, this) : startOf(point, this);
    const { files } = this.outline;
    const evaluator = new Evaluator<number>(point, () => ({
      state: this.stateOf(commit),
      placeOf: (place) => place,
      isDamaged: (place) => files[place]!.isDamaged,
    }));
    const atTip = this.stateOf(this.tipOf(symbolOf(point)));
    const state: OutlineState = { revisions: new Map(), commit, damaged: [], evaluator };
    for (const [visible, { isTwin, twin }] of files.entries()) {
      if (isTwin) continue;
      const place = evaluator.holderOf(visible, twin);
      const file = files[place]!;
      const [number] = (file.isDamaged ? undefined : evaluator.revisionOf(place, factsIn(file, place, atTip))) ?? [];
      if (number) state.revisions.set(place, number);
      if (file.isDamaged) state.damaged.push(place);
    }
    return state;
  }

  /** For each file that has ever had a text, its newest one on any branch. */
  newestTexts(): Map<number, BareRevision> {
    const newest = new Map<number, BareRevision>();
    for (const revision of this.plan.revisions) {
      if (revision.isLive && revision.time >= (newest.get(revision.file)?.time ?? -Infinity)) {
        newest.set(revision.file, revision);
      }
    }
    return newest;
  }

  /** The files that `show` lists for a commit. A revision is undefined where the file is not there. */
  changedBy(commit: number): { file: number; from: string | undefined; to: string | undefined }[] {
    return revisionsChangedBy(this.plan, commit).map(([file, before, after]) => ({
      file,
      from: liveNumber(before),
      to: liveNumber(after),
    }));
  }

  /** The same as `from` in {@link changedBy}, for one file. */
  replacedIn(commit: number | undefined, file: number): string | undefined {
    if (commit === undefined) return undefined;
    if (!this.replaced.has(commit)) {
      this.replaced.set(commit, new Map(this.changedBy(commit).map((change) => [change.file, change.from])));
    }
    return this.replaced.get(commit)!.get(file);
  }

  /** The listed commits that lead to the second commit and not to the first, newest first. */
  commitsBetween(from: number | undefined, to: number | undefined): number[] {
    return this.outline.listed.filter(rangeTest(this, revisionsUpTo(this, from), revisionsUpTo(this, to)));
  }

  tipOf(name?: string): number | undefined {
    return this.tips.get(name);
  }

  withId(start: string): number[] {
    return this.outline.ids.flatMap((id, commit) => (id.startsWith(start) ? commit : []));
  }

  firstSymbol(names: string[]): string | undefined {
    return names.find((name) => !isMadeUpName(name) && this.tips.has(name));
  }

  isBranch(name: string): boolean {
    return this.branches.has(name);
  }

  hasCommit(id: string): boolean {
    return commitNamed(id, this) !== undefined;
  }

  keysOf(commit: number): number[] {
    const { kind, changes } = this.outline.plan.commits[commit]!;
    return kind === 'check-in' ? changes : [];
  }
}
