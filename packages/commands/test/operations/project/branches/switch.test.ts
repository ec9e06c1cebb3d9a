import { describe, expect, test } from 'vitest';
import { build, changeLines, commitLines, removed } from '../../../../../../tools/support/project/index.js';
import { administer, blame, checkIn, checkOut, freeze, log, projectStatus, resolve } from '../../../../src/index.js';
import { saveAs, summaryOf, text } from '../../../working-copy/scenes.js';
import { abortingAfter, forked, historiesOf, outcomes, savedIn, started, withCommands } from './scenes.js';

const [SIDE, MAIN, MINE] = [{ 2: 'side' }, { 5: 'main' }, { 8: 'mine' }];

const diverged = () => forked({ f: text(SIDE), g: removed, 'd/side': 's\n' }, { f: text(MAIN), main: 'm\n' });

test('it brings the files to the branch and back, and stores nothing', async () => {
  const project = await diverged();
  const [before, histories] = [project.filesIn(), historiesOf(project)];
  const expected = ['added d/side', 'updated f', 'removed g', 'removed main'];
  expect(outcomes(await project.switch('B', { dryRun: true }))).toEqual(expected);
  expect(project.filesIn()).toEqual(before);

  expect(outcomes(await project.switch('B'))).toEqual(expected);
  expect(project.workingFiles()).toEqual({ f: text(SIDE), 'd/side': 's\n' });
  expect(await summaryOf(project)).toMatchObject({ branch: 'B', tracked: [], untracked: [] });
  expect((await project.save({ all: true, delete: true })).files).toEqual([]);
  await project.switch('trunk');
  expect(project.workingFiles()).toEqual({ f: text(MAIN), g: text(), main: 'm\n' });
  expect(historiesOf(project)).toEqual(histories);
  expect(project.takeMessages()).toEqual([expect.stringContaining('only histories are left in d;')]);
});

test('it works on the whole project from a subdirectory, and names the files from there', async () => {
  const project = await diverged();
  const inner = withCommands(project.in('d'));
  expect(outcomes(await inner.switch('B'))).toEqual(['added side', 'updated ../f', 'removed ../g', 'removed ../main']);
  expect((await summaryOf(inner)).branch).toBe('B');
});

test('it carries edits over, and the save stores them on the new branch only', async () => {
  const project = (await diverged()).write({ f: text({ ...MAIN, ...MINE }) });
  await project.switch('B');
  expect(savedIn(await project.save())).toEqual(['f 1.1.2.2']);
  expect((await project.filesAt('B')).f).toBe(text({ ...SIDE, ...MINE }));
  expect((await project.filesAt('trunk')).f).toBe(text(MAIN));
});

test.each([
  [
    'an edit of the same lines',
    { f: text({ 2: 'mine' }) },
    'f: cannot be taken to B, since it has been changed in the same lines',
  ],
  ['an edit of a file that it lacks', { main: 'edit\n' }, 'main: cannot be taken to B, since it has been edited here'],
  ['the removal of a file that differs', { f: removed }, 'f: cannot be taken to B, since it has been removed here'],
  ['an untracked file in the way', { 'd/side': 'mine\n' }, 'd/side: cannot be taken to B, since it is in the way'],
  ['a damaged history', { 'RCS/main,v': 'head 1.1; junk' }, 'RCS/main,v'],
])('%s stops it, and nothing is changed', async (_, files, message) => {
  const project = (await diverged()).write(files);
  const before = project.filesIn();
  await expect(project.switch('B')).rejects.toThrow('nothing was changed');
  expect(project.takeMessages()).toEqual([expect.stringContaining(message)]);
  expect(project.filesIn()).toEqual(before);
});

test('it starts from the revision that ci has added, although the record has an older one', async () => {
  const project = await forked({ g: text(SIDE) });
  await checkIn('f', {
    ...project.write({ f: text(MAIN) }).options,
    message: 'Classic',
    takeLock: true,
    keep: 'locked',
  });
  await project.switch('B');
  expect(project.read('f')).toBe(text());
});

test.each([
  ['V1', {}, 'V1 is a tag, and not a branch'],
  ['NONE', {}, 'no branch is named NONE'],
  ['B', { branchPath: { branches: ['B'] } }, 'a search path overrides'],
])('%s is refused with %j', async (name, options, message) => {
  const project = await diverged();
  await project.tag('V1');
  await expect(project.switch(name, options)).rejects.toThrow(message);
});

