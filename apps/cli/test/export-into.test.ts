import { describe, expect, test } from 'vitest';
import { OUR_BIN } from '../../../tools/support/programs.js';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

const EXPORT = 'rcs export --into=git src';
const CHECK_IN = 'cd src; co -q -l f; echo four >>f; ci -q -mfourth f; cd ..';
const COMMIT = 'git -C git -c user.name=x -c user.email=x@example.org commit -q';
const withSource = (more = 'true') => sandboxWith(`mkdir src; cd src; ${BRANCHED}; cd ..; ${more}`);

test('it makes, verifies and checks out a repository, with the commits of the stream', () => {
  const sandbox = withSource('cp src/f,v src/f,v.old');
  expect(sandbox.ok(`${EXPORT} --revision-map=map`)).toBe(
    'Exported 1 file into git.\ncommits: 5\nmade-up commits: 0\nrefs: 2 branches and 1 tag, each verified against the RCS files\n' +
      'skipped: 1\n  src/f,v.old: it is no RCS file\n',
  );
  expect(sandbox.ok('git -C git status -sb; cat git/f')).toBe('## master\none\ntwo\nthree\n');
  sandbox.ok('git init -q plain; rcs export src | git -C plain fast-import --quiet');
  expect(sandbox.ok('git -C git show-ref')).toBe(sandbox.ok('git -C plain show-ref'));
  expect(sandbox.read('map')).toContain(`f\t1.2.1.2\t${sandbox.ok('git -C git rev-parse B')}`);
});

test('run again, it adds the new check-ins', () => {
  const sandbox = withSource(`${EXPORT}; ${CHECK_IN}`);
  const tip = sandbox.ok('git -C git rev-parse master');
  expect(sandbox.run(`${EXPORT} -q`)).toEqual({ stdout: '', stderr: '', status: 0 });
  expect(sandbox.ok('git -C git status -sb; tail -n 1 git/f; git -C git rev-parse master~')).toBe(
    `## master\nfour\n${tip}`,
  );
});

test('a history that has changed is replaced, and the old one kept', () => {
  const sandbox = withSource(`${EXPORT}; rcs -q -m1.3:reworded src/f`);
  const [, kept] = /kept as (.*)/.exec(sandbox.run(`${EXPORT} -q`).stderr);
  expect(sandbox.ok(`git -C git show -s --format=%s master ${kept}`)).toBe('reworded\nthird\n');
});

test("a user's commits stay, as long as there is no news for their branch", () => {
  const sandbox = withSource(`${EXPORT}; ${COMMIT} --allow-empty -m mine; ${EXPORT}`);
  expect(sandbox.ok('git -C git show -s --format=%s')).toBe('mine\n');
});

test.each([
  ['a directory with files', 'mkdir git; echo x >git/x', 'neither empty nor'],
  ['a repository of another making', 'git init -q git', 'neither empty nor'],
  ['an edit', `${EXPORT}; echo mine >>git/f; ${CHECK_IN}`, 'would be overwritten'],
  [
    'an ignored file',
    `${EXPORT}; echo g >git/.git/info/exclude; echo mine >git/g; echo x >src/g; ci -q -t-x src/g`,
    'would be overwritten',
  ],
  ['a commit', `${EXPORT}; ${COMMIT} --allow-empty -m mine; ${CHECK_IN}`, 'refs/heads/master changed in Git'],
  [
    "another tree's export",
    'mkdir other; echo x >other/g; ci -q -t-x other/g; rcs export --into=git other',
    'another history',
  ],
  ["a file in the map's place", 'echo notes >map', 'not written by this command'],
])('%s is never overwritten', (_, setUp, message) => {
  const sandbox = withSource(setUp);
  const state = () => sandbox.run('git -C git show-ref; git -C git status -sb; cat git/? map').stdout;
  const before = state();
  expect(sandbox.run(`${EXPORT} --revision-map=map`)).toMatchObject({
    stderr: expect.stringContaining(message),
    status: 1,
  });
  expect(state()).toBe(before);
});

