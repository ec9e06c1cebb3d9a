import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { pageOf } from '../../../../../tools/support/project/page.js';
import { changeOf } from '../../../src/page/model/changes.js';
import { Difference } from '../../../src/page/model/diff-rows.js';
import { historyOf } from '../../../src/page/model/history.js';
import { Text } from '../../../src/page/model/text.js';
import { lineVia, markIn } from '../../../src/page/model/traced-line.js';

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

test.each([
  [{ via: '1.2:1' }, { side: 'after', line: 0, isChanged: true }],
  [{ via: '1.2:4' }, { side: 'after', line: 6, isChanged: true }],
  [{ line: '4' }, { side: 'after', line: 6, isChanged: true }],
  [{ line: '3' }, { side: 'after', line: 5, isChanged: false }],
  [{ oldline: '3' }, { side: 'before', line: 5, isChanged: true }],
  ...['0', '4', '99999999999999', 'x'].map((oldline) => [{ oldline }, undefined]),
])('in a change, %j counts the lines that $Log$ inserts above it: %j', async (query, mark) => {
  const history = await historyWith('$Log$ a cut', 'above $Log$ a below');
  expect(await markIn(history, changeOf(history.file, '1.1', '1.2'), query)).toEqual(mark);
});

test('a line need not be new in a change that starts from another revision', async () => {
  const history = await historyWith('a b', 'a', 'a b');
  const markFrom = (start) => markIn(history, changeOf(history.file, start, '1.3'), { via: '1.3:2' });
  expect([await markFrom('1.2'), await markFrom('1.1')].map(({ isChanged }) => isChanged)).toEqual([true, false]);
});

test.each([
  ['a } b', 'a } } b', 'after', 1, false],
  ['a } b', 'a } } b', 'after', 2, false],
  ['a } } b', 'a } b', 'before', 1, false],
  ['a } } b', 'a } b', 'before', 2, false],
  ['a } b', 'x } y', 'after', 1, true],
  ['a } b', 'x } y', 'before', 1, true],
])('from %j to %j, the line %s at %i can be shown as changed', (before, after, side, line, isLengthened) => {
  const texts = [before, after].map((text) => new Text(Buffer.from(lines(text))));
  const difference = new Difference(...texts, false, { side, line, isChanged: true });
  expect(difference.rows(true, new Map()).find((row) => row[side] === line).kind).toBe('changed');
  expect(difference.isLengthened).toBe(isLengthened);
});
