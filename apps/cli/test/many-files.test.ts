import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';
import { OUR_BIN } from '../../../tools/support/programs.js';

describe('many files', () => {
  const TWO = `${BRANCHED}; cp f,v g,v; cp f,v 'a\nb,v'`;

  test.each([
    ['co -q -p -r1.1 f -r1.2 g f', 'one\none\ntwo\none\ntwo\n'],
    ["printf '\\357\\273\\277f\\r\\n\\r\\ng\\r\\n' | rlog -R --files-from=-", 'f,v\ng,v\n'],
    ["printf 'a\\nb\\0f\\0' >list; rlog --files0-from=list -R", 'a\nb,v\nf,v\n'],
    ['rlog --files-from=/dev/null; echo f,v | ident -q --files-from=-', 'f,v:\n'],
    [
      'mkdir -p d/e/RCS; mv g,v d/e/RCS; co -q f d/e/g; rcsclean -n; rcs clean --recursive; ls d/e',
      'rm -f f\nrm -f d/e/g\nrm -f f\nRCS\n',
    ],
  ])('%s', (script, stdout) => expect(sandboxWith(TWO).run(script)).toEqual({ stdout, stderr: '', status: 0 }));
});

describe('ci of many files gives what one by one gives', () => {
  test.each(['ln -s a b', 'ln a b', 'mv a b; ln -s b a', 'ln -s a,v b'])('after %s', (link) => {
    const [together, apart] = [
      'ci -l -t-x -d2020-01-01 a b c',
      'for f in a b c; do ci -l -t-x -d2020-01-01 $f; done',
    ].map((script) => {
      const sandbox = sandboxWith(`echo '$Id$' >a; echo c >c; ${link}`);
      return [sandbox.run(script), sandbox.snapshot()];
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
