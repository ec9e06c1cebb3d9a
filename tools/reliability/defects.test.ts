// Where GNU RCS 5.10.1 has a defect or falls short of its manual. See docs/compatibility.md.
import { describe, expect, test } from 'vitest';
import { BRANCHED, onTerminal, sandboxWith } from '../support/testing.js';

describe('defects', () => {
  test('an unclosed keyword survives a check-out', () => {
    expect(sandboxWith(`echo 'x="$Id: "+v' >f; ci -q -u -t-x f`).read('f')).toBe('x="$Id: "+v\n');
  });

  test('an integrity field survives a rewrite', () => {
    const sandbox = sandboxWith(`${BRANCHED}; sed -i 's/^comment/integrity\\t@sum@;\\n&/' f,v`);
    const before = sandbox.read('f,v');
    sandbox.ok('rcs -q -l f; rcs -q -u f');
    expect(sandbox.read('f,v')).toBe(before);
  });

  test('a stale semaphore gets a hint, on a terminal only', () => {
    const sandbox = sandboxWith(`${BRANCHED}; touch ,f,`);
    expect(sandbox.run('rcs -l f').stderr).toBe('rcs: RCS file f,v is in use\n');
    expect(sandbox.run(onTerminal('rcs -l f')).stdout).toMatch(/hint: .*left ,f, behind; remove that file/);
  });

  test.each([
    ["sed -i 's/^next\\t1.1/next\\t1.0.0/' f,v; rlog f", 'rlog: f,v:15: revision 1.2 links to 1.0.0, which is missing'],
    [
      "sed -i '0,/^next\\t;/s//next\\t1.3;/' f,v; rlog f",
      'rlog: f,v:21: next of revision 1.1 is 1.3, which makes a cycle',
    ],
    [
      "sed -i 's/^head.*/head\\t1.2;/' f,v; co -p f",
      'co: f,v:1: head is 1.2, but the newest revision on the trunk is 1.3',
    ],
    ['rcs -q -o: f', 'rcs: f,v: invalid revision range: it has no ends'],
    ['mkfifo g,v; rlog g', "rlog: `g,v' is not a regular file"],
    ['mkfifo g; ci -q g', "ci: `g' is not a regular file"],
  ])('%s gives a cause', (script, message) => {
    const { stdout, stderr, status } = sandboxWith(BRANCHED).run(script);
    expect(stdout).toBe('');
    expect(stderr.split('\n')[0]).toEqual(message);
    expect(status).toBe(1);
  });

  test('ci -n on an unchanged file names the revision it reverts to', () => {
    expect(sandboxWith(BRANCHED).ok('co -q -l f; ci -q -nNEW f; rcs resolve NEW f')).toBe('1.3\n');
  });

  test.each([
    'merge no no no',
    'merge f',
    'rcsmerge f',
    'rcsmerge -r1.1 f',
    'rcsdiff',
    'rcsdiff -U',
    'echo >g,v; rcsdiff g',
  ])('%s exits with 2', (script) => {
    expect(sandboxWith(BRANCHED).run(script).status).toBe(2);
  });

  test('co -j names revisions in its markers', () => {
    const sandbox = sandboxWith(BRANCHED);
    const merged = 'one\ntwo\n<<<<<<< 1.3\nthree\n=======\nside\nmore\n>>>>>>> 1.2.1.2\n';
    expect(sandbox.ok('co -q -p -j1.2:B f')).toEqual(merged);
    expect(sandbox.ok('co -q -p -jB f')).toEqual(merged);
  });

  test('rcs -o and -V3 warn of what they leave dangling or drop', () => {
    const sandbox = sandboxWith(`${BRANCHED}; rcs -q -nLAST:1.3 -bB f`);
    expect(sandbox.run('rcs -o1.3,:1.2.1.2 f').stderr.match(/warning.*/g)).toEqual([
      'warning: symbolic name LAST now points at nothing: 1.3 is gone',
      'warning: symbolic name B now points at nothing: 1.2.1 is gone',
      'warning: the default branch now points at nothing: 1.2.1 is gone',
    ]);
    expect(sandbox.run('rcs -V3 -U f').stderr).toContain('warning: default branch 1.2.1 dropped');
  });

  test('names in any script are taken, and found by ident', () => {
    const sandbox = sandboxWith("echo '$Author$ $Name$' >f; ci -q -u -t-x -w日本 -nÉté f");
    expect(Buffer.from(sandbox.ok('ident f'), 'latin1').toString()).toBe(
      'f:\n     $Author: 日本 $\n     $Name: Été $\n',
    );
  });

  test('a CVS branch tag is a branch, even before its first revision', () => {
    const sandbox = sandboxWith(`${BRANCHED}; rcs -q -nCVS:1.2.0.1 -nNEW:1.1.0.2 f`);
    expect(sandbox.ok('rcs resolve CVS f; rcs resolve 1.2.0.1 f; rcs resolve NEW f')).toBe('1.2.1.2\n1.2.1.2\n1.1\n');
    expect(sandbox.ok('echo x >f; ci -q -rNEW -mx f; rcs resolve NEW f')).toBe('1.1.2.1\n');
  });

  test('the second before 1970, and second 60', () => {
    const sandbox = sandboxWith("echo a >f; ci -q -u -M -t-x '-d1969-12-31 23:59:59' f");
    expect(
      sandbox.ok(
        'stat -c %Y f; sed -i s/59.59/59.60/ f,v; rcs log --format={date} f; rlog -z+00 f | grep -o "^date[^;]*"',
      ),
    ).toBe('-1\n1970-01-01T00:00:00Z\ndate: 1970-01-01 00:00:00+00\n');
  });

  test('a 250-character name works, and a failed co leaves nothing', () => {
    const name = 'n'.repeat(250);
    const sandbox = sandboxWith(`echo '$Revision$' >${name}; ci -q -u -t-x ${name}; echo a >f; ci -q -t-x f; mkdir f`);
    expect(sandbox.run('co -q -f -l f')).toMatchObject({ stderr: 'co: f: Is a directory\n', status: 1 });
    expect(sandbox.list()).toEqual(['f,v', name, `${name},v`]);
    expect(sandbox.read(name)).toBe('$Revision: 1.1 $\n');
  });

  test('a user with several locks can lock and unlock a named revision', () => {
    expect(
      sandboxWith(BRANCHED).ok(
        "rcs -q -l1.1 -l1.2 f; co -q -l1.3 f; co -q -f -u1.1 f; rlog -l --format='{revision}' f",
      ),
    ).toBe('1.3\n1.2\n');
  });

  test('a binary file is not merged', () => {
    const sandbox = sandboxWith(`${BRANCHED}; rcs -q -kb f; co -q -l f`);
    expect(sandbox.run('rcsmerge -q -r1.2 -rB f')).toMatchObject({
      stderr: 'rcsmerge: f: merging binary files\n',
      status: 2,
    });
    expect(sandbox.read('f')).toBe('one\ntwo\nthree\n');
  });

  test('a selection lists the nested branches that the plain log leaves out', () => {
    const sandbox = sandboxWith('for r in 1.1 1.1.1.1 1.1.2.1 1.1.2.1.1.1; do echo $r >f; ci -q -r$r -t-x -mx f; done');
    expect(sandbox.ok('rlog f | grep -c ^revision; rlog -r: f | grep -c ^revision')).toBe('3\n4\n');
    expect(sandbox.ok(onTerminal('rlog f'))).toContain("hint: like GNU's, this log leaves out 1 on nested branches");
  });
});

describe('as the manual says', () => {
  test('merge -e takes the other side without a warning', () => {
    expect(sandboxWith('echo a >base; echo b >mine; echo c >theirs').run('merge -p -e mine base theirs')).toEqual({
      stdout: 'c\n',
      stderr: '',
      status: 0,
    });
  });

  test.each([
    ["rcs -q '-o1.1;1.3,B' f; rlog --format={revision} f", '1.2\n1.2.1.1\n'],
    ["co -q -p -r1.1 '-j1.1:1.2 1.2:B' f", 'one\ntwo\nside\nmore\n'],
    ["rlog --format={revision} '-d2020-01-01,2020-01-03 2020-01-05' f", '1.3\n1.1\n1.2.1.2\n'],
    ["rlog --format={revision} '-dJan 2, 2020' f", '1.2\n'],
    ["echo '$Id: a $' >g; : >h; ident g h 2>&1 | tail -n 1", 'ident warning: no id keywords in h\n'],
  ])('%s', (script, expected) => expect(sandboxWith(BRANCHED).ok(script)).toBe(expected));
});
