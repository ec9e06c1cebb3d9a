// A save or a rename of the working file at each step of each command that removes or replaces one.
import { describe, expect, test } from 'vitest';
import { sweep } from '../support/sample.js';
import { CASES, expectTrueAccount, holdsEdit, prepare, strays } from './sabotage.js';

const CHANGING_WORKING_FILES = Object.keys(CASES).filter((name) =>
  /^(?:ci|a first ci|co -l|rcsclean|(?:rcs)?merge|restore|mv)/.test(name),
);

describe.each(CHANGING_WORKING_FILES)('%s', (name) => {
  /** A backup is no stray if the command names it. */
  const unnamed = (files, run, stderr) =>
    strays(files, run).filter((stray) => stray !== 'away' && !stderr.includes(stray));
  const SAMPLE = /^(?:rename|fsync|link) /;

  test.each(['append', 'rename'])('a save by %s at any step is kept', (save) => {
    const run = prepare(CASES[name]);
    // The window that docs/reliability.md names: between the last look of a merge or a restore, and its write.
    const window = [run.steps.lastIndexOf('fstat f', run.steps.indexOf('write f')), run.steps.indexOf('write f')];
    for (const [index, step] of sweep(run.steps, SAMPLE)) {
      const { files, stderr, status } = run.attempt(`${index}:${save}`);
      const where = `${step}: ${stderr}`;
      expect(unnamed(files, run, stderr), where).toEqual([]);
      const isInWindow = save === 'append' && (step === 'ftruncate f' || (index > window[0] && index <= window[1]));
      if (save === 'append' && holdsEdit(run.before)) expect(holdsEdit(files), where).toBe(true);
      if (isInWindow || files.f?.includes('PRECIOUS')) continue;
      // Otherwise it came early enough to be checked in, to be moved, or to be kept as a backup.
      expect(Object.values(files).join(), where).toContain('PRECIOUS');
      if (!stderr.includes('kept as')) expect(status, where).toBe(0);
    }
  });

  test('its edits survive if it is renamed at any step', () => {
    const run = prepare(CASES[name]);
    for (const [index, step] of sweep(run.steps, /^fsync f$|^(?:rename|link) /)) {
      const { files, stderr } = run.attempt(`${index}:away`);
      const where = `${step}: ${stderr}`;
      expect(unnamed(files, run, stderr), where).toEqual([]);
      expect(stderr, where).not.toContain('internal error');
      expect(holdsEdit(files), where).toBe(holdsEdit(run.before));
      expectTrueAccount(
        { f: files.away ?? run.before.f, ...files },
        run,
        stderr.replace(/nothing is moved/, ''),
        where,
      );
    }
  });
});

test('of two saves during one check-in, the earlier is kept beside the later', () => {
  const run = prepare(CASES.ci);
  const aside = run.steps.indexOf('rename f');
  const { stderr, files } = run.attempt(`${aside}:append,${aside + 1}:rename`);
  expect(stderr).toContain('an earlier state of it is kept as f.~1~');
  expect(files.f).toBe('644\nPRECIOUS\n');
  expect(files['f.~1~']).toBe(`${run.before.f}PRECIOUS\n`);
});