describe('HEAD means the current branch', () => {
  async function onBranch() {
    const project = await diverged();
    await project.switch('B');
    return project;
  }

  test('for the commands that read', async () => {
    const project = await onBranch();
    expect(await project.filesAt()).toEqual({ f: text(SIDE), 'd/side': 's\n' });
    expect(await project.filesAt('HEAD~1')).toEqual({ f: text(), g: text() });
    expect(await project.filesAt('now')).toEqual(await project.filesAt('B'));
    expect((await project.filesAt('trunk')).f).toBe(text(MAIN));
    expect(project.show('HEAD').message).toBe('Side');
    expect(project.timeline({ from: 'trunk' }).map(({ message }) => message)).toEqual(['Side']);
    expect(project.timeline({ branch: 'HEAD' }).map(({ message }) => message)).toEqual(['Side']);
    expect(project.grep('side', { at: 'HEAD' })).toMatchObject([{ path: 'f' }]);
    expect(project.changes()).toEqual([]);
    expect(await blame('f', project.options)).toMatchObject({ revision: '1.1.2.1' });
  });

  test('for restore and freeze', async () => {
    const project = (await onBranch()).write({ f: removed });
    await project.restore({ delete: true });
    expect(project.workingFiles()).toEqual({ f: text(SIDE), 'd/side': 's\n' });
    expect(await freeze(['f', 'main'], 'V1', project.options)).toMatchObject([{ revision: '1.1.2.1' }]);
  });

  test('but not for the classic commands, or under a search path', async () => {
    const project = await onBranch();
    expect(await resolve('f', '', project.options)).toMatchObject({ revision: '1.2' });
    expect((await project.filesAt(undefined, { branchPath: { branches: ['1'] } })).f).toBe(text(MAIN));
  });

  test("so that an update takes only that branch's saves", async () => {
    const project = await onBranch();
    await saveAs('bo', project, { f: text({ ...SIDE, ...MINE }) });
    expect(outcomes(await project.update())).toEqual(['updated f']);
  });

  test.each([
    ['has been deleted', []],
    ['has become a tag', [{ type: 'name', name: 'B', revision: '1.1' }]],
  ])('and nothing goes by it once it %s, until a switch has left it', async (_, more) => {
    const project = await onBranch();
    for (const file of ['f', 'g', 'd/side']) {
      await administer(file, [{ type: 'unname', name: 'B' }], project.options);
      for (const change of more) await administer(file, [change], project.options);
    }
    const before = project.write({ fresh: 'new\n' }).filesIn();
    for (const command of [
      () => project.update(),
      () => project.save({ paths: ['fresh'] }),
      () => project.save({ all: true, force: true }),
      () => project.restore({ delete: true }),
      () => project.filesAt(),
      () => summaryOf(project),
      () => projectStatus(['.'], project.options),
      async () => project.show('HEAD'),
    ]) {
      await expect(command()).rejects.toThrow('the current branch B no longer exists');
    }
    expect(project.filesIn()).toEqual(before);
    await project.switch('trunk');
    expect(project.workingFiles()).toEqual({ f: text(MAIN), g: text(), main: 'm\n', fresh: 'new\n' });
  });

  test.each(['line 8', 'side'])('and a lost record stops a save and an update after an edit of "%s"', async (line) => {
    const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
    await project.switch('B');
    const before = project.write({ '.rcsstate': removed }).replace('f', line, 'mine').filesIn();
    await expect(project.save()).rejects.toThrow('nothing was saved');
    await expect(project.update()).rejects.toThrow('no record says which branch is current');
    expect(project.filesIn()).toEqual(before);
    await project.switch('B');
    expect(savedIn(await project.save())).toEqual(['f 1.1.2.2']);
  });

  test.each([false, true])('but a lost record does not stop a save on the trunk, after a join: %s', async (joins) => {
    const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
    if (joins) await project.join('B').then(() => project.save());
    project.write({ '.rcsstate': removed }).replace('f', 'line 8', 'mine');
    expect(savedIn(await project.save())).toEqual([joins ? 'f 1.4' : 'f 1.3']);
  });

  test('and a switch to the trunk after a lost record removes the unedited files that only the branch has', async () => {
    const project = (await onBranch()).write({ '.rcsstate': removed });
    expect((await summaryOf(project)).removedElsewhere).toEqual([]);
    expect(outcomes(await project.switch('trunk'))).toContain('removed d/side');
  });

  test('and a lost record stops a save after the branch has taken its first change back', async () => {
    const project = await forked({ f: text(SIDE) });
    await project.switch('B');
    await project.commit('Otherwise', { f: text(MAIN) });
    project.write({ '.rcsstate': removed, f: text({ ...MAIN, ...MINE }) });
    await expect(project.save()).rejects.toThrow('nothing was saved');
  });

  test('and a lost record stops the save of a removal that may belong to the branch', async () => {
    const project = await forked({ g: removed });
    await project.switch('B');
    await expect(project.write({ '.rcsstate': removed }).save({ delete: true })).rejects.toThrow('nothing was saved');
    await project.switch('B');
    expect((await project.save({ delete: true })).files).toEqual([]);
  });

  test('but a lost record does not stop a save on the trunk just because the branch has undone a change', async () => {
    const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
    await project.switch('B');
    await project.commit('Undo', { f: text() });
    await project.commit('Otherwise', { f: text(MINE) });
    await project.switch('trunk');
    project.write({ '.rcsstate': removed }).replace('f', 'main', 'reworded');
    expect(savedIn(await project.save())).toEqual(['f 1.3']);
  });

  test('and a lost record stops a save, until a switch has said which branch that is', async () => {
    const project = (await onBranch()).write({ '.rcsstate': removed, f: text({ ...SIDE, ...MINE }) });
    await expect(project.save()).rejects.toThrow('nothing was saved');
    expect(project.takeMessages().join()).toContain('d/side: may have changes of the branch B');
    await project.switch('B');
    expect(savedIn(await project.save())).toEqual(['f 1.1.2.2']);
  });

  test('of each working copy, so that one save cannot cover two', async () => {
    const project = await onBranch();
    const outer = project.write({ f: text(MINE), '../other/x': 'x\n' }).in('..');
    await expect(outer.save({ paths: ['project/f', 'other/x'] })).rejects.toThrow('is on trunk, and project/f is on B');
  });
});

