import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { pageOf } from '../../../../../tools/support/project/page.js';
import { Difference } from '../../../src/page/model/diff-rows.js';
import { historyOf } from '../../../src/page/model/history.js';
import { Text } from '../../../src/page/model/text.js';
import { lineInDifference, lineVia } from '../../../src/page/model/traced-line.js';

const lines = (text) => `${text.replaceAll(' ', '\n')}\n`;

function historyWith(...texts) {
  const project = build((p) =>
    texts.forEach((text, day) => p.commit(`2020-01-0${day + 1}`, 'Edit', { f: lines(text) })),
  );
  return historyOf(pageOf(project).files[0]);
}

test('a line is followed through the revisions between, where a direct comparison would match another like it', async () => {
  const history = await historyWith('a } b', 'a } b } c', 'b } c', '} c', 'a }');
  expect(await lineVia(history, '1.2', '1.5:2')).toEqual({ line: 3, isNew: true });
});

test('before its origin, a line stands where it came in', async () => {
  const history = await historyWith('a b c', 'a b new c', 'top a b new c');
  expect(await lineVia(history, '1.1', '1.3:4')).toEqual({ line: 2, isNew: false });
  expect(await lineVia(history, '1.3', '1.3:4')).toEqual({ line: 3, isNew: false });
});

test.each([undefined, 'x', '1.1:0', '1.1:9'])('%s names no line', async (via) => {
  expect(await lineVia(await historyWith('a'), '1.1', via)).toBeUndefined();
});

test('in a difference, the lines that $Log$ inserts count only above the line', async () => {
  const history = await historyWith('$Log$ a', 'above $Log$ a below');
  expect(await lineInDifference(history, '1.2', '1.2:1')).toEqual({ line: 0, isNew: true });
  expect(await lineInDifference(history, '1.2', '1.2:4')).toEqual({ line: 6, isNew: true });
});

test.each([
  ['a } b', 'a } } b', 1, false],
  ['a } b', 'a } } b', 2, false],
  ['a } b', 'x } y', 1, true],
])('from %j to %j, line %i can be shown as added', (before, after, line, isLengthened) => {
  const texts = [before, after].map((text) => new Text(Buffer.from(lines(text))));
  const difference = new Difference(...texts, false, line);
  expect(difference.rows(true, new Map()).find((row) => row.after === line).kind).toBe('changed');
  expect(difference.isLengthened).toBe(isLengthened);
});
