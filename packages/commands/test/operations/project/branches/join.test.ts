import { describe, expect, test } from 'vitest';
import { build, exported, removed } from '../../../../../../tools/support/project/index.js';
import { freeze } from '../../../../src/index.js';
import { saveAs, summaryOf, text } from '../../../working-copy/scenes.js';
import { abortingAfter, forked, historiesOf, outcomes, savedIn, started, withCommands } from './scenes.js';

const [SIDE, MAIN, MINE] = [{ 2: 'side' }, { 5: 'main' }, { 8: 'mine' }];

const diverged = () => forked({ f: text(SIDE), g: removed, 'd/side': 's\n' }, { f: text(MAIN), main: 'm\n' });

/** The first lines of the logs of a commit's parents. */
function parentsOf(project, subject, options = {}) {
  const { commits } = project.readTimeline(options);
  const subjectOf = ({ message }) => message.split('\n')[0];
  return commits.find((commit) => subjectOf(commit) === subject).parents.map((parent) => subjectOf(commits[parent]));
}

async function joinAndSave(project, point, message = `Join ${point}`) {
  const result = await project.join(point);
  await project.save({ message, onEvent: undefined });
  return outcomes(result);
}

/** Takes a directory's files and histories away, and returns a function that puts them back. */
function hideDirectory(project, directory) {
  const hidden = Object.entries(project.filesIn()).filter(([path]) => path.startsWith(`${directory}/`));
  project.write(Object.fromEntries(hidden.map(([path]) => [path, removed])));
  return () => project.write(Object.fromEntries(hidden));
}

test('it stores nothing, and a plain save records it whole as a merge', async () => {
  const project = await diverged();
  const [before, histories] = [project.filesIn(), historiesOf(project)];
  const expected = ['added d/side', 'merged f', 'removed g'];
  expect(outcomes(await project.join('B', { dryRun: true }))).toEqual(expected);
  expect(project.filesIn()).toEqual(before);

  expect(outcomes(await project.join('B'))).toEqual(expected);
  expect(historiesOf(project)).toEqual(histories);
  expect(await summaryOf(project)).toMatchObject({ unsaved: ['rcs join B'], removedByJoin: ['g'] });
  expect(savedIn(await project.save({ message: 'Join' }))).toEqual(['d/side 1.2', 'f 1.3', 'g 1.2 removed']);
  expect(await project.filesAt()).toEqual({ f: text({ ...SIDE, ...MAIN }), 'd/side': 's\n', main: 'm\n' });
  expect(project.show('HEAD').message).toBe(`Join\n\nJoined-from: B ${project.idOf('Side')} 2024-06-01T12:00:00Z`);
  expect(parentsOf(project, 'Join')).toEqual(['Main', 'Side']);
  expect(exported(project).commits.at(-1).parents).toHaveLength(2);
  expect(await summaryOf(project)).toMatchObject({ unsaved: [], tracked: [] });
  expect(project.takeMessages()).toEqual([]);

  await project.commit('Next', { f: text() });
  expect(project.show('HEAD').message).toBe('Next');
});

