// The rows for the commands that work on a whole project.
import { NODE_BIN } from '../support/programs.js';
import { history, Writer, type Shape } from './generate.js';
import { cvsProject, NEEDLE } from './generate-project.js';
import type { Files, Workload } from './workload.js';

const READ_EACH_FILE = `const fs = require('node:fs');
let names = '';
for (const directory of fs.readdirSync('t')) {
  if (directory === '.rcsstate') continue;
  for (const name of fs.readdirSync('t/' + directory + '/RCS')) {
    fs.readFileSync('t/' + directory + '/RCS/' + name);
    fs.readFileSync('t/' + directory + '/' + name.slice(0, -2));
    names += name + '\\n';
  }
}
fs.writeFileSync(1, names);
`;

const LOOK_AT_EACH_FILE = `const fs = require('node:fs');
function walk(directory) {
  for (const entry of fs.readdirSync(directory, { withFileTypes: true })) {
    if (entry.isDirectory()) walk(directory + '/' + entry.name);
    else fs.lstatSync(directory + '/' + entry.name);
  }
}
walk('t');
`;

/** A save that stores nothing still writes the working copy's record. */
const WRITE_RECORD = 'sleep 1; rcs save -q -mNothing t';

/** Ten revisions of a binary file of `size` megabytes, each of which replaces another tenth of it. */
const LARGE_BINARY = `tenth=$(($(cat size) * 100000)); head -c $((10 * tenth)) /dev/urandom >f
  for part in 0 1 2 3 4 5 6 7 8 9; do
    head -c $tenth /dev/urandom | dd of=f bs=$tenth seek=$part iflag=fullblock conv=notrunc status=none
    rcs save -q -mChange f
  done`;

const FIRST_COMMIT = `cd t && git init -q && git add -A && git -c gc.auto=0 -c user.name=al -c user.email=al@example.org commit -qm First\n`;

/** The directory `t`, with 20,000 files. Any histories have the text of their files at the head. */
function largeTree(scale: number, revisions: number): Files {
  const writer = new Writer(6);
  const files: Files = {
    'read-each.cjs': READ_EACH_FILE,
    'look-at-each.cjs': LOOK_AT_EACH_FILE,
    'first-commit.sh': FIRST_COMMIT,
  };
  for (let index = 0; index < 20_000 * scale; index++) {
    const [directory, lines] = [`t/d${Math.floor(index / 100)}`, writer.lines(20 + writer.random.below(200))];
    files[`${directory}/f${index}.c`] = lines.join('');
    if (revisions > 0) files[`${directory}/RCS/f${index}.c,v`] = history(writer, lines, { revisions });
  }
  return files;
}

function oneFile(shape: Shape): Files {
  const writer = new Writer(8);
  return { 'm/f,v': history(writer, writer.lines(1000), shape) };
}

const exported = (path: string): string => `rcs export -q --into=git ${path}; git -C git gc -q`;

const LOGS = `grep -o 'Commit [0-9]*' "$OUT" | sort -u`;
/** Diffs can differ and both be right, so this gives only how often each line came, less how often it went. */
const CHANGED_LINES = `awk '/^[-+] .*value_/ { net[substr($0, 2)] += /^-/ ? -1 : 1 } END { for (line in net) if (net[line]) print line, net[line] }' "$OUT" | sort`;
const NET_LINES = `awk '/files? changed/ { for (i = 2; i <= NF; i++) net += $i ~ /^ins/ ? $(i - 1) : $i ~ /^del/ ? -$(i - 1) : 0 } END { print net }' "$OUT"`;

function beside(name: string, files: Workload['files'], path: string, option: 'stat' | 'patch'): Workload {
  return {
    name: `rcs timeline --${option}${name}, against git log --all --${option}`,
    files,
    setUp: exported(path),
    command: `rcs timeline --${option} ${path}`,
    rival: `git -C git log --all --${option}`,
    check: option === 'stat' ? NET_LINES : CHANGED_LINES,
  };
}

