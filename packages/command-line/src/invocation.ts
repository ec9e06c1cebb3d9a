import { rawArguments } from './process-io.js';
import { exitKeepingTerminalMode, keepTerminalModeOnSignals, processStreams, type Streams } from './streams.js';

/** One call of a command. The environment and the current directory are those of the process. */
export interface Invocation {
  /** The name that it was called by, for messages. */
  program: string;
  args: Uint8Array[];
  streams: Streams;
  /** Added to the options of every library call. Tests set the library's size thresholds in this way. */
  libraryOptions?: object | undefined;
}

/** Runs a command and returns its exit status. */
export type EntryPoint = (invocation: Invocation) => number | Promise<number>;

/** Runs a command on this process's arguments and streams, and ends the process with its status. */
export async function runAsProcess(program: string, main: EntryPoint): Promise<never> {
  keepTerminalModeOnSignals();
  exitKeepingTerminalMode(await main({ program, args: rawArguments(), streams: processStreams }));
}
