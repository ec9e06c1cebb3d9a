import { RcsError } from '../../base/error.js';

/** Bundlers leave this spelling alone, where a bare `process` or an import of `node:fs` would stop them. */
const node = (globalThis as Partial<typeof globalThis>).process;

export const IS_WINDOWS = node?.platform === 'win32';

/** @internal Node's modules are asked for when used, which also spares the start-up time of those that are not. */
export function nodeProcess(): NodeJS.Process {
  if (node?.getBuiltinModule) return node;
  throw new RcsError(
    'unsupported',
    'real files and programs need Node; here, pass memoryFileSystem() as the option fs',
  );
}

export function processId(): number {
  return node?.pid ?? 0;
}

export function processUid(): number | undefined {
  return node?.getuid?.();
}

/** The system's answer costs a dozen calls, and a job of many files asks several times for each. */
let known: { uid: number | undefined; name: string } | undefined;

function systemUser(): string {
  const uid = node!.geteuid?.();
  if (!known || known.uid !== uid) known = { uid, name: node!.getBuiltinModule('node:os').userInfo().username };
  return known.name;
}

export function processUser(): string {
  if (!node?.getBuiltinModule) throw new RcsError('bad-name', 'who are you? Give the option user');
  try {
    return node.env.LOGNAME || node.env.USER || systemUser();
  } catch (cause) {
    throw new RcsError('bad-name', 'who are you? Set LOGNAME to your login name', { cause });
  }
}

export function homeDirectory(): string | undefined {
  return node?.env?.HOME || node?.env?.USERPROFILE;
}

export function temporaryDirectory(): string | undefined {
  if (!node?.getBuiltinModule) return undefined;
  const { TMPDIR, TMP, TEMP } = node.env;
  return node.getBuiltinModule('node:path').resolve(TMPDIR || TMP || TEMP || node.getBuiltinModule('node:os').tmpdir());
}

/** Lets timers and signal handlers that are due run. In Node one immediate can come before both; a second cannot. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (node?.getBuiltinModule) return void setImmediate(() => setImmediate(resolve));
    // Unlike a timer, a message is not slowed down in a tab that is hidden.
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });
}

/** How many more files the process may open, counting no further than `most`. */
export function spareDescriptors(most: number): number {
  if (!node?.getBuiltinModule || IS_WINDOWS) return most;
  const fs = node.getBuiltinModule('node:fs');
  const opened: number[] = [];
  try {
    while (opened.length < most) opened.push(fs.openSync('/dev/null', 'r'));
  } catch {
    // The limit has been reached. If the cause is another, a low count only costs time.
  }
  for (const descriptor of opened) fs.closeSync(descriptor);
  return opened.length;
}

/** Adds or removes something to do when the process exits by itself or by `process.exit`. */
export function runAtExit(action: () => void, isWanted: boolean): void {
  node?.[isWanted ? 'on' : 'off']?.('exit', action);
}
