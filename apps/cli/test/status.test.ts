import { expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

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

const TWO = "printf '$Id$\\none\\n' >f; ci -q -l -t-x f; echo two >>f; ci -q -l -m2 f";

test.each([
  ['true', 'unchanged'],
  ['co -q -p -r1.1 f >f', 'modified'],
  ['rcs -q -u -U f; co -q -f -r1.1 f', 'modified'],
  ['rcs -q -u -U f; co -q -f f', 'unchanged'],
  ['rcs -q -u f; co -q -f -l1.1 f', 'unchanged'],
  ['rcs -q -u f; co -q -f -l1.1 f; co -q -p f >f', 'modified'],
  ['co -q -p -kv f >f', 'modified'],
  ['rcs -q -sRel f', 'modified'],
  ['rm f,v; : >f; rcs -q -i -t-x f', 'modified'],
])('after %s, status says %s, as ci then finds', (change, expected) => {
  const sandbox = sandboxWith(`${TWO}; ${change}`);
  expect(sandbox.ok('rcs status f').split(' ')[0]).toBe(expected);
  expect(sandbox.run('ci -mx f').stderr).toMatch(expected === 'modified' ? /(?:new|initial) revision/ : /unchanged/);
});
