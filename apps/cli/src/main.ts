import { abbreviates, errorCode, systemReason, versionText } from '@commav/command-line';
import manifest from '../package.json' with { type: 'json' };
import type { Command } from './commands/command.js';
import { InformationRequest } from './options/shared-rows.js';
import { parseArguments } from './options/parse.js';
import type { Settings } from './options/table.js';
import { LongValueError } from './options/tokenize.js';
import { Run } from './run.js';
import { initialArguments } from './terminal/environment.js';
import { isAborting, isExpected, reportAbort, reportError, UsageError } from './terminal/errors.js';
import { OutputError } from './terminal/output.js';
import { Terminal } from './terminal/terminal.js';

export const VERSION: string = manifest.version;

/** What a shell reports for a program that SIGPIPE has ended. */
const BROKEN_PIPE_STATUS = 141;

/** The part that needs yargs is a file of its own, since loading it takes longer than most commands. */
export function loadHelp(): Promise<typeof import('./help/help.js')> {
  return import('./help/help.js');
}

async function showInformation(topic: 'help' | 'version', command: Command, terminal: Terminal): Promise<void> {
  const text =
    topic === 'version'
      ? versionText(terminal.program, VERSION)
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
    const { groups, trailing } = parseArguments(
      command.ignoresRcsinit ? args : [...initialArguments(), ...args],
      command,
      {
        warn: (message, isUrgent) => terminal.warn(message, undefined, isUrgent),
        fault: (error) => (error instanceof LongValueError ? void faults.push(error) : reportError(terminal, error)),
      },
    );
    for (const fault of faults) {
      reportError(terminal, new UsageError(await (await loadHelp()).explain(command, fault.argument)));
    }
    if (terminal.status !== 0) return;
    await command.run(groups, run);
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
    else terminal.fail(`standard output: ${systemReason(error.cause)}`);
  } else if (isExpected(error)) {
    reportError(terminal, error);
    if (isAborting(error)) reportAbort(terminal);
  } else {
    terminal.fail(
      `internal error: ${error instanceof Error && process.env.COMMAV_DEBUG ? error.stack : String(error)}`,
    );
  }
}

/** Runs the whole of a process, and ends it. */
export async function runProcess(
  program: string,
  troubleStatus: number,
  work: (run: Run) => Promise<void>,
): Promise<void> {
  const run = new Run(new Terminal(program, troubleStatus));
  const { terminal, interruption } = run;
  for (const step of [() => work(run), () => terminal.out.flush(), () => interruption.check()]) {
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
  interruption.passOn();
  process.exit(terminal.status);
}

export function main<S extends Settings>(command: Command<S>, program: string, args: string[]): Promise<void> {
  return runProcess(program, command.troubleStatus ?? 1, (run) => runCommand(command, args, run));
}