describe('a join is remembered', () => {
  test('so that the next brings only what is new, also without the record', async () => {
    const project = await diverged();
    await joinAndSave(project, 'B');
    await project.commit('Rewrite', { f: text({ 2: 'rewritten', ...MAIN }), 'd/side': removed });
    expect(await project.write({ '.rcsstate': removed }).join('B')).toMatchObject({ files: [], needsSave: false });

    await project.switch('B');
    await project.commit('More', { f: text({ ...SIDE, ...MINE }) });
    await project.switch('trunk');
    expect(await joinAndSave(project, 'B')).toEqual(['merged f']);
    expect(project.read('f')).toBe(text({ 2: 'rewritten', ...MAIN, ...MINE }));
  });

  test('in the other direction', async () => {
    const project = await forked({ f: text(SIDE) }, { f: text({ 2: 'main' }) });
    await project.join('B');
    await project.commit('Join', { f: text({ 2: 'settled' }) });
    await project.switch('B');
    expect(await joinAndSave(project, 'trunk')).toEqual(['updated f']);
    expect(project.read('f')).toBe(text({ 2: 'settled' }));
    await project.switch('trunk');
    expect(await project.join('B')).toMatchObject({ files: [], needsSave: false });
  });

  test.each([
    ['both sides made the same change', { f: text(SIDE) }, { f: text(SIDE) }, {}, 'f 1.3'],
    [
      'the conflict is resolved by keeping ours',
      { f: text(SIDE) },
      { f: text({ 2: 'main' }) },
      { f: text({ 2: 'main' }) },
      'f 1.3',
    ],
    ['the file stays removed', { f: text(SIDE) }, { f: removed }, { f: removed }, 'f 1.3 removed'],
  ])('although no file changes, where %s', async (_, side, main, resolution, saved) => {
    const project = await forked(side, main);
    const before = await project.filesAt();
    expect((await project.join('B')).needsSave).toBe(true);
    expect(savedIn(await project.write(resolution).save({ message: 'Join' }))).toEqual([saved]);
    expect(await project.filesAt()).toEqual(before);
    expect(await project.join('B')).toMatchObject({ files: [], needsSave: false });
  });

  test('for a file that keeps our text while another changes', async () => {
    const project = await forked({ f: text(SIDE), g: text(SIDE) }, { f: text({ 2: 'main' }) });
    await project.join('B');
    const { files } = await project.write({ f: text({ 2: 'main' }) }).save();
    expect(files.map(({ isUnchanged }) => isUnchanged)).toEqual([true, undefined]);
    expect(await project.join('B')).toMatchObject({ files: [], needsSave: false });
  });

  test('for a file whose change the other side had taken back', async () => {
    const project = await forked({ f: text(SIDE), g: text(SIDE) });
    await project.switch('B');
    await project.commit('Take it back', { f: text() });
    await project.switch('trunk');
    expect(await joinAndSave(project, 'B')).toEqual(['updated g']);
    expect(await project.join('B~1')).toMatchObject({ files: [], needsSave: false });
  });

  describe('but not for a directory that the working copy lacked', () => {
    /** Joins twice without `d`, and then puts that directory back. */
    async function joinedInPart() {
      const start = { f: text(), 'd/x': text() };
      const project = await forked({ f: text(SIDE), 'd/x': text(SIDE), 'd/new': 'n\n' }, {}, start);
      await project.switch('B');
      await project.commit('More', { f: text({ ...SIDE, ...MINE }) });
      await project.switch('trunk');
      const putBack = hideDirectory(project, 'd');
      expect(await joinAndSave(project, 'B~1')).toEqual(['updated f']);
      expect(await joinAndSave(project, 'B')).toEqual(['updated f']);
      return putBack();
    }

    test('which the next join brings', async () => {
      const project = await joinedInPart();
      expect(await joinAndSave(project, 'B', 'The rest')).toEqual(['added d/new', 'updated d/x']);
      expect(await project.join('B')).toMatchObject({ files: [], needsSave: false });
    });

    test('although another join in the same commit counts for it', async () => {
      const project = await forked({ 'd/x': text(SIDE), f: text(SIDE) }, {}, { f: text(), g: '', 'd/x': text() });
      await project.branch('C');
      await project.switch('C');
      await project.commit('Try', { 'd/x': text(MINE), g: 'c\n' });
      await project.commit('Take it back', { 'd/x': text(), g: 'later\n' });
      await project.switch('trunk');
      const putBack = hideDirectory(project, 'd');
      await project.join('B');
      await joinAndSave(project, 'C');
      expect((await putBack().join('C~1')).files).toEqual([]);
      expect(outcomes(await project.join('B'))).toEqual(['updated d/x']);
    });

    test('which a join in the other direction leaves alone', async () => {
      const project = await joinedInPart();
      await project.switch('B');
      expect((await project.join('trunk')).files).toEqual([]);
    });
  });

  test('by a branch that starts after the joined file has gone again, within the same second', async () => {
    const project = await forked({ extra: 'x\n' });
    await joinAndSave(project, 'B');
    await project.commit('Drop it', { extra: removed });
    await project.branch('C');
    await project.switch('C');
    expect((await project.join('B')).files).toEqual([]);
  });

  test('in the plan of a directory that the joined commit did not touch', async () => {
    const project = await forked({ 'd/x': '2\n' }, { 'd/y': '' }, { f: text(), 'd/x': '1\n' });
    await project.switch('B');
    await project.commit('Elsewhere', { f: text(SIDE) });
    await project.switch('trunk');
    await joinAndSave(project, 'B');
    await project.switch('B');
    await project.commit('Later', { 'd/x': '3\n' });
    expect(parentsOf(project, 'Join B')).toEqual(['Main', 'Elsewhere']);
    expect(parentsOf(project, 'Join B', { paths: ['d'] })).toEqual(['Main', 'Side']);
  });

  test('only by the last lines of a log', async () => {
    const project = await diverged();
    await project.commit(`Quote\n\nJoined-from: B ${project.idOf('Side')} 2024-06-01T12:00:00Z\nwas the line`, {
      f: '',
    });
    expect(parentsOf(project, 'Quote')).toEqual(['Main']);
  });
});

