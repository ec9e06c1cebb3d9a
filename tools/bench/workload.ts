/** File names and contents. */
export type Files = Record<string, string>;

export interface Workload {
  name: string;
  /** Makes the input at a share of its full size. */
  files(scale: number): Files;
  /** `FILES` stands for the working files' names, `ROOT` for the CVS repository, and `COMMIT` for the first word in the file `commit`. */
  command: string;
  /** What to measure against, if not the same command of GNU RCS. */
  rival?: string;
  /** The rival is another of our commands, and always runs on Node. */
  isRivalOurs?: boolean;
  /** A shell command to run once, with our commands, before anything is timed. */
  setUp?: string;
  /** A directory that the command makes, which is removed before each run. */
  output?: string;
  /** A shell command that undoes a run, where that is quicker than `writes`. */
  cleanUp?: string;
  /** What our side runs under. */
  wrapper?: string[];
  /** For a slow workload, how often to time it. */
  runs?: number;
  /** The command changes its files, so each run needs fresh ones. */
  writes?: boolean;
  /** A shell command whose output must be the same after both sides' runs. `$OUT` is the run's output. Default: that output. */
  check?: string;
}
