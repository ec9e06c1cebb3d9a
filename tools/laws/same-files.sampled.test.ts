// The snapshot at a point and the export's tree there are equal.
import { expect, test } from 'vitest';
import { projects } from '../support/project/generate.js';
import { build, exported } from '../support/project/index.js';
import { checkSample } from '../support/property.js';
import { allPointsOf } from './points.js';

/** The last commit that was made by the end of a day, on the way back from a tip. */
function lastCommitBy(day, tip) {
  let commit = tip;
  while (commit && commit.time * 1000 > Date.parse(`${day}T23:59:59Z`)) commit = commit.parents[0];
  return commit;
}

/** Git knows only names, so a date or an id is looked up for it. A branch's date must not lie before its fork. */
function exportedCommitAt(point, { refs, commits }, project) {
  const tipOf = (name) => refs[name === 'trunk' ? 'master' : name];
  if (tipOf(point)) return tipOf(point);
  if (point.includes('~')) {
    return Array.from({ length: point.split('~')[1] }).reduce(({ parents }) => parents[0], tipOf('trunk'));
  }
  if (point.includes('@')) return lastCommitBy(point.split('@')[1], tipOf(point.split('@')[0]));
  if (/^\d{4}-/.test(point)) return lastCommitBy(point, tipOf('trunk'));
  const { message } = project.timeline().find(({ id }) => id === point);
  return commits.find((commit) => commit.message === message);
}

async function expectExportToAgree(project, points) {
  const history = exported(project);
  for (const point of points) {
    expect(exportedCommitAt(point, history, project)?.files ?? {}, `the export at ${point}`).toEqual(
      await project.filesAt(point),
    );
  }
}

test('a snapshot holds what was tagged or committed', () =>
  checkSample(projects(), 40, async ({ project, named, commits }) => {
    const filesAt = (point) => project.filesAt(point, { keywordMode: 'o' });
    for (const [name, files] of Object.entries(named)) expect(await filesAt(name), name).toEqual(files);
    for (const { message, day, branch, files } of commits) {
      expect(await filesAt(`${branch ?? 'trunk'}@${day}`), `the day of ${message}`).toEqual(files);
      expect(await filesAt(project.idOf(message)), `the id of ${message}`).toEqual(files);
    }
  }));

test('the export has the files of the snapshot', () =>
  checkSample(projects(), 30, (generated) => expectExportToAgree(generated.project, allPointsOf(generated))));

test('$Name$ shows the name that was asked for, so a commit in Git, which can have many, is the snapshot at its id', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '$Name$\n' }).tag('V1').tag('V2'));
  await expectExportToAgree(project, [project.idOf('Start')]);
  expect(await project.filesAt('V2')).toEqual({ a: '$Name: V2 $\n' });
});

test('they treat the keywords in an unmarked binary file alike', () =>
  expectExportToAgree(
    build((p) => p.commit('2020-01-01', 'Start', { a: '\0$Revision$' })),
    ['trunk'],
  ));

test('they give a path to the same history where a file has a twin in the Attic', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'live\n' }), { shape: 'cvs' });
  project.write({ 'Attic/a,v': project.read('a,v').replace('live', 'hidden') });
  await expectExportToAgree(project, ['attic-twins']);
  expect(project.patch({ from: 'trunk', to: 'attic-twins' })).toBe(
    'diff --git a/a b/a\n--- a/a\n+++ b/a\n@@ -1 +1 @@\n-live\n+hidden\n',
  );
});
