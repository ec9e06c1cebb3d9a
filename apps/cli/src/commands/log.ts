import { log, logLazily, type FileName, type LogSelection } from '@commav/commands';
import { parseZone } from '@commav/datetime';
import {
  colorRow,
  commonRows,
  flag,
  ignoredPreserveTime,
  json,
  readDate,
  splitList,
  wholeTree,
} from '../options/shared-rows.js';
import { parseDateList } from '../options/date-list.js';
import { checkedRanges } from '../options/ranges.js';
import type { Option, Settings } from '../options/table.js';
import { requireInput, type Run } from '../run.js';
import { painter, type ColorChoice } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { unlessOutputIsVisible } from '../terminal/progress.js';
import { printGraph } from '../views/graph.js';
import { withJsonArray, type JsonArray } from '../views/json.js';
import { addLogJson, templatePrinter, type LogPrinter } from '../views/log-data.js';
import { printLog } from '../views/log-text.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

interface LogSettings extends Settings {
  selection: LogSelection;
  isOwnWanted?: boolean;
  onlyLocked?: boolean;
  nameOnly?: boolean;
  header?: boolean;
  description?: boolean;
  omitsSymbols?: boolean;
  json?: boolean;
  template?: LogPrinter;
  graph?: boolean;
  colorChoice?: ColorChoice;
}

function extend({ selection }: LogSettings, field: 'lockers' | 'authors' | 'states', list: string): number {
  const names = splitList(list, /[ \t\n;,]/);
  selection[field] = [...(selection[field] ?? []), ...names];
  return names.length;
}

function switchRow(letter: string, long: string, summary: string, fields: Partial<LogSettings>): Option<LogSettings> {
  return flag({ letter, long, summary, ignoresRest: true }, fields);
}

const options: Option<LogSettings>[] = [
  {
    letter: 'r',
    long: 'revision',
    value: '[RANGES]',
    longNeedsValue: true,
    summary: 'Select these revisions, branches and ranges (A:B, :B, A:); bare, the latest.',
    apply: ({ selection }, value, use) => (selection.ranges ??= []).push(checkedRanges(value, use)),
  },
  {
    letter: 'b',
    long: 'default-branch',
    ignoresRest: true,
    summary: 'Select the default branch.',
    apply: ({ selection }) => (selection.defaultBranch = true),
  },
  {
    letter: 'd',
    long: 'date',
    value: 'DATES',
    summary:
      'Keep those checked in at these times: D1<D2, <D, >D, with = to include the ends; D alone is the latest by then.',
    apply(settings, value, use) {
      const conditions = parseDateList(value, (text) => readDate(text, settings, use));
      if (conditions.length === 0) throw new UsageError('missing date/time after -d');
      (settings.selection.dates ??= []).push(...conditions);
    },
  },
  {
    letter: 's',
    long: 'state',
    value: 'STATES',
    summary: 'Keep those in these states.',
    apply(settings, value) {
      if (extend(settings, 'states', value) === 0) throw new UsageError('missing state attributes after -s option');
    },
  },
  {
    letter: 'w',
    long: 'author',
    value: '[LOGINS]',
    summary: 'Keep those by these authors; without LOGINS, by you.',
    apply: (settings, value) =>
      (settings.isOwnWanted = extend(settings, 'authors', value) === 0 || settings.isOwnWanted),
  },
  {
    letter: 'l',
    long: 'locked',
    value: '[LOGINS]',
    summary: 'Keep those locked by these users, or by anyone.',
    apply: (settings, value) => extend(settings, 'lockers', value),
  },
  switchRow('L', 'only-locked-files', 'Skip files that have no lock.', { onlyLocked: true }),
  switchRow('R', 'name-only', "Show only each RCS file's name.", { nameOnly: true }),
  switchRow('h', 'header', 'Show only the header.', { header: true }),
  switchRow('t', 'description', 'Show only the header and the description.', { description: true }),
  switchRow('N', 'no-symbols', 'Leave out the symbolic names.', { omitsSymbols: true }),
  flag({ long: 'graph', summary: 'Draw the revision tree, with symbols and locks.' }, { graph: true }),
  colorRow('always'),
  json,
  {
    long: 'format',
    value: 'TEMPLATE',
    summary: 'Write a line for each revision, as in "{file} {revision} {locker}".',
    apply: (settings, value) => (settings.template = templatePrinter(value)),
  },
  switchRow('q', 'quiet', 'Show no warnings.', { quiet: true }),
  ignoredPreserveTime,
  wholeTree,
  ...commonRows,
];

