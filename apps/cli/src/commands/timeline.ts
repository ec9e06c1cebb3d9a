import { timeline, type CommitsOptions, type ProjectCommit } from '@commav/commands';
import { entryPoint } from '../main.js';
import { patchRows } from '../options/patch-rows.js';
import { noPager, projectRows, wholeNumber } from '../options/project-rows.js';
import { searchPattern, searchRows, type SearchSettings } from '../options/search-rows.js';
import { basicRows, colorRow, flag, json } from '../options/shared-rows.js';
import type { Option } from '../options/table.js';
import { painter, usesColor, type Paint } from '../terminal/color.js';
import { printPaged } from '../terminal/paged.js';
import { printable } from '../terminal/printable.js';
import { changeFields, printPatch, printStat, quoted, STATUS_LETTERS } from '../views/file-changes.js';
import { isoDate, printJson } from '../views/json.js';
import { localTime } from '../views/wording.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

type TimelineSettings = ProjectSettings & CommitsOptions & SearchSettings & { logPattern?: string };

function textRow(
  long: string,
  value: string,
  summary: string,
  field: 'since' | 'until' | 'branch' | 'logPattern',
): Option<TimelineSettings> {
  return { long, value, summary, apply: (settings, text) => (settings[field] = text) };
}

function heading(
  { id, date, author, branch, tags, message }: ProjectCommit,
  paint: Paint,
  zone: string | undefined,
): string {
  const labels = [
    ...(branch === undefined ? [] : [paint('green', `branch: ${printable(branch)}`)]),
    ...tags.map((tag) => paint('magenta', `tag: ${printable(tag)}`)),
  ];
  const lines = (message.trim() ? message.trimEnd() : '(no log message)').split(/\r?\n/);
  return (
    `${paint('yellow', id)}  ${localTime(date, zone)}  ${paint('cyan', printable(author))}` +
    `${labels.length > 0 ? `  (${labels.join(', ')})` : ''}\n${lines.map((line) => `    ${printable(line)}\n`).join('')}`
  );
}

export const timelineCommand = projectCommand<TimelineSettings>({
  name: 'timeline',
  operands: '[PATH...]',
  summary: 'List the commits of a project, newest first.',
  details: [
    'Groups the check-ins under the paths, by default the current directory, into commits as rcs export does, and lists ' +
      'those of all branches. Each has an id, which the other commands take as a POINT.',
    'Dates are in local time, and a day without a time includes that whole day.',
  ],
  options: [
    textRow('since', 'DATE', 'Only commits made at this date or later.', 'since'),
    textRow('until', 'DATE', 'Only commits made at this date or earlier.', 'until'),
    {
      long: 'author',
      value: 'LOGIN',
      summary: 'Only commits by this user. Can be repeated.',
      apply: (settings, login) => (settings.authors ??= []).push(login),
    },
    textRow('branch', 'NAME', 'Only commits made on this branch. The trunk is called trunk.', 'branch'),
    textRow('grep', 'PATTERN', 'Only commits whose log matches, as for rcs grep.', 'logPattern'),
    ...searchRows,
    {
      letter: 'n',
      long: 'limit',
      value: 'COUNT',
      nextArgument: 'may',
      summary: 'At most so many commits.',
      apply: (settings, value) => (settings.limit = wholeNumber('--limit', value)),
    },
    flag({ long: 'stat', summary: 'Count the changed lines of each file.' }, { stat: true }),
    flag({ letter: 'p', long: 'patch', summary: 'Show the changes of each commit.' }, { patch: true }),
    ...patchRows,
    json,
    colorRow('always'),
    noPager,
    ...projectRows,
    ...basicRows,
  ],
  pointsOf: ({ branch }) => [branch],
  async run({ run: { terminal }, paths, options }) {
    const { logPattern, colorChoice } = options;
    const commits = timeline(paths, {
      ...options,
      grep: logPattern === undefined ? undefined : searchPattern(logPattern, options),
    });
    if (options.json) {
      return printJson(terminal, commits, (array, { id, date, author, message, branch, tags, files }) =>
        array.add({ id, date: isoDate(date), author, message, branch, tags, files: files.map(changeFields) }),
      );
    }
    const { out } = terminal;
    const paint = painter(terminal, colorChoice);
    const patchPaint = usesColor(terminal, colorChoice) ? paint : undefined;
    let separator = '';
    await printPaged(terminal, commits, (commit) => {
      out.text(separator + heading(commit, paint, options.zone));
      separator = '\n';
      if (options.stat) printStat(terminal, commit.files, paint, ' ');
      for (const { status, path, from, to } of options.stat ? [] : commit.files) {
        out.text(
          `  ${paint('dim', STATUS_LETTERS[status])} ${quoted(path)} ${paint('dim', to ?? (from ? `(was ${from})` : ''))}\n`,
        );
      }
      for (const { patch } of commit.files) if (patch) printPatch(terminal, patch, patchPaint, options.words);
    });
  },
});

export const main = entryPoint(timelineCommand);
