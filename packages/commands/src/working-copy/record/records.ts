// What the records know of the working files in a scope, and what one command changes in them.
import type { FileStatus } from '../../files/file-system.js';
import { isWithin, splitName } from '../../files/paths.js';
import type { Scope } from '../../project/scope/scope.js';
import { isOwnWork, recordMode } from './access.js';
import {
  entriesOf,
  groupKey,
  groupsOf,
  laterSave,
  type Entry,
  type Group,
  type LastSave,
  type RecordContent,
  type TopState,
  type UnsavedChange,
} from './format.js';
import { directoryAt, pathIn, RecordLocations } from './locations.js';
import type { RecordFile } from './record-file.js';

export type NewEntry = Omit<Entry, 'name'>;

interface Change {
  /** Undefined removes the entry. */
  entry: Entry | undefined;
  /** The change time of a file whose entry says that it is unchanged. */
  changed?: bigint | undefined;
  /** For a change that gives way to another command's: the base that the entry had when this command read it. */
  ifBaseIs?: { base: string | undefined };
}

/** One directory's entries. */
interface Section {
  directory: string[];
  source: RecordFile | undefined;
  groups: Group[];
  /** Made from the groups when they are first needed. */
  entries?: Map<string, Entry>;
  changes: Map<string, Change>;
}

const byName = (groups: Group[]): Map<string, Entry> => new Map(entriesOf(groups).map((entry) => [entry.name, entry]));
const entriesIn = (section: Section): Map<string, Entry> => (section.entries ??= byName(section.groups));
const describe = (entry: Entry | undefined): string | undefined => entry && groupKey(entry) + entry.unchanged;

type Edit = (content: RecordContent, now: bigint | undefined) => void;

function applying(record: RecordFile, { directory, source, groups, changes }: Section): Edit {
  return ({ directories }, now) => {
    const path = pathIn(record, directory);
    const next = byName(directories.get(path) ?? (source === record ? [] : groups));
    for (const [name, { entry, changed, ifBaseIs }] of changes) {
      if (ifBaseIs && next.has(name) && next.get(name)!.base !== ifBaseIs.base) continue;
      // As in Git, a file that changed in the same tick as the record could change again without showing it.
      const isRacy = changed !== undefined && now !== undefined && changed >= now;
      if (entry) next.set(name, isRacy ? { ...entry, unchanged: undefined } : entry);
      else next.delete(name);
    }
    if (next.size > 0) directories.set(path, groupsOf([...next.values()]));
    else directories.delete(path);
  };
}

export class Records {
  /** The last save that the records which have been read know of, or that the command has come across. */
  lastSave: LastSave | undefined;
  private readonly locations: RecordLocations;
  private readonly sections = new Map<string, Section>();
  private readonly bySpelling = new Map<string, Section>();

  private readonly topEdits: [RecordFile, TopState][] = [];

  constructor(private readonly scope: Scope) {
    this.locations = new RecordLocations(scope);
  }

  /** By name. */
  entriesIn(directory: string): ReadonlyMap<string, Entry> {
    return entriesIn(this.sectionAt(directory));
  }

  /** The same entries as they are stored, which is cheaper. */
  groupsIn(directory: string): readonly Group[] {
    return this.sectionAt(directory).groups;
  }

  /** A directory's status, which is looked up only once. */
  statusOf(directory: string): FileStatus | undefined {
    return this.locations.statusOf(this.sectionAt(directory).directory);
  }

