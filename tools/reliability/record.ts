// The working copy's record, in a form that two runs can be compared by.
import type { Entry } from '../../packages/commands/src/working-copy/record/format.js';

export const RECORD = '.rcsstate';
export const RECORD_LOCK = '.rcsstate.lock';

interface Stored {
  lastSave?: unknown;
  directories: { path: string; files: Entry[] }[];
}

/** The entries by their paths from the record. It throws if the record is not whole. */
export function entriesOf(text: string): Record<string, Entry> {
  const { directories } = JSON.parse(text) as Stored;
  return Object.fromEntries(
    directories.flatMap(({ path, files }) =>
      files.map((entry) => [path ? `${path}/${entry.name}` : entry.name, entry]),
    ),
  );
}

/** Leaves out what differs from run to run: the fingerprints with their flag, and all that comes from a save's id and date. */
export function comparableRecord(text: string): string {
  return JSON.stringify(JSON.parse(text), (key, value: unknown) => {
    if (key === 'unchanged' || key === 'hasDetails') return undefined;
    if (key === 'base' || key === 'restored') return String(value).replace(/:.*/, '');
    return key === 'lastSave' ? true : value;
  });
}
