import { expect, test } from 'vitest';
import { BRANCHED, onTerminal, sandboxWith } from '../../../../tools/support/testing.js';

const TREE = `${BRANCHED}; mkdir -p RCS d/RCS; for n in RCS/g RCS/h d/RCS/i; do cp f,v $n,v; done; co -q f d/i; co -q -l1.2 g; echo x >>g; LOGNAME=bo rcs -q -lB h; touch RCS/README`;

test.each(['rcs log --graph f', 'rcs status', 'rcs blame f', 'rcs diff -r1.1 f'])(
  '%s has colour on a terminal or on request, which overrides NO_COLOR',
  (command) => {
    const sandbox = sandboxWith(TREE);
    const hasColor = (script) => sandbox.run(script).stdout.includes('\x1b[3');
    expect(hasColor(command), 'in a script').toBe(false);
    expect(hasColor(onTerminal(command)), 'on a terminal').toBe(true);
    expect(hasColor(`${command} --color=always`), 'with --color=always').toBe(true);
    expect(hasColor(onTerminal(`${command} --color=never`)), 'with --color=never').toBe(false);
    expect(hasColor(`NO_COLOR=1 ${command} --color=always`), 'with NO_COLOR and --color=always').toBe(true);
    expect(hasColor(onTerminal(`NO_COLOR=1 ${command}`)), 'with NO_COLOR').toBe(false);
    expect(hasColor(onTerminal(`TERM=dumb ${command}`)), 'on a dumb terminal').toBe(false);
  },
);

test('classic output stays plain on a terminal', () => {
  expect(sandboxWith(TREE).run(onTerminal('rlog f; rcs log f; rcsdiff -r1.1 f; co --annotate f')).stdout).toMatch(
    /^[^\x1b]*> two[^\x1b]*$/,
  );
});
