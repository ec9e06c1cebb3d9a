import { describe, expect, test } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';
import { killed } from '../../../../tools/support/project/killed.js';
import { clearSemaphores, exportToGit, freeze } from '../../src/index.js';

const [OLD, NEW] = ['old\n', 'new\n'];
const started = () => build((p) => p.commit('2020-01-01', 'Start', { a: OLD, z: OLD }));
const killedSave = (renames, project = started()) =>
  killed(project.write({ a: NEW, z: NEW }), renames, (options) => project.save(options));

describe('clearing the semaphores of a killed writer', () => {
  const clear = (project) => clearSemaphores(['.'], project.options);

  test('leaves nothing of a save, a first save or a freeze, whose texts are all elsewhere', async () => {
    const project = started().write({ n: NEW, a: NEW });
    await killed(project, 0, (options) => project.save({ ...options, all: true }));
    await killed(project, 0, (options) => freeze(['z'], 'V2', options));
    expect(clear(project)).toEqual(['RCS/,a,', 'RCS/,n,', 'RCS/,z,']);
    expect(project.fs.list('RCS').sort()).toEqual(['a,v', 'z,v']);
  });

  test.each([
    ['the working file has changed since', (project) => project.write({ z: 'later\n' })],
    ['the working file has gone', (project) => project.write({ z: null })],
    ['it is cut short', (project) => project.replace('RCS/,z,', /desc[^]*/, '')],
    ['the history has gone', (project) => project.write({ 'RCS/z,v': null })],
  ])('keeps a backup if %s, and no command warns of that', async (_, change) => {
    const project = change(await killedSave(1));
    clear(project);
    expect(project.fs.list('RCS')).toContain(',z,.~1~');
    project.timeline();
    await project.save({ all: true, delete: true });
    Array.from(exportToGit(['.'], project.options));
    // The killed save has not got as far as the record.
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert record: there is no/)]);
  });

  test.each([
    ['is cut short', /text\n@[^]*/, ''],
    ['has another text in a revision', '@old', '@odd'],
  ])('keeps a backup if the history %s', async (_, part, replacement) => {
    const project = (await killedSave(1)).replace('RCS/z,v', part, replacement);
    clear(project);
    expect(project.fs.list('RCS')).toContain(',z,.~1~');
  });
});
