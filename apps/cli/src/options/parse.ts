import { encodeText, decodeText } from '@commav/format-grammar';
import { expandWildcards, readNameList, systemReason } from '@commav/command-line';
import { isAborting, isExpected, UsageError } from '../terminal/errors.js';
import type { Option, OptionTable, Group, Settings } from './table.js';
import { tokenize, type Fault, type OptionToken } from './tokenize.js';

/** Where the parser reads lists of names from, and where it reports. */
export interface Listener {
  readInput(into: Uint8Array): number;
  warn(message: string, isUrgent?: boolean): void;
  /** A fault after which the other options are still checked. */
  fault(error: Error): void;
}

export interface Parsed<S> {
  groups: Group<S>[];
  /** Classic options after the last file, which have nothing to apply to. */
  trailing: string[];
}

interface Segment<S> extends Omit<Group<S>, 'settings'> {
  tokens: (OptionToken<S> | Fault)[];
}

function listedNames({ option, value }: OptionToken<never>, { readInput }: Listener): string[] {
  try {
    return readNameList(Buffer.from(encodeText(value)), option.long === 'files-from' ? '\n' : '\0', readInput).map(
      decodeText,
    );
  } catch (error) {
    throw new UsageError(`${value}: ${systemReason(error)}`);
  }
}

/** Cuts the command line wherever an option follows a file. */
function toSegments<S extends Settings>(
  args: string[],
  command: OptionTable<S>,
  listener: Listener,
): { segments: Segment<S>[]; trailing: string[] } {
  const segments: Segment<S>[] = [{ tokens: [], names: [], hasList: false }];
  for (const token of tokenize(args, command)) {
    const segment = segments.at(-1)!;
    if (typeof token === 'string') {
      segment.firstTyped ??= segment.names.length;
      for (const name of expandWildcards(token)) segment.names.push(name);
    } else if ('option' in token && /^files0?-from$/.test(token.option.long ?? '')) {
      segment.names = segment.names.concat(listedNames(token as OptionToken<never>, listener));
      segment.hasList = true;
    } else if (segment.names.length > 0 && !command.hasGlobalOptions) {
      segments.push({ tokens: [token], names: [], hasList: false });
    } else {
      segment.tokens.push(token);
    }
  }
  const last = segments.at(-1)!;
  if (segments.length === 1 || last.names.length > 0 || last.hasList) return { segments, trailing: [] };
  segments.pop();
  // People write `rcs log f --json`, so long options at the end hold for all files; so does all after a list.
  const isLate = (token: { spelling: string }): boolean =>
    !token.spelling.startsWith('--') && !segments.at(-1)!.hasList;
  segments[0]!.tokens.push(...last.tokens.filter((token) => !isLate(token)));
  return { segments, trailing: last.tokens.filter(isLate).map((token) => token.spelling) };
}

/** A common option is not counted, since it may stand in `RCSINIT` in order to be overridden. */
const takesOneValue = ({ value, isCommon, isRepeatable }: Option<never>): boolean =>
  !!value && !isCommon && !isRepeatable;

/** Options hold for all later files, until the same option is given again. */
export function parseArguments<S extends Settings>(
  args: string[],
  command: OptionTable<S>,
  listener: Listener,
): Parsed<S> {
  const { segments, trailing } = toSegments(args, command, listener);
  const { isClassic = false } = command;
  let inherited: OptionToken<S>[] = [];
  const groups = segments.map(({ tokens, ...operands }) => {
    const settings = command.initial();
    const own = tokens.filter((token) => 'option' in token);
    inherited = inherited.filter(({ option }) => !own.some((token) => token.option === option));
    for (const token of inherited) applyQuietly(token, settings, isClassic);

    const defined: string[] = [];
    const singleValued: OptionToken<S>[] = [];
    const warn = (message: string, isUrgent = false): void =>
      void ((isUrgent || !settings.quiet) && listener.warn(message, isUrgent));
    function define(what: string): void {
      if (defined.includes(what)) warn(`redefinition of ${what}`);
      defined.push(what);
    }
    for (const token of tokens) {
      try {
        if ('error' in token) throw token.error;
        const known = defined.length;
        token.option.apply(settings, token.value, { ...token, isClassic, warn, define });
        // The rows that GNU RCS has warn of a second value in its words, through `define`.
        if (!isClassic && known === defined.length && takesOneValue(token.option)) singleValued.push(token);
        inherited.push(token);
      } catch (error) {
        if (!isExpected(error) || isAborting(error)) throw error;
        listener.fault(error);
      }
    }
    for (const { option, value } of singleValued) {
      const last = singleValued.findLast((token) => token.option === option)!;
      if (value !== last.value) {
        warn(`--${option.long}${value && `=${value}`} is ignored, since the option is given again`);
      }
    }
    for (const { option, spelling } of own) {
      const reason = option.whyIgnored?.(settings);
      if (reason) warn(`${spelling} is ignored ${reason}`);
    }
    return { settings, ...operands };
  });
  return { groups, trailing };
}

/** For an option that has had its say when it was first met. */
function applyQuietly<S>(token: OptionToken<S>, settings: S, isClassic: boolean): void {
  token.option.apply(settings, token.value, { ...token, isClassic, warn() {}, define() {} });
}
