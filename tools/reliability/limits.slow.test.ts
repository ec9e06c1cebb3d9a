// The largest inputs.
import { describe, expect, test } from 'vitest';
import { history, Writer } from '../bench/generate.js';
import { sandboxWith } from '../support/testing.js';

describe('limits', () => {
  test('a file past the limit is refused unread', () => {
    const sandbox = sandboxWith('truncate -s 2G f g,v');
    expect(sandbox.run('ci -q -t-x f; rlog g').stderr).toBe(
      'ci: f: larger than the limit of 2 GiB a file\nrlog: g,v: larger than the limit of 2 GiB a file\n',
    );
  });

  test("a line longer than V8's longest string goes in, comes out and is compared", () => {
    const sandbox = sandboxWith("truncate -s 600M f; echo '$Revision$' >>f; ci -q -l -t-x f");
    expect(
      sandbox.ok(
        'echo end >>f; ci -q -u -mx f; co -q -p1.1 f | tail -c 17; ident f; rcsdiff -q -a -kk -r1.1 -r1.2 f || rcs fsck -q',
      ),
    ).toBe('$Revision: 1.1 $\nf:\n     $Revision: 1.2 $\n1a2\n> end\n');
  });

  test('200,000 revisions overflow nothing', () => {
    const sandbox = sandboxWith();
    const writer = new Writer(1);
    sandbox.write('f,v', history(writer, writer.lines(5), { revisions: 200_000, isLocked: true }));
    const output = sandbox.ok(`
      echo new >f; ci -q -mx f; rlog f | grep -c ^revision; rlog --graph f | wc -l; rcs blame -r1.200000 f | wc -l; rcs resolve latest~200000 f
      rcs fsck -q; rcs export | tail -n 1; co -q -p1.1 f >first; rcs -q -o1.2:1.200000 f; co -q -p1.1 f | cmp - first`);
    expect(output).toBe('200001\n200002\n5\n1.1\ndone\n');
  });
});