test('after two joins that crossed, the next starts from both', async () => {
  const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
  await joinAndSave(project, 'B');
  await project.commit('Rewrite theirs', { f: text({ 2: 'rewritten', ...MAIN }) });
  await project.switch('B');
  await joinAndSave(project, project.idOf('Main'));
  await project.commit('Rewrite ours', { f: text({ ...SIDE, 5: 'redone' }) });
  expect(await joinAndSave(project, 'trunk')).toEqual(['merged f']);
  expect(project.read('f')).toBe(text({ 2: 'rewritten', 5: 'redone' }));
});

test('a branch that only some files have, or that starts from an older revision, removes and reverts nothing', async () => {
  const project = withCommands(
    build((p) => {
      p.commit('2020-01-01', 'Start', { f: text(), g: text(), h: '1\n' });
      p.branch('B', ['f', 'g']).commit('2020-04-01', 'Side', { f: text(SIDE) });
      p.commit('2020-02-01', 'Main', { f: text(MAIN) }).commit('2020-03-01', 'More', { g: text(MAIN) });
      p.history('g').header.symbols[0].number = '1.2.2';
    }),
  );
  expect(outcomes(await project.join('B'))).toEqual(['merged f']);
  expect(project.workingFiles()).toEqual({ f: text({ ...SIDE, ...MAIN }), g: text(MAIN), h: '1\n' });
});

test.each([
  ['text', { f: text(SIDE) }, { f: text({ 2: 'main' }) }],
  ['text', { both: 'side\n' }, { both: 'main\n' }],
  ['binary', { f: 'side\0' }, { f: 'main\0' }],
  ['removed-here', { f: text(SIDE) }, { f: removed }],
  ['removed-there', { f: removed }, { f: text(MAIN) }],
])('a conflict of the kind %s stops the whole save: %#', async (kind, side, main) => {
  const project = await forked({ ...side, g: text(SIDE) }, main);
  const [file] = Object.keys(side);
  expect(outcomes(await project.join('B'))).toEqual([`conflict ${file} (${kind})`, 'updated g']);
  const after = project.filesIn();
  await expect(project.save()).rejects.toMatchObject({ code: 'conflict', message: 'nothing was saved' });
  expect(await project.join('B')).toEqual({ files: [], conflicts: [file], needsSave: true });
  expect(project.filesIn()).toEqual(after);

  await project.write({ [file]: 'a settled text\n' }).save({ message: 'Join' });
  expect(await project.filesAt()).toMatchObject({ [file]: 'a settled text\n', g: text(SIDE) });
  expect(parentsOf(project, 'Join')).toEqual(['Main', 'Side']);
});

