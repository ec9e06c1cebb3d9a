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
});
