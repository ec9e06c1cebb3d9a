import { describe, expect, test } from 'vitest';
import { findCorpus, findGnuBin, lacks } from '../../../tools/support/programs.js';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

const TEXTS = {
  1.1: 'one\n',
  1.2: 'one\ntwo\n',
  1.3: 'one\ntwo\nthree\n',
  '1.2.1.1': 'one\ntwo\nside\n',
  '1.2.1.2': 'one\ntwo\nside\nmore\n',
};

function damaged(change) {
  const sandbox = sandboxWith(BRANCHED);
  const sound = sandbox.read('f,v');
  sandbox.write('f,v', change(sound));
  expect(sandbox.read('f,v')).not.toBe(sound);
  return [sandbox, sound];
}

function fsck(sandbox, args) {
  const { stdout, status } = sandbox.run(`rcs fsck --json ${args}`);
  return { exit: status, ...JSON.parse(stdout)[0] };
}

test('exit statuses: sound, damaged, trouble', () => {
  const sandbox = sandboxWith(`${BRANCHED}; mkdir -p d/RCS; head -c 99 f,v >d/RCS/g,v`);
  expect(sandbox.run('rcs fsck f')).toEqual({ stdout: '', stderr: '1 sound, 0 damaged\n', status: 0 });
  expect(sandbox.run('rcs fsck .')).toMatchObject({
    stdout: expect.stringMatching(/^d\/RCS\/g,v:\d+: error: unexpected end of file\n/),
    status: 1,
  });
  expect(sandbox.run('rcs fsck -q missing f')).toMatchObject({
    stderr: 'fsck: missing: No such file or directory\n',
    status: 2,
  });
});

test.each([
  ['a wrong head', 'tree', (text) => text.replace('head\t1.3', 'head\t1.2')],
  ['a head that never was', 'tree', (text) => text.replace('head\t1.3', 'head\t7.7')],
  ['a cycle', 'tree', (text) => text.replace('next\t;', 'next\t1.3;')],
  ['a mistyped link', 'tree', (text) => text.replace('next\t1.1', 'next\t1.7')],
  ['an unlisted branch', 'tree', (text) => text.replace('branches\n\t1.2.1.1', 'branches')],
  ['a node listed twice', 'grammar', (text) => text.replace(/\n1\.1\ndate.*\n.*\n.*\n/, '$&$&')],
  ['a text that is there twice', 'grammar', (text) => text + text.slice(text.indexOf('\n\n1.1\nlog'))],
  ['a mistyped keyword', 'grammar', (text) => text.replace('1.2\ndate', '1.2\ndxte')],
  ['a lost semicolon', 'grammar', (text) => text.replace('strict;', 'strictx')],
  ['a mistyped number', 'grammar', (text) => text.replace('1.2\ndate', '1x2\ndate')],
  ['an unpadded date', 'date', (text) => text.replace('2020.01.02.00', '2020.1.2.0')],
])('%s is found, and repaired to the byte', (_, kind, change) => {
  const [sandbox, sound] = damaged(change);
  const before = sandbox.read('f,v');
  expect(fsck(sandbox, 'f')).toMatchObject({
    exit: 1,
    status: 'damaged',
    problems: expect.arrayContaining([expect.objectContaining({ kind, fixed: false })]),
  });
  expect(sandbox.list()).toEqual(['f,v']);
  expect(fsck(sandbox, '--fix f')).toMatchObject({
    exit: 0,
    status: 'repaired',
    lostRevisions: [],
    backup: 'f,v.~1~',
  });
  expect([sandbox.read('f,v'), sandbox.read('f,v.~1~')]).toEqual([sound, before]);
});

test.each([
  ['a cut-off end', (text) => text.slice(0, -5), ['1.1']],
  ['a script out of range', (text) => text.replace('@a2 1', '@a9 1'), ['1.2.1.1', '1.2.1.2']],
  ['a stray @', (text) => text.replace('more\n@\n\n', 'mo@re\n@\n\n'), ['1.2.1.2']],
  [
    'a revision that is wholly gone',
    (text) =>
      text.replace(/\n1\.2\.1\.1\ndate.*\n.*\n.*\n/, '').replace(/\n\n1\.2\.1\.1\nlog\n[^]*?text\n@[^@]*@\n/, ''),
    ['1.2.1.1', '1.2.1.2'],
  ],
])('after %s, the rest is salvaged', (_, change, lost) => {
  const [sandbox] = damaged(change);
  const result = fsck(sandbox, '--fix f');
  expect([result.exit, result.lostRevisions.sort()]).toEqual([1, lost]);
  expect(fsck(sandbox, 'f')).toMatchObject({ exit: 0, status: 'sound' });
  for (const [revision, text] of Object.entries(TEXTS).filter(([number]) => !lost.includes(number))) {
    expect(sandbox.ok(`co -q -p${revision} f`)).toBe(text);
  }
});

