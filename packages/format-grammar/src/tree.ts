import { compareNumbers, fieldCount, isNumber, isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { Delta, RcsFile } from './model.js';

/** A fault in the links between revisions. */
export interface TreeProblem {
  /** `wrong-head` spoils every revision. `dangling` and `wrong-link` spoil what is reached through that link. */
  code: 'wrong-head' | 'dangling' | 'wrong-link' | 'unreachable';
  /** The cause. */
  message: string;
  /** The revision that holds the link or cannot be reached; undefined for the head field. */
  revision?: string | undefined;
  /** What the faulty link names; undefined if it is empty. */
  target?: string | undefined;
}

/** The links that the revisions' numbers call for. */
export interface TreeLinks {
  /** The highest revision on the trunk. */
  head: string | undefined;
  /** For each revision that belongs in the tree, its `next` and its `branches`. */
  links: Map<string, Pick<Delta, 'next' | 'branches'>>;
}

function isRevision(number: string): boolean {
  return isNumber(number) && fieldCount(number) % 2 === 0;
}

/** Works out the tree from the numbers alone, which fix it completely. */
export function expectedLinks(numbers: string[]): TreeLinks {
  const links: TreeLinks['links'] = new Map();
  let head: string | undefined;
  const tips = new Map<string, string>();
  // A number sorts before its extensions, so branch points are met before their branches.
  for (const number of numbers.filter(isRevision).sort(compareNumbers)) {
    if (isTrunkRevision(number)) {
      links.set(number, { next: head, branches: [] });
      head = number;
      continue;
    }
    const branch = withoutLastField(number);
    const point = links.get(withoutLastField(branch));
    if (!point) continue;
    const tip = tips.get(branch);
    if (tip === undefined) point.branches.push(number);
    else links.get(tip)!.next = number;
    tips.set(branch, number);
    links.set(number, { next: undefined, branches: [] });
  }
  return { head, links };
}

/** Trunk numbers of one shape compare as text. */
function isPlainlyLower(left: string, right: string): boolean {
  return left.length === right.length && left[1] === '.' && right[1] === '.' && left < right;
}

/** Whether a revision is on the trunk, has no branches, and leads to a lower one or to none. */
function followsOnTrunk({ number, next, branches }: Delta): boolean {
  return (
    branches.length === 0 &&
    /^\d+\.\d+$/.test(number) &&
    (next === undefined || isPlainlyLower(next, number) || compareNumbers(next, number) < 0)
  );
}

/** The usual case, checked without sorting: a file with no branches, listed from the head down. */
export function isSoundTrunk({ head, deltas }: RcsFile): boolean {
  return (
    deltas[0]?.number === head &&
    deltas.every((delta, index) => delta.next === deltas[index + 1]?.number && followsOnTrunk(delta))
  );
}

/** The same for a file with branches: following the links reaches each revision once, and each link is a fit one. */
function isSoundTree({ head, deltas }: RcsFile): boolean {
  const unvisited = new Map<string, Delta>();
  for (const delta of deltas) unvisited.set(delta.number, delta);
  if (head === undefined || unvisited.size < deltas.length || !isTrunkRevision(head)) return false;
  for (const pending = [head]; pending.length > 0;) {
    const delta = unvisited.get(pending.pop()!);
    if (!delta || !isNumber(delta.number) || !hasFitNext(delta) || !hasFitBranches(delta)) return false;
    unvisited.delete(delta.number);
    if (delta.next !== undefined) pending.push(delta.next);
    for (const first of delta.branches) pending.push(first);
  }
  return unvisited.size === 0;
}

function hasFitNext({ number, next }: Delta): boolean {
  if (next === undefined) return true;
  if (isTrunkRevision(number)) return isTrunkRevision(next) && compareNumbers(next, number) < 0;
  return withoutLastField(next) === withoutLastField(number) && compareNumbers(next, number) > 0;
}

function hasFitBranches({ number, branches }: Delta): boolean {
  if (branches.length === 0) return true;
  const distinct = new Set(branches.map(withoutLastField));
  return distinct.size === branches.length && [...distinct].every((branch) => withoutLastField(branch) === number);
}

/** Finds cycles, links to missing revisions, links that skip revisions, and revisions outside the tree. */
export function checkTree(file: RcsFile): TreeProblem[] {
  if (isSoundTrunk(file) || isSoundTree(file)) return [];
  const numbers = file.deltas.map((delta) => delta.number);
  const listed = new Set(numbers);
  const { head, links } = expectedLinks(numbers);
  const problems: TreeProblem[] = [];
  if (file.head !== head) {
    const message =
      file.head !== undefined && !listed.has(file.head)
        ? `RCS file head names a non-existent revision \`${file.head}'`
        : `head is ${file.head ?? 'empty'}, but the newest revision on the trunk is ${head ?? 'missing'}`;
    problems.push({ code: 'wrong-head', message, target: file.head });
  }

  function badLink(revision: string, target: string | undefined, message: string): void {
    problems.push(
      target === undefined || listed.has(target)
        ? { code: 'wrong-link', message, revision, target }
        : { code: 'dangling', message: `revision ${revision} links to ${target}, which is missing`, revision, target },
    );
  }

  for (const { number, next, branches } of file.deltas) {
    const expected = links.get(number);
    if (!expected) {
      problems.push({ code: 'unreachable', message: `revision ${number} has no place in the tree`, revision: number });
      continue;
    }
    if (next !== expected.next) {
      const isCycle = next !== undefined && compareNumbers(next, number) * (isTrunkRevision(number) ? 1 : -1) >= 0;
      const fault = isCycle ? 'which makes a cycle' : `but should be ${expected.next ?? 'empty'}`;
      badLink(number, next, `next of revision ${number} is ${next ?? 'empty'}, ${fault}`);
    }
    if (branches.length + expected.branches.length === 0) continue;
    const unseen = new Set(expected.branches);
    for (const first of branches) {
      if (!unseen.delete(first)) badLink(number, first, `${first} does not start a branch of revision ${number}`);
    }
    for (const first of unseen) badLink(number, first, `revision ${number} does not list its branch ${first}`);
  }
  return problems;
}