test('a conflict in a binary file stays if the file is written again with the same bytes', async () => {
  const project = await forked({ f: 'side\0' }, { f: 'main\0' });
  await project.join('B');
  await expect(project.write({ f: 'main\0' }).save()).rejects.toMatchObject({ code: 'conflict' });
});

test('the markers name the branches', async () => {
  const project = await forked({ f: 'side\n' }, { f: 'main\n' });
  await project.join('B');
  expect(project.read('f')).toBe(
    '<<<<<<< trunk (your working file)\nmain\n=======\nside\n>>>>>>> B (revision 1.1.2.1 by al)\n',
  );
});

test('it merges into unsaved edits, and leaves an untracked file in the way as it is', async () => {
  const project = (await diverged()).write({ f: text({ ...MAIN, ...MINE }), 'd/side': 'mine\n' });
  expect(outcomes(await project.join('B'))).toEqual(['conflict d/side (in-the-way)', 'merged f', 'removed g']);
  expect(project.workingFiles()).toMatchObject({
    f: text({ ...SIDE, ...MAIN, ...MINE }),
    'd/side': 'mine\n',
    'd/side.~1.1.2.1~': 's\n',
  });
});

test('it changes nothing while a file that it needs is out of date', async () => {
  const project = await saveAs('bo', await diverged(), { f: text({ ...MAIN, ...MINE }) });
  const before = project.filesIn();
  await expect(project.join('B')).rejects.toMatchObject({ code: 'out-of-date', message: 'nothing was changed' });
  expect(project.filesIn()).toEqual(before);
});

test('with from, it picks one commit, and that is no merge', async () => {
  const project = await diverged();
  await project.switch('B');
  await project.commit('Pick me', { f: text({ ...SIDE, ...MINE }), 'd/side': removed });
  await project.switch('trunk');
  expect(outcomes(await project.join('B', { from: 'B~' }))).toEqual(['merged f']);
  await project.save({ message: 'Picked' });
  expect(project.read('f')).toBe(text({ ...MAIN, ...MINE }));
  expect(parentsOf(project, 'Picked')).toEqual(['Main']);
});

