import type { Draft, Graph } from './graph.js';
import { ABSENT, Fingerprint, type Tree } from './trees.js';

/** Where on a line most of some revisions are to be found. */
export interface Agreement {
  commit: number;
  count: number;
}

/** Places in a line's commits. A revision is current from its own up to, and without, the next change of its file. */
interface Spans {
  since: Map<number, number>;
  until: Map<number, number>;
  firstChange: Map<number, number>;
}

/** The commits of one branch in a row, and for how long each revision stays current in them. */
export class Line {
  readonly commits: number[] = [];
  /** For each of `commits`, its changes on this line. */
  private readonly changes: Iterable<number>[] = [];
  private spans: Spans | undefined;
  /** Needed only while the line grows. */
  private growing: { tree: Tree; fingerprint: Fingerprint } | undefined;

  constructor(
    private readonly graph: Graph,
    readonly symbol: string | undefined,
    /** The commit that it forks from. */
    private readonly base: number | undefined,
    private readonly startsEmpty = false,
  ) {
    const tree = this.baseTree().slice();
    this.growing = { tree, fingerprint: graph.trees.fingerprintOf(tree) };
  }

  get tip(): number | undefined {
    return this.commits.at(-1) ?? this.base;
  }

  add(draft: Draft, merged?: number): number {
    const parents = [this.tip, merged].filter((parent) => parent !== undefined);
    const clears = this.startsEmpty && this.commits.length === 0 && this.base !== undefined;
    const { fingerprint } = this.record(draft.changes);
    return this.append(this.graph.add({ ...draft, parents, symbol: this.symbol, clears }, fingerprint));
  }

  /** Takes another line's commit as its own next one, which must have the tree that these changes give. */
  share(commit: number, changes: Iterable<number>): void {
    this.record(changes);
    this.append(commit);
  }

  finish(): void {
    this.growing = undefined;
  }

  /** The last commit made by some time, or else the first. */
  at(time: number): number | undefined {
    return this.commits.findLast((commit) => this.graph.timeOf(commit) <= time) ?? this.commits[0];
  }

  /** The earliest allowed commit at which the most of these revisions are current. Each file has one vote. */
  bestFor(ids: Int32Array, isAllowed: (commit: number) => boolean): Agreement | undefined {
    const { fileOf } = this.graph.trees;
    const inherited = this.baseTree();
    const { since, until, firstChange } = (this.spans ??= this.findSpans());
    const [starts, ends] = [new Int32Array(ids.length), new Int32Array(ids.length)];
    let spans = 0;
    for (const id of ids) {
      const own = since.get(id);
      if (own === undefined && inherited[fileOf[id]!] !== id) continue;
      starts[spans] = own ?? 0;
      ends[spans++] = (own === undefined ? firstChange.get(fileOf[id]!) : until.get(id)) ?? this.commits.length;
    }
    starts.subarray(0, spans).sort();
    ends.subarray(0, spans).sort();
    let best: Agreement | undefined;
    for (let begun = 1, ended = 0; begun <= spans; begun++) {
      const place = starts[begun - 1]!;
      if (begun < spans && starts[begun] === place) continue;
      while (ended < spans && ends[ended]! <= place) ended++;
      const commit = this.commits[place];
      if (commit !== undefined && begun - ended > (best?.count ?? 0) && isAllowed(commit)) {
        best = { commit, count: begun - ended };
      }
    }
    return best;
  }

  /** Only a symbol that fits no commit needs these, so most plans never pay for them. */
  private findSpans(): Spans {
    const spans: Spans = { since: new Map(), until: new Map(), firstChange: new Map() };
    const lastChange = new Map<number, number>();
    this.changes.forEach((changes, place) => {
      for (const change of changes) {
        const file = this.graph.trees.fileChangedBy(change);
        const last = lastChange.get(file);
        if (last === undefined) spans.firstChange.set(file, place);
        else spans.until.set(last, place);
        lastChange.set(file, change);
        spans.since.set(change, place);
        spans.until.delete(change);
      }
    });
    return spans;
  }

  private baseTree(): Tree {
    return this.graph.trees.at(this.startsEmpty ? undefined : this.base);
  }

  private append(commit: number): number {
    const { overtaken } = this.graph;
    const previous = this.commits.at(-1);
    if (previous !== undefined) overtaken[previous] = Math.min(overtaken[previous]!, this.graph.timeOf(commit));
    this.commits.push(commit);
    return commit;
  }

  private record(changes: Iterable<number>): { fingerprint: Fingerprint } {
    const { trees } = this.graph;
    const { tree, fingerprint } = this.growing!;
    this.changes.push(changes);
    this.spans = undefined;
    for (const change of changes) {
      const file = trees.fileChangedBy(change);
      if (tree[file] !== ABSENT) fingerprint.change(tree[file]!, -1);
      trees.apply(tree, change);
      if (tree[file] !== ABSENT) fingerprint.change(tree[file]!, 1);
    }
    return this.growing!;
  }

  /** The fingerprint that the tip would have after some more revisions, each of another file. */
  fingerprintAfter(ids: Iterable<number>): Fingerprint {
    const { tree, fingerprint } = this.growing!;
    const { fileOf, isLive } = this.graph.trees;
    const after = Object.assign(new Fingerprint(), fingerprint);
    for (const id of ids) {
      if (tree[fileOf[id]!] !== ABSENT) after.change(tree[fileOf[id]!]!, -1);
      if (isLive[id]) after.change(id, 1);
    }
    return after;
  }
}
