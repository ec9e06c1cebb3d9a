import type { Group, OptionTable, Settings } from '../options/table.js';
import type { Run } from '../run.js';

export interface Command<S extends Settings = Settings> extends OptionTable<S> {
  /** The exit status for a failure. Default: 1. */
  troubleStatus?: number;
  /** Advice for someone on a terminal who has called the command as they would call Git's, and has failed. */
  hintFor?(args: string[], lacksFiles: boolean, program: string): string | undefined;
  run(groups: Group<S>[], run: Run): Promise<void>;
}