describe('a join that is not yet saved', () => {
  async function joined() {
    const project = await diverged();
    await project.join('B');
    return project;
  }

  test('is saved whole from a subdirectory, without the other edits outside that', async () => {
    const project = (await joined()).write({ main: 'edit\n' });
    expect(savedIn(await project.in('d').save())).toEqual(['../f 1.3', '../g 1.2 removed', 'side 1.2']);
  });

  test.each([{ paths: ['f'] }, { exclude: ['g'] }])('is not saved in part: %j', async (options) => {
    await expect((await joined()).save(options)).rejects.toThrow('"rcs join B" is saved whole');
  });

  test('does not stop the save of another file, and is not noted there', async () => {
    const project = (await joined()).write({ main: 'edit\n' });
    await project.save({ paths: ['main'], message: 'Other' });
    await project.save({ message: 'Join' });
    expect(parentsOf(project, 'Other')).toEqual(['Main']);
    expect(parentsOf(project, 'Join')).toEqual(['Other', 'Side']);
  });

  test('is not saved while one of its files is missing or out of date, and survives an update', async () => {
    const project = await joined();
    const merged = project.read('f');
    await expect(project.write({ f: removed }).save()).rejects.toThrow('nothing was saved');
    await project.write({ f: merged });

    const record = project.read('.rcsstate');
    await saveAs('bo', project.write({ '.rcsstate': removed }), { f: text({ ...MAIN, ...MINE }) });
    await expect(project.write({ '.rcsstate': record }).save()).rejects.toMatchObject({ code: 'out-of-date' });
    expect(await project.update()).toMatchObject({ files: [{ outcome: 'merged' }], needsSave: true });
    expect(savedIn(await project.save({ message: 'Join' }))).toEqual(['d/side 1.2', 'f 1.4', 'g 1.2 removed']);
    expect(parentsOf(project, 'Join')).toEqual(['Save', 'Side']);
  });

  test('brings back a file that is ignored', async () => {
    const project = (await diverged()).write({ '.rcsignore': 'side\n' });
    await joinAndSave(project, 'B');
    expect(await project.filesAt()).toHaveProperty('d/side');
  });

  test.each([
    ['a merged file', { f: text({ ...MAIN, ...MINE }) }],
    ['a merged file that was then edited next to one of two changes', { f: text({ ...MAIN, 1: 'mine' }) }],
    ['an added file', { 'd/side': '' }],
    ['a removed file', { g: text() }],
  ])('gets a warning from the save if a check-out has replaced %s', async (_, files) => {
    const project = await forked({ f: text({ ...SIDE, 9: 'side' }), g: removed, 'd/side': 's\n' }, { f: text(MAIN) });
    await project.join('B');
    await project.write(files).save();
    expect(project.takeMessages()).toEqual([
      expect.stringContaining(`${Object.keys(files)[0]}: lacks changes that the join`),
    ]);
  });

  test('gets no such warning for a file that was edited or restored', async () => {
    const project = (await joined()).replace('f', 'side', 'reworded').write({ 'd/side': 'other\n' });
    await project.restore({ paths: ['g'] });
    project.takeMessages();
    await project.save();
    expect(project.takeMessages()).toEqual([]);
  });

  test('gets a warning if resolving a conflict has dropped a change that merged cleanly', async () => {
    const project = await forked({ f: text({ ...SIDE, 9: 'side' }) }, { f: text({ 2: 'main' }) });
    await project.join('B');
    project.takeMessages();
    await project.write({ f: text({ 2: 'main' }) }).save();
    expect(project.takeMessages()).toEqual([expect.stringContaining('f: lacks changes that the join')]);
  });

  test("gets a warning if it replaces a colleague's result of the same join", async () => {
    const project = await forked({ f: text(SIDE) }, { f: text({ 2: 'main' }) });
    await project.join('B');
    const record = project.read('.rcsstate');
    await project.write({ f: text({ 2: 'main' }) }).save({ author: 'bo' });
    project.takeMessages();
    await project.write({ '.rcsstate': record, f: text(SIDE) }).save();
    expect(project.takeMessages()).toEqual([expect.stringContaining('f: bo has saved this join already')]);
  });

  test('gives no second revision to a file that a killed save has stored', async () => {
    const project = await forked({ f: text(SIDE), g: text(SIDE) });
    await project.join('B');
    const before = { '.rcsstate': project.read('.rcsstate'), 'RCS/g,v': project.read('RCS/g,v') };
    await project.save();
    expect(savedIn(await project.write(before).save())).toEqual(['g 1.2']);
    expect(await project.join('B')).toMatchObject({ files: [], needsSave: false });
  });

  test('cannot be saved or repeated once a restore has begun to give it up', async () => {
    const project = await joined();
    await expect(project.restore({ delete: true, ...abortingAfter('restored') })).rejects.toThrow('abort');
    expect((await summaryOf(project)).unfinished).toBe('rcs restore --delete .');
    for (const blocked of [() => project.save({ force: true }), () => project.join('B'), () => project.tag('T')]) {
      await expect(blocked()).rejects.toThrow('"rcs join B" was being given up');
    }
    await project.restore({ delete: true });
    expect(outcomes(await project.join('B'))).toEqual(['added d/side', 'merged f', 'removed g']);
  });

  test('is given up although one of its files cannot be restored', async () => {
    const project = await forked({ g: text(SIDE) });
    await project.switch('B');
    await project.write({ f: removed }).commit('Directory', { 'f/x': 'x\n' });
    await project.switch('trunk');
    await project.write({ 'f.~1.1~': removed }).join('B');
    await project.restore({ delete: true });
    expect(project.takeMessages().join()).toContain('given up, but its changes remain as ordinary edits in f');
    expect(await summaryOf(project)).toMatchObject({ unsaved: [], unfinished: undefined });
  });

  test('is repeated for a directory that has been linked since', async () => {
    const project = await forked({ f: text(SIDE), 'd/x': text(SIDE) }, {}, { f: text(), 'd/x': text() });
    const putBack = hideDirectory(project, 'd');
    await project.join('B');
    expect(outcomes(await putBack().join('B'))).toEqual(['updated d/x']);
  });

  test('stops a switch', async () => {
    await expect((await joined()).switch('B')).rejects.toThrow('"rcs join B" has not been saved');
  });

  test.each([true, false])('is given up by restoring the whole project, with delete %s', async (deletes) => {
    const project = await joined();
    await project.restore({ delete: deletes });
    expect(project.takeMessages()).toContain('alert record: "rcs join B" has been given up');
    expect((await project.save()).files).toEqual([]);
    expect(outcomes(await project.join('B'))).toEqual(['added d/side', 'merged f', 'removed g']);
  });

  test('stays if only a file is restored', async () => {
    const project = await forked({ f: text(SIDE) }, { f: text({ 2: 'main' }) });
    await project.join('B');
    await project.restore({ paths: ['f'] });
    await project.save({ message: 'Join' });
    expect(parentsOf(project, 'Join')).toEqual(['Main', 'Side']);
  });

  test('is applied again to the files that have been restored, and to no others', async () => {
    const project = await joined();
    const expected = project.workingFiles();
    await project.restore({ paths: ['d/side', 'f', 'g'] });
    project.write({ 'f.~1~': removed });
    expect(project.workingFiles()).toEqual({ f: text(MAIN), g: text(), main: 'm\n' });
    expect(outcomes(await project.join('B'))).toEqual(['added d/side', 'merged f', 'removed g']);
    expect(project.workingFiles()).toEqual(expected);

    await project.replace('f', 'side', 'reworded').restore({ paths: ['g'] });
    expect(outcomes(await project.join('B'))).toEqual(['removed g']);
    expect(await project.save({ message: 'Join' })).toMatchObject({ joins: ['rcs join B'], files: { length: 3 } });
    expect(project.show('HEAD').message.match(/Joined-from/g)).toHaveLength(1);
  });

  test('is applied again to a restored file after a revert has followed it', async () => {
    const project = await joined();
    await project.revert('HEAD');
    await project.restore({ paths: ['f'] });
    expect(outcomes(await project.join('B'))).toEqual(['merged f']);
    expect(outcomes(await project.revert('HEAD'))).toEqual(['merged f']);
    expect(project.read('f')).toBe(text(SIDE));
  });

  test('is brought into a restored file by the join of a later commit', async () => {
    const project = await diverged();
    await project.switch('B');
    await project.commit('Later', { later: 'l\n' });
    await project.switch('trunk');
    await project.join('B~1');
    await project.restore({ paths: ['f'] });
    expect(outcomes(await project.join('B'))).toEqual(['merged f', 'added later']);
  });

  test('leaves an untracked file that was in its way when it is given up', async () => {
    const project = (await diverged()).write({ 'd/side': 'mine\n' });
    await project.join('B');
    await project.restore();
    expect(project.read('d/side')).toBe('mine\n');
  });

  test('is not named by the save if it is a revert whose files have all been restored', async () => {
    const project = await forked({ g: text(SIDE) }, { f: text(MAIN) });
    await project.revert('HEAD');
    await project.restore({ paths: ['f'] });
    expect((await project.write({ g: text(MINE) }).save()).joins).toEqual([]);
  });

  test('keeps a file that an update has merged into', async () => {
    const project = await joined();
    const record = project.read('.rcsstate');
    await saveAs('bo', project.write({ '.rcsstate': removed }), { f: text({ ...MAIN, ...MINE }) });
    await project.write({ '.rcsstate': record }).update();
    await expect(project.save({ paths: ['d', 'g'] })).rejects.toThrow('leave out f');
  });

  test('can be followed by another, and one save records both', async () => {
    const project = await diverged();
    await project.branch('C', { at: 'B' });
    await project.switch('C');
    await project.commit('Third', { f: text({ 2: 'third' }) });
    await project.switch('trunk');
    await project.join('B');
    expect(await joinAndSave(project, 'C', 'Join')).toEqual(['merged f']);
    expect(parentsOf(project, 'Join')).toEqual(['Main', 'Side', 'Third']);
  });

  test('keeps its removal of a file that a second join leaves as it is', async () => {
    const project = await diverged();
    await project.branch('C');
    await project.switch('C');
    await project.commit('Try', { g: text(MINE) });
    await project.commit('Take it back', { g: text() });
    await project.switch('trunk');
    await project.join('B');
    await project.join('C');
    expect((await summaryOf(project)).removedByJoin).toEqual(['g']);
    expect(savedIn(await project.save())).toContain('g 1.2 removed');
  });

  test('keeps its removal of a file that a second join cannot put back', async () => {
    const project = await diverged();
    await project.branch('C');
    await project.switch('C');
    await project.commit('Edit', { g: text(MINE) });
    await project.switch('trunk');
    await project.join('B');
    const result = await project.write({ 'g/mine': 'x\n' }).join('C');
    expect(outcomes(result)).toEqual(['conflict g (in-the-way)']);
    project.write({ 'g/mine': removed, [result.files[0].otherSide]: removed });
    expect(savedIn(await project.save())).toContain('g 1.2 removed');
  });

  test('blocks all else after a signal, until the same command has finished it', async () => {
    const project = await diverged();
    await expect(project.join('B', abortingAfter('updated'))).rejects.toThrow('abort');
    expect((await summaryOf(project)).unfinished).toBe('rcs join B');
    for (const blocked of [() => project.save({ force: true }), () => project.update(), () => project.revert('HEAD')]) {
      await expect(blocked()).rejects.toThrow('"rcs join B" has not finished');
    }
    expect(await joinAndSave(project, 'B')).toEqual(['merged f', 'removed g']);
    expect(parentsOf(project, 'Join B')).toEqual(['Main', 'Side']);
  });
});