async function logOne(file: FileName, settings: LogSettings, run: Run, array: JsonArray | undefined): Promise<void> {
  const { out } = run.terminal;
  const common = run.options(settings);
  const selection = settings.isOwnWanted
    ? { ...settings.selection, authors: [...settings.selection.authors!, run.login] }
    : settings.selection;
  const extent = settings.description ? 'description' : settings.header ? 'header' : 'all';
  const request = {
    headerOnly: settings.nameOnly || extent !== 'all',
    onlyIfLocked: settings.onlyLocked,
    ...common,
    ...(settings.nameOnly ? {} : selection),
  };
  const isClassic = !array && !settings.template && (settings.nameOnly || !settings.graph);
  const result = await (isClassic ? logLazily : log)(file, request);
  if (settings.onlyLocked && result.totalLocks === 0) return;

  if ('revisions' in result) {
    if (array) return addLogJson(array, result);
    if (settings.template) return settings.template(out, result);
    const shown = new Set(result.revisions.map((entry) => entry.revision));
    const whole = shown.size === result.totalRevisions ? result : await log(file, common);
    return printGraph(
      out,
      whole,
      (revision) => shown.has(revision),
      painter(run.terminal, settings.colorChoice),
      common.zone ? parseZone(common.zone, { gnu: true }) : undefined,
    );
  }
  if (settings.nameOnly) return out.text(`${result.rcsFile}\n`);
  const unlisted = printLog(out, result, {
    extent,
    omitsSymbols: settings.omitsSymbols ?? false,
    isUnfiltered: Object.keys(selection).length === 0,
    isOld: (common.version ?? 5) < 5,
  });
  if (unlisted > 0) {
    run.terminal.hint(`like GNU's, this log leaves out ${unlisted} on nested branches; "rlog -r:" lists all`);
  }
}

export const logCommand: Command<LogSettings> = {
  name: 'log',
  isClassic: true,
  executable: 'rlog',
  aliases: ['rlog'],
  operands: 'FILE...',
  summary: 'Show the history and attributes of RCS files.',
  details: [
    "Shows each RCS file's attributes, and then its revisions with date, author, state, line counts and log message.",
    '-r and -b select revisions, and add up. -d, -s, -w and -l each narrow the selection. ' +
      'A range may also lead from a revision to its descendant on another branch.',
    'The fields of --format are {file}, {rcsFile}, {head}, {revision}, {date}, {shownDate}, {author}, {state}, {locker}, {parent}, ' +
      '{branches}, {symbols}, {added}, {deleted}, {commitId}, {subject} and {message}.',
  ],
  options,
  initial: () => ({ common: {}, selection: {} }),
  hintFor(args, lacksFiles) {
    if (args.includes('-p') || args.includes('--patch')) {
      return '"rcs timeline --patch" shows each commit with its changes';
    }
    return lacksFiles ? '"rcs timeline" lists the commits of all files here' : undefined;
  },
  async run(groups, run) {
    const { settings: first } = groups[0]!;
    if (first.header && first.description && !first.quiet) run.terminal.warn('-t overrides -h.');
    if (groups.some(({ settings }) => [settings.json, settings.template, settings.graph].filter(Boolean).length > 1)) {
      throw new UsageError('choose one of --json, --format and --graph');
    }
    requireInput(groups);
    await withJsonArray(
      run.terminal.out,
      groups.some(({ settings }) => settings.json),
      (array) =>
        run.eachNamed(
          groups,
          (file, settings) => logOne(file, settings, run, array),
          unlessOutputIsVisible(run.terminal, 'reading'),
        ),
    );
    if (first.recursive && !(first.json ?? first.template ?? first.nameOnly)) {
      run.terminal.hint('"rcs timeline" lists the check-ins of all files as commits, in order of time');
    }
  },
};

export const main = entryPoint(logCommand);
