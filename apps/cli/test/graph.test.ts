import { expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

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
