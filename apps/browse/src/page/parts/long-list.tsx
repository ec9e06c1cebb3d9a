import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { focusMarked } from '../focus.js';

export interface ListProps {
  count: number;
  rowHeight: number;
  /** Gives a row's content and class. */
  row(index: number): [content: ComponentChildren, className?: string];
  label: string;
  class: string;
  /** A row to bring into view, and to give the keyboard's focus. */
  focus?: number | undefined;
  /** Up to so many rows are all drawn, so that Find, copying and printing see them. */
  mostDrawn?: number;
}

const [SPARE_ROWS, BATCH_ROWS, BATCHES_AT_A_TIME] = [15, 250, 4];
/** Browsers cut elements off at some 17 million pixels. A longer list scrolls faster instead. */
const TALLEST = 8_000_000;

/** Draws only the rows near the window. Rows have one height, so nothing needs measuring. */
function WindowedList({ count, rowHeight, row, label, class: className, focus }: ListProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ passed: 0, height: 0 });
  const fullHeight = count * rowHeight;
  const height = Math.min(fullHeight, TALLEST);
  const speed = fullHeight > height ? (fullHeight - innerHeight) / (height - innerHeight) : 1;

  function follow(): void {
    const passed = -frame.current!.getBoundingClientRect().top;
    setView((last) => (last.passed === passed && last.height === innerHeight ? last : { passed, height: innerHeight }));
  }
  useLayoutEffect(() => {
    follow();
    // What stands above the list may change its height without any scrolling.
    const observer = new ResizeObserver(follow);
    observer.observe(document.body);
    for (const type of ['scroll', 'resize']) addEventListener(type, follow);
    return () => {
      observer.disconnect();
      for (const type of ['scroll', 'resize']) removeEventListener(type, follow);
    };
  }, []);
  useLayoutEffect(() => {
    if (focus === undefined || !(focus < count)) return;
    const top = frame.current!.getBoundingClientRect().top + (focus * rowHeight) / speed;
    if (top < 0 || top > innerHeight - rowHeight) scrollBy(0, top - innerHeight / 3 / speed);
  }, [focus]);
  // The row is drawn only after the scrolling.
  const lastFocused = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    if (lastFocused.current === focus) return;
    const marked = frame.current!.querySelector<HTMLElement>(`[aria-posinset="${(focus ?? -1) + 1}"]`);
    if (marked) focusMarked(marked);
    lastFocused.current = marked ? focus : undefined;
  });

  const skipped = Math.min(Math.max(0, view.passed) * (speed - 1), fullHeight - height);
  const clamp = (index: number): number => Math.min(Math.max(0, index), count);
  const first = clamp(Math.floor((view.passed + skipped) / rowHeight) - SPARE_ROWS);
  const end = clamp(Math.ceil((view.passed + skipped + view.height) / rowHeight) + SPARE_ROWS);
  const isCode = className.includes('code');
  return (
    <div
      ref={frame}
      class={`list windowed ${className}`}
      role={isCode ? 'group' : undefined}
      aria-label={isCode ? label : undefined}
      tabIndex={isCode ? 0 : undefined}
    >
      <div style={{ height: `${height}px` }} class="track">
        <div
          role={end > first ? 'list' : undefined}
          aria-label={end > first ? label : undefined}
          style={{ transform: `translateY(${first * rowHeight - skipped}px)` }}
        >
          {Array.from({ length: end - first }, (_, offset) => {
            const [content, rowClass = ''] = row(first + offset);
            return (
              <div
                key={first + offset}
                role="listitem"
                aria-posinset={first + offset + 1}
                aria-setsize={count}
                class={`row ${rowClass}`}
                style={{ height: `${rowHeight}px` }}
              >
                {content}
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}

/** The batches that are in the window or next to it, going by the rows' average height. */
function batchesInView(track: HTMLElement | null): number[] {
  if (!track?.childElementCount) return [];
  const { top, height } = track.getBoundingClientRect();
  const middle = Math.floor((((innerHeight / 2 - top) / height) * track.childElementCount) / BATCH_ROWS);
  return [middle - 1, middle, middle + 1];
}

/** Draws and redraws its rows a batch at a time, so that thousands of them never hold the page up. */
function WholeList({ count, rowHeight, row, label, class: className, focus }: ListProps): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const batches = useRef<{ row: ListProps['row']; drawn: JSX.Element }[]>([]).current;
  const [, redraw] = useState({});
  const isCode = className.includes('code');
  function drawRow(index: number): JSX.Element {
    const [content, rowClass = ''] = row(index);
    return (
      <div
        class={`row ${rowClass}`}
        role={isCode ? undefined : 'listitem'}
        style={isCode ? undefined : { height: `${rowHeight}px` }}
      >
        {content}
      </div>
    );
  }

  const all = [...Array(Math.ceil(count / BATCH_ROWS)).keys()];
  batches.length = Math.min(batches.length, all.length);
  const stale = all.filter((batch) => batches[batch]?.row !== row);
  const inView = batches.length > 1 ? batchesInView(track.current) : [];
  const due = stale.filter(
    (batch, place) =>
      place < (batches.length > 0 ? BATCHES_AT_A_TIME : 1) || (batches[batch] && inView.includes(batch)),
  );
  for (const batch of due) {
    const length = Math.min(BATCH_ROWS, count - batch * BATCH_ROWS);
    batches[batch] = { row, drawn: <>{Array.from({ length }, (_, offset) => drawRow(batch * BATCH_ROWS + offset))}</> };
  }
  useEffect(() => void (stale.length > due.length && redraw({})));

  const isFocusDrawn = focus !== undefined && Math.min(focus + BATCH_ROWS, count) <= batches.length * BATCH_ROWS;
  useLayoutEffect(() => {
    const marked = isFocusDrawn ? track.current!.children[focus] : undefined;
    if (!(marked instanceof HTMLElement)) return;
    const { top } = marked.getBoundingClientRect();
    if (top < 140 || top > innerHeight - rowHeight) scrollBy(0, top - innerHeight / 3);
    focusMarked(marked);
  }, [focus, isFocusDrawn]);
  return (
    <div class={`list ${className}`} role="group" aria-label={label} tabIndex={isCode ? 0 : undefined}>
      <div ref={track} class="track" role={isCode || count === 0 ? undefined : 'list'}>
        {batches.map(({ drawn }) => drawn)}
      </div>
    </div>
  );
}

export function LongList(props: ListProps): JSX.Element {
  if (props.count <= (props.mostDrawn ?? 300)) return <WholeList {...props} />;
  return (
    <>
      {!props.class.includes('code') && (
        <p class="hint">Only the rows in view are drawn, so the browser's Find and printing miss the others.</p>
      )}
      <WindowedList {...props} />
    </>
  );
}
