// The other tests give every call one moment. Here the library reads the system clock, which moves on at every reading.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixClock } from '../../../../../../tools/support/fixed-clock.mjs';
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { checkProperty } from '../../../../../../tools/support/property.js';
import { tickingClocks } from '../../../../../../tools/support/ticking.js';
import { log } from '../../../../src/index.js';

const filesOf = (paths, text) => Object.fromEntries(paths.map((path) => [path, text]));
const wholeSeconds = (time) => Math.floor(time / 1000) * 1000;

/** What happens to each file. */
const changeLists = (minLength, maxLength) =>
  fc.array(fc.constantFrom('edited', 'edited', 'added', 'removed'), { minLength, maxLength, size: 'max' });

/** A project with those changes in its working files, and one file that stays as it is. */
function changedProject(changes) {
  const paths = changes.map((_, index) => `d${index % 3}/f${index}`);
  const [edited, added, gone] = ['edited', 'added', 'removed'].map((kind) =>
    paths.filter((_, index) => changes[index] === kind),
  );
  const project = build((p) => p.commit('2000-01-01', 'Start', filesOf(['same', ...edited, ...gone], 'old\n')));
  project.write({ ...filesOf([...edited, ...added], 'new\n'), ...filesOf(gone, removed) });
  return { project, paths: paths.sort(), added };
}

async function whileTicking({ start, steps }, work) {
  const freeClock = fixClock(start, 'save', steps);
  try {
    return await work();
  } finally {
    freeClock();
  }
}

async function expectOneCommit([clock, changes]) {
  const { project, paths, added } = changedProject(changes);
  let answered;
  function askMessage() {
    answered = Date.now();
    return 'Change all';
  }
  const options = { paths: ['.', ...added], delete: true, now: undefined, message: undefined, askMessage };
  const [{ files, commitId }, ended] = await whileTicking(clock, async () => [await project.save(options), Date.now()]);
  expect(files.map(({ workingFile }) => workingFile).sort()).toEqual(paths);

  const heads = await Promise.all(paths.map(async (path) => (await log(path, project.options)).revisions[0]));
  const [{ date }] = heads;
  expect(new Set(heads.map((head) => head.date.getTime()))).toEqual(new Set([date.getTime()]));
  expect(new Set(heads.map((head) => head.commitId))).toEqual(new Set([commitId]));
  expect(date.getTime(), 'the date is that of storing').toBeGreaterThanOrEqual(wholeSeconds(answered));
  expect(date.getTime()).toBeLessThanOrEqual(ended);

  const commits = project.timeline();
  expect(commits.map(({ message }) => message)).toEqual(['Change all', 'Start']);
  expect(commits[0].date).toEqual(date);
  expect(commits[0].files.map(({ path }) => path)).toEqual(paths);
}

test('the files of a save get one date and one commit id, and show as one commit', () =>
  checkProperty(fc.tuple(tickingClocks, changeLists(2, 8)), 40, expectOneCommit));

test('so do more files than the 128 that are written in one round', () =>
  checkProperty(fc.tuple(tickingClocks, changeLists(129, 300)), 4, expectOneCommit, { endOnFailure: true }));

test('saves with one message stay apart and in order, within a second or days apart', () =>
  checkProperty(
    fc.tuple(
      tickingClocks,
      fc.array(fc.subarray(['a', 'b', 'c', 'd'], { minLength: 1 }), { minLength: 2, maxLength: 5 }),
    ),
    30,
    async ([clock, saves]) => {
      const project = build((p) => p.commit('2000-01-01', 'Start', filesOf(['a', 'b', 'c', 'd'], 'old\n')));
      await whileTicking(clock, async () => {
        for (const [index, paths] of saves.entries()) {
          await project.write(filesOf(paths, `${index}\n`)).save({ now: undefined });
        }
      });
      const [, ...commits] = project.timeline().reverse();
      expect(commits.map(({ files }) => files.map(({ path }) => path))).toEqual(saves);
    },
    { examples: [[[{ start: Date.UTC(2001, 0, 1), steps: '1' }, [['d'], ['b', 'c'], ['a']]]]] },
  ));
