// What the operating system and the runtime really do.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findOnPath, IS_STANDALONE, lacks, OUR_BIN } from '../support/programs.js';
import { canActAsOthers, onTerminal, openCopyOfCommands, sandboxWith } from '../support/testing.js';
import { SCENES } from './scenes.js';

const canMount = () => sandboxWith().run('unshare -m true').status === 0;

test('with TZ unset, local time is what /etc/localtime holds', ({ skip }) => {
  skip(lacks('unshare -m', canMount()));
  const script = 'mount --bind /usr/share/zoneinfo/Asia/Tokyo /etc/localtime; ci -q -t-x -zLT "-d2024-07-01 12:00" f';
  expect(sandboxWith(`unset TZ; echo a >f; unshare -m sh -ec '${script}'`, OUR_BIN).read('f,v')).toContain(
    '2024.07.01.03.00.00',
  );
});

test('an update on a disk that fills up can be finished once there is room', ({ skip }) => {
  skip(lacks('unshare -m', canMount()));
  const sandbox = sandboxWith(`mkdir disk start; cd start; ${SCENES.update[1]}`);
  sandbox.write(
    'try',
    `mount -t tmpfs -o size=1m none disk; cp -a start/. disk; cd disk
    [ -z "$1" ] || { cat /dev/zero >.filler; truncate -s "-$1" .filler; rcs update -q 2>../errors; rm .filler; }
    rcs update -q; echo $?; ls -A . d; cat $(find . -name RCS -prune -o -type f ! -name .rcsstate -print | sort)`,
  );
  const outcome = (room = '') => sandbox.run(`unshare -m sh try ${room}`, OUR_BIN).stdout;
  const expected = outcome();
  expect(expected).toContain('edit-f');
  for (const room of ['0', '4K', '16K']) {
    expect(outcome(room), room).toBe(expected);
    expect(sandbox.read('errors'), room).toContain('No space left on device');
  }
});

test.each([
  ['co -q -p f', 'cat'],
  ['ident f', 'cat'],
  ['co -q -p f', 'kill -INT $(cat pid); cat'],
  ['co -q -p f', 'kill -TERM $(cat pid); cat'],
])('%s leaves the terminal in the mode that a pager has set; then %s', (command, ending) => {
  const sandbox = sandboxWith(`yes '$Id: x $' | head -n 50000 >f; ci -q -t-x f`, OUR_BIN);
  const pager = `head -c 1; stty -icanon </dev/tty; ${ending}`;
  const script = `sh -c 'echo $$ >pid; exec ${command}' | { ${pager}; } >/dev/null; stty -a`;
  expect(sandbox.ok(onTerminal(script))).toContain('-icanon');
});

describe.skipIf(lacks('root, setpriv and inotifywait', canActAsOthers() && findOnPath('inotifywait')))(
  'a file watcher',
  () => {
    test.each([
      [0, 'co -q f', '444'],
      [4321, 'co -q f', '444'],
      [4321, 'co -q -l f', '644'],
    ])('sees the file that user %i writes by %s', (id, command, mode) => {
      const commands = openCopyOfCommands();
      onTestFinished(() => commands.remove());
      const sandbox = sandboxWith('chmod 777 .; echo a >f; ci -q -t-x f', commands.path('bin'));
      const seen = sandbox.ok(`mkfifo ready
      inotifywait -t 60 -e close_write,moved_to --include '/f$' --format %f . 2>ready &
      grep -m 1 -q established ready
      setpriv --reuid=${id} --regid=${id} --clear-groups ${command}; wait $!; stat -c %a f`);
      expect(seen).toBe(`f\n${mode}\n`);
    });
  },
);

if (!IS_STANDALONE) {
  test('stat and fstat may give different device numbers', () => {
    const sandbox = sandboxWith("printf 'a\\n' >f; cp f base; echo b >other; ci -q -l -t-x f; ln f,v g", OUR_BIN);
    sandbox.write(
      'libuv.cjs',
      `const fs = require('fs'), real = fs.fstatSync;
      fs.fstatSync = (...args) => Object.assign(real(...args), args[1]?.bigint ? { dev: 77n } : {});`,
    );
    const run = (command) => sandbox.run(`NODE_OPTIONS='-r ./libuv.cjs' ${command}`);
    expect(run('merge f base other').status).toBe(0);
    expect(sandbox.read('f')).toBe('b\n');
    expect(run('cp -l f,v g,v; NODE_OPTIONS="-r ./libuv.cjs" co -f g').stderr).toContain('same as working file');
  });

  test.each([
    ['an edit of the source that keeps its length', '.js', 'INITIAL REVISION'],
    ['damage to the bytecode', '.bytecode', 'initial revision'],
  ])('after %s, the source runs', (_, ending, expected) => {
    const sandbox = sandboxWith(`cp -R ${OUR_BIN}/.. dist; echo a >f`);
    const name = fs
      .readdirSync(sandbox.path('dist/lib'))
      .find((each) => each.startsWith('ci.') && each.endsWith(ending));
    const file = path.join('dist/lib', name);
    expect(sandbox.read(file)).toContain('initial revision');
    sandbox.write(file, sandbox.read(file).replace('initial revision', 'INITIAL REVISION'));
    expect(sandbox.run('dist/bin/ci -t-x f').stderr).toContain(expected);
  });
}
