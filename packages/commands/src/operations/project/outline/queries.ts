// Points and ranges, answered from an outline by the same rules as from the files.
import { Context, type CommonOptions } from '../../../archive/context.js';
import {
  commitAt,
  commitNamed,
  firstParentLine,
  resolvePoint,
  startOf,
  type CommitGraph,
  type NameLookup,
  type Point,
} from '../../../project/point/resolve.js';
import { isMadeUpName } from '../../../project/read/symbols.js';
import { rangeTest, revisionsUpTo, type CheckIns } from '../commit-selection.js';
import type { Outline, OutlineCommit } from './read-outline.js';

/** The project at a point. */
export interface OutlineState {
  /** The revision of each file that `snapshot` would write, by the file's place. */
  revisions: Map<number, string>;
  /** The commit that `show` would give. There is none before the first. */
  commit: number | undefined;
  /** The tag or branch that `$Name$` shows there. */
  symbol: string | undefined;
  /** For a point with a date, its last second, counted from 1970. */
  until: number | undefined;
}

export class OutlineQueries implements CommitGraph, NameLookup, CheckIns<number> {
  readonly commits: OutlineCommit[];
  private readonly tips = new Map<string | undefined, number | undefined>();
  private readonly branches: Set<string | null>;
  private keys: number[][] | undefined;

  constructor(private readonly outline: Outline) {
    this.commits = outline.commits;
    this.branches = new Set(outline.branches.map(([name]) => name));
    this.tips.set(undefined, outline.trunk);
    // A name that stands for no file has no commit.
    for (const { name } of outline.symbols) this.tips.set(name, undefined);
    this.commits.forEach(({ tags, tips }, index) => [...tags, ...tips].forEach((name) => this.tips.set(name, index)));
  }

  /** @throws {@link RcsError} */
  resolve(text: string | undefined, options: CommonOptions): Point {
    return resolvePoint(text, this, new Context(options));
  }

  /** @throws {@link RcsError} also for the name of a revision, which only its file can answer */
  stateAt(point: Point): OutlineState {
    const commit = point.steps > 0 ? commitAt(point, this) : startOf(point, this);
    const symbol = point.kind === 'symbol' && point.steps === 0 ? point.name : undefined;
    const until = 'until' in point && point.steps === 0 ? point.until : undefined;
    const held = this.heldAt(until === undefined ? commit : this.tipOf(symbol));
    const byPath = new Map<string, [number, string]>();
    for (const [place, { path, revisionsByBranch }] of this.outline.files.entries()) {
      const own =
        until === undefined ? undefined : revisionsByBranch.find(([branch]) => branch === (symbol ?? null))?.[1];
      const line = own ?? (held.has(place) ? [held.get(place)!] : []);
      const [revision] = line.findLast(([, time]) => time <= (until ?? Infinity)) ?? [];
      // On the branch `attic-twins`, a history that is hidden in an Attic, and so is on no other branch, takes the path.
      if (revision && (!byPath.has(path) || revisionsByBranch.length === 0)) byPath.set(path, [place, revision]);
    }
    return { revisions: new Map(byPath.values()), commit, symbol, until };
  }

  /** The listed commits that lead to the second commit and not to the first, newest first. */
  commitsBetween(from: number | undefined, to: number | undefined): number[] {
    return this.outline.listed.filter(rangeTest(this, revisionsUpTo(this, from), revisionsUpTo(this, to)));
  }

  tipOf(name?: string): number | undefined {
    return this.tips.get(name);
  }

  withId(start: string): number[] {
    return [...this.commits.keys()].filter((index) => this.commits[index]!.id.startsWith(start));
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

  /** Revisions are numbered once, since sets of strings would take a second on a large project. */
  keysOf(commit: number): number[] {
    if (!this.keys) {
      const byFile = this.outline.files.map(() => new Map<string, number>());
      let count = 0;
      this.keys = this.commits.map(({ changes }) =>
        changes.map(
          ({ file, revision }) => byFile[file]!.get(revision) ?? (byFile[file]!.set(revision, count), count++),
        ),
      );
    }
    return this.keys[commit]!;
  }

  /** For each file that a commit holds or has removed, its revision or null, and when that was made. */
  private heldAt(tip: number | undefined): Map<number, [string | null, number]> {
    const held = new Map<number, [string | null, number]>();
    for (const index of firstParentLine(this, tip)) {
      const { edits, time, startsEmpty } = this.commits[index]!;
      for (const [file, revision, age] of edits) if (!held.has(file)) held.set(file, [revision, time - age]);
      if (startsEmpty) break;
    }
    return held;
  }
}
