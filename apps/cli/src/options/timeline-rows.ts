import type { TimelineOptions } from '@commav/commands';
import { UsageError } from '../terminal/errors.js';
import type { Option } from './table.js';

/** For the commands that group check-ins into commits. */
export const timelineRows: Option<Pick<TimelineOptions, 'encoding' | 'window' | 'exclude'>>[] = [
  {
    long: 'encoding',
    value: 'NAME',
    summary: 'The encoding of logs and logins, such as latin1 or cp932. Default: UTF-8.',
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
  {
    long: 'exclude',
    value: 'GLOB',
    summary: 'Leave out the files and directories that match. Can be repeated.',
    apply: (settings, glob) => (settings.exclude ??= []).push(glob),
  },
];
