// A save of the working file at each step of each command that removes or replaces one.
import { describe, expect, test } from 'vitest';
import { sweep } from '../support/sample.js';
import { CASES, prepare, strays } from './sabotage.js';

describe.each(['ci', 'ci -u', 'ci -u without keywords', 'a first ci', 'co -l', 'rcsclean', 'merge', 'rcsmerge'])(
  '%s',
  (name) => {
    test.each(['append', 'rename'])('a save by %s at any step is kept', (save) => {
      const run = prepare(CASES[name]);
      // The window that docs/reliability.md names: between a merge's last look and its write.
      const window = [run.steps.lastIndexOf('fstat f', run.steps.indexOf('write f')), run.steps.indexOf('write f')];
      for (const [index, step] of sweep(run.steps, /^(?:rename|fsync) /)) {
        const { files, stderr, status } = run.attempt(`${index}:${save}`);
        expect(strays(files, run), step).toEqual([]);
        const isInWindow = save === 'append' && (step === 'ftruncate f' || (index > window[0] && index <= window[1]));
        if (isInWindow || files.f?.includes('PRECIOUS')) continue;
        // Otherwise it came early enough to be checked in.
        expect(files['f,v'], `${step}: ${stderr}`).toContain('PRECIOUS');
        expect(status, `${step}: ${stderr}`).toBe(0);
      }
    });
  },
);

test('of two saves during one check-in, the earlier is kept beside the later', () => {
  const run = prepare(CASES.ci);
  const aside = run.steps.indexOf('rename f');
  const { stderr, files } = run.attempt(`${aside}:append,${aside + 1}:rename`);
  expect(stderr).toContain('an earlier state of it is kept as f.~1~');
  expect(files.f).toBe('644\nPRECIOUS\n');
  expect(files['f.~1~']).toBe(`${run.before.f}PRECIOUS\n`);
});
