import { checkedIdentifier, checkedSymbol, type Change } from '@commav/commands';
import { commonRows, flag, keywordModeRow, preserveTime, splitList } from '../options/shared-rows.js';
import { descriptionRows } from '../options/description.js';
import { checkedRanges } from '../options/ranges.js';
import type { Option, Settings } from '../options/table.js';
import { UsageError } from '../terminal/errors.js';

/** A change, or a step that needs input before it is one. */
export type Step =
  Change | { type: 'copy-access'; file: string } | { type: 'ask-description' } | { type: 'edit-log'; revision: string };

export interface FrobSettings extends Settings {
  steps: Step[];
  create?: boolean;
  preserveTime?: boolean | undefined;
  breaksLocksUnasked?: boolean;
  isInOrder?: boolean;
}

type Row = Option<FrobSettings>;

function logins(list: string): string[] {
  return splitList(list, /[ \t\n,]/).map(checkedIdentifier);
}

/** For a setting of which only the last counts. */
function replaceStep(settings: FrobSettings, step: Step, ...rivals: Step['type'][]): void {
  settings.steps = [...settings.steps.filter(({ type }) => type !== step.type && !rivals.includes(type)), step];
}

/** Splits `NAME:REST`, after checking the name. `rest` is undefined if there is no colon. */
function splitNamed(
  value: string,
  check: (name: string) => string,
  complaint: (junk: string) => string,
): [string, string | undefined] {
  const [, name = '', junk = '', rest] = /^([^ \t\n:]*)[ \t\n]*((?::(.*))|.*)$/s.exec(value)!;
  check(name);
  if (rest === undefined && junk !== '') throw new UsageError(complaint(junk));
  return [name, rest?.trimStart()];
}

function nameRow(letter: string, long: string, summary: string): Row {
  return {
    letter,
    long,
    value: 'NAME[:[REV]]',
    summary,
    apply({ steps }, value) {
      if (!value) throw new UsageError(`missing symbolic name after -${letter}`);
      const [name, revision] = splitNamed(
        value,
        checkedSymbol,
        (junk) => `invalid string \`${junk}' after option \`-n'`,
      );
      steps.push(
        revision === undefined ? { type: 'unname', name } : { type: 'name', name, revision, force: letter === 'N' },
      );
    },
  };
}

function strictRow(letter: 'L' | 'U', long: string, summary: string): Row {
  const strict = letter === 'L';
  return {
    letter,
    long,
    summary,
    ignoresRest: true,
    apply(settings, _, use) {
      const hasRival = settings.steps.some((step) => step.type === 'strict' && step.strict !== strict);
      if (hasRival) use.warn(`-${strict ? 'U' : 'L'} overridden by -${letter}`);
      // Whatever it says, GNU RCS leaves a file strict if it is given both.
      replaceStep(settings, { type: 'strict', strict: strict || hasRival });
    },
  };
}

function lockRow(letter: string, type: 'lock' | 'unlock', summary: string): Row {
  return {
    letter,
    long: type,
    value: '[REV]',
    summary,
    apply: ({ steps }, value) => steps.push({ type, revision: value || undefined }),
  };
}

