// The commands that look at working files agree with each other.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fileChanges, projects } from '../support/project/generate.js';
import { build, changeLines } from '../support/project/index.js';
import { checkSample } from '../support/property.js';
import { allPointsOf, pick } from './points.js';

/** A save that stores nothing writes the record. Without one, an edit back to an older text would count as out of date. */
async function edit({ project }, changes) {
  expect((await project.save()).files).toEqual([]);
  project.write(changes).takeMessages();
  return project;
}

const editedProjects = fc.tuple(projects(['rcs']), fileChanges);

function withBranch(more) {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'one\n' }).branch('B').commit('2020-03-01', 'Side', { a: 'side\n' });
    more?.(p.commit('2020-02-01', 'Go on', { a: 'two\n' }).history('a').header);
  });
}
const lockedOnBranch = () => withBranch((header) => header.locks.push({ login: 'al', revision: '1.1.1.1' }));

describe('status, changes and save --dry-run name the same files', () => {
  async function expectSameNames(project, options = {}) {
    const byChanges = project.changes(options).map(({ path }) => path);
    const byStatus = (await project.status(options)).filter(
      ({ status, stale }) => stale || !['unchanged', 'removed'].includes(status),
    );
    expect(byStatus.map(({ workingFile }) => workingFile).sort(), 'status against changes').toEqual(byChanges);

    project.takeMessages();
    const { files } = await project.save({ ...options, dryRun: true });
    const leftOut = project.events.filter(({ code }) => code === 'working-file').map(({ file }) => file);
    expect([...files.map(({ workingFile }) => workingFile), ...leftOut].sort(), 'save against changes').toEqual(
      byChanges,
    );
    const toSave = byStatus.filter(({ status, stale }) => status === 'modified' && !stale);
    expect(files.length, 'save against status').toBe(toSave.length);
  }

  test('after any edits', () =>
    checkSample(editedProjects, 120, async ([generated, changes]) => expectSameNames(await edit(generated, changes))));

  test('after any edits without a record', () =>
    checkSample(editedProjects, 120, ([{ project }, changes]) => expectSameNames(project.write(changes))));

  test('with a lock on a branch', () => expectSameNames(lockedOnBranch().write({ a: 'side\n' })));

  test('with a search path of branches', () =>
    expectSameNames(withBranch().write({ a: 'side\n' }), { branchPath: { branches: ['B'] } }));

  test('for a copy of an older revision', () => {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { a: '$Revision$\none\n' }).commit('2020-02-01', 'Fix', {
        a: '$Revision$\nfixed\n',
      });
      p.history('a').header.strict = true;
    });
    return expectSameNames(project.write({ a: '$Revision: 1.1 $\none\n' }));
  });
});

describe('after restore, changes from that point is empty', () => {
  const withPoint = fc.tuple(editedProjects, fc.nat());

  /** Returns what still differs, and how many files restore said it has left. */
  async function restoreAndCompare([[generated, changes], number], options) {
    const at = pick(allPointsOf(generated), number);
    const project = await edit(generated, changes);
    await project.restore({ at, ...options });
    const left = project.events.find(({ message }) => message?.includes('not in the project'));
    const differences = changeLines(project.changes({ from: at }));
    // Once no tracked file is left, `changes` compares with the tip, and says so.
    fc.pre(!project.takeMessages().some((message) => message.includes('there are no working files')));
    return { differences, left: parseInt(left?.message ?? '0') };
  }

  test('except for the files that did not exist there, which it counts', () =>
    checkSample(withPoint, 80, async (values) => {
      const { differences, left } = await restoreAndCompare(values);
      expect(differences).toEqual(Array(left).fill(expect.stringMatching(/^added /)));
    }));

  test('without exception, with delete', () =>
    checkSample(withPoint, 80, async (values) =>
      expect(await restoreAndCompare(values, { delete: true })).toEqual({ differences: [], left: 0 }),
    ));
});

describe('after save, plain changes is empty', () => {
  async function expectAllSaved(project, options) {
    await project.save({ all: true, delete: true, ...options });
    expect(changeLines(project.changes(options)), 'changes after save').toEqual([]);
  }

  test('and the tip has the working files', () =>
    checkSample(editedProjects, 60, async ([generated, changes]) => {
      const project = await edit(generated, changes);
      await expectAllSaved(project);
      expect(await project.filesAt('trunk', { keywordMode: 'o' })).toEqual(project.workingFiles());
    }));

  test('with a lock on a branch', () => expectAllSaved(lockedOnBranch().write({ a: 'edit\n' })));

  test('with a search path of branches', () =>
    expectAllSaved(withBranch().write({ a: 'edit\n' }), { branchPath: { branches: ['B'] } }));
});
