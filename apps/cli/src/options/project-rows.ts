// Rows of the commands that treat many files as one project.
import type { ProjectOptions } from '@commav/commands';
import { UsageError } from '../terminal/errors.js';
import { flag } from './shared-rows.js';
import type { Option } from './table.js';

export const excludeRow: Option<Pick<ProjectOptions, 'exclude'>> = {
  long: 'exclude',
  value: 'GLOB',
  summary: 'Leave out the files and directories that match. Can be repeated.',
  apply: (settings, glob) => (settings.exclude ??= []).push(glob),
};

export const projectRows: Option<Pick<ProjectOptions, 'encoding' | 'window' | 'exclude'>>[] = [
  {
    long: 'encoding',
    value: 'NAME',
    summary:
      'The encoding of logs and logins, such as cp932. Of a list such as utf-8,cp1252, the first that fits. Default: UTF-8.',
    apply: (settings, value) => (settings.encoding = value),
  },
  {
    long: 'window',
    value: 'SECONDS',
    summary: 'The longest pause within one commit. Default: 300.',
    apply(settings, value) {
      if (!/^\d+$/.test(value)) throw new UsageError(`--window takes a number of seconds, not ${value}`);
      settings.window = Number(value);
    },
  },
  excludeRow,
];

export const POINT_NOTE =
  'A POINT is a tag, a branch, a date, BRANCH@DATE or the id of a commit. The trunk is called trunk. ' +
  'Dates are in local time, and a day without a time includes that whole day.';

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
