// A kill, a signal, a failure or an editor's save at each step of an update, a switch, a join and a revert.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { someOf, sweep } from '../support/sample.js';
import { sandboxWith } from '../support/testing.js';
import { RECORD, RECORD_LOCK } from './record.js';
import { comparableFiles, content, isHistory, prepare } from './sabotage.js';
import { RESOLVE_AND_SAVE, SCENES } from './scenes.js';

const only = (files, isWanted) => Object.fromEntries(Object.entries(files).filter(([name]) => isWanted(name)));
const histories = (files) => only(files, isHistory);
const isSideFile = (name) => name.includes('.commav-');
const isBackup = (name) => /\.~\d+~$/.test(name);
const isWorkingFile = (name) => !isHistory(name) && !name.endsWith('~') && !name.startsWith(RECORD);
const editsIn = (files) => new Set(Object.values(files).flatMap((entry) => entry.match(/^edit-.*/gm) ?? []));

/** A kill before any other step leaves the same as one before the next of these. Writing a side file changes only that. */
const isTurningPoint = (step) => /^(?:rename|link|unlink|ftruncate|chmod) |^write (?!\.rcsstate)/.test(step);

/** The scene, with what an undisturbed run and the saves after it give. */
function prepareScene(name) {
  const run = prepare(SCENES[name]);
  const { sandbox } = run;
  const save = (script = 'rcs save -q --all --delete -mx') => (sandbox.run(script), comparableFiles(sandbox));
  const savedAtOnce = histories(save());
  run.attempt('');
  const resolved = save(`set -e; ${RESOLVE_AND_SAVE}`);
  expect(sandbox.ok('rcs changes')).toBe('');
  return { ...run, name, save, savedAtOnce, resolved };
}

function expectNothingLost(files, { before }, where) {
  expect(editsIn(files), where).toEqual(editsIn(before));
  expect(histories(files), where).toEqual(histories(before));
}

const halfWritten = (files, { before, after }) =>
  Object.keys(only(files, isWorkingFile)).filter((name) => ![before[name], after[name]].includes(files[name]));

/** Only the files in `damaged` may get a backup. */
function expectSecondRunFinishes(run, where, damaged = []) {
  const { files, status, stderr } = run.again();
  const isExcused = (name) => isBackup(name) && damaged.includes(name.replace(/\.~\d+~$/, ''));
  expect
    .soft(
      only(files, (name) => !isExcused(name)),
      `${where}, then ${stderr}`,
    )
    .toEqual(run.after);
  expect.soft(status, `${where}, then ${stderr}`).toBe(run.status);
}

/** This removes the record's lock, which the next command would wait two seconds for. `record.test.ts` tests that. */
function kill(run, attempt, index) {
  const outcome = attempt(`${index}:SIGKILL`);
  expect(outcome.status, outcome.stderr).toBe(null);
  fs.rmSync(run.sandbox.path(RECORD_LOCK), { force: true });
  return outcome.files;
}

/** A join is stored whole or not at all, and any other file only once the command is done with it. */
function expectSaveStoresNothingWrong(run, where) {
  const [stored, before] = [histories(run.save()), histories(run.before)];
  if (/^(?:join|revert)/.test(run.name)) expect.soft([before, run.savedAtOnce], where).toContainEqual(stored);
  for (const name in stored) expect.soft([before[name], run.savedAtOnce[name]], where).toContain(stored[name]);
}

function expectLaterEditsSurvive(run, files, where) {
  const names = Object.keys(only(files, isWorkingFile));
  for (const name of names) run.sandbox.write(name, `${content(files[name])}\nedit-later-${name}\n`);
  const edits = editsIn(run.sandbox.snapshot());
  const second = run.again();
  expect.soft(editsIn(second.files), where).toEqual(edits);
  expect.soft(Object.keys(only(second.files, isSideFile)), where).toEqual([]);
  expect.soft(second.stderr, where).not.toContain('internal error');
}

function expectRestoreGivesUp(run, where) {
  run.sandbox.ok('rcs restore -q --delete .');
  const files = run.save('set -e; rcs save -q --all --delete -mx');
  expectNothingLost(
    only(files, (name) => !isSideFile(name)),
    run,
    where,
  );
  expect.soft(Object.keys(only(files, isSideFile)), where).toEqual([]);
  expect.soft(files[RECORD], where).not.toMatch(/unsaved|joined|changingBy|conflict/);
}

