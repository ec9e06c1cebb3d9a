// A signal at each step of each command that changes files. Every one of them needs a process of its own.
import { expect, test } from 'vitest';
import { sweep } from '../support/sample.js';
import { CASES, content, expectNothingLost, prepare, strays } from './sabotage.js';

test.each(Object.keys(CASES))(
  '%s: a signal loses nothing; only KILL leaves something behind, and fsck names it',
  (name) => {
    const run = prepare(CASES[name]);
    const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGALRM', 'SIGXCPU', 'SIGUSR2', 'SIGQUIT'];
    for (const [index, step] of sweep(run.steps, /^(?:rename|fsync)/)) {
      if (/^(?:[lf]?stat|read|close)/.test(step)) continue;
      const caught = run.attempt(`${index}:${signals[index % signals.length]}`);
      expect(caught.status, step + caught.stderr).toBe(null);
      expect(strays(caught.files, run), step).toEqual([]);
      expectNothingLost(caught.files, run, step);

      const { files, status } = run.attempt(`${index}:SIGKILL`);
      const left = strays(files, run);
      const copy = left.find(
        (stray) => /^\.commav-(?:old|unmerged)/.test(stray) && content(files[stray]) === content(run.before.f),
      );
      expect(status).toBe(null);
      expectNothingLost(copy ? { ...files, f: files[copy] } : files, run, `KILL at ${step}`);
      const report = left.length > 0 && run.sandbox.run('rcs fsck .').stdout;
      for (const stray of left) expect(report, step).toContain(stray);
    }
  },
);

test('among files checked in together, a failure or a signal at any step loses nothing, and "done" is true', () => {
  const run = prepare(['ci -t-x -d2020-01-01 f g h', 'echo a >f; echo b >g; echo c >h']);
  for (const [index, step] of sweep(run.steps, /^rename ,g,/)) {
    if (!/^(?:write|fsync|rename)/.test(step)) continue;
    for (const fault of ['ENOSPC', 'SIGTERM']) {
      const { files, status, stderr } = run.attempt(`${index}:${fault}`);
      const where = `${fault} at ${step}: ${stderr}`;
      expect(status, where).not.toBe(0);
      expect(strays(files, run), where).toEqual([]);
      for (const name of 'fgh') {
        const isStored = files[`${name},v`] === run.after[`${name},v`];
        expect(isStored || files[name] === run.before[name], where).toBe(true);
        expect(stderr.includes(`<--  ${name}\ninitial revision: 1.1\ndone\n`), where).toBe(!(name in files));
      }
    }
  }
});
