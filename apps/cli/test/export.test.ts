import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

/** `add FILE TEXT DATE OPTION…` checks a text in. */
const ADD = 'add() { f=$1; echo "$2" >"$f"; d=$3; shift 3; ci -q -l -t-x -mlog "-d2020-01-01 $d" "$@" "$f"; }; ';

function imported(setUp, args = '') {
  const sandbox = sandboxWith(`mkdir rcs; cd rcs; ${ADD}${setUp}`);
  const { stderr } = sandbox.run(`rcs export ${args} rcs >stream`);
  sandbox.ok('git init -q git; git -C git fast-import --quiet <stream; git -C git fsck --strict');
  return {
    stderr,
    git: (command) => Buffer.from(sandbox.ok(`git -C git -c core.quotePath=false ${command}`), 'latin1').toString(),
  };
}

const commitsOf = (git, ref = 'master') =>
  git(`log --reverse --name-only --format=%n%s ${ref}`)
    .trim()
    .split('\n\n')
    .join(' ')
    .replaceAll('\n', ' ')
    .replace(/ +/g, ' ');

test('check-ins are grouped by author, log and time', () => {
  const { git } = imported(
    'add a 1 10:00; add b 1 10:04; add c 1 10:05 -wbo; add a 2 10:06; add b 2 11:00; add c 2 11:00 -mother',
  );
  expect(commitsOf(git)).toBe('log a b log c log a log b other c');
});

test('a commit id overrides time and log', () => {
  const mark = (id, file) => `sed -i 's/^next.*/&\\ncommitid\\t${id};/' ${file},v`;
  const { git } = imported(
    `add a 1 10:00; add b 1 15:00; add c 1 10:00; ${mark('x', 'a')}; ${mark('x', 'b')}; ${mark('y', 'c')}`,
  );
  expect(commitsOf(git)).toBe('log c log a b');
});

test("each file's order is kept where clocks were wrong or commits cross", () => {
  const { git } = imported(
    "add a 1 10:00 -mx; add a 2 10:01 -my; add b 1 10:00 -my; add b 2 10:01 -mx; add c 1 12:00 -mp; add c 2 13:00 -mq; sed -i 's/2020.01.01.13/1960.01.01.13/' c,v",
  );
  for (const file of 'abc') {
    expect(git(`log -p --reverse --format= master -- ${file}`).match(/^\+\d/gm)).toEqual(['+1', '+2']);
  }
});

test('branches and tags hold exactly their revisions, and attach where they can', () => {
  const { git } = imported(`${BRANCHED}; add g 1 00:00 -nT; add g 2 20:00; add g 3 21:00 -r1.2.1; rcs -q -nALL: f g`);
  expect(git("for-each-ref '--format=%(refname) %(subject)'")).toBe(
    'refs/heads/B more\nrefs/heads/master third\nrefs/heads/unlabeled-1.2.1 log\nrefs/tags/ALL third\nrefs/tags/T Gather the revisions of tag T\n',
  );
  const tree = (ref) => git(`grep -c -e '' ${ref}`).replaceAll(`${ref}:`, '') + git(`grep -h '[0-9]' ${ref} || true`);
  expect(['T', 'B', 'unlabeled-1.2.1'].map(tree)).toEqual(['f:2\ng:1\n1\n', 'f:4\n', 'f:1\ng:1\n3\n']);
});

test('layouts, dead revisions, modes, binary files and keyword modes', () => {
  const { git } = imported(
    `mkdir -p RCS d/Attic CVSROOT; add run '$Revision$' 10:00; chmod +x RCS/run,v; add CVSROOT/modules 1 10:00; add d/Attic/gone 1 10:00; add d/Attic/gone 1 11:00 -sdead
     printf '\\0$Id: x $\\r' >bin; ci -q -t-x bin; rcs -q -kb bin`,
    '-kk',
  );
  expect(git("ls-tree -r '--format=%(objectmode) %(path)' master")).toBe('100644 bin\n100755 run\n');
  expect([git('show master:run master:bin'), git('log --format= --name-status master -- d')]).toEqual([
    '$Revision$\n\0$Id: x $\r',
    'D\td/gone\nA\td/gone\n',
  ]);
});

test('authors and encodings', () => {
  const { git } = imported(
    `add a 1 10:00 "-m$(printf '\\223\\372\\226{')"; printf '\\357\\273\\277al = Ål B <al@example.org> +0530\\r\\n# note\\r\\n' >../authors`,
    '--authors authors --encoding=shift_jis --main-branch=trunk',
  );
  expect(git("log '--format=%an <%ae> %ai %s' trunk")).toBe('Ål B <al@example.org> 2020-01-01 15:30:00 +0530 日本\n');
});

test('names that Git forbids, or that clash, are changed with a warning', () => {
  const { git, stderr } = imported(
    `mkdir Attic .GIT x; add a 1 10:00; add Attic/a 2 10:00; add .GIT/b 1 10:00; add x/y 1 10:00; cp a,v x,v; add '"q\nq' 1 10:00; rcs -q '-nv~1:' -nmaster: -nr: -nr/s: a`,
  );
  expect(git('ls-tree -r -z --name-only master').split('\0')).toEqual([
    '"q\nq',
    '_.GIT/b',
    'a',
    'a-2',
    'x-2',
    'x/y',
    '',
  ]);
  expect([git('tag'), git('show master:a'), stderr.match(/warning/g).length]).toEqual([
    'master-2\nr-2\nr/s\nv_1\n',
    '1\n',
    6,
  ]);
});

test.each([
  ['a damaged file', "sed 's/^@d2 1/@d9 1/' f,v >z,v", '.'],
  ['a missing path', '', 'f nowhere'],
  ['a bad option', '', '--encoding=klingon'],
])('%s makes the import fail too', (_, setUp, args) => {
  const sandbox = sandboxWith(`${BRANCHED}; git init -q git; ${setUp}`);
  expect(sandbox.run(`rcs export ${args} >stream`).status).toBe(1);
  expect([sandbox.run('git -C git fast-import <stream').status, sandbox.ok('git -C git for-each-ref')]).toEqual([
    128,
    '',
  ]);
  expect(fs.readFileSync(sandbox.path('stream'), 'latin1')).not.toMatch(/^done$/m);
});
