import { expect, test } from 'vitest';
import { branchesAt, fieldsOf, revisionsOnLine, trees } from '../../../../../tools/support/numbers.js';
import { checkProperty } from '../../../../../tools/support/property.js';
import { graphRows } from '../../../src/page/model/graph-rows.js';

test('each line runs from its highest revision down, with each branch right above its branch point, one lane in', () =>
  checkProperty(trees, 100, (tree) => {
    const oldestFirst = (line) =>
      revisionsOnLine(tree, line).flatMap((revision) => [revision, ...branchesAt(tree, revision).flatMap(oldestFirst)]);
    const rows = graphRows(tree.map((revision) => ({ revision, branches: branchesAt(tree, revision) })));
    expect(rows.map(({ entry, passing }) => ({ revision: entry.revision, lane: passing.length }))).toEqual(
      oldestFirst('')
        .reverse()
        .map((revision) => ({ revision, lane: fieldsOf(revision).length / 2 - 1 })),
    );
  }));
