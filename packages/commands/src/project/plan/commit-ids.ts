/*
 * A commit's id is made only from what all of its revisions share: their branch, and their `commitid` or else their
 * author, their log and the ten minutes in which the first of them was made. So it does not depend on later commits, or
 * on which of its files are read. Addresses of the history page hold these ids, so the recipe must never change.
 */
import { hashOf } from '../../base/hash.js';
import type { Commit, Plan, Project } from '../model.js';
import { Trees, ABSENT } from './trees.js';

const PERIOD_SECONDS = 600;

/** Ten hexadecimal digits. The first is a letter, so that an id is never taken for a number or a date. */
function toId(key: string): string {
  const hash = hashOf(key);
  const digits = Math.floor(hash / 6) % 16 ** 9;
  // In two parts, since numbers beyond 31 bits are slow to write.
  const [high, low] = [Math.floor(digits / 16 ** 5), digits % 16 ** 5];
  return 'abcdef'[hash % 6]! + (high | 0).toString(16).padStart(4, '0') + (low | 0).toString(16).padStart(5, '0');
}

export function mayBeCommitId(text: string): boolean {
  return /^[a-f][\da-f]{3,9}$/.test(text);
}

export class CommitIds {
  /** By the commits' indexes. */
  readonly all: string[] = [];

  constructor(
    private readonly project: Project,
    private readonly plan: Plan,
  ) {
    const taken = new Set<string>();
    for (const commit of plan.commits) {
      const key = this.keyOf(commit);
      let id = toId(key);
      // Of commits that share all of that, the later ones are told apart by their exact time, and then by their order.
      for (let count = 0; taken.has(id); count++) id = toId(`${key}\n${commit.time} ${count}`);
      taken.add(id);
      this.all.push(id);
    }
  }

  /**
   * The id by which a join note names a commit. A made-up commit keeps its own id when its tag is moved, although it then holds
   * other revisions. So a note names it by those revisions.
   */
  forJoinNote(commit: number): string {
    const { files, revisions, commits } = this.plan;
    if (commits[commit]!.kind !== 'made-up' || commits[commit]!.symbol === undefined) return this.all[commit]!;
    const tree = new Trees(files.length, revisions, commits).at(commit);
    return toId(
      files
        .flatMap(({ path }, file) => (tree[file] === ABSENT ? [] : [path, revisions[tree[file]!]!.number]))
        .join('\n'),
    );
  }

  /** The commits whose ids start so. */
  find(prefix: string): number[] {
    return this.all.flatMap((id, index) => (id.startsWith(prefix) ? index : []));
  }

  /** The commits that would have this id if they began a period earlier or later, as they may among other files. */
  findNear(id: string): number[] {
    const isNear = (commit: Commit): boolean => [-1, 1].some((shift) => toId(this.keyOf(commit, shift)) === id);
    return this.plan.commits.flatMap((commit, index) => (isNear(commit) ? index : []));
  }

  private keyOf({ kind, symbol = '', changes, message, time, parents }: Commit, shift = 0): string {
    if (kind === 'merge') return `merge\n${this.all[parents[1]!]}`;
    if (kind === 'made-up') return `made-up\n${symbol}\n${message}`;
    const { revisions, storedHashes } = this.project;
    const { commitId, login, log } = revisions[changes[0]!]!;
    if (commitId !== undefined) return `${symbol}\n${commitId}`;
    let start = time;
    for (const id of changes) start = Math.min(start, revisions[id]!.time);
    const [author, text] = [login, log].map((each) => storedHashes.get(each) ?? each);
    return `${symbol}\n${author}\n${Math.floor(start / PERIOD_SECONDS) + shift}\n${text}`;
  }
}
