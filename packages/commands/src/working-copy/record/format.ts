// The content of `.rcsstate`. It is JSON: a version, the fields of `RecordContent`, and a list of `Group` for each directory.
// Working copies store this format, so the meaning of a field must never change.
import type { Delta } from '@commav/format-grammar';
import { hashOf } from '../../base/hash.js';
import { groupBy } from '../../project/scope/histories.js';

const VERSION = 1;

/**
 * Why a change could not be merged into a file. `text` has conflict markers. `removed-here` and `removed-there` say which side
 * has removed a file that the other has edited. `in-the-way` is something untracked that has the name of a file which was to come.
 */
export type ConflictKind = 'text' | 'binary' | 'removed-here' | 'removed-there' | 'in-the-way';

const CONFLICT_KINDS: unknown[] = ['text', 'binary', 'removed-here', 'removed-there', 'in-the-way'];

export interface Conflict {
  kind: ConflictKind;
  /** For a conflict without markers: a hash of the file, which shows when the user has dealt with it. It covers the content if there is an `otherSide`, and otherwise the size and time. */
  untouched?: number | undefined;
  /** The name of the file beside it that has the other side's text. */
  otherSide?: string | undefined;
  /** What is in the way is a directory. */
  isDirectory?: true | undefined;
}

/** A join or a revert that has been applied to the working files, and that the next save records. */
export interface UnsavedChange {
  /** As the user would type it, such as `rcs join MAINT`. */
  command: string;
  /** The ids of the commits between which the change lies. A whole join has no `from`, and neither has a state before the first commit. */
  from?: string | undefined;
  to?: string | undefined;
  /** For a whole join, the line that the save adds to its log. */
  note?: string | undefined;
  /** A restore has begun to give it up, so only some files may still hold it. */
  isBeingGivenUp?: true | undefined;
}

export const changeId = ({ from = '', to = '' }: UnsavedChange): string => `${from}..${to}`;

/** What the record at a project's top says of the whole working copy. */
export interface TopState {
  /** The current branch. Undefined until the first switch. */
  branch?: string | undefined;
  unsaved?: UnsavedChange[] | undefined;
}

/** What is recorded of one working file. Revisions are named by {@link revisionId}. */
export interface Entry {
  name: string;
  /** The revision that the file is based on. It is empty for a file that is not on the current branch. */
  base: string;
  /** Another revision, whose text a restore has put into the file. */
  restored?: string | undefined;
  /** The other revisions that the user had locked when the base was recorded. The file does not come from those. */
  otherLocks?: string[] | undefined;
  /** The target of the symbolic link that was saved under this name. */
  link?: string | undefined;
  /** The file's last owner and mode. An entry has all three or none. */
  uid?: number | undefined;
  gid?: number | undefined;
  mode?: number | undefined;
  /** The fingerprint of the file and its history at a moment when the file had the text of the latest revision. */
  unchanged?: number | undefined;
  /** With `unchanged`: the history has a lock or something else to show, so the full `rcs status` must still read it. */
  hasDetails?: true | undefined;
  /** The user has been told that the history, or the base in it, has gone. */
  isLossReported?: true | undefined;
  /** The file belongs to an {@link UnsavedChange}. With `removal`, the save records it as removed if it is missing. */
  joined?: 'edit' | 'removal' | undefined;
  /** The numbers of the two revisions whose difference the last join or revert has applied. An empty one means that the file was not there. */
  brought?: [from: string, to: string] | undefined;
  /** The unsaved changes that a restore has taken out of the file again, each named by {@link changeId}. */
  undone?: string[] | undefined;
  /** The conflict that an update, a join or a revert has left. The user may have resolved it since. */
  conflict?: Conflict | undefined;
  /** An update or a switch, or else a join or a revert, was about to change the file, and has not yet recorded that it did. */
  changingBy?: 'update' | 'join' | undefined;
  /** With `changingBy`, what no copy can show: the file was `missing` or `untracked` before, or was `unedited` and about to be removed. */
  foundAs?: 'missing' | 'untracked' | 'unedited' | undefined;
  /** Such a command has finished merging into the file's edits. Any copy that it has left from before is no longer needed. */
  isMerged?: true | undefined;
}

/** The entries of one directory that differ only in name and fingerprint. An object for each file would take five times as long to parse. */
export interface Group extends Omit<Entry, 'name' | 'unchanged'> {
  /** Separated by slashes. */
  names: string;
  /** In the order of the names, with null for a file that has none. */
  unchanged?: (number | null)[] | undefined;
}

export function entriesOf(groups: Group[]): Entry[] {
  return groups.flatMap(({ names, unchanged, ...shared }) =>
    names.split('/').map((name, index) => ({ name, ...shared, unchanged: unchanged?.[index] ?? undefined })),
  );
}

/** The fields that the entries of a group share, in the order in which they are stored. */
const SHARED_FIELDS = [
  'base',
  'restored',
  'otherLocks',
  'link',
  'uid',
  'gid',
  'mode',
  'hasDetails',
  'isLossReported',
  'joined',
  'brought',
  'undone',
  'conflict',
  'changingBy',
  'foundAs',
  'isMerged',
] as const;

