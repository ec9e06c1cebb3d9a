import type { PatchOptions } from '@commav/commands';
import { wholeNumber } from './project-rows.js';
import { flag, ignoredIf, keywordModeRow } from './shared-rows.js';
import type { Option } from './table.js';
import { UsageError } from '../terminal/errors.js';
import type { Terminal } from '../terminal/terminal.js';

/** How `rcs changes`, `rcs show` and `rcs timeline` compare files. */
export const patchRows: Option<PatchOptions>[] = [
  {
    letter: 'U',
    long: 'unified',
    value: 'LINES',
    nextArgument: 'may',
    summary: 'Show so many unchanged lines around each change. Default: 3.',
    apply: (settings, value) => (settings.context = wholeNumber('-U', value)),
  },
  flag({ letter: 'u', isHidden: true, summary: 'Has no effect: a patch is always in the unified format.' }, {}),
  flag(
    { long: 'word-diff', summary: 'Mark changed words as [-old-]{+new+}. The result is only for reading.' },
    { words: true },
  ),
  {
    letter: 'b',
    long: 'ignore-space-change',
    summary: 'Ignore the amount of white space.',
    apply: (settings) => (settings.ignoreSpace ??= 'amount'),
  },
  flag({ letter: 'w', long: 'ignore-all-space', summary: 'Ignore all white space.' }, { ignoreSpace: 'all' }),
  flag(
    { letter: 'B', long: 'ignore-blank-lines', summary: 'Ignore changes of blank lines only.' },
    { ignoreBlankLines: true },
  ),
  flag({ long: 'strip-trailing-cr', summary: 'Ignore a carriage return before a newline.' }, { stripTrailingCr: true }),
  flag({ letter: 'a', long: 'text', summary: 'Compare binary files line by line.' }, { text: true }),
  keywordModeRow(
    'Expand keywords in this mode. By default their values are left out.',
    (settings, mode) => (settings.keywordMode = mode),
  ),
];

export interface ChangeSettings extends PatchOptions {
  namesOnly?: boolean;
  json?: boolean;
}

/** For `rcs changes` and `rcs show`, which print a patch unless one of these is given. */
const summaryRows: Option<ChangeSettings>[] = [
  flag({ long: 'stat', summary: 'Only count the changed lines of each file.' }, { stat: true }),
  flag({ long: 'name-status', summary: 'Only list the files, each after A, M or D.' }, { namesOnly: true }),
];

/** The options that only change how a patch looks. */
export const PATCH_LAYOUT = ['unified', 'word-diff'];

/** The rows of `rcs changes` and `rcs show`. */
export const changeRows: Option<ChangeSettings>[] = [
  ...summaryRows,
  ...ignoredIf<ChangeSettings>(
    ({ stat, namesOnly }) => stat || namesOnly,
    'where no patch is printed',
    patchRows,
    PATCH_LAYOUT,
  ),
];

/** A binary file is in a patch that goes to a program, and only named for a person. */
export function patchOptions({ stat, namesOnly, text, json }: ChangeSettings, terminal: Terminal): PatchOptions {
  if (stat && namesOnly) throw new UsageError('choose one of --stat and --name-status');
  return { patch: !stat && !namesOnly, text: text || !(terminal.isTerminal(1) || json) };
}
