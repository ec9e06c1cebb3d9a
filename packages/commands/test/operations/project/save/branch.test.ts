import { describe, expect, test } from 'vitest';
import { administer } from '../../../../src/index.js';
import { savedIn, started } from '../branches/scenes.js';

describe('a save with a search path', () => {
  async function saved(branches, files, required = undefined) {
    const project = await started();
    await project.tag('V1');
    await project.branch('B');
    return project.write(files).save({ all: true, branchPath: { branches, required }, onEvent: undefined });
  }

  test.each([
    ['goes to the trunk if its number comes first', ['1', 'B'], { f: 'edit\n' }, ['f 1.2']],
    ['starts a new file there', ['1', 'B'], { new: '' }, ['new 1.1']],
    ['passes over a name that no file has', ['OTHER', 'B'], { f: 'edit\n' }, ['f 1.1.2.1']],
    ['starts a new file on a named branch', ['B'], { new: '' }, ['new 1.1.2.1']],
  ])('%s', async (_, branches, files, expected) => {
    expect(savedIn(await saved(branches, files))).toEqual(expected);
  });

  test.each([
    ['a tag', ['V1'], { f: 'edit\n' }, 'f: cannot be saved on V1, since that is a revision, and not a branch'],
    ['a number that a new file lacks', ['1.1.2'], { new: '' }, 'new: cannot be saved on 1.1.2, since it has no such'],
  ])('refuses %s', async (_, branches, files, message) => {
    const refusal = { code: 'bad-revision', message: expect.stringContaining(message) };
    await expect(saved(branches, files)).rejects.toMatchObject(refusal);
  });
});

test('a required search path that a later entry satisfies still starts its first branch in that history', async () => {
  const project = await started();
  await administer('f', [{ type: 'name', name: 'FIX', revision: '1.1.2' }], project.options);
  const branchPath = { branches: ['FIX', '1'], required: true };
  expect(savedIn(await project.write({ g: 'edit\n' }).save({ paths: ['g'], branchPath }))).toEqual(['g 1.1.2.1']);
});