describe('a revert', () => {
  async function threeCommits() {
    const project = await started();
    await project.commit('Bad', { f: text(SIDE), g: removed, extra: 'x\n' });
    await project.commit('Good', { f: text({ ...SIDE, ...MAIN }) });
    return project;
  }

  test('undoes an old commit with its additions and removals, and a plain save records that', async () => {
    const project = await threeCommits();
    expect(outcomes(await project.revert('HEAD~1'))).toEqual(['removed extra', 'merged f', 'added g']);
    expect(await project.revert(project.idOf('Bad'))).toMatchObject({ files: [], needsSave: true });
    await project.save({ message: 'Undo' });
    expect(await project.filesAt()).toEqual({ f: text(MAIN), g: text() });
    expect(project.show('HEAD').message).toBe('Undo');
    expect(await project.revert(project.idOf('Bad'))).toMatchObject({ files: [], needsSave: false });
  });

  test('of the first commit removes its files', async () => {
    expect(outcomes(await (await started()).revert('HEAD'))).toEqual(['removed f', 'removed g']);
  });

  test('of a join undoes what that brought', async () => {
    const project = await diverged();
    const before = project.workingFiles();
    await joinAndSave(project, 'B');
    await project.revert('HEAD');
    expect(project.workingFiles()).toEqual(before);
  });

  test('on a branch counts from that branch, and warns of a commit that it lacks', async () => {
    const project = await diverged();
    await project.switch('B');
    expect(outcomes(await project.revert('HEAD', { dryRun: true }))).toEqual([
      'removed d/side',
      'updated f',
      'added g',
    ]);
    await project.revert('trunk');
    expect(project.takeMessages()).toEqual([expect.stringContaining('is not in the history of B')]);
  });
});

