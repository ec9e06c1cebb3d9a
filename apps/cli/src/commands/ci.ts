import { checkInAll, log, RcsError, type FileName, type RcsEvent } from '@commav/commands';
import { selectForCheckIn } from '@commav/commands/internal';
import { decodeText, encodeText } from '@commav/format-grammar';
import { pathsOf } from '../options/paths.js';
import type { Group } from '../options/table.js';
import { requireInput, type Run } from '../run.js';
import { editMessage } from '../terminal/editor.js';
import { UsageError } from '../terminal/errors.js';
import { fileProgress } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { ciOptions, type CiSettings } from './ci-options.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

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

/** Of a tree's files, those that are there, and are changed or locked by the user. */
async function withWork(group: Group<CiSettings>, run: Run): Promise<{ files: FileName[]; isAnyModified: boolean }> {
  const [{ settings }, files] = [group, run.filesOf(group)];
  if (settings.expect === 'new') throw new UsageError('--recursive adds no files, and so cannot go with -i');
  const showProgress = fileProgress(run.terminal, 'looking at', files.length);
  const wanted: FileName[] = [];
  let isAnyModified = false;
  let passedOver = 0;
  const select = selectForCheckIn(pathsOf(group), { ...run.options(settings), force: settings.force });
  await run.each(files, async (file) => {
    showProgress(file);
    const selection = await select(file);
    if (selection === 'passed over') passedOver++;
    else wanted.push(file);
    isAnyModified ||= selection === 'modified';
  });
  for (const { name } of passedOver > 0 ? (settings.symbols ?? []) : []) {
    const message = `${name} is not given to the ${passedOver} passed over; "rcs freeze --recursive" names all files`;
    run.terminal.warn(message, undefined, true);
  }
  if (wanted.length === 0 && run.terminal.status === 0) run.terminal.tell('nothing to check in');
  return { files: wanted, isAnyModified };
}

async function checkInGroups(groups: Group<CiSettings>[], run: Run, countFile: () => void): Promise<void> {
  const { terminal, prompts } = run;
  let typed: Uint8Array | undefined;
  let edited: Uint8Array | undefined;
  async function askMessage({ recursive }: CiSettings): Promise<Uint8Array> {
    if (!typed || !(recursive || (await prompts.yesOrNo('reuse log message of previous file?', true)))) {
      typed = await prompts.logMessage();
    }
    return typed;
  }
  async function checkInTogether(files: FileName[], settings: CiSettings, endsRun: boolean): Promise<void> {
    // Before the semaphore is taken, so that a long edit holds up no one else.
    if (settings.edit && (!edited || settings.amend)) {
      edited = await editMessage(run, await draft(files[0]!, settings, run));
    }
    const showProgress = settings.recursive && fileProgress(terminal, 'checking in', files.length);
    await checkInAll(files, {
      ...settings,
      ...run.writingOptions(settings, (event) => show(event, terminal, settings)),
      message: settings.edit ? edited : settings.message,
      askMessage: settings.amend ? undefined : () => askMessage(settings),
      expect: settings.recursive ? 'existing' : settings.expect,
      description: settings.description ?? (() => prompts.description()),
      onOutcome(outcome, index) {
        if (outcome instanceof RcsError) run.reportFailure(outcome, endsRun && index === files.length - 1);
        else {
          terminal.tell('done');
          countFile();
        }
        if (showProgress) showProgress(files[index]!);
      },
    });
  }
  requireInput(groups);
  for (const group of groups) {
    const { settings } = group;
    const tree = settings.recursive ? await withWork(group, run) : undefined;
    const files = tree?.files ?? run.filesOf(group);
    // Asked first, so that no semaphore is held meanwhile.
    if (tree?.isAnyModified && !(settings.edit || settings.amend || settings.fromKeywords)) {
      settings.message ??= decodeText(await askMessage(settings));
    }
    const lists = settings.edit && settings.amend ? files.map((file) => [file]) : [files];
    await run.each(
      lists.filter((list) => list.length > 0),
      (list) => checkInTogether(list, settings, group === groups.at(-1) && list === lists.at(-1)),
    );
  }
}

export const ciCommand: Command<CiSettings> = {
  name: 'ci',
  isClassic: true,
  executable: 'ci',
  aliases: ['checkin', 'commit'],
  operands: 'FILE...',
  summary: 'Store working files as new revisions.',
  details: [
    'Adds each working file to its RCS file, which is made if need be, in the directory RCS if there is one. ' +
      'The working file is then removed, unless -l or -u keeps it. If it is unchanged, no revision is added.',
    'You must have locked the revision that you are extending, unless locking is not strict and the RCS file is yours. ' +
      'With no revision named, the new one follows your lock, on a new branch if that revision is not a tip.',
    'With --recursive it asks for one log, adds no new files, and passes over those that are missing, out of date or, without a lock of yours, unchanged.',
    'The RCS file is replaced atomically, and is on disk before the working file is touched.',
  ],
  options: ciOptions,
  initial: () => ({ common: {}, changesWorkingFiles: true }),
  run: (groups, run) => run.changeTree(groups, (countFile) => checkInGroups(groups, run, countFile)),
};

export const main = entryPoint(ciCommand);
