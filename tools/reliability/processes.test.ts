import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findGnuBin, IS_STANDALONE, lacks, OUR_BIN } from '../support/programs.js';
import { Background, sandboxWith } from '../support/testing.js';

const EDITED = 'echo a >f; ci -q -l -t-x f; echo edit >>f';

describe.each([
  ['ci -I f', '>> '],
  ['co -I -l f', 'remove it?'],
  ['rcs -I -t f', '>> '],
  ['env LOGNAME=bo rcs -I -u f', 'break the lock?'],
])('%s, waiting at its prompt', (command, prompt) => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'])('ends by %s with all as it was', async (signal) => {
    const sandbox = sandboxWith(EDITED);
    const before = sandbox.snapshot();
    const running = new Background(sandbox, `exec ${command}`);
    await running.waitFor(prompt);
    expect(sandbox.list()).toContain(',f,');
    running.child.kill(signal);
    expect(await running.ended).toEqual({ status: null, signal });
    expect(sandbox.snapshot()).toEqual(signal === 'SIGKILL' ? { ...before, ',f,': '444\n' } : before);
  });
});

test.each(['', '-u', '-l'])('a working file saved while ci %s waits for the log is kept', async (flag) => {
  const sandbox = sandboxWith(`${EDITED}; echo '$Id$' >>f`);
  const running = new Background(sandbox, `exec ci -I ${flag} f`);
  await running.waitFor('>> ');
  fs.appendFileSync(sandbox.path('f'), 'late\n');
  running.child.stdin.end('log\n');
  await running.ended;
  expect(running.stderr).toContain('ci: f: warning: changed during the check-in');
  expect(sandbox.snapshot().f).toBe('644\na\nedit\n$Id$\nlate\n');
  expect(sandbox.ok('co -q -p -ko f')).toBe('a\nedit\n$Id$\n');
});

test('fsck leaves the semaphore of a running writer, however old it looks', async () => {
  const sandbox = sandboxWith(EDITED);
  const running = new Background(sandbox, 'exec ci -I f');
  await running.waitFor('>> ');
  expect(sandbox.ok('touch -d 2020-01-01 ,f,; rcs fsck --fix .')).toContain('is held by a running process');
  running.child.stdin.end('log\n');
  expect(await running.ended).toMatchObject({ status: 0 });
});

test('a closed pipe ends a command quietly, and a full disk does not', () => {
  const sandbox = sandboxWith('seq 200000 >f; ci -q -t-x f');
  expect(sandbox.run('co -q -p f | head -n 1')).toEqual({ stdout: '1\n', stderr: '', status: 0 });
  expect(sandbox.run('rlog f >/dev/full')).toMatchObject({
    stderr: 'rlog: standard output: No space left on device\n',
    status: 1,
  });
});

const gnuBin = findGnuBin();
test.skipIf(lacks('GNU RCS', gnuBin))("twenty of our writers racing twenty of GNU's lose no update", async () => {
  const sandbox = sandboxWith('echo start >f; ci -q -t-x f; rcs -q -U f');
  const writers = Array.from({ length: 40 }, (_, index) => {
    const retry = (command) =>
      `until ${command} 2>err; do grep -q -E 'in use|precedes' err || exit 1; sleep 0.0$(( $$ % 9 + 1 )); done`;
    const script = `mkdir w${index}; cd w${index}; echo ${index} >f; ${retry(`ci -q -m${index} f ../f,v`)}; ${retry(`rcs -q -nW${index}:1.1 ../f,v`)}`;
    return new Background(sandbox, script, index % 2 === 0 ? OUR_BIN : gnuBin);
  });
  expect((await Promise.all(writers.map((writer) => writer.ended))).map(({ status }) => status)).toEqual(
    Array(40).fill(0),
  );
  const texts = sandbox.ok('for n in $(seq 2 41); do co -q -p1.$n f; done', gnuBin).trim().split('\n');
  expect(texts.map(Number).sort((a, b) => a - b)).toEqual(writers.map((_, index) => index));
  expect(sandbox.ok('rlog -h f', gnuBin).match(/\tW\d+/g)).toHaveLength(40);
});

// Bun keeps PWR for itself, and does not know STKFLT.
test.each(`QUIT ALRM USR1 USR2 XCPU VTALRM PROF ABRT TRAP SYS IO${IS_STANDALONE ? '' : ' PWR STKFLT'}`.split(' '))(
  '%s cleans up too',
  async (name) => {
    const sandbox = sandboxWith(EDITED);
    const running = new Background(sandbox, 'ulimit -c 0; exec ci -I f');
    await running.waitFor('>> ');
    running.child.kill(`SIG${name}`);
    expect((await running.ended).status).toBe(null);
    expect(sandbox.list()).toEqual(['f', 'f,v']);
  },
);

test.each([
  ['', undefined],
  ['-u', '444\na\nedit\n'],
])('a working file deleted while ci %s waits for the log is no error', async (flag, working) => {
  const sandbox = sandboxWith(EDITED);
  const running = new Background(sandbox, `exec ci -I ${flag} f`);
  await running.waitFor('>> ');
  fs.rmSync(sandbox.path('f'));
  running.child.stdin.end('log\n');
  expect((await running.ended).status).toBe(0);
  expect(sandbox.snapshot().f).toEqual(working);
  expect(sandbox.ok('co -q -p f')).toBe('a\nedit\n');
});

test('consent to overwrite does not cover a save made during the question', async () => {
  const sandbox = sandboxWith(EDITED);
  const running = new Background(sandbox, 'exec co -I f');
  await running.waitFor('remove it?');
  fs.appendFileSync(sandbox.path('f'), 'late\n');
  running.child.stdin.end('y\n');
  expect((await running.ended).status).toBe(1);
  expect(sandbox.read('f')).toBe('a\nedit\nlate\n');
});

test('check-outs of one file at once all succeed', () => {
  const sandbox = sandboxWith('echo a >f; ci -q -t-x f');
  expect(sandbox.run('seq 30 | xargs -P30 -I{} co -q f')).toEqual({ stdout: '', stderr: '', status: 0 });
  expect(sandbox.list()).toEqual(['f', 'f,v']);
});

test.each(['| head -n 1', '>/dev/full'])('co -l -p %s takes no lock', (sink) => {
  const sandbox = sandboxWith(`seq 200000 >f; ci -q -t-x f; co -q -l -p f ${sink} || true`);
  expect(sandbox.ok('rlog -L -R f')).toBe('');
  expect(sandbox.list()).toEqual(['f,v']);
});

test('co -l -p can be stopped while its reader stalls', async () => {
  const sandbox = sandboxWith('seq 900000 >f; ci -q -t-x f; mkfifo pipe');
  const running = new Background(sandbox, 'exec co -l -p f 1<>pipe');
  await running.waitFor('(locked)');
  running.child.kill('SIGTERM');
  expect((await running.ended).signal).toBe('SIGTERM');
  expect(sandbox.list()).toEqual(['f,v', 'pipe']);
});