describe('a save on a branch', () => {
  const revisionsOf = async (project, file) =>
    (await log(file, project.options)).revisions.map(({ revision, state }) => `${revision} ${state}`).sort();

  test('starts a new file with a dead revision on the trunk, and avoids the vendor branch', async () => {
    const project = await diverged();
    expect(await revisionsOf(project, 'd/side')).toEqual(['1.1 dead', '1.1.2.1 Exp']);
    expect(project.timeline().map(({ message }) => message)).toEqual(['Main', 'Side', 'Start']);
    expect(commitLines(project).join()).not.toMatch(/Gather|joined/);
  });

  test('adds a file that only the trunk has, without putting it into earlier states of the branch', async () => {
    const project = await diverged();
    await project.switch('B');
    await project.write({ main: 'own\n' }).save({ date: new Date('2025-01-01'), now: new Date('2025-01-01') });
    expect(await revisionsOf(project, 'main')).toEqual(['1.1 Exp', '1.1.2.1 dead', '1.1.2.2 Exp']);
    expect(changeLines(project.show('B').files)).toEqual(['added main']);
    expect(await project.filesAt('B@2024-12')).not.toHaveProperty('main');
    expect((await project.filesAt('trunk')).main).toBe('m\n');
  });

  test('gives the dead revision the date of its parent, whatever the trunk has done since', async () => {
    const project = await started();
    await project.branch('B');
    const on = (day) => ({ all: true, date: new Date(`2025-01-0${day}`), now: new Date(`2025-01-0${day}`) });
    await project.write({ n: 'one\n' }).save(on(1));
    await project.write({ n: 'two\n' }).save(on(3));
    await project.switch('B');
    await project.write({ n: 'own\n' }).save(on(5));
    const { revisions } = await log('n', project.options);
    expect(revisions.find(({ state }) => state === 'dead').date).toEqual(new Date('2025-01-01'));
  });

  test('goes there whatever the user has locked, and so does the next one on the trunk', async () => {
    const project = await diverged();
    await administer('f', [{ type: 'lock', revision: '1.2' }], project.options);
    await project.switch('B');
    expect(savedIn(await project.write({ f: text(MINE) }).save())).toEqual(['f 1.1.2.2']);
    await administer('f', [{ type: 'lock', revision: '1.1.2.2' }], project.options);
    await project.switch('trunk');
    expect(savedIn(await project.write({ f: text(MINE) }).save())).toEqual(['f 1.3']);
  });

  test('follows a branch that CVS has made', async () => {
    const project = await started();
    for (const file of ['f', 'g']) project.replace(`RCS/${file},v`, 'symbols;', 'symbols\n\tC:1.1.0.4;');
    await project.switch('C');
    expect(savedIn(await project.write({ f: text(MINE) }).save())).toEqual(['f 1.1.4.1']);
  });
});

