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
