// A failure at each step of each command that changes files.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { someOf, sweep } from '../support/sample.js';
import { RECORD, RECORD_LOCK } from './record.js';
import { CASES, expectNothingLost, expectTrueAccount, prepare, strays } from './sabotage.js';
import { SCENES } from './scenes.js';

/** The file and the cause, and perhaps how far the command had come. */
const ONE_ERROR =
  /^\w+: [^:\n]+: (?:No space left on device|Input\/output error|Permission denied)(?:; .*)?\n(?:\w+: (?:nothing was saved|no file (?:got|lost) the name)\n)?$/;

const RECORD_WARNING =
  /^\w+: \.rcsstate: warning: cannot be written \((?:No space left on device|Input\/output error|Permission denied)\); /m;

test('every command that writes has a case', () => {
  const directory = new URL('../../apps/cli/src/commands/', import.meta.url);
  const writers = fs
    .readdirSync(directory)
    .filter((file) => !file.endsWith('-command.ts'))
    .filter((file) =>
      /writingOptions|changeProject|changeWorkingFiles|name-command/.test(
        fs.readFileSync(new URL(file, directory), 'utf8'),
      ),
    )
    .map((file) => file.replace('.ts', ''));
  const covered = Object.keys({ ...CASES, ...SCENES }).map(
    (name) => ({ rcs: 'frob', rcsclean: 'clean' })[name] ?? name.split(' ')[0],
  );
  // `rcsdiff` writes only the temporary files of an outside program, and an export has the test below.
  expect(writers.filter((name) => !covered.includes(name))).toEqual(['diff', 'export']);
});

test('after a failure at any step of an export, running it again gives the same repository', () => {
  const command = 'rcs export -q --into=new --revision-map=map f d';
  const run = prepare([command, CASES.freeze[1]]);
  const withoutGit = (files) => Object.entries(files).filter(([name]) => !name.startsWith('new/.git/'));
  for (const [index, step] of sweep(run.steps, /^write/)) {
    if (/^(?:read|close|[lf]?stat)/.test(step) && index % 5 !== 0) continue;
    const { files, status, stderr } = run.attempt(`${index}:EIO`);
    expect(files, step).toMatchObject(run.before);
    if (status !== 0) expect(stderr, step).toMatch(/^export: .*Input\/output error/m);
    run.sandbox.ok(command);
    expect(withoutGit(run.sandbox.snapshot()), `${step}: ${stderr}`).toEqual(withoutGit(run.after));
  }
});

describe.each(someOf(Object.keys(CASES)))('%s', (name) => {
  test('a failure at any step loses nothing and leaves nothing behind', () => {
    const run = prepare(CASES[name]);
    for (const [index, step] of sweep(
      run.steps,
      name === 'save of nothing' ? /^write/ : /^(?:write (?!\.rcsstate)|unlink old)/,
    )) {
      const changesDisk = /^(?:write|fsync|rename|fchmod|unlink)|^open (?:,f,|new|\.rcsstate\.lock)/.test(step);
      for (const fault of changesDisk ? ['ENOSPC', 'EACCES'] : ['EIO']) {
        const { files, status, stderr } = run.attempt(`${index}:${fault}`);
        const where = `${fault} at ${step}: ${stderr}`;
        expectNothingLost(files, run, where);
        expectTrueAccount(files, run, stderr, where);
        // A backup that cannot be given its usual name stays under the one that the warning gives.
        const backup = /kept as (\S*\.commav-\S+)/.exec(stderr)?.[1];
        expect(strays(files, run), where).toEqual(backup ? [backup] : []);
        if (backup) continue;
        if (status === 0 && RECORD_WARNING.test(stderr)) {
          expect(files, where).toEqual({ ...run.after, [RECORD]: run.before[RECORD] });
          continue;
        }
        if (step.startsWith('fsync')) expect(status, where).not.toBe(0);
        // An entry goes without an owner and a mode if the file's status cannot be had once it has been made.
        const lacksOwner = step === 'stat f' && !('f' in run.before) && !files[RECORD]?.includes('"uid"');
        const record = lacksOwner ? run.after[RECORD]?.replace(/,"uid"[^}]*/, '') : run.after[RECORD];
        if (status === 0) expect(files, where).toEqual({ ...run.after, [RECORD]: record });
        else expect(stderr.replace(/.*: warning: .*\n/g, ''), where).toMatch(ONE_ERROR);
      }
      if (step.startsWith('write')) {
        expect(run.attempt(`${index}:short`)).toMatchObject({ status: 0, files: run.after });
      }
    }
  });
});

