import { describeRevisions } from '@commav/revnum';
import { someOf } from './quoting.js';

/** One finding of {@link checkFile}. */
export interface Problem {
  /** The part of the file that it concerns. */
  kind: 'grammar' | 'tree' | 'text' | 'date' | 'symbol' | 'lock' | 'semaphore' | 'leftover' | 'compatibility';
  /** For a finding that can repeat, a name that those alike share, such as `lost-text`. More may be added. */
  code?: string | undefined;
  /** A `warning` is odd but loses nothing; a file with nothing worse is sound. */
  severity: 'error' | 'warning';
  /** The cause. */
  message: string;
  /** The line in the RCS file, from 1. */
  line?: number | undefined;
  /** The revision concerned. */
  revision?: string | undefined;
  /** The symbol concerned. */
  symbol?: string | undefined;
  /** What a repair does about it; undefined if it cannot be repaired without guessing. */
  repair?: string | undefined;
  /** That repair drops something, makes something up, or takes it on trust. */
  lossy?: boolean | undefined;
}

export type Outcome = Problem & { fixed: boolean };

/** Finding a line costs a pass over the file. */
export const MOST_LOCATED = 100;

/** Up to so many alike findings or warnings are told one by one. More are summed up. */
export const MOST_REPEATS = 3;

/** Findings that are alike, or a single one. */
export interface ProblemGroup<P extends Problem = Problem> {
  /** All of them, in the order given. */
  problems: [P, ...P[]];
  /** The first one's message. It ends by naming all the others, as in `; likewise 1.1 to 1.148`. */
  message: string;
  /** The same, but after five names or ranges the rest are only counted. */
  shortMessage: string;
}

function toGroup<P extends Problem>(problems: [P, ...P[]]): ProblemGroup<P> {
  const [{ message }, ...others] = problems;
  const symbols = others.flatMap(({ symbol }) => symbol ?? []);
  const revisions = [...new Set(others.flatMap(({ revision }) => revision ?? []))];
  const naming = (complete: boolean): string => {
    if (others.length === 0) return message;
    const names = complete ? symbols.join(', ') : someOf(symbols);
    return `${message}; likewise ${names || describeRevisions(revisions, { complete })}`;
  };
  return { problems, message: naming(true), shortMessage: naming(false) };
}

/**
 * Groups findings for people to read, since one break can cause thousands. More than three are one group if they have
 * the same `code`, `severity` and `lossy`, and all or none have a `repair`. Any other is a group of its own.
 */
export function groupProblems<P extends Problem>(problems: readonly P[]): ProblemGroup<P>[] {
  const sorts = new Map<string | number, P[]>();
  const alike = problems.map((problem, index) => {
    const { code, severity, lossy, repair, symbol, revision } = problem;
    const sort = code && (symbol ?? revision) ? [code, severity, !lossy, !repair].join() : index;
    const group = sorts.get(sort) ?? [];
    sorts.set(sort, group);
    group.push(problem);
    return group;
  });
  return problems.flatMap((problem, index) => {
    const group = alike[index]!;
    if (group.length <= MOST_REPEATS) return toGroup([problem]);
    return problem === group[0] ? toGroup([problem, ...group.slice(1)]) : [];
  });
}
