import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { forked, outcomes, overtaken, withCommands } from '../../operations/project/branches/scenes.js';
import { basesIn, entriesOf, failingAt, saveAs, text } from '../scenes.js';

const [THEIRS, MINE] = [{ 2: 'theirs' }, { 8: 'mine' }];
const MERGED = text({ ...THEIRS, ...MINE });
const ORIGINAL = '.commav-unmerged-update.f~';

/** Runs a command, and returns the different sets of files that a kill before any of its changes would have left. */
async function statesDuring(project, command) {
  const states = new Map();
  function noting(method) {
    return (...args) => {
      // A lock that stays is only waited for.
      const files = { ...project.filesIn(), '.rcsstate.lock': removed };
      states.set(JSON.stringify(files), files);
      return project.fs[method](...args);
    };
  }
  await command(project, { fs: { ...project.fs, rename: noting('rename'), remove: noting('remove') } });
  return [...states.values()];
}

const projectWith = (files) => withCommands(build(() => {}).write(files));

/** The project as an update leaves it if it is killed after its last change of a file, and before it has recorded that. */
async function killedBeforeRecording(project) {
  const states = await statesDuring(project, (_, options) => project.update(options));
  return projectWith(states.findLast((files) => files['.rcsstate'].includes('changingBy')));
}

describe.each([
  ['an update', (theirs, mine, files) => overtaken(theirs, mine, files), (project, options) => project.update(options)],
  [
    'a join',
    async (theirs, mine, files) => (await forked(theirs, { g: 'main\n' }, files)).write(mine),
    (project, options) => project.join('B', options),
  ],
])('wherever %s is killed, a second run gives the files of a whole one', (_, prepare, command) => {
  test.each([
    ['a merge', { f: text() }, text(THEIRS), { f: text(MINE) }],
    ['a conflict with markers', { f: text() }, text(THEIRS), { f: text({ 2: 'mine' }) }],
    ['a conflict in a binary file', { f: '\0' }, 'theirs\0', { f: 'mine\0' }],
    ['a new file', {}, 'new\n', {}],
    ['an untracked file in the way', {}, 'new\n', { f: 'mine\n' }],
    ['a removal', { f: text() }, removed, {}],
  ])('for %s', async (_, files, f, mine) => {
    const whole = await prepare({ f }, mine, { g: '', ...files });
    const states = await statesDuring(whole, command);
    // In memory, a file is replaced and not written into, so its name is free for a moment.
    for (const state of states.filter((each) => 'f' in each || !('f' in files) || f === removed)) {
      const project = projectWith(state);
      await command(project);
      expect(project.workingFiles()).toEqual(whole.workingFiles());
      expect(entriesOf(project).f.changingBy).toBeUndefined();
      expect(entriesOf(project).f.conflict?.kind).toBe(entriesOf(whole).f.conflict?.kind);
    }
  });
});

describe('before any file is changed, the record notes what no copy could show', () => {
  test.each([
    ['that a file was missing', {}, 'new\n', {}, 'missing'],
    ['that it was untracked', {}, 'new\n', { f: 'mine\n' }, 'untracked'],
    ['that it had no edits before its removal', { f: text() }, removed, {}, 'unedited'],
    ['and nothing for a file that is merged', { f: text() }, text(THEIRS), { f: text(MINE) }, undefined],
  ])('%s', async (_, files, f, mine, foundAs) => {
    const project = await killedBeforeRecording(await overtaken({ f }, mine, { g: '', ...files }));
    expect(entriesOf(project).f.changingBy).toBe('update');
    expect(entriesOf(project).f.foundAs).toBe(foundAs);
  });

  test('and nothing for a file that the user has removed too', async () => {
    const project = await killedBeforeRecording(await overtaken({ f: removed }, { f: removed }));
    expect(entriesOf(project).f.foundAs).toBeUndefined();
  });
});

