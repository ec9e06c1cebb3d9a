// Node's Windows build under Wine. Wine lets pass some of what Windows refuses; windows-rules.test.ts covers that.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NODE_BIN, ROOT } from '../support/programs.js';
import { Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';
import { fetchWindowsNode } from './runtimes.js';

const home = new Sandbox();
const env = { PATH: '/usr/bin:/bin', HOME: home.directory, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
const settings = { ...env, LOGNAME: 'al', LANG: 'C.UTF-8' };

/** Node cannot use the pipes that Wine makes of a Unix parent's, so all three streams are files. */
function wine(cwd, args, input = '') {
  home.write('in', input);
  const stdio = [fs.openSync(home.path('in'), 'r'), ...['out', 'err'].map((name) => fs.openSync(home.path(name), 'w'))];
  const { status, error } = spawnSync('wine', args, { cwd, env: settings, stdio, timeout: 300_000 });
  stdio.forEach((descriptor) => fs.closeSync(descriptor));
  if (error) throw error;
  return { stdout: home.read('out'), stderr: home.read('err'), status };
}

function commandsIn(sandbox) {
  const run = (line, input) => {
    const [command, ...args] = line.split(' ');
    return wine(sandbox.directory, [fetchWindowsNode(), `Z:${path.join(NODE_BIN, command)}`, ...args], input);
  };
  const ok = (line) => {
    const { stdout, stderr, status } = run(line);
    expect(status, `${line}: ${stderr}${stdout}`).toBe(0);
    return stdout;
  };
  return { run, ok };
}

beforeAll(() => {
  fs.mkdirSync(home.path('.wine'));
  // It stays between commands, each of which would otherwise start Windows anew.
  spawnSync('wineserver', ['-p60'], { env, stdio: 'ignore' });
  expect(wine(home.directory, ['winecfg', '-v', 'win10']).status).toBe(0);
});

afterAll(() => {
  for (const option of ['-k', '-w']) spawnSync('wineserver', [option], { env });
  home.remove();
});

const isWritable = (sandbox, name) => (fs.statSync(sandbox.path(name)).mode & 0o200) !== 0;

test('a life cycle of all nine commands', () => {
  const sandbox = sandboxWith(
    String.raw`mkdir RCS; printf '$Id$\r\n\r\none\r\ntwo\r\nthree\r\n' >a.txt; echo b >b.txt`,
  );
  const { run, ok } = commandsIn(sandbox);
  expect(run('ci -l -t-about -d2020-01-01 *.txt').stderr).toBe(
    ['a', 'b'].map((name) => `RCS\\${name}.txt,v  <--  ${name}.txt\ninitial revision: 1.1\ndone\n`).join(''),
  );
  expect(run('rcsdiff -q a.txt')).toEqual({ stdout: '', stderr: '', status: 0 });
  expect(ok('ident ?.TXT')).toContain('a.txt:\n     $Id: a.txt,v 1.1 2020/01/01 00:00:00 al Exp al $\n');

  sandbox.ok('sed -i s/one/ONE/ a.txt');
  expect(run('rcsdiff -q a.txt')).toMatchObject({ stdout: '3c3\n< one\r\n---\n> ONE\r\n', status: 1 });
  ok('ci -u -msecond -d2020-01-02 a.txt');
  expect(isWritable(sandbox, 'a.txt')).toBe(false);
  expect(isWritable(sandbox, 'RCS/a.txt,v')).toBe(false);
  expect(ok('rlog -R *.txt')).toBe('RCS\\a.txt,v\nRCS\\b.txt,v\n');
  ok('rcs -nFIRST:1.1 a.txt');

  ok('co -lFIRST a.txt');
  sandbox.ok('sed -i s/three/THREE/ a.txt; cp a.txt mine');
  ok('rcsmerge -kk -r1.1 -r1.2 a.txt');
  expect(sandbox.read('a.txt')).toMatch(/\nONE\r\ntwo\r\nTHREE\r\n$/);
  ok('ci -mside -d2020-01-03 a.txt');
  sandbox.write('base', ok('co -p -kk -r1.1 a.txt'));
  sandbox.write('theirs', ok('co -p -kk -r1.2 a.txt'));
  ok('merge mine base theirs');
  expect(sandbox.read('mine')).toMatch(/\nONE\r\ntwo\r\nTHREE\r\n$/);

  ok('co a.txt');
  ok('co -r1.1 a.txt');
  expect(isWritable(sandbox, 'a.txt')).toBe(false);
  ok('rcsclean -r1.1 -u a.txt b.txt');
  ok('rcs fsck .');
  expect(sandbox.list()).toEqual(['RCS/a.txt,v', 'RCS/b.txt,v', 'base', 'mine', 'theirs']);
  expect(sandbox.ok('rlog a.txt | grep ^revision')).toBe('revision 1.2\nrevision 1.1\nrevision 1.1.1.1\n');
});

test('a path keeps to one kind of slash, and a history to its spelling', () => {
  const sandbox = sandboxWith(`mkdir -p sub/RCS; echo '$Source$' >sub/Notes; ci -q -t-x sub/Notes`);
  const { run, ok } = commandsIn(sandbox);
  expect(ok('rlog -R sub/Notes sub\\Notes -q s*\\RCS\\*')).toBe(
    'sub/RCS/Notes,v\nsub\\RCS\\Notes,v\nsub\\RCS\\Notes,v\n',
  );
  expect(ok('co -p sub/Notes')).toMatch(/^\$Source: Z:\\\\[^/]*\\\\sub\\\\RCS\\\\Notes,v \$\n$/);
  ok('rcs -l sub\\NOTES');
  expect(sandbox.list()).toEqual(['sub/RCS/Notes,v']);
  ok('rcs mv sub\\Notes Moved');
  ok('rcs co --recursive');
  expect(sandbox.list()).toEqual(['Moved', 'Moved,v']);
  expect(run('rlog *.none')).toMatchObject({ stderr: expect.stringContaining('*.none'), status: 1 });
});

test('a tree is checked in with a log from standard input, repaired, exported and made a page', () => {
  const sandbox = sandboxWith(
    `mkdir -p p/d/RCS; for f in p/a p/d/b; do echo 1 >$f; ci -q -l -t-x $f; echo 2 >>$f; done`,
  );
  const { run, ok } = commandsIn(sandbox);
  expect(run('rcs ci --recursive -q -u p', 'Both\n.\n')).toEqual({ stdout: '', stderr: '', status: 0 });
  expect(ok('rcs log --recursive -r --format={file}:{subject} p')).toBe('p\\a:Both\np\\d\\b:Both\n');
  expect(ok('rcs blame p\\d\\b')).toMatch(/^1\.1 .*: 1\n1\.2 .*: 2\n$/);

  sandbox.ok('truncate -s -1 p/a,v');
  ok('rcs fsck --fix p');
  expect(sandbox.ok('rcs fsck -q p; rm p/a,v.~1~; ls p')).toBe('a\na,v\nd\n');
  expect(ok('rcs export p')).toBe(sandbox.ok('rcs export p'));
  for (let round = 0; round < 2; round++) ok('rcs browse p');
  expect(sandbox.read('history.html')).toMatch(/^<!doctype html>/i);
});

test('the set-up script passes on a path that holds a space as one argument', () => {
  const sandbox = sandboxWith(
    `mkdir -p 'A B/tools'; cp ${ROOT}/package.json ${ROOT}/pnpm-lock.yaml 'A B'; cp -R ${ROOT}/tools/setup 'A B/tools'`,
  );
  sandbox.write('A B/npx.cmd', '@echo off\r\necho [%3]\r\nexit /b 1\r\n');
  const { stderr } = wine(sandbox.directory, [fetchWindowsNode(), 'A B\\tools\\setup\\run.mjs', 'build']);
  expect(stderr).toMatch(/\["Z:.*\\A B\\tools\\setup"\]/);
});

test('nothing that is written is said to be private', () => {
  const sandbox = sandboxWith(`mkdir -p p/RCS; echo 1 >p/a; ci -q -l -t-x p/a`);
  const { run } = commandsIn(sandbox);
  const note = '; who can read it depends on its folder, not on the RCS files\n';
  expect(run('rcs browse p').stderr).toBe(`history.html: the whole history of 1 file, in 1 commit${note}`);
  expect(run('rcs snapshot --output=out p').stderr).toBe(`out: 1 file${note}`);
  expect(run('rcs snapshot --output=out.zip p').stderr).toBe(`out.zip: 1 file${note}`);
  expect(run('rcs export p').stderr).toBe('');
  expect(run('rcs mv p\\a moved').stderr).not.toMatch(/private|closed/);
});
