/*
 * Finds out whether what a command has read of many histories is one state of the project. Readers take no lock. Instead, a
 * command notes each question that it has asked of a history, such as which revision a tag names, with the answer. When it
 * has read all files, it asks again in those that have been replaced or added meanwhile. So a lock, or a tag that the
 * command does not use, is no obstacle.
 *
 * If all answers still hold, they all held at one moment. That moment may lie between two renames of a save or a freeze,
 * but then the histories that are still old have their semaphores, with the new content in them.
 */
import { encodeText } from '@commav/format-grammar';
import { archiveFrom, type Archive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { includesBytes } from '../../base/bytes.js';
import { isSystemFailure, RcsError, unlessUnreachable } from '../../base/error.js';
import { forShell } from '../../base/quoting.js';
import type { FileStatus } from '../../files/file-system.js';
import { linkTarget } from '../../files/locate.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf } from '../../files/paths.js';
import { readFile, sameStatus, statusOf, type FileContent } from '../../files/read-file.js';
import { semaphoreOf } from '../../files/semaphore.js';
import { pairOfSemaphore } from '../../files/walk.js';
import { Scope } from '../scope/scope.js';
import type { SearchRecord } from '../scope/search-record.js';

/** Something that a command wants to know of each history. The answer is undefined if the history adds nothing to its result. */
export type Question = (archive: Archive) => string | undefined;

interface Note {
  question: Question;
  answer: string | undefined;
  /** The status of the history when it gave that answer. */
  status: FileStatus | undefined;
}

interface Watched {
  pair: FilePair;
  notes: Note[];
}

/** A history that cannot be read, or that refuses the question, gives this answer. */
const NO_ANSWER = '?';

function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof RcsError) || isSystemFailure(error)) throw error;
    return undefined;
  }
}

function answers(notes: Note[], archive: Archive | undefined): boolean {
  return notes.every(({ question, answer }) => {
    const [now] = (archive && unlessRefused(() => [question(archive)])) ?? [NO_ANSWER];
    return now === answer;
  });
}

/** The ids of a history's saves and its symbols. A save or a freeze adds the same one to all its files. */
function marksOf(archive: Archive | undefined): [name: string, number: string][] {
  const { deltas = [], symbols = [] } = archive?.file ?? {};
  return [
    ...deltas.flatMap(({ commitId, number }): [string, string][] => (commitId ? [[commitId, number]] : [])),
    ...symbols.map(({ name, number }): [string, string] => [name, number]),
  ];
}

export class ConsistencyCheck {
  /** The questions whose answers have turned out not to matter. */
  readonly ignored = new Set<Question>();
  /** The checks of other files on which the command's result rests, such as those of a wider plan. */
  readonly related: ConsistencyCheck[] = [];
  private readonly watched = new Map<string, Watched>();
  private readonly questions = new Set<Question>();
  private readonly context: Context;

  /** `recursive` says how the scope has been searched. */
  constructor(
    private readonly scope: Scope,
    private readonly recursive: boolean | undefined,
  ) {
    this.context = scope.context.silent;
  }

  /** `pair` is the history as the search has listed it. */
  note(pair: FilePair, archive: Archive, question: Question, ...given: [answer?: string | undefined]): void {
    const note = { question, answer: given.length > 0 ? given[0] : question(archive), status: archive.status };
    if (!this.watched.get(pair.rcs)?.notes.push(note)) this.watched.set(pair.rcs, { pair, notes: [note] });
    this.questions.add(question);
  }

  /** Returns what is wrong, if the answers may not belong to one state. Call it when all files have been read. */
  findProblem(): RcsError | undefined {
    for (const check of [this, ...this.related]) {
      const problem = check.findOwnProblem();
      if (problem) return problem;
    }
    return undefined;
  }

  /** The semaphores come first. A save that ends between the two looks is then seen by the second. */
  private findOwnProblem(): RcsError | undefined {
    if (this.watched.size === 0) return undefined;
    const [record, added] = this.searchAgain();
    const halfDone = this.findHalfDoneChange([...this.semaphoresIn(record)]);
    if (halfDone) return halfDone;
    const changed = [...this.watched.values(), ...added].find((watched) => this.hasChanged(watched));
    const reason = 'changed while the project was being read, so a save or another change was under way; try again';
    return changed && new RcsError('concurrent-change', reason, { file: changed.pair.rcs });
  }

  /** A history that was not there has added nothing to the result. */
  private absent(pair: FilePair): Watched {
    return { pair, notes: [...this.questions].map((question) => ({ question, answer: undefined, status: undefined })) };
  }

