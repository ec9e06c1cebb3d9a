// Files as people have them, damaged files, and the limits.
import { describe, expect, test } from 'vitest';
import { inProcessBin } from '../support/in-process/start.js';
import { findGnuBin, lacks } from '../support/programs.js';
import { BRANCHED, sandboxWith } from '../support/testing.js';

const gnuBin = findGnuBin();

describe('working files', () => {
  const CONTENTS = [
    Buffer.from('\ufeffa@b\r\n$Id$\n', 'utf16le').toString('latin1'),
    '\xef\xbb\xbfbom\n',
    'caf\xe9\n',
    'a\r\nb\r\n',
    'a\rb\r',
    '\0\0@\0\n\0',
    '',
    '@',
    '\n',
    'end',
  ];

  /** Checks each text in on the trunk and on a branch. The last is stored whole, and the others as edit scripts. */
  function expectAllBack(contents, bins) {
    const sandbox = sandboxWith();
    contents.forEach((content, index) => {
      sandbox.write('f', content);
      sandbox.ok(`ci -q -l -t-x -mx f; ci -q -f -u1.${index + 1}.1 -mx f; rcs -q -l1.${index + 1} f`);
    });
    for (const bin of bins) {
      contents.forEach((content, index) => {
        for (const revision of [`1.${index + 1}`, `1.${index + 1}.1`]) {
          // Not `toBe`, which would print megabytes.
          expect(sandbox.ok(`co -q -p${revision} f`, bin) === content, `revision ${revision} by ${bin}`).toBe(true);
        }
      });
    }
  }

  test.each([
    ['in many encodings, with any line ends', CONTENTS],
    ['with one huge line', [`${'x'.repeat(29)}@`.repeat(200_000), 'end']],
  ])('come back byte for byte %s, from GNU RCS too', (_, contents) =>
    expectAllBack(contents, lacks('GNU RCS', gnuBin) ? [inProcessBin()] : [inProcessBin(), gnuBin]),
  );

  test('bytes that are not UTF-8 survive in names, logs, arguments and the environment', () => {
    const sandbox = sandboxWith();
    const output = sandbox.ok(`
      e=$(printf '\\351'); echo '$RCSfile$ $Author$' >caf$e
      LOGNAME=ren$e ci -q -l -t-d$e -ml$e -ns$e caf$e; ident caf$e; rlog -rs$e --format='{file} {symbols} {locker} {message}' caf$e
      rcs status; rcs status --json | grep -o 'caf[^"]*' | head -n 1; rm caf*`);
    expect(output).toBe(
      'caf\xe9:\n     $RCSfile: caf\xe9,v $\n     $Author: ren\xe9 $\ncaf\xe9 s\xe9 ren\xe9 l\xe9\nunchanged  1.1  ren\xe9  caf\xe9\ncaf\xc3\xa9\n',
    );
  });
});

describe('RCS files that have been through other hands', () => {
  test.each([
    ['a BOM', (text) => `\xef\xbb\xbf${text}`],
    ['no last newline', (text) => text.slice(0, -1)],
    ['a space in an author', (text) => text.replace('author bo', 'author Bo Peep')],
    ["CVSNT's phrases", (text) => text.replace(/^next.*$/gm, '$&\ndeltatype\ttext;\nkopt\tkv;')],
  ])('one with %s is read and can be added to', (_, change) => {
    const sandbox = sandboxWith(BRANCHED);
    sandbox.write('f,v', change(sandbox.read('f,v')));
    expect(sandbox.run('co -q -l f; echo 4 >>f; ci -q -mx f; co -q -pB f; rlog f | grep -c ^revision')).toEqual({
      stdout: 'one\ntwo\nside\nmore\n6\n',
      stderr: '',
      status: 0,
    });
  });

  test("CVSNT's compressed deltas are named, and never taken for text or for damage", () => {
    const sandbox = sandboxWith(`${BRANCHED}; sed -i 's/^next\\t1.2;/&\\ndeltatype\\tcompressed_binary;/' f,v`);
    const refusal = {
      stdout: '',
      stderr: expect.stringContaining('f,v: revision 1.3 is stored in CVSNT\'s "compressed_binary" form'),
    };
    expect(sandbox.run('co -q -p f')).toMatchObject(refusal);
    expect(sandbox.run('rcs fsck --fix f')).toMatchObject(refusal);
  });

  test('one with CRLF line ends is read, and the doubt is named', () => {
    const sandbox = sandboxWith(`${BRANCHED}; sed -i 's/$/\\r/' f,v`);
    expect(sandbox.run('co -pB f')).toMatchObject({
      stdout: 'one\r\ntwo\r\nside\r\nmore\r\n',
      stderr: expect.stringContaining('turned into CRLF'),
      status: 0,
    });
    expect(sandbox.ok('rlog f').match(/lines: \+1 -0/g)).toHaveLength(4);
  });
});