const GIT = 'git -C git -c gc.auto=0 -c user.name=al -c user.email=al@example.org';

/** The branch FIX differs from the trunk in 100 files, here and in the Git repository `git`. Both are on the trunk. */
const TWO_BRANCHES = `mkdir git; tar c --exclude=RCS t | tar x -C git
  ${GIT} init -q -b trunk; ${GIT} add -A; ${GIT} commit -qm First; ${GIT} switch -qc FIX
  echo git >.rcsignore; rcs save -q -mNothing; rcs branch -q FIX; rcs switch -q FIX
  for file in $(ls t/*/*.c | awk '{ all[NR] = $0 } END { for (n = 1; n <= 100; n++) print all[int(n * NR / 100)] }'); do
    echo BRANCH_EDIT | tee -a $file >>git/$file
  done
  rcs save -q -mFix; rcs switch -q trunk; ${GIT} commit -qam Fix; ${GIT} switch -q trunk`;

const BACK_TO_TRUNK = `PATH=${NODE_BIN}:$PATH; grep -q '"unsaved"' .rcsstate && rcs restore -q . 2>/dev/null
  rcs switch -q trunk; ${GIT} reset -q --hard; ${GIT} switch -q trunk; sync`;

function betweenBranches(command: string, git: string): Workload[] {
  const shared = { files: (scale: number) => largeTree(scale, 10), setUp: TWO_BRANCHES, cleanUp: BACK_TO_TRUNK };
  return [
    {
      ...shared,
      name: `rcs ${command}: 20,000 files, of which 100 differ, against rcs changes`,
      command: `rcs ${command} FIX`,
      rival: 'rcs changes --from=trunk --to=FIX',
      isRivalOurs: true,
      check: `grep -o 'f[0-9]*\\.c' "$OUT" | sort -u`,
    },
    {
      ...shared,
      name: `rcs ${command}: 20,000 files, against git ${git.split(' ')[0]}`,
      command: `rcs ${command} FIX`,
      rival: `${GIT} ${git} FIX`,
      check: `grep -rl --include='*.c' BRANCH_EDIT t git/t | sed 's,^git/,,' | sort`,
    },
  ];
}