test('the lines that a check-out has inserted for $Log$ cause no conflict', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: text({ 1: '# $Log$' }) })));
  await project.write({ f: removed }).update();
  await project.branch('B');
  await project.replace('f', 'line 5', 'main').save();
  await project.switch('B');
  await project.replace('f', 'line 8', 'side').save();
  await project.switch('trunk');
  expect(outcomes(await project.join('B'))).toEqual(['merged f']);
});

describe('a join of a tag that is no commit', () => {
  test("counts for the revisions that it has brought, if the tag mixes two commits' files", async () => {
    const project = await started();
    await project.branch('B');
    await project.switch('B');
    await saveAs('bo', project, { f: text(SIDE) });
    await project.write({ g: text(SIDE) }).save({ paths: ['g'] });
    await project.tag('MIX');
    await project.switch('trunk');
    expect(await joinAndSave(project, 'MIX')).toEqual(['updated g']);
    await project.commit('Reword', { g: text({ 2: 'reworded' }) });
    expect(outcomes(await project.join('B'))).toEqual(['updated f']);
  });

  test('brings the removals that the tag names', async () => {
    const project = await started();
    await project.branch('B');
    await project.switch('B');
    await saveAs('bo', project, { f: text(SIDE) });
    await project.write({ g: removed }).save({ paths: ['g'], delete: true });
    await project.tag('MIX');
    await project.switch('trunk');
    expect(await joinAndSave(project, 'MIX')).toEqual(['removed g']);
    expect(outcomes(await project.join('B'))).toEqual(['updated f']);
  });

  test('does not count for what the tag names once it has been moved', async () => {
    const project = await forked({ f: text(SIDE), g: text(SIDE) });
    await project.switch('B');
    await freeze(['g'], 'PART', project.options);
    await project.switch('trunk');
    await joinAndSave(project, 'PART');
    await project.switch('B');
    const later = new Date('2025-01-01');
    await project.write({ g: text({ ...SIDE, ...MINE }) }).save({ date: later, now: later });
    await freeze(['g'], 'PART', { ...project.options, force: true });
    await project.switch('trunk');
    await project.join('B');
    expect(project.read('g')).toBe(text({ ...SIDE, ...MINE }));
  });

  test('does not count for the files that the tag lacks', async () => {
    const project = await forked({ f: text(SIDE), g: text(SIDE) }, { f: text(MAIN) });
    await project.switch('B');
    await freeze(['g'], 'PART', project.options);
    await project.switch('trunk');
    expect(await joinAndSave(project, 'PART')).toEqual(['updated g']);
    await project.commit('Reword', { g: text({ 2: 'reworded' }) });
    expect(outcomes(await project.join('B'))).toEqual(['merged f']);
    expect(project.read('f')).toBe(text({ ...SIDE, ...MAIN }));
  });
});

