// Commands that change a project or give its status, with an output that is closed, full, or not being read.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { OUR_BIN } from '../support/programs.js';
import { Background, sandboxWith } from '../support/testing.js';

/** With their long names, the lines for so many files are more than a pipe holds. */
const COUNT = 400;
const FILES = `mkdir RCS; for i in $(seq ${COUNT}); do echo old >$i-${'x'.repeat(200)}; done`;
const SAVED = `${FILES}; rcs save -q --all -mx`;

/** Each command with its set-up, and a script that counts the files that it has finished. */
const COMMANDS = [
  ['rcs save --all -mx', FILES, 'ls RCS | grep -c ,v$'],
  ['rcs restore .', `${SAVED}; rm *x`, 'ls | grep -c x$'],
  ['rcs freeze V1', SAVED, 'grep -rl V1: RCS | grep -c ,v$'],
  ['rcs revert HEAD', `${SAVED}; rm *x; rcs save -q --delete -mx`, 'ls | grep -c x$'],
  ['rcsclean --recursive', `${SAVED}; chmod -w *x`, `echo $((${COUNT} - $(ls | grep -c x$)))`],
  [
    'rcs fsck --fix --remove-semaphores',
    `${SAVED}; for f in *x; do : >RCS/,$f,; done`,
    `echo $((2 * ${COUNT} - $(ls RCS | wc -l)))`,
  ],
];

/** A pipe that has a reader, who reads nothing. */
function stalledPipe(sandbox) {
  execFileSync('mkfifo', [sandbox.path('pipe')]);
  const reader = fs.openSync(sandbox.path('pipe'), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  onTestFinished(() => fs.closeSync(reader));
}

async function waitUntil(condition) {
  while (!condition()) await setTimeout(50);
}

describe.each(COMMANDS)('%s', (command, setUp, count) => {
  const finished = (sandbox) => Number(sandbox.run(count).stdout);

  test('finishes although its pipe is closed', () => {
    const sandbox = sandboxWith(`${setUp}; mkfifo pipe`);
    // The only reader has gone before the command starts.
    const { stdout } = sandbox.run(`exec 3<>pipe 4>pipe 3<&-; ${command} >&4 2>&4; echo $?`, OUR_BIN);
    expect(stdout).toBe(command.includes('freeze') ? '0\n' : '141\n');
    expect(finished(sandbox)).toBe(COUNT);
  });

  test('finishes while nobody reads its pipe, and then gives all its output', async () => {
    const sandbox = sandboxWith(setUp);
    stalledPipe(sandbox);
    const running = new Background(sandbox, `exec ${command} >pipe 2>&1`);
    await waitUntil(() => finished(sandbox) === COUNT);
    expect(sandbox.ok('grep -c xxx pipe')).toBe(`${COUNT}\n`);
    expect((await running.ended).status).toBe(0);
  });
});

test('a pipe that is full from the start holds up neither the work nor a signal', async () => {
  const sandbox = sandboxWith(`${SAVED}; rm *x`);
  stalledPipe(sandbox);
  sandbox.run('dd if=/dev/zero of=pipe oflag=nonblock');
  const running = new Background(sandbox, 'exec rcs restore . >pipe 2>&1');
  await waitUntil(() => Number(sandbox.run(COMMANDS[1][2]).stdout) === COUNT);
  running.child.kill('SIGTERM');
  expect((await running.ended).signal).toBe('SIGTERM');
});

test('a question comes through a pipe, however much has come before it', async () => {
  const sandbox = sandboxWith(`${SAVED}; echo old >z; rcs save -q -mx z; rm *x; echo edit >z`);
  const running = new Background(sandbox, 'exec co -I --recursive');
  await running.waitFor('writable z exists');
  running.child.stdin.end('n\n');
  await running.ended;
  expect(sandbox.read('z')).toBe('edit\n');
});

test('a full disk for the output is an error, but only once the work is done', () => {
  const sandbox = sandboxWith(`${SAVED}; rm *x`);
  expect(sandbox.run('rcs restore . >/dev/full', OUR_BIN)).toMatchObject({
    stderr: 'restore: standard output: No space left on device; the work went on\n',
    status: 1,
  });
  expect(sandbox.list()).toHaveLength(2 * COUNT + 1);
});

test('a signal ends a command that is waiting for its reader, and it says that the work is done', async () => {
  const sandbox = sandboxWith(FILES);
  stalledPipe(sandbox);
  const running = new Background(sandbox, 'exec rcs save --all --exclude=pipe -mx >pipe');
  await waitUntil(() => Number(sandbox.run(COMMANDS[0][2]).stdout) === COUNT);
  running.child.kill('SIGTERM');
  expect((await running.ended).signal).toBe('SIGTERM');
  expect(running.stderr).toBe('save: interrupted, but only after it had finished\n');
});

test('a save of more files than it may have open stores them all', () => {
  const sandbox = sandboxWith(FILES);
  sandbox.ok('ulimit -n 64; rcs save -q --all -mx', OUR_BIN);
  expect(sandbox.ok('rcs timeline --oneline | wc -l; ls RCS | wc -l')).toBe(`1\n${COUNT}\n`);
});

describe.each(['rcs status', 'rcs status --summary', 'rcs status --summary --json'])('%s', (command) => {
  const EDITED = `${SAVED}; for f in *x; do echo new >$f; done`;

  test('ends in silence if its pipe is closed', () => {
    const sandbox = sandboxWith(`${EDITED}; mkfifo pipe`);
    const { stdout, stderr } = sandbox.run(`exec 3<>pipe 4>pipe 3<&-; ${command} >&4; echo $?`, OUR_BIN);
    expect(stderr).toBe('');
    expect(stdout).toBe('141\n');
  });

  test('gives all its output to a reader who starts late', () => {
    const sandbox = sandboxWith(EDITED);
    expect(sandbox.ok(`${command} | (sleep 1; grep -c modified)`, OUR_BIN)).toBe(`${COUNT}\n`);
  });

  test('fails if the disk for its output is full', () => {
    expect(sandboxWith(EDITED).run(`${command} >/dev/full`, OUR_BIN)).toMatchObject({
      stderr: 'status: standard output: No space left on device\n',
      status: 1,
    });
  });
});
