// Rows of the commands that treat many files as one project.
import type { ProjectOptions } from '@commav/commands';
import { UsageError } from '../terminal/errors.js';
import { basicRows, flag, ignoredIf } from './shared-rows.js';
import type { Option, Settings } from './table.js';

export const excludeRow: Option<Pick<ProjectOptions, 'exclude'>> = {
  long: 'exclude',
  isRepeatable: true,
  value: 'GLOB',
  summary: 'Leave out the files and directories that match. Can be repeated.',
  apply: (settings, glob) => (settings.exclude ??= []).push(glob),
};

const encodingRow: Option<Pick<ProjectOptions, 'encoding'>> = {
  long: 'encoding',
  value: 'NAME',
  summary:
    'The encoding of logs and logins, such as cp932. Of a list such as utf-8,cp1252, the first that fits. Default: UTF-8.',
  apply: (settings, value) => (settings.encoding = value),
};

export const windowRow: Option<Pick<ProjectOptions, 'window'>> = {
  long: 'window',
  value: 'SECONDS',
  summary: 'The longest pause within one commit. Default: 300.',
  apply(settings, value) {
    if (!/^\d+$/.test(value)) throw new UsageError(`--window takes a number of seconds, not ${value}`);
    settings.window = Number(value);
  },
};

/** The options that not every project command has a use for, by that use. */
const OPTIONS_FOR = {
  logs: ['encoding'],
  commits: ['window'],
  dates: ['zone'],
  keywords: ['emulate'],
  branchPath: ['branch-path', 'read-only-branch-path', 'require-branch'],
  writing: ['wait', 'replace-symlink'],
  classicTimes: ['preserve-time'],
};

type Use = keyof typeof OPTIONS_FOR;

/** All stay accepted, since they may stand in `RCSINIT` or in a script, but help lists only those that have a use. */
function hidingUnused<S>(rows: Option<S>[], uses: Use[]): Option<S>[] {
  const unused = Object.entries(OPTIONS_FOR).flatMap(([use, names]) => (uses.includes(use as Use) ? [] : names));
  const listed = rows.map((row) => (unused.includes(row.long!) ? { ...row, isHidden: true } : row));
  const reason = 'by the project commands: a history that changes gets a new time';
  return ignoredIf<S>(() => uses.includes('writing'), reason, listed, ['preserve-time']);
}

export function basicRowsFor(...uses: Use[]): Option<Settings>[] {
  return hidingUnused(basicRows, uses);
}

/** For a command that reads a project's histories together. */
export function projectRows(...uses: Use[]): Option<Settings & ProjectOptions>[] {
  return hidingUnused<Settings & ProjectOptions>([encodingRow, windowRow, excludeRow, ...basicRows], uses);
}

/** For a command that cannot leave out any part of the project. */
export function wholeProjectRows(...uses: Use[]): Option<Settings & ProjectOptions>[] {
  return hidingUnused<Settings & ProjectOptions>([windowRow, ...basicRows], uses);
}

export const POINT_NOTE =
  'A POINT is a tag, a branch, HEAD, a date, BRANCH@DATE or the id of a commit, and POINT~N is N commits before it. ' +
  'For one file it can be any name of a revision. Dates are in local time, and a day, a month or a year includes all of itself.';

export function pointRow<Field extends string>(
  long: Field,
  summary: string,
): Option<Partial<Record<Field, string | undefined>>> {
  return {
    long,
    value: 'POINT',
    summary,
    apply(settings, point) {
      if (!point) throw new UsageError(`--${long} needs a tag, a branch, a date or a commit`);
      settings[long] = point;
    },
  };
}

export const noPager = flag<{ skipsPager?: boolean }>(
  { long: 'no-pager', summary: 'Do not use $PAGER.' },
  { skipsPager: true },
);

export function wholeNumber(option: string, value: string): number {
  if (!/^\d+$/.test(value)) throw new UsageError(`${option} takes a whole number, not ${value}`);
  return Number(value);
}
