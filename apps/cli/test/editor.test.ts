import { expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

test('a log from the editor is kept if the check-in fails, and only then', () => {
  const sandbox = sandboxWith(`${BRANCHED}; echo x >f`);
  const checkIn = "TMPDIR=. EDITOR='echo precious >' ci -q --edit f";
  const [, kept] = /no lock set by al\nci: the log message is kept in (.*)\n/.exec(sandbox.run(checkIn).stderr);
  expect(sandbox.ok(`cat ${kept}; rm -r commav-*; rcs -q -l f; ${checkIn}; ls`)).toBe('precious\nf,v\n');
});
