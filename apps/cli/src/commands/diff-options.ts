import type { DiffFormat, DiffOptions } from '@commav/delta-engine';
import type { SubstitutionMode } from '@commav/keywords';
import { colorRow, commonRows, ignoredPreserveTime, keywordMode, quiet, wholeTree } from '../options/shared-rows.js';
import { programRow } from '../options/program.js';
import type { Option, Settings, Use } from '../options/table.js';
import { Pattern } from '../patterns/pattern.js';
import { currentLocale } from '../patterns/locale.js';
import type { ColorChoice } from '../terminal/color.js';
import { FatalError, UsageError } from '../terminal/errors.js';

export interface DiffSettings extends Settings {
  revisions: string[];
  keywordMode?: SubstitutionMode | undefined;
  diff: DiffOptions & { labels: string[] };
  /** The options that belong to `diff`, as the banner repeats them and an outside program gets them. */
  diffArguments: string[];
  /** Long options that only an outside `diff` knows. */
  foreign: string[];
  program?: string[] | undefined;
  colorChoice?: ColorChoice;
  isBrief?: boolean;
  /** `-p` makes the format `context` unless another is asked for. */
  showsFunction?: boolean;
  /** `-c` and `-u` ask for at least three lines of context; `-0` to `-9` spell out a number. */
  hasDefaultContext?: boolean;
  digits?: string;
}

type Row = Option<DiffSettings>;

function passOn({ diffArguments }: DiffSettings, { spelling, separateValue, isClustered }: Use): void {
  const continuesLast = isClustered && /^-[^-]/.test(diffArguments.at(-1) ?? '');
  diffArguments.push(continuesLast ? diffArguments.pop() + spelling.slice(1) : spelling);
  if (separateValue !== undefined) diffArguments.push(separateValue);
}

function diffRow(row: Omit<Row, 'apply'>, apply: Row['apply'] = () => {}): Row {
  return {
    ...row,
    nextArgument: row.letter && row.value ? 'may' : undefined,
    apply(settings, value, use) {
      passOn(settings, use);
      apply(settings, value, use);
    },
  };
}

function setting(letter: string | undefined, long: string, summary: string, fields: DiffOptions): Row {
  return diffRow({ letter, long, summary }, ({ diff }) => Object.assign(diff, fields));
}

function setFormat({ diff }: DiffSettings, format: DiffFormat): void {
  if ((diff.format ?? format) !== format) throw new UsageError('conflicting output style options');
  diff.format = format;
}

function formatRow(letter: string | undefined, long: string, summary: string, format: DiffFormat): Row {
  return diffRow({ letter, long, summary }, (settings) => setFormat(settings, format));
}

function count(value: string, what: string, least: number): number {
  if (!/^\s*\+?\d+$/.test(value) || Number(value) < least) throw new UsageError(`invalid ${what} '${value}'`);
  return Math.min(Number(value), 2 ** 30);
}

function contextRows(short: string, format: 'context' | 'unified', summary: string): Row[] {
  function apply(settings: DiffSettings, value: string, { spelling }: Use): void {
    setFormat(settings, format);
    if (spelling === `-${short}` || spelling === `--${format}`) settings.hasDefaultContext = true;
    else settings.diff.context = Math.max(settings.diff.context ?? 0, count(value, 'context length', 0));
  }
  return [
    diffRow({ letter: short, summary }, apply),
    diffRow(
      { letter: short.toUpperCase(), value: 'LINES', summary: 'The same, with so many lines of context.' },
      apply,
    ),
    diffRow({ long: format, value: '[LINES]', summary: `The same as -${short} or -${short.toUpperCase()}.` }, apply),
  ];
}

function addPattern({ diff }: DiffSettings, field: 'headingPatterns' | 'ignorePatterns', pattern: string): void {
  try {
    diff[field] = [...(diff[field] ?? []), new Pattern(pattern, currentLocale())];
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UsageError(`${pattern}: ${error.message}`);
  }
}

const color = colorRow('auto');

export const foreignRow: Row = diffRow({ summary: '' }, ({ foreign }, value) => foreign.push(value));

