/** What help, completion and the man pages need to know of an option. */
export interface OptionRow {
  /** The classic letter, whose value follows it directly. */
  letter?: string;
  long?: string;
  /** What to call the value. In brackets if it may be left out; absent if there is none. */
  value?: string;
  /** The long spelling needs its value although the classic one does not. */
  longNeedsValue?: boolean;
  /** The classic spelling may have its value in the next argument, or must. */
  nextArgument?: 'may' | 'must' | undefined;
  choices?: readonly string[];
  summary: string;
  /** Most commands have it, so help lists it below their own. */
  isCommon?: boolean;
  /** It is accepted, but does too little in this command to be listed or suggested. */
  isHidden?: boolean;
}

export interface CommandRow {
  /** Its name under `rcs`. */
  name: string;
  /** Its own executable, if it has one. */
  executable?: string;
  aliases?: string[];
  operands: string;
  summary: string;
  /** Paragraphs for the man page. */
  details: string[];
  options: readonly OptionRow[];
}

/** A command line, and what it does. */
export type Example = [commandLine: string, purpose: string];

export function needsLongValue({ value, longNeedsValue }: OptionRow): boolean {
  return value !== undefined && (longNeedsValue || !value.startsWith('['));
}

/** As in `-l[REV], --lock[=REV]`. */
export function spellings(row: OptionRow): string {
  const { letter, long, value = '' } = row;
  const bareValue = value.replace(/^\[(.*)\]$/, '$1');
  const classic = letter?.length === 1 ? `-${letter}${row.nextArgument ? ' ' : ''}${value}` : letter && '-0 to -9';
  const longValue = needsLongValue(row) ? `=${bareValue}` : value && `[=${bareValue}]`;
  return [classic, long && `--${long}${longValue}`].filter(Boolean).join(', ');
}

/** Rows under their headings. A group may be empty. */
export function optionGroups(options: readonly OptionRow[]): [heading: string, rows: OptionRow[]][] {
  const listed = options.filter((row) => !row.isHidden);
  return [
    ['Options', listed.filter((row) => !row.isCommon)],
    ['Common options', listed.filter((row) => row.isCommon)],
  ];
}

export const FILE_LIST_ROWS = [
  {
    long: 'files-from',
    value: 'FILE',
    summary: 'Also work on the files named in FILE, one a line; - is standard input.',
    isCommon: true,
  },
  { long: 'files0-from', value: 'FILE', summary: 'The same, with each name ended by a NUL byte.', isCommon: true },
] as const;

export const INFORMATION_ROWS = [
  { long: 'help', summary: 'Show help and exit.', isCommon: true },
  { long: 'version', summary: 'Show the version and exit.', isCommon: true },
] as const;

export const OBSOLETE_VERSION_WARNING = '-V is obsolete; instead, use --version';

/** Tools take the first number they find for the RCS release, so that one comes first. */
export function versionText(program: string, version: string): string {
  return `${program} (commav, for GNU RCS) 5.10.1\ncommav ${version}, compatible with GNU RCS 5.10.1\nFree software under the MIT licence.\n`;
}

/** Whether an argument is `--NAME`, or an abbreviation of it as GNU RCS takes for its first argument. */
export function abbreviates(argument: string | undefined, name: string): boolean {
  return argument !== undefined && argument.length > 2 && `--${name}`.startsWith(argument);
}
