// What an export must not change or lose, and the options that clean a history up.
import { expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

function exported(setUp, options = '') {
  const sandbox = sandboxWith(`mkdir src; cd src; ${setUp}`);
  const { stderr, status } = sandbox.run(`rcs export --into=git --revision-map=map ${options} src`);
  expect(status, stderr).toBe(0);
  // The ids that are worked out without Git must be the same.
  sandbox.ok(`rcs export -q --revision-map=map2 ${options} src >stream; cmp map map2`);
  return { stderr, git: (command) => sandbox.ok(`git -C git ${command}`) };
}

test('in plain RCS, 1.1.1 is an ordinary branch', () => {
  const { git } = exported(`echo base >f; ci -q -l -t-x -d2020-01-01 f; ci -q -f -l -r1.1.1 -mside -d2020-01-01 f
    echo try >>f; ci -q -mtry -d2020-02-01 f; co -q -l1.1 f; echo more >>f; ci -q -r1.2 -mmore -d2020-03-01 f`);
  expect(git('log --format=%s master')).toBe('more\nInitial revision\n');
});

test('a file and a later directory keep their name, and so does a tag named like a branch', () => {
  const { git, stderr } =
    exported(`echo a >x; ci -q -l -t-x -d2020-01-01 -nmaster x; ci -q -l -f -sdead -d2020-01-02 -mswap x
    ci -q -f -sdead -d2020-01-03 -magain x; mkdir x; echo b >x/y; ci -q -t-x -d2020-01-02 -mswap x/y`);
  expect([git('ls-tree -r --name-only tags/master'), git('ls-tree -r --name-only heads/master'), stderr]).toEqual([
    'x\n',
    'x/y\n',
    '',
  ]);
});

test("CVSNT's merge point becomes a second parent", () => {
  const { git } = exported(
    `${BRANCHED}; co -q -l f; echo side >>f; ci -q -d2020-01-06 -mmerge f; sed -i '0,/^next\\t1.3;/s//&\\nmergepoint1\\t1.2.1.1;/' f,v`,
  );
  expect(git('show -s --format=%s master^1 master^2')).toBe('third\nside\n');
});

test('merge points that go in a circle are reported', () => {
  const { git, stderr } = exported(`${BRANCHED}; sed -i '0,/^next\\t1.1;/s//&\\nmergepoint1\\t1.2.1.1;/' f,v`);
  expect([git('log --all --merges'), stderr]).toEqual(['', expect.stringContaining('"second" name later commits')]);
});

test.each([['# $Id$\\n# $Log$\\n'], ['/* $Log$ */\\n'], ['$Log$\\n'], [' * $Log$\\r\\n * $Revision$\\r\\n']])(
  '--strip-keywords leaves only what was written of %j',
  (text) => {
    const { git } = exported(
      `printf '${text}' >f; ci -q -l -t-x -m'first\n\nof two' f; echo a >>f; ci -q -l -msecond f; echo b >>f; ci -q -mthird f`,
      '--strip-keywords',
    );
    expect(git('show master:f')).toBe(`${JSON.parse(`"${text}"`)}a\nb\n`);
  },
);

test('--strip-keywords keeps a block that was edited, and says so', () => {
  const { git, stderr } = exported(
    "echo '# $Log$' >f; ci -q -l -t-x -mfirst f; echo a >>f; ci -q -l -msecond f; sed -i 's/^# second/&\\n# and more/' f; ci -q -mthird f",
    '--strip-keywords',
  );
  expect(git('show master:f')).toMatch(/^# \$Log\$\n# Revision 1\.2 .*\n# second\n# and more\n#\na\n$/);
  expect(stderr).toContain('blocks for 1.2 match no log');
});

test('--encoding takes the first that fits', () => {
  const { git } = exported(
    `echo 1 >f; ci -q -l -t-x -m"$(printf '5 \\200')" f; echo 2 >f; ci -q -m'6 €' f`,
    '--encoding=utf-8,cp1252',
  );
  expect(Buffer.from(git('log --format=%s'), 'latin1').toString()).toBe('6 €\n5 €\n');
});

test('--only-symbol', () => {
  const { git, stderr } = exported(
    `${BRANCHED}; rcs -q -nT2:1.1 f`,
    "--only-symbol='T*' --only-symbol=none --exclude-symbol=T2",
  );
  expect([git("for-each-ref '--format=%(refname)'"), stderr]).toEqual([
    'refs/heads/master\nrefs/tags/T\n',
    expect.stringContaining('no symbol matches none'),
  ]);
});