test('a tree that differs from the RCS files moves no ref', () => {
  const sandbox = withSource('mkdir bin');
  sandbox.write(
    'bin/git',
    '#!/bin/sh\ncase "$*" in *fast-import*) sed s/^side$/SIDE/ | /usr/bin/git "$@";; *) exec /usr/bin/git "$@";; esac\n',
  );
  expect(sandbox.run(`chmod +x bin/git; PATH=$PWD/bin:$PATH ${EXPORT}`).stderr).toContain('refs/heads/B would differ');
  expect(sandbox.ok('ls')).toBe('bin\nsrc\n');
});

const IS_CURRENT = 'git -C git status -sb; git -C git for-each-ref refs/commav/importing; tail -n 1 git/f';

/** Runs Git as usual, except that call number $FAIL_AT goes wrong in the way that $HOW says. */
const FAILING_GIT = `#!/bin/sh
count=$(($(cat "$CALLS") + 1)); echo $count >"$CALLS"
[ $count = $FAIL_AT ] || exec /usr/bin/git "$@"
[ $HOW = before ] && exit 1
/usr/bin/git "$@"
case "$*" in *checkout-index*) truncate -s 2 f;; esac
case "$*" in *-index*) : >.git/index.lock;; *--stdin*) : >.git/refs/heads/master.lock;; esac
kill -9 $PPID
`;

test.each([
  ['first', 'before', 'true'],
  ['first', 'after', 'true'],
  ['second', 'before', EXPORT],
  ['second', 'after', EXPORT],
])('a rerun converges when the %s export fails %s each call of Git', (_, how, setUp) => {
  const start = withSource(
    `echo x >src/g; ci -q -t-x -d2020-01-01 src/g; ${setUp}; ${CHECK_IN}; rm src/g,v; mkdir bin`,
  );
  start.write('bin/git', FAILING_GIT);
  const sandbox = sandboxWith();
  for (let call = 1; ; call++) {
    sandbox.copyFrom(start);
    sandbox.run('sed -i "s|/tmp/[^/]*/src|$PWD/src|" git/.git/commav-export.json');
    const script = `chmod +x bin/git; echo 0 >calls; CALLS=$PWD/calls FAIL_AT=${call} HOW=${how} PATH=$PWD/bin:$PATH ${EXPORT}`;
    const { status } = sandbox.run(script, how === 'after' ? OUR_BIN : undefined);
    const isPastLastCall = Number(sandbox.read('calls')) < call;
    expect(status === 0, `call ${call}`).toBe(isPastLastCall);
    expect(sandbox.ok(`${EXPORT} -q; ${IS_CURRENT}; ls git`), `call ${call}`).toBe('## master\nfour\nf\n');
    if (isPastLastCall) return expect(call).toBeGreaterThan(10);
  }
});

test.each([
  ['HEAD was detached', 'git -C git checkout -q T', '', 'master'],
  ['the main branch gets another name', 'true', '--main-branch=main', 'main'],
  ['the branch that is checked out is left out', 'git -C git checkout -q B', '--trunk-only', 'master'],
  ['a symbol becomes the prefix of another', 'rcs -q -nT/x:1.1 -nB/x:1.2.1 src/f', '', 'master'],
  [
    'the history gets a .gitattributes',
    "echo '* ident eol=crlf' >src/.gitattributes; ci -q -t-x src/.gitattributes",
    '',
    'master',
  ],
])('after a rerun the files are current, although %s', (_, setUp, options, branch) => {
  const sandbox = withSource(`${EXPORT}; ${CHECK_IN}; ${setUp}`);
  expect(sandbox.ok(`${EXPORT} -q ${options}; touch git/f; ${IS_CURRENT}`)).toBe(`## ${branch}\nfour\n`);
});

test('a linked worktree is brought up to date too', () => {
  const sandbox = withSource(
    `${EXPORT}; git -C git worktree add -q ../side B; cd src; co -q -lB f; echo last >>f; ci -q -mlast f`,
  );
  expect(sandbox.ok(`${EXPORT} -q; git -C side status -sb; tail -n 1 side/f`)).toBe('## B\nlast\n');
});

