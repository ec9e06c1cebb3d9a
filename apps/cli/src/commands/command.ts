import type { Group, OptionTable, Settings } from '../options/table.js';
import type { Run } from '../run.js';

export interface Command<S extends Settings = Settings> extends OptionTable<S> {
  /** The exit status for a failure. Default: 1. */
  troubleStatus?: number;
  /** A warning about the arguments as they were typed. It comes before all other messages, also in quiet mode. */
  warningFor?(args: string[]): string | undefined;
  /** Advice for someone on a terminal who has called the command as they would call Git's, and has failed. */
  hintFor?(args: string[], lacksFiles: boolean, program: string): string | undefined;
  run(groups: Group<S>[], run: Run): Promise<void>;
}
