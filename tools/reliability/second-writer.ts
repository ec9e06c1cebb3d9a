// Another process that changes histories by the protocol of GNU RCS. It is synchronous, so that it can act between any two
// file system calls of a command, and it yields between its own steps, so that a command can run between any two of those.
import type { FileSystem } from '@commav/commands';
import { decodeText, parse, RcsString, serialize, type RcsFile } from '@commav/format-grammar';
import { LockError, takeSemaphore, type Replacement } from '@commav/locking';

type Edit = (file: RcsFile) => void;

/** A writer's outcome is whether it did its work. It gives up if a history is in use, or is not there. */
export type Writer = (fs: FileSystem) => Generator<void, boolean>;

const emptyHistory = (): RcsFile => ({
  access: [],
  symbols: [],
  locks: [],
  strict: false,
  deltas: [],
  description: RcsString.from(''),
});

export const tag =
  (name: string): Edit =>
  (file) => {
    file.symbols = [{ name, number: file.head! }, ...file.symbols.filter((symbol) => symbol.name !== name)];
  };

export const lock: Edit = (file) => void file.locks.unshift({ login: 'bo', revision: file.head! });

/** Adds a revision of one line to the trunk. */
export const checkIn =
  (line: string, commitId?: string): Edit =>
  (file) => {
    const previous = file.deltas.find(({ number }) => number === file.head);
    if (previous) {
      const old = decodeText(previous.text.bytes);
      previous.text = RcsString.from(`d1 1\na1 ${old.split('\n').length - 1}\n${old}`);
    }
    file.head = `1.${Number(file.head?.slice(2) ?? 0) + 1}`;
    file.deltas.unshift({
      number: file.head,
      stamp: '2030.01.01.00.00.00',
      author: 'bo',
      state: 'Exp',
      branches: [],
      next: previous?.number,
      commitId,
      log: RcsString.from('Meanwhile\n'),
      text: RcsString.from(`${line}\n`),
    });
  };

/** Like a save or a freeze, it fills all semaphores before it renames any. `created` may be started anew. */
export function writer(edits: Record<string, Edit>, created: string[] = []): Writer {
  return function* (fs) {
    const semaphores: Replacement[] = [];
    try {
      for (const [name, edit] of Object.entries(edits)) {
        const semaphore = takeSemaphore(name, { storage: fs });
        semaphores.push(semaphore);
        if (!fs.status(name) && !created.includes(name)) return false;
        const file = fs.status(name) ? parse(fs.read(name, () => {}).bytes) : emptyHistory();
        edit(file);
        semaphore.write([serialize(file)], 0o444);
        semaphore.close();
      }
      for (const semaphore of semaphores) {
        yield;
        semaphore.commit({ durable: false });
      }
      return true;
    } catch (error) {
      if (error instanceof LockError) return false;
      throw error;
    } finally {
      for (const semaphore of semaphores) semaphore.discard();
    }
  };
}