export const PROJECT_WORKLOADS: Workload[] = [
  {
    name: 'rcs snapshot of the CVS project, against cvs export',
    files: cvsProject,
    command: 'rcs snapshot --at=RELEASE_50 --output=out root/m',
    rival: 'cvs -Q -d ROOT export -r RELEASE_50 -d out m',
    output: 'out',
    check: 'find out -type f | sort | xargs cksum',
  },
  {
    name: 'rcs changes of the CVS project, against cvs rdiff -u',
    files: cvsProject,
    command: 'rcs changes --from=RELEASE_40 --to=RELEASE_50 root/m',
    rival: 'cvs -Q -d ROOT rdiff -kk -u -r RELEASE_40 -r RELEASE_50 m',
    check: CHANGED_LINES,
  },
  {
    name: 'rcs timeline of the CVS project, against cvs rlog',
    files: cvsProject,
    command: 'rcs timeline root/m',
    rival: 'cvs -Q -d ROOT rlog m',
    check: LOGS,
  },
  {
    name: 'rcs grep of the CVS project, against git log --all -S',
    files: cvsProject,
    setUp: exported('root/m'),
    command: `rcs grep ${NEEDLE} root/m`,
    rival: `git -C git log --all --format=%s -S${NEEDLE}`,
    check: 'wc -l <"$OUT"',
  },
  {
    name: 'rcs timeline --limit=5 of the CVS project, against cvs rlog',
    files: cvsProject,
    command: 'rcs timeline --limit=5 root/m',
    rival: 'cvs -Q -d ROOT rlog m',
    check: `${LOGS} | cut -d' ' -f2 | sort -n | tail -n 5`,
  },
  {
    name: 'rcs show ID of the CVS project, against cvs rlog',
    files: cvsProject,
    setUp: `rcs timeline --oneline root/m | sed -n 100p >commit`,
    command: 'rcs show COMMIT root/m',
    rival: 'cvs -Q -d ROOT rlog m',
    check: `grep -o "$(grep -o 'Commit [0-9]*,' commit)" "$OUT" | sort -u`,
  },
  beside(' of the CVS project', cvsProject, 'root/m', 'stat'),
  beside(' of the CVS project', cvsProject, 'root/m', 'patch'),
  beside(': 10,000 revisions on the trunk', (scale) => oneFile({ revisions: 10_000 * scale }), 'm', 'stat'),
  beside(
    ': 10,000 revisions on a branch',
    (scale) => oneFile({ revisions: 2, branches: 1, branchDepth: 10_000 * scale }),
    'm',
    'patch',
  ),
  {
    name: 'rcs save of 20,000 unchanged files, against a script that calls lstat',
    files: (scale) => largeTree(scale, 10),
    setUp: WRITE_RECORD,
    command: 'rcs save -mNothing t',
    rival: 'node look-at-each.cjs',
    runs: 41,
    check: 'cat t/*/RCS/* | cksum',
  },
  {
    name: 'rcs status --summary of 20,000 unchanged files, against a script that calls lstat',
    files: (scale) => largeTree(scale, 10),
    setUp: WRITE_RECORD,
    command: 'rcs status --summary t',
    rival: 'node look-at-each.cjs',
    runs: 41,
    check: `grep 'f[0-9]*\\.c' "$OUT" | wc -l`,
  },
  {
    name: 'rcs status --recursive of 20,000 unchanged files, against a script that reads them',
    files: (scale) => largeTree(scale, 10),
    setUp: WRITE_RECORD,
    command: 'rcs status --recursive t',
    rival: 'node read-each.cjs',
    check: `grep -v '^[mo]' "$OUT" | grep -o 'f[0-9]*\\.c' | sort`,
  },
  {
    name: 'rcs save of 20,000 unchanged files without a record, against a script that reads them',
    files: (scale) => largeTree(scale, 10),
    command: 'rcs save -mNothing t',
    rival: 'node read-each.cjs',
    cleanUp: 'rm -f t/.rcsstate',
    check: 'cat t/*/RCS/* | cksum',
  },
  ...betweenBranches('switch', 'switch -q'),
  ...betweenBranches('join', 'merge -q --no-ff --no-commit'),
  {
    name: 'rcs branch of 20,000 files, against rcs -n on each',
    files: (scale) => ({ ...largeTree(scale, 10), 'name-each.sh': `find t -name '*,v' | xargs rcs -q -nFIX:1.10.2\n` }),
    setUp: 'sleep 1; rcs save -q -mNothing',
    command: 'rcs branch FIX',
    rival: 'sh name-each.sh',
    cleanUp: `PATH=${NODE_BIN}:$PATH; rcs tag -q --delete FIX 2>/dev/null || true; sync`,
    runs: 3,
    check: `cat t/*/RCS/* | grep -c 'FIX:1.10.2'`,
  },
  {
    name: 'rcs restore over an edit of a 100 MB binary with ten revisions, against co -f',
    files: (scale) => ({ size: `${100 * scale}` }),
    setUp: LARGE_BINARY,
    command: 'rcs restore f',
    rival: 'co -q -f f',
    cleanUp: 'rm -f f.~*; chmod u+w f; echo edit | dd of=f bs=1M seek=5 conv=notrunc status=none; sync',
    check: 'cksum f',
  },
  {
    name: 'first rcs save --all of 20,000 files, against git add and commit',
    files: (scale) => largeTree(scale, 0),
    command: 'rcs save --all -mFirst t',
    rival: 'sh first-commit.sh',
    cleanUp: `rm -rf t/.git t/.rcsstate; find t -name '*,v' -delete; sync`,
    check: `cd t; if [ -d .git ]; then git ls-files; else find d* -name '*,v' | sed 's/,v$//'; fi | sort`,
  },
];
