import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../../tools/support/testing.js';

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
});

describe('merging with a program or a tool', () => {
  const withTool = (script) => {
    const sandbox = sandboxWith('echo mine >f; echo base >b; echo theirs >t; mkdir tmp');
    sandbox.write('tool', `#!/bin/sh\n${script}\n`);
    sandbox.ok('chmod +x tool');
    return sandbox;
  };

  test.each(['INT', 'QUIT'])('%s is for the tool or the editor while it runs', (signal) => {
    const sandbox = withTool(`trap '' ${signal}; kill -${signal} 0; sleep 0.3; echo done >"$1"`);
    sandbox.ok('setsid -w merge --merge-tool=./tool f b t; VISUAL=./tool setsid -w ci -q -l -t-x --edit f');
    expect(sandbox.read('f'), 'the merged text').toBe('done\n');
    expect(sandbox.ok('rlog --format={message} f'), 'the log').toBe('done\n');
  });
});
