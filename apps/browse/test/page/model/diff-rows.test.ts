import { encodeText } from '@commav/format-grammar';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProperty } from '../../../../../tools/support/property.js';
import { Difference, traceLine } from '../../../src/page/model/diff-rows.js';
import { Text } from '../../../src/page/model/text.js';

const CONTEXT = 3;
const SIDES = ['before', 'after'];

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Runs that are too short to fold, just long enough, and long enough to be opened in several steps. */
const runLengths = fc.oneof(fc.nat(9), fc.integer({ min: 8, max: 70 }));
const edits = fc.record({ common: runLengths, lost: fc.nat(4), gained: fc.nat(4) });

/**
 * Two texts as lists of lines. The edits add and remove different numbers of lines, so the old and new numbers drift
 * apart. No line occurs twice in a text, so a wrong number cannot point at the right words.
 */
const pairs = fc.tuple(fc.array(edits, { minLength: 1, maxLength: 10 }), runLengths).map(([parts, last]) => {
  const linesOf = (own, count) =>
    [...parts, { common: last, lost: 0, gained: 0 }].flatMap((part, at) => [
      ...numbered(part.common, (index) => `same ${at} ${index}`),
      ...numbered(part[count], (index) => `${own} ${at} ${index}`),
    ]);
  return { before: linesOf('old', 'lost'), after: linesOf('new', 'gained') };
});

/** Each picks one of the folds that are left, and one of its buttons. */
const clicks = fc.array(fc.tuple(fc.nat(20), fc.constantFrom('start', 'end', 'all')), { maxLength: 8 });

const textOf = (lines) => new Text(encodeText(lines.map((line) => `${line}\n`).join('')));
const differenceOf = ({ before, after }, line) =>
  new Difference(textOf(before), textOf(after), false, line === undefined ? undefined : { side: 'after', line });
const foldsIn = (rows) => rows.filter(({ kind }) => kind === 'gap');
const shows = (row, side) => row.kind !== 'gap' && row[side] !== undefined && (row.side ?? side) === side;

/** Reads each side down the rows, as a user would: a fold stands for so many lines, and every other row for the next. */
function expectNumbersToFit(pair, difference, rows) {
  for (const [side, other] of [SIDES, SIDES.toReversed()]) {
    const common = new Set(pair[other]);
    const [shown, expected] = [[], []];
    let next = 0;
    for (const row of rows) {
      if (row.kind === 'gap') {
        const hidden = pair[side].slice(next, (next += row.count));
        expect(
          hidden.filter((line) => !common.has(line)),
          'changed lines in a fold',
        ).toEqual([]);
      } else if (shows(row, side)) {
        // An unchanged row is drawn once, from the new text, beside both numbers.
        const text =
          row.kind === 'same'
            ? difference.after.line(row.after)
            : difference
                .spans(side, row.before, row.after)
                .map((span) => span.text)
                .join('');
        shown.push(`${row[side]} ${row.kind}: ${text}`);
        expected.push(`${next} ${common.has(pair[side][next]) ? 'same' : 'changed'}: ${pair[side][next++]}`);
      }
    }
    expect(shown, side).toEqual(expected);
    expect(next, `the lines ${side}`).toBe(pair[side].length);
  }
}

test("each row's numbers point at its text in both files, before and after each unfolding", async () => {
  let mostFolds = 0;
  await checkProperty(fc.tuple(pairs, fc.boolean(), clicks), 150, ([pair, isSplit, chosen]) => {
    const difference = differenceOf(pair);
    const opened = new Map();
    let rows = difference.rows(isSplit, opened);
    expectNumbersToFit(pair, difference, rows);
    mostFolds = Math.max(mostFolds, foldsIn(rows).length);

    for (const [place, button] of chosen) {
      const folds = foldsIn(rows);
      if (folds.length === 0) break;
      const fold = folds[place % folds.length];
      const [start, end] = opened.get(fold.key) ?? [0, 0];
      const count = button === 'all' ? fold.count : Math.min(20, fold.count);
      opened.set(fold.key, button === 'end' ? [start, end + count] : [start + count, end]);
      const at = rows.indexOf(fold);
      rows = difference.rows(isSplit, opened);
      expectNumbersToFit(pair, difference, rows);

      // A single line is shown rather than folded.
      const rest = fold.count - count > 1 ? [{ ...fold, count: fold.count - count }] : [];
      expect(foldsIn(rows)).toEqual(folds.flatMap((each) => (each === fold ? rest : each)));
      if (rest.length > 0) {
        expect(rows[button === 'end' ? at : at + count], 'what is left of the fold').toEqual(rest[0]);
      }
    }
  });
  expect(mostFolds).toBeGreaterThan(5);
});

test('a line that is linked to is shown with its numbers, wherever the folds are', () =>
  checkProperty(fc.tuple(pairs, fc.boolean(), fc.nat()), 100, ([pair, isSplit, place]) => {
    fc.pre(pair.after.length > 0);
    const difference = differenceOf(pair);
    const isHidden = (line, rows) => !rows.some((row) => shows(row, 'after') && row.after === line);
    expect(
      [...pair.after.keys()].filter((line) => isHidden(line, differenceOf(pair, line).rows(isSplit, new Map()))),
    ).toEqual([]);
    expectNumbersToFit(pair, difference, differenceOf(pair, place % pair.after.length).rows(isSplit, new Map()));
  }));

test('three unchanged lines stand between a fold and a change', () =>
  checkProperty(fc.tuple(pairs, fc.boolean()), 100, ([pair, isSplit]) => {
    const rows = differenceOf(pair).rows(isSplit, new Map());
    fc.pre(rows.some(({ kind }) => kind === 'changed') && foldsIn(rows).length > 0);
    const context = [...Array(CONTEXT).fill('same'), 'changed'];
    const kinds = rows.map(({ kind }) => kind);
    for (const fold of foldsIn(rows)) {
      const at = rows.indexOf(fold);
      expect(kinds.slice(0, at).reverse().slice(0, context.length)).toEqual(fold.isFirst ? [] : context);
      expect(kinds.slice(at + 1).slice(0, context.length)).toEqual(fold.isLast ? [] : context);
    }
  }));

test('an unchanged line is traced to its place in the earlier text', () =>
  checkProperty(pairs, 30, ({ before, after }) => {
    const [earlier, later] = [textOf(before), textOf(after)];
    const common = after.filter((line) => before.includes(line));
    expect(common.map((line) => before[traceLine(earlier, later, after.indexOf(line))])).toEqual(common);
  }));
