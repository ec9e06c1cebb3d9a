// A snapshot at A plus the changes from A to B is the snapshot at B. Git and patch apply real patches in the CLI's tests.
import { decodeText } from '@commav/format-grammar';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projects } from '../support/project/generate.js';
import { build } from '../support/project/index.js';
import { checkProperty } from '../support/property.js';
import { allPointsOf, pick } from './points.js';

async function expectPatchFits(project, from, to, changes = project.changes({ from, to, patch: true, text: true })) {
  const files = await project.filesAt(from, { keywordMode: 'k' });
  for (const { path, status, patch } of changes) {
    expect(path in files, `${path} is ${status}, so it was there before`).toBe(status !== 'added');
    const hunks = /^@@[^]*/m.exec(decodeText(patch))?.[0] ?? '';
    files[path] = applyPatch(files[path] ?? '', hunks, { autoConvertLineEndings: false });
    expect(files[path], `the patch of ${path} applies`).not.toBe(false);
    if (status === 'removed' && files[path] === '') Reflect.deleteProperty(files, path);
  }
  expect(files, `${from} plus the changes to ${to}`).toEqual(await project.filesAt(to, { keywordMode: 'k' }));
}

/** Of two patches that are equally short, as for two lines that swap places, a stored script can give the other one. */
const withoutHunks = (change) => ({ ...change, patch: decodeText(change.patch).replace(/^@@[^]*/m, '') });

test('between any two points', () =>
  checkProperty(fc.tuple(projects(), fc.nat(), fc.nat()), 100, ([generated, first, second]) => {
    const points = allPointsOf(generated);
    return expectPatchFits(generated.project, pick(points, first), pick(points, second));
  }));

test("between each commit and the one before it, with the timeline's own patch", () =>
  checkProperty(projects(), 30, async ({ project }) => {
    const commits = project.timeline({ branch: 'trunk', patch: true, stat: true });
    const asText = project.timeline({ branch: 'trunk', patch: true, text: true });
    for (const [index, { id, files }] of commits.entries()) {
      const from = commits[index + 1]?.id ?? '2019';
      const changes = project.changes({ from, to: id, patch: true, stat: true });
      expect(files.map(withoutHunks), id).toEqual(changes.map(withoutHunks));
      await expectPatchFits(project, from, id, asText[index].files);
    }
  }));

test('for a history that never expands keywords, and holds one with a value', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'One', { a: '$Id: a,v 1.7 $\none\n' }).tag('A');
    p.commit('2020-02-01', 'Two', { a: '$Id: a,v 1.7 $\ntwo\n' }).history('a').header.expand = 'o';
  });
  return expectPatchFits(project, 'A', 'trunk');
});
