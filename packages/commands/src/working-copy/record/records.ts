// What the records know of the working files in a scope, and what one command changes in them.
import type { FileStatus } from '../../files/file-system.js';
import { isWithin, splitName } from '../../files/paths.js';
import type { Scope } from '../../project/scope/scope.js';
import { isOwnWork, recordMode } from './access.js';
import { laterSave, type Entry, type LastSave, type RecordContent } from './format.js';
import { pathIn, RecordLocations } from './locations.js';
import type { RecordFile } from './record-file.js';

export type NewEntry = Omit<Entry, 'name'>;

interface Change {
  /** Undefined removes the entry. */
  entry: Entry | undefined;
  /** The change time of a file whose entry says that it is unchanged. */
  changed?: bigint | undefined;
}

/** One directory's entries. */
interface Section {
  directory: string[];
  source: RecordFile | undefined;
  entries: Map<string, Entry>;
  changes: Map<string, Change>;
}

type Edit = (content: RecordContent, now: bigint | undefined) => void;

function applying(record: RecordFile, { directory, source, entries, changes }: Section): Edit {
  return ({ directories }, now) => {
    const path = pathIn(record, directory);
    const present = directories.get(path) ?? (source === record ? [] : [...entries.values()]);
    const next = new Map(present.map((entry) => [entry.name, entry]));
    for (const [name, { entry, changed }] of changes) {
      // As in Git, a file that changed in the same tick as the record could change again without showing it.
      const isRacy = changed !== undefined && now !== undefined && changed >= now;
      if (entry) next.set(name, isRacy ? { ...entry, unchanged: undefined } : entry);
      else next.delete(name);
    }
    if (next.size > 0) directories.set(path, [...next.values()]);
    else directories.delete(path);
  };
}

export class Records {
  /** The last save that the records which have been read know of, or that the command has come across. */
  lastSave: LastSave | undefined;
  private readonly locations: RecordLocations;
  private readonly sections = new Map<string, Section>();
  private readonly bySpelling = new Map<string, Section>();

  constructor(private readonly scope: Scope) {
    this.locations = new RecordLocations(scope);
  }

  /** By name. */
  entriesIn(directory: string): ReadonlyMap<string, Entry> {
    return this.sectionAt(directory).entries;
  }

  /** The entry as it was when the command began. */
  entryOf(file: string): Entry | undefined {
    const [directory, name] = splitName(file);
    return this.sectionAt(directory).entries.get(name);
  }

  /** Whether the file belongs to a record that can be used, or to one that cannot, or to none. */
  recordFor(file: string): 'usable' | 'unusable' | undefined {
    const { directory, source } = this.sectionAt(splitName(file)[0]);
    const record = source ?? this.locations.nearest(directory);
    return record && (record.content ? 'usable' : 'unusable');
  }

  /** Whether only this user or root can have written the file's entry. */
  isOwnEntry(file: string): boolean {
    const { source } = this.sectionAt(splitName(file)[0]);
    const directory = source && this.locations.statusOf(source.directory);
    return directory !== undefined && isOwnWork(directory) && isOwnWork(source!.status!);
  }

  /** Every directory with entries in the scope's directories or below, with its path. */
  *directoriesInScope(): Generator<[path: string, entries: ReadonlyMap<string, Entry>]> {
    const named = this.scope.directories.map((path) => this.sectionAt(path).directory);
    const records = [...this.sections.values()].flatMap(
      ({ directory, source }) => source ?? this.locations.nearest(directory) ?? [],
    );
    for (const record of new Set(records)) this.loadSections(record);
    for (const { directory, entries } of this.sections.values()) {
      if (named.some((each) => isWithin(directory, each))) yield [this.locations.pathOf(directory), entries];
    }
  }

  /** Nothing is written until {@link write}. With `entry.unchanged`, `status` is that of the working file. */
  set(file: string, entry: NewEntry | undefined, status?: FileStatus): void {
    const [directory, name] = splitName(file);
    const { entries, changes } = this.sectionAt(directory);
    const next = entry && { name, ...entry };
    if (entries.has(name) ? JSON.stringify(next) === JSON.stringify(entries.get(name)) : !next) changes.delete(name);
    else changes.set(name, { entry: next, changed: status?.changed });
  }

  get hasChanges(): boolean {
    return [...this.sections.values()].some(({ changes }) => changes.size > 0);
  }

  /** Writes each record that has changes, or whose directories have been opened or closed to other users. */
  async write(): Promise<void> {
    const { locations } = this;
    const edits = new Map<RecordFile, Edit[]>();
    const editsOf = (record: RecordFile): Edit[] => edits.get(record) ?? edits.set(record, []).get(record)!;
    // Loading more sections makes this loop go on with those.
    for (const section of this.sections.values()) {
      const { directory, source, changes } = section;
      const record = source || changes.size > 0 ? locations.destination(directory) : undefined;
      if (!record || (changes.size === 0 && source!.isClosed)) continue;
      if (!edits.has(record)) this.loadSections(record);
      if (changes.size > 0 || source !== record) editsOf(record).push(applying(record, section));
      else editsOf(record);
      if (source && source !== record && !source.isClosed) {
        editsOf(source).push(({ directories }) => directories.delete(pathIn(source, directory)));
      }
    }
    // The deepest record comes first, so that entries which move down are never in neither record.
    for (const [record, list] of [...edits].sort(([a], [b]) => b.directory.length - a.directory.length)) {
      if (list.length === 0 && !((this.modeFor(record, record.content!) ^ record.status!.mode) & 0o044)) continue;
      await record.update((content, now) => {
        for (const edit of list) edit(content, now);
        content.lastSave = laterSave(content.lastSave, this.lastSave);
        return { mode: this.modeFor(record, content), owner: locations.statusOf(record.directory)! };
      });
    }
  }

  /** A directory that cannot be looked at may be a closed one, so then the record gets no more readers than it has. */
  private modeFor(record: RecordFile, { directories }: RecordContent): number {
    const statuses = [...directories.keys()].flatMap((path) =>
      path.split('/').map((_, index, parts) => {
        return this.locations.statusOf([...record.directory, ...parts.slice(0, path ? index + 1 : 0)]);
      }),
    );
    const known = statuses.filter((status) => status !== undefined);
    const limit = known.length < statuses.length ? (record.status?.mode ?? 0) | 0o600 : 0o777;
    return recordMode(this.locations.statusOf(record.directory)!, known) & limit;
  }

  private loadSections(record: RecordFile): void {
    for (const path of record.content?.directories.keys() ?? []) {
      this.sectionOf([...record.directory, ...(path ? path.split('/') : [])]);
    }
  }

  private sectionAt(path: string): Section {
    let section = this.bySpelling.get(path);
    if (!section) {
      const { resolver } = this.scope;
      this.bySpelling.set(path, (section = this.sectionOf(resolver.real(resolver.absolute(path || '.')))));
    }
    return section;
  }

  private sectionOf(directory: string[]): Section {
    const key = directory.join('/');
    if (!this.sections.has(key)) {
      const source = this.locations.source(directory);
      const entries = new Map<string, Entry>();
      for (const entry of source?.content!.directories.get(pathIn(source, directory)) ?? []) {
        entries.set(entry.name, entry);
      }
      this.lastSave = laterSave(this.lastSave, (source ?? this.locations.nearest(directory))?.content?.lastSave);
      this.sections.set(key, { directory, source, entries, changes: new Map() });
    }
    return this.sections.get(key)!;
  }
}
