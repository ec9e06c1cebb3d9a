import { exportToGit, parseAuthors, type ExportOptions } from '@commav/commands';
import { basicRows, keywordMode } from '../options/shared-rows.js';
import { readOptionFile } from '../options/description.js';
import type { Settings } from '../options/table.js';
import { pathsOf } from '../run.js';
import { UsageError } from '../terminal/errors.js';
import { progressLine } from '../terminal/progress.js';
import { isTerminal } from '../terminal/terminal.js';
import type { Command } from './command.js';

export const exportCommand: Command<Settings & ExportOptions> = {
  name: 'export',
  operands: '[PATH...]',
  summary: 'Write the history of a tree as a stream for git fast-import.',
  details: [
    'Turns the RCS and CVS files under the paths, by default the current folder, into commits, branches and tags. ' +
      'Check-ins with the same commitid, or the same author and log within a time window, make one commit.',
    'A damaged file stops the export, and git fast-import then imports nothing.',
  ],
  options: [
    keywordMode,
    {
      long: 'authors',
      value: 'FILE',
      summary: 'Map logins by lines of the form "login = Full Name <address> [zone]".',
      apply: (settings, file) => (settings.authors = parseAuthors(readOptionFile(file), file)),
    },
    {
      long: 'encoding',
      value: 'NAME',
      summary: 'The encoding of logs and logins, such as latin1 or shift_jis. Default: UTF-8.',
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
      long: 'main-branch',
      value: 'NAME',
      summary: 'The name of the main branch. Default: master.',
      apply: (settings, value) => (settings.mainBranch = value),
    },
    ...basicRows,
  ],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { terminal } = run;
    if (isTerminal(1)) terminal.hint('this stream is meant for Git: rcs export | git -C NEW_REPOSITORY fast-import');
    const common = run.options(settings, progressLine(terminal, 'exporting'));
    for (const chunk of exportToGit(pathsOf(group!), { ...settings, ...common })) terminal.out.bytes(chunk);
  },
};
