import fs from 'node:fs';
import path from 'node:path';
import { systemReason } from '@commav/command-line';
import type { Run } from '../run.js';
import { FatalError } from './errors.js';
import { pendingSignals, type Interruption } from './signals.js';

/** How a shell tells that its command was killed. */
const SIGNALS_BY_STATUS: Record<number, string> = { 130: 'SIGINT', 131: 'SIGQUIT' };

async function runEditor(editor: string, file: string, interruption: Interruption): Promise<boolean> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  interruption.ignoreKeyboardSignals();
  // The variable is shell text by custom, and the user's own. The file's name never is: it goes in as "$1".
  // The trap keeps the shell alive for as long as the editor is.
  const child =
    process.platform === 'win32'
      ? spawn(`${editor} "${file}"`, { stdio: 'inherit', shell: true })
      : spawn('/bin/sh', ['-c', `trap : INT QUIT; ${editor} "$1"`, 'sh', file], { stdio: 'inherit' });
  const [status, signal] = await new Promise<[number | null, string | null]>((resolve) =>
    child.on('error', () => resolve([null, null])).on('exit', (...ending) => resolve(ending)),
  );
  await pendingSignals();
  interruption.heedKeyboardSignals(signal ?? SIGNALS_BY_STATUS[status ?? 0]);
  return status === 0;
}

/** Has the user write a log message. Its file is removed at the end of a run that succeeds, and named otherwise. */
export async function editMessage({ terminal, interruption, atEnd }: Run, initial: Uint8Array): Promise<Uint8Array> {
  const { VISUAL, EDITOR, TMPDIR, TMP, TEMP } = process.env;
  const editor = VISUAL || EDITOR || 'vi';
  const parent = path.resolve(TMPDIR || TMP || TEMP || process.getBuiltinModule('node:os').tmpdir());
  interruption.watch();
  let file: string;
  try {
    file = path.join(fs.mkdtempSync(path.join(parent, 'commav-')), 'log-message.txt');
    fs.writeFileSync(file, initial);
  } catch (error) {
    throw new FatalError(`${parent}: ${systemReason(error)}`);
  }
  const written = (): Buffer => (fs.existsSync(file) ? fs.readFileSync(file) : Buffer.alloc(0));
  const isEmpty = (): boolean => written().toString().trim() === '';
  atEnd.push(() => {
    const hasFailed = terminal.status !== 0 || interruption.hasOccurred;
    if (hasFailed && !isEmpty()) terminal.say(`${terminal.program}: the log message is kept in ${file}\n`);
    else fs.rmSync(path.dirname(file), { recursive: true, force: true });
  });

  terminal.warnings.release();
  if (!(await interruption.during(runEditor(editor, file, interruption)))) {
    throw new FatalError(`the editor failed: ${editor}`);
  }
  if (isEmpty()) throw new FatalError('the log message is empty');
  return written();
}
