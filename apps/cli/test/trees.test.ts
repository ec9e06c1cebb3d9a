import { expect, test } from 'vitest';
import { onTerminal, sandboxWith } from '../../../tools/support/testing.js';

const TREE = `mkdir -p RCS sub/deep/RCS; for f in a b sub/c sub/deep/d; do echo $f >$f; ci -q -l -t-x $f; done; echo new >sub/stranger`;
const heads = (sandbox) =>
  sandbox.ok('rcs log --recursive -r --format="{file} {revision} {subject}"').trim().split('\n');

test('ci asks for one log, adds nothing, and passes over what is missing or, without a lock, unchanged', () => {
  const sandbox = sandboxWith(`${TREE}; ci -q b; ci -q -u sub/c; echo more | tee -a a >>sub/deep/d`);
  const { stderr, status } = sandbox.run(`printf 'One log\\n.\\n' | rcs ci --recursive -I -u`);
  expect([status, stderr.match(/enter log|reuse|<-- .*/g)]).toEqual([0, ['enter log', '<--  a', '<--  sub/deep/d']]);
  expect(heads(sandbox)).toEqual([
    'a 1.2 One log',
    'b 1.1 Initial revision',
    'sub/c 1.1 Initial revision',
    'sub/deep/d 1.2 One log',
  ]);
  expect(sandbox.run('rcs ci --recursive')).toEqual({ stdout: '', stderr: 'nothing to check in\n', status: 0 });
  expect(sandbox.run('rcs ci --recursive -mx sub/stranger').status).toBe(1);
  expect(sandbox.list().filter((name) => name.includes('stranger'))).toEqual(['sub/stranger']);
});

test('ci releases the lock of an unchanged file, and goes on past a change without a lock and past damage', () => {
  const sandbox = sandboxWith(`${TREE}; rcs -q -u a; echo more | tee -a a >>sub/deep/d; echo junk >sub/broken,v`);
  const { stderr, status } = sandbox.run('rcs ci --recursive -q -mx');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/sub\/broken,v[^]*a,v: no lock set by al/)]);
  expect(sandbox.list().filter((name) => !name.endsWith(',v'))).toEqual(['a', 'sub/stranger']);
});

test('ci says so when a name will be on only some of the tree', () => {
  const sandbox = sandboxWith(TREE);
  expect(sandbox.run('rcs ci --recursive -q -u -nALL')).toMatchObject({ stderr: '', status: 0 });
  expect(sandbox.run('co -q -l a; rcs ci --recursive -q -nSOME')).toMatchObject({
    stderr: expect.stringContaining('warning: SOME is not given to the 3 passed over'),
    status: 0,
  });
});

test('co puts each working file beside its history, and diff compares those that are there', () => {
  const sandbox = sandboxWith(`${TREE}; rcs ci --recursive -q -mx; rcs co --recursive -q -l sub sub/deep`);
  expect(sandbox.list().filter((name) => !name.endsWith(',v'))).toEqual(['sub/c', 'sub/deep/d', 'sub/stranger']);
  expect(sandbox.run('rcs diff --recursive')).toMatchObject({
    stderr: expect.stringContaining('a: warning: not checked out'),
    status: 0,
  });
  expect(sandbox.run('echo more >>sub/deep/d; rcs diff -q --recursive')).toEqual({
    stdout: '1a2\n> more\n',
    stderr: '',
    status: 1,
  });
});

test('a second history for one working file, and a tree without any, are told', () => {
  const sandbox = sandboxWith(`${TREE}; cp RCS/b,v a,v; mkdir empty`);
  expect(sandbox.run('co -q -p --recursive')).toMatchObject({
    stdout: 'a\nb\nsub/c\nsub/deep/d\n',
    stderr: 'co: ./a,v: warning: passed over, since a has its history in RCS/a,v\n',
  });
  expect(sandbox.run('rlog --recursive empty')).toMatchObject({
    stderr: 'rlog: empty: no RCS files found\n',
    status: 1,
  });
});

test.each(['co -f', 'ci -l -mx', 'log >out', 'diff >out'])(
  'rcs %s shows progress on a terminal, and only there',
  (command) => {
    const sandbox = sandboxWith(TREE);
    expect(sandbox.ok(onTerminal(`rcs ${command} --recursive`))).toMatch(/ 1\/4: a\r/);
    expect(sandbox.run(`rcs ${command} --recursive`).stderr).not.toContain('1/4');
  },
);

const ONE = 'mkdir RCS plain nested nested/RCS; echo text >f; ci -q -l -t-x f';

test.each([
  ['f g', 'RCS/g,v g'],
  ['f plain', 'plain/f plain/f,v'],
  ['RCS/f,v nested/', 'nested/RCS/f,v nested/f'],
  ['f nested/g,v', 'nested/g nested/g,v'],
  ['f nested/RCS', 'nested/RCS/f,v nested/f'],
  ['f f,v', 'f f,v'],
  ['f F', 'F RCS/F,v'],
])('mv %s', (names, expected) => {
  const sandbox = sandboxWith(ONE);
  const before = Object.values(sandbox.snapshot()).sort();
  sandbox.ok(`rcs mv ${names}`);
  expect([sandbox.list().join(' '), Object.values(sandbox.snapshot()).sort()]).toEqual([expected, before]);
});

test('mv moves a history that is not checked out', () => {
  expect(sandboxWith(`${ONE}; ci -q f; rcs mv f plain/g`).list()).toEqual(['plain/g,v']);
});

test.each([
  ['echo other >g', 'f g', 'g: already exists'],
  ['ln -s nowhere g', 'f g', 'g: already exists'],
  ['cp RCS/f,v g,v', 'f g', 'g,v: already exists'],
  ['ln RCS/f,v RCS/F,v', 'f F', 'RCS/F,v: already exists'],
  ['rcs -q -u f; LOGNAME=bo rcs -q -l f', 'f g', 'revision 1.1 locked by bo'],
  [': >RCS/,f,', 'f g', 'RCS/f,v is in use'],
  [': >RCS/,g,', 'f g', 'RCS/g,v is in use'],
  ['true', 'f absent/g', 'absent: No such file'],
  ['true', 'f ./f', 'is already where'],
  ['true', 'nested plain', 'is a folder'],
  ['echo x >g', 'g h', 'g: has no history'],
  ['ln -s RCS/f,v g,v', 'g plain', 'is a symbolic link'],
])('after %s, mv %s changes nothing', (setUp, names, message) => {
  const sandbox = sandboxWith(`${ONE}; ${setUp}`);
  const before = sandbox.snapshot();
  expect(sandbox.run(`rcs mv ${names}`)).toMatchObject({ stderr: expect.stringContaining(message), status: 1 });
  expect(sandbox.snapshot()).toEqual(before);
});
