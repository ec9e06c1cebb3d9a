import { expect, test } from 'vitest';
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
  expect(sandbox.ok('git -C git for-each-ref')).toBe('');
});
