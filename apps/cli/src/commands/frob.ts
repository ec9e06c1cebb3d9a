import {
  administer,
  inClassicOrder,
  log,
  resolve,
  type Change,
  type FileName,
  type Question,
  type RcsEvent,
} from '@commav/commands';
import { isBranch, isNumber, parseRanges } from '@commav/revnum';
import { requireInput, type Run } from '../run.js';
import { editMessage } from '../terminal/editor.js';
import { findMailer, isLocalAddress, mailBrokenLock } from '../terminal/mail.js';
import type { Terminal } from '../terminal/terminal.js';
import type { Command } from './command.js';
import { frobOptions, type FrobSettings, type Step } from './frob-options.js';
import { entryPoint } from '../main.js';

function show(event: RcsEvent, terminal: Terminal): void {
  if (event.type === 'opened') terminal.tell(`RCS file: ${event.rcsFile}`);
  else if (event.type === 'locked' || event.type === 'unlocked') terminal.tell(`${event.revision} ${event.type}`);
  else if (event.type === 'removing') terminal.tell(`deleting revision ${event.revision}`);
  else if (event.type === 'foreign-lock') {
    terminal.say(`Revision ${event.revision} is already locked by ${event.login}.\n`);
  }
}

/** GNU RCS heeds only its first `-o`. Removal cannot be undone, so a script that has two must not lose more here. */
function withoutSpuriousRemovals(steps: Step[], terminal: Terminal): Step[] {
  const [, ...spurious] = steps.filter((step) => step.type === 'remove');
  for (const { range } of spurious) {
    const { from, to } = parseRanges(range).ranges[0]!;
    terminal.warn('redefinition of -o option');
    terminal.warn(`ignoring spurious \`-o' range \`${from || '(unspecified)'}:${to || '(unspecified)'}'`);
  }
  return steps.filter((step) => step.type !== 'remove' || !spurious.includes(step));
}

/** Of several `-b`s, or of several bare `-l`s or `-u`s, only the last counts. */
function withoutRepeats(steps: Step[]): Step[] {
  const isSingle = (step: Step): boolean =>
    step.type === 'default-branch' || ((step.type === 'lock' || step.type === 'unlock') && !step.revision);
  return steps.filter(
    (step) => !isSingle(step) || steps.findLast((other) => other.type === step.type && isSingle(other)) === step,
  );
}

/** Does what is needed once for all of a group's files. */
async function prepare(settings: FrobSettings, run: Run): Promise<void> {
  const options = run.options(settings);
  const steps = settings.isInOrder
    ? settings.steps
    : withoutSpuriousRemovals(withoutRepeats(settings.steps), run.terminal);
  if (settings.create && !steps.some((step) => step.type.endsWith('description'))) {
    steps.push({ type: 'ask-description' });
  }
  settings.steps = [];
  for (const step of steps) {
    const copied =
      step.type === 'copy-access' &&
      (await log(step.file, { ...options, branchPath: undefined, headerOnly: true })).access;
    settings.steps.push(copied ? { type: 'allow', logins: copied } : step);
  }
}

async function toChanges(file: FileName, settings: FrobSettings, run: Run): Promise<Change[]> {
  const changes: Change[] = [];
  for (const step of settings.steps) {
    if (step.type === 'ask-description') {
      changes.push({ type: 'description', description: () => run.prompts.description() });
    } else if (step.type === 'edit-log') {
      const { revision, rcsFile } = await resolve(file, step.revision, run.options(settings));
      if (isNumber(step.revision) && !isBranch(step.revision) && step.revision !== revision) {
        run.terminal.warn(`there is no revision ${step.revision}, so the log of ${revision} is edited`, rcsFile, true);
      }
      const { revisions } = await log(file, { ...run.options(settings), ranges: [revision] });
      changes.push({ type: 'log', revision, message: await editMessage(run, revisions[0]!.log.bytes) });
    } else if (step.type !== 'copy-access') {
      changes.push(step);
    }
  }
  return settings.isInOrder ? changes : inClassicOrder(changes);
}

async function frobOne(file: FileName, settings: FrobSettings, run: Run): Promise<void> {
  const { terminal, prompts } = run;
  const mailsToSend: (() => void)[] = [];

  async function confirm(question: Question): Promise<boolean> {
    if (question.type !== 'break-lock') {
      return terminal.quiet || prompts.yesOrNo('Do you really want to delete all revisions?', false);
    }
    if (settings.breaksLocksUnasked) return true;
    if (!(await prompts.yesOrNo('Do you want to break the lock?', false))) return false;
    const askToTell = (cause: string): void => {
      terminal.warn(cause);
      terminal.warn(`Please tell \`${question.login}' why you broke the lock.`);
    };
    const mailer = isLocalAddress(question.login) ? findMailer() : undefined;
    if (!mailer) {
      askToTell('Mail notification of broken locks is not available.');
      return true;
    }
    terminal.say("State the reason for breaking the lock:\n(terminate with single '.' or end of file)\n");
    const reason = await prompts.lines();
    mailsToSend.push(
      () => mailBrokenLock(mailer, question, question.rcsFile, run.login, reason) || askToTell('Mail may have failed.'),
    );
    return true;
  }

  const changes = await toChanges(file, settings, run);
  await administer(file, changes, {
    ...settings,
    ...run.writingOptions(settings, (event) => show(event, terminal)),
    confirm,
  });
  for (const send of mailsToSend) send();
  terminal.tell('done');
}

/** As in GNU RCS, the options in `RCSINIT` do not count, nor do the classic ones after the last file, which are ignored. */
function hasOnlyFiles(args: string[]): boolean {
  const lastFile = args.findLastIndex((argument) => !argument.startsWith('-'));
  return lastFile >= 0 && !args.some((argument, index) => argument.startsWith(index < lastFile ? '-' : '--'));
}

export const frobCommand: Command<FrobSettings> = {
  name: 'frob',
  isClassic: true,
  aliases: ['rcs', 'admin'],
  operands: 'FILE...',
  summary: 'Change locks, names, states and other attributes of RCS files.',
  details: [
    'Changes the attributes of RCS files, or creates them. For each file either all the changes are made or none. ' +
      'They are made in a fixed order, whatever that of the options: access list, default branch, names, unlocking, locking, ' +
      'logs, states, removal, description.',
  ],
  options: frobOptions,
  initial: () => ({ common: {}, steps: [] }),
  warningFor: (args) => (hasOnlyFiles(args) ? 'No options were given; this usage is obsolescent.' : undefined),
  hintFor: (args) => (args.length === 0 ? '"rcs --help" lists the commands' : undefined),
  async run(groups, run) {
    for (const { settings } of groups) await prepare(settings, run);
    requireInput(groups);
    await run.changeTree(groups, (countFile) =>
      run.eachNamed(groups, (file, settings) => frobOne(file, settings, run).then(countFile)),
    );
  },
};

export const main = entryPoint(frobCommand);
