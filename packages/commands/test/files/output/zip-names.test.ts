import { expect, test } from 'vitest';
import { zipNames } from '../../../src/files/output/zip-names.js';

const membersFor = (...paths) => paths.map((path) => zipNames(paths).get(path));

test.each([
  ['a\\b', 'a_b'],
  ['C:a', 'C_a'],
  ['c:/a', 'c_/a'],
  ['d/C:a', 'd/C:a'],
  ['ab:c', 'ab:c'],
  ['1:a', '1:a'],
  ['. .', '_. .'],
  ['..\x01/a', '_..\x01/a'],
  ['.git;1/config', '_.git;1/config'],
  ['.git/config', '.git/config'],
  ['caf\udce9', 'café'],
  ['x'.repeat(250), 'x'.repeat(250)],
  ['\udce9'.repeat(121), 'é'.repeat(120)],
])('%j is stored as %j', (path, member) => expect(membersFor(path)).toEqual([member]));

test.each([
  [
    ['a\x01', 'a'],
    ['a\x01-2', 'a'],
  ],
  [
    ['a;12', 'a;', 'a'],
    ['a;12-2', 'a;-2', 'a'],
  ],
  [
    ['a;1b', 'ab', 'a;b', 'a'],
    ['a;1b', 'ab', 'a;b', 'a'],
  ],
  [
    ['e\u0301', 'é', '\udce9'],
    ['e\u0301-2', 'é', 'é-3'],
  ],
  [
    ['d/a\\', 'd/a_', 'e/a\\', 'a\\'],
    ['d/a_-2', 'd/a_', 'e/a_', 'a_'],
  ],
  [
    ['a\\/f', 'a_/f'],
    ['a_-2/f', 'a_/f'],
  ],
])('of %j, a name that needs no change keeps it, and the others keep apart', (paths, members) => {
  expect(membersFor(...paths)).toEqual(members);
});
