import { expect, test } from 'vitest';
import { onTerminal, sandboxWith } from '../../../../tools/support/testing.js';

const TREE = 'mkdir -p RCS sub/deep/RCS; for f in a b sub/c sub/deep/d; do echo $f >$f; ci -q -l -t-x $f; done';

test.each([
  ['rcs fsck', /checking 1\/4/],
  ['rcs export >stream', /exporting 1\/4/],
  ['rcs co -f --recursive', / 1\/4: a\r/],
  ['rcs ci -l -mx --recursive', / 1\/4: a\r/],
  ['rcs log --recursive >out', / 1\/4: a\r/],
  ['rcs diff --recursive >out', / 1\/4: a\r/],
])('%s shows progress on a terminal that is not dumb, and only there', (command, progress) => {
  const sandbox = sandboxWith(TREE);
  expect(sandbox.ok(onTerminal(command)), 'on a terminal').toMatch(progress);
  expect(sandbox.ok(onTerminal(`TERM=dumb ${command}`)), 'on a dumb terminal').not.toContain('\x1b');
  expect(sandbox.run(command).stderr, 'in a script').not.toContain('1/4');
});
