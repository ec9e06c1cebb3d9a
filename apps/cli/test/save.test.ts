// The path for newcomers: save, restore, status --untracked, and the slips that are caught.
import { afterAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks, OUR_BIN, requireGnuBin } from '../../../tools/support/programs.js';
import { canActAsOthers, onTerminal, openCopyOfCommands, sandboxWith } from '../../../tools/support/testing.js';

const TWO = 'echo a1 >a; echo b1 >b; rcs save -q -m first a b; echo a2 >a; echo b2 >b';
const headsOf = (sandbox) => sandbox.ok("rlog -h a b | sed -n 's/^head: //p'").trim().split('\n');

describe('save', () => {
  test('leaves working files as they are, and makes one commit', () => {
    const sandbox = sandboxWith(
      "mkdir RCS d; echo '$Id$' >a; printf 'x\\0' >d/b; chmod 640 a; touch -d 2001-01-01 a d/b",
    );
    const describeFiles = () => sandbox.ok("stat -c '%i %a %u %y %z' a d/b; cat a d/b");
    const before = describeFiles();
    expect(sandbox.ok('rcs save -m "fix typo" a d/b')).toBe('added a 1.1\nadded d/b 1.1\n');
    expect(describeFiles()).toBe(before);
    expect(sandbox.read('RCS/a,v')).toMatch(/^locks;\n[^]*expand\t@o@[^]*@fix typo\n@/m);
    expect(sandbox.read('d/b,v')).toContain('expand\t@b@');
    expect(sandbox.ok("grep -h '^commitid\\|^date' RCS/a,v d/b,v | sort -u | wc -l")).toBe('2\n');
    expect(sandbox.run('rcs save')).toEqual({ stdout: '', stderr: 'nothing to save\n', status: 0 });
  });

  test.skipIf(lacks('GNU RCS', findOnPath('rlog')))("GNU's ci can go on from it", () => {
    const sandbox = sandboxWith(TWO);
    expect(sandbox.ok('ci -q -u -mnext a; co -q -p1.1 a; cat a', requireGnuBin())).toBe('a1\na2\n');
  });

  test.each([
    ["another user's lock", 'LOGNAME=bo rcs -q -l b', 'locked by bo'],
    ['a semaphore', ': >,b,', 'in use'],
    ['damage', 'truncate -s 150 b,v', 'b,v'],
    ['a later revision', 'ci -q -l -d2090-01-01 -mlater b; echo b3 >b', 'precedes'],
  ])('stores nothing if one file has %s', (_, setUp, cause) => {
    const sandbox = sandboxWith(`${TWO}; ${setUp}`);
    const before = sandbox.snapshot();
    const { stderr, status } = sandbox.run('rcs save -m second');
    expect([stderr.includes(cause), stderr.endsWith('nothing was saved\n'), status]).toEqual([true, true, 1]);
    expect(sandbox.snapshot()).toEqual(before);
  });

  test('says what it stored when it is cut short', () => {
    const sandbox = sandboxWith(`${TWO}; printf 'echo second >"$1"; : >,b,' >editor`);
    const { stdout } = sandbox.run(onTerminal("EDITOR='sh editor' rcs save"), OUR_BIN);
    expect(stdout).toMatch(/saved a 1\.2[^]*stored: a; not stored: b/);
    expect(headsOf(sandbox)).toEqual(['1.2', '1.1']);
  });

  test('needs a message without a terminal', () => {
    const sandbox = sandboxWith(TWO);
    expect(sandbox.run('rcs save')).toMatchObject({ status: 1, stderr: expect.stringContaining('-m') });
    expect(sandbox.ok('rcs save --dry-run')).toBe('would save a 1.2\nwould save b 1.2\n');
    expect(headsOf(sandbox)).toEqual(['1.1', '1.1']);
  });

  test('needs no lock, and moves your own', () => {
    const sandbox = sandboxWith(
      'echo 1 >a; echo 1 >b; ci -q -t-x -l a; ci -q -t-x -u b; chmod u+w b; echo 2 >a; echo 2 >b; rcs save -m two',
    );
    expect(sandbox.ok('rcs status')).toBe('unchanged  1.2  al  a\nunchanged  1.2  -   b\n');
  });

  test('passes over a read-only copy of an older revision', () => {
    const sandbox = sandboxWith(`${TWO}; rcs save -m second; echo a1 >a; chmod 444 a`);
    expect(sandbox.run('rcs save -m third').stderr).toContain('a: warning: passed over');
    expect(headsOf(sandbox)).toEqual(['1.2', '1.2']);
  });

  test('keeps a history as private as its file', () => {
    const sandbox = sandboxWith(`${TWO}; chmod 600 a b; echo b1 >b; echo c >c; chmod 750 c
      mkdir -m 700 closed; mkdir open; ln -s ../open closed/RCS; echo d >closed/d; rcs save -q -m second . c closed/d`);
    expect(sandbox.ok('stat -c %a a,v b,v c,v open/d,v')).toBe('400\n400\n550\n400\n');
  });

  test('--all adds what status --untracked lists', () => {
    const sandbox = sandboxWith(
      `${TWO}; mkdir d .git build; touch d/new .hidden a~ '#a#' .a.swp .git/HEAD build/x x.log; ln -s a link; mkfifo pipe`,
    );
    const listed = JSON.parse(sandbox.ok('rcs status --untracked --recursive --json'));
    expect(listed.map(({ status, file }) => `${status} ${file}`)).toEqual([
      'untracked .hidden',
      'modified a',
      'modified b',
      'untracked build/x',
      'untracked d/new',
      'untracked x.log',
    ]);
    const { stdout, stderr } = sandbox.run("rcs save --all --exclude build --exclude='*.log' -m all");
    expect(stdout).toBe('added .hidden 1.1\nsaved a 1.2\nsaved b 1.2\nadded d/new 1.1\n');
    expect(stderr.match(/not added/g)).toHaveLength(6);
  });
});

