// The working copy's record, in a form that two runs can be compared by.
import {
  entriesOf as entriesInGroups,
  type Entry,
  type Group,
} from '../../packages/commands/src/working-copy/record/format.js';

export const RECORD = '.rcsstate';
export const RECORD_LOCK = '.rcsstate.lock';

interface Stored {
  lastSave?: unknown;
  branch?: string;
  unsaved?: unknown;
  directories: { path: string; files: Group[] }[];
}

/** The entries by their paths from the record. It throws if the record is not whole. */
export function entriesOf(text: string): Record<string, Entry> {
  const { directories } = JSON.parse(text) as Stored;
  return Object.fromEntries(
    directories.flatMap(({ path, files }) =>
      entriesInGroups(files).map((entry) => [path ? `${path}/${entry.name}` : entry.name, entry]),
    ),
  );
}

/** Leaves out what differs from run to run: the fingerprints with their flag, and all that comes from a save's id and date. */
export function comparableRecord(text: string): string {
  const sorted = Object.entries(entriesOf(text)).sort(([a], [b]) => (a < b ? -1 : 1));
  const { lastSave, branch, unsaved } = JSON.parse(text) as Stored;
  return JSON.stringify({ lastSave, branch, unsaved, entries: sorted }, (key, value: unknown) => {
    if (value === undefined || key === 'unchanged' || key === 'hasDetails') return undefined;
    if (key === 'base' || key === 'restored') return String(value).replace(/:.*/, '');
    return key === 'lastSave' || key === 'untouched' ? true : value;
  });
}