export const diffOptions: Row[] = [
  {
    letter: 'r',
    long: 'revision',
    value: '[REV]',
    longNeedsValue: true,
    summary: 'Once: compare this revision with the working file. Twice: compare the two.',
    apply({ revisions }, value) {
      if (revisions.push(value) > 2) throw new UsageError('too many revision numbers');
    },
  },
  keywordMode,
  quiet,
  ...contextRows('u', 'unified', 'Write a unified diff.'),
  ...contextRows('c', 'context', 'Write a context diff.'),
  diffRow({ letter: '0123456789', summary: 'With -c or -u, the lines of context.' }, (settings, _, use) => {
    settings.digits = (use.isClustered ? (settings.digits ?? '') : '') + use.spelling.slice(1);
  }),
  formatRow(undefined, 'normal', 'Write a plain diff. This is the default.', 'normal'),
  formatRow('e', 'ed', 'Write an ed script.', 'ed'),
  formatRow('f', 'forward-ed', 'Write an ed-like script in forward order.', 'forward-ed'),
  formatRow('n', 'rcs', 'Write an RCS edit script.', 'rcs'),
  formatRow('y', 'side-by-side', 'Write two columns.', 'side-by-side'),
  diffRow(
    { letter: 'D', long: 'ifdef', value: 'NAME', summary: 'Write both versions in one text, under #ifdef NAME.' },
    (settings, value) => {
      setFormat(settings, 'ifdef');
      settings.diff.macro = value;
    },
  ),
  diffRow(
    { long: 'word-diff', summary: 'Mark changed words as [-old-]{+new+}.' },
    ({ diff }) => (diff.format = 'words'),
  ),
  diffRow({ long: 'brief', summary: 'Only say whether the texts differ.' }, (settings) => (settings.isBrief = true)),
  diffRow(
    { letter: 'W', long: 'width', value: 'COLUMNS', summary: 'The width of two columns. Default: 130.' },
    ({ diff }, value) => {
      diff.width = Math.min(count(value, 'width', 1), 1 << 20);
    },
  ),
  setting(undefined, 'left-column', 'In two columns, show common lines only on the left.', { commonLines: 'left' }),
  setting(undefined, 'suppress-common-lines', 'In two columns, leave out common lines.', { commonLines: 'none' }),
  diffRow(
    { letter: 'L', long: 'label', value: 'LABEL', summary: 'Name the old text so; given again, the new one.' },
    ({ diff }, value) => {
      if (diff.labels.push(value) > 2) throw new FatalError('too many -L options');
    },
  ),
  diffRow(
    { letter: 'p', long: 'show-c-function', summary: 'Head each change with the C function it is in.' },
    (settings) => {
      settings.showsFunction = true;
      addPattern(settings, 'headingPatterns', '^[[:alpha:]$_]');
    },
  ),
  diffRow(
    {
      letter: 'F',
      long: 'show-function-line',
      value: 'PATTERN',
      summary: 'Head each change with the last line before it that matches.',
    },
    (settings, value) => addPattern(settings, 'headingPatterns', value),
  ),
  setting('t', 'expand-tabs', 'Write tabs as spaces.', { expandTabs: true }),
  diffRow(color, color.apply),
  setting('i', 'ignore-case', 'Ignore the case of letters.', { ignoreCase: true }),
  diffRow(
    { letter: 'b', long: 'ignore-space-change', summary: 'Ignore the amount of white space.' },
    ({ diff }) => (diff.ignoreSpace ??= 'amount'),
  ),
  setting('w', 'ignore-all-space', 'Ignore all white space.', { ignoreSpace: 'all' }),
  setting('B', 'ignore-blank-lines', 'Ignore changes of blank lines only.', { ignoreBlankLines: true }),
  diffRow(
    { letter: 'I', long: 'ignore-matching-lines', value: 'PATTERN', summary: 'Ignore changes whose lines all match.' },
    (settings, value) => addPattern(settings, 'ignorePatterns', value),
  ),
  setting(undefined, 'strip-trailing-cr', 'Ignore a carriage return before a newline.', { stripTrailingCr: true }),
  setting('a', 'text', 'Compare binary files line by line.', { text: true }),
  setting('d', 'minimal', 'Find a shortest diff however long it takes.', { minimal: true }),
  setting('H', 'speed-large-files', 'Has no effect: large files are fast anyway.', {}),
  diffRow({ letter: 'h', summary: 'Has no effect.' }),
  programRow('diff-program', 'program', 'Compare with this program and arguments, run without a shell.'),
  wholeTree,
  ignoredPreserveTime,
  ...commonRows,
];