  /** The entry as it was when the command began. */
  entryOf(file: string): Entry | undefined {
    const [directory, name] = splitName(file);
    return this.entriesIn(directory).get(name);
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

  /** The path of every directory with entries in the scope's directories or below. */
  *directoriesInScope(): Generator<string> {
    const named = this.scope.directories.map((path) => this.sectionAt(path).directory);
    const records = [...this.sections.values()].flatMap(
      ({ directory, source }) => source ?? this.locations.nearest(directory) ?? [],
    );
    for (const record of new Set(records)) this.loadSections(record);
    for (const { directory, groups } of this.sections.values()) {
      if (groups.length > 0 && named.some((each) => isWithin(directory, each))) yield this.locations.pathOf(directory);
    }
  }

  /** The unsaved joins and reverts of the working copy that a directory belongs to, and the path of its top. */
  unsavedChangesAt(directory: string): { top: string; changes: UnsavedChange[] } | undefined {
    const record = this.locations
      .governing(this.sectionAt(directory).directory)
      .find(({ content }) => content?.unsaved);
    return record && { top: this.locations.pathOf(record.directory), changes: record.content!.unsaved! };
  }

  /** Changes the record in just this directory, and makes one if need be. A new branch also replaces any that is recorded below. */
  setTopState(top: string, state: TopState): void {
    const record = this.locations.at(this.sectionAt(top).directory);
    const known = [...this.sections.values()].flatMap(({ directory }) => this.locations.governing(directory));
    for (const inner of state.branch === undefined ? [] : new Set(known)) {
      const isBelow = inner !== record && isWithin(inner.directory, record.directory);
      if (isBelow && inner.content?.branch) this.topEdits.push([inner, { branch: undefined }]);
    }
    this.topEdits.push([record, state]);
  }

  /** Changes some fields of a file's entry, whether or not this command has set a new one. */
  amend(file: string, fields: Partial<NewEntry>): void {
    const [directory, name] = splitName(file);
    const { changes } = this.sectionAt(directory);
    const change = changes.get(name) ?? { entry: this.entryOf(file) };
    if (change.entry) changes.set(name, { ...change, entry: { ...change.entry, ...fields } });
  }

  /** Nothing is written until {@link write}. With `entry.unchanged`, `status` is that of the working file. */
  set(file: string, entry: NewEntry | undefined, status?: FileStatus): void {
    const [directory, name] = splitName(file);
    const { changes } = this.sectionAt(directory);
    const next = entry && { ...entry, name };
    if (describe(next) === describe(this.entryOf(file))) changes.delete(name);
    else changes.set(name, { entry: next, changed: status?.changed });
  }

  /** The same for what the command has only seen, and not done. If another command records a new base meanwhile, that stays. */
  suggest(file: string, entry: NewEntry | undefined, status?: FileStatus): void {
    this.set(file, entry, status);
    const [directory, name] = splitName(file);
    const change = this.sectionAt(directory).changes.get(name);
    if (change) change.ifBaseIs = { base: this.entryOf(file)?.base };
  }

  get hasChanges(): boolean {
    return [...this.sections.values()].some(({ changes }) => changes.size > 0);
  }

  /** Writes each record that has changes, or whose directories have been opened or closed to other users. Returns whether all could be written. With `isNeeded`, a failure throws. */
  async write({ isNeeded = false } = {}): Promise<boolean> {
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
    for (const [record, state] of this.topEdits) editsOf(record).push((content) => Object.assign(content, state));

    let isAllWritten = true;
    // The deepest record comes first, so that entries which move down are never in neither record.
    for (const [record, list] of [...edits].sort(([a], [b]) => b.directory.length - a.directory.length)) {
      if (list.length === 0 && !((this.modeFor(record, record.content!) ^ record.status!.mode) & 0o044)) continue;
      const isDone = await record.update((content, now) => {
        for (const edit of list) edit(content, now);
        content.lastSave = laterSave(content.lastSave, this.lastSave);
        return { mode: this.modeFor(record, content), owner: locations.statusOf(record.directory)! };
      }, isNeeded);
      isAllWritten &&= isDone;
    }
    return isAllWritten;
  }

  /** A directory that cannot be looked at may be a closed one, so then the record gets no more readers than it has. */
  private modeFor(record: RecordFile, { directories }: RecordContent): number {
    const paths = new Set(directories.keys());
    // This loop goes on with the parents that it adds.
    for (const path of paths) paths.add(path.slice(0, Math.max(0, path.lastIndexOf('/'))));
    const statuses = [...paths].map((path) => this.locations.statusOf(directoryAt(record, path)));
    const known = statuses.filter((status) => status !== undefined);
    const limit = known.length < statuses.length ? (record.status?.mode ?? 0) | 0o600 : 0o777;
    return recordMode(this.locations.statusOf(record.directory)!, known) & limit;
  }

  private loadSections(record: RecordFile): void {
    for (const path of record.content?.directories.keys() ?? []) this.sectionOf(directoryAt(record, path));
  }

  private sectionAt(path: string): Section {
    let section = this.bySpelling.get(path);
    if (!section) {
      const { resolver } = this.scope;
      this.bySpelling.set(path, (section = this.sectionOf(resolver.realParts(path || '.'))));
    }
    return section;
  }

  private sectionOf(directory: string[]): Section {
    const key = directory.join('/');
    if (!this.sections.has(key)) {
      const source = this.locations.source(directory);
      const groups = source?.content!.directories.get(pathIn(source, directory)) ?? [];
      this.lastSave = laterSave(this.lastSave, (source ?? this.locations.nearest(directory))?.content?.lastSave);
      this.sections.set(key, { directory, source, groups, changes: new Map() });
    }
    return this.sections.get(key)!;
  }
}
