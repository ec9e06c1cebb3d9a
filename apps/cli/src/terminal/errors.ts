// The one place where failures become words and exit codes.
import { RcsError, type RcsErrorCode } from '@commav/commands';
import { DateError } from '@commav/datetime';
import { FormatError } from '@commav/format-grammar';
import { TemplateError } from '@commav/command-line';
import { SelectorError } from '@commav/revnum';
import { forShell } from './printable.js';
import type { Terminal } from './terminal.js';

/** A fault in how the command was called. */
export class UsageError extends Error {
  constructor(
    message: string,
    /** Lines to print after the message. */
    readonly addendum = '',
  ) {
    super(message);
  }
}

/** A fault after which nothing more is tried. */
export class FatalError extends UsageError {}

/** The writers that GNU RCS lacks, and whose messages therefore need not keep to its words. */
const OWN_WRITERS = ['save', 'mv', 'freeze', 'tag', 'branch'];

function semaphoreHint(semaphore: string): string {
  // With other suffixes, a semaphore is found only through its history.
  const operand = /(?:^|[/\\]),[^/\\]+,$/.test(semaphore) ? ` ${forShell(semaphore.replace(/^-/, './-'))}` : '';
  return `--wait=SECONDS waits for it; if no other RCS or CVS command is running, one was killed and left ${semaphore} behind; remove that file with "rcs fsck --fix --remove-semaphores${operand}"`;
}

function hintFor(error: RcsError): string | undefined {
  const hints: Partial<Record<RcsErrorCode, string>> = {
    'in-use': error.semaphore
      ? semaphoreHint(error.semaphore)
      : 'an RCS file whose name ends in _ is its own semaphore; rename it to end in ,v',
    damaged: `"rcs fsck ${error.file}" tells more, and with --fix saves what it can`,
    'no-such-point': '"rcs tags" lists the tags and branches, and "rcs timeline" the commits',
    'no-lock': '"rcs -l FILE" takes the lock and keeps your edits',
    'locked-by-other': '"rcs -uREV FILE" breaks a lock',
    'writable-working-file': 'it may hold edits: "rcsdiff FILE" shows them, and "co -f FILE" discards them',
    'symbol-exists': '-N moves a name that is in use',
  };
  // The project commands say this themselves. The classic ones must keep to GNU's words.
  if (error.repository && error.cause) return `this is a CVS working copy; its repository is ${error.repository}`;
  return error.summarizes ? undefined : hints[error.code];
}

export function isExpected(error: unknown): error is Error {
  return [RcsError, UsageError, DateError, SelectorError, TemplateError].some((type) => error instanceof type);
}

/** Whether GNU RCS would stop the whole run here, and say so. */
export function isAborting(error: Error): boolean {
  if (error instanceof RcsError) return !error.summarizes && ['damaged', 'bad-name', 'bad-date'].includes(error.code);
  return error instanceof FatalError || (error instanceof DateError && error.code !== 'unknown-zone');
}

/** Scripts know GNU's words for a bad date and a bad name, so what the library says beyond those becomes advice. */
function classicWording(error: Error): [message: string, detail?: string] {
  const date = [error, error.cause].find((each) => each instanceof DateError);
  if (date?.reason) return [new DateError(date.code, date.input).message, date.reason];
  if (!(error instanceof RcsError) || !error.invalidName) return [error.message];
  const { kind, name, rule } = error.invalidName;
  return [`invalid ${kind} \`${name.split(/[ \t\n]/)[0]}'`, `"${name}" is no valid name: ${rule}`];
}

const reported = new WeakSet<Error>();
const hintedAtSemaphores = new WeakSet<Terminal>();

export function reportError(terminal: Terminal, error: Error): void {
  if (reported.has(error)) return;
  reported.add(error);
  if (error.cause instanceof FormatError && error.cause.line) terminal.say('\n');
  if (error instanceof RcsError && error.code === 'not-regular' && error.file !== undefined) {
    terminal.fail(`\`${error.file}' is not a regular file`);
  }
  const [message, detail] = classicWording(error);
  terminal.fail(message);
  if (error instanceof UsageError) terminal.say(error.addendum);
  const hint = detail ?? (error instanceof RcsError ? hintFor(error) : undefined);
  // A job that runs unattended is blocked until someone reads how to clear the semaphore.
  const isNeeded = error instanceof RcsError && error.semaphore !== undefined && OWN_WRITERS.includes(terminal.program);
  // A killed save leaves a semaphore for each of its files, and one hint serves for all.
  const isForAll = isNeeded && ['save', 'tag', 'branch'].includes(terminal.program);
  if (!hint || (isForAll && hintedAtSemaphores.has(terminal))) return;
  if (isForAll) hintedAtSemaphores.add(terminal);
  terminal.hint(hint + (isForAll ? ', or all of them by naming a directory there' : ''), isNeeded);
}

export function reportAbort(terminal: Terminal): void {
  terminal.say(`${terminal.program} aborted\n`);
}
