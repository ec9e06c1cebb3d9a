import {
  abbreviates,
  errorCode,
  systemReason,
  versionText,
  type EntryPoint,
  type Invocation,
} from '@commav/command-line';
import { decodeText } from '@commav/format-grammar';
import manifest from '../package.json' with { type: 'json' };
import type { Command } from './commands/command.js';
import { InformationRequest } from './options/shared-rows.js';
import { parseArguments } from './options/parse.js';
import type { Settings } from './options/table.js';
import { LongValueError } from './options/tokenize.js';
import { hasInput, Run } from './run.js';
import { initialArguments } from './terminal/environment.js';
import { isAborting, isExpected, reportAbort, reportError, UsageError } from './terminal/errors.js';
import { OutputError } from './terminal/output.js';
import { Terminal } from './terminal/terminal.js';
import { requireNoSlip } from './options/slips.js';

type Help = typeof import('./help/help.js');

/** What a shell reports for a program that SIGPIPE has ended. */
const BROKEN_PIPE_STATUS = 141;

/** The part that needs yargs is a file of its own, since loading it takes longer than most commands. */
export function loadHelp(): Promise<Help> {
  return import('./help/help.js');
}

async function showInformation(topic: 'help' | 'version', command: Command, terminal: Terminal): Promise<void> {
  const text =
    topic === 'version'
      ? versionText(terminal.program, manifest.version)
      : await (await loadHelp()).helpText(command, terminal.program);
  terminal.out.text(text);
}

async function runCommand<S extends Settings>(command: Command<S>, args: string[], run: Run): Promise<void> {
  const { terminal } = run;
  const faults: LongValueError[] = [];
  try {
    for (const topic of ['help', 'version'] as const) {
      if (abbreviates(args[0], topic)) throw new InformationRequest(topic);
    }
    const warning = command.warningFor?.(args);
    if (warning) terminal.warn(warning);
    const allArgs = command.ignoresRcsinit ? args : [...initialArguments(), ...args];
    // Scripts get GNU's reading.
    if (args.some((argument) => /^-[mrdnt]$/.test(argument)) && terminal.isTerminal(2)) requireNoSlip(allArgs, command);
    const { groups, trailing } = parseArguments(allArgs, command, {
      readInput: terminal.streams.read,
      warn: (message, isUrgent) => terminal.warn(message, undefined, isUrgent),
      fault: (error) => (error instanceof LongValueError ? void faults.push(error) : reportError(terminal, error)),
    });
    for (const fault of faults) {
      reportError(terminal, new UsageError(await (await loadHelp()).explain(command, fault.argument)));
    }
    const hint = command.hintFor?.(args, !hasInput(groups), terminal.program);
    if (hint) run.atEnd.push(() => terminal.status !== 0 && terminal.hint(hint));
    if (terminal.status !== 0) return;
    run.isClassic = command.isClassic ?? false;
    await command.run(groups, run).finally(() => terminal.warnings.release(true));
    for (const spelling of trailing) terminal.fail(`${spelling} option is ignored after filenames`);
  } catch (error) {
    if (!(error instanceof InformationRequest)) throw error;
    await showInformation(error.topic, command as Command, terminal);
  }
}

function reportEnding(error: unknown, { terminal, interruption }: Run): void {
  if (interruption.hasOccurred) return;
  if (error instanceof OutputError) {
    if (errorCode(error.cause) === 'EPIPE') terminal.raiseStatus(BROKEN_PIPE_STATUS);
    else terminal.fail(`standard output: ${systemReason(error.cause)}${error.hasGoneOn ? '; the work went on' : ''}`);
  } else if (isExpected(error)) {
    reportError(terminal, error);
    if (isAborting(error)) reportAbort(terminal);
  } else {
    terminal.fail(
      `internal error: ${error instanceof Error && process.env.COMMAV_DEBUG ? error.stack : String(error)}`,
    );
  }
}

/** Runs some work, reports how it ended, and returns the exit status. After a signal it ends the process instead. */
export async function runToEnd(
  { program, streams, libraryOptions }: Invocation,
  troubleStatus: number,
  work: (run: Run) => Promise<void>,
): Promise<number> {
  const run = new Run(new Terminal(program, troubleStatus, streams), libraryOptions);
  const { terminal, interruption } = run;
  for (const step of [
    () => work(run),
    () => run.finishChange(),
    () => terminal.out.flush(),
    () => interruption.check(),
  ]) {
    try {
      await step();
    } catch (error) {
      try {
        reportEnding(error, run);
      } catch (outputError) {
        reportEnding(outputError, run);
      }
    }
  }
  terminal.clearStatusLine();
  for (const finish of run.atEnd) finish();
  await run.drainOutput();
  interruption.passOn();
  return terminal.status;
}

export function entryPoint<S extends Settings>(command: Command<S>): EntryPoint {
  return (invocation) =>
    runToEnd(invocation, command.troubleStatus ?? 1, (run) =>
      runCommand(command, invocation.args.map(decodeText), run),
    );
}
