import { expect, test, vi } from 'vitest';
import { joinParts, resolvedParts } from '../../src/files/paths.js';

vi.mock('../../src/files/host.js', () => ({ IS_WINDOWS: true }));

test.each([
  ['C:\\work', 'a\\..\\b', 'C:\\work\\b'],
  ['C:\\work', '..\\..\\b', 'C:\\b'],
  ['\\\\server\\share\\work', 'RCS/f,v', '\\\\server\\share\\work\\RCS\\f,v'],
  ['C:\\work', '//server/share/a/../../b', '\\\\server\\share\\b'],
])('in %s, the path %s is %s', (directory, name, expected) => {
  expect(joinParts(resolvedParts(directory, name))).toBe(expected);
});
