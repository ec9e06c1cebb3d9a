import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { administer, move } from '../../../../src/index.js';
import { failingAt, saveAs, text } from '../../../working-copy/scenes.js';
import { forked, historiesOf, started, withCommands } from './scenes.js';

const namesOf = (project) => project.tags().map(({ kind, name }) => `${kind} ${name}`);

describe.each(['tag', 'branch'])('a %s', (kind) => {
  test('names the bases in the whole project, and says what it lacks', async () => {
    const project = await started({ f: text(), 'd/g': text(), h: '' });
    await saveAs('bo', project, { f: 'newer\n', theirs: '' });
    await withCommands(project.write({ 'd/g': 'edit\n', h: removed }).in('d'))[kind]('V1');
    expect(await project.filesAt('V1')).toEqual({ f: text(), 'd/g': text(), h: '' });
    expect(namesOf(project)).toEqual([`${kind} V1`]);
    expect(project.takeMessages()).toEqual([
      'alert working-file: V1 lacks the unsaved changes to g, ../h',
      'alert working-file: V1 lacks the latest revisions of ../f, ../theirs, since this working copy does',
    ]);
  });

  test('names the current branch, or any point', async () => {
    const project = await forked({ f: 'side\n', g: removed }, { main: '' });
    await project.switch('B');
    await project[kind]('HERE');
    await project[kind]('THERE', { at: 'trunk' });
    await project[kind]('BEFORE', { at: 'HEAD~' });
    expect(await project.filesAt('HERE')).toEqual({ f: 'side\n' });
    expect(await project.filesAt('THERE')).toEqual({ f: text(), g: text(), main: '' });
    expect(await project.filesAt('BEFORE')).toEqual({ f: text(), g: text() });
    expect(project.takeMessages()).toEqual([]);
  });

  test('names the latest revisions of an archive without working files', async () => {
    const project = withCommands(
      build((p) => p.commit('2020-01-01', 'Start', { f: '1', g: '2' }).commit('2020-02-01', 'Drop', { g: removed }), {
        shape: 'cvs',
      }),
    );
    await project[kind]('V1');
    expect(await project.filesAt('V1')).toEqual({ f: '1' });
  });

  test('can be made again for the same state, but not for another', async () => {
    const project = await started();
    await project[kind]('V1');
    const histories = historiesOf(project);
    await project[kind]('V1');
    expect(historiesOf(project)).toEqual(histories);
    expect(project.takeMessages()).toEqual([expect.stringContaining('V1 names this state already')]);
    await project.commit('More', { extra: '', g: 'new\n' });
    await expect(project[kind]('V1')).rejects.toThrow(`there is a ${kind} named V1 already`);
    expect(await project.filesAt('V1')).toEqual({ f: text(), g: text() });
  });

  test('is not extended to a file that has been added since, within the same second', async () => {
    const project = await started();
    await project[kind]('V1');
    await project.commit('More', { extra: '' });
    await expect(project[kind]('V1')).rejects.toThrow(`there is a ${kind} named V1 already`);
  });

  test('is finished by a second run if the first got only as far as one history', async () => {
    const project = await started();
    await project.commit('More', { newest: '' });
    let renames = 0;
    function rename(from, to) {
      if (renames++ > 0) throw Object.assign(new Error('EIO'), { code: 'EIO' });
      project.fs.rename(from, to);
    }
    await expect(project[kind]('V1', { fs: { ...project.fs, rename } })).rejects.toThrow('1 of 3 files got the name');
    await project[kind]('V1');
    expect(project.takeMessages()).toEqual([expect.stringContaining('is now given to the others: f, g')]);
    expect(await project.filesAt('V1')).toEqual(await project.filesAt());
  });

  test.each(['v1.0', '12', '-x', 'a b'])('cannot be named %s', async (name) => {
    const project = await started();
    await expect(project[kind](name)).rejects.toThrow(name);
    expect(namesOf(project)).toEqual([]);
  });

  test('goes into no history if one refuses', async () => {
    const project = await started();
    await administer('g', [{ type: 'allow', logins: ['cy'] }], project.options);
    await expect(project[kind]('V1', { user: 'bo', uid: 12345 })).rejects.toThrow('no file got the name');
    expect(namesOf(project)).toEqual([]);
  });

  test('shows progress while it writes', async () => {
    const project = await started();
    await project[kind]('V1');
    expect(project.events.filter(({ type }) => type === 'progress').map(({ done }) => done)).toEqual([0, 1, 0, 1]);
  });
});

test('with force a tag moves, and leaves the files that the new state lacks', async () => {
  const project = await forked({ f: 'side\n' }, { main: '' });
  await project.tag('V1');
  await project.tag('V1', { at: 'B', force: true });
  expect(await project.filesAt('V1')).toEqual({ f: 'side\n', g: text() });
  await expect(project.tag('B', { force: true })).rejects.toThrow('there is a branch named B already');
});

test('branches from one revision get even numbers of their own, also before they have revisions', async () => {
  const project = await started({ f: '' });
  project.replace('RCS/f,v', 'symbols;', 'symbols\n\tCVS:1.1.0.4;');
  for (const name of ['A', 'B']) await project.branch(name);
  expect(project.read('RCS/f,v')).toContain('B:1.1.6\n\tA:1.1.2\n');
});

test.each(['trunk', 'HEAD'])('nothing can be named %s', async (name) => {
  const project = await started();
  await expect(project.branch(name)).rejects.toThrow('cannot be the name of a tag or a branch');
  await expect(project.tag(name)).rejects.toThrow('cannot be the name of a tag or a branch');
});

