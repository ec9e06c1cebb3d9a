// What save and restore do for other users, and beside GNU RCS. The rest is in save.md and restore.md.
import { afterAll, describe, expect, test } from 'vitest';
import { findGnuBin, lacks } from '../../../../tools/support/programs.js';
import { canActAsOthers, openCopyOfCommands, sandboxWith } from '../../../../tools/support/testing.js';

const TWO_EDITS = 'echo a1 >a; echo b1 >b; rcs save -q -m first a b; echo a2 >a; echo b2 >b';
const gnuBin = findGnuBin();

test.skipIf(lacks('GNU RCS', gnuBin))("GNU's ci can go on from a saved history", () => {
  const sandbox = sandboxWith(TWO_EDITS);
  sandbox.ok('ci -q -u -mnext a', gnuBin);
  expect(sandbox.ok('co -q -p1.1 a', gnuBin)).toBe('a1\n');
  expect(sandbox.ok('co -q -p1.2 a', gnuBin)).toBe('a2\n');
});

describe.skipIf(lacks('root and setpriv', canActAsOthers()))('as another user', () => {
  let commands;
  afterAll(() => commands?.remove());
  function asUser(sandbox, command) {
    commands ??= openCopyOfCommands();
    return sandbox.run(`LOGNAME=bo setpriv --reuid=1001 --regid=1001 --clear-groups ${command}`, commands.path('bin'));
  }

  test('save heeds the access list', () => {
    const sandbox = sandboxWith(`${TWO_EDITS}; rcs -q -aal b; chmod 777 .`);
    const before = sandbox.snapshot();
    expect(asUser(sandbox, 'rcs save -m second').stderr).toContain('user bo not on the access list');
    expect(sandbox.snapshot()).toEqual(before);
  });

  test('restore leaves a read-only file read-only', () => {
    const sandbox = sandboxWith(`${TWO_EDITS}; chown 1001 a; chmod 440 a; chmod 777 .`);
    expect(asUser(sandbox, 'rcs restore a')).toMatchObject({ status: 0 });
    expect(sandbox.snapshot().a).toBe('440\na1\n');
  });
});
