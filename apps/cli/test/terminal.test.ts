import { expect, test } from 'vitest';
import { BRANCHED, onTerminal, sandboxWith } from '../../../tools/support/testing.js';

const TREE = `${BRANCHED}; mkdir -p RCS d/RCS; for n in RCS/g RCS/h d/RCS/i; do cp f,v $n,v; done; co -q f d/i; co -q -l1.2 g; echo x >>g; LOGNAME=bo rcs -q -lB h; touch RCS/README`;

test.each(['rcs log --graph f', 'rcs status', 'rcs blame f', 'rcs diff -r1.1 f'])(
  '%s has colour on a terminal or on request, which overrides NO_COLOR',
  (command) => {
    const sandbox = sandboxWith(TREE);
    const scripts = [
      command,
      onTerminal(command),
      `${command} --color=always`,
      onTerminal(`${command} --color=never`),
      `NO_COLOR=1 ${command} --color=always`,
      onTerminal(`NO_COLOR=1 ${command}`),
      onTerminal(`TERM=dumb ${command}`),
    ];
    expect(scripts.map((script) => sandbox.run(script).stdout.includes('\x1b[3'))).toEqual([
      false,
      true,
      true,
      false,
      true,
      false,
      false,
    ]);
  },
);

test('classic output stays plain on a terminal', () => {
  expect(sandboxWith(TREE).run(onTerminal('rlog f; rcs log f; rcsdiff -r1.1 f; co --annotate f')).stdout).toMatch(
    /^[^\x1b]*> two[^\x1b]*$/,
  );
});

test.each([
  ['rcs fsck', 'checking 1/4'],
  ['rcs export >stream', 'exporting 1/4'],
])('%s shows progress on a terminal only', (command, text) => {
  const sandbox = sandboxWith(TREE);
  expect([sandbox.ok(onTerminal(command)).includes(text), sandbox.run(command).stderr.includes(text)]).toEqual([
    true,
    false,
  ]);
  expect(sandbox.ok(onTerminal(`TERM=dumb ${command}`))).not.toContain('\x1b');
});
