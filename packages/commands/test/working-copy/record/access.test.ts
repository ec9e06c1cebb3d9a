import { describe, expect, test } from 'vitest';
import { isOwnWork, recordMode, writersCanList } from '../../../src/working-copy/record/access.js';
import { runAs } from '../scenes.js';

const directory = (mode, uid = 7, gid = 7) => ({ mode, uid, gid });

describe('a record may list a directory below it', () => {
  test.each([
    ['if all can write the record, and all can list the directory', directory(0o777), directory(0o755, 8, 8), true],
    ['not if all can write it, and only the group can list', directory(0o777), directory(0o750), false],
    ['if the group can write it, and can list', directory(0o775), directory(0o750, 8), true],
    ['if the group can write it, and all can list', directory(0o775), directory(0o755, 8, 8), true],
    ['not if only another group can list', directory(0o775), directory(0o750, 7, 8), false],
    ['not if the group can enter but not list', directory(0o775), directory(0o710), false],
    ['if only the owner of both can write it', directory(0o755), directory(0o700), true],
    ['if the sticky bit keeps all others from replacing it', directory(0o1777), directory(0o700), true],
    ['if only root can write it', directory(0o755, 0), directory(0o700), true],
    ["if all can list another user's directory", directory(0o755), directory(0o755, 8), true],
    ["not if another user's directory is closed", directory(0o755), directory(0o700, 8), false],
  ])('%s', (_, top, below, expected) => {
    expect(writersCanList(top, below)).toBe(expected);
  });
});

test.each([
  ['all, if all can list every directory', [directory(0o755), directory(0o755, 8, 8)], '644'],
  ['the group, if it can list every directory', [directory(0o750), directory(0o755, 8, 8)], '640'],
  ['the owner, if one directory has another group', [directory(0o750), directory(0o750, 7, 8)], '600'],
  ['the owner, if the group is shut out of what others can list', [directory(0o705)], '600'],
])('a record can be read by %s', (_, below, expected) => {
  expect(recordMode(directory(0o755), below).toString(8)).toBe(expected);
});

test.each([
  ["the user's own is", directory(0o644), true],
  ["root's is", directory(0o644, 0), true],
  ["another user's is not", directory(0o644, 8), false],
  ['one that the group can write is not', directory(0o664), false],
  ['one that others can write is not', directory(0o646), false],
])('of the records that are trusted with set-ID bits, %s', (_, status, expected) => {
  runAs(7);
  expect(isOwnWork(status)).toBe(expected);
});
