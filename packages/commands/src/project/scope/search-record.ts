// What a search of a scope has come to, kept so that a command can tell at its end what has been added since.
import { unlessUnreachable } from '../../base/error.js';
import { parseSideName } from '../../files/changing/side-files.js';
import { entriesIn, type Entry } from '../../files/entries.js';
import type { Layout } from '../../files/locate.js';
import { splitName } from '../../files/paths.js';
import type { Found } from '../../files/walk.js';

const joinNames = (entries: Entry[]): string => entries.map(([name]) => name).join('/');

export class SearchRecord {
  readonly histories = new Set<string>();
  /** The histories that are links or were named. Their semaphores may lie in a directory that has not been listed. */
  readonly indirect = new Set<string>();
  /** The files in the listed directories whose names could be those of semaphores. */
  readonly possibleSemaphores = new Set<string>();
  /** The side files that killed commands have left in those directories. */
  readonly sideFiles = new Set<string>();
  private readonly listings = new Map<string, Entry[]>();

  constructor(private readonly layout: Layout) {}

  addDirectory(directory: string, entries: Entry[]): void {
    this.listings.set(directory, entries);
  }

  addHistory({ pair, mayBeLink }: Found): void {
    this.histories.add(pair.rcs);
    if (mayBeLink) this.indirect.add(pair.rcs);
  }

  addOther(file: string): void {
    const [, name] = splitName(file);
    const fits = (suffix: string): boolean => (suffix === '' ? name.endsWith('_') : name.startsWith(suffix[0]!));
    if (this.layout.suffixes.some(fits)) this.possibleSemaphores.add(file);
    if (name[0] === '.' && parseSideName(name)) this.sideFiles.add(file);
  }

  /** Whether each directory still has the same names. That is much quicker to find out than to search again. */
  isCurrent(): boolean {
    return [...this.listings].every(
      ([directory, entries]) =>
        unlessUnreachable(() => joinNames(entriesIn(this.layout.fs, directory))) === joinNames(entries),
    );
  }
}
