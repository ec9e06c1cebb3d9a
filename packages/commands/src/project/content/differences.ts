/*
 * The differences that a run of commits shows. Commits come in the order of time, and each touches a few files, but a
 * history is cheap only in one pass. So whenever a file is opened, as many of its coming changes as memory allows are worked out.
 */
import type { ProjectFiles } from '../read/project-files.js';
import type { Source } from '../scope/source.js';
import type { Difference, FileChange, PatchOptions } from './file-change.js';
import { compareRevisions, type Collector, type RevisionPair } from './revision-differences.js';
import { canUseStoredScripts } from './stored-differences.js';

/** What patches may take while they wait, in bytes. A plan takes more than the second for each revision anyway. */
const [LEAST_MEMORY, MEMORY_PER_CHANGE] = [16 << 20, 1 << 10];

/** A file's first pass is short, so that the first screen comes soon and a reader who stops has cost little. */
const [FIRST_PASS, PASS_GROWTH] = [256, 16];

/** A new diff costs as much as its whole texts, so without stored scripts a pass starts shorter, and only doubles. */
const FIRST_SLOW_PASS = 32;

type Outcome = { difference: Difference | undefined } | { failure: unknown };

const patchSizeOf = (outcome: Outcome | undefined): number =>
  (outcome && 'difference' in outcome && outcome.difference?.patch?.length) || 0;

/** The outcomes of one file's next changes. If they outgrow their room, the last are given up, but never the first. */
class Pass implements Collector {
  readonly outcomes: (Outcome | undefined)[];
  isCut = false;
  size = 0;

  constructor(
    length: number,
    private readonly room: number,
  ) {
    this.outcomes = Array.from({ length });
  }

  wants(index: number, expectedSize = 0): boolean {
    if (index > 0 && expectedSize > this.room) this.cutTo(index);
    return index < this.outcomes.length;
  }

  add(index: number, difference: Difference | undefined): void {
    this.size += patchSizeOf((this.outcomes[index] = { difference }));
    while (this.size > this.room && this.outcomes.length > 1) this.cutTo(this.outcomes.length - 1);
  }

  cutTo(length: number): void {
    for (; this.outcomes.length > length; this.isCut = true) this.size -= patchSizeOf(this.outcomes.pop());
  }
}

/** One file's changes, in the order in which they will be asked for. */
interface Queue {
  changes: FileChange[];
  /** The outcomes from `taken` on that are known, the next one last. */
  ready: Outcome[];
  taken: number;
  passLength: number;
}

export class Differences {
  private readonly sources: Map<string, Source>;
  private readonly queues = new Map<string, Queue>();
  private readonly changeCount: number;
  private heldBytes = 0;

  /** Each of `changes` has a revision, and they must be taken in this order. */
  constructor(
    private readonly files: ProjectFiles,
    changes: FileChange[],
    private readonly options: PatchOptions,
  ) {
    this.sources = new Map(files.sources.map((source) => [source.pair.rcs, source]));
    this.changeCount = changes.length;
    for (const change of changes) {
      if (this.queues.get(change.rcsFile)?.changes.push(change)) continue;
      this.queues.set(change.rcsFile, { changes: [change], ready: [], taken: 0, passLength: FIRST_PASS });
    }
  }

  /** For a file's next change. Undefined if its two revisions do not differ. */
  take(rcsFile: string): Difference | undefined {
    const queue = this.queues.get(rcsFile)!;
    if (queue.ready.length === 0) this.workAhead(this.sources.get(rcsFile)!, queue);
    const outcome = queue.ready.pop()!;
    queue.taken++;
    this.heldBytes -= patchSizeOf(outcome);
    if ('failure' in outcome) throw outcome.failure;
    return outcome.difference;
  }

  /** A file has its share of the memory by its number of changes, so that its number of passes does not grow with those. */
  private roomFor({ changes }: Queue): number {
    const memory = LEAST_MEMORY + MEMORY_PER_CHANGE * this.changeCount;
    return Math.max((memory * changes.length) / this.changeCount, (memory - this.heldBytes) / 4);
  }

  private workAhead(source: Source, queue: Queue): void {
    const changes = queue.changes.slice(queue.taken, queue.taken + queue.passLength);
    const pass = new Pass(changes.length, this.roomFor(queue));
    let failure: unknown;
    try {
      const archive = this.files.reopen(source);
      const { history } = archive;
      const isFast = canUseStoredScripts(archive, this.options);
      if (!isFast) pass.cutTo(Math.max(queue.taken, FIRST_SLOW_PASS));
      const pairs = changes.slice(0, pass.outcomes.length).flatMap(({ from, to }, index): RevisionPair | [] => {
        const [before, after] = [from, to].map((number) => (number ? history.get(number) : undefined));
        const gone = (!before && from) || (!after && to);
        if (!gone) return { index, before, after };
        pass.outcomes[index] = { failure: history.error('no-such-revision', `revision ${gone} was removed meanwhile`) };
        return [];
      });
      compareRevisions(
        { source, archive, path: changes[0]!.path, options: this.options, isFast, collector: pass },
        pairs,
      );
    } catch (error) {
      failure = error;
    }
    queue.ready = pass.outcomes.map((outcome) => outcome ?? { failure }).reverse();
    queue.passLength = queue.ready.length * (pass.isCut ? 2 : PASS_GROWTH);
    this.heldBytes += pass.size;
  }
}
