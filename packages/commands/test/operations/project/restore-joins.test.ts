import { describe, expect, test } from 'vitest';
import { entriesOf, failingAt, summaryOf, text } from '../../working-copy/scenes.js';
import { forked } from './branches/scenes.js';

async function joined() {
  const project = await forked({ f: text({ 2: 'side' }), g: text({ 2: 'side' }) }, { h: 'main\n' });
  await project.join('B');
  return project;
}

describe('with an unsaved join, a restore', () => {
  const KEPT = /^warning record: the next save still records "rcs join B", with these files as they are now/;

  test.each([
    ['of everything gives it up', {}, /^alert record: "rcs join B" has been given up$/, []],
    ['that is a dry run only says so', { dryRun: true }, /"rcs join B" would be given up$/, ['rcs join B']],
    ['of one file keeps it', { paths: ['f'] }, KEPT, ['rcs join B']],
    ['that excludes a file keeps it', { exclude: ['g'] }, KEPT, ['rcs join B']],
  ])('%s', async (_, options, message, unsaved) => {
    const project = await joined();
    await project.restore(options);
    expect(project.takeMessages()).toContainEqual(expect.stringMatching(message));
    const summary = await summaryOf(project);
    expect(summary.unsaved).toEqual(unsaved);
    expect(summary.unfinished).toBeUndefined();
  });

  test('changes nothing if it cannot note that the join is being given up', async () => {
    const project = await joined();
    const before = project.filesIn();
    await expect(project.restore({ fs: failingAt(project, 'create', /rcsstate/, 'ENOSPC') })).rejects.toThrow(
      /^\.rcsstate: cannot be written .*nothing was restored$/,
    );
    expect(project.filesIn()).toEqual(before);
  });

  test('names a file that keeps the changes because it cannot be written', async () => {
    const project = await joined();
    await project.restore({ fs: failingAt(project, 'create', /\.f~$/, 'EACCES') });
    expect(project.takeMessages()).toContain(
      'alert record: "rcs join B" has been given up, but its changes remain as ordinary edits in f',
    );
  });

  test('keeps the conflict of a file that cannot be written, so that no save stores its markers', async () => {
    const project = await forked({ f: text({ 2: 'side' }) }, { f: text({ 2: 'main' }) });
    await project.join('B');
    await project.restore({ fs: failingAt(project, 'create', /\.f~$/, 'EACCES') });
    expect(entriesOf(project).f.conflict).toMatchObject({ kind: 'text' });
  });
});
