import {
  checkedIdentifier,
  checkedSymbol,
  checkInAll,
  log,
  pairFileNames,
  RcsError,
  type CheckInOptions,
  type FileName,
  type RcsEvent,
} from '@commav/commands';
import { encodeText } from '@commav/format-grammar';
import { commonRows, flag, preserveTime, readDate, revisionFlag } from '../options/shared-rows.js';
import { descriptionRows } from '../options/description.js';
import type { Option, Settings } from '../options/table.js';
import { requireInput, type Run } from '../run.js';
import { editMessage } from '../terminal/editor.js';
import { UsageError } from '../terminal/errors.js';
import type { Terminal } from '../terminal/terminal.js';
import type { Command } from './command.js';

interface CiSettings extends Settings, CheckInOptions {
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

const options: Option<CiSettings>[] = [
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
    (settings, read) => (settings.description = read ?? settings.description),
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
  ...commonRows,
];

function show(event: RcsEvent, terminal: Terminal, { amend }: CiSettings): void {
  if (event.type === 'opened') {
    terminal.tell(`${event.rcsFile}  <--  ${event.workingFile}`);
  } else if (event.type === 'adding') {
    const { revision, previous } = event;
    if (amend) terminal.tell(`amending revision: ${revision}`);
    else {
      terminal.tell(
        previous ? `new revision: ${revision}; previous revision: ${previous}` : `initial revision: ${revision}`,
      );
    }
  } else if (event.type === 'reverting') {
    terminal.tell(`file is unchanged; reverting to previous revision ${event.revision}`);
    if (event.isLockIgnored) terminal.tell('previous revision was not locked; ignoring -l option');
  }
}

/** What the editor starts with: the message given or, when amending, the old one. */
async function draft(file: FileName, settings: CiSettings, run: Run): Promise<Uint8Array> {
  if (settings.message !== undefined || !settings.amend) {
    return encodeText(settings.message ? `${settings.message}\n` : '');
  }
  const { locks } = await log(file, { ...run.options(settings), lockers: [run.login], headerOnly: true });
  const { revisions } = await log(file, {
    ...run.options(settings),
    ranges: [settings.revision ?? locks[0]?.revision ?? ''],
  });
  return revisions[0]?.log.bytes ?? new Uint8Array();
}

export const ciCommand: Command<CiSettings> = {
  name: 'ci',
  executable: 'ci',
  aliases: ['checkin', 'commit'],
  operands: 'FILE...',
  summary: 'Store working files as new revisions.',
  details: [
    'Adds each working file to its RCS file, which is made if need be, in the folder RCS if there is one. ' +
      'The working file is then removed, unless -l or -u keeps it. If it is unchanged, no revision is added.',
    'You must have locked the revision that you are extending, unless locking is not strict and the RCS file is yours. ' +
      'With no revision named, the new one follows your lock, on a new branch if that revision is not a tip.',
    'The RCS file is replaced atomically, and is on disk before the working file is touched.',
  ],
  options,
  initial: () => ({ common: {} }),
  run(groups, run) {
    const { terminal, prompts } = run;
    let typed: Uint8Array | undefined;
    let edited: Uint8Array | undefined;
    async function askMessage(): Promise<Uint8Array> {
      if (!typed || !(await prompts.yesOrNo('reuse log message of previous file?', true))) {
        typed = await prompts.logMessage();
      }
      return typed;
    }
    async function checkInTogether(files: FileName[], settings: CiSettings, endsRun: boolean): Promise<void> {
      // Before the semaphore is taken, so that a long edit holds up no one else.
      if (settings.edit && (!edited || settings.amend)) {
        edited = await editMessage(run, await draft(files[0]!, settings, run));
      }
      await checkInAll(files, {
        ...settings,
        ...run.writingOptions(settings, (event) => show(event, terminal, settings)),
        message: settings.edit ? edited : settings.message,
        askMessage: settings.amend ? undefined : askMessage,
        description: settings.description ?? (() => prompts.description()),
        onOutcome(outcome, index) {
          if (outcome instanceof RcsError) run.reportFailure(outcome, endsRun && index === files.length - 1);
          else terminal.tell('done');
        },
      });
    }
    requireInput(groups);
    const jobs = groups.flatMap(({ names, settings }) => {
      const files = pairFileNames(names, settings.common.suffixes);
      const lists = settings.edit && settings.amend ? files.map((file) => [file]) : [files];
      return lists.filter((list) => list.length > 0).map((list) => ({ files: list, settings }));
    });
    return run.each(jobs, (job) => checkInTogether(job.files, job.settings, job === jobs.at(-1)));
  },
};
