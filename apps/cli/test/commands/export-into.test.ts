// What an export into a repository must leave alone, and the graft. The rest is in export-into.md.
import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../../tools/support/testing.js';

const EXPORT = 'rcs export --into=git src';
const CHECK_IN = 'cd src; co -q -l f; echo four >>f; ci -q -mfourth f; cd ..';
const COMMIT = 'git -C git -c user.name=x -c user.email=x@example.org commit -q';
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

test('a file that Git has only converted as it wrote it is no edit', () => {
  const sandbox = withSource(`${EXPORT}; rm git/f; git -C git config core.autocrlf true; git -C git checkout -q f`);
  expect(sandbox.read('git/f')).toContain('\r\n');
  expect(sandbox.ok(`${CHECK_IN}; ${EXPORT} -q; tail -n 1 git/f`)).toBe('four\n');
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

    test.each([
      [400, 700, '', true],
      [440, 750, '', true],
      [400, 755, '--share-private', false],
    ])('takes a history of mode %i for a repository of mode %i %s', (history, repository, option, isPrivate) => {
      const sandbox = withModes(history, repository);
      const { stdout, stderr } = sandbox.run(`${GRAFT} ${option}`);
      expect(subjects(sandbox)).toEqual(['Import', 'second', 'first']);
      expect(stdout.includes('private: ')).toBe(isPrivate);
      expect(stderr.includes('can now read')).toBe(!isPrivate);
      expect(sandbox.ok('find git/.git ! -perm -004')).toBe('');
    });
  });
});