test('a refusal leaves nothing behind', () => {
  const sandbox = withSource(
    'head -c 99 src/f,v >src/bad,v; mkdir -p copy/CVS; echo :pserver:al:secret@cvs.example.org:/cvs >copy/CVS/Root; echo m >copy/CVS/Repository',
  );
  expect(sandbox.run('rcs export --into=deep/git src').status).toBe(1);
  expect(sandbox.run('rcs export --into=deep/git copy').stderr).toContain(
    'its repository is :pserver:al@cvs.example.org:/cvs/m',
  );
  expect(sandbox.ok('ls')).toBe('copy\nsrc\n');
});

test('what it writes is as private as the most private history, also on a rerun', () => {
  const sandbox = withSource(`${EXPORT}; chmod 400 src/f,v`);
  expect(sandbox.ok(`${EXPORT} --revision-map=map`)).toContain('\nprivate: ');
  expect(sandbox.ok('stat -c %a git map')).toBe('700\n600\n');
});

test('it names unsaved edits, and keeps the bytes of an unmarked binary', () => {
  const sandbox = withSource("cd src; co -q -l f; echo edit >>f; printf '\\0$Id: x $' >b; cp b ../b; ci -q -t-x b");
  expect(sandbox.ok(`${EXPORT}; cmp b git/b`)).toMatch(
    /not marked so: 1 file[^]*src\/f: its edits were never checked in/,
  );
});

test('an earlier commit that differs from a check-out by date moves no ref', () => {
  const sandbox = withSource('mkdir bin; rcs -q -nT -nB src/f');
  sandbox.write(
    'bin/git',
    '#!/bin/sh\ncase "$*" in *fast-import*) sed -z "s/data 4\\none/data 4\\nONE/" | /usr/bin/git "$@";; *) exec /usr/bin/git "$@";; esac\n',
  );
  expect(sandbox.run(`chmod +x bin/git; PATH=$PWD/bin:$PATH ${EXPORT}`).stderr).toContain(
    'the main branch at 2020-01-01',
  );
});

describe('--graft-into', () => {
  const GRAFT = 'rcs export --graft-into=git src';
  const begunFrom = (text, format = 'sha1') =>
    withSource(
      `git init -q -b main --object-format=${format} git; printf '${text}' >git/f; git -C git add f; ${COMMIT} -m Import`,
    );
  const subjects = (sandbox) => sandbox.ok('git -C git log --format=%s main').trim().split('\n');

  test.each(['sha1', 'sha256'])(
    'joins the commit that matches, can be run again, and can be undone as it says (%s)',
    (format) => {
      const sandbox = begunFrom('one\\r\\ntwo\\r\\n', format);
      const before = sandbox.ok('git -C git show-ref');
      const output = sandbox.ok(`${GRAFT} -q; ${GRAFT}`);
      expect([subjects(sandbox), output]).toEqual([
        ['Import', 'second', 'first'],
        expect.stringContaining('match: 1 of 1 file (100%)'),
      ]);
      expect(sandbox.ok('git -C git show-ref --heads --tags; git -C git status -s')).toBe(before);
      sandbox.ok(`cd git; ${/To undo it:\n([^]*)\nTo make/.exec(output)[1]}`);
      expect(sandbox.ok('git -C git show-ref')).toBe(before);
    },
  );

  test.each([
    ['poor', 'other\\n', 'true'],
    ['ambiguous', 'one\\n', 'cd src; co -q -l f; echo one >f; ci -q -mback f'],
  ])('refuses a match that is %s, unless a point is named', (fault, text, setUp) => {
    const sandbox = begunFrom(text);
    sandbox.ok(setUp);
    const before = sandbox.snapshot();
    expect(sandbox.run(GRAFT)).toMatchObject({ status: 1, stderr: expect.stringContaining(fault) });
    expect(sandbox.snapshot()).toEqual(before);
    sandbox.ok(`${GRAFT} --at=T`);
    expect(subjects(sandbox)).toEqual(['Import', 'second', 'first']);
  });
});
