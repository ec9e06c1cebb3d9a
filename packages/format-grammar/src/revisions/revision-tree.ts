import { checkTree, type Delta, type RcsFile, type TreeProblem } from '../index.js';
import type { HistorySource } from './source.js';

/** The ways in which finding, rebuilding or storing a text can fail. */
export type FailureCode = 'no-such-revision' | 'damaged' | 'unsupported' | 'verification-failed';

/** A parsed file as a tree to walk. Its links are followed only where they can be trusted. */
export class RevisionTree<Failure extends Error = Error> {
  /** Overrides the file's default branch. */
  branchOverride: string | undefined;
  /** A revision number never stands for a lower one. */
  isExact = false;
  /** Revisions whose texts are lost, in a file that is read despite damage. */
  readonly lostTexts = new Map<string, Failure>();
  private byNumber: Map<string, Delta> | undefined;
  /** Walks mostly go in stored order, so the next revision is usually found here, without a map. */
  private cursor = 0;
  private readonly problems: TreeProblem[];
  private readonly badLinks = new Map<string, TreeProblem>();
  private symbols: Map<string, string> | undefined;
  private symbolLookUps = 0;

  constructor(
    readonly file: RcsFile,
    /** Each package that uses a tree throws its own class of errors. */
    private readonly makeError: (code: FailureCode, reason: string, line?: number) => Failure,
    readonly source?: HistorySource,
  ) {
    this.problems = checkTree(file);
    for (const problem of this.problems) {
      if (problem.code === 'wrong-head') throw this.problemError(problem);
      this.badLinks.set(`${problem.revision}>${problem.target}`, problem);
    }
  }

  get head(): Delta | undefined {
    return this.file.head === undefined ? undefined : this.get(this.file.head);
  }

  get isSound(): boolean {
    return this.problems.length === 0;
  }

  get(number: string): Delta | undefined {
    const { deltas } = this.file;
    if (deltas[this.cursor + 1]?.number === number) return deltas[++this.cursor];
    for (const index of [this.cursor, 0, 1, deltas.length - 1]) {
      if (deltas[index]?.number === number) return deltas[(this.cursor = index)];
    }
    if (!this.byNumber) {
      this.byNumber = new Map();
      for (const delta of deltas) this.byNumber.set(delta.number, delta);
    }
    return this.byNumber.get(number);
  }

  next(delta: Delta): Delta | undefined {
    return this.follow(delta, delta.next);
  }

  /** The revision that one of a delta's links names. */
  follow(from: Delta, target: string | undefined): Delta | undefined {
    const problem = this.isSound ? undefined : this.badLinks.get(`${from.number}>${target}`);
    if (problem) throw this.problemError(problem);
    return target === undefined ? undefined : this.get(target);
  }

  /** A revision and those that follow it by `next`. */
  chain(first: Delta | undefined): Delta[] {
    const chain: Delta[] = [];
    for (let delta = first; delta; delta = this.next(delta)) chain.push(delta);
    return chain;
  }

  requireSound(): void {
    if (this.problems[0]) throw this.problemError(this.problems[0]);
  }

  add(delta: Delta): void {
    this.byNumber?.set(delta.number, delta);
    this.file.deltas.push(delta);
  }

  remove(removed: Delta[]): void {
    const gone = new Set(removed);
    this.file.deltas = this.file.deltas.filter((delta) => !gone.has(delta));
    this.byNumber = undefined;
  }

  /** Where a name is defined twice, the first counts. */
  symbol(name: string): string | undefined {
    // A map of thousands of names pays only when many are looked up.
    if (!this.symbols && this.symbolLookUps++ < 20) {
      return this.file.symbols.find((symbol) => symbol.name === name)?.number;
    }
    this.symbols ??= new Map(this.file.symbols.map((symbol) => [symbol.name, symbol.number] as const).reverse());
    return this.symbols.get(name);
  }

  /** Binds a name, or with no number removes it. A new name goes first. */
  setSymbol(name: string, number: string | undefined): void {
    const { file } = this;
    if (number === undefined) {
      file.symbols = file.symbols.filter((symbol) => symbol.name !== name);
      this.symbols?.delete(name);
      return;
    }
    if (this.symbol(name) === undefined) file.symbols.unshift({ name, number });
    else file.symbols.find((symbol) => symbol.name === name)!.number = number;
    this.symbols?.set(name, number);
  }

  error(code: FailureCode, reason: string): Failure {
    return this.makeError(code, reason);
  }

  /** `extraLines` counts on from the line at `offset`. */
  damage(reason: string, offset: number | undefined, extraLines = 0): Failure {
    const line = this.source && offset !== undefined ? this.source.lineAt(offset) + extraLines : undefined;
    return this.makeError('damaged', reason, line);
  }

  /** Returns whether something that was thrown reports damage to the file. */
  isDamage(error: unknown): error is Failure {
    return (error as { code?: unknown } | undefined)?.code === 'damaged';
  }

  private problemError({ message, revision }: TreeProblem): Failure {
    return this.damage(message, revision === undefined ? 0 : this.get(revision)?.offset);
  }
}
