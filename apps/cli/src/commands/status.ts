import { projectStatus, type ProjectStatusOptions, type StatusResult } from '@commav/commands';
import { colorRow, flag, json, recursive } from '../options/shared-rows.js';
import type { Settings } from '../options/table.js';
import { painter, type ColorChoice, type Paint } from '../terminal/color.js';
import { printable } from '../terminal/printable.js';
import type { Output } from '../terminal/output.js';
import { withJsonArray } from '../views/json.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';
import { pathsOf } from '../options/paths.js';
import { basicRowsFor, excludeRow } from '../options/project-rows.js';

const COLORS = {
  unchanged: 'green',
  modified: 'yellow',
  outdated: 'cyan',
  missing: 'red',
  removed: 'dim',
  untracked: 'magenta',
} as const;

type Row = Pick<StatusResult, 'workingFile' | 'locks'> &
  Partial<Pick<StatusResult, 'rcsFile' | 'stale'>> & {
    status: keyof typeof COLORS;
    revision?: string | undefined;
    locker?: string | undefined;
  };

interface StatusSettings extends Settings, Pick<ProjectStatusOptions, 'exclude' | 'untracked'> {
  json?: boolean;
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

export const statusCommand: Command<StatusSettings> = {
  name: 'status',
  operands: '[PATH...]',
  summary: 'Show which working files are modified, missing or locked.',
  details: [
    'Prints a line for each RCS file under the paths, by default the current directory: unchanged, modified, outdated or missing, ' +
      'then the revision, the locker and the working file.',
    'A file is modified if ci would add a revision. If you cannot check it in, it is compared with the revision that ' +
      'its keywords name, or with the latest on the default branch.',
    'A file that rcs save would leave out as out of date is outdated if it is an untouched copy of an older revision, and otherwise gets a warning. A file whose removal has been saved is listed, as removed, only if it is named or its history is in an Attic.',
  ],
  options: [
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
    const { tracked, untracked } = await projectStatus(pathsOf(group!), { ...settings, ...run.options(settings) });
    const results = [
      ...tracked,
      ...untracked.map((workingFile): Row => ({ workingFile, status: 'untracked', locks: [] })),
    ];
    if (results.length === 0 && run.terminal.status === 0) {
      run.terminal.hint('no file here is tracked; "rcs save FILE" starts a history');
    }
    results.sort((a, b) => (a.workingFile < b.workingFile ? -1 : 1));
    await withJsonArray(out, settings.json, async (array) => {
      if (!array) return printTable(out, results, painter(run.terminal, settings.colorChoice));
      for (const { workingFile: file, rcsFile, status, revision, locker, locks, stale } of results) {
        array.add({ file, rcsFile, status, revision, locker, locks, stale });
      }
    });
  },
};

export const main = entryPoint(statusCommand);
