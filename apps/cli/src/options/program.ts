import { UsageError } from '../terminal/errors.js';
import type { Option } from './table.js';

/** Splits a program and its arguments at blanks. Quotes and backslashes group as in a shell; nothing else is special. */
function splitCommandLine(text: string): string[] {
  const word = /\s*((?:\\.|'[^']*'|"(?:\\.|[^"\\])*"|[^\s'"\\])+)/sy;
  const words: string[] = [];
  while (text.slice(word.lastIndex).trim() !== '' || words.length === 0) {
    const match = word.exec(text);
    if (!match) throw new UsageError(`no program, or an unclosed quote, in: ${text}`);
    words.push(
      match[1]!.replace(
        /\\(.)|'([^']*)'|"((?:\\.|[^"\\])*)"/gs,
        (_, escaped?: string, single?: string, double?: string) =>
          escaped ?? single ?? double!.replace(/\\(["\\])/g, '$1'),
      ),
    );
  }
  return words;
}

export function programRow<Field extends string>(
  long: string,
  field: Field,
  summary: string,
): Option<Partial<Record<Field, string[] | undefined>>> {
  return { long, value: 'COMMAND', summary, apply: (settings, value) => (settings[field] = splitCommandLine(value)) };
}