  /** Returns what a search finds now, and the histories that the first one did not find. */
  private searchAgain(): [SearchRecord, added: Watched[]] {
    const { paths, exclude, searchRecord: first } = this.scope;
    if (first.isCurrent()) return [first, []];
    const scope = new Scope(paths, this.context, exclude);
    const found = scope.histories({
      recursive: this.recursive,
      // The first search has reported what cannot be reached.
      onError(error) {
        if (isSystemFailure(error)) throw error;
      },
    });
    const added = found.filter((names) => !names.some(({ rcs }) => first.histories.has(rcs)));
    return [scope.searchRecord, added.map(([pair]) => this.absent(pair))];
  }

  /** The names under which semaphores may be, each with its history. That need not exist yet. */
  private *semaphoresIn({ histories, indirect, possibleSemaphores }: SearchRecord): Generator<[string, Watched]> {
    const { context, scope } = this;
    for (const watched of this.watched.values()) {
      const { rcs } = watched.pair;
      if (indirect.has(rcs) || !histories.has(rcs)) {
        yield [semaphoreOf(unlessUnreachable(() => linkTarget(context.fs, rcs)) ?? rcs, context), watched];
      } else if (possibleSemaphores.size > 0 && possibleSemaphores.has(semaphoreOf(rcs, context))) {
        yield [semaphoreOf(rcs, context), watched];
      }
    }
    for (const semaphore of possibleSemaphores) {
      const pair = pairOfSemaphore(semaphore, context);
      if (pair && !histories.has(pair.rcs) && !scope.isExcluded(pair.working)) yield [semaphore, this.absent(pair)];
    }
  }

  private read(file: string): FileContent | undefined {
    const { fs } = this.context;
    return unlessUnreachable(() => statusOf(fs, file) && readFile(fs, file));
  }

  private parse(content: FileContent | undefined, pair: FilePair, damage = true): Archive | undefined {
    return content && unlessRefused(() => archiveFrom(content, pair, this.context, { damage, invalidMode: true }));
  }

  private heeded(notes: Note[]): Note[] {
    return this.ignored.size === 0 ? notes : notes.filter(({ question }) => !this.ignored.has(question));
  }

  private hasChanged({ pair, notes }: Watched): boolean {
    const status = unlessUnreachable(() => statusOf(this.context.fs, pair.rcs));
    const doubtful = this.heeded(notes).filter((note) => !sameStatus(note.status, status));
    return doubtful.length > 0 && !answers(doubtful, this.parse(this.read(pair.rcs), pair));
  }

  /**
   * A semaphore alone shows only that a change is being prepared, or that a writer was killed, perhaps years ago. The change
   * is half done if it would alter an answer, and if another history has it already.
   */
  private findHalfDoneChange(semaphores: [string, Watched][]): RcsError | undefined {
    const waiting = new Map<string, [semaphore: string, pair: FilePair]>();
    const unfinished = new Set<string>();
    for (const [semaphore, { pair, notes }] of semaphores) {
      const next = this.parse(this.read(semaphore), pair, false);
      if (!next) continue;
      unfinished.add(pair.rcs);
      if (answers(this.heeded(notes), next)) continue;
      const present = new Set(marksOf(this.parse(this.read(pair.rcs), pair)).map(String));
      for (const mark of marksOf(next)) if (!present.has(String(mark))) waiting.set(mark[0], [semaphore, pair]);
    }
    for (const { pair } of waiting.size > 0 ? this.watched.values() : []) {
      const content = unfinished.has(pair.rcs) ? undefined : this.read(pair.rcs);
      if (!content || ![...waiting.keys()].some((name) => includesBytes(content.bytes, encodeText(name)))) continue;
      const [name] = marksOf(this.parse(content, pair)).find(([each]) => waiting.has(each)) ?? [];
      if (name !== undefined) return this.halfDoneError(...waiting.get(name)!, pair);
    }
    return undefined;
  }

  private halfDoneError(semaphore: string, behind: FilePair, ahead: FilePair): RcsError {
    const { directories } = this.scope;
    const operands = (directories.length > 0 ? directories : [directoryOf(semaphore)]).map(forShell).join(' ');
    const reason =
      `a save or a freeze is under way, and has reached ${ahead.rcs} but not this file; try again or, if it was ` +
      `killed, run "rcs fsck --fix --remove-semaphores ${operands}" and repeat it`;
    return new RcsError('concurrent-change', reason, { file: behind.rcs });
  }
}
