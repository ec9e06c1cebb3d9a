// The snapshot at a point, the export's tree there and the page's list of files are equal.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stateAt } from '../../apps/browse/src/page/model/points.js';
import { Project as Page } from '../../apps/browse/src/page/model/project.js';
import { knownFault } from '../support/known-fault.js';
import { projects } from '../support/project/generate.js';
import { build, exported } from '../support/project/index.js';
import { checkProperty } from '../support/property.js';
import { allPointsOf } from './points.js';

/** A date stands for the last commit that was made by then, on the way back from a tip. */
function exportedFilesAt(point, { refs, commits }, project) {
  const [, name = 'trunk', day] = /^(?:(\w+)@)?(\d{4}-.*)/.exec(point) ?? [null, point];
  let commit = refs[name.replace('trunk', 'master')];
  if (!commit && !day) {
    const { message } = project.timeline().find(({ id }) => id === point);
    commit = commits.find((each) => each.message === message);
  }
  while (day && commit && commit.time * 1000 > Date.parse(`${day}T23:59:59Z`)) commit = commit.parents[0];
  return commit?.files ?? {};
}

async function expectSameFiles(project, points) {
  const history = exported(project);
  const page = new Page({ ...project.readTimeline(), symbols: [] });
  for (const point of points) {
    const snapshot = await project.filesAt(point);
    expect(exportedFilesAt(point, history, project), `the export at ${point}`).toEqual(snapshot);
    const listed = [...stateAt(page, point).keys()].map(({ path }) => path);
    expect(listed.sort(), `the page at ${point}`).toEqual(Object.keys(snapshot).sort());
  }
}

test('a snapshot holds what was tagged or committed', () =>
  checkProperty(projects(), 40, async ({ project, named, commits }) => {
    const filesAt = (point) => project.filesAt(point, { keywordMode: 'o' });
    for (const [name, files] of Object.entries(named)) expect(await filesAt(name), name).toEqual(files);
    for (const { message, day, branch, files } of commits) {
      expect(await filesAt(`${branch ?? 'trunk'}@${day}`), `the day of ${message}`).toEqual(files);
      expect(await filesAt(project.idOf(message)), `the id of ${message}`).toEqual(files);
    }
  }));

test('the export and the page have the files of the snapshot', () =>
  checkProperty(projects(), 40, (generated) => expectSameFiles(generated.project, allPointsOf(generated))));

knownFault('they have them for a branch at a date before it forked', /the (?:export|page) at BRANCH_\d+@/, () =>
  checkProperty(fc.noShrink(projects()), 40, ({ project, named }) => {
    const branches = Object.keys(named).filter((name) => name.startsWith('BRANCH'));
    return expectSameFiles(
      project,
      branches.map((name) => `${name}@2020-01-01`),
    );
  }),
);

knownFault('they expand $Name$ alike', /the export at V1/, () =>
  expectSameFiles(
    build((p) => p.commit('2020-01-01', 'Start', { a: '$Name$\n' }).tag('V1')),
    ['V1'],
  ),
);

knownFault('they treat the keywords in an unmarked binary file alike', /the export at trunk/, () =>
  expectSameFiles(
    build((p) => p.commit('2020-01-01', 'Start', { a: '\0$Revision$' })),
    ['trunk'],
  ),
);