test('a save on a branch does not store half of a rename', async () => {
  const project = await diverged();
  await project.switch('B');
  await saveAs('bo', project, { f: text(MINE) });
  await expect(project.commit('Rename', { f: removed, renamed: text(SIDE) })).rejects.toThrow('nothing was saved');
});

describe('a save with a search path', () => {
  const options = { branchPath: { branches: ['NONE', 'B'] } };

  test('stores nothing if an edited file is out of date', async () => {
    const project = await forked({ f: text(SIDE) });
    const histories = historiesOf(project.write({ f: text(MINE), g: text(MINE) }));
    await expect(project.save(options)).rejects.toThrow('nothing was saved');
    expect(historiesOf(project)).toEqual(histories);
  });

  test('puts every file on the first branch that the project has', async () => {
    const project = await diverged();
    await project.restore({ ...options, delete: true });
    project.write({ f: text(MINE), main: 'edit\n', fresh: 'new\n' });
    const trunk = await project.filesAt('trunk');
    expect(savedIn(await project.save({ ...options, all: true }))).toEqual([
      'f 1.1.2.2',
      'fresh 1.1.2.1',
      'main 1.1.2.1',
    ]);
    expect(await project.filesAt('trunk')).toEqual(trunk);
  });

  test('starts a branch without revisions in a file that was restored to its start', async () => {
    const project = withCommands(
      build((p) =>
        p
          .commit('2020-01-01', 'Start', { f: text() })
          .tag('V1')
          .commit('2020-02-01', 'More', { f: text(MAIN) }),
      ),
    );
    await project.branch('B', { at: 'V1' });
    await project.save();
    await expect(project.write({ f: text({ ...MAIN, ...MINE }) }).save(options)).rejects.toThrow('nothing was saved');
    await project.restore({ at: 'V1' });
    expect(savedIn(await project.write({ f: text(MINE) }).save(options))).toEqual(['f 1.1.2.1']);
  });

  test('stores nothing if the project has none of its branches', async () => {
    const project = (await started()).write({ f: text(MINE) });
    await expect(project.save(options)).rejects.toThrow('no branch of the search path is present: NONE, B');
  });

  test('stores nothing if a lock would take a file elsewhere', async () => {
    const project = await diverged();
    await administer('f', [{ type: 'lock', revision: '1.2' }], project.options);
    const histories = historiesOf(project.write({ f: text({ ...MAIN, ...MINE }), main: 'edit\n' }));
    await expect(project.save(options)).rejects.toThrow('nothing was saved');
    expect(project.takeMessages().join()).toContain('f: cannot be saved on B, since your lock is on revision 1.2');
    expect(historiesOf(project)).toEqual(histories);
  });
});

