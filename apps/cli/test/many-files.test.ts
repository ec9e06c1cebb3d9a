import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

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
