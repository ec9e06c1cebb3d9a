import type { RcsEvent } from '@commav/commands';
import { printable } from './color.js';
import { takesEscapes, type Terminal } from './terminal.js';

const INTERVAL_MS = 100;
const WIDTH = 78;

/** Makes a listener that shows the progress of long work, if a terminal is watching. */
export function progressLine(terminal: Terminal, activity: string): (event: RcsEvent) => void {
  if (!takesEscapes(2)) return () => {};
  let shownAt = 0;
  return (event) => {
    if (event.type !== 'progress' || terminal.quiet || Date.now() - shownAt < INTERVAL_MS) return;
    shownAt = Date.now();
    const start = `${activity} ${event.done + 1}/${event.total}: `;
    terminal.showStatusLine(start + printable(event.file).slice(start.length - WIDTH));
  };
}
