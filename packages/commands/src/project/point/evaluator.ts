// Chooses each file's revision at a point. The commands give it their facts from the histories, and the page from its outline.
import { RcsError } from '../../base/error.js';
import type { CommitState } from './commit-state.js';
import { dateOf, isPointInFile, type Point, type PointInFile } from './resolve.js';

/** What is known of the commit at a point that needs one. */
export interface CommitFacts<File> {
  state: CommitState;
  /** The file's place in the plan, if the plan has it. */
  placeOf(file: File): number | undefined;
  isDamaged(file: File): boolean;
}

/** What is known of one history. */
export interface FileFacts<Revision> {
  rcsFile: string;
  /** What the point's tag, branch or number has stood for over time, oldest first. Without a date, the last revision will do. */
  lineOf(point: PointInFile): Revision[];
  timeOf(revision: Revision): number;
  withNumber(number: string): Revision;
}

export class Evaluator<File> {
  /** Undefined where each file chooses its revision by itself. */
  readonly commit: CommitFacts<File> | undefined;

  constructor(
    private readonly point: Point,
    findCommit: () => CommitFacts<File>,
  ) {
    this.commit = isPointInFile(point) ? undefined : findCommit();
  }

  /** On the branch `attic-twins`, a history that is hidden in an Attic takes the place of the one outside. */
  holderOf(file: File, twin: File | undefined): File {
    return twin !== undefined && this.commit?.state.revisionOf(this.commit.placeOf(twin)) ? twin : file;
  }

  /**
   * As `cvs export` chooses it, except that a revision which removes the file may be returned too.
   *
   * @throws {@link RcsError} if damage has taken the answer
   */
  revisionOf<Revision>(file: File, facts: FileFacts<Revision>): Revision | undefined {
    const [{ point }, until] = [this, dateOf(this.point)];
    if (isPointInFile(point)) {
      return facts.lineOf(point).findLast((revision) => until === undefined || facts.timeOf(revision) <= until);
    }
    const { state, placeOf, isDamaged } = this.commit!;
    const revision = state.revisionOf(placeOf(file));
    // Of the trunk only the oldest revisions can be lost, but of a branch the newest.
    if (isDamaged(file) && !(revision && state.isOnTrunk)) {
      throw new RcsError('damaged', 'some of its revisions are lost, so what it held at that commit is unknown', {
        file: facts.rcsFile,
      });
    }
    return revision && facts.withNumber(revision.number);
  }
}