test("a repeated import's changes are joined into a file that was changed locally, and only once", async () => {
  const imported = build(
    (p) =>
      p
        .import('2020-01-01', 'Import', { kept: '1\n', changed: '1\n2\n3\n4\n' }, 'R1')
        .commit('2020-02-01', 'Adapt', { changed: 'local\n2\n3\n4\n' })
        .import('2020-03-01', 'Import again', { kept: '2\n', changed: '1\n2\n3\nvendor\n' }, 'R2'),
    { commitIds: true },
  );
  const project = withCommands(imported);
  expect(outcomes(await project.join('VENDOR'))).toEqual(['merged changed']);
  expect(project.read('changed')).toBe('local\n2\n3\nvendor\n');
  await project.save({ message: 'Join' });
  expect(await project.join('VENDOR')).toMatchObject({ files: [], needsSave: false });
});

test('a vendor branch that the trunk never took brings its own files, and removes no others', async () => {
  // `cvs import -X` removes each new file from the trunk at once.
  const imported = build(
    (p) =>
      p
        .commit('2020-01-01', 'Start', { own: '1\n' })
        .import('2020-02-01', 'Import', { lib: '1\n' }, 'R1')
        .commit('2020-02-01', 'Hide', { lib: removed }),
    { commitIds: true },
  );
  expect(outcomes(await withCommands(imported).join('VENDOR'))).toEqual(['added lib']);
});
