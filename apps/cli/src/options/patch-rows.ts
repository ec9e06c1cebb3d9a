import type { PatchOptions } from '@commav/commands';
import { wholeNumber } from './project-rows.js';
import { flag, keywordModeRow } from './shared-rows.js';
import type { Option } from './table.js';

/** How `rcs changes` and `rcs timeline` compare files. */
export const patchRows: Option<PatchOptions>[] = [
  {
    letter: 'U',
    long: 'unified',
    value: 'LINES',
    nextArgument: 'may',
    summary: 'Show so many unchanged lines around each change. Default: 3.',
    apply: (settings, value) => (settings.context = wholeNumber('-U', value)),
  },
  flag({ letter: 'u', summary: 'Has no effect: a patch is always in the unified format.' }, {}),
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
