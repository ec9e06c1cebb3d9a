// Files from CVSNT, MKS, wikis and programs that were not ready for 2000.
import { describe, expect, test } from 'vitest';
import { findGnuBin, lacks } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const gnuBin = findGnuBin();
const BINARY = '\0$Id$\xff\n';

/** A sandbox with a file of two revisions. */
function withFile({
  early = '',
  header = '',
  year = '2005',
  newer = '',
  older = newer,
  last = '',
  text = 'a\nb\n',
  script = 'd2 1\n',
}) {
  const sandbox = sandboxWith();
  const node = (number, date, next, extra) =>
    `\n${number}\ndate\t${date}.03.04.05.06.07;\tauthor al;\tstate Exp;\nbranches;\nnext\t${next};\n${extra}`;
  sandbox.write(
    'f,v',
    `head\t1.2;\naccess;\nsymbols;\n${early}locks; strict;\n${header}\n${node('1.2', year, '1.1', newer)}${node('1.1', '99', '', older)}${last}\n\ndesc\n@@\n` +
      `\n\n1.2\nlog\n@second\n@\ntext\n@${text}@\n\n\n1.1\nlog\n@first\n@\ntext\n@${script}@\n`,
  );
  return sandbox;
}

const inGit = (command) => `git init -q --bare g; rcs export f,v | git -C g fast-import --quiet; git -C g ${command}`;

test.each([
  ["CVSNT's properties", { early: 'properties\n\tcolour:blue\n\tauthor:@a; b@;\n' }],
  ["CVSNT's nodes", { newer: 'deltatype\ttext;\nkopt\tkv;\npermissions\t644;\nfilename\tlog;\nmergepoint1\t1.1;\n' }],
  ["CVS's permissions", { newer: 'owner\t0;\ngroup\t0;\npermissions\t644;\nhardlinks\t@f@;\n' }],
  ["MKS's marks", { header: 'format\ttext;\n', last: '\next\n@project x:/a@@b.pj;\n@' }],
  ["a wiki's empty lines", { script: '\nd2 1\n\n' }],
])('%s are read without a word, and written back whole', (_, parts) => {
  const sandbox = withFile(parts);
  const before = sandbox.read('f,v');
  expect(sandbox.run('co -p1.1 f; rlog -R f')).toEqual({
    stdout: 'a\nf,v\n',
    stderr: 'f,v  -->  standard output\nrevision 1.1\n',
    status: 0,
  });
  sandbox.ok('rcs -q -l f; rcs -q -u f; rcs fsck -q f');
  expect(sandbox.read('f,v').replace(/\n+/g, '\n')).toBe(before.replace(/\n+/g, '\n'));
});

describe('keyword modes', () => {
  test.each([
    { newer: 'kopt\tb;\n' },
    { newer: 'kopt\t@Bz@;\n', header: 'expand\t@kv@;\n' },
    { header: 'format\tbinary;\n' },
  ])('%j is binary, to all commands', (parts) => {
    const sandbox = withFile({ ...parts, text: BINARY, script: '' });
    expect(sandbox.ok(`co -q -l f; rcsdiff -q f; cat f; ${inGit('show master:f')}`)).toBe(BINARY.repeat(2));
    expect(sandbox.run('rcsmerge -q -r1.1 f').stderr).toBe('rcsmerge: f: merging binary files\n');
    expect(sandbox.ok("echo '$Id$' >>f; ci -q -u -mx f; cat f; co -q -p f")).toBe(`${BINARY}$Id$\n`.repeat(2));
  });

  test('each revision has its own, and -k overrides it', () => {
    const sandbox = withFile({ newer: 'kopt\tv;\n', older: 'kopt\t{ucs-2}o;\n', text: '$Revision$\n', script: '' });
    expect(sandbox.ok('co -q -p f; co -q -p1.1 f; co -q -p1.1 -kkv f')).toBe('1.2\n$Revision$\n$Revision: 1.1 $\n');
  });

  test('an unknown one is refused, until it is overridden or set anew', () => {
    const sandbox = withFile({ header: 'expand\t@BAD@;\n' });
    expect(sandbox.run('rlog -h f')).toEqual({
      stdout: '',
      stderr: '\nrlog: f,v:5: invalid expand mode: BAD\nrlog aborted\n',
      status: 1,
    });
    expect(sandbox.ok('co -q -p -ko f; rcs -q -kb f; rlog -R f')).toBe('a\nb\nf,v\n');
  });
});

