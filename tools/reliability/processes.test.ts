import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findGnuBin, findOnPath, lacks, OUR_BIN } from '../support/programs.js';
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
  expect([sandbox.snapshot().f, sandbox.ok('co -q -p -ko f')]).toEqual([
    '644\na\nedit\n$Id$\nlate\n',
    'a\nedit\n$Id$\n',
  ]);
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

describe.skipIf(lacks('root and setpriv, to act as another user', process.getuid() === 0 && findOnPath('setpriv')))(
  'as a user who is not root',
  () => {
    /** The commands are copied, since the checkout may be closed to that user. */
    function asOther(setUp) {
      const tools = sandboxWith(`cp -R ${OUR_BIN}/.. dist; cp ${process.execPath} dist/bin/node; chmod -R a+rX .`);
      const sandbox = sandboxWith(`chmod 777 .; ${setUp}`);
      return [
        sandbox,
        (script) =>
          sandbox.run(
            `LOGNAME=cy setpriv --reuid=4321 --regid=4321 --clear-groups sh -c '${script}'`,
            tools.path('dist/bin'),
          ),
      ];
    }

    test('the access list binds all but the owner, and non-strict locking frees only the owner', () => {
      const [sandbox, run] = asOther('echo a >f; ci -q -t-x f; rcs -q -U -abo f');
      expect(run('co -q -l f').stderr).toBe('co: f,v: user cy not on the access list\n');
      expect(run('rcs -q -acy f').stderr).toBe('rcs: f,v: user cy not on the access list\n');
      sandbox.ok('rcs -q -acy f');
      expect(run('co -q f; echo b >>f; ci -q -mx f').stderr).toBe('ci: f,v: no lock set by cy\n');
      sandbox.ok('rcs -q -e -abo f; chown 4321 f,v');
      expect(run('ci -q -u -mx f')).toMatchObject({ stderr: '', status: 0 });
    });

    test("modes are kept, another's working file is replaced, and what is closed gives a clear error", () => {
      const [sandbox, run] = asOther(
        'echo a >f; chmod 755 f; LOGNAME=cy ci -q -l -t-x f; echo b >>f; echo c >g; chmod 444 g',
      );
      expect(run('ci -q -u -mx f').status).toBe(0);
      expect(sandbox.ok('stat -c "%a %u" f f,v')).toBe('555 4321\n555 4321\n');
      expect(run('merge g f f,v')).toMatchObject({ stderr: 'merge: g: Permission denied\n', status: 2 });
      sandbox.ok('chmod 755 .');
      expect(run('rcs -q -l f').stderr).toBe('rcs: f,v: Permission denied\n');
      sandbox.ok('chmod 400 f,v; chown 0 f,v');
      expect(run('rlog f').stderr).toBe('rlog: f,v: Permission denied\n');
    });
  },
);
