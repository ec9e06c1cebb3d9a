// An installed copy has no bytecode, and uses the compile cache of the newest Node, which runs this file.
import { expect, test } from 'vitest';
import { NODE_BIN } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const CACHE = `tmp/commav-compile-cache-${process.geteuid()}`;

/** Checks a file in with a copy of the build, and returns what Node has said about its cache. */
function checkIn(sandbox, settings = '') {
  const command = 'dist/bin/rcs ci -q -f -l -t-x -mx f';
  const { stderr, status } = sandbox.run(`TMPDIR=$PWD/tmp NODE_DEBUG_NATIVE=COMPILE_CACHE ${settings} ${command}`);
  expect(status, stderr).toBe(0);
  return stderr;
}

const installed = (script = ':') =>
  sandboxWith(`cp -R ${NODE_BIN}/.. dist; rm dist/lib/*.bytecode; mkdir tmp; echo one >f; ${script}`);

test('the second run takes its code from a cache that is private to the user', () => {
  const sandbox = installed();
  expect(checkIn(sandbox)).not.toContain('was accepted');
  expect(checkIn(sandbox)).toMatch(/lib\/ci\.js was accepted/);
  expect(sandbox.ok(`stat -c %a ${CACHE}; ls tmp | wc -l`)).toBe('700\n1\n');
});

test('a damaged cache is not used', () => {
  const sandbox = installed();
  checkIn(sandbox);
  sandbox.ok(`for file in ${CACHE}/*/*; do echo damage | dd of=$file bs=1 seek=1000 conv=notrunc; done`);
  expect(checkIn(sandbox)).not.toMatch(/lib\/ci\.js was accepted/);
});

test.each([
  ['others can write', `mkdir -m 777 ${CACHE}`],
  ['is a link', `mkdir -m 700 tmp/elsewhere; ln -s elsewhere ${CACHE}`],
  ...(process.geteuid() === 0 ? [['belongs to another user', `mkdir -m 700 ${CACHE}; chown nobody ${CACHE}`]] : []),
  ['cannot be made', 'rmdir tmp'],
])('a directory that %s is not used, and the command still works', (_, script) => {
  expect(checkIn(installed(script))).toBe('');
});

test('NODE_DISABLE_COMPILE_CACHE leaves nothing behind', () => {
  const sandbox = installed();
  checkIn(sandbox, 'NODE_DISABLE_COMPILE_CACHE=1');
  expect(sandbox.ok('ls -A tmp')).toBe('');
});

test('a relative TMPDIR leaves no cache among the working files', () => {
  const sandbox = installed();
  expect(checkIn(sandbox, 'TMPDIR=.')).toBe('');
  expect(sandbox.ok('ls -A')).toBe('dist\nf\nf,v\ntmp\n');
});
