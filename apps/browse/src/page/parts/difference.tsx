import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, sizeOf } from '../format.js';
import { Difference, type DiffRow, type Opened } from '../model/diff-rows.js';
import type { FileHistory } from '../model/history.js';
import { Text } from '../model/text.js';
import { href, type Query } from '../route.js';
import { Awaited } from './awaited.js';
import { CodeList } from './code-list.js';
import { EncodingNotice, lineVia, textOf } from './code.js';
import { Picture, pictureFormat } from './picture.js';
import { Choices, LineCounts, Path, Toggle } from './small.js';

type Side = 'before' | 'after';
type Gap = Extract<DiffRow, { kind: 'gap' }>;
type LineRow = Exclude<DiffRow, Gap>;

const SIDES = ['before', 'after'] as const;
const LINES_AT_A_TIME = 20;

export function DiffChoices({ page, path, query }: { page: string; path: string; query: Query }): JSX.Element {
  const isSplit = query.layout === 'split';
  return (
    <span class="toolbar">
      <Toggle field="nospace" isOn={query.nospace === '1'}>
        Ignore white space
      </Toggle>
      <Toggle field="wrap" isOn={query.wrap !== '0'} isDefault>
        Wrap
      </Toggle>
      <Choices
        label="Layout"
        items={[
          ['Unified', href(page, path, { ...query, layout: undefined }), !isSplit],
          ['Side by side', href(page, path, { ...query, layout: 'split' }), isSplit],
        ]}
      />
    </span>
  );
}

function Lines({
  difference,
  query,
  name,
  focus,
}: {
  difference: Difference;
  query: Query;
  name: string;
  focus: number | undefined;
}): JSX.Element {
  const [opened, setOpened] = useState<Opened>(new Map());
  const isSplit = query.layout === 'split';
  const rows = useMemo(() => difference.rows(isSplit, opened, focus), [difference, isSplit, opened, focus]);
  const focusRow = rows.findIndex(
    (row) => row.kind !== 'gap' && focus !== undefined && row.after === focus && row.side !== 'before',
  );

  function gap({ key, count, isFirst, isLast }: Gap): JSX.Element {
    const [start, end] = opened.get(key) ?? [0, 0];
    const opener = (more: [number, number], text: string): JSX.Element => (
      <button onClick={() => setOpened(new Map([...opened, [key, more]]))}>{text}</button>
    );
    const isLong = count > LINES_AT_A_TIME;
    return (
      <>
        {isLong && !isFirst && opener([start + LINES_AT_A_TIME, end], `↓ ${LINES_AT_A_TIME} more`)}
        {isLong && !isLast && opener([start, end + LINES_AT_A_TIME], `↑ ${LINES_AT_A_TIME} more`)}
        {opener([start + count, end], `Show ${counted(count, 'unchanged line')}`)}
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
      focus={focusRow < 0 ? undefined : focusRow}
    />
  );
}

interface Props {
  history: FileHistory;
  /** Undefined where the file is not there. */
  from: string | undefined;
  to: string | undefined;
  encoding: string | undefined;
  query: Query;
}

export function DifferenceBox({ history, from, to, encoding, query }: Props): JSX.Element {
  const { path } = history.file;
  // CVS keeps a text even for a revision that removes the file.
  const isAbsent = (revision: string | undefined): boolean =>
    revision === undefined || history.byNumber.get(revision)?.state === 'dead';
  async function compare(): Promise<[Difference, number | undefined]> {
    const sideOf = async (revision: string | undefined): Promise<Text> =>
      isAbsent(revision) ? new Text(new Uint8Array(), encoding) : textOf(history, revision!, encoding);
    const [before, after] = [await sideOf(from), await sideOf(to)];
    return [new Difference(before, after, query.nospace === '1'), await lineVia(history, after, query.via)];
  }
  function content(difference: Difference, focus: number | undefined): JSX.Element {
    const { before, after, hunks } = difference;
    const isSame =
      before.stored.length === after.stored.length &&
      before.stored.every((byte, index) => byte === after.stored[index]);
    if (isSame) {
      return <p class="empty">{isAbsent(from) || isAbsent(to) ? 'The file is empty.' : 'The content is the same.'}</p>;
    }
    if (pictureFormat(before.stored) ?? pictureFormat(after.stored)) {
      return (
        <div class="pictures">
          <Picture bytes={before.stored} caption="Before" />
          <Picture bytes={after.stored} caption="After" />
        </div>
      );
    }
    if (before.isBinary || after.isBinary) {
      return (
        <p class="empty">
          Binary content differs: {sizeOf(before.stored)} before, {sizeOf(after.stored)} after.
        </p>
      );
    }
    if (hunks.length === 0) {
      return <p class="empty">Only {query.nospace === '1' ? 'white space' : 'the encoding'} differs.</p>;
    }
    return <Lines {...{ difference, query, focus }} name={path} />;
  }
  function body([difference, focus]: [Difference, number | undefined]): JSX.Element {
    const { before, after } = difference;
    const isBinary = before.isBinary || after.isBinary;
    return (
      <>
        <div class="box-head sticky">
          <h2>
            <a href={href('file', path, { view: 'text', rev: to ?? from })}>
              <Path path={path} />
            </a>
            <span class="muted">{from && to ? `${from} → ${to}` : (to ?? from)}</span>
            {isAbsent(from) !== isAbsent(to) && <span class="label">{isAbsent(to) ? 'removed' : 'added'}</span>}
          </h2>
          {!isBinary && <LineCounts added={difference.added} deleted={difference.deleted} />}
        </div>
        {!isBinary && <EncodingNotice text={after.kind === 'utf-8' ? before : after} />}
        {content(difference, focus)}
      </>
    );
  }
  return (
    <section class="box">
      <Awaited
        subject={`The change to ${path}`}
        work={compare}
        inputs={[history, from, to, encoding, query.nospace, query.via]}
      >
        {body}
      </Awaited>
    </section>
  );
}
