import { expect, test } from 'vitest';
import { BRANCHED, onTerminal, sandboxWith } from '../../../tools/support/testing.js';

const TREE = `${BRANCHED}; mkdir -p RCS d/RCS; for n in RCS/g RCS/h d/RCS/i; do cp f,v $n,v; done; co -q f d/i; co -q -l1.2 g; echo x >>g; LOGNAME=bo rcs -q -lB h; touch RCS/README`;

test('status gives a line for each file', () => {
  const sandbox = sandboxWith(TREE);
  expect(sandbox.ok('rcs status')).toBe(
    'unchanged  1.3  -           f\nmodified   1.2  al          g\nmissing    1.3  bo:1.2.1.2  h\n',
  );
  expect(sandbox.ok('rcs status --recursive | grep d/; rcs status d/RCS/i,v')).toMatch(
    /^(?:unchanged +1.3 +- +d\/i\n){2}$/,
  );
  expect(JSON.parse(sandbox.ok('rcs status --json g'))).toEqual([
    {
      file: 'g',
      rcsFile: 'RCS/g,v',
      status: 'modified',
      revision: '1.2',
      locker: 'al',
      locks: [{ login: 'al', revision: '1.2' }],
    },
  ]);
});

test('status knows an old revision by its keywords', () => {
  expect(sandboxWith("echo '$Id$' >f; ci -q -l -t-x f; echo b >>f; ci -q -mx f; co -q -r1.1 f").ok('rcs status')).toBe(
    'unchanged  1.1  -  f\n',
  );
});

test('the graph shows branches, symbols and locks', () => {
  const sandbox = sandboxWith(
    `${BRANCHED}; echo x >f; ci -q -l1.3.1 -sRel -d2020-01-06 -mlast f; rcs -q -nNEW:1.1.0.2 f`,
  );
  expect(sandbox.ok('rcs log --graph f')).toBe(`f
  * 1.3.1.1 [locked by al] <Rel> 2020-01-06 al last
 /
* 1.3 (default) 2020-01-03 bo third
| * 1.2.1.2 (branch: B) 2020-01-05 al more
| * 1.2.1.1 2020-01-04 al side
|/
* 1.2 (T) 2020-01-02 al second
* 1.1 (branch: NEW) 2020-01-01 al first
`);
  expect(sandbox.ok('rcs log --graph -wbo f')).toBe('f\n* 1.3 (default) 2020-01-03 bo third\n');
});

test.each(['rcs log --graph f', 'rcs status', 'rcs blame f', 'rcs diff -r1.1 f'])(
  '%s has colour on a terminal or on request, and never under NO_COLOR',
  (command) => {
    const sandbox = sandboxWith(TREE);
    const scripts = [
      command,
      onTerminal(command),
      `${command} --color=always`,
      onTerminal(`${command} --color=never`),
      `NO_COLOR=1 ${command} --color=always`,
    ];
    expect(scripts.map((script) => sandbox.run(script).stdout.includes('\x1b[3'))).toEqual([
      false,
      true,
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
});
