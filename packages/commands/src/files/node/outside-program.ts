import { joinBytes, sameBytes } from '../../base/bytes.js';
import { withFileErrors, RcsError, systemCode, systemError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { nodeFs } from './file-system.js';
import { nextTurn, nodeProcess, temporaryDirectory } from './process.js';

export interface ProgramCall {
  commandLine: string[];
  /** Copies of these become the last arguments. The keys name the copies. */
  texts: Record<string, Uint8Array>;
  /** The user's file that the work is about. */
  subject: string;
  /** An interactive program writes to the caller's stdout or stderr; any other's output is captured. */
  output: 'captured' | 'stdout' | 'stderr';
}

/** The operation that a program is run for. */
interface Caller {
  options: { signal?: AbortSignal | undefined };
  emit(event: RcsEvent): void;
}

export interface ProgramRun {
  /** 0 or 1. */
  status: number;
  stdout: Uint8Array;
  /** The first input as the program left it. */
  firstInput: Uint8Array;
  /** The paths of the copies, which the output may name. */
  copies: string[];
}

async function run(call: ProgramCall, caller: Caller, files: string[]): Promise<Pick<ProgramRun, 'status' | 'stdout'>> {
  const { commandLine, subject: file, output } = call;
  const { signal } = caller.options;
  const [program = '', ...args] = commandLine;
  signal?.throwIfAborted();
  caller.emit({ type: 'program-started' });
  const chunks: Uint8Array[] = [];
  let killedBy: string | undefined;
  try {
    const status = await new Promise<number | null>((resolve, reject) => {
      const stdout = ({ captured: 'pipe', stdout: 1, stderr: 2 } as const)[output];
      const child = nodeProcess()
        .getBuiltinModule('node:child_process')
        .spawn(program, [...args, ...files], { stdio: [0, stdout, 2], signal });
      child.stdout?.on('data', (chunk: Uint8Array) => chunks.push(chunk));
      child.on('error', reject).on('close', (code, name) => {
        killedBy = name ?? undefined;
        resolve(code);
      });
    });
    if (status === 0 || status === 1) return { status, stdout: joinBytes(chunks) };
  } catch (cause) {
    signal?.throwIfAborted();
    const { reason } = systemError(systemCode(cause) ?? 'EINVAL');
    throw new RcsError('program-failed', `cannot run ${program}: ${reason}`, { file, cause });
  } finally {
    // A signal that was meant for the program may still be waiting for its handler here.
    await nextTurn();
    caller.emit({ type: 'program-ended', signal: killedBy });
  }
  signal?.throwIfAborted();
  const name = nodeProcess().getBuiltinModule('node:path').basename(program);
  throw new RcsError('program-failed', `${name} failed`, { file });
}

/**
 * Runs a program, without a shell, on copies of some texts, and hands the outcome to `use`.
 * If either fails, what a person has written in an interactive program is kept, and named.
 */
export async function withProgram<T>(
  call: ProgramCall,
  caller: Caller,
  use: (run: ProgramRun) => T | Promise<T>,
): Promise<T> {
  const [fs, path] = [nodeFs(), nodeProcess().getBuiltinModule('node:path')];
  const parent = temporaryDirectory()!;
  // Without links in it, the path stays the same in the output of a program that resolves them.
  const directory = withFileErrors(parent, () => fs.mkdtempSync(path.join(fs.realpathSync(parent), 'commav-')));
  const ending = path
    .extname(call.subject)
    .replace(/[^\w.]/g, '')
    .slice(0, 20);
  const copies = Object.entries(call.texts).map(([name, text]) => ({
    file: path.join(directory, name + ending),
    text,
  }));
  const first = copies[0]!;
  const readFirst = (): Uint8Array => withFileErrors(first.file, () => fs.readFileSync(first.file));
  let mayBeEdited = false;
  let isKept = false;
  try {
    for (const { file, text } of copies) withFileErrors(file, () => fs.writeFileSync(file, text));
    mayBeEdited = call.output !== 'captured';
    const files = copies.map(({ file }) => file);
    return await use({ ...(await run(call, caller, files)), firstInput: readFirst(), copies: files });
  } catch (error) {
    isKept = mayBeEdited && fs.existsSync(first.file) && !sameBytes(readFirst(), first.text);
    if (isKept) {
      const message = `what you wrote in the tool is kept as ${first.file}`;
      caller.emit({ type: 'warning', message, file: call.subject, isUrgent: true });
    }
    throw error;
  } finally {
    if (!isKept) fs.rmSync(directory, { recursive: true, force: true });
  }
}
