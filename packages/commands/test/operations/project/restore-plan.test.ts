import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { saveAs, text, withOldFiles } from '../../working-copy/scenes.js';
import { overtaken, started } from './branches/scenes.js';

test('a dry run writes nothing, not even the record, and leaves the copies of a killed update', async () => {
  const project = await overtaken({ f: 'theirs\n' }, { g: 'mine\n', '.commav-unmerged-update.g~': text() });
  const before = project.filesIn();
  expect(await project.restore({ dryRun: true })).toHaveLength(2);
  expect(project.filesIn()).toEqual(before);
  expect(project.events.filter(({ type }) => type === 'restored')).toEqual([]);
});

test('only the files that are written or removed are announced', async () => {
  const project = await started({ a: '', b: '' });
  await project.commit('More', { b: 'two\n', c: '' });
  project.takeMessages();
  await project.restore({ at: 'HEAD~1', delete: true });
  await project.restore({ at: 'HEAD~1', delete: true });
  expect(project.events.filter(({ type }) => type === 'restored')).toMatchObject([
    { workingFile: 'b', revision: '1.1', isRemoval: false },
    { workingFile: 'c', isRemoval: true },
  ]);
});

describe('a tag that only some files have', () => {
  const partlyTagged = () =>
    build((p) => {
      p.commit('2020-01-01', 'Start', { old: '', gone: '' }).commit('2020-01-15', 'Drop', { gone: removed });
      p.commit('2020-02-01', 'More', { a: '' }).tag('V1', ['a', 'gone']).commit('2020-03-01', 'Late', { late: '' });
    }).write({ gone: '' });
  const namesIn = ({ events }) => events.flatMap(({ facts }) => facts?.names ?? []);

  test('gets a warning that names the older files without it, if those are removed', async () => {
    const project = partlyTagged();
    await project.restore({ at: 'V1', delete: true });
    expect(namesIn(project)).toEqual(['old']);
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^alert working-file: V1 may have been given to only/),
    ]);
  });

  test('otherwise leaves all files without it, and names them', async () => {
    const project = partlyTagged();
    await project.restore({ at: 'V1' });
    expect(namesIn(project)).toEqual(['gone', 'late', 'old']);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('3 files that are not in the project at V1 are left'),
    ]);
  });
});

test.each([
  ["warns if a missing file has never had a colleague's revision", false, 1],
  ['does not if it has had it', true, 0],
])('the restore of an older text %s', async (_, updates, count) => {
  const project = await saveAs('bo', await started(), { f: 'theirs\n' });
  if (updates) await project.update();
  await project.write({ f: removed }).restore({ at: '1.1', paths: ['f'] });
  const warning = 'alert working-file: f: was out of date; saving it now also undoes revision 1.2 by bo';
  expect(project.takeMessages()).toEqual(Array(count).fill(warning));
});

test('a restore keeps the fingerprints of the files that need nothing', async () => {
  const project = await started();
  await project.save({ fs: withOldFiles(project) });
  const record = project.read('.rcsstate');
  expect(record).toContain('"unchanged"');
  await project.restore();
  expect(project.read('.rcsstate')).toBe(record);
});
