import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** After each `edit`, the file `f` has one more line. */
const EVERYDAY_COMMANDS = [
  'edit',
  'ci -u -t-Notes -mFirst f',
  'co -l f',
  'edit',
  'rcsdiff -u f',
  'rcsdiff f',
  'ci -l -mSecond f',
  'co -p1.1 f',
  'co -p f',
  'rlog f',
  'rcs -nRELEASE: f',
  'rcs frob -nV0: f',
  'rcs blame f',
  'rcs status f',
  'rcs status --recursive',
  'rcs timeline',
  'rcs timeline --stat --patch',
  'rcs show HEAD~',
  'rcs tags',
  'rcs changes --from=RELEASE',
  'rcs changes --from=1.1 --to=RELEASE',
  'rcs grep Id',
  'rcs cat --at=RELEASE f',
  'rcs resolve RELEASE f',
  'rcs freeze V1 f',
  'rcs snapshot --at=RELEASE --output=out',
  'rcsmerge -p -r1.1 f',
  'merge -p f f f',
  'ident f',
  'rcsclean -u f',
  'edit',
  'rcs save -mThird --force',
  'rcs save',
  'rcs save',
  'rcs status --summary',
  'rcs tag V2',
  'rcs branch FIX',
  'rcs switch FIX',
  'edit',
  'rcs save -mFix',
  'rcs switch trunk',
  'rcs join FIX',
  'rcs save -mJoin',
  'rcs revert HEAD',
  'rcs update',
];

/** Takes a small file through its life, with the executables in `bin`. */
export function warmUp(bin: string): void {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-build-'));
  try {
    for (const command of EVERYDAY_COMMANDS) {
      const [name = '', ...args] = command.split(' ');
      if (name === 'edit') {
        fs.appendFileSync(path.join(cwd, 'f'), '$Id$\n');
        continue;
      }
      // The builder's RCSINIT would change the commands, and their NODE_OPTIONS the bytecode.
      const env = { ...process.env, RCSINIT: '', NODE_OPTIONS: '', LOGNAME: 'builder' };
      const { status, stderr, error } = spawnSync(process.execPath, [path.join(bin, name), ...args], { cwd, env });
      const hasFoundDifferences = status === 1 && /diff|merge/.test(name);
      if (status !== 0 && !hasFoundDifferences) throw new Error(`${command}: ${error?.message ?? stderr}`);
    }
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