test.each([
  ['a dangling symbol', 'symbol', (text) => text.replace('symbols', 'symbols X:1.9')],
  ['a dangling default branch', 'symbol', (text) => text.replace('access', 'branch 1.9.1; access')],
  ['a dangling lock', 'lock', (text) => text.replace('locks', 'locks al:1.9')],
  ['a second, different text', 'grammar', (text) => `${text}\n\n1.1\nlog\n@x@\ntext\n@@\n`],
  ['junk at the end', 'grammar', (text) => `${text}\0\0\0\n`],
])('%s is dropped, which the exit status tells', (_, kind, change) => {
  const [sandbox, sound] = damaged(change);
  expect(fsck(sandbox, '--fix f')).toMatchObject({
    exit: 1,
    problems: [{ kind, fixed: true, lossy: true }],
    lostRevisions: [],
  });
  expect([sandbox.read('f,v').trim(), fsck(sandbox, 'f').exit]).toEqual([sound.trim(), 0]);
});

test.each([
  ['the node', (text) => text.replace(/\n1\.2\ndate[^]*?next.*/, ''), 'unknown 2020-01-01 second'],
  ['the state', (text) => text.replace(/(1\.2\ndate.*)state Exp/, '$1st:te:Exp'), 'al 2020-01-02 second'],
  ['the author', (text) => text.replace(/(1\.2\ndate.*)author al/, '$1author a:l'), 'unknown 2020-01-02 second'],
  ["the log's quoting", (text) => text.replace('@second', '@sec@ond'), 'al 2020-01-02 sec@ond'],
])('a revision that has lost %s keeps all else', (_, change, expected) => {
  const [sandbox] = damaged(change);
  expect(fsck(sandbox, '--fix f')).toMatchObject({ exit: 1, lostRevisions: [] });
  expect(sandbox.ok("co -q -pB f; rlog -r1.2 --format='{author} {date} {message}' f").replace(/T0.*Z/, '')).toBe(
    `${TEXTS['1.2.1.2']}${expected}\n`,
  );
});

test.each([
  ["the head's text cut off", (text) => text.slice(0, text.indexOf('three'))],
  [
    'the head wholly gone',
    (text) => text.replace(/\n1\.3\ndate.*\n.*\n.*\n/, '').replace(/\n\n1\.3\nlog\n[^]*?text\n@[^@]*@\n/, ''),
  ],
  ['a date beyond guessing', (text) => text.replace('2020.01.02', '2020.13.45')],
])('a file with %s is left as it is', (_, change) => {
  const [sandbox] = damaged(change);
  const before = sandbox.snapshot();
  expect(sandbox.run('rcs fsck --fix f')).toMatchObject({
    stdout: expect.stringContaining('left as it is'),
    status: 1,
  });
  expect(sandbox.snapshot()).toEqual(before);
});

test('a semaphore whose writer may be alive is removed only on request', () => {
  const sandbox = sandboxWith(`${BRANCHED}; touch ,f, ,unborn,`);
  expect(sandbox.run('rcs fsck --fix').stdout.match(/its writer may be alive/g)).toHaveLength(2);
  expect(sandbox.list()).toEqual([',f,', ',unborn,', 'f,v']);
  sandbox.ok('rcs fsck --fix --remove-semaphores');
  expect(sandbox.list()).toEqual(['f,v']);
});

test('an old semaphore that no process holds is stale, and --fix removes it', () => {
  const sandbox = sandboxWith(`${BRANCHED}; touch -d 2020-01-01 ,f,`);
  expect(sandbox.run('rcs fsck')).toMatchObject({ stdout: expect.stringContaining('its writer is gone'), status: 1 });
  expect(fsck(sandbox, '--fix')).toMatchObject({ exit: 0, status: 'repaired', backup: null });
  expect(sandbox.list()).toEqual(['f,v']);
});

test("whatever has content is moved out of a semaphore's place, never deleted", () => {
  const sandbox = sandboxWith(`${BRANCHED}; echo one >,f,; echo two >,notes,; touch -d 2020-01-01 ,*`);
  expect(sandbox.ok('rcs fsck --fix')).toContain('moved it to ,notes,.~1~');
  expect(sandbox.ok('ls; cat ,*')).toBe(',f,.~1~\n,notes,.~1~\nf,v\none\ntwo\n');
});