describe('a classic check-out on a branch', () => {
  const UNDOES = expect.stringContaining('f: may be a check-out of revision 1.2');

  async function onBranch() {
    const project = await diverged();
    await project.switch('B');
    project.takeMessages();
    return project;
  }

  test("with a lock makes the trunk's text out of date, and an update keeps only its edit", async () => {
    const project = await onBranch();
    await checkOut('f', { ...project.options, lock: 'lock', force: true });
    await expect(project.replace('f', 'line 8', 'mine').write({ 'd/side': 't\n' }).save()).rejects.toThrow(
      'nothing was saved',
    );
    expect(project.takeMessages().join()).toContain('your lock is on revision 1.2');
    expect((await summaryOf(project)).tracked).toMatchObject([{ stale: 'lock', revision: '1.2' }, {}]);
    await project.update();
    expect(savedIn(await project.save())).toEqual(['d/side 1.1.2.2', 'f 1.1.2.2']);
    expect((await project.filesAt()).f).toBe(text({ ...SIDE, ...MINE }));
  });

  const LOCKED = { lock: 'lock' };
  const lockAndUpdate = (project) =>
    checkOut('f', { ...project.options, ...LOCKED, force: true }).then(() => project.update());

  test.each([
    ['without a lock', SIDE, {}, () => {}],
    ['where both branches have changed one line', { 5: 'side' }, {}, () => {}],
    ['under a lock that the record knows, where only the trunk has changed', {}, LOCKED, lockAndUpdate],
    ['during a join', SIDE, LOCKED, (project) => project.join('trunk')],
  ])('gets a warning from the next save %s', async (_, side, options, prepare) => {
    const project = await forked({ f: text(side), g: 'g\n' }, { f: text(MAIN) });
    await project.switch('B');
    await prepare(project);
    await checkOut('f', { ...project.options, ...options, force: true });
    project.takeMessages();
    await project.replace('f', 'line 8', 'mine').save();
    expect(project.takeMessages()).toEqual([UNDOES]);
  });

  test("gets a warning after an edit of the trunk's own line", async () => {
    const project = await onBranch();
    await checkOut('f', { ...project.options, force: true });
    await project.replace('f', 'main', 'mine').save();
    expect(project.takeMessages()).toEqual([UNDOES]);
  });

  test("is not suspected when an edit takes back only one of the branch's changes", async () => {
    const project = await forked({ f: text({ ...SIDE, ...MINE }) }, { f: text(MAIN) });
    await project.switch('B');
    await project.write({ f: text(SIDE) }).save();
    expect(project.takeMessages()).toEqual([]);
  });

  test('gets a warning if it has emptied a file that only the branch has', async () => {
    const project = await onBranch();
    await checkOut('d/side', { ...project.options, ...LOCKED, force: true });
    await project.write({ 'd/side': 'mine\n' }).save();
    expect(project.takeMessages().join()).toContain('d/side: may be a check-out of revision 1.1');
  });

  test("is not suspected when an edit changes the branch's own line", async () => {
    const project = await onBranch();
    await project.replace('f', 'side', 'mine').save();
    expect(project.takeMessages()).toEqual([]);
  });

  test("does not hide that a colleague's save has made the file out of date", async () => {
    const project = await saveAs('bo', await onBranch(), { f: text({ ...SIDE, 9: 'theirs' }) });
    await administer('f', [{ type: 'lock', revision: '1.2' }], project.options);
    await expect(project.replace('f', 'side', 'mine').write({ 'd/side': 't\n' }).save()).rejects.toThrow(
      'nothing was saved',
    );
  });

  test.each([
    ['is no reason to doubt an edit', MINE, []],
    ['gets a warning if the edit hides where the file comes from', { 2: 'mine' }, [UNDOES]],
  ])('is not what rcs -l does: its lock %s', async (_, edit, messages) => {
    const project = await onBranch();
    await administer('f', [{ type: 'lock', revision: '1.2' }], project.options);
    expect(savedIn(await project.write({ f: text({ ...SIDE, ...edit }) }).save())).toEqual(['f 1.1.2.2']);
    expect(project.takeMessages()).toEqual(messages);
  });

  test("is not suspected because of a lock from before the switch, when the trunk's change is copied by hand", async () => {
    const project = await forked({ g: text(SIDE) }, { f: text(MAIN) });
    await administer('f', [{ type: 'lock', revision: '1.2' }], project.options);
    await project.switch('B');
    expect(outcomes(await project.write({ f: text(MAIN) }).update())).toEqual([]);
    expect(savedIn(await project.save())).toEqual(['f 1.1.2.1']);
  });
});

test("a directory with histories gets a conflict with the other branch's file, and does not stop it", async () => {
  const project = await started();
  await project.branch('B');
  await project.switch('B');
  await project.write({ g: removed }).commit('Side', { 'g/x': 'x\n', f: text(SIDE) });
  expect(outcomes(await project.switch('trunk'))).toEqual(['updated f', 'conflict g (in-the-way)', 'removed g/x']);
  expect(project.read('g.~1.1~')).toBe(text());
  expect(project.takeMessages().join()).toContain('never delete a directory that holds histories');
  expect((await project.write({ 'g/other': '' }).save({ delete: true })).files).toEqual([]);

  await project.write({ 'g.~1.1~': removed }).join('B');
  expect(savedIn(await project.save())).toEqual(['f 1.2', 'g 1.2 removed', 'g/x 1.2']);
});

