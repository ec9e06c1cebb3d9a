import type { LineMatcher } from '@commav/commands';
import { Pattern, type PatternOptions } from '../patterns/pattern.js';
import { currentLocale } from '../patterns/locale.js';
import { UsageError } from '../terminal/errors.js';
import type { Terminal } from '../terminal/terminal.js';
import { flag } from './shared-rows.js';
import type { Option } from './table.js';

export type SearchSettings = PatternOptions;

export const searchRows: Option<SearchSettings>[] = [
  flag(
    { letter: 'i', long: 'ignore-case', summary: 'Ignore the case of letters in the pattern.' },
    { ignoresCase: true },
  ),
  flag({ letter: 'F', long: 'fixed-strings', summary: 'Take the pattern as plain text.' }, { dialect: 'fixed' }),
  flag(
    {
      letter: 'E',
      long: 'extended-regexp',
      summary: 'Take it as an extended regular expression, and not a basic one.',
    },
    { dialect: 'extended' },
  ),
];

export function searchPattern(
  pattern: string,
  { ignoresCase, wholeWords, dialect = 'basic' }: SearchSettings,
  terminal: Pick<Terminal, 'warn'>,
): LineMatcher {
  try {
    // Each line is a pattern of its own, with its own groups.
    const all = pattern
      .split('\n')
      .map((line) => new Pattern(line, currentLocale(), { dialect, ignoresCase, wholeWords }));
    for (const warning of all.flatMap((each) => each.warnings)) terminal.warn(warning);
    const requiredTexts = all.every((each) => each.requiredTexts)
      ? all.flatMap((each) => each.requiredTexts!)
      : undefined;
    return { requiredTexts, matches: (line, subject) => all.some((each) => each.matches(line, subject)) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UsageError(`${pattern}: ${error.message}`);
  }
}