describe.each(['save', 'save with a record', 'restore', 'restore with a record', 'mv with a record'])('%s', (name) => {
  test.each(['open', 'write', 'fsync', 'rename'])('only warns if it cannot %s its next record', (call) => {
    const run = prepare(CASES[name]);
    const { files, status, stderr } = run.attempt(`${run.steps.indexOf(`${call} ${RECORD_LOCK}`)}:ENOSPC`);
    expect(stderr).toMatch(RECORD_WARNING);
    expect(status).toBe(0);
    expect(files).toEqual({ ...run.after, [RECORD]: run.before[RECORD] });
  });
});

test.each([
  [CASES.ci, ['fsync ,f,', 'rename ,f,', 'fsync .', 'rename f', 'unlink old']],
  [
    CASES['ci -u'],
    ['fsync ,f,', 'rename ,f,', 'write new', 'fsync .', 'rename f', 'link new', 'unlink new', 'unlink old'],
  ],
  [CASES.rcsclean, ['fsync ,f,', 'rename ,f,', 'fsync .', 'rename f', 'unlink old']],
  [CASES.merge, ['write unmerged', 'fsync unmerged', 'fsync .', 'write f', 'fsync f', 'unlink unmerged']],
  [
    ['rcs save -q -mx f g', 'echo a >f; echo b >g'],
    ['fsync ,f,', 'fsync ,g,', 'rename ,f,', 'rename ,g,', 'fsync .', `fsync ${RECORD_LOCK}`, `rename ${RECORD_LOCK}`],
  ],
  [
    ['ci -q -l -t-x f g', 'echo a >f; echo b >g'],
    ['fsync ,f,', 'fsync ,g,', 'rename ,f,', 'rename ,g,', 'fsync .'],
  ],
  [
    ['ci -q -t-x f g', 'echo a >f; echo b >g'],
    'fsync ,f,|fsync ,g,|rename ,f,|rename ,g,|fsync .|rename f|unlink old|rename g|unlink old'.split('|'),
  ],
  [
    ['ci -q -l -t-x -x.rcs f g', 'echo a >f; echo b >g'],
    ['fsync .f.rc', 'fsync .g.rc', 'rename .f.rc', 'rename .g.rc', 'fsync .'],
  ],
])('what is synced before what, case %#', (job, expected) => {
  expect(prepare(job).steps.filter((step) => /^(?:fsync|rename|link|unlink|write \w)/.test(step))).toEqual(expected);
});

test('only "not supported" excuses a failed sync', () => {
  const run = prepare(CASES.ci);
  const statuses = ['EINVAL', 'ENOTSUP', 'EPERM', 'EBADF'].map(
    (code) => run.attempt(`${run.steps.indexOf('fsync ,f,')}:${code}`).status,
  );
  expect(statuses).toEqual([0, 0, 1, 1]);
});

test('a merge that can be neither written nor undone names its copy', () => {
  const run = prepare(CASES.merge);
  const sync = run.steps.indexOf('fsync f');
  const { stderr, status, files } = run.attempt(`${sync}:EIO,${sync + 1}:EIO`);
  const [, copy] = /its text before the merge is kept as (.*)\n/.exec(stderr);
  expect(status).toBe(2);
  expect(files[copy]).toBe('600\nedit\n2\n3\n');
});
