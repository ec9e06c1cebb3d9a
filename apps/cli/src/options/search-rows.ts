import type { LineMatcher } from '@commav/commands';
import { BasicPattern } from '../patterns/basic-pattern.js';
import { fromExtended, fromFixed } from '../patterns/dialects.js';
import { currentLocale } from '../patterns/locale.js';
import { UsageError } from '../terminal/errors.js';
import { flag } from './shared-rows.js';
import type { Option } from './table.js';

export interface SearchSettings {
  ignoresCase?: boolean;
  wholeWords?: boolean;
  toBasic?: (pattern: string) => string;
}

export const searchRows: Option<SearchSettings>[] = [
  flag(
    { letter: 'i', long: 'ignore-case', summary: 'Ignore the case of letters in the pattern.' },
    { ignoresCase: true },
  ),
  flag({ letter: 'F', long: 'fixed-strings', summary: 'Take the pattern as plain text.' }, { toBasic: fromFixed }),
  flag(
    {
      letter: 'E',
      long: 'extended-regexp',
      summary: 'Take it as an extended regular expression, and not a basic one.',
    },
    { toBasic: fromExtended },
  ),
];

export function searchPattern(pattern: string, { ignoresCase, wholeWords, toBasic }: SearchSettings): LineMatcher {
  try {
    // Each line is a pattern of its own, with its own groups.
    const all = pattern
      .split('\n')
      .map((line) => new BasicPattern(toBasic?.(line) ?? line, currentLocale(), ignoresCase, wholeWords));
    const requiredTexts = all.every((each) => each.requiredTexts)
      ? all.flatMap((each) => each.requiredTexts!)
      : undefined;
    return { requiredTexts, matches: (line) => all.some((each) => each.matches(line)) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UsageError(`${pattern}: ${error.message}`);
  }
}
