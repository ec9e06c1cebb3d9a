// The summary agrees with the full status, with the untracked files, and with what a save would do.
import { projectStatus, statusSummary } from '@commav/commands';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fileChanges, projects } from '../support/project/generate.js';
import { removed } from '../support/project/index.js';
import { checkSample } from '../support/property.js';

const RECORD = '.rcsstate';
const namesOf = (files) => files.map(({ workingFile }) => workingFile).sort();

/** Another working copy saves some changes to the same histories, and this one's files and record stay as they were. */
async function saveAsColleague(project, changes) {
  const files = project.filesIn();
  const mine = Object.fromEntries([RECORD, ...Object.keys(changes)].map((path) => [path, files[path] ?? removed]));
  await project.write(changes).save({ all: true, delete: true, force: true, user: 'bo' });
  project.write(mine);
}

async function expectAgreement(project) {
  const { tracked, untracked } = await statusSummary(['.'], project.options);
  const having = (...statuses) => tracked.filter(({ status }) => statuses.includes(status));

  const full = await projectStatus(['.'], { ...project.options, recursive: true, untracked: true });
  const needingAttention = full.tracked.filter(
    ({ status, stale }) => stale || !['unchanged', 'removed'].includes(status),
  );
  expect(namesOf(tracked), 'against status --recursive').toEqual(namesOf(needingAttention));
  for (const { workingFile, status, content, stale } of needingAttention) {
    const expected = status === 'missing' ? { status } : { status: stale ? 'outdated' : status, content, stale };
    expect(
      tracked.find((file) => file.workingFile === workingFile),
      workingFile,
    ).toMatchObject(expected);
  }
  expect(untracked.toSorted(), 'against status --untracked').toEqual(full.untracked.toSorted());

  project.takeMessages();
  const { files } = await project.save({ dryRun: true, all: true, delete: true });
  const [removals, stored] = [true, false].map((wanted) =>
    files.filter(({ isRemoval }) => Boolean(isRemoval) === wanted),
  );
  expect(namesOf(stored), 'against what save stores').toEqual([...namesOf(having('modified')), ...untracked].sort());
  expect(namesOf(removals), 'against what save removes').toEqual(
    namesOf(having('missing').filter(({ stale }) => !stale)),
  );
  const leftOut = project.events
    .map((event) => event.error ?? event)
    .filter(({ message }) => message?.includes('is out of date'))
    .map(({ file }) => file);
  expect(leftOut.sort(), 'against what save leaves out').toEqual(namesOf(having('outdated')));

  const fromBelow = await statusSummary([], project.in('lib').options);
  const fromTop = (path) => (path.startsWith('../') ? path.slice(3) : `lib/${path}`);
  expect(namesOf(fromBelow.tracked).map(fromTop).sort(), 'from a subdirectory').toEqual(namesOf(tracked));
  expect(fromBelow.untracked.map(fromTop).sort(), 'untracked, from a subdirectory').toEqual(untracked.toSorted());
}

// Only on a disk does the record let a command pass over the unchanged files.
describe.each([
  ['in memory', false, 80],
  ['on disk', true, 25],
])('%s', (_, onDisk, runs) => {
  const values = fc.tuple(projects(['rcs'], { onDisk }), fileChanges, fileChanges);

  test('after any edits without a record', () =>
    checkSample(values, runs, ([{ project }, mine]) => expectAgreement(project.write(mine))));

  test('after any edits', () =>
    checkSample(values, runs, async ([{ project }, mine]) => {
      await project.save();
      await expectAgreement(project.write(mine));
    }));

  test("after a colleague's save and any edits", () =>
    checkSample(values, runs, async ([{ project }, mine, theirs]) => {
      await project.save();
      await saveAsColleague(project, theirs);
      await expectAgreement(project.write(mine));
    }));
});
