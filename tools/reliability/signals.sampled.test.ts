// A signal at each step of each command that changes files. Every one of them needs a process of its own.
import { describe, expect, test } from 'vitest';
import { someOf, sweep } from '../support/sample.js';
import { RECORD } from './record.js';
import {
  CASES,
  comparableFiles,
  content,
  expectNothingLost,
  expectTrueAccount,
  expectTrueRecord,
  prepare,
  strays,
} from './sabotage.js';

test.each(someOf(Object.keys(CASES)))(
  '%s: a signal loses nothing; only KILL leaves something behind, and fsck names it',
  (name) => {
    const run = prepare(CASES[name]);
    const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGALRM', 'SIGXCPU', 'SIGUSR2', 'SIGQUIT'];
    for (const [index, step] of sweep(run.steps, /^(?:rename|fsync|write)/)) {
      if (/^(?:[lf]?stat|read|close|access|open .*,v$)/.test(step)) continue;
      const caught = run.attempt(`${index}:${signals[index % signals.length]}`);
      expect(caught.status, step + caught.stderr).toBe(null);
      expect(strays(caught.files, run), step).toEqual([]);
      expectNothingLost(caught.files, run, step);
      expectTrueAccount(caught.files, run, caught.stderr, step);
      if (/^(?:save|freeze|tag|branch|mv|snapshot|browse)/.test(name)) {
        expect([run.before, run.after], step).toContainEqual(caught.files);
      }
      if (/^rcs [a-z]/.test(CASES[name][0])) expect(caught.stderr, step).toMatch(/^\w+: interrupted[;,] .*\n$/m);

      const { files, status } = run.attempt(`${index}:SIGKILL`);
      const left = strays(files, run);
      const copy = left.find(
        (stray) => /^\.commav-(?:old|unmerged)/.test(stray) && content(files[stray]) === content(run.before.f),
      );
      expect(status).toBe(null);
      expectNothingLost(copy ? { ...files, f: files[copy] } : files, run, `KILL at ${step}`);
      expectTrueRecord(files, run, `KILL at ${step}`);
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

describe('a command that was killed at any step can be run again after the repair, and then nothing is left or said', () => {
  const changesDisk = (step) =>
    /^(?:write|fsync|rename|link|unlink|fchmod|chmod|utimes)|^open (?:\S*,|\S*new|\.rcsstate\.lock)$/.test(step);

  const NAMES = [
    'save',
    'save with a record',
    'save of nothing',
    'restore with a record',
    'save on a branch',
    'save of a join',
    'freeze',
    'tag',
    'tag --delete',
    'branch',
    'mv',
    'mv with a record',
  ];

  test.each(someOf(NAMES))('%s', (name) => {
    const run = prepare(CASES[name]);
    const state = () => ({
      project: run.sandbox
        .ok('find . -type f | sort; rcs changes --from=2019 --to=HEAD; rcs tags')
        .replace(/\d+-\d+-\d+ [\d:]+/g, 'DATE'),
      // Each part of a killed save is a commit with its own note, so the notes cannot be counted.
      nextJoin: name === 'save of a join' ? run.sandbox.run('rcs join --dry-run B') : undefined,
      record: comparableFiles(run.sandbox)[RECORD],
    });
    const expected = state();
    if (expected.nextJoin) expect(expected.nextJoin.stdout + expected.nextJoin.stderr).toContain('nothing to join');
    for (const [index, step] of sweep(run.steps, /^(?:rename|unlink)/)) {
      // Only the user may remove the copy that a killed restore has made of a file.
      if (!changesDisk(step) || (name.startsWith('restore') && !step.includes(RECORD))) continue;
      run.attempt(`${index}:SIGKILL`);
      run.sandbox.run('rcs fsck --fix --remove-semaphores');
      const { status, stderr } = run.sandbox.run(CASES[name][0]);
      if (status !== 0) expect(stderr, step).toMatch(/it may have been moved already|no tag or branch is named V1/);
      expect.soft(state(), step).toEqual(expected);
      expect.soft(run.sandbox.run('rcs timeline >/dev/null; rcs fsck -q'), step).toEqual({
        stdout: '',
        stderr: '',
        status: 0,
      });
    }
  });
});

test('an interrupted restore says how many files it has written, and how many are left', () => {
  const run = prepare([
    'rcs restore -q .',
    'for f in a b c d e; do echo old >$f; done; rcs save -q --all -mx; rm a c e',
  ]);
  const { stderr, files } = run.attempt(`${run.steps.indexOf('link new')}:SIGINT`);
  expect(stderr).toBe('restore: interrupted; it had restored 1 file, with 2 to go; running it again does the rest\n');
  expect(Object.keys(files).filter((name) => !name.endsWith(',v'))).toEqual([RECORD, 'a', 'b', 'd']);
});
