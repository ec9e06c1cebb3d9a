// `rcs mv` to another file system, where it has to copy.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findOnPath, lacks, OUR_BIN } from '../support/programs.js';
import { sweep } from '../support/sample.js';
import { sandboxWith } from '../support/testing.js';
import { prepare } from './sabotage.js';

const OTHER = '/dev/shm';
const isElsewhere = fs.existsSync(OTHER) && fs.statSync(OTHER).dev !== fs.statSync(os.tmpdir()).dev;

/** A set-up with the saved file `f`, and a link `far` to an empty directory on the other file system. */
function withFarDirectory() {
  const far = fs.mkdtempSync(path.join(OTHER, 'commav-test-'));
  onTestFinished(() => fs.rmSync(far, { recursive: true }));
  return [`ln -s ${far} far; echo text >f; rcs save -q -mx f`, far];
}

describe.skipIf(lacks('setfacl and a second file system', isElsewhere && findOnPath('setfacl')))('a move', () => {
  const WITH_ACL = 'chmod go= f f,v; setfacl -m u:4001:r f f,v';

  test('keeps the ACLs of both files', () => {
    const sandbox = sandboxWith(`${withFarDirectory()[0]}; ${WITH_ACL}`);
    const before = sandbox.ok('getfacl -c f f,v');
    sandbox.ok('rcs mv f far');
    expect(sandbox.ok('getfacl -c far/f far/f,v')).toBe(before);
  });

  test('that cannot copy ACLs makes both files private, and says so', () => {
    const sandbox = sandboxWith(`${withFarDirectory()[0]}; ${WITH_ACL}; mkdir bin; ln -s /bin/false bin/cp`);
    const { stderr } = sandbox.run('PATH=$PWD/bin:$PATH rcs mv -q f far', OUR_BIN);
    expect(stderr).toContain('far/f: warning: is private now, since any ACL that f has could not be copied');
    expect(sandbox.ok('stat -c %a far/f far/f,v')).toBe('600\n400\n');
  });

  test.each([
    ['text', 'cp f far'],
    ['time and length', 'echo TEXT >far/f; touch -r f far/f'],
  ])('does not take a file that only has the same %s for its copy', (_, setUp) => {
    const sandbox = sandboxWith(`${withFarDirectory()[0]}; touch -d 2020-01-01 f; ${setUp}`);
    expect(sandbox.run('rcs mv f far').stderr).toBe('mv: far/f: already exists; nothing is moved\n');
  });

  test('that was killed at any step can be run again', () => {
    const [setUp, far] = withFarDirectory();
    const run = prepare(['rcs mv -q f far/g', setUp]);
    for (const [index, step] of sweep(run.steps, /^unlink f,v/)) {
      if (/^(?:[lf]?stat|read|close)/.test(step)) continue;
      for (const name of fs.readdirSync(far)) fs.rmSync(path.join(far, name));
      run.attempt(`${index}:SIGKILL`);
      run.sandbox.run('rcs fsck --fix --remove-semaphores . far/');
      const { status, stderr } = run.sandbox.run('rcs mv -q f far/g');
      if (status !== 0) expect(stderr, step).toContain('it may have been moved already');
      expect
        .soft(run.sandbox.ok('ls -A . far/ | grep -v "^,g,.~1~$"; cat far/g; co -q -p far/g'), step)
        .toBe('.:\n.rcsstate\nfar\n\nfar/:\n.rcsstate\ng\ng,v\ntext\ntext\n');
    }
  });
});