describe("users' text stays text", () => {
  test.each(["'-wa;b'", "'-sa\nb'", "'-nA:1'", "'-w@a@'"])('ci %s is refused', (option) => {
    const sandbox = sandboxWith('echo a >f');
    expect(sandbox.run(`ci -t-x ${option} f`).stderr).toMatch(/^ci: invalid (identifier|symbol)/);
    expect(sandbox.list()).toEqual(['f']);
  });

  test('a log that looks like the grammar stays a log', () => {
    const sandbox = sandboxWith("echo a >f; ci -q -t-x '-m@\ntext\n@evil@\n' f");
    expect(sandbox.ok('co -q -p f; rlog --format={message} f')).toBe('a\n@\ntext\n@evil@\n');
  });

  test('a name reaches neither a mail header nor a command line', () => {
    const sandbox = sandboxWith(`printf '#!/bin/sh\\necho "$@" >mail; cat >>mail\\n' >mailer; chmod +x mailer`);
    const name = "'f\nBcc: x $(touch hacked)'";
    const breakLock = `printf 'y\\nwhy\\n' | COMMAV_SENDMAIL=./mailer rcs -I -u ${name}`;
    sandbox.ok(`echo a >${name}; LOGNAME=-oQ ci -q -l -t-x ${name}; ${breakLock}`);
    expect(sandbox.list()).not.toContain('mail');
    sandbox.ok(`LOGNAME=bo rcs -q -l ${name}; ${breakLock}; rcsdiff -q --initial-tab ${name}`);
    expect(sandbox.read('mail')).toMatch(
      /^-oi bo\nTo: bo\nSubject: Broken lock on f\?Bcc: x \$\(touch hacked\),v\n\nYour lock on revision 1.1 .*\n.*by al.*\nwhy\n/,
    );
    expect(sandbox.list()).not.toContain('hacked');
  });
});

describe('damage', () => {
  test.each([
    ['s/^@d2 1/@d9 1/', '1.1', /^co: f,v:\d+: edit script refers to line past end of file/],
    ['s/^@d2 1/@d1 9000000000/', '1.1', /^co: f,v:\d+: edit script refers to line past end of file/],
    ['s/^@a3 1/@a3 9000000000/', 'B', /^co: f,v:\d+: edit script ends prematurely/],
    ['s/^next\\t1.2;/next\\t1.1;/', '1.1', /^co: f,v:10: next of revision 1.3 is 1.1, but should be 1.2/],
    [
      's/^next\\t1.2.1.2;/next\\t;/',
      '1.2.1.2',
      /^co: f,v:\d+: next of revision 1.2.1.1 is empty, but should be 1.2.1.2/,
    ],
  ])('after %s, revision %s is refused and the head is still read', (edit, revision, message) => {
    const sandbox = sandboxWith(`${BRANCHED}; sed -i '${edit}' f,v`);
    expect(sandbox.run(`co -q -p${revision} f`)).toEqual({
      stdout: '',
      stderr: expect.stringMatching(message),
      status: 1,
    });
    expect(sandbox.ok('co -q -p f')).toBe('one\ntwo\nthree\n');
  });

  test('a damaged tree is not rewritten, and a damaged file does not stop the next', () => {
    const sandbox = sandboxWith(`${BRANCHED}; sed 's/^next\\t1.2;/next\\t1.1;/' f,v >g,v; head -c 500 f,v >h,v`);
    const before = sandbox.snapshot();
    expect(sandbox.run('rcs -q -l g h').status).toBe(1);
    expect(sandbox.snapshot()).toEqual(before);
    expect(sandbox.run('rlog -R h f')).toEqual({
      stdout: 'f,v\n',
      stderr: expect.stringMatching(/h,v:\d+: unexpected end of file\n$/),
      status: 1,
    });
  });
});
