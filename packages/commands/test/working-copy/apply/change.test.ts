import { describe, expect, test } from 'vitest';
import { removed } from '../../../../../tools/support/project/index.js';
import { forked, outcomes, overtaken } from '../../operations/project/branches/scenes.js';
import { entriesOf, failingAt, text } from '../scenes.js';

const [THEIRS, MINE] = [{ 2: 'theirs' }, { 8: 'mine' }];
const eventsOf = (project, type) => project.events.filter((event) => event.type === type);

describe('if the record cannot be written', () => {
  const full = (project) => ({ fs: failingAt(project, 'create', /rcsstate/, 'ENOSPC') });

  test.each([
    ['merge into an edit', text(), text(THEIRS), text(MINE)],
    ['write markers', text(), text(THEIRS), text({ 2: 'mine' })],
    ['leave a conflict in a binary file', '\0', 'theirs\0', 'mine\0'],
  ])('an update that would %s changes nothing', async (_, first, theirs, mine) => {
    const project = await overtaken({ f: theirs, g: 'new\n' }, { f: mine }, { f: first, g: '' });
    await expect(project.update(full(project))).rejects.toThrow(
      /^\.rcsstate: cannot be written \(No space.*no working file was changed/,
    );
    expect(project.workingFiles()).toEqual({ f: mine, g: '' });
  });

  test('a switch changes nothing', async () => {
    const project = await forked({ f: text(THEIRS) }, { g: 'main\n' });
    await expect(project.switch('B', full(project))).rejects.toThrow('no working file was changed');
    expect(project.read('f')).toBe(text());
  });

  test('an update of files without edits goes on, warns once, and leaves no copies', async () => {
    const project = await overtaken({ f: text(THEIRS) });
    await project.update(full(project));
    expect(project.workingFiles()).toEqual({ f: text(THEIRS), g: text() });
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^alert record: .rcsstate: cannot be written .*; later commands will not know/),
    ]);
  });
});

describe('the record says afterwards', () => {
  test.each([
    ['not for a file without edits', text(), undefined],
    ['for a clean merge', text(MINE), true],
    ['for a conflict with markers', text({ 2: 'mine' }), true],
  ])('that edits have been merged into: %s', async (_, f, isMerged) => {
    const project = await overtaken({ f: text(THEIRS) }, { f });
    await project.update();
    expect(entriesOf(project).f.isMerged).toBe(isMerged);
  });

  const untouched = expect.any(Number);
  const otherSide = 'f.~1.1~';

  test.each([
    ['markers', { f: 'a\n' }, { f: 'mine\n' }, { kind: 'text' }],
    ['a removal here', { f: 'a\n' }, { f: removed }, { kind: 'removed-here', untouched }],
    ['a file in the way', {}, { f: 'mine\n' }, { kind: 'in-the-way', untouched, otherSide }],
    ['a directory in the way', {}, { 'f/x': '' }, { kind: 'in-the-way', untouched, otherSide, isDirectory: true }],
  ])('what a conflict consists of: %s', async (_, files, mine, conflict) => {
    const project = await overtaken({ f: 'theirs\n' }, mine, { g: '', ...files });
    await project.update();
    expect(entriesOf(project).f.conflict).toEqual(conflict);
  });

  test.each([
    ['an edit', { f: 'a\n' }, 'side\n', {}, 'edit', ['1.1', '1.1.2.1']],
    ['a conflict with markers', { f: 'a\n' }, 'side\n', { f: 'mine\n' }, 'edit', ['1.1', '1.1.2.1']],
    ['a new file', {}, 'side\n', {}, 'edit', ['', '1.1.2.1']],
    ['a removal', { f: 'a\n' }, removed, {}, 'removal', ['1.1', '']],
    ['a conflict in a binary file', { f: '\0' }, 'side\0', { f: 'mine\0' }, 'edit', undefined],
    ['an edit of a file that was removed here', { f: 'a\n' }, 'side\n', { f: removed }, 'removal', undefined],
  ])('what a join has brought: %s', async (_, files, f, main, joined, brought) => {
    const project = await forked({ f }, { g: 'main\n', ...main }, { g: '', ...files });
    await project.join('B');
    expect(entriesOf(project).f.joined).toBe(joined);
    expect(entriesOf(project).f.brought).toEqual(brought);
  });
});

