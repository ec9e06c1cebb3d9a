import { toByteString, toBytes } from '../byte-sink.js';
import type { Printer } from './printer.js';

/** One text that gives the old or the new one, by whether the C preprocessor finds a macro defined. */
export function printIfdef(printer: Printer): void {
  const { out, before, after } = printer;
  const macro = toByteString(toBytes(printer.options.macro ?? 'NEW'));
  let shown = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of printer.shownHunks) {
    printer.plain(before, shown, oldStart);
    shown = oldEnd;
    out.text(`${oldStart < oldEnd ? '#ifndef' : '#ifdef'} ${macro}\n`);
    printer.plain(before, oldStart, oldEnd);
    if (oldStart < oldEnd && newStart < newEnd) out.text(`#else /* ${macro} */\n`);
    printer.plain(after, newStart, newEnd);
    out.text(`#endif /* ${newStart < newEnd ? '' : '! '}${macro} */\n`);
  }
  printer.plain(before, shown, before.count);
}
