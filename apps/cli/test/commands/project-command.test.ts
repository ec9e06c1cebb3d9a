// What the project commands do only in a process of their own. Each has a transcript for the rest.
import { expect, test } from 'vitest';
import { OUR_BIN } from '../../../../tools/support/programs.js';
import { onTerminal, sandboxWith, SMALL_PROJECT } from '../../../../tools/support/testing.js';

test.each(['timeline --patch', 'grep x', 'changes --from=V1 --stat', 'changes --from=V1'])(
  '%s uses the pager on a terminal, and passes on no control characters',
  (command) => {
    const sandbox = sandboxWith(
      `${SMALL_PROJECT}; f=$(printf 'p/n\\033]0;x\\a'); printf 'x\\033[2J\\n' >"$f"; ci -q -l -t-x -m"$f" "$f"`,
    );
    const shown = sandbox.ok(onTerminal(`NO_COLOR=1 PAGER='tee paged' rcs ${command} -q p`), OUR_BIN);
    expect(sandbox.read('paged')).toContain('0;x');
    expect(shown).not.toMatch(/[\x07\x1b]/);
  },
);
