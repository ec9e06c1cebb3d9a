import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../tools/support/programs.js';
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
  expect(git('ls-tree -r -z --name-only heads/master').split('\0')).toEqual([
    '"q\nq',
    '_.GIT/b',
    'a',
    'x-2',
    'x/y',
    '',
  ]);
  expect([git('tag'), git('show heads/master:a'), stderr.match(/warning/g).length]).toEqual([
    'master\nr-2\nr/s\nv_1\n',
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

describe('what only the symbols show', () => {
  const history = (git, ref) => git(`log --reverse --format=%s ${ref}`).trim().replaceAll('\n', ', ');
  const BRANCH =
    'add a 1 10:00 -mbase; add b 1 10:00 -mbase; rcs -q -nB:1.1.0.2 a b; add a 2 11:00 -r1.1.2 -mfix; rcs -q -nR1:B. a; rcs -q -nR1:1.1 b; add n 1 12:00 -mnew';

  test('a backport without a placeholder does not move the fork', () => {
    const { git } = imported(`${BRANCH}; rcs -q -nB:1.1.0.2 n; add n 2 13:00 -r1.1.2 -mbackport`);
    expect([history(git, 'B'), history(git, 'R1')]).toEqual(['base, fix, backport', 'base, fix']);
  });

  test('a file that is tagged onto a branch joins it between the tags that lack and hold it', () => {
    const { git } = imported(
      `${BRANCH}; rcs -q -nB:1.1.0.2 -nR2:1.1 n; rcs -q -nR2:1.1 b; add a 3 14:00 -mlater -nR2 -r1.1.2`,
    );
    expect([history(git, 'R2'), history(git, 'R1')]).toEqual([
      'base, fix, Add files that joined the branch B, later',
      'base, fix',
    ]);
  });

  test('a partial branch and its base tag share one made-up commit', () => {
    const { git } = imported(
      'add a 1 10:00 -mbase -nBASE; add b 1 10:00 -mbase; rcs -q -nB:1.1.0.2 a; add a 2 11:00 -r1.1.2 -mfix',
    );
    expect([history(git, 'B'), git('rev-parse BASE')]).toEqual([
      'base, Gather the revisions of tag BASE, fix',
      git('rev-parse B~'),
    ]);
  });

  test('a live file in the Attic leaves the trunk after its last tag', () => {
    const { git } = imported(
      'add a 1 10:00 -mone; add b 1 10:00 -mone; add a 2 11:00 -mtwo; rcs -q -nT: a b; add a 3 12:00 -mthree; mkdir Attic; mv b,v Attic',
    );
    expect([history(git, 'master'), history(git, 'T')]).toEqual([
      'one, two, Remove files that were moved to the Attic, three',
      'one, two',
    ]);
  });

  test('two names of one branch share its commits', () => {
    const { git } = imported(`${BRANCHED}; rcs -q -nALIAS:B f`);
    expect(git('rev-parse ALIAS')).toBe(git('rev-parse B'));
  });
});

test('nothing is left out or changed without a warning', () => {
  const { git, stderr } = imported(
    `mkdir -p RCS CVSROOT/mod; add a 1 10:00; add CVSROOT/modules 1 10:00; add CVSROOT/mod/b 1 10:00; cp RCS/a,v RCS/a,v.bak; ln -s CVSROOT link
     rcs -q -i -t-x empty; echo 1 >old; ci -q -t-x -d1965-01-01 -wbo old; echo 'al = Al <al@example.org>' >../authors`,
    '--authors=authors',
  );
  expect(git('ls-tree -r --name-only master')).toBe('CVSROOT/mod/b\na\nold\n');
  for (const word of [
    'a,v.bak: warning',
    'link: warning',
    "CVS's own",
    'no revisions',
    'before 1970',
    'themselves: bo\n',
  ]) {
    expect(stderr).toContain(word);
  }
});

test.each([
  ['--exclude=*.o --exclude=d/e', 'B T master', 'd/g f'],
  ['--exclude=d/ --exclude-symbol=[A-C]', 'T master', 'f'],
  ['--trunk-only --exclude=**/h', 'master', 'd/g d/x.o f'],
])('%s', (args, refs, files) => {
  const { git } = imported(
    `${BRANCHED}; mkdir -p d/e; for n in d/g d/x.o d/e/h; do add $n 1 10:00; done`,
    args.replace(/\S+/g, "'$&'"),
  );
  const words = (text) => text.trim().split('\n').sort().join(' ');
  expect([words(git("for-each-ref '--format=%(refname:short)'")), words(git('ls-tree -r --name-only master'))]).toEqual(
    [refs, files],
  );
});

test('.cvsignore becomes .gitignore, for its own directory only', () => {
  expect(imported("add .cvsignore 'gone ! *.o  #x' 10:00", '--gitignore').git('show master:.gitignore')).toBe(
    '/*.o\n/#x\n',
  );
});

test.each([
  ['latin9', '\\244', '€'],
  ['CP850', '\\202', 'é'],
  ['ISO_8859-2//TRANSLIT', '\\243', 'Ł'],
  ['eucjp', '\\306\\374', '日'],
  ['cp949', '\\307\\321', '한'],
])('the encoding %s', (name, bytes, text) => {
  expect(imported(`add a 1 10:00 "-m$(printf '${bytes}')"`, `--encoding=${name}`).git('log --format=%s master')).toBe(
    `${text}\n`,
  );
});

test('the list of authors is a map that can be read back', () => {
  const sandbox = sandboxWith(`${BRANCHED}; echo 'bo = Bo <bo@example.org> +02' >map`);
  expect(sandbox.ok('rcs export --list-authors --authors=map | tee full')).toBe(
    'al = al <al>\nbo = Bo <bo@example.org> +02\n',
  );
  expect(sandbox.run('rcs export --authors=full').stderr).toBe('');
});

test('one run names all damaged files and the cure, which leaves them alone', () => {
  const sandbox = sandboxWith(
    `${BRANCHED}; sed 's/^@d2 1/@d9 1/' f,v >g,v; head -c 99 f,v >h,v; sed s/2020.01.03/2020.13.03/ f,v >i,v`,
  );
  const before = sandbox.snapshot();
  expect(sandbox.run('rcs export').stderr).toMatch(
    /g,v:\d+[^]*h,v:\d+[^]*i,v:\d+[^]*3 files are damaged.*--skip-damaged/,
  );
  const { stderr, status } = sandbox.run('rcs export -q --skip-damaged');
  expect([status, stderr, sandbox.snapshot()]).toEqual([
    0,
    expect.stringMatching(/g,v.*revisions 1\.1\n.*h,v.*left out.*\n.*i,v.*invalid date/),
    before,
  ]);
});

test
  .skipIf(lacks('cvs', findOnPath('cvs')))
  .each(['', 'LocalKeyword=BSD=CVSHeader', 'LocalKeyword=BSD=Id\nKeywordExpand=iBSD,Log', 'KeywordExpand=eId,Log'])(
  'keywords are as cvs gives them, with the setting %j',
  (config) => {
    const sandbox = sandboxWith(`cvs -Q -d $PWD/root init; mkdir -p root/m/d; echo '${config}' >root/CVSROOT/config`);
    sandbox.write('k', '$CVSHeader$ $Mdocdate: x $ $BSD$ $Id$ $Id: open\n/* $Log$ */\n');
    sandbox.ok('ci -q -t-x -d2020-03-05 "-mone\n\ntwo" k root/m/d/k,v; rcs export -q --into=git root/m');
    expect(sandbox.read('git/d/k')).toBe(sandbox.ok('cvs -Q -d $PWD/root co -p m/d/k'));
  },
);
