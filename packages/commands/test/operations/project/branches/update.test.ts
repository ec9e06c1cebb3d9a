import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { administer, checkIn, checkOut } from '../../../../src/index.js';
import { basesIn, checkInAs, saveAs, summaryOf, text } from '../../../working-copy/scenes.js';
import { abortingAfter, historiesOf, outcomes, overtaken, savedIn, started, withCommands } from './scenes.js';

const [THEIRS, MINE] = [{ 2: 'theirs' }, { 8: 'mine' }];

test('it merges, adds and removes, stores nothing, and lets the next save store only the edits', async () => {
  const project = await overtaken(
    { f: text(THEIRS), g: text(THEIRS), new: 'n\n', old: removed },
    { f: text(MINE) },
    { f: text(), g: text(), old: 'o\n', same: 's\n' },
  );
  const [before, histories] = [project.filesIn(), historiesOf(project)];
  const expected = ['merged f', 'updated g', 'added new', 'removed old'];
  expect(outcomes(await project.update({ dryRun: true }))).toEqual(expected);
  expect(project.filesIn()).toEqual(before);

  expect(outcomes(await project.update())).toEqual(expected);
  expect(project.workingFiles()).toEqual({ f: text({ ...THEIRS, ...MINE }), g: text(THEIRS), new: 'n\n', same: 's\n' });
  expect(historiesOf(project)).toEqual(histories);
  expect(await project.update()).toEqual({ files: [], conflicts: [], needsSave: false });
  expect(savedIn(await project.save({ delete: true }))).toEqual(['f 1.3']);
  expect(project.takeMessages()).toEqual([]);
});

test('it changes only the files under its paths', async () => {
  const project = await overtaken({ f: text(THEIRS), g: text(THEIRS) });
  expect(outcomes(await project.update({ paths: ['g'] }))).toEqual(['updated g']);
  expect(basesIn(project)).toEqual({ f: '1.1', g: '1.2' });
  expect(outcomes(await project.update({ exclude: ['f'] }))).toEqual([]);
});

test('it checks everything out where there are only histories', async () => {
  const project = await started({ f: '1\n', 'd/g': '2\n' });
  project.write({ f: removed, 'd/g': removed, '.rcsstate': removed });
  expect(outcomes(await project.update())).toEqual(['added d/g', 'added f']);
  expect(basesIn(project)).toEqual({ f: '1.1', 'd/g': '1.1' });
});

test('an edit that takes back the merged change can be saved', async () => {
  const project = await overtaken({ f: text(THEIRS) }, { f: text(MINE) });
  await project.update();
  expect(savedIn(await project.write({ f: text(MINE) }).save())).toEqual(['f 1.3']);
});

describe('a file that the user has removed', () => {
  test('stays missing unless it is named', async () => {
    const project = (await started()).write({ f: removed });
    expect(outcomes(await project.update())).toEqual([]);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('left missing, as a removal that is not yet saved: f'),
    ]);
    expect(outcomes(await project.update({ paths: ['f'] }))).toEqual(['added f']);
  });

  test('comes back without a conflict if ci has removed it', async () => {
    const project = (await checkInAs('al', await started(), text(MINE))).write({ f: removed });
    expect(outcomes(await project.update())).toEqual(['added f']);
  });
});

