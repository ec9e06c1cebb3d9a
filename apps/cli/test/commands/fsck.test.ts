// What fsck finds in a damaged file, and what it makes of it. Its text, and semaphores, are in fsck.md.
import { describe, expect, test } from 'vitest';
import { findCorpus, findGnuBin, lacks } from '../../../../tools/support/programs.js';
import { BRANCHED, sandboxWith } from '../../../../tools/support/testing.js';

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
  expect(sandbox.read('f,v')).toEqual(sound);
  expect(sandbox.read('f,v.~1~')).toEqual(before);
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
  expect(result.exit).toBe(1);
  expect(result.lostRevisions.sort()).toEqual(lost);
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
  expect(sandbox.read('f,v').trim()).toEqual(sound.trim());
  expect(fsck(sandbox, 'f').exit).toBe(0);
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
      expect(sandbox.run('rlog f').status).toBe(0);
      expect(sandbox.run('rlog f', gnuBin).status).toEqual(gnuStatus);
    });
  },
);
