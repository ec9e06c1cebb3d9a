import { checkedIdentifier, checkedSymbol, type CheckInOptions } from '@commav/commands';
import { descriptionRows } from '../options/description.js';
import { commonRows, flag, preserveTime, readDate, revisionFlag, wholeTree } from '../options/shared-rows.js';
import type { Option, Settings } from '../options/table.js';
import { UsageError } from '../terminal/errors.js';

export interface CiSettings extends Settings, CheckInOptions {
  message?: string;
  edit?: boolean;
}

function nameRow(letter: string, long: string, summary: string): Option<CiSettings> {
  return {
    letter,
    long,
    value: 'NAME',
    summary,
    apply(settings, value) {
      if (!value) throw new UsageError(`missing symbolic name after -${letter}`);
      (settings.symbols ??= []).push({ name: checkedSymbol(value), force: letter === 'N' });
    },
  };
}

function identifierRow(letter: string, field: 'state' | 'author', summary: string): Option<CiSettings> {
  return {
    letter,
    long: field,
    value: field.toUpperCase(),
    summary,
    apply(settings, value, use) {
      if (!value) throw new UsageError(`missing ${field} for -${letter} option`);
      use.define(`-${letter} option`);
      settings[field] = checkedIdentifier(value);
    },
  };
}

const revision = revisionFlag<CiSettings>({ summary: '' }, {});

export const ciOptions: Option<CiSettings>[] = [
  {
    letter: 'r',
    long: 'revision',
    value: '[REV]',
    longNeedsValue: true,
    summary: 'Check in as this revision, or on this branch. A bare -r undoes -l and -u.',
    apply: (settings, value, use) => (value ? revision.apply(settings, value, use) : (settings.keep = undefined)),
  },
  flag({ long: 'release', summary: 'The same as a bare -r.' }, { keep: undefined }),
  revisionFlag(
    { letter: 'l', long: 'lock', summary: 'Keep the working file, locked for more editing.' },
    { keep: 'locked' },
  ),
  revisionFlag({ letter: 'u', long: 'unlock', summary: 'Keep the working file, unlocked.' }, { keep: 'unlocked' }),
  revisionFlag({ letter: 'f', long: 'force', summary: 'Add a revision even if nothing has changed.' }, { force: true }),
  revisionFlag({ letter: 'i', long: 'initial', summary: 'Fail if the RCS file exists.' }, { expect: 'new' }),
  revisionFlag({ letter: 'j', long: 'existing', summary: 'Fail unless the RCS file exists.' }, { expect: 'existing' }),
  revisionFlag(
    { letter: 'k', long: 'from-keywords', summary: "Take number, date, author and state from the file's keywords." },
    { fromKeywords: true },
  ),
  revisionFlag(
    { letter: 'M', long: 'set-mtime', summary: "Give the kept working file the revision's date." },
    { setWorkingTime: true },
  ),
  revisionFlag({ letter: 'q', long: 'quiet', summary: 'Show no progress or warnings.' }, { quiet: true }),
  revisionFlag(
    { letter: 'I', long: 'interactive', summary: 'Prompt even if the input is no terminal.' },
    { interactive: true },
  ),
  {
    letter: 'm',
    long: 'message',
    value: '[TEXT]',
    longNeedsValue: true,
    summary: 'The log message.',
    apply(settings, value, use) {
      use.define('-m option');
      settings.message = value;
    },
  },
  flag({ long: 'edit', summary: 'Write the log message in $VISUAL or $EDITOR.' }, { edit: true }),
  ...descriptionRows<CiSettings>(
    'the description of a new RCS file',
    (settings, source) => (settings.description = source ?? settings.description),
  ),
  {
    letter: 'd',
    long: 'date',
    value: '[DATE]',
    summary: "The revision's date; without DATE, the working file's time.",
    apply(settings, value, use) {
      use.define('-d option');
      settings.date = value ? readDate(value, settings, use) : 'modified';
    },
  },
  nameRow('n', 'name', 'Give the revision a new symbolic name.'),
  nameRow('N', 'force-name', 'The same, moving the name if it is in use.'),
  identifierRow('s', 'state', "The revision's state. Default: Exp."),
  identifierRow('w', 'author', "The revision's author. Default: you."),
  preserveTime("Keep the RCS file's time, unless the new revision's date is later."),
  flag(
    { long: 'amend', summary: 'Redo the newest revision of a branch. Its log stays unless you give another.' },
    { amend: true },
  ),
  flag(
    { long: 'lock-from-keywords', summary: "Of several locks, use the one that the file's keywords name." },
    { lockFromKeywords: true },
  ),
  wholeTree,
  ...commonRows,
];