test('a branch that has revisions is not made again', async () => {
  await expect((await forked({ f: '' })).branch('B')).rejects.toThrow('there is a branch named B already');
});

test('a name is deleted, but that of a branch with revisions only with force, and never the current one', async () => {
  const project = await forked({ f: '' });
  await project.tag('V1');
  expect(await project.untag('V1')).toHaveLength(2);
  await expect(project.untag('V1')).rejects.toMatchObject({ code: 'no-such-point' });
  await expect(project.untag('B')).rejects.toMatchObject({ code: 'has-dependents' });
  await project.switch('B');
  await expect(project.untag('B', { force: true })).rejects.toThrow('B is the current branch');
  await project.switch('trunk');
  await project.untag('B', { force: true });
  expect(namesOf(project)).toEqual([]);
});

test('a move warns only if a tag holds the file', async () => {
  const project = await started();
  await project.tag('V1');
  await project.commit('More', { later: '' });
  await move('later', 'renamed', project.options);
  expect(project.takeMessages()).toEqual([]);
  await move('f', 'e', project.options);
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^alert .*e: now has this name in V1 too.*a plain mv and "rcs save --all --delete"/),
  ]);
});

test('a name stands after a removal exactly if the working copy has been updated since', async () => {
  const project = await started();
  const record = project.read('.rcsstate');
  await project.write({ extra: '' }).save({ message: 'Add', all: true, now: new Date('2024-07-01') });
  await project.write({ extra: removed }).save({ message: 'Drop', delete: true, now: new Date('2024-08-01') });
  await project.write({ '.rcsstate': record }).tag('BEFORE');
  await project.update();
  await project.tag('AFTER');
  expect(project.show('BEFORE').message).toBe('Start');
  expect(project.show('AFTER').message).toBe('Drop');
});

test("a name stands on one commit although a colleague's join has stored a text again", async () => {
  const project = await forked({ f: 'same\n', g: 'side\n' }, { f: 'same\n' });
  const before = { '.rcsstate': project.read('.rcsstate'), g: text() };
  await project.join('B');
  await project.save({ message: 'Join', author: 'bo' });
  await project.write(before).tag('V1');
  expect(project.show('V1').message).toBe('Main');
});

test("a name has the latest revision if a colleague's saves have brought the file's text back", async () => {
  const project = await started();
  const record = project.read('.rcsstate');
  await project.commit('Try', { f: 'other\n' });
  await project.commit('Undo', { f: text() });
  await project.write({ '.rcsstate': record }).tag('V1');
  expect(project.show('V1').message).toBe('Undo');
});

test.each([
  ['12', 'would be read as a revision number'],
  ['-x', 'would be read as an option'],
  ['trunk', 'means something else'],
])('the name %s is refused, since it %s', async (name, reason) => {
  const refusal = { code: 'bad-request', message: expect.stringContaining(reason) };
  await expect((await started()).tag(name)).rejects.toMatchObject(refusal);
});

test.each([
  ['tag', 'tag', 'there is a tag named N already; --force moves it'],
  ['tag', 'branch', 'there is a tag named N already'],
  ['branch', 'tag', 'there is a branch named N already'],
])('the name of a %s is refused for a later %s', async (first, second, message) => {
  const project = await started();
  await project[first]('N');
  await project.commit('Second', { f: 'two\n' });
  await expect(project[second]('N')).rejects.toMatchObject({
    code: 'already-exists',
    reason: expect.stringMatching(`^${message}(?!; --force)`),
  });
});

test('a branch that has revisions cannot be started again at its own tip', async () => {
  const project = await forked({ f: 'side\n' }, { g: 'main\n' });
  await expect(project.branch('B', { at: 'B' })).rejects.toMatchObject({ code: 'already-exists' });
});

test('a tag needs a revision to name', async () => {
  const project = withCommands(build((p) => p.history('empty')));
  await expect(project.tag('V1')).rejects.toMatchObject({ code: 'no-such-revision' });
});

test('removing a tag does not rewrite a history that lacks it', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: '', g: '' }).tag('PART', ['f'])));
  const { identity } = project.fs.status('RCS/g,v');
  await project.untag('PART');
  expect(project.fs.status('RCS/g,v').identity).toBe(identity);
});

test('every history that is in use is named, and no file gets the name', async () => {
  const project = (await started()).write({ 'RCS/,f,': '', 'RCS/,g,': '' });
  const before = project.filesIn();
  await expect(project.tag('V1')).rejects.toThrow('no file');
  expect(project.takeMessages().filter((message) => message.startsWith('error'))).toEqual([
    expect.stringContaining('RCS/f,v is in use'),
    expect.stringContaining('RCS/g,v is in use'),
  ]);
  expect(project.filesIn()).toEqual(before);
});

test('the removal of a name needs no access to a history that lacks it', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: '', g: '' }).tag('PART', ['f'])));
  project.replace('RCS/g,v', 'access;', 'access bo;');
  expect(await project.untag('PART', { uid: 54321 })).toMatchObject([{ workingFile: 'f' }]);
});

test('a removal of a name that fails says that no file has lost it', async () => {
  const project = await started();
  await project.tag('V1');
  const fs = failingAt(project, 'create', /,g,$/, 'ENOSPC');
  await expect(project.untag('V1', { fs })).rejects.toThrow('no file lost the name');
});
