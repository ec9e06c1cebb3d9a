/*
 * Finds out whether what a command has read of many histories is one state of the project. Readers take no lock. Instead, a
 * command notes each question that it has asked of a history, such as which revision a tag names, with the answer. When it
 * has read all files, it asks again in those that have been replaced or added meanwhile. So a lock, or a tag that the
 * command does not use, is no obstacle.
 *
 * If all answers still hold, they all held at one moment. That moment may lie between two renames of a save or a freeze,
 * but then the histories that are still old have their semaphores, with the new content in them.
 */
import { openArchive, type Archive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { MOST_TOLERANT } from '../../archive/reading.js';
import { isSystemFailure, RcsError, unlessRefused, unlessUnreachable } from '../../base/error.js';
import type { FileStatus } from '../../files/file-system.js';
import { linkTarget } from '../../files/locate.js';
import type { FilePair } from '../../files/pairing.js';
import { sameStatus, statusOf } from '../../files/read-file.js';
import { semaphoreOf } from '../../files/semaphore.js';
import { pairOfSemaphore } from '../../files/walk.js';
import { Scope } from '../scope/scope.js';
import type { SearchRecord } from '../scope/search-record.js';
import { findHalfDoneChange } from './half-done-change.js';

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

function answers(notes: Note[], archive: Archive | undefined): boolean {
  return notes.every(({ question, answer }) => {
    const [now] = (archive && unlessRefused(() => [question(archive)])) ?? [NO_ANSWER];
    return now === answer;
  });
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

  /** Asks a question, and notes the answer. `pair` is the history as the search has listed it. */
  ask(pair: FilePair, archive: Archive, question: Question): void {
    this.note(pair, archive, question, question(archive));
  }

  /** For a caller that has the answer already. */
  note(pair: FilePair, { status }: Pick<Archive, 'status'>, question: Question, answer: string | undefined): void {
    const note = { question, answer, status };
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

  /**
   * The semaphores come first. If one is renamed before it is read, the look at its history then sees the change, also if
   * that history is a new one.
   */
  private findOwnProblem(): RcsError | undefined {
    if (this.watched.size === 0) return undefined;
    const [record, added] = this.searchAgain();
    const semaphores = [...this.semaphoresIn(record)];
    const halfDone = findHalfDoneChange(
      semaphores.map(([path, { pair, notes }]) => ({
        path,
        pair,
        matters: (next) => !answers(this.heeded(notes), next),
      })),
      Array.from(this.watched.values(), ({ pair }) => pair),
      this.scope,
    );
    if (halfDone) return halfDone;
    const all = new Set([...this.watched.values(), ...added, ...semaphores.map(([, watched]) => watched)]);
    const changed = [...all].find((watched) => this.hasChanged(watched));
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

  private heeded(notes: Note[]): Note[] {
    return this.ignored.size === 0 ? notes : notes.filter(({ question }) => !this.ignored.has(question));
  }

  private hasChanged({ pair, notes }: Watched): boolean {
    const status = unlessUnreachable(() => statusOf(this.context.fs, pair.rcs));
    const doubtful = this.heeded(notes).filter((note) => !sameStatus(note.status, status));
    const reopen = (): Archive => openArchive(pair, this.context, MOST_TOLERANT);
    return doubtful.length > 0 && !answers(doubtful, unlessRefused(reopen));
  }
}
