// The lines of a difference, unified or side by side.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '../format.js';
import type { Difference, DiffRow, Opened } from '../model/diff-rows.js';
import type { Query } from '../route.js';
import { CodeList } from './code-list.js';

type Side = 'before' | 'after';
type Gap = Extract<DiffRow, { kind: 'gap' }>;
type LineRow = Exclude<DiffRow, Gap>;

const SIDES = ['before', 'after'] as const;
const LINES_AT_A_TIME = 20;

export function DiffLines({
  difference,
  query,
  name,
}: {
  difference: Difference;
  query: Query;
  name: string;
}): JSX.Element {
  const [opened, setOpened] = useState<Opened>(new Map());
  const isSplit = query.layout === 'split';
  const rows = useMemo(() => difference.rows(isSplit, opened), [difference, isSplit, opened]);
  const { side: markedSide = 'after', line: markedLine = -1 } = difference.mark ?? {};
  const focusRow = rows.findIndex(
    (row) => row.kind !== 'gap' && row[markedSide] === markedLine && (row.side ?? markedSide) === markedSide,
  );

  function gap({ key, count, isFirst, isLast }: Gap): JSX.Element {
    const [start, end] = opened.get(key) ?? [0, 0];
    const opener = (way: string, more: [number, number], text: string): JSX.Element => (
      <button key={way} name={`${name} ${key} ${way}`} onClick={() => setOpened(new Map([...opened, [key, more]]))}>
        {text}
      </button>
    );
    const isLong = count > LINES_AT_A_TIME;
    return (
      <>
        {isLong && !isFirst && opener('down', [start + LINES_AT_A_TIME, end], `↓ ${LINES_AT_A_TIME} more`)}
        {isLong && !isLast && opener('up', [start, end + LINES_AT_A_TIME], `↑ ${LINES_AT_A_TIME} more`)}
        {opener('all', [start + count, end], `Show ${counted(count, 'unchanged line')}`)}
      </>
    );
  }
  function cell(row: LineRow, side: Side): JSX.Element {
    const [line, isChanged] = [row[side]!, row.kind === 'changed'];
    const Mark = side === 'before' ? 'del' : 'ins';
    const numbers = (isSplit ? [side] : SIDES).map((each) => (!isChanged || each === side ? row[each]! + 1 : ''));
    return (
      <>
        {numbers.map((number) => (
          <span class="number" data-text={number} />
        ))}
        <span class="line">
          {isChanged
            ? difference
                .spans(side, row.before, row.after)
                .map((span) => (span.isChanged ? <Mark>{span.text}</Mark> : span.text))
            : difference[side].line(line)}
        </span>
        {isChanged && difference[side].isUnended(line) && <span class="aside" data-text="no newline at the end" />}
        {'\n'}
      </>
    );
  }
  function draw(index: number): [ComponentChildren, string] {
    const row = rows[index]!;
    if (row.kind === 'gap') return [gap(row), 'gap'];
    const mark = index === focusRow ? 'marked' : '';
    if (!isSplit) return [cell(row, row.side ?? 'after'), `${row.side ?? ''} ${mark}`];
    const half = (side: Side): JSX.Element => (
      // A selection keeps to the side on which it starts.
      <div
        class={`half of-${side} ${row[side] === undefined ? 'blank' : row.kind === 'changed' ? side : ''}`}
        onPointerDown={({ currentTarget }) => (currentTarget.closest<HTMLElement>('.code')!.dataset.side = side)}
      >
        {row[side] !== undefined && cell(row, side)}
      </div>
    );
    return [SIDES.map(half), mark];
  }
  function plainText(index: number): string {
    const row = rows[index]!;
    if (row.kind === 'gap') return '…';
    if (row.kind === 'same') return ` ${difference.after.line(row.after!)}`;
    const shown = SIDES.filter((side) => row[side] !== undefined && (row.side ?? side) === side);
    return shown.map((side) => (side === 'before' ? '-' : '+') + difference[side].line(row[side]!)).join('\n');
  }
  return (
    <CodeList
      class={isSplit ? 'split' : 'unified'}
      label={`Changes to ${name}`}
      count={rows.length}
      row={draw}
      textOf={plainText}
      wraps={isSplit || query.wrap !== '0'}
      // To open a gap moves the marked row, which is no reason to go back to it.
      focus={focusRow < 0 || opened.size > 0 ? undefined : focusRow}
    />
  );
}