test('each file is announced, and then reported with its revision', async () => {
  const project = await overtaken({ f: text(THEIRS), g: removed });
  const files = [
    { rcsFile: 'RCS/f,v', workingFile: 'f', outcome: 'updated', revision: '1.2' },
    { rcsFile: 'RCS/g,v', workingFile: 'g', outcome: 'removed', revision: undefined },
  ];
  expect((await project.update()).files).toStrictEqual(files);
  expect(eventsOf(project, 'updated')).toMatchObject(files);
  expect(eventsOf(project, 'progress').slice(-2)).toMatchObject([
    { done: 0, total: 2, file: 'f' },
    { done: 1, total: 2, file: 'g' },
  ]);
});

test('a file that fails is reported and stays marked, and the others are changed', async () => {
  const project = await overtaken({ f: text(THEIRS), g: text(THEIRS) });
  expect(outcomes(await project.update({ fs: failingAt(project, 'create', /\.f~$/, 'EACCES') }))).toEqual([
    'updated g',
  ]);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error .*: f: Permission denied/)]);
  await project.save();
  expect(project.takeMessages()).toEqual([
    'error unfinished: f: not saved, since it was about to be changed by an update or a switch that has not finished; "rcs update" does the rest',
  ]);
});

test('conflicts are listed in the order of their paths, whichever command has left them', async () => {
  const project = await overtaken({ f: text(THEIRS), g: text(THEIRS) }, { f: 'mine\n', g: 'mine\n' });
  await project.update({ paths: ['g'] });
  project.takeMessages();
  expect((await project.update()).conflicts).toEqual(['f', 'g']);
  expect(eventsOf(project, 'warning')).toMatchObject([
    { facts: { topic: 'text conflict' } },
    { facts: { topic: 'earlier text conflict' } },
  ]);
  expect(project.takeMessages()[1]).toMatch(
    /^alert conflict: g: still has a conflict: it has been changed in the same/,
  );
});

test.each([
  ['markers', { f: 'a\n' }, 'b\n', { f: 'c\n' }, /same lines on both sides; edit the lines between <{7} and >{7}/],
  ['a binary file', { f: '\0' }, 'b\0', { f: 'c\0' }, /is binary.*is in f.~1.2~; move that copy to f, or remove/],
  ['a removal here', { f: 'a\n' }, 'b\n', { f: removed }, /removed here.*remove it again, or keep it with "touch f"/],
  ['a removal there', { f: 'a\n' }, removed, { f: 'c\n' }, /edited here.*remove it too, or keep it with "touch f"/],
  ['a file in the way', {}, 'b\n', { f: 'c\n' }, /is in the way.*is in f.~1.1~; move that copy to f/],
  ['a directory in the way', {}, 'b\n', { 'f/x': '' }, /is in the way.*f.~1.1~; remove that to keep the directory/],
])('the warning of a conflict says how to resolve it: %s', async (_, files, f, mine, advice) => {
  const project = await overtaken({ f }, mine, { g: '', ...files });
  await project.update();
  expect(project.takeMessages()).toEqual([expect.stringMatching(advice)]);
});

test.each([
  ['resolves the conflict of a removal', 'a\n', removed, []],
  ['does not resolve one in a binary file', '\0', 'theirs\0', ['f']],
])('touching the file %s', async (_, first, f, conflicts) => {
  const project = await overtaken({ f }, { f: `mine${first}` }, { f: first, g: '' });
  await project.update();
  project.fs.setModified('f', 1n);
  expect((await project.update()).conflicts).toEqual(conflicts);
});

test.each([
  ['gets a warning if only histories are left in it', {}, [/^warning working-file: only histories are left in d; do/]],
  ['gets none if it still has another file', { 'd/other': '' }, []],
])('a directory from which a file is removed %s', async (_, mine, messages) => {
  const project = await overtaken({ 'd/f': removed }, mine, { g: '', 'd/f': 'a\n' });
  await project.update();
  expect(project.takeMessages()).toEqual(messages.map((pattern) => expect.stringMatching(pattern)));
});
