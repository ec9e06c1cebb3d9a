// The commands that look at working files agree with each other.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { knownFault } from '../support/known-fault.js';
import { fileChanges, projects } from '../support/project/generate.js';
import { build, changeLines, removed } from '../support/project/index.js';
import { checkProperty } from '../support/property.js';
import { allPointsOf, pick } from './points.js';

/** Makes the edits that a test allows. Each is a `modification`, a `removal`, an `addition` or the `return` of a removed file. */
function edit({ project, named }, changes, ...allowed) {
  const tracked = project.readTimeline().files.map(({ path }) => path);
  function kindOf([path, text]) {
    if (text === removed) return 'removal';
    return path in named.trunk ? 'modification' : tracked.includes(path) ? 'return' : 'addition';
  }
  project.write(Object.fromEntries(Object.entries(changes).filter((change) => allowed.includes(kindOf(change)))));
  project.takeMessages();
  return project;
}

const editedProjects = fc.tuple(projects(['rcs']), fileChanges);
const ALL_EDITS = ['modification', 'removal', 'addition', 'return'];

function withBranch(more) {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'one\n' }).branch('B').commit('2020-03-01', 'Side', { a: 'side\n' });
    more?.(p.commit('2020-02-01', 'Go on', { a: 'two\n' }).history('a').header);
  });
}
const lockedOnBranch = () => withBranch((header) => header.locks.push({ login: 'al', revision: '1.1.1.1' }));

describe('status, changes and save --dry-run name the same files', () => {
  /** `states` are those of `status` that are compared. */
  async function expectSameNames(project, options = {}, states = ['modified', 'missing']) {
    const changed = project.changes(options).filter(({ status }) => states.includes('missing') || status !== 'removed');
    const byChanges = changed.map(({ path }) => path);
    const byStatus = (await project.status(options)).filter(({ status }) => states.includes(status));
    expect(byStatus.map(({ workingFile }) => workingFile).sort(), 'status against changes').toEqual(byChanges);

    project.takeMessages();
    const { files } = await project.save({ ...options, dryRun: true });
    const missing = states.includes('missing') ? project.events.filter(({ code }) => code === 'working-file') : [];
    const bySave = [...files.map(({ workingFile }) => workingFile), ...missing.map(({ file }) => file)];
    expect(bySave.sort(), 'save against changes').toEqual(byChanges);
  }

  test('as modified, after any edits', () =>
    checkProperty(editedProjects, 80, ([generated, changes]) =>
      expectSameNames(edit(generated, changes, ...ALL_EDITS), {}, ['modified']),
    ));

  test('as missing, where no file was removed by a commit', () =>
    checkProperty(editedProjects, 40, ([generated, changes]) => {
      fc.pre(generated.project.readTimeline().files.every(({ path }) => path in generated.named.trunk));
      return expectSameNames(edit(generated, changes, ...ALL_EDITS));
    }));

  knownFault('as missing, where one was', /status against changes/, () =>
    checkProperty(fc.noShrink(editedProjects), 40, ([generated, changes]) =>
      expectSameNames(edit(generated, changes, ...ALL_EDITS)),
    ),
  );

  test('with a lock on a branch', () => expectSameNames(lockedOnBranch().write({ a: 'side\n' })));

  test('with a search path of branches', () =>
    expectSameNames(withBranch().write({ a: 'side\n' }), { branchPath: { branches: ['B'] } }));

  knownFault('for a copy of an older revision', /against changes/, () => {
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

  /** Returns what still differs, and the files that restore said it has left. */
  async function restoreAndCompare([[generated, changes], number]) {
    const at = pick(allPointsOf(generated), number);
    const project = edit(generated, changes, ...ALL_EDITS);
    await project.restore({ at });
    const left = project.events.filter(({ message }) => message?.includes('is not in the project'));
    return { differences: changeLines(project.changes({ from: at })), left: left.map(({ file }) => file) };
  }

  test('except for the files that did not exist there, which it names', () =>
    checkProperty(withPoint, 80, async (values) => {
      const { differences, left } = await restoreAndCompare(values);
      expect(differences).toEqual(left.map((file) => `added ${file}`));
    }));

  // To be passed the option that takes such files away, once there is one.
  knownFault('without exception', /actual: \["added /, () =>
    checkProperty(fc.noShrink(withPoint), 80, async (values) =>
      expect((await restoreAndCompare(values)).differences).toEqual([]),
    ),
  );
});

describe('after save, plain changes is empty', () => {
  async function expectAllSaved(project, options) {
    await project.save({ all: true, ...options });
    expect(changeLines(project.changes(options)), 'changes after save').toEqual([]);
  }

  test('and the tip has the working files', () =>
    checkProperty(editedProjects, 60, async ([generated, changes]) => {
      const project = edit(generated, changes, 'modification', 'addition', 'return');
      await expectAllSaved(project);
      expect(await project.filesAt('trunk', { keywordMode: 'o' })).toEqual(project.workingFiles());
    }));

  // To be passed the option that records removals, once there is one.
  knownFault('if files were removed', /changes after save[^]*actual: \["removed /, () =>
    checkProperty(fc.noShrink(editedProjects), 60, ([generated, changes]) =>
      expectAllSaved(edit(generated, changes, ...ALL_EDITS)),
    ),
  );

  test('with a lock on a branch', () => expectAllSaved(lockedOnBranch().write({ a: 'edit\n' })));

  test('with a search path of branches', () =>
    expectAllSaved(withBranch().write({ a: 'edit\n' }), { branchPath: { branches: ['B'] } }));
});
