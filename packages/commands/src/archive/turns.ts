// File access is synchronous, so calls that follow each other would keep a server's event loop from ever running.
import { nextTurn } from '../files/host.js';

/** For how many milliseconds calls may follow each other without a turn. */
const SLICE = 8;

let [running, sliceStart, lastEnd] = [0, 0, 0];
let lastInLine: Promise<void> | undefined;

/** Calls that overlap start one in each turn. A call that is alone starts at once, unless the slice is used up. */
export async function takeTurn<T>(work: () => Promise<T>, wasQueued: boolean): Promise<T> {
  const now = Date.now();
  if (now - lastEnd > SLICE) sliceStart = now;
  if (running++ > 0 || wasQueued || now - sliceStart > SLICE) {
    await (lastInLine = lastInLine?.then(nextTurn) ?? nextTurn());
    sliceStart = Date.now();
  }
  try {
    return await work();
  } finally {
    lastEnd = Date.now();
    if (--running === 0) lastInLine = undefined;
  }
}