describe('a conflict in a text', () => {
  async function conflicted() {
    const project = await overtaken({ f: text(THEIRS) }, { f: text({ 2: 'mine' }), g: text(MINE) });
    expect(await project.update()).toMatchObject({
      files: [{ outcome: 'conflict', conflict: 'text' }],
      conflicts: ['f'],
    });
    project.takeMessages();
    return project;
  }

  test('has markers that name both sides, and is listed', async () => {
    const project = await conflicted();
    const markers = '<<<<<<< trunk (your working file)\nmine\n=======\ntheirs\n>>>>>>> trunk (revision 1.2 by bo)';
    expect(project.read('f')).toBe(text({ 2: markers }));
    expect((await project.status())[0]).toMatchObject({ status: 'conflict', conflict: 'text' });
    expect((await summaryOf(project)).tracked[0]).toMatchObject({ workingFile: 'f', status: 'conflict' });
  });

  test.each([/<<<<<<<.*\n/, />>>>>>>.*\n/])('keeps the file out of a save, also without %s', async (marker) => {
    const project = (await conflicted()).replace('f', marker, '');
    expect(savedIn(await project.save())).toEqual(['g 1.2']);
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^error conflict: f: not saved/)]);
    await expect(project.save({ onEvent: undefined })).rejects.toMatchObject({ code: 'conflict' });
  });

  test.each([text({ 2: 'mine' }), text({ 2: '<<<<<<< a sample' })])(
    'needs no force once it is resolved: %#',
    async (f) => {
      const project = (await conflicted()).write({ f });
      expect(savedIn(await project.save())).toEqual(['f 1.3', 'g 1.2']);
      expect(project.takeMessages()).toEqual([]);
    },
  );

  test('is stored with force, and a warning', async () => {
    const project = await conflicted();
    expect(savedIn(await project.save({ force: true }))).toContain('f 1.3');
    expect(project.takeMessages()).toEqual([expect.stringContaining('its conflict has not been resolved')]);
  });

  test('is not merged into again, and outlasts a refused save', async () => {
    const project = await conflicted();
    const before = project.read('f');
    await saveAs('bo', project, { f: text({ ...THEIRS, 5: 'more' }) });
    await project.save();
    expect(await project.update()).toMatchObject({ files: [], conflicts: ['f'] });
    expect(project.read('f')).toBe(before);
    expect(outcomes(await project.write({ f: text({ 2: 'both' }) }).update())).toEqual(['merged f']);
  });
});

describe.each([
  ['binary', { f: 'a\0' }, { f: 'theirs\0' }, { f: 'mine\0' }, { f: 'mine\0', 'f.~1.2~': 'theirs\0' }],
  ['removed-there', { f: 'a\n' }, { f: removed }, { f: 'mine\n' }, { f: 'mine\n' }],
  ['removed-here', { f: 'a\n' }, { f: 'theirs\n' }, { f: removed }, { f: 'theirs\n' }],
  [
    'in-the-way',
    {},
    { f: 'x\ntheirs\n' },
    { f: 'x\ntheirs\nmine\n' },
    { f: 'x\ntheirs\nmine\n', 'f.~1.1~': 'x\ntheirs\n' },
  ],
])('a conflict of the kind %s', (kind, files, theirs, mine, expected) => {
  async function conflicted() {
    const project = await overtaken(theirs, mine, { g: '', ...files });
    expect(outcomes(await project.update())).toEqual([`conflict f (${kind})`]);
    return project;
  }

  test('keeps both sides, and keeps the file out of a save', async () => {
    const project = await conflicted();
    expect(project.workingFiles()).toEqual({ g: '', ...expected });
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert conflict: f: conflict: /)]);
    expect(await project.update()).toMatchObject({ files: [], conflicts: ['f'] });
    await expect(project.save({ onEvent: undefined })).rejects.toMatchObject({ code: 'conflict', file: 'f' });
  });

  test('is resolved by a new text', async () => {
    const project = (await conflicted()).write({ f: 'a settled text\n' });
    await project.save({ onEvent: undefined });
    expect((await project.filesAt()).f).toBe('a settled text\n');
  });

  test('is resolved by removing the file', async () => {
    const project = (await conflicted()).write({ f: removed });
    await project.save({ delete: true, onEvent: undefined });
    expect(await project.filesAt()).toEqual({ g: '' });
  });
});

test("removing the other side's copy keeps your own file, and a file that has the copy's name stays", async () => {
  const project = await overtaken({ f: 'theirs\0' }, { f: 'mine\0', 'f.~1.2~': 'precious' }, { f: '\0' });
  expect((await project.update()).files).toMatchObject([{ otherSide: 'f.~1.2~' }]);
  expect(project.read('f.~1.2~.~1~')).toBe('precious');
  expect(savedIn(await project.write({ 'f.~1.2~': removed }).save())).toEqual(['f 1.3']);
});

test('an untracked file with the same text is no conflict, and a directory in the way is one', async () => {
  const project = await overtaken({ same: 's\n', d: 'file\n' }, { same: 's\n', 'd/inner': 'mine\n' }, { g: '' });
  expect(outcomes(await project.update())).toEqual(['conflict d (in-the-way)']);
  expect(project.workingFiles()).toEqual({ g: '', same: 's\n', 'd/inner': 'mine\n', 'd.~1.1~': 'file\n' });
  expect(basesIn(project).same).toBe('1.1');
});

