// An export that is interrupted at each call of Git, and then run again.
import { expect, test } from 'vitest';
import { OUR_BIN } from '../../../../tools/support/programs.js';
import { sweep } from '../../../../tools/support/sample.js';
import { BRANCHED, sandboxWith } from '../../../../tools/support/testing.js';

const EXPORT = 'rcs export --into=git src';

/** Runs Git as usual and notes each call, except that call number $FAIL_AT goes wrong in the way that $HOW says. */
const FAILING_GIT = `#!/bin/sh
echo "$*" >>"$CALLS"
[ $(wc -l <"$CALLS") = $FAIL_AT ] || exec /usr/bin/git "$@"
[ $HOW = before ] && exit 1
/usr/bin/git "$@"
case "$*" in *checkout-index*) truncate -s 2 f;; esac
case "$*" in *-index*) : >.git/index.lock;; *--stdin*) : >.git/refs/heads/master.lock;; esac
kill -9 $PPID
`;

test.each([
  ['first', 'before', 'true'],
  ['first', 'after', 'true'],
  ['second', 'before', EXPORT],
  ['second', 'after', EXPORT],
])('a rerun converges when the %s export fails %s a call of Git', (_, how, setUp) => {
  const sandbox = sandboxWith(`mkdir src bin; cd src; ${BRANCHED}; echo x >g; ci -q -t-x -d2020-01-01 g; cd ..
    ${setUp}; co -q -l src/f; echo four >>src/f; ci -q -mfourth src/f; rm src/g,v`);
  sandbox.write('bin/git', FAILING_GIT);
  const start = sandboxWith();
  start.copyFrom(sandbox);

  function interruptAt(number) {
    sandbox.copyFrom(start);
    const script = `chmod +x bin/git; CALLS=$PWD/calls FAIL_AT=${number} HOW=${how} PATH=$PWD/bin:$PATH ${EXPORT}`;
    return sandbox.run(script, how === 'after' ? OUR_BIN : undefined);
  }
  function expectRerunToConverge(where) {
    sandbox.ok(`${EXPORT} -q`);
    expect(sandbox.ok('git -C git status -sb; git -C git for-each-ref refs/commav/importing'), where).toBe(
      '## master\n',
    );
    expect(sandbox.ok('ls git'), where).toBe('f\n');
    expect(sandbox.read('git/f'), where).toBe('one\ntwo\nthree\nfour\n');
  }

  expect(interruptAt(0)).toMatchObject({ status: 0 });
  const calls = sandbox.read('calls').trim().split('\n');
  expect(calls.length).toBeGreaterThanOrEqual(10);
  expectRerunToConverge('without a failure');
  for (const [index, call] of sweep(calls, /checkout-index/)) {
    expect(interruptAt(index + 1).status, call).not.toBe(0);
    expectRerunToConverge(call);
  }
});