/** The same for entries that belong to one group. */
export function groupKey(entry: Omit<Entry, 'name'>): string {
  const shared: Record<string, unknown> = {};
  for (const field of SHARED_FIELDS) shared[field] = entry[field];
  return JSON.stringify(shared);
}

export function groupsOf(entries: Entry[]): Group[] {
  const sorted = entries.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return groupBy(sorted, groupKey).map((members) => ({
    ...(JSON.parse(groupKey(members[0]!)) as Entry),
    names: members.map(({ name }) => name).join('/'),
    unchanged: members.some(({ unchanged }) => unchanged)
      ? members.map(({ unchanged }) => unchanged ?? null)
      : undefined,
  }));
}

export interface LastSave {
  id: string;
  /** The date that the next save must not precede, in seconds since 1970. */
  time: number;
}

export interface RecordContent extends TopState {
  lastSave?: LastSave | undefined;
  /** By each directory's path from the record, with slashes. The record's own directory has the empty path. */
  directories: Map<string, Group[]>;
}

/** The number, and a hash of the date, the author and the commit id, which shows if the number has been used again. */
export function revisionId(delta: Delta | undefined): string {
  if (!delta) return '';
  const { number, stamp, author, commitId = '' } = delta;
  return `${number}:${(hashOf(`${stamp} ${author} ${commitId}`) % 2 ** 31).toString(36)}`;
}

export const numberIn = (id: string): string => id.slice(0, id.indexOf(':'));

/** Whether a value is some names of files, with slashes between them. */
const isNames = (names: unknown): boolean => typeof names === 'string' && !/(?:^|\/)\.{0,2}(?:\/|$)|\0/.test(names);
const isId = (value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 32;

const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string';
const isOptionalList = (value: unknown = []): boolean =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

function isConflict(conflict: Conflict | null): boolean {
  const { kind, otherSide } = conflict ?? {};
  return CONFLICT_KINDS.includes(kind) && (otherSide === undefined || (isNames(otherSide) && !otherSide.includes('/')));
}

function isUnsavedChange(change: UnsavedChange | null): boolean {
  return typeof change?.command === 'string' && [change.from, change.to, change.note].every(isOptionalText);
}

function isTopState({ branch, unsaved = [] }: TopState): boolean {
  return isOptionalText(branch) && branch !== '' && Array.isArray(unsaved) && unsaved.every(isUnsavedChange);
}

function isGroup(group: Partial<Group> | null): boolean {
  return (
    isNames(group?.names) &&
    typeof group!.base === 'string' &&
    typeof (group!.restored ?? '') === 'string' &&
    isOptionalList(group!.otherLocks) &&
    isOptionalList(group!.brought) &&
    isOptionalList(group!.undone) &&
    (group!.conflict === undefined || isConflict(group!.conflict)) &&
    (group!.mode === undefined || (isId(group!.mode) && isId(group!.uid) && isId(group!.gid)))
  );
}

function isDirectory(directory: { path?: unknown; files?: unknown } | null): boolean {
  const { path, files } = directory ?? {};
  return (path === '' || isNames(path)) && Array.isArray(files) && files.every(isGroup);
}

interface Stored extends TopState {
  version?: unknown;
  lastSave?: LastSave | null;
  directories?: { path: string; files: Group[] }[];
}

export function parseRecord(bytes: Uint8Array): RecordContent | 'damaged' | 'newer' {
  let stored: Stored | null;
  try {
    stored = JSON.parse(new TextDecoder().decode(bytes)) as Stored | null;
  } catch {
    return 'damaged';
  }
  const { version, lastSave, branch, unsaved, directories } = stored ?? {};
  if (typeof version === 'number' && version > VERSION) return 'newer';
  const isLastSave = !lastSave || (typeof lastSave.id === 'string' && !isNaN(+new Date(lastSave.time * 1000)));
  if (version !== VERSION || !isLastSave || !isTopState({ branch, unsaved })) return 'damaged';
  if (!Array.isArray(directories) || !directories.every(isDirectory)) return 'damaged';
  const byPath = new Map(directories.map(({ path, files }) => [path, files]));
  return { lastSave: lastSave ?? undefined, branch, unsaved, directories: byPath };
}

export function serializeRecord({ lastSave, branch, unsaved, directories }: RecordContent): Uint8Array {
  const sections = [...directories.keys()].sort().map((path) => {
    const lines = directories.get(path)!.map((group) => JSON.stringify(group));
    return `{"path":${JSON.stringify(path)},"files":[\n${lines.join(',\n')}\n]}`;
  });
  const header = JSON.stringify({ version: VERSION, lastSave, branch, unsaved }).slice(0, -1);
  return new TextEncoder().encode(`${header},"directories":[\n${sections.join(',\n')}\n]}\n`);
}

/** The one that was made later, whatever date it was given. Ids of an older kind are all empty, and do not tell. */
export function laterSave(left: LastSave | undefined, right: LastSave | undefined): LastSave | undefined {
  if (!left || !right) return left ?? right;
  return (left.id === right.id ? left.time > right.time : left.id > right.id) ? left : right;
}
