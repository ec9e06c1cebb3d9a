import { expect, test } from 'vitest';
import { byValue } from '../../../../../tools/support/numbers.js';
import { projects } from '../../../../../tools/support/project/generate.js';
import { checkProperty } from '../../../../../tools/support/property.js';
import { exportToGit } from '../../../src/index.js';

test("the map lists each file's revisions by value", () =>
  checkProperty(projects(), 20, ({ project }) => {
    Array.from(exportToGit(['.'], { ...project.options, revisionMap: '../map' }));
    const rows = project
      .read('../map')
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t'));
    expect(rows.length).toBeGreaterThanOrEqual(3);
    for (const path of new Set(rows.map(([each]) => each))) {
      const numbers = rows.filter(([each]) => each === path).map(([, number]) => number);
      expect(numbers, path).toEqual(numbers.toSorted(byValue));
    }
  }));
