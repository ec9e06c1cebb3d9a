// Lines of text. Ordinary files are drawn in full; only for very long ones does the page search and copy by itself.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../format.js';
import { LongList, type ListProps } from './long-list.js';

const LINE_HEIGHT = 20;

/** Enough for the changes between two texts of 10,000 lines that have nothing in common. */
export const MOST_DRAWN = 20_000;

interface Props extends Pick<ListProps, 'count' | 'row' | 'label' | 'focus'> {
  class?: string;
  wraps: boolean;
  /** A row's text, for searching and copying. */
  textOf(index: number): string;
}

async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page that is served without TLS has only the older way.
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData!.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply, { once: true });
  if (!document.execCommand('copy')) throw new Error('refused');
}

function Tools({
  count,
  textOf,
  found,
  onFound,
}: Pick<Props, 'count' | 'textOf'> & { found: number; onFound(index: number): void }): JSX.Element {
  const [status, setStatus] = useState('');
  function findNext(event: SubmitEvent): void {
    event.preventDefault();
    const wanted = (event.currentTarget as HTMLFormElement).querySelector('input')!.value.toLowerCase();
    const rows = wanted ? [...Array(count).keys()].filter((index) => textOf(index).toLowerCase().includes(wanted)) : [];
    const next = rows.find((index) => index > found) ?? rows[0] ?? -1;
    setStatus(next < 0 ? 'Not found.' : `${rows.indexOf(next) + 1} of ${rows.length}`);
    onFound(next);
  }
  const copyAll = (): Promise<void> =>
    copy(Array.from({ length: count }, (_, index) => `${textOf(index)}\n`).join('')).then(
      () => setStatus('Copied.'),
      () => setStatus('The browser refused to copy.'),
    );
  return (
    <form class="notice tools" onSubmit={findNext}>
      <span class="grow">
        Of these {counted(count, 'line')} only those in view are drawn, so the browser's Find, select-all and printing
        miss the others.
      </span>
      <input type="search" aria-label="Find in these lines" placeholder="Find in these lines" />
      <button class="button">Find next</button>
      <button class="button" type="button" onClick={copyAll}>
        Copy all
      </button>
      <span role="status">{status}</span>
    </form>
  );
}

/** A second sideways scrollbar that stays in the window, since the list's own is at the end of the file. */
function Scrollbar(): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [own, list] = [bar.current!, bar.current!.previousElementSibling!];
    const observer = new ResizeObserver(() => {
      own.hidden = list.scrollWidth <= list.clientWidth;
      (own.firstElementChild as HTMLElement).style.width = `${list.scrollWidth}px`;
    });
    observer.observe(list.firstElementChild!);
    for (const [from, to] of [
      [own, list],
      [list, own],
    ] as const) {
      from.addEventListener(
        'scroll',
        () => Math.abs(to.scrollLeft - from.scrollLeft) > 1 && (to.scrollLeft = from.scrollLeft),
      );
    }
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={bar} class="scrollbar" aria-hidden="true" tabIndex={-1} hidden>
      <div />
    </div>
  );
}

export function CodeList({ count, row, label, focus, class: className = '', wraps, textOf }: Props): JSX.Element {
  const [found, setFound] = useState(-1);
  const isWindowed = count > MOST_DRAWN;
  const isWrapped = wraps && !isWindowed;
  function marked(index: number): ReturnType<Props['row']> {
    const [content, rowClass = ''] = row(index);
    return [content, index === found ? `${rowClass} marked` : rowClass];
  }
  return (
    <div key={isWindowed}>
      {isWindowed && <Tools {...{ count, textOf, found }} onFound={setFound} />}
      <LongList
        {...{ count, label }}
        class={`code ${className} ${isWrapped ? 'wrapped' : ''}`}
        row={marked}
        rowHeight={LINE_HEIGHT}
        focus={found < 0 ? focus : found}
        mostDrawn={MOST_DRAWN}
      />
      {!isWrapped && <Scrollbar />}
    </div>
  );
}
