import { describe, expect, test } from 'vitest';
import { BRANCHED, onTerminal, sandboxWith } from '../../../tools/support/testing.js';

describe('outside programs', () => {
  test('the built-in diff and merge need none', () => {
    const sandbox = sandboxWith(`${BRANCHED}; mkdir bin; ln -s ${process.execPath} bin/node`);
    const alone = `PATH=${sandbox.bin}:${sandbox.path('bin')}`;
    expect(
      sandbox.ok(`${alone}; co -q -l f; rcsmerge -q -r1.3 -r1.2 f; ci -q -mx f; rcsdiff -q -r1.3 -r1.4 f || true`),
    ).toBe('3d2\n< three\n');
    expect(sandbox.run(`${alone}; rcsdiff -q --initial-tab -r1.1 -r1.2 f`)).toMatchObject({
      stderr: expect.stringContaining('--initial-tab is not built in'),
      status: 2,
    });
  });

  test('--diff-program gets its arguments without a shell, and its files in TMPDIR', () => {
    const sandbox = sandboxWith(
      `${BRANCHED}; mkdir tmp; printf '#!/bin/sh\\necho "$1|$2|$3|\${4%%/commav-*}"; cat "$4" "$5"; exit 1' >tool; chmod +x tool`,
    );
    const result = sandbox.run(`TMPDIR=tmp rcs diff -q -u -r1.1 -r1.2 --diff-program="./tool 'a b' \\$HOME;" f`);
    expect(result).toEqual({ stdout: `a b|$HOME;|-u|${sandbox.path('tmp')}\none\none\ntwo\n`, stderr: '', status: 1 });
    expect(sandbox.list()).toEqual(['f,v', 'tool']);
  });

  test.each([
    ["'diff3 -m'", 0, 'one\ntwo\n'],
    ["'git merge-file'", 0, 'one\ntwo\n'],
    ['missing', 2, 'one\ntwo\nthree\n'],
    ['\'sh -c "echo junk; exit 3"\'', 2, 'one\ntwo\nthree\n'],
  ])('--merge-program=%s', (program, status, text) => {
    const sandbox = sandboxWith(`${BRANCHED}; co -q -l f`);
    expect([sandbox.run(`rcsmerge -q -r1.3 -r1.2 --merge-program=${program} f`).status, sandbox.read('f')]).toEqual([
      status,
      text,
    ]);
  });
});

describe('merging with a program or a tool', () => {
  const withTool = (script) => {
    const sandbox = sandboxWith('echo mine >f; echo base >b; echo theirs >t; mkdir tmp');
    sandbox.write('tool', `#!/bin/sh\n${script}\n`);
    sandbox.ok('chmod +x tool');
    return sandbox;
  };

  test("printed output replaces the user's text only behind a named backup", () => {
    const sandbox = withTool('echo Merge cancelled.; exit 1');
    expect(sandbox.run('merge -q --merge-program=./tool f b t')).toMatchObject({
      stderr: 'merge: f: warning: now holds what ./tool printed; its earlier text is kept as f.~1~\n',
      status: 1,
    });
    expect(sandbox.snapshot()).toMatchObject({ f: '644\nMerge cancelled.\n', 'f.~1~': '600\nmine\n' });
  });

  test('a tool gets the terminal, and only its file counts', () => {
    const sandbox = withTool('test -t 0 -a -t 1 && echo on a terminal; cat "$3" >>"$1"');
    expect(sandbox.ok(onTerminal('TMPDIR=tmp merge --merge-tool=./tool f b t'))).toBe('on a terminal\r\n');
    expect([sandbox.read('f'), sandbox.list()]).toEqual(['mine\ntheirs\n', ['b', 'f', 't', 'tool']]);
    expect(sandbox.ok('merge -p --merge-tool="sh -c \'echo chatter\'" f b t')).toBe('mine\ntheirs\n');
  });

  test.each(['exit 3', 'echo saved >f'])('what was written in a tool is kept after "%s"', (ending) => {
    const sandbox = withTool(`echo work >"$1"; ${ending}`);
    const { stderr, status } = sandbox.run('TMPDIR=tmp merge -q --merge-tool=./tool f b t');
    expect([status, sandbox.ok(`cat ${/is kept as (.*)/.exec(stderr)[1]}`)]).toEqual([2, 'work\n']);
  });

  test.each(['INT', 'QUIT'])('%s is for the tool or the editor while it runs', (signal) => {
    const sandbox = withTool(`trap '' ${signal}; kill -${signal} 0; sleep 0.3; echo done >"$1"`);
    sandbox.ok('setsid -w merge --merge-tool=./tool f b t; VISUAL=./tool setsid -w ci -q -l -t-x --edit f');
    expect(sandbox.ok('cat f; rlog --format={message} f')).toBe('done\ndone\n');
  });

  test('a tool that INT ends takes the command with it', () => {
    const sandbox = withTool('kill -INT $$');
    expect(sandbox.run('TMPDIR=tmp exec merge --merge-tool=./tool f b t')).toEqual({
      stdout: '',
      stderr: '',
      status: null,
    });
    expect(sandbox.list()).toEqual(['b', 'f', 't', 'tool']);
  });
});