describe.each(someOf(Object.keys(SCENES)))('%s', (name) => {
  test('a kill at any step loses nothing, and whatever the user does next is safe', () => {
    const [run, killed] = [prepareScene(name), sandboxWith()];
    // A conflict is known by its file's exact time, which only `cp` keeps.
    const goBack = () => run.sandbox.ok(`rm -r ./* .[a-z]*; cp -a ${killed.directory}/. .`);
    for (const [index, step] of sweep(run.steps, /^write f$/)) {
      if (!isTurningPoint(step)) continue;
      const where = `KILL at ${index}, ${step}`;
      const files = kill(run, run.attempt, index);
      expectNothingLost(files, run, where);
      killed.ok(`rm -rf ./* .[a-z]*; cp -a ${run.sandbox.directory}/. .`);

      const damaged = halfWritten(files, run);
      expectSecondRunFinishes(run, where, damaged);
      const secondSteps = [...run.lastSteps().entries()].filter(([, each]) => isTurningPoint(each));
      expect.soft(histories(run.save(RESOLVE_AND_SAVE)), where).toEqual(histories(run.resolved));
      if (files[RECORD] === run.before[RECORD]) continue;

      goBack();
      expectSaveStoresNothingWrong(run, `${where}, and a save`);
      goBack();
      expectLaterEditsSurvive(run, files, `${where}, and edits`);
      if (/^(?:join|revert)/.test(name)) {
        goBack();
        expectRestoreGivesUp(run, `${where}, and a restore`);
      }
      if (secondSteps.length === 0) continue;

      // All pairs of steps would take too long, so each first kill gets another second one.
      const [secondIndex, secondStep] = secondSteps[index % secondSteps.length];
      const twice = `${where}, and at ${secondIndex}, ${secondStep}`;
      goBack();
      const again = kill(run, run.again, secondIndex);
      expectNothingLost(again, run, twice);
      expectSecondRunFinishes(run, twice, [...damaged, ...halfWritten(again, run)]);
    }
  });

  test('after a signal at any step, each file is whole, and a second run finishes', () => {
    const run = prepare(SCENES[name]);
    const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
    for (const [index, step] of sweep(run.steps, /^write f$/)) {
      if (!/^(?:rename|link|write (?!new|\.rcsstate))/.test(step)) continue;
      const { files, status, stderr } = run.attempt(`${index}:${signals[index % signals.length]}`);
      const where = `${index}, ${step}: ${stderr}`;
      expect(status, where).toBe(null);
      expect(stderr, where).toMatch(/^\w+: interrupted[;,] .*\n$/m);
      expectNothingLost(files, run, where);
      expect(halfWritten(files, run), where).toEqual([]);
      expect(Object.keys(only(files, isSideFile)), where).toEqual([]);
      expectSecondRunFinishes(run, where);
    }
  });

  test('after a failure at any step, each file is whole, and a second run finishes', () => {
    const run = prepare(SCENES[name]);
    for (const [index, step] of sweep(run.steps, /^write f$/)) {
      const changesDisk =
        isTurningPoint(step) || /^(?:write|fsync|fchmod)|^open (?:\S*new|\.rcsstate\.lock)$/.test(step);
      // Most other steps repeat for each file. An entry goes without an owner if a new file's status cannot be had.
      if (!changesDisk && (index % 11 !== 0 || /^stat (?:d\/added|dropped)$/.test(step))) continue;
      const { files, status, stderr } = run.attempt(`${index}:${changesDisk ? 'ENOSPC' : 'EIO'}`);
      const where = `${index}, ${step}: ${stderr}`;
      expectNothingLost(files, run, where);
      expect(halfWritten(files, run), where).toEqual([]);
      expect.soft(stderr, where).not.toContain('internal error');
      if (/nothing was changed|no working file was changed/.test(stderr)) expect.soft(files, where).toEqual(run.before);
      if (status === 0) expect.soft(only(files, isWorkingFile), where).toEqual(only(run.after, isWorkingFile));
      expectSecondRunFinishes(run, where);
    }
  });
});

test.each([
  ['switch', 'append'],
  ['join without conflicts', 'rename'],
])("%s: an editor's save by %s at any step is kept", (name, save) => {
  const run = prepare(SCENES[name]);
  // The window that docs/reliability.md names: between the last look at a file and the write.
  const write = run.steps.indexOf('write f');
  const lastLook = run.steps.lastIndexOf('fstat f', write);
  for (const [index, step] of sweep(run.steps, /^rename new$/)) {
    const isInWindow = save === 'append' && index > lastLook && index <= write;
    if (isInWindow || !/ (?:f|new|unmerged|\.rcsstate\.lock)$/.test(step)) continue;
    const { files, stderr } = run.attempt(`${index}:${save}`);
    const where = `${index}, ${step}: ${stderr}`;
    expect(files.f, where).toContain('PRECIOUS');
    const second = run.again();
    expect(second.files.f, where).toContain('PRECIOUS');
    expect(Object.keys(only(second.files, isSideFile)), where).toEqual([]);
    if (save === 'append') expect(second.files.f, where).toContain('edit-f');
  }
});

test('a switch back undoes what a killed switch has done', () => {
  const run = prepare(SCENES.switch);
  for (const [index, step] of sweep(run.steps, /^rename \.rcsstate\.lock$/)) {
    if (!/^(?:rename|link) /.test(step)) continue;
    kill(run, run.attempt, index);
    run.sandbox.ok('rcs switch -q trunk');
    const files = comparableFiles(run.sandbox);
    expect(only(files, isWorkingFile), `${index}, ${step}`).toEqual(only(run.before, isWorkingFile));
  }
});