describe('without a record', () => {
  const twoRevisions = (f) =>
    withCommands(
      build((p) =>
        p
          .commit('2020-01-01', 'Start', { f: text() })
          .commit('2020-02-01', 'More', { f: text(THEIRS) }, { author: 'bo' }),
      ).write({ f }),
    );

  test.each([
    ['an old copy is updated', text(), ['updated f']],
    ['an edited old copy is merged', text(MINE), ['merged f']],
    ['an edit of the latest revision stays', text({ ...THEIRS, ...MINE }), []],
    ['a file of unknown origin is in the way', 'other\n', ['conflict f (in-the-way)']],
  ])('%s', async (_, f, expected) => {
    const project = twoRevisions(f);
    expect(outcomes(await project.update())).toEqual(expected);
    expect(basesIn(project)).toEqual({ f: '1.2' });
  });
});

test('keywords cause no conflict, and then name the new base', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: text({ 1: '$Revision$' }) })));
  await administer('f', [{ type: 'keyword-mode', mode: 'kv' }], project.options);
  await checkOut('f', { ...project.options, force: true });
  await project.save();
  project.replace('f', 'line 2', 'mine');
  const content = text({ 1: '$Revision: 1.1 $', 8: 'theirs' });
  await checkIn('f', { ...project.options, user: 'bo', content, takeLock: true, message: 'More' });
  expect(outcomes(await project.update())).toEqual(['merged f']);
  expect(project.read('f')).toBe(text({ 1: '$Revision: 1.2 $', 2: 'mine', 8: 'theirs' }));
});

test('a damaged history is reported, and the other files are updated', async () => {
  const project = (await overtaken({ f: text(THEIRS), g: text(THEIRS) })).write({ 'RCS/f,v': 'head 1.2; junk' });
  expect(outcomes(await project.update())).toEqual(['updated g']);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged: RCS\/f,v/)]);
});

test('a CVS repository has no working files to update', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: '' }), { shape: 'cvs' }));
  await expect(project.update()).rejects.toThrow('is in a CVS repository');
});

test('after a signal, the files that are left cannot be saved until a second run has changed them', async () => {
  const project = await overtaken({ f: text(THEIRS), g: text(THEIRS) }, { f: text(MINE), g: text(MINE) });
  await expect(project.update(abortingAfter('updated'))).rejects.toThrow('abort');
  expect((await summaryOf(project)).unfinished).toBe('rcs update');
  expect(savedIn(await project.save())).toEqual(['f 1.3']);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error unfinished: g: /)]);
  expect(outcomes(await project.update())).toEqual(['merged g']);
  expect(project.workingFiles()).toEqual({ f: text({ ...THEIRS, ...MINE }), g: text({ ...THEIRS, ...MINE }) });
});

test.each([
  ['becomes executable with its history', 0o644, 0o555, '755'],
  ['keeps an executable bit that the user has set', 0o755, 0o444, '755'],
])('a file %s', async (_, mode, historyMode, expected) => {
  const project = await overtaken({ f: text(THEIRS) });
  project.fs.setMode('f', mode);
  project.fs.setMode('RCS/f,v', historyMode);
  await project.update();
  expect(project.modeOf('f')).toBe(expected);
});

test('it warns of an edit that may lack the latest change, and records no base for it', async () => {
  const project = (await checkInAs('al', await started(), text(THEIRS))).write({ f: text({ 2: 'mine' }) });
  expect(outcomes(await project.update())).toEqual([]);
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^alert working-file: f: does not keep all that al did in revision 1.2/),
  ]);
  expect(basesIn(project).f).toBe('1.1');
});

test('it records the base of an edit that has the latest change already', async () => {
  const project = await overtaken({ f: text(THEIRS) }, { f: text({ ...THEIRS, ...MINE }) });
  await project.update();
  expect(basesIn(project).f).toBe('1.2');
});

test('a second run still knows that the user has removed a file which the first was about to change', async () => {
  const project = await overtaken({ f: text(THEIRS), g: text(THEIRS) }, { g: removed });
  await expect(project.update(abortingAfter('updated'))).rejects.toThrow('abort');
  expect(outcomes(await project.update())).toEqual(['conflict g (removed-here)']);
});

test('it records no base for a file in the Attic, which it does not check out', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: '', g: 'old\n' })));
  await project.write({ 'Attic/g,v': project.read('RCS/g,v'), 'RCS/g,v': removed, g: removed }).update();
  expect(Object.keys(basesIn(project))).toEqual(['f']);
});
