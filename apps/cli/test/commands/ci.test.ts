import { describe, expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { OUR_BIN } from '../../../../tools/support/programs.js';

describe('ci of many files gives what one by one gives', () => {
  test.each(['ln -s a b', 'ln a b', 'mv a b; ln -s b a', 'ln -s a,v b'])('after %s', (link) => {
    const [together, apart] = [
      'ci -l -t-x -d2020-01-01 a b c',
      'for f in a b c; do ci -l -t-x -d2020-01-01 $f; done',
    ].map((script) => {
      const sandbox = sandboxWith(`echo '$Id$' >a; echo c >c; ${link}`);
      return { ...sandbox.run(script), files: sandbox.snapshot() };
    });
    expect(together).toEqual(apart);
  });

  test('with just enough descriptors for one file', () => {
    const sandbox = sandboxWith('for i in $(seq 40); do echo $i >f$i; done', OUR_BIN);
    const isEnough = (limit) =>
      sandbox.run(`echo x >x${limit}; ulimit -n ${limit}; ci -q -l -t-x x${limit}`).status === 0;
    const limit = [20, 24, 28, 32, 36].find(isEnough);
    expect(sandbox.run(`ulimit -n ${limit}; ci -q -l -t-x f*`)).toEqual({ stdout: '', stderr: '', status: 0 });
  });
});