test('a history whose name ends in _ is not taken for a semaphore', () => {
  const sandbox = sandboxWith(
    `${BRANCHED}; mkdir RCS; for n in draft_ note_ notes; do cp f,v RCS/$n; done; touch -d 2020-01-01 RCS/*`,
  );
  const before = sandbox.snapshot();
  expect(sandbox.run('rcs fsck --fix RCS').stdout).toMatch(
    /^RCS\/draft_: warning: its name is that of its own semaphore.*\n.*RCS\/note_ .* may be a history/,
  );
  sandbox.ok('rcs fsck --fix --remove-semaphores draft_');
  expect(sandbox.snapshot()).toEqual(before);
});

const [corpus, gnuBin] = [findCorpus(), findGnuBin()];
describe.skipIf(lacks('COMMAV_CORPUS', corpus) || lacks('GNU RCS', gnuBin))(
  'the files of the corpus that GNU RCS refuses',
  () => {
    test.each([
      ['missing-deltatext-cvsrepos/file001', { status: 'damaged', lostRevisions: ['1.1.4.4'] }, 0],
      ['repeated-deltatext-cvsrepos/file.txt', { status: 'damaged', lostRevisions: [], backup: 'f,v.~1~' }, 0],
      ['newphrases-cvsrepos/file001', { status: 'sound', problems: [{ kind: 'compatibility' }], backup: null }, 1],
      [
        'requires-cvs-cvsrepos/space-in-authorname',
        { status: 'sound', problems: [{ kind: 'compatibility' }, { kind: 'compatibility' }], backup: null },
        1,
      ],
    ])('%s', (file, expected, gnuStatus) => {
      const sandbox = sandboxWith(`cp ${corpus}/${file},v f,v`);
      expect(fsck(sandbox, '--fix f')).toMatchObject(expected);
      expect([sandbox.run('rlog f').status, sandbox.run('rlog f', gnuBin).status]).toEqual([0, gnuStatus]);
    });
  },
);

describe('a repair that cannot know that nothing was lost exits with 1', () => {
  test.each([
    ['a link that skips a revision', BRANCHED, 's/^next\\t1.2;/next\\t1.1;/', 'changes the text of revision 1.1'],
    [
      'a lost link across a gap',
      `${BRANCHED}; rcs -q -o1.2.1.1:1.2.1.2 -nB -nT f; rcs -q -o1.2 f`,
      's/^next\\t1.1;/next\\t;/',
      'between 1.3 and 1.1 may be lost',
    ],
    [
      'a head that may be empty',
      'echo a >f; ci -q -l -t-x f; ci -q -f -mx f',
      '1s/1.2/1.1/',
      '1.1 may have been empty',
    ],
  ])('%s', (_, setUp, edit, doubt) => {
    const sandbox = sandboxWith(`${setUp}; sed -i '${edit}' f,v`);
    expect(sandbox.run('rcs fsck --fix f')).toMatchObject({ stdout: expect.stringContaining(doubt), status: 1 });
    expect(sandbox.run('rcs fsck f').status).toBe(0);
  });

  test.each([
    ['the head', "printf 'a\\n@b\\n' >f; ci -q -t-x f", 1],
    ["a script's last line", "printf 'a@b\\n' >f; ci -q -l -t-x f; echo c >f; ci -q -mx f", 1],
    ['nothing, after a whole script', "printf 'a\\n' >f; ci -q -l -t-x f; echo c >f; ci -q -mx f", 0],
  ])('a file that ends in @ may have been cut within %s', (_, setUp, status) => {
    const sandbox = sandboxWith(setUp);
    sandbox.write('f,v', sandbox.read('f,v').replace(/(?:@b\n@)?\n$/, ''));
    expect(sandbox.run('co -p1.1 f').stderr.includes('cut short')).toBe(status === 1);
    expect(sandbox.run('rcs fsck --fix f').status).toBe(status);
  });
});

test('a name or lock on a revision that cannot be rebuilt is not said to point at nothing', () => {
  const sandbox = sandboxWith(`${BRANCHED}; rcs -q -lT f; sed -i 's/^@d3 1/@d9 1/' f,v`);
  const said = sandbox.run('rcs fsck f; rcs export --skip-damaged f 2>&1 >/dev/null').stdout;
  expect(said.match(/(?:T names|B names|lock on revision) [\d.]+, which cannot be rebuilt/g)).toHaveLength(5);
  expect(said).not.toContain('does not exist');
});
