/*
 * tree-of-12f8ca6.json is what the release 12f8ca6 left after these commands, run by `al` in the directory `p`:
 *
 *   echo outside >../target; ln -s ../target link; echo outside >../other; ln -s ../other moved
 *   echo one >plain; printf '$Revision$\none\n' >keyed; ci -q -u -t-x keyed; rcs save -q -m first plain link moved
 *   sleep 1; echo two >plain; co -q -l keyed; echo two >>keyed; ci -q -u -mtwo keyed; rcs save -q -m second
 *   sleep 1; rcs restore -q --at=1.1 keyed; rcs restore -q --at=1.1 plain
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { build, NOW } from '../../../../tools/support/project/index.js';
import { checkInAs, entriesOf, oneRevision, text, verdict } from './scenes.js';
import tree from './tree-of-12f8ca6.json';

const LATER = { now: new Date('2030-01-01') };

function oldTree() {
  const top = build(() => {}, { onDisk: true });
  fs.mkdirSync(`${top.directory}/p`);
  for (const [name, { link, text: content, mode, modified }] of Object.entries(tree)) {
    const path = `${top.directory}/${name}`;
    if (link) fs.symlinkSync(link, path);
    else fs.writeFileSync(path, content, { mode: parseInt(mode, 8) });
    execFileSync('touch', ['-h', '-d', `@${modified}`, path]);
  }
  return top.in('p');
}

const savedIn = async (project) => (await project.save(LATER)).files.map(({ workingFile }) => workingFile);

describe('in a tree that 12f8ca6 wrote', () => {
  test('a restored text is saved if it has the mark, and is named as out of date if it has none', async () => {
    const project = oldTree();
    expect(await savedIn(project)).toEqual(['keyed']);
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^alert record: there is no \.rcsstate yet/),
      expect.stringMatching(/^alert working-file: plain: not saved, since it is out of date.*--force/),
    ]);
  });

  test('a link that is noted in its description is followed, and is then known from the record', async () => {
    const project = oldTree().write({ '../target': 'edited\n' });
    expect(await savedIn(project)).toContain('link');
    expect(entriesOf(project)).toMatchObject({ link: { link: '../target' }, moved: { link: '../other' } });
    expect(await savedIn(project.write({ '../other': 'edited\n' }))).toEqual(['moved']);
  });

  test('a link that leads elsewhere than its note says is not followed, even to the same text', async () => {
    const project = oldTree();
    fs.rmSync(`${project.directory}/moved`);
    fs.symlinkSync('../target', `${project.directory}/moved`);
    expect(await project.status({ paths: ['moved'] })).toMatchObject([{ status: 'missing', replacedBy: 'link' }]);
  });
});

// Restored files bear these marks, so their values must never change.
describe.each([
  ['the mark of 12f8ca6', 970n],
  ['the mark of 298d0ba', 972_997n],
])('%s', (_, microseconds) => {
  async function isStored(project) {
    project.fs.setModified('f', BigInt(NOW.getTime()) * 1_000_000n + microseconds * 1000n);
    return (await project.save({ dryRun: true })).files.length > 0;
  }
  const twoRevisions = () => checkInAs('al', oneRevision(), text({ 2: 'two' }));

  test('makes an older text count as an edit', async () => {
    const project = await twoRevisions();
    expect(await isStored(project)).toBe(true);
    expect(await verdict(project)).toBe('left out: outdated, 1.1 by text');
  });

  test('is void after the next check-in', async () => {
    expect(await isStored(await checkInAs('al', await twoRevisions(), text({ 2: 'three' })))).toBe(false);
  });

  test('counts for nothing once the file has an entry', async () => {
    const project = await twoRevisions();
    await project.save();
    expect(await isStored(project)).toBe(false);
  });
});

test('a restore leaves no mark', async () => {
  const project = await checkInAs('al', oneRevision(), text({ 2: 'two' }));
  const setModified = vi.fn();
  await project.restore({ at: '1.1', paths: ['f'], fs: { ...project.fs, setModified } });
  expect(setModified).not.toHaveBeenCalled();
  expect(project.takeMessages()).toEqual([]);
  expect(await verdict(project)).toBe('stored');
});