test('permissions decide the executable bit of each revision in Git', () => {
  const sandbox = withFile({ newer: 'permissions\t755;\n', older: 'permissions\t644;\n' });
  expect(sandbox.ok(inGit('log --format= --raw master')).match(/^:\d+ \d+/gm)).toEqual([
    ':100644 100755',
    ':000000 100644',
  ]);
});

describe.skipIf(lacks('GNU RCS', gnuBin))('beside GNU RCS', () => {
  test.each(['\nd2 1\na2 1\n\n', 'd2 1\na2 1\n\n\n'])('--fix mends the script %j without loss', (script) => {
    const sandbox = withFile({ script });
    expect(sandbox.ok('co -q -p1.1 f; rcs fsck -q --fix f >/dev/null') + sandbox.ok('co -q -p1.1 f', gnuBin)).toBe(
      'a\n\n'.repeat(2),
    );
  });

  test.each(['100', '00', '19100'])('the year %s means 2000, except to rlog, and fsck mends it', (year) => {
    const sandbox = withFile({ year });
    expect(sandbox.ok('rlog f; rlog -z+01 f')).toBe(sandbox.ok('rlog f; rlog -z+01 f', gnuBin));
    const meant = sandbox.ok(`rlog --json f; rcs blame f; rlog --graph f; ${inGit('log --format=%as master')}`);
    expect(meant.match(/2000-03-04/g)).toHaveLength(4);
    expect(sandbox.ok('co -q -p -d2000-01-01 f')).toBe('a\n');
    expect(sandbox.run('rcs fsck f')).toMatchObject({
      stdout: expect.stringContaining(`stored as ${year}`),
      status: 1,
    });
    sandbox.ok('rcs fsck --fix f');
    expect(sandbox.read('f,v')).toBe(withFile({ year: '2000' }).read('f,v'));
  });

  test.each([
    'co -p -j, f',
    'co -p -j1.1: f',
    'co -p -l -u f',
    'rlog -L -rABSENT: f',
    "sed -i 's/^locks/& bo:2.2/' f,v; rlog f",
    "sed -i 's/^locks.*/& integrity @@@@;/' f,v; rlog f",
  ])('%s', (script) => {
    expect(withFile({}).run(script)).toEqual(withFile({}).run(script, gnuBin));
  });
});

test.each([
  [{ header: 'coment\t@# @;\n' }, "f,v:5: missing `desc' keyword: `coment' looks like a damaged `comment'"],
  [{ header: 'mine\nexpand\t@b@;\n' }, "f,v:6: missing semicolon after `mine': it swallows `expand'"],
  [
    { newer: 'deltatype\ttext\nkopt\tb;\n', older: '' },
    "f,v:12: missing semicolon after `deltatype': it swallows `kopt'",
  ],
])('%j is damage', (parts, message) => {
  expect(withFile(parts).run('rlog f')).toMatchObject({ stderr: expect.stringContaining(message), status: 1 });
});

test('an unknown phrase is kept, with a warning', () => {
  const sandbox = withFile({ header: 'colour\tblue;\n' });
  expect(sandbox.run('rcs -l f').stderr).toContain("f,v: warning: line 5: the unknown phrase `colour' is kept");
  expect(sandbox.read('f,v')).toContain('\ncolour\tblue;\n');
});

describe('a line without its newline in mid-file', () => {
  function withBrokenLine() {
    const sandbox = sandboxWith('for n in 1 2 3 4; do echo $n >f; ci -q -l -t-x -mx f; done; rcs -q -u f; rm f');
    const texts = ['p\nq\nr\nz', 'd4 1\na4 1\ny', 'd3 1\na3 1\nx', 'd3 1\na3 1\nw'];
    sandbox.write(
      'f,v',
      sandbox.read('f,v').replace(/text\n@[^@]*@/g, () => `text\n@${texts.shift()}@`),
    );
    return sandbox;
  }

  test.each(["co -q -l1.2 f; printf '\\nmore\\n' >>f; ci -q -mx f", 'rcs -q -o1.3 f', 'rcs -q -o1.3:1.4 f'])(
    '%s is refused',
    (script) => {
      const sandbox = withBrokenLine();
      expect(sandbox.run(script)).toMatchObject({
        stderr: expect.stringContaining('without its newline in mid-file'),
        status: 1,
      });
      expect(sandbox.ok('rlog --format={revision} f; co -q -p1.1 f')).toBe('1.4\n1.3\n1.2\n1.1\np\nq\nwy');
    },
  );

  test('blame gives each line of the text once', () => {
    expect(
      withBrokenLine()
        .ok('rcs blame -r1.2 f')
        .replace(/ \(.*\):/g, ''),
    ).toBe('1.1 p\n1.1 q\n1.2 xy\n');
  });
});
