import { save, type SavedFile, type SaveOptions } from '@commav/commands';
import { parseDate } from '@commav/datetime';
import { entryPoint } from '../main.js';
import { pathsOf } from '../options/paths.js';
import { basicRowsFor, excludeRow } from '../options/project-rows.js';
import { flag } from '../options/shared-rows.js';
import type { Settings } from '../options/table.js';
import { allowParallelSyncs } from '../parallel-syncs.js';
import { editMessage } from '../terminal/editor.js';
import { UsageError } from '../terminal/errors.js';
import { printable } from '../terminal/printable.js';
import { progressLine } from '../terminal/progress.js';
import { WINDOWS_NOTE } from '../views/privacy.js';
import { counted } from '../views/wording.js';
import type { Command } from './command.js';

export const saveCommand: Command<Settings & SaveOptions & { dateText?: string }> = {
  name: 'save',
  operands: '[PATH...]',
  summary: 'Record the files that have changed, and start tracking those that are named.',
  details: [
    'Records every changed file under the paths, by default the current directory, as one commit. A file that is named ' +
      'and has no history gets one, in a directory RCS beside it, which is made if a directory above has one. Working files are never touched.',
    'It needs no lock and takes none. It checks all files before it stores any, and refuses a file that someone else ' +
      'has locked. It leaves out a file that is based on an older revision, and a read-only one that has lost its keywords. ' +
      'The file .rcsstate records which revision each working file is based on.',
    'All files go onto the current branch. On a branch, it stores nothing if it must leave out an edited or named file. After rcs join or rcs revert, it records that change whole, with its additions and removals. ' +
      'It refuses a file whose conflict has not been resolved.',
    'A new history expands no keywords. A history is executable if its file is. On Unix it is never more readable than its file, ' +
      `unless it is shared through a link. ${WINDOWS_NOTE}`,
  ],
  options: [
    {
      letter: 'm',
      long: 'message',
      isRepeatable: true,
      value: 'MESSAGE',
      nextArgument: 'may',
      summary: 'The log message. Without it, an editor opens on a terminal.',
      apply(settings, message) {
        if (message.trim() === '') throw new UsageError('the log message is empty');
        settings.message = settings.message === undefined ? message : `${settings.message}\n\n${message}`;
      },
    },
    {
      long: 'author',
      value: 'LOGIN',
      summary:
        'Credit the commit to this user, as when you save through sudo. It is one word, without any of $,:;@. Default: you.',
      apply(settings, login) {
        if (!login) throw new UsageError('--author needs a login');
        settings.author = login;
      },
    },
    {
      long: 'date',
      value: 'DATE',
      summary: 'Give the commit this date, in local time unless it has a zone. Default: now.',
      apply(settings, text) {
        if (!text.trim()) throw new UsageError('--date needs a date');
        settings.dateText = text;
      },
    },
    flag(
      {
        letter: 'a',
        long: 'all',
        summary:
          "Also add untracked files, except editor backups, links, special files, other version control's files, and what a .rcsignore ignores.",
      },
      { all: true },
    ),
    flag(
      { long: 'delete', summary: 'Record the tracked files that are missing as removed. Their histories stay.' },
      { delete: true },
    ),
    flag(
      {
        letter: 'f',
        long: 'force',
        summary:
          'Also store files and removals that are out of date, although that may undo newer revisions, and files with conflicts.',
      },
      { force: true },
    ),
    flag({ letter: 'n', long: 'dry-run', summary: 'Say what would be saved, and change nothing.' }, { dryRun: true }),
    excludeRow,
    ...basicRowsFor('branchPath', 'writing', 'dates'),
  ],
  hasGlobalOptions: true,
  clustersLetters: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { terminal } = run;
    let stored = 0;
    function show({ workingFile, revision, previous, isRemoval, isUnchanged }: SavedFile): void {
      stored++;
      const [planned, done] =
        isRemoval && !isUnchanged
          ? ['remove', 'removed']
          : previous || isUnchanged
            ? ['save', 'saved']
            : ['add', 'added'];
      const verb = settings.dryRun ? `would ${planned}` : done;
      const remark = isUnchanged ? ` (${isRemoval ? 'still absent' : 'unchanged'}; the revision records the join)` : '';
      if (terminal.quiet) return;
      terminal.clearStatusLine();
      terminal.out.text(`${verb} ${printable(workingFile)} ${revision}${remark}\n`);
    }
    function askMessage(): Promise<Uint8Array> {
      if (terminal.isTerminal(0)) return editMessage(run, new Uint8Array());
      throw new UsageError('a log message is needed: give one with -m; nothing was saved');
    }
    const showProgress = progressLine(terminal, 'looking at');
    const common = run.writingOptions(settings, (event) =>
      event.type === 'saved' ? show(event) : showProgress(event),
    );
    const onWarning = (message: string): void => terminal.warn(message, undefined, true);
    const date =
      settings.dateText === undefined
        ? undefined
        : parseDate(settings.dateText, { zone: common.zone || 'LT', onWarning });
    allowParallelSyncs();
    await run.changeProject(
      () => (stored === 0 ? 'nothing was saved' : `it had stored ${counted(stored, 'file')}`),
      async () => {
        // The date is that of storing, which may be long after the editor was opened.
        const { files, joins = [] } = await save(pathsOf(group!), {
          ...settings,
          ...common,
          now: undefined,
          date,
          askMessage,
        });
        if (settings.dryRun) files.forEach(show);
        for (const command of joins) {
          terminal.tell(`the commit ${settings.dryRun ? 'would record' : 'records'} "${printable(command)}"`);
        }
        if (files.length > 0) return;
        // Printing would start all those threads, which takes longer than the rest of a small save.
        process.env.UV_THREADPOOL_SIZE = '1';
        terminal.tell('nothing to save');
      },
    );
  },
};

export const main = entryPoint(saveCommand);