test('an executable bit that is not yet saved stays through several commands', async () => {
  const project = await diverged();
  project.fs.setMode('f', 0o755);
  for (const branch of ['B', 'trunk', 'B']) await project.switch(branch);
  expect(project.modeOf('f')).toBe('755');
});

test('it warns of a lock that stays on another branch, and of a history that has gone', async () => {
  const project = await diverged();
  await administer('f', [{ type: 'lock', revision: '1.2' }], project.options);
  await project.write({ 'd/RCS/side,v': removed }).switch('B');
  expect(project.takeMessages()).toEqual([
    expect.stringContaining('has been deleted or moved since the last save: d/side'),
    expect.stringContaining('your locks on f are not on the tip of B'),
  ]);
});

describe('a switch that is refused says how to go on', () => {
  const SET_ASIDE = 'save it first, or set its edits aside with "rcs restore f"';

  test.each([
    ['for edits of the same lines', { f: 'a\n' }, 'b\n', { f: 'c\n' }, SET_ASIDE],
    ['for a binary file', { f: '\0' }, 'b\0', { f: 'c\0' }, SET_ASIDE],
    ['for an edit of a file that the branch lacks', { f: 'a\n' }, removed, { f: 'c\n' }, SET_ASIDE],
    [
      'for a removal',
      { f: 'a\n' },
      'b\n',
      { f: removed },
      'save its removal first, or bring it back with "rcs restore f"',
    ],
    ['for an untracked file', {}, 'b\n', { f: 'c\n' }, 'move it away first'],
    ['for a directory without histories', {}, 'b\n', { 'f/x': '' }, 'move it away first'],
  ])('%s', async (_, files, f, mine, advice) => {
    const project = (await forked({ f }, { g: 'main\n' }, { g: '', ...files })).write(mine);
    await expect(project.switch('B')).rejects.toMatchObject({ code: 'conflict' });
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(`^error conflict: f: cannot be taken to B.*; ${advice}$`),
    ]);
  });

  test('for a conflict from before, even in a file that is the same on both branches', async () => {
    const project = await saveAs('bo', await started(), { f: 'theirs\n' });
    await project.write({ f: 'mine\n' }).update();
    await project.branch('B', { at: 'HEAD' });
    await expect(project.switch('B', { onEvent: undefined })).rejects.toThrow('f: has a conflict; resolve that first');
  });
});

test('a switch that has begun is finished with markers that name the branch', async () => {
  const project = await forked({ f: text(SIDE), g: text(SIDE) }, { h: '' });
  await expect(project.switch('B', abortingAfter('updated'))).rejects.toThrow('abort');
  await project.write({ g: text({ 2: 'mine' }) }).switch('B');
  expect(project.read('g')).toMatch(/<{7} B \(your working file\)\nmine\n={7}\nside\n>{7} B \(revision/);
});

test('a lock on the tip of the branch gets no warning', async () => {
  const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
  await administer('f', [{ type: 'lock', revision: '1.1.2.1' }], project.options);
  await project.switch('B');
  expect(project.takeMessages()).toEqual([]);
});

test('a file in the Attic comes to a branch that has it', async () => {
  const project = withCommands(
    build((p) => {
      p.commit('2020-01-01', 'Start', { f: '', g: 'old\n' }).branch('B').commit('2020-02-01', 'Side', { g: 'side\n' });
      p.commit('2020-03-01', 'Drop', { g: removed });
    }),
  );
  await project.write({ 'Attic/g,v': project.read('RCS/g,v'), 'RCS/g,v': removed }).switch('B');
  expect(project.read('g')).toBe('side\n');
});

test('a file in the Attic does not come to the trunk, although its last revision there is not dead', async () => {
  const project = withCommands(
    build((p) =>
      p.commit('2020-01-01', 'Start', { f: '', g: 'old\n' }).branch('B').commit('2020-02-01', 'Side', { g: 'side\n' }),
    ),
  );
  await project.write({ 'Attic/g,v': project.read('RCS/g,v'), 'RCS/g,v': removed, g: removed }).switch('B');
  expect(project.read('g')).toBe('side\n');
  await project.switch('trunk');
  expect(project.workingFiles()).toEqual({ f: '' });
});

test("without a record, an edit of the trunk's text is merged into the branch's", async () => {
  const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
  await project.write({ '.rcsstate': removed, f: text({ ...MAIN, ...MINE }) }).switch('B');
  expect(project.read('f')).toBe(text({ ...SIDE, ...MINE }));
});
