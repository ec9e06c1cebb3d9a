import type { FileName, RcsEvent } from '@commav/commands';
import { printable } from './printable.js';
import type { Terminal } from './terminal.js';

const INTERVAL_MS = 100;
const WIDTH = 78;

/** Makes a listener that shows the progress of long work, if a terminal is watching. */
export function progressLine(terminal: Terminal, activity: string): (event: RcsEvent) => void {
  if (!terminal.supportsEscapes(2)) return () => {};
  let shownAt = 0;
  return (event) => {
    if (event.type !== 'progress' || terminal.quiet || Date.now() - shownAt < INTERVAL_MS) return;
    shownAt = Date.now();
    const start = `${activity} ${event.done + 1}/${event.total}: `;
    terminal.showStatusLine(start + printable(event.file).slice(start.length - WIDTH));
  };
}

/** The same for a loop over files, to be called as each is begun. */
export function fileProgress(terminal: Terminal, activity: string, total: number): (file: FileName) => void {
  const show = progressLine(terminal, activity);
  let done = 0;
  return (file) =>
    show({ type: 'progress', done: done++, total, file: typeof file === 'string' ? file : file.working });
}

/** For work that prints: its progress would be written across the output, or across a pager. */
export function unlessOutputIsVisible(terminal: Terminal, activity: string): string | undefined {
  return !terminal.supportsEscapes(2) || ['terminal', 'pipe'].includes(terminal.streams.kindOf(1))
    ? undefined
    : activity;
}
