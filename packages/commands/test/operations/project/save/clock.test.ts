// The other tests give every call one moment. Here the library reads the system clock, which moves on at every reading.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixClock } from '../../../../../../tools/support/fixed-clock.mjs';
import { build, NOW, removed } from '../../../../../../tools/support/project/index.js';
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

describe('after a save in 2030', () => {
  const [LAST, EARLIER] = [new Date('2030-01-01T00:00:00Z'), new Date('2025-01-01T00:00:00Z')];

  async function savedInFuture() {
    const project = build((p) => p.commit('2000-01-01', 'Start', { a: '1\n', b: '1\n' }));
    await whileTicking({ start: LAST.getTime(), steps: '1' }, () =>
      project.write({ a: '2\n' }).save({ now: undefined, message: 'Last' }),
    );
    return project;
  }

  test.each([
    ['the same file', { a: '3\n' }, ['a']],
    ['another file alone', { b: '3\n' }, ['b']],
    ['another file, without a record', { b: '3\n', '.rcsstate': removed }, ['.']],
  ])('a save of %s under a clock that is behind still comes after it', async (_, files, paths) => {
    const project = (await savedInFuture()).write(files);
    await whileTicking({ start: EARLIER.getTime(), steps: '1' }, () => project.save({ now: undefined, paths }));
    expect(project.takeMessages().at(-1)).toMatch(/^alert clock: the clock says 2025.01.01 .*; check the clock/);
    expect(project.timeline()).toMatchObject([{ message: 'Save', date: LAST }, { message: 'Last' }, {}]);
  });

  test('an earlier date that is given is kept, with a warning', async () => {
    const project = await savedInFuture();
    await project.write({ b: '3\n' }).save({ date: EARLIER, now: LAST });
    expect(project.takeMessages()).toEqual([expect.stringContaining('so this commit is listed before that one')]);
    expect(project.timeline()).toMatchObject([{ message: 'Last' }, { message: 'Save', date: EARLIER }, {}]);
  });

  test("but not if it lies before a file's own latest revision", async () => {
    const project = await savedInFuture();
    await expect(project.write({ a: '3\n', b: '3\n' }).save({ date: EARLIER, now: LAST })).rejects.toThrow(
      'nothing was saved',
    );
    expect(project.takeMessages()).toEqual([expect.stringContaining('precedes')]);
  });
});

test('a date in the future gets a warning, and a save with the present date ends its effect', async () => {
  const project = build((p) => p.commit('2000-01-01', 'Start', { a: '1\n', b: '1\n' }));
  await project.write({ a: '2\n' }).save({ date: new Date('2062-01-01') });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert clock: the date 2062.* is in the future/)]);
  await project.write({ b: '2\n' }).save({ date: NOW });
  project.takeMessages();
  await project.write({ b: '3\n' }).save();
  expect(project.takeMessages()).toEqual([]);
  expect((await log('b', project.options)).revisions[0].date).toEqual(NOW);
  // The file that has the future date can still be saved.
  expect((await project.write({ a: '3\n' }).save()).files).toHaveLength(1);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert clock: the clock says/)]);
});

test('a save with an old date does not hide a clock that is behind', async () => {
  const project = build(() => {}).write({ a: '', old: '', b: '' });
  await project.save({ paths: ['a'] });
  await project.save({ paths: ['old'], date: new Date('2020-01-01') });
  await project.save({ paths: ['b'], now: new Date('2023-01-01'), message: 'Behind' });
  expect(project.timeline()[0]).toMatchObject({ message: 'Behind', date: NOW });
});

test('a history is built from old releases with their authors and dates', async () => {
  const project = build(() => {});
  const releases = [
    ['bo', new Date('1995-05-01T00:00:00Z'), { a: '1\n', b: '1\n' }],
    ['cy', new Date('1999-05-01T00:00:00Z'), { a: '2\n', b: removed }],
    ['bo', new Date('2003-05-01T00:00:00Z'), { a: '3\n', b: '2\n' }],
  ];
  for (const [author, date, files] of releases) {
    await project.write(files).save({ all: true, delete: true, author, date });
  }
  expect(project.timeline().reverse()).toMatchObject(releases.map(([author, date]) => ({ author, date })));
  expect(await project.filesAt('2000-01-01')).toEqual({ a: '2\n' });
  expect(project.takeMessages()).toEqual([]);
  await expect(project.write({ a: '4\n' }).save({ author: 'two words' })).rejects.toMatchObject({ code: 'bad-name' });
});
