import { expect, test } from 'vitest';
import { onTerminal, sandboxWith } from '../../../tools/support/testing.js';

test('a POSIX rule in TZ sets local time', () => {
  expect(
    sandboxWith("echo a >f; TZ=CET-1CEST,M3.5.0,M10.5.0/3 ci -q -t-x -zLT '-d1 Jul 96 at noon' f").ok(
      'rlog --format={date} f',
    ),
  ).toBe('1996-07-01T10:00:00Z\n');
});

test('a TZ that cannot be understood is warned of once, even in quiet mode, and only if it matters', () => {
  const sandbox = sandboxWith('echo a >f; echo a >g');
  expect(sandbox.run('export TZ=Nowhere; ci -q -t-x -zLT -d2020-01-01 f g; rlog -R f').stderr).toBe(
    'ci: warning: TZ=Nowhere is not understood; local time is taken as UTC\n',
  );
});

test("a bad date gets GNU's words, and on a terminal its cause", () => {
  const sandbox = sandboxWith('echo a >f');
  expect(sandbox.run('ci -d2021-14 f').stderr).toBe('ci: unknown date/time: 2021-14\nci aborted\n');
  expect(sandbox.run(onTerminal('ci -d2021-14 f')).stdout).toContain('hint: impossible month: 14');
});