export const frobOptions: Row[] = [
  flag(
    { letter: 'i', long: 'initialize', ignoresRest: true, summary: 'Create an RCS file without revisions.' },
    { create: true },
  ),
  lockRow('l', 'lock', 'Lock a revision; by default the latest.'),
  lockRow(
    'u',
    'unlock',
    "Unlock a revision; by default the one you have locked. Another's lock is broken, after asking.",
  ),
  strictRow('L', 'strict', "Make even the file's owner lock before checking in."),
  strictRow('U', 'non-strict', "Let the file's owner check in without a lock."),
  flag(
    { letter: 'M', long: 'no-mail', ignoresRest: true, summary: 'Break locks without asking or sending mail.' },
    { breaksLocksUnasked: true },
  ),
  nameRow('n', 'name', 'Give a new name to a revision or branch; without the colon, remove the name.'),
  nameRow('N', 'force-name', 'The same, moving the name if it is in use.'),
  {
    letter: 's',
    long: 'state',
    value: 'STATE[:REV]',
    summary: "Set a revision's state; by default the latest's.",
    apply({ steps }, value) {
      if (!value) throw new UsageError('state missing after -s');
      const [state, revision] = splitNamed(value, checkedIdentifier, () => "missing ':' after state in option -s");
      steps.push({ type: 'state', state, revision });
    },
  },
  {
    letter: 'm',
    long: 'message',
    value: 'REV:[TEXT]',
    summary: "Replace a revision's log message.",
    apply({ steps }, value) {
      const colon = value.indexOf(':');
      if (colon < 0) throw new UsageError('-m option lacks revision number');
      steps.push({ type: 'log', revision: value.slice(0, colon), message: value.slice(colon + 1) });
    },
  },
  {
    long: 'edit',
    value: '[REV]',
    summary: "Edit a revision's log message in $VISUAL or $EDITOR; by default the latest's.",
    apply: ({ steps }, revision) => steps.push({ type: 'edit-log', revision }),
  },
  {
    letter: 'o',
    long: 'outdate',
    value: 'RANGES',
    summary: 'Remove revisions for good: REV, A:B, :B or A:, split by commas.',
    apply({ steps }, value, use) {
      if (!value) throw new UsageError('missing revision range after -o');
      steps.push({ type: 'remove', range: checkedRanges(value, use) });
    },
  },
  {
    letter: 'b',
    long: 'default-branch',
    value: '[REV]',
    summary: 'Set the default branch; without REV, go back to the trunk.',
    apply({ steps }, branch, use) {
      use.define('-b option');
      steps.push({ type: 'default-branch', branch });
    },
  },
  ...descriptionRows<FrobSettings>('a new description', (settings, description) =>
    replaceStep(
      settings,
      description ? { type: 'description', description } : { type: 'ask-description' },
      'description',
      'ask-description',
    ),
  ),
  keywordModeRow('Set the default keyword mode.', (settings, mode) =>
    replaceStep(settings, { type: 'keyword-mode', mode }),
  ),
  {
    letter: 'a',
    long: 'allow',
    value: 'LOGINS',
    summary: 'Add users to the access list.',
    apply({ steps }, value) {
      if (logins(value).length === 0) throw new UsageError('missing login name after option -a');
      steps.push({ type: 'allow', logins: logins(value) });
    },
  },
  {
    letter: 'e',
    long: 'disallow',
    value: '[LOGINS]',
    summary: 'Take users off the access list; without LOGINS, empty it.',
    apply: ({ steps }, value) =>
      steps.push({ type: 'disallow', logins: logins(value).length > 0 ? logins(value) : undefined }),
  },
  {
    letter: 'A',
    long: 'allow-from',
    value: 'FILE',
    summary: "Add another RCS file's access list.",
    apply({ steps }, file) {
      if (!file) throw new UsageError('missing filename after -A');
      steps.push({ type: 'copy-access', file });
    },
  },
  {
    letter: 'c',
    long: 'comment-leader',
    value: 'TEXT',
    summary: 'Set the comment leader, which only RCS 3 and 4 use.',
    apply(settings, leader, use) {
      use.define('-c option');
      replaceStep(settings, { type: 'comment-leader', leader });
    },
  },
  flag(
    { long: 'in-order', summary: 'Make the changes in the order of the options, as -oNAME -nNAME needs.' },
    { isInOrder: true },
  ),
  preserveTime("Keep the RCS file's time, unless a revision is removed."),
  flag(
    { letter: 'q', long: 'quiet', ignoresRest: true, summary: 'Show no progress or warnings, and ask nothing.' },
    { quiet: true },
  ),
  flag(
    { letter: 'I', long: 'interactive', ignoresRest: true, summary: 'Ask even if the input is no terminal.' },
    { interactive: true },
  ),
  ...commonRows,
];
