import { describeRevisions } from '@commav/revnum';
import { someOf } from './quoting.js';

/** One finding of {@link checkFile}. */
export interface Problem {
  /** The part of the file that it concerns. */
  kind: 'grammar' | 'tree' | 'text' | 'date' | 'symbol' | 'lock' | 'semaphore' | 'leftover' | 'compatibility';
  /** A `warning` is odd but loses nothing; a file with nothing worse is sound. */
  severity: 'error' | 'warning';
  /** The cause. */
  message: string;
  /** The line in the RCS file, from 1. */
  line?: number | undefined;
  /** The revision concerned. */
  revision?: string | undefined;
  /** What a repair does about it; undefined if it cannot be repaired without guessing. */
  repair?: string | undefined;
  /** That repair drops something, makes something up, or takes it on trust. */
  lossy?: boolean | undefined;
}

export type Outcome = Problem & { fixed: boolean };

/** Finding a line costs a pass over the file. */
export const MOST_LOCATED = 100;

const MOST_REPEATS = 3;
const SYMBOL_NAME = /(?<=^symbol )\S+/;

/** A finding without the numbers and the name that tell it from others of its sort. */
function sortOf({ severity, message, repair, lossy }: Problem): string {
  return [message.replace(SYMBOL_NAME, ''), severity, repair, lossy].join().replace(/\d[\d.]*/g, '');
}

function subjectsOf(problems: Problem[]): string {
  const revisions = problems.flatMap(({ revision }) => revision ?? []);
  if (revisions.length === problems.length) return describeRevisions([...new Set(revisions)]);
  const names = problems.flatMap(({ message }) => SYMBOL_NAME.exec(message) ?? []);
  return names.length === problems.length ? someOf(names) : `${problems.length} more`;
}

/**
 * Shortens findings for people to read, since one break can cause thousands. Of more than three that are alike,
 * the first stands for all, and its message ends in such as `; likewise 1.1 to 1.148`.
 */
export function foldProblems<P extends Problem>(problems: readonly P[]): P[] {
  const sorts = new Map<string, P[]>();
  const groups = problems.map((problem) => {
    const sort = sortOf(problem);
    const group = sorts.get(sort) ?? [];
    sorts.set(sort, group);
    group.push(problem);
    return group;
  });
  return problems.flatMap((problem, index) => {
    const group = groups[index]!;
    if (group.length <= MOST_REPEATS) return problem;
    if (problem !== group[0]) return [];
    return { ...problem, message: `${problem.message}; likewise ${subjectsOf(group.slice(1))}` };
  });
}
