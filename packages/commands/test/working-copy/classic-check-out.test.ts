import { expect, test } from 'vitest';
import { forked } from '../operations/project/branches/scenes.js';
import { text } from './scenes.js';

const [SIDE, MAIN, MINE] = [{ 2: 'side' }, { 5: 'main' }, { 8: 'mine' }];
const SUSPECTED = expect.stringContaining(
  'f: may be a check-out of revision 1.2, since "co" ignores the current branch',
);

test.each([
  ["is suspected if it has the trunk's change in place of the branch's", { ...MAIN, ...MINE }, [SUSPECTED]],
  ['is suspected if it has neither, since the trunk may have moved on after the check-out', MINE, [SUSPECTED]],
  ['is not suspected if it has both', { ...SIDE, ...MAIN, ...MINE }, []],
])('on a branch, an edited file %s', async (_, changes, messages) => {
  const project = await forked({ f: text(SIDE) }, { f: text(MAIN) });
  await project.switch('B');
  await project.write({ f: text(changes) }).save();
  expect(project.takeMessages()).toEqual(messages);
});