describe('after a killed update has merged into a file', () => {
  const killed = async (mine = text(MINE)) => killedBeforeRecording(await overtaken({ f: text(THEIRS) }, { f: mine }));
  const KEPT =
    'alert working-file: f: was half written by an interrupted command, or has been edited since; that text is kept as f.~1~';

  test('the second run finds it done, and removes the copy', async () => {
    const project = await killed();
    expect(project.read(ORIGINAL)).toBe(text(MINE));
    const { identity } = project.fs.status('f');
    expect(outcomes(await project.update())).toEqual(['merged f']);
    expect(project.workingFiles()).toEqual({ f: MERGED, g: text() });
    expect(project.fs.status('f').identity).toBe(identity);
    expect(project.takeMessages()).toEqual([]);
  });

  test('a text that is half written or edited becomes a backup, and the copy is merged', async () => {
    const project = (await killed()).write({ f: 'half' });
    await project.update();
    expect(project.workingFiles()).toEqual({ f: MERGED, 'f.~1~': 'half', g: text() });
    expect(project.takeMessages()).toEqual([KEPT]);
  });

  test.each([
    ['that of the copy', text(MINE)],
    ['that of a revision', text()],
  ])('a text needs no backup if it is %s', async (_, f) => {
    const project = (await killed()).write({ f });
    await project.update();
    expect(project.workingFiles()).toEqual({ f: MERGED, g: text() });
    expect(project.takeMessages()).toEqual([]);
  });

  test('an edit during the second run is left as it is', async () => {
    const project = (await killed()).write({ f: 'half' });
    const create = (path, mode) => project.write(path.endsWith('.f~') ? { f: 'precious\n' } : {}).fs.create(path, mode);
    await project.update({ fs: { ...project.fs, create } });
    expect(project.read('f')).toBe('precious\n');
    expect(project.takeMessages()).toEqual(['error working-file-changed: f: changed during the update; left as it is']);
  });

  test('the copy outlasts a second run that is killed too', async () => {
    const project = await killedBeforeRecording((await killed()).write({ f: 'half' }));
    expect(project.read(ORIGINAL)).toBe(text(MINE));
  });

  test('an edit becomes a backup if the file has been removed elsewhere since', async () => {
    const project = (await saveAs('bo', await killed(text()), { f: removed })).write({ f: 'edit\n' });
    expect(outcomes(await project.update())).toEqual(['removed f']);
    expect(project.workingFiles()).toEqual({ 'f.~1~': 'edit\n', g: text() });
    expect(project.takeMessages()).toEqual([KEPT]);
  });

  test('the copy becomes a backup if the user has removed the file', async () => {
    const project = (await killed()).write({ f: removed });
    await project.update();
    expect(project.workingFiles()).toEqual({ f: text(THEIRS), 'f.~1~': text(MINE), g: text() });
    expect(project.takeMessages()).toContain(
      'alert working-file: f: its text before an interrupted command is kept as f.~1~',
    );
  });

  test('the copy is removed once the record says that the merge is done', async () => {
    const project = await overtaken({ f: text(THEIRS) }, { f: text(MINE) });
    await project.update();
    await project.write({ [ORIGINAL]: text(MINE), '.commav-old-1.f~': 'precious\n' }).update();
    expect(project.workingFiles()).toEqual({ f: MERGED, 'f.~1~': 'precious\n', g: text() });
  });
});

describe('after a killed update has made a file', () => {
  const killed = async () => killedBeforeRecording(await overtaken({ f: text() }, {}, { g: '' }));

  test.each([
    ['replaces it by a newer revision', text(THEIRS), { f: text(THEIRS), g: '' }],
    ['removes it if it has been removed since', removed, { g: '' }],
  ])('the second run %s', async (_, f, expected) => {
    const project = await saveAs('bo', await killed(), { f });
    expect((await project.update()).conflicts).toEqual([]);
    expect(project.workingFiles()).toEqual(expected);
  });

  test('the second run leaves an edit of it as it is', async () => {
    const project = (await killed()).write({ f: text(MINE) });
    expect(outcomes(await project.update())).toEqual(['conflict f (in-the-way)']);
    expect(project.read('f')).toBe(text(MINE));
  });

  test('the second run clears the content that was on its way in', async () => {
    const project = (await killed()).write({ f: removed, '.commav-new-1.f~': 'line' });
    await project.update();
    expect(project.workingFiles()).toEqual({ f: text(), g: '' });
  });
});

describe('a side file of a file that has no mark', () => {
  test.each([
    ['goes if it is unfinished new content', '.commav-new-1.f~', 'other\n', {}],
    ["goes if it has the file's text", '.commav-old-1.f~', text(MINE), {}],
    ["goes if it has a revision's text", '.commav-unmerged-1.f~', text(), {}],
    ['becomes a backup if its text is found nowhere else', ORIGINAL, 'other\n', { 'f.~1~': 'other\n' }],
  ])('%s', async (_, name, content, backups) => {
    const project = await overtaken({ g: text(THEIRS) }, { f: text(MINE), [ORIGINAL]: text(), [name]: content });
    await project.update();
    expect(project.workingFiles()).toEqual({ f: text(MINE), g: text(THEIRS), ...backups });
  });

  test('stays if no update has left it', async () => {
    const project = await overtaken({ f: text(THEIRS) }, { '.commav-old-1.f~': 'other\n' });
    await project.update();
    expect(project.read('.commav-old-1.f~')).toBe('other\n');
  });
});

test('the copy stays if the record cannot be written at the end, so that the next run does not merge twice', async () => {
  const project = await overtaken({ f: text(THEIRS) }, { f: text({ 2: 'mine' }) });
  const full = failingAt(project, 'create', /rcsstate/, 'ENOSPC');
  const create = (...args) => (project.fs.status(ORIGINAL) ? full : project.fs).create(...args);
  await project.update({ fs: { ...project.fs, create } });
  expect(project.read(ORIGINAL)).toBe(text({ 2: 'mine' }));
  const conflicted = project.read('f');
  await project.update();
  expect(project.workingFiles()).toEqual({ f: conflicted, g: text() });
  expect(basesIn(project).f).toBe('1.2');
});

test('a file that a killed update has removed comes back without a conflict if it has been added again', async () => {
  const project = await killedBeforeRecording(await overtaken({ f: removed }));
  await saveAs('bo', project, { f: text(THEIRS) });
  expect(outcomes(await project.update())).toEqual(['added f']);
});
