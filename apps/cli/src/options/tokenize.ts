import { needsLongValue, suggestOption } from '@commav/command-line';
import { FatalError, UsageError } from '../terminal/errors.js';
import type { OptionTable, Option, Settings, Use } from './table.js';

export type OptionToken<S> = { option: Option<S>; value: string } & Pick<
  Use,
  'spelling' | 'separateValue' | 'isClustered'
>;

/** A long option whose value is missing, unwanted or not one of its choices. */
export class LongValueError extends UsageError {
  constructor(readonly argument: string) {
    super(`bad value for option: ${argument}`);
  }
}

export interface Fault {
  error: UsageError;
  spelling: string;
}

export type Token<S> = string | OptionToken<S> | Fault;

export function unknownOption(spelling: string, addendum = ''): UsageError {
  return new UsageError(`unknown option: ${spelling}`, addendum);
}

function readLong<S extends Settings>(
  spelling: string,
  command: OptionTable<S>,
  next: () => string | undefined,
): Token<S> {
  const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(spelling)!;
  const option = command.options.find(({ long }) => long === name);
  if (!option) {
    if (command.otherLongOption) return { option: command.otherLongOption, value: spelling, spelling };
    return { error: unknownOption(spelling, suggestOption(spelling, command.options)), spelling };
  }
  const separateValue = attached === undefined && needsLongValue(option) ? next() : undefined;
  const value = attached ?? separateValue;
  const isAllowed =
    value === undefined ? !needsLongValue(option) : option.value && (option.choices?.includes(value) ?? true);
  if (isAllowed) return { option, value: value ?? '', spelling, separateValue };
  return { error: new LongValueError(value === undefined ? spelling : `--${name}=${value}`), spelling };
}

function* readClassic<S extends Settings>(
  argument: string,
  command: OptionTable<S>,
  next: () => string | undefined,
): Generator<Token<S>> {
  for (let index = 1; index === 1 || index < argument.length; index++) {
    const letter = argument[index];
    const rest = argument.slice(index + 1);
    const option = command.options.find(
      (row) => letter && row.letter?.includes(letter) && (row.letter.length === 1 || /\d/.test(letter)),
    );
    const takesRest = option?.value !== undefined && option.nextArgument !== 'must';
    const continues = command.clustersLetters && option?.value === undefined && letter !== 'T';
    if (!option || (rest !== '' && !takesRest && !continues && !option.ignoresRest)) {
      return yield { error: unknownOption(argument), spelling: argument };
    }
    const spelling = `-${letter}${continues ? '' : rest}`;
    const separateValue = option.nextArgument && rest === '' ? next() : undefined;
    if (option.nextArgument && rest === '' && separateValue === undefined) {
      return yield { error: new FatalError(`-${letter} needs following argument`), spelling };
    }
    yield { option, value: separateValue ?? (takesRest ? rest : ''), spelling, separateValue, isClustered: index > 1 };
    if (!continues) return;
  }
}

/** Sorts arguments into operands, options and faults, keeping their order. */
export function* tokenize<S extends Settings>(args: string[], command: OptionTable<S>): Generator<Token<S>> {
  let position = 0;
  const next = (): string | undefined => args[position++];
  for (let argument; (argument = next()) !== undefined;) {
    if (argument === '--') return yield* args.slice(position);
    if (argument.startsWith('--')) yield readLong(argument, command, next);
    else if (argument.startsWith('-')) yield* readClassic(argument, command, next);
    else yield argument;
  }
}
