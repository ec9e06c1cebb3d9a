import { Pager, pagerCommand } from './pager.js';
import type { Terminal } from './terminal.js';

/**
 * Prints each item, through the user's pager if the output goes to a terminal. The pager starts with the first item, so
 * that progress can be shown until then. Items are made only as fast as the pager reads, and no longer once it has quit.
 */
export async function printPaged<T>(terminal: Terminal, items: Iterable<T>, print: (item: T) => void): Promise<void> {
  const command = terminal.isTerminal(1) && !terminal.skipsPager ? pagerCommand() : undefined;
  let pager: Pager | undefined;
  try {
    for (const item of items) {
      if (command && !pager) {
        const started = (pager = new Pager(command));
        terminal.redirect((bytes) => started.write(bytes));
      }
      terminal.clearStatusLine();
      print(item);
      if (terminal.isTerminal(1)) terminal.out.flush();
      await pager?.drain();
      if (pager?.hasQuit) return;
    }
  } finally {
    if (pager) {
      terminal.redirect(undefined);
      if (!(await pager.end())) terminal.fail(`cannot run the pager: ${pager.command}`);
    }
  }
}