describe('restore', () => {
  test('writes in place, and keeps edits that were never saved', () => {
    const sandbox = sandboxWith(`${TWO}; chmod 640 a; ln a other; rm b; cp a,v before`);
    expect(sandbox.run('rcs restore .')).toMatchObject({
      stdout: 'restored a 1.1\nrestored b 1.1\n',
      stderr: expect.stringContaining('a.~1~'),
      status: 0,
    });
    expect(sandbox.ok('cat other a.~1~ b; stat -c %a a b; cmp a,v before')).toBe('a1\na2\nb1\n640\n644\n');
  });

  test.each(['chmod 644 a', 'chmod 444 a', 'rcs -q -l a'])(
    'the next save records an earlier text, after %s',
    (setUp) => {
      const sandbox = sandboxWith(`${TWO}; rcs -q -nOLD:1.1 a; rcs save -m second; ${setUp}; rcs restore --at OLD a`);
      expect(sandbox.ok('rcs save -m back; co -q -p a')).toBe('saved a 1.3\na1\n');
      expect(sandbox.list()).toEqual(['a', 'a,v', 'b', 'b,v']);
    },
  );

  test('leaves a file that did not exist yet', () => {
    const sandbox = sandboxWith(`${TWO}; rcs -q -nOLD:1.1 a`);
    expect(sandbox.run('rcs restore --at=OLD .')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('b: warning: is not in the project'),
    });
    expect([sandbox.run('rcs restore --at=2001-01-01 b').status, sandbox.read('b')]).toEqual([1, 'b2\n']);
  });
});

describe.skipIf(lacks('root and setpriv', canActAsOthers()))('as another user', () => {
  let commands;
  afterAll(() => commands?.remove());
  function asUser(sandbox, command) {
    commands ??= openCopyOfCommands();
    return sandbox.run(`LOGNAME=bo setpriv --reuid=1001 --regid=1001 --clear-groups ${command}`, commands.path('bin'));
  }

  test('save heeds the access list', () => {
    const sandbox = sandboxWith(`${TWO}; rcs -q -aal b; chmod 777 .`);
    expect(asUser(sandbox, 'rcs save -m second').stderr).toContain('user bo not on the access list');
    expect(headsOf(sandbox)).toEqual(['1.1', '1.1']);
  });

  test('restore leaves a read-only file read-only', () => {
    const sandbox = sandboxWith(`${TWO}; chown 1001 a; chmod 440 a; chmod 777 .`);
    expect(asUser(sandbox, 'rcs restore a').status).toBe(0);
    expect(sandbox.ok('cat a; stat -c %a a')).toBe('a1\n440\n');
  });
});

describe('slips', () => {
  test.each([
    ['rcs commit -m "fix typo" a', "-m'fix typo'"],
    ['co -f -r 1.1 a', '-r1.1'],
    ['co -f -d yesterday a', '-dyesterday'],
    ['ci -n V1 a', '-nV1'],
    ['rcs -t about a', '-t-about'],
  ])('%s stops on a terminal', (command, right) => {
    const sandbox = sandboxWith(TWO);
    const before = sandbox.snapshot();
    expect(sandbox.run(onTerminal(command))).toMatchObject({
      stdout: expect.stringContaining(`Write: ${right}`),
      status: 1,
    });
    expect(sandbox.snapshot()).toEqual(before);
  });

  test("a script gets GNU's reading, and so does a file or a history on a terminal", () => {
    const sandbox = sandboxWith(`${TWO}; rm b`);
    expect(sandbox.run('co -q -p -r 1.1 a').stdout).toBe('a1\n');
    expect(sandbox.ok(onTerminal('co -q -p -r b'))).toBe('b1\r\n');
  });

  test.each([
    ['add a', 'rcs save'],
    ['init', 'rcs save'],
    ['show', 'rcs timeline'],
    ['revert a', 'rcs restore'],
    ['log -p a', 'rcs timeline --patch'],
    ['log', 'rcs timeline'],
    ['diff', 'rcs changes'],
  ])('rcs %s names %s', (words, command) => {
    expect(sandboxWith(TWO).run(onTerminal(`rcs ${words}`)).stdout).toContain(`"${command}`);
  });
});
