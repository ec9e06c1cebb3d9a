import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { lock, saveAs, text } from '../../../working-copy/scenes.js';
import { abortingAfter, forked, outcomes, started, withCommands } from './scenes.js';

const SIDE = text({ 2: 'side' });
const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });

describe('a join changes nothing', () => {
  test.each([
    [
      'while your lock is on an older revision of a file that it needs',
      (project) => lock(project, '1.1'),
      refusal('bad-request', /^f: has your lock on revision 1.1, which is not the tip; "rcs -u f" releases it/),
    ],
    [
      'while that file has been removed elsewhere',
      (project) => saveAs('bo', project, { f: removed }),
      refusal('out-of-date', /^f: is out of date; run "rcs update f" first/),
    ],
    [
      'while that file has a conflict',
      async (project) => (await saveAs('bo', project, { f: 'theirs\n' })).write({ f: 'mine\n' }).update(),
      refusal('conflict', /^f: has a conflict; resolve that first/),
    ],
  ])('%s', async (_, prepare, expected) => {
    const project = await forked({ f: SIDE }, { f: text({ 5: 'main' }) });
    // Only a lock from before the first switch chooses the latest revision.
    await prepare(project.replace('.rcsstate', '"branch":"trunk",', ''));
    const before = project.filesIn();
    await expect(project.join('B', { onEvent: undefined })).rejects.toMatchObject(expected);
    expect(project.filesIn()).toEqual(before);
  });

  test('for a point before the first commit', async () => {
    await expect((await started()).join('1999-01-01')).rejects.toMatchObject({ code: 'no-such-point' });
  });
});

test('a join does not read a working file that the other branch has not changed', async () => {
  const project = await forked({ f: SIDE }, { g: 'main\n' });
  const read = (path, accept) => (expect(path).not.toBe('g'), project.fs.read(path, accept));
  expect((await project.join('B', { fs: { ...project.fs, read } })).files).toHaveLength(1);
});

test('a revert refuses a tag that is no commit', async () => {
  const project = withCommands(build((p) => p.commit('2020-01-01', 'Start', { f: '', g: '' }).tag('PART', ['f'])));
  await expect(project.revert('PART')).rejects.toMatchObject(
    refusal('bad-request', /no commit has just the files of PART/),
  );
});

test("a revert's markers name the commit that it undoes", async () => {
  const project = await started();
  await project.commit('Second', { f: SIDE });
  await project.write({ f: text({ 2: 'mine' }) }).revert('HEAD');
  expect(project.read('f')).toContain(`>>>>>>> before ${project.idOf('Second')}`);
});

test('a second join fails if the commit of an unsaved one has gone', async () => {
  const project = await forked({ f: SIDE }, { g: 'main\n' });
  await project.branch('C', { at: 'HEAD~1' });
  await project.switch('C');
  await project.commit('Other', { h: '' });
  await project.switch('trunk');
  await project.join('B');
  project.replace('.rcsstate', /"to":"\w+"/, '"to":"0123456789"');
  await expect(project.join('C', { onEvent: undefined })).rejects.toMatchObject(
    refusal('no-such-point', /the commit 0123456789, which "rcs join C" needs, no longer exists/),
  );
});

test('a join adds a file that this branch has removed, although the working copy knows only an earlier removal', async () => {
  const project = await started({ g: '' });
  await project.branch('B');
  await project.commit('Add', { f: 'main\n' });
  await project.commit('Drop', { f: removed });
  await project.switch('B');
  await project.commit('Side', { f: SIDE });
  await project.switch('trunk');
  const record = project.read('.rcsstate');
  await project.commit('Add again', { f: 'main\n' });
  await project.commit('Drop again', { f: removed });
  expect(outcomes(await project.write({ '.rcsstate': record }).join('B'))).toEqual(['added f']);
});

test('a join is refused after an interrupted update, even if the file is up to date', async () => {
  const project = await forked({ f: SIDE }, { g: 'main\n' });
  project.replace('.rcsstate', '"names":"f"', '"changingBy":"update","names":"f"');
  await expect(project.join('B', { onEvent: undefined })).rejects.toMatchObject(
    refusal('out-of-date', /^f: is out of date; run "rcs update f" first/),
  );
});

test('an interrupted join is finished although a colleague has saved one of its files since', async () => {
  const project = await forked({ f: SIDE, g: SIDE }, { h: '' });
  await expect(project.join('B', abortingAfter('updated'))).rejects.toThrow('abort');
  const record = project.read('.rcsstate');
  await saveAs('bo', project.write({ '.rcsstate': removed }), { g: text({ 8: 'theirs' }) });
  await project.write({ '.rcsstate': record }).join('B');
  expect(project.read('g')).toBe(SIDE);
});
