// What `merge` and `rcsmerge` share.
import type { MergeFilesOptions } from '@commav/commands';
import type { ConflictStyle, MergeResult } from '@commav/delta-engine';
import { flag } from '../options/shared-rows.js';
import { programRow } from '../options/program.js';
import type { Option, Settings } from '../options/table.js';
import { UsageError } from '../terminal/errors.js';
import type { Terminal } from '../terminal/terminal.js';

export interface MergeSettings extends Settings, MergeFilesOptions {
  styleLetter?: string;
}

export function mergeRows(refusesTwoStyles: boolean): Option<MergeSettings>[] {
  function styleRow(letter: string, long: string, summary: string, style: ConflictStyle): Option<MergeSettings> {
    return {
      letter,
      long,
      summary,
      apply(settings) {
        if (refusesTwoStyles && (settings.styleLetter ?? letter) !== letter) {
          throw new UsageError(`-${settings.styleLetter} and -${letter} are incompatible`);
        }
        Object.assign(settings, { style, styleLetter: letter });
      },
    };
  }
  return [
    styleRow('E', 'show-overlap', 'Mark each conflict with both sides. This is the default.', 'markers'),
    styleRow(
      'A',
      'show-all',
      'Show the base in conflicts too, and mark changes that both sides made alike.',
      'markers-with-base',
    ),
    styleRow('e', 'take-theirs', 'Settle each conflict for the other side, without a warning.', 'take-theirs'),
    flag({ long: 'words', summary: 'Settle a conflict whose changes touch different words.' }, { words: true }),
    programRow(
      'merge-program',
      'program',
      'Merge with this program and arguments, run without a shell on mine, base and theirs.',
    ),
    programRow(
      'merge-tool',
      'tool',
      'The same for an interactive tool, which gets the terminal and edits mine in place.',
    ),
  ];
}

export function showMerge({ text, conflicts }: MergeResult, { textOnly }: MergeSettings, terminal: Terminal): void {
  if (textOnly) terminal.out.bytes(text);
  if (conflicts === 0) return;
  terminal.warn('conflicts during merge');
  terminal.raiseStatus(1);
}

export const MERGE_STATUS_NOTE = 'The exit status is 0 for no conflicts, 1 for some, and 2 for trouble.';
