import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { inProcessBin } from './in-process/start.js';
import { findOnPath, OUR_BIN } from './programs.js';
import { environmentFor, Sandbox } from './sandbox.js';

/**
 * A sandbox that lasts for one test, prepared by some commands that must succeed. Our commands run in one shared
 * process. For what only a process of their own can show, such as a limit or a signal, pass `OUR_BIN`.
 */
export function sandboxWith(setUp = '', bin = inProcessBin()): Sandbox {
  const sandbox = new Sandbox(bin);
  onTestFinished(() => sandbox.remove());
  if (setUp) sandbox.ok(setUp);
  return sandbox;
}

/** The trunk 1.1 to 1.3 and the branch B, 1.2.1.1 to 1.2.1.2; each revision adds a line. T is 1.2. No working file. */
export const BRANCHED = `
  echo one >f; ci -q -l -t-about -d2020-01-01 -mfirst f
  echo two >>f; ci -q -l -d2020-01-02 -msecond -nT f
  echo three >>f; ci -q -d2020-01-03 -mthird -wbo f
  co -q -l1.2 f; echo side >>f; ci -q -l -d2020-01-04 -mside f
  echo more >>f; ci -q -d2020-01-05 -mmore f; rcs -q -nB:1.2.1 f`;

/** In the directory `p`: three commits on the trunk, the tags V1 and V2, and a commit on the branch FIX. `a` is checked out. */
export const SMALL_PROJECT = `
  mkdir -p p/RCS p/d/RCS; cd p
  printf '$Id$\\none\\n' >a; echo old >d/b; echo run >d/c; chmod +x d/c
  ci -q -l -t-x -d'2020-01-01 20:00' -mstart -nV1 a d/b d/c
  echo two >>a; echo new >d/b; ci -q -l -d'2020-01-03 07:00' -mgrow a d/b
  ci -q -f -sdead -d'2020-01-05 20:00' -wbo -mremove d/b; rcs -q -nV2: a d/RCS/*
  rcs -q -u a; co -q -f -l1.1 a; echo fix >>a; ci -q -d'2020-01-07 20:00' -mfix a; rcs -q -nFIX:1.1.1 a; co -q -l a; cd ..`;

/** A command that runs while the test goes on, with its input left open. */
export class Background {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<{ status: number | null; signal: string | null }>;
  stderr = '';

  constructor(sandbox: Sandbox, script: string, bin = OUR_BIN) {
    this.child = spawn('/bin/sh', ['-c', script], { cwd: sandbox.directory, env: environmentFor(bin) });
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.child.stdout.resume();
    this.ended = new Promise((resolve) => this.child.on('close', (status, signal) => resolve({ status, signal })));
    onTestFinished(() => void this.child.kill('SIGKILL'));
  }

  async waitFor(text: string): Promise<void> {
    while (!this.stderr.includes(text)) {
      const hasEnded = await Promise.race([
        this.ended,
        new Promise((resolve) => this.child.stderr.once('data', () => resolve(false))),
      ]);
      if (hasEnded && !this.stderr.includes(text)) throw new Error(`ended without "${text}": ${this.stderr}`);
    }
  }
}

/** A shell line that runs another with a terminal for its streams. All output comes on stdout. */
export function onTerminal(script: string): string {
  return `TERM=xterm script -qec '${script.replaceAll("'", "'\\''")}' /dev/null`;
}

export function canActAsOthers(): boolean {
  return process.getuid?.() === 0 && findOnPath('setpriv') !== undefined;
}

/** A copy of the commands, in `bin`, for users to whom the checkout may be closed. The caller removes it. */
export function openCopyOfCommands(): Sandbox {
  const copy = new Sandbox();
  copy.ok(`cp -R ${OUR_BIN}/../. .; cp ${process.execPath} bin/node; chmod -R a+rX .`);
  return copy;
}
