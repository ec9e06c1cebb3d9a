// What an export into a repository must leave alone, and the graft. The rest is in export-into.md.
import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../../tools/support/testing.js';

const EXPORT = 'rcs export --into=git src';
const CHECK_IN = 'cd src; co -q -l f; echo four >>f; ci -q -mfourth f; cd ..';
const COMMIT = 'git -C git -c user.name=x -c user.email=x@example.org commit -q';
const SIDE = 'git -C git switch -q -c mine; git -C git worktree add -q ../side master';
const withSource = (more = 'true') => sandboxWith(`mkdir src; cd src; ${BRANCHED}; cd ..; ${more}`);

test.each([
  ['a directory with files', 'mkdir git; echo x >git/x', 'neither empty nor'],
  ['a repository of another making', 'git init -q git', 'neither empty nor'],
  ['an edit', `${EXPORT}; echo mine >>git/f; ${CHECK_IN}`, 'would be overwritten'],
  ['an edit that only shortens a file', `${EXPORT}; sed -i '$d' git/f; ${CHECK_IN}`, 'would be overwritten'],
  ['an edit that empties a file', `${EXPORT}; : >git/f; ${CHECK_IN}`, 'would be overwritten'],
  ...['assume-unchanged', 'skip-worktree'].map((flag) => [
    `an edit in a file marked ${flag}`,
    `${EXPORT}; git -C git update-index --${flag} f; echo mine >>git/f; ${CHECK_IN}`,
    'would be overwritten',
  ]),
  [
    'an edit that a filter hides from Git',
    `${EXPORT}; git -C git config filter.x.clean 'grep -v mine'; echo 'f filter=x' >git/.git/info/attributes
    echo mine >>git/f; git -C git add f; ${CHECK_IN}`,
    'would be overwritten',
  ],
  [
    'a link in the place of a file that Git skips',
    `${EXPORT}; git -C git update-index --skip-worktree f; ln -sf ../src/f,v git/f; ${CHECK_IN}`,
    'would be overwritten',
  ],
  ['a staged change of mode', `${EXPORT}; chmod +x git/f; git -C git add f; ${CHECK_IN}`, 'would be overwritten'],
  ['a staged move', `${EXPORT}; git -C git mv f g; ${CHECK_IN}`, 'would be overwritten'],
  ['a change of line ends', `${EXPORT}; sed -i 's/$/\\r/' git/f; ${CHECK_IN}`, 'would be overwritten'],
  [
    'the branch of a worktree that is away',
    `${EXPORT}; ${SIDE}; mv side away; ${CHECK_IN}`,
    'is missing; bring it back',
  ],
  ['an open worktree, by a private text,', `${EXPORT}; ${SIDE}; ${CHECK_IN}; chmod 400 src/f,v`, 'is open to people'],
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

test.each([
  ['line ends', 'git config core.autocrlf true', 'true'],
  [
    'line ends, under a setting that has changed since',
    'git config core.autocrlf true',
    'git config core.autocrlf input',
  ],
  [
    'a filter',
    `git config filter.x.smudge 'tr o 0'; git config filter.x.clean 'tr 0 o'; echo 'f filter=x' >.git/info/attributes`,
    'true',
  ],
])('a file that Git has only converted as it wrote it is no edit: %s', (_, before, after) => {
  const sandbox = withSource(`${EXPORT}; cp git/f plain; cd git; rm f; ${before}; git checkout -q f; ${after}`);
  expect(sandbox.read('git/f')).not.toBe(sandbox.read('plain'));
  expect(sandbox.ok(`${CHECK_IN}; ${EXPORT} -q; tail -n 1 git/f`)).toMatch(/^f.ur\n$/);
});

test.each([
  ['update-index --assume-unchanged f', 'h f\nf\n'],
  ['update-index --skip-worktree f', 'S f\nf\n'],
  ['sparse-checkout set --no-cone other', 'S f\n'],
])('what "git %s" has set stays', (command, state) => {
  const sandbox = withSource(`${EXPORT}; git -C git ${command}; ${CHECK_IN}`);
  expect(sandbox.ok(`${EXPORT} -q; git -C git ls-files -v; ls git`)).toBe(state);
});

const WITH_DIRECTORY = 'mkdir src/d; echo 1 >src/d/c; ci -q -l -t-x -mx src/d/c';

test("a file of the user's in the place of a directory that has no news stays, with a warning", () => {
  const sandbox = withSource(`${WITH_DIRECTORY}; ${EXPORT}; rm -r git/d; echo mine >git/d`);
  expect(sandbox.run(EXPORT)).toMatchObject({ status: 0, stderr: expect.stringContaining('Git sees changes in d/c') });
});

test.each(['d', 'z'])('a sparse index takes a change in the directory %s, which it leaves out', (name) => {
  const checkIn = (text) => `mkdir -p src/${name}; echo ${text} >src/${name}/c; ci -q -l -t-x -mx src/${name}/c`;
  const sandbox = withSource(`${checkIn(1)}; ${EXPORT}; git -C git sparse-checkout set --sparse-index other`);
  sandbox.ok(`${checkIn(2)}; ${EXPORT}`);
  expect(sandbox.ok(`git -C git status --porcelain; git -C git show :${name}/c; ls git`)).toBe('2\nf\n');
});

test('a link to a history that is gone does not make the export private', () => {
  const sandbox = withSource('chmod a+rx .; ln -s gone,v src/link,v');
  expect(sandbox.ok(`${EXPORT} --skip-damaged`)).not.toContain('private');
});

test("after a tag's history has changed, its reflog has the earlier commit", () => {
  const sandbox = withSource(`rcs -q -nMOVED: src/f,v; ${EXPORT}`);
  const earlier = sandbox.ok('git -C git rev-parse MOVED');
  sandbox.ok(`rcs -q -m"$(rcs resolve MOVED src/f):Reworded" src/f,v; ${EXPORT}`);
  expect(sandbox.ok("git -C git rev-parse 'MOVED@{1}'")).toBe(earlier);
  expect(sandbox.ok('git -C git rev-parse MOVED')).not.toBe(earlier);
});

describe("the user's Git settings", () => {
  const SPARSE = 'git config -f .gitconfig core.sparseCheckout true';
  const TEMPLATE = 'mkdir -p template/info template/hooks; git config -f .gitconfig init.templateDir "$PWD/template"';
  const hook = (name, script) =>
    `printf '#!/bin/sh\\n${script}\\n' >template/hooks/${name}; chmod +x template/hooks/${name}`;

  test.each([
    ['a sparse checkout without patterns', `${SPARSE}; git config -f .gitconfig index.sparse true`],
    ["a template's patterns", `${SPARSE}; ${TEMPLATE}; echo '!/*' >template/info/sparse-checkout`],
    [
      'core.bare and core.worktree',
      'git config -f .gitconfig core.bare true; git config -f .gitconfig core.worktree /none',
    ],
  ])('an export has its files, also when run again, despite %s', (_, settings) => {
    const sandbox = withSource(settings);
    sandbox.ok(`${EXPORT}; co -q -p src/f | cmp - git/f; ${CHECK_IN}; ${EXPORT}; co -q -p src/f | cmp - git/f`);
    expect(sandbox.ok('git -C git ls-files -v')).toBe('H f\n');
  });

  test('a worktree that a sparse checkout without patterns has emptied gets its files back', () => {
    const sandbox = withSource(`${EXPORT}; ${SPARSE}; git -C git update-index --skip-worktree f; rm git/f`);
    expect(sandbox.ok(`${EXPORT} -q; git -C git ls-files -v; co -q -p src/f | cmp - git/f`)).toBe('H f\n');
  });

  test('attributes that make the files look edited are named as the cause, and the export succeeds', () => {
    const sandbox = withSource(`echo '$Id$' >src/id; ci -q -t-x -mx src/id
      echo '* ident' >attributes; git config -f .gitconfig core.attributesFile "$PWD/attributes"`);
    expect(sandbox.run(EXPORT)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('so Git shows id as changed'),
    });
  });

  test('a missing file gets a warning although Git overlooks it', () => {
    const sandbox = withSource(`git config -f .gitconfig core.ignoreStat true; ${EXPORT}; rm git/f`);
    expect(sandbox.run(EXPORT)).toMatchObject({ status: 0, stderr: expect.stringContaining('the worktree lacks f') });
  });

  test.each([
    ['a hook removes a file', `${TEMPLATE}; ${hook('post-index-change', 'rm -f f')}`, 'has not checked out f'],
    [
      'a hook removes a ref',
      `${TEMPLATE}; ${hook('post-index-change', 'git tag -l | xargs -r git tag -d')}`,
      'has not kept the change of refs/tags/',
    ],
    [
      'a template puts the worktree elsewhere',
      `${TEMPLATE}; mkdir away; git config -f template/config core.worktree "$PWD/away"; git config -f template/config core.repositoryFormatVersion 0`,
      'do not make this the worktree',
    ],
  ])('an export fails if %s', (_, settings, message) => {
    const { status, stdout, stderr } = withSource(settings).run(`${EXPORT}; status=$?; ls away; exit $status`);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(message);
  });
});

describe('--graft-into', () => {
  const GRAFT = 'rcs export --graft-into=git src';
  const begunFrom = (text, format = 'sha1') =>
    withSource(
      `git init -q -b main --object-format=${format} git; printf '${text}' >git/f; git -C git add f; ${COMMIT} -m Import`,
    );
  const subjects = (sandbox) => sandbox.ok('git -C git log --format=%s main').trim().split('\n');

  test('it fails if a hook takes away the refs of the old history', () => {
    const sandbox =
      withSource(String.raw`git init -q -b main git; co -q -p src/f >git/f; git -C git add f; ${COMMIT} -m Import
      mkdir -p git/.git/hooks; printf '#!/bin/sh\n[ $1 != committed ] || rm -rf .git/refs/commav/history\n' >git/.git/hooks/reference-transaction
      chmod +x git/.git/hooks/*`);
    expect(sandbox.run(GRAFT)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has not kept the change of refs/commav'),
    });
  });

  test.each([
    ['core.useReplaceRefs', 'git config -f .gitconfig core.useReplaceRefs false;'],
    ['GIT_NO_REPLACE_OBJECTS', 'GIT_NO_REPLACE_OBJECTS=1'],
  ])('fails if %s switches the graft off, and succeeds once that is mended', (setting, prefix) => {
    const sandbox = begunFrom('one\\ntwo\\n');
    const { status, stdout, stderr } = sandbox.run(`${prefix} ${GRAFT}`);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(`does not reach the old history, since ${setting}`);
    sandbox.ok(`git -C git config core.useReplaceRefs true; ${GRAFT}`);
    expect(subjects(sandbox).length).toBeGreaterThan(1);
  });

  test('follows GIT_REPLACE_REF_BASE, also when run again, and says so', () => {
    const script = `set -e; export GIT_REPLACE_REF_BASE=refs/mine/; ${GRAFT} -q; ${GRAFT} -q; git -C git rev-list --count main`;
    const { stdout, stderr } = begunFrom('one\\ntwo\\n').run(script);
    expect(Number(stdout)).toBeGreaterThan(1);
    expect(stderr).toContain('the graft is the ref refs/mine/');
  });

  test.each(['sha1', 'sha256'])(
    'joins the commit that matches, can be run again, and can be undone as it says (%s)',
    (format) => {
      const sandbox = begunFrom('one\\r\\ntwo\\r\\n', format);
      const before = sandbox.ok('git -C git show-ref');
      const output = sandbox.ok(`${GRAFT} -q; ${GRAFT}`);
      expect(subjects(sandbox)).toEqual(['Import', 'second', 'first']);
      expect(output).toContain('match: 1 of 1 file (100%)');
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

  function expectRefusal(sandbox, command, message) {
    const before = sandbox.snapshot();
    expect(sandbox.run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(sandbox.snapshot()).toEqual(before);
  }

  const addToRoot = `(cd git; for n in 1 2 3 4 5; do echo $n >new$n; done; git add .); ${COMMIT} --amend -m Import`;

  test('files that RCS never tracked do not spoil the match', () => {
    const sandbox = begunFrom('one\\ntwo\\n');
    expect(sandbox.ok(`${addToRoot}; ${GRAFT}`)).toContain('0 different, 5 only in Git');
    expect(subjects(sandbox)).toEqual(['Import', 'second', 'first']);
  });

  test('nor do files that RCS got later', () => {
    const sandbox = begunFrom('one\\ntwo\\n');
    const add = (names, date) => `for name in ${names}; do echo x >src/$name; ci -q -t-x -d${date} src/$name; done`;
    sandbox.ok(`${add('a', '2000-01-01')}; echo x >git/a; ${addToRoot}; ${add('b c d e f2', '2023-01-01')}`);
    expect(sandbox.ok(GRAFT)).toContain('match: 2 of 7 files');
  });

  test('another project that shares just the first file of the history is a poor match', () => {
    const sandbox = begunFrom('one\\n');
    sandbox.ok(`${addToRoot}; for name in a b c; do echo x >src/$name; ci -q -t-x src/$name; done`);
    expectRefusal(sandbox, GRAFT, 'poor');
  });

  test.each([
    ['as it is', '', ''],
    ['with a point', '', '--at=T'],
    ['with other authors', '--authors=authors', ''],
  ])('refuses a repository that holds the history already: %s', (_, exported, grafted) => {
    const sandbox = withSource(`echo 'al = Al <al@example.org> Asia/Tokyo' >authors; ${EXPORT} ${exported}`);
    expectRefusal(sandbox, `${GRAFT} ${grafted}`, 'begins with this history already');
  });

  describe('of private histories', () => {
    const withModes = (history, repository) => {
      const sandbox = begunFrom('one\\ntwo\\n');
      sandbox.ok(`chmod ${history} src/f,v; chmod ${repository} git`);
      return sandbox;
    };

    test.each([
      [400, 755],
      [400, 750],
      [440, 755],
    ])('refuses a history of mode %i for a repository of mode %i', (history, repository) => {
      expectRefusal(withModes(history, repository), GRAFT, '--share-private');
    });

    test('its advice works for a linked worktree too', () => {
      const sandbox = withModes(400, 755);
      const graft = 'rcs export --graft-into=side src';
      const { stderr } = sandbox.run(`git -C git worktree add -q ../side; ${graft}`);
      expect(sandbox.ok(`${/"(chmod.*)"/.exec(stderr)[1]}; ${graft}`)).toContain('private: ');
    });

    test.each([
      [400, 700, '', true],
      [440, 750, '', true],
      [400, 755, '--share-private', false],
    ])('takes a history of mode %i for a repository of mode %i %s', (history, repository, option, isPrivate) => {
      const sandbox = withModes(history, repository);
      const { stdout, stderr } = sandbox.run(`${GRAFT} ${option}`);
      expect(subjects(sandbox)).toEqual(['Import', 'second', 'first']);
      expect(stdout.includes('private: ')).toBe(isPrivate);
      expect(stderr.includes('holds the history now')).toBe(!isPrivate);
      expect(sandbox.ok('find git/.git ! -perm -004')).toBe('');
    });
  });
});
