// Users who are not root, in shared, setgid and sticky directories, and files with ACLs, attributes and links.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { canActAsOthers, openCopyOfCommands, sandboxWith } from '../support/testing.js';
import { entriesOf, RECORD, RECORD_LOCK } from './record.js';
import { SCENES } from './scenes.js';

const THREE = 'echo a >f; echo a >base; echo longer >theirs';

test.each(['-u', '-l'])('ci %s neither changes nor shares a file that has other links', (flag) => {
  const sandbox = sandboxWith(`echo a >f; ln f other; ci -q ${flag} -t-x f`);
  expect(sandbox.ok('stat -c "%a %h" other; stat -c %h f; cat f')).toBe('644 1\n1\na\n');
});

test('merge writes into the file itself, through a symbolic link and for all hard links', () => {
  const sandbox = sandboxWith(`${THREE}; chmod 750 f; ln f other; ln -s f mine; merge mine base theirs`);
  expect(sandbox.snapshot()).toMatchObject({ mine: 'link to f', f: '750\nlonger\n', other: '750\nlonger\n' });
});

const isEquipped = canActAsOthers() && findOnPath('setfacl') && findOnPath('setfattr') && findOnPath('strace');
describe.skipIf(lacks('root, setpriv, setfacl, setfattr and strace', isEquipped))('as a user who is not root', () => {
  let tools;
  beforeAll(() => void (tools = openCopyOfCommands()));
  afterAll(() => tools.remove());

  /** The user is cy, with the id 4321, and also in the group 5000. */
  function asOther(setUp) {
    const sandbox = sandboxWith(`chmod 777 .; ${setUp}`);
    const run = (script) =>
      sandbox.run(`LOGNAME=cy setpriv --reuid=4321 --regid=4321 --groups=5000 sh -c '${script}'`, tools.path('bin'));
    return [sandbox, run];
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

  test('the access list is asked only where a lock changes', () => {
    const [, run] = asOther('echo a >f; LOGNAME=cy ci -q -l -t-x f; rcs -q -abo f');
    expect(['co -q -f -l f', 'co -q -f -u f'].map((script) => run(script).status)).toEqual([0, 1]);
  });

  test('rcsclean passes over a file that it may not read', () => {
    const [sandbox, run] = asOther('echo a >f; ci -q -u -t-x f; chmod 400 f');
    expect(run('rcsclean f')).toEqual({ stdout: '', stderr: '', status: 0 });
    expect(sandbox.list()).toEqual(['f', 'f,v']);
  });

  test.each([
    ['shared', '770'],
    ['setgid', '2770'],
    ['sticky', '1777'],
    ['read-only', '755'],
  ])("a merge into a colleague's file in a %s directory keeps owner, group, ACL and attributes", (_, mode) => {
    const [sandbox, run] = asOther(
      `${THREE}; chown 1001:5000 . f; chmod ${mode} .; chmod 600 f; setfacl -m u:4321:rw f; setfattr -n user.note -v kept f`,
    );
    const describeFile = 'stat -c "%i %u %g %a" f; getfacl f; getfattr -d f; ls -A';
    const before = sandbox.ok(describeFile);
    expect(run('merge f base theirs')).toEqual({ stdout: '', stderr: '', status: 0 });
    expect(sandbox.ok(describeFile)).toEqual(before);
    expect(sandbox.read('f')).toBe('longer\n');
  });

  test('a merge needs no chmod', () => {
    const sandbox = sandboxWith(
      `${THREE}; strace -f -o /dev/null -e inject=chmod,fchmod,fchmodat:error=EPERM merge f base theirs`,
    );
    expect(sandbox.read('f')).toBe('longer\n');
  });

  test.each(['777', '755'])('after KILL in a directory of mode %s the copy is private, and fsck names it', (mode) => {
    const [sandbox, run] = asOther(
      `${THREE}; chmod 666 f; mkdir -m 777 tmp; setfacl -d -m u:1002:rw . tmp; chmod ${mode} .`,
    );
    run('TMPDIR=tmp strace -f -o /dev/null -P f -e inject=fsync:signal=KILL merge f base theirs');
    const copy = sandbox.list().find((name) => name.includes('.commav-'));
    expect(sandbox.snapshot()[copy]).toBe('600\na\n');
    expect(run('TMPDIR=tmp rcs fsck f')).toMatchObject({ stdout: expect.stringContaining(`${copy}\n`), status: 1 });
  });

  test('set-ID bits survive ci, co and merge', () => {
    const [sandbox, run] = asOther('echo a >base; echo b >theirs');
    const modes = 'stat -c %a f f,v';
    const script = `echo a >f; chmod 6755 f; ci -q -t-x f; co -q -l f; ${modes}; merge f base theirs; echo \\$Id$ >>f; chmod 6755 f; ci -q -u -mx f; ${modes}; co -q -l f; merge f base theirs; ${modes}`;
    expect(run(script).stdout).toBe('6755\n6555\n6555\n6555\n6755\n6555\n');
    expect(sandbox.read('f')).toContain('>>>>>>> theirs');
  });

  test.each(['save -mx', 'freeze V1'])(
    "%s changes nothing if a sticky directory holds another's history",
    (command) => {
      const [sandbox, run] = asOther(
        'chmod 1777 .; echo a >mine; echo a >theirs; rcs save -q --all -mx; chown 4321 mine,v; echo b | tee mine >theirs',
      );
      const before = sandbox.snapshot();
      const { stderr, status } = run(`rcs ${command}`);
      expect(stderr).toContain(
        'theirs,v: belongs to another user, and in a sticky directory only its owner can replace or move it',
      );
      expect(status).toBe(1);
      expect(sandbox.snapshot()).toEqual(before);
      expect(run(`rcs ${command} mine`).status).toBe(0);
    },
  );

  test("after root's save and freeze in a user's tree, the user can go on saving", () => {
    const [sandbox, run] = asOther(
      'mkdir -p RCS d/e; echo a >d/open; echo a >d/e/secret; chmod 600 d/e/secret; chown -R 4321:4321 .; umask 077; rcs save -q --all -mx; rcs freeze -q --recursive V1',
    );
    expect(sandbox.ok('find . ! -user 4321')).toBe('');
    expect(run('echo b >d/open; echo b >d/e/secret; echo c >d/new; rcs save -q --all -my')).toEqual({
      stdout: '',
      stderr: '',
      status: 0,
    });
  });

  test.each([
    ["gets its parent's mode", 'chmod 2770 d', '2770'],
    ["does not take an ACL's mask for the rights of the group", 'setfacl -m u:1002:rwx d', '755'],
  ])('a directory for histories that root makes %s', (_, setUp, mode) => {
    const [sandbox] = asOther(`mkdir RCS d; echo a >d/f; chown -R 1001:5000 d; ${setUp}; rcs save -q -mx d/f`);
    expect(sandbox.ok('stat -c "%a %u %g" d/RCS')).toBe(`${mode} 1001 5000\n`);
  });

  test("a move of another's file in a sticky directory leaves no second name", () => {
    const [sandbox, run] = asOther('chmod 1777 .; mkdir -m 777 RCS; echo a >f; chmod 666 f; rcs save -q -mx f');
    expect(run('rcs mv f g').stderr).toContain('f: belongs to another user');
    expect(sandbox.list()).toEqual([RECORD, 'RCS/f,v', 'f']);
  });

  test("without a record, a missing file that cannot get its history's group is not opened to another", () => {
    const [sandbox, run] = asOther('echo a >f; chmod 640 f; rcs save -q -mx f; chown 4321:6000 f,v; rm f .rcsstate');
    expect(run('rcs restore -q f').stderr).toContain('f: warning: cannot get the group of its history');
    expect(sandbox.ok('stat -c "%a %g" f')).toBe('600 4321\n');
  });

  test("a colleague's private history in a shared directory does not stop a save", () => {
    const [, run] = asOther('mkdir -m 777 RCS; echo a >secret; chmod 600 secret; rcs save -q -mx secret; rm secret');
    expect(run('echo a >f; rcs save --all -mx')).toEqual({
      stdout: 'added f 1.1\n',
      stderr: 'save: RCS/secret,v: warning: left out: you may not read it, and it has no working file here\n',
      status: 0,
    });
  });

  const SILENT = { stdout: '', stderr: '', status: 0 };

  test.each([
    [
      'the owner',
      'chown 1001:5000 f; chmod 664 f',
      'owner 1001:5000 and mode 664; it has owner 4321:5000 and mode 664',
    ],
    [
      'the group, which does not open it to another',
      'chown 4321:6000 f; chmod 640 f',
      'owner 4321:6000 and mode 640; it has owner 4321:4321 and mode 600',
    ],
  ])('a quiet restore of a deleted file still says that it could not give back %s', (_, setUp, account) => {
    const [sandbox, run] = asOther(`echo a >f; ${setUp}; rcs save -q -mx f; rm f`);
    expect(run('rcs restore -q f')).toEqual({
      ...SILENT,
      stderr: `restore: f: warning: could not get back its last ${account}\n`,
    });
    expect(sandbox.read('f')).toBe('a\n');
    expect(account).toContain(sandbox.ok('stat --printf "it has owner %u:%g and mode %a" f'));
  });

  test("a user's own deleted file gets back its group and mode without a word", () => {
    const [sandbox, run] = asOther('echo a >f; chown 4321:5000 f; chmod 660 f; rcs save -q -mx f; rm f');
    expect(run('rcs restore -q f')).toEqual(SILENT);
    expect(sandbox.ok('stat -c "%u:%g %a" f')).toBe('4321:5000 660\n');
  });

  /** Runs a script as bo, who has the id 1001 and is in the group 5000 too. */
  const asBo = (sandbox, script) =>
    sandbox.run(`LOGNAME=bo setpriv --reuid=1001 --regid=1001 --groups=5000 sh -c '${script}'`, tools.path('bin'));

  describe.each([
    ['shared', '770', '640'],
    ['setgid', '2770', '640'],
    ['readable', '775', '644'],
  ])('in a %s directory that the group may write', (_, mode, recordMode) => {
    function savedByBo() {
      const [sandbox, run] = asOther(`echo a >f; echo a >g; chown 1001:5000 . f g; chmod 664 f g; chmod ${mode} .`);
      expect(asBo(sandbox, 'umask 077; rcs save -q --all -mx')).toEqual(SILENT);
      return [sandbox, run];
    }

    test("two users take turns at replacing the record, whatever their umask, and keep each other's entries", () => {
      const [sandbox, run] = savedByBo();
      expect(run('umask 077; echo b >f; rcs save -q -mx f')).toEqual(SILENT);
      expect(sandbox.ok(`stat -c "%u:%g %a" ${RECORD}`)).toBe(`4321:5000 ${recordMode}\n`);
      expect(asBo(sandbox, 'echo b >g; rcs save -q -mx g')).toEqual(SILENT);
      const base = expect.stringMatching(/^1\.2:/);
      expect(entriesOf(sandbox.read(RECORD))).toMatchObject({ f: { base }, g: { base } });
      expect(sandbox.list()).toEqual([RECORD, 'f', 'f,v', 'g', 'g,v']);
    });

    test("a user goes by what a colleague's save has recorded", () => {
      const [sandbox, run] = savedByBo();
      // Without the record, a file that has the text of an older revision would be left out.
      expect(asBo(sandbox, 'echo b >f; rcs save -q -mx')).toEqual(SILENT);
      const stderr = expect.stringMatching(/^save: f: warning: does not keep all that bo did in revision 1.2;.*\n$/);
      expect(run('echo a >f; rcs save -mx')).toEqual({ status: 0, stdout: 'saved f 1.3\n', stderr });
    });

    test("a user breaks the lock that a colleague's killed command has left", () => {
      const [sandbox, run] = savedByBo();
      asBo(sandbox, `umask 077; : >${RECORD_LOCK}`);
      expect(run('echo b >f; rcs save -q -mx')).toEqual(SILENT);
      expect(sandbox.list()).toEqual([RECORD, 'f', 'f,v', 'g', 'g,v']);
    });
  });

  describe('an update in a working copy that a group shares', () => {
    /** Bo has the files, but for the read-only one. The others may not read any. */
    const SHARED = `${SCENES.update[1]}; chown -R 1001:5000 .; chown 4321 fixed; chmod -R g=u,o= .; chmod 440 fixed`;
    const ATTRIBUTES = 'stat -c "%n %i %u:%g %a" f plain text fixed';

    test('keeps the owner and mode of what it rewrites, and opens nothing to the others', () => {
      const [sandbox, run] = asOther(SHARED);
      const before = sandbox.ok(ATTRIBUTES);
      expect(run('umask 0; rcs update -q').stderr).toContain('5 files have a conflict');
      expect(sandbox.ok(ATTRIBUTES)).toBe(before);
      expect(sandbox.read('fixed')).toBe('new\n');
      // The file that had been removed gets back the mode that it had then.
      expect(sandbox.ok('find . ! -name dropped \\( -perm /007 -o ! -group 5000 \\)')).toBe('');
    });

    test('leaves only private copies if it is killed', () => {
      const [sandbox, run] = asOther(SHARED);
      run('umask 0; strace -f -o /dev/null -e inject=ftruncate:signal=KILL rcs update -q');
      expect(sandbox.ok('stat -c %a .commav-* | sort -u')).toBe('600\n');
      expect(run('rcs update -q').stderr).toContain('5 files have a conflict');
      expect(sandbox.list().join()).not.toContain('.commav-');
    });
  });

  test.each(['update', 'switch', 'join', 'revert'])('%s changes nothing if it may not replace the record', (name) => {
    const [command, setUp] = SCENES[name];
    const [sandbox, run] = asOther(`${setUp}; chown -R 4321 .; chown 0 . ${RECORD}; chmod 644 ${RECORD}; chmod 1777 .`);
    const before = sandbox.snapshot();
    expect(run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining(`${RECORD}: cannot be written`) });
    expect(sandbox.snapshot()).toEqual(before);
  });

  describe('a record shows nobody the name of a file in a directory that they cannot list', () => {
    const FILES = 'chmod 755 .; mkdir -p d/e; echo a >open; echo a >d/e/secret';
    const SAVE = 'rcs save -q --all -mx';

    /** The names are given, since a record can lie where the user cannot find it but can still open it. */
    function expectHidden([sandbox, run]) {
      const records = sandbox.list().filter((name) => name.endsWith(RECORD));
      expect(records.map((name) => sandbox.read(name)).join()).toContain('secret');
      expect(run('ls d && ls d/e').status, 'the user can list it').not.toBe(0);
      expect(run(`cat ${records.join(' ')}`).stdout).not.toMatch(/secret|"(?:d\/)?e"/);
    }

    test.each([
      ['is private', 'chmod 700 d'],
      ['can be searched only', 'chmod 711 d'],
      ['is open to another group', 'chgrp 6000 d; chmod 750 d'],
      ["is closed to the user's group alone", 'chgrp 5000 d; chmod 705 d'],
      ["is closed to the user's group, which owns the top", 'chgrp 5000 . d; chmod 700 d'],
      ['is private, below a top that the user may write', 'chmod 777 .; chmod 700 d'],
      ["is private, below a top that the user's group may write", 'chgrp 5000 .; chmod 775 .; chmod 700 d'],
      ['is private, below a top that the user owns', 'chown 4321 .; chmod 700 d'],
      ['is the top, and can be searched only', 'chmod 711 . d'],
    ])('if the directory %s', (_, setUp) => expectHidden(asOther(`${FILES}; ${setUp}; ${SAVE}`)));

    test.each(['755', '777'])('once a save has seen that it was closed, below a top of mode %s', (mode) =>
      expectHidden(asOther(`${FILES}; chmod ${mode} .; ${SAVE}; chmod 700 d; ${SAVE}`)),
    );

    test('after a file has been moved into it', () =>
      expectHidden(asOther(`${FILES}; rm d/e/secret; ${SAVE}; chmod 700 d; rcs mv -q open d/e/secret`)));
  });

  const DAMAGED = "echo a >f; ci -q -t-x f; sed -i '1s/1.1/1.7/' f,v; chown 1001:5000 f,v; chmod 640 f,v";

  test('a repair keeps owner, group and mode, of the backup too', () => {
    expect(sandboxWith(DAMAGED).ok('rcs fsck --fix >/dev/null; stat -c "%u %g %a" f,v f,v.~1~')).toBe(
      '1001 5000 640\n'.repeat(2),
    );
  });

  test("a colleague's repair keeps the group and tells of the owner; one that cannot keep the group is refused", () => {
    const [sandbox, run] = asOther(`${DAMAGED}; cp -p f,v g,v; chgrp 6000 g,v; chmod 604 g,v`);
    expect(run('rcs fsck -q --fix f')).toMatchObject({
      stderr: expect.stringContaining('the repaired file is yours'),
      status: 0,
    });
    expect(sandbox.ok('stat -c "%g %a" f,v f,v.~1~')).toBe('5000 640\n'.repeat(2));
    const before = sandbox.snapshot();
    expect(run('rcs fsck -q --fix g')).toMatchObject({ stderr: expect.stringContaining('who can read it'), status: 2 });
    expect(sandbox.snapshot()).toEqual(before);
  });
});
