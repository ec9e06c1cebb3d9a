import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  count: number;
  rowHeight: number;
  /** Gives a row's content and class. */
  row(index: number): [content: JSX.Element, className?: string];
  label: string;
  class: string;
  /** A row to bring into view. */
  focus?: number | undefined;
}

const SPARE_ROWS = 15;
/** Browsers cut elements off at some 17 million pixels. A longer list scrolls faster instead. */
const TALLEST = 8_000_000;

/** Draws only the rows near the window. Rows have one height, so nothing needs measuring. */
export function LongList({ count, rowHeight, row, label, class: className, focus }: Props): JSX.Element {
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

  const skipped = Math.min(Math.max(0, view.passed) * (speed - 1), fullHeight - height);
  const clamp = (index: number): number => Math.min(Math.max(0, index), count);
  const first = clamp(Math.floor((view.passed + skipped) / rowHeight) - SPARE_ROWS);
  const end = clamp(Math.ceil((view.passed + skipped + view.height) / rowHeight) + SPARE_ROWS);
  const isCode = className.includes('code');
  return (
    <div
      ref={frame}
      class={`list ${className}`}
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
