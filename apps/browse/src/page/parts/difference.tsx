import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, sizeOf } from '../format.js';
import { Difference, type DiffRow } from '../model/diff-rows.js';
import type { FileHistory } from '../model/history.js';
import { Text } from '../model/text.js';
import { Awaited } from './awaited.js';
import { LINE_HEIGHT, EncodingNotice, textOf } from './code.js';
import { LongList } from './long-list.js';
import { LineCounts } from './small.js';

type Side = 'before' | 'after';

interface Props {
  history: FileHistory;
  /** Undefined to start from nothing. */
  from: string | undefined;
  to: string;
  isSplit: boolean;
  encoding: string | undefined;
  heading: JSX.Element;
}

function Lines({ difference, isSplit, name }: { difference: Difference; isSplit: boolean; name: string }): JSX.Element {
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const rows = useMemo(() => difference.rows(isSplit, opened), [difference, isSplit, opened]);
  const number = (line: number | undefined): JSX.Element => (
    <span class="number">{line === undefined ? '' : line + 1}</span>
  );

  function draw(row: DiffRow, column: Side | undefined): [JSX.Element, string] {
    if (row.kind === 'gap') {
      const open = (): void => setOpened(new Set([...opened, row.before]));
      return [
        column === 'after' ? <></> : <button onClick={open}>Show {counted(row.count, 'unchanged line')}</button>,
        'gap',
      ];
    }
    const side = column ?? row.side ?? 'after';
    const line = row[side];
    if (line === undefined) return [<></>, 'blank'];
    const [text, isChanged] = [difference[side], row.kind === 'changed'];
    const Mark = side === 'before' ? 'del' : 'ins';
    return [
      <>
        {column
          ? number(line)
          : (['before', 'after'] as const).map((each) => number(!isChanged || each === side ? row[each] : undefined))}
        <span class="sign">{isChanged && (side === 'before' ? '−' : '+')}</span>
        <span class="line">
          {isChanged
            ? difference
                .spans(side, row.before, row.after)
                .map((span) => (span.isChanged ? <Mark>{span.text}</Mark> : span.text))
            : text.line(line)}
          {isChanged && text.isUnended(line) && <span class="aside">no newline at the end</span>}
        </span>
      </>,
      isChanged ? side : '',
    ];
  }
  return (
    <div class={isSplit ? 'split' : ''}>
      {(isSplit ? (['before', 'after'] as const) : [undefined]).map((column) => (
        <LongList
          key={column}
          class="code"
          label={`${name}, ${column ?? 'changes'}`}
          count={rows.length}
          rowHeight={LINE_HEIGHT}
          row={(index) => draw(rows[index]!, column)}
        />
      ))}
    </div>
  );
}

export function DifferenceBox({ history, from, to, isSplit, encoding, heading }: Props): JSX.Element {
  async function compare(): Promise<Difference> {
    // CVS keeps a text even for a revision that removes the file.
    const sideOf = (revision: string | undefined): Promise<Text> | Text =>
      revision === undefined || history.byNumber.get(revision)?.state === 'dead'
        ? new Text(new Uint8Array(), encoding)
        : textOf(history, revision, encoding);
    return new Difference(await sideOf(from), await sideOf(to));
  }
  function body(difference: Difference): JSX.Element {
    const { before, after, hunks } = difference;
    const isBinary = before.isBinary || after.isBinary;
    const isSame =
      before.stored.length === after.stored.length &&
      before.stored.every((byte, index) => byte === after.stored[index]);
    return (
      <>
        <div class="box-head">
          {heading}
          {!isBinary && <LineCounts added={difference.added} deleted={difference.deleted} />}
        </div>
        {!isBinary && <EncodingNotice text={after.kind === 'utf-8' ? before : after} />}
        {isSame ? (
          <p class="empty">The content is the same.</p>
        ) : isBinary ? (
          <p class="empty">
            Binary content differs: {sizeOf(before.stored)} before, {sizeOf(after.stored)} after.
          </p>
        ) : hunks.length === 0 ? (
          <p class="empty">Only the encoding differs.</p>
        ) : (
          <Lines difference={difference} isSplit={isSplit} name={history.file.path} />
        )}
      </>
    );
  }
  return (
    <section class="box">
      <Awaited subject={`The change to ${history.file.path}`} work={compare} inputs={[history, from, to, encoding]}>
        {body}
      </Awaited>
    </section>
  );
}
