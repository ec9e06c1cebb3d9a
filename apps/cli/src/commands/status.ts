import {
  projectStatus,
  statusSummary,
  type ProjectStatusOptions,
  type StatusResult,
  type StatusSummary,
} from '@commav/commands';
import { colorRow, flag, json, recursive } from '../options/shared-rows.js';
import type { Terminal } from '../terminal/terminal.js';
import type { Group, Settings } from '../options/table.js';
import { painter, type ColorChoice, type Paint } from '../terminal/color.js';
import { printable } from '../terminal/printable.js';
import type { Output } from '../terminal/output.js';
import { withJsonArray } from '../views/json.js';
import { lastLine, remarkOn } from '../views/status-summary.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';
import { pathsOf } from '../options/paths.js';
import { basicRowsFor, excludeRow } from '../options/project-rows.js';

const COLORS = {
  unchanged: 'green',
  modified: 'yellow',
  outdated: 'cyan',
  missing: 'red',
  conflict: 'red',
  removed: 'dim',
  untracked: 'magenta',
} as const;

type Row = Pick<StatusResult, 'workingFile' | 'locks'> &
  Partial<Pick<StatusResult, 'rcsFile' | 'stale' | 'conflict'>> & {
    status: keyof typeof COLORS;
    revision?: string | undefined;
    locker?: string | undefined;
  };

interface StatusSettings extends Settings, Pick<ProjectStatusOptions, 'exclude' | 'untracked'> {
  json?: boolean;
  summary?: boolean;
  colorChoice?: ColorChoice;
}

/** A lock on another revision is shown with that revision. */
function lockers({ locks, revision }: Row): string {
  return (
    printable(
      locks.map((lock) => (lock.revision === revision ? lock.login : `${lock.login}:${lock.revision}`)).join(','),
    ) || '-'
  );
}

function printTable(out: Output, results: Row[], paint: Paint): void {
  const rows = results.map((result) => ({ result, revision: result.revision ?? '-', locker: lockers(result) }));
  const widthOf = (column: 'revision' | 'locker'): number =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0);
  const [revisionWidth, lockerWidth] = [widthOf('revision'), widthOf('locker')];
  for (const { result, revision, locker } of rows) {
    const state = paint(COLORS[result.status], result.status.padEnd('unchanged'.length));
    out.text(
      `${state}  ${revision.padEnd(revisionWidth)}  ${paint('cyan', locker.padEnd(lockerWidth))}  ${printable(result.workingFile)}\n`,
    );
  }
}

function printSummary(out: Output, summary: StatusSummary, rows: Row[], paint: Paint): void {
  const remarks = new Map(summary.tracked.map((result) => [result.workingFile, remarkOn(result, summary)]));
  for (const { status, workingFile } of rows) {
    const state = paint(COLORS[status], status.padEnd('untracked'.length));
    out.text(`${state}  ${printable(workingFile)}${remarks.get(workingFile) ?? ''}\n`);
  }
  out.text(`${lastLine(summary)}\n`);
}

/** A person who types just `rcs status` gets the summary. Any argument that chooses files or a format asks for the table. */
function wantsSummary({ settings, names, hasList }: Group<StatusSettings>, terminal: Terminal): boolean {
  const { summary, recursive, untracked, json, exclude } = settings;
  return (
    summary ?? (terminal.isTerminal(1) && names.length === 0 && !(hasList || recursive || untracked || json || exclude))
  );
}

export const statusCommand: Command<StatusSettings> = {
  name: 'status',
  operands: '[PATH...]',
  summary: 'Show which working files are modified, missing or locked.',
  details: [
    'Prints a line for each RCS file under the paths, by default the current directory: unchanged, modified, outdated, missing or conflict, ' +
      'then the revision, the locker and the working file.',
    'With --summary, or on a terminal without arguments, it covers the whole project instead, or the paths with their ' +
      'subdirectories. It then lists only the files that need attention, names the current branch, and says what to do next.',
    'In the full list, a file is modified if ci would add a revision. If you cannot check it in, it is compared with the revision that ' +
      'its keywords name, or with the latest on the default branch.',
    'A file that rcs save would leave out as out of date is outdated if it has the text of an older revision that it is based on, and otherwise gets a warning. A file whose removal has been saved is listed, as removed, only if it is named or its history is in an Attic.',
  ],
  options: [
    flag(
      { long: 'summary', summary: 'List only the files that need attention, in the whole project.' },
      { summary: true },
    ),
    recursive,
    flag({ long: 'untracked', summary: 'Also list the files that rcs save --all would add.' }, { untracked: true }),
    json,
    colorRow('always'),
    excludeRow,
    ...basicRowsFor('branchPath'),
  ],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { out } = run.terminal;
    const options = { ...settings, ...run.options(settings) };
    // An empty list of files names nothing, and not the whole project.
    const isSummary = wantsSummary(group!, run.terminal) && pathsOf(group!).length > 0;
    const summary = isSummary ? await statusSummary(group!.names, options) : undefined;
    const { tracked, untracked } = summary ?? (await projectStatus(pathsOf(group!), options));
    const results = [
      ...tracked,
      ...untracked.map((workingFile): Row => ({ workingFile, status: 'untracked', locks: [] })),
    ];
    if (!summary && results.length === 0 && run.terminal.status === 0) {
      run.terminal.hint('no file here is tracked; "rcs save FILE" starts a history');
    }
    results.sort((a, b) => (a.workingFile < b.workingFile ? -1 : 1));
    await withJsonArray(out, settings.json, async (array) => {
      const paint = painter(run.terminal, settings.colorChoice);
      if (!array) return summary ? printSummary(out, summary, results, paint) : printTable(out, results, paint);
      for (const { workingFile: file, rcsFile, status, revision, locker, locks, stale, conflict } of results) {
        array.add({ file, rcsFile, status, revision, locker, locks, stale, conflict });
      }
    });
  },
};

export const main = entryPoint(statusCommand);
