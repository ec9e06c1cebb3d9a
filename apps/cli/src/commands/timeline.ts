import { timeline, type CommitsOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { PATCH_LAYOUT, patchRows } from '../options/patch-rows.js';
import { noPager, POINT_NOTE, pointRow, projectRows, wholeNumber } from '../options/project-rows.js';
import { searchPattern, searchRows, type SearchSettings } from '../options/search-rows.js';
import { colorRow, flag, ignoredIf, json } from '../options/shared-rows.js';
import type { Option } from '../options/table.js';
import { painter } from '../terminal/color.js';
import { printPaged } from '../terminal/paged.js';
import { printChange, printStat, quoted, STATUS_LETTERS } from '../views/file-changes.js';
import { printJson } from '../views/json.js';
import { commitFields, heading, oneLine } from '../views/commit.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

type TimelineSettings = ProjectSettings &
  CommitsOptions &
  SearchSettings & { logPattern?: string; isOneLine?: boolean };

function textRow(
  long: string,
  value: string,
  summary: string,
  field: 'since' | 'until' | 'branch' | 'logPattern',
): Option<TimelineSettings> {
  return { long, value, summary, apply: (settings, text) => (settings[field] = text) };
}

const comparisonRows = ignoredIf<TimelineSettings>(
  ({ patch, stat }) => !patch && !stat,
  'without --patch or --stat',
  ignoredIf<TimelineSettings>(({ patch }) => !patch, 'without --patch', patchRows, PATCH_LAYOUT),
);

export const timelineCommand = projectCommand<TimelineSettings>({
  name: 'timeline',
  operands: '[PATH...]',
  summary: 'List the commits of a project, newest first.',
  details: [
    'Groups the check-ins under the paths, by default the current directory, into commits as rcs export does, and lists ' +
      'those of all branches. Each has an id, which the other commands take as a POINT.',
    'The options that say how texts are compared and shown apply only with --patch or --stat.',
    POINT_NOTE,
  ],
  options: [
    pointRow('from', 'Only commits that this point lacks.'),
    pointRow('to', 'Only commits that lead to this point. With --from, the default is HEAD.'),
    textRow('since', 'DATE', 'Only commits made at this date or later.', 'since'),
    textRow('until', 'DATE', 'Only commits made at this date or earlier.', 'until'),
    {
      long: 'author',
      isRepeatable: true,
      value: 'LOGIN',
      summary: 'Only commits by this user. Can be repeated.',
      apply: (settings, login) => (settings.authors ??= []).push(login),
    },
    textRow('branch', 'NAME', 'Only commits made on this branch. The trunk is called trunk.', 'branch'),
    textRow('grep', 'PATTERN', 'Only commits whose log matches, as for rcs grep.', 'logPattern'),
    ...ignoredIf<TimelineSettings>(({ logPattern }) => logPattern === undefined, 'without --grep', searchRows),
    {
      letter: 'n',
      long: 'limit',
      value: 'COUNT',
      nextArgument: 'may',
      summary: 'At most so many commits.',
      apply: (settings, value) => (settings.limit = wholeNumber('--limit', value)),
    },
    flag(
      { long: 'reverse', summary: 'List the oldest first. With --limit, these are still the newest commits.' },
      { reverse: true },
    ),
    ...ignoredIf<TimelineSettings>(({ json }) => json, 'with --json', [
      flag({ long: 'oneline', summary: 'Show only the id and the first line of the log.' }, { isOneLine: true }),
    ]),
    flag({ long: 'stat', summary: 'Count the changed lines of each file.' }, { stat: true }),
    flag({ letter: 'p', long: 'patch', summary: 'Show the changes of each commit.' }, { patch: true }),
    ...comparisonRows,
    json,
    colorRow('always'),
    noPager,
    ...projectRows('logs', 'commits', 'dates', 'branchPath'),
  ],
  async run({ run: { terminal }, paths, options }) {
    const { logPattern, colorChoice } = options;
    const commits = timeline(paths, {
      ...options,
      grep: logPattern === undefined ? undefined : searchPattern(logPattern, options, terminal),
    });
    if (options.json) return printJson(terminal, commits, (array, commit) => array.add(commitFields(commit)));
    const { out } = terminal;
    const paint = painter(terminal, colorChoice);
    let separator = '';
    await printPaged(terminal, commits, (commit) => {
      out.text(options.isOneLine ? oneLine(commit, paint) : separator + heading(commit, paint, options.zone));
      separator = '\n';
      if (options.stat) printStat(terminal, commit.files, paint, ' ');
      for (const { status, path, from, to } of options.stat || options.isOneLine ? [] : commit.files) {
        out.text(
          `  ${paint('dim', STATUS_LETTERS[status])} ${quoted(path)} ${paint('dim', to ?? (from ? `(was ${from})` : ''))}\n`,
        );
      }
      for (const change of commit.files) if (change.patch) printChange(terminal, change, options);
    });
  },
});

export const main = entryPoint(timelineCommand);
