import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { removed } from '../../../../tools/support/project/index.js';
import { stampOfConflict } from '../../src/working-copy/conflicts.js';
import { oneRevision, workingFileOf } from './scenes.js';

test("a conflict with a link in the way does not count as touched when the link's target changes", () => {
  const project = oneRevision({ onDisk: true }).write({ f: removed, target: 'one\n' });
  symlinkSync('target', `${project.directory}/f`);
  const stamp = () => stampOfConflict(workingFileOf(project), 'removed-here');
  const before = stamp();
  expect(before).toBeTypeOf('number');
  project.write({ target: 'something longer\n' });
  expect(stamp()).toBe(before);
});
