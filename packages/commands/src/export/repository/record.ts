// What earlier exports have written to a repository. Only that is ever replaced.
import { decodeText, encodeText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { prefixFor } from '../../files/paths.js';
import { readIfPresent } from '../../files/read-file.js';

export interface ExportRecord {
  /** The absolute paths that were exported. */
  sources: string[];
  /** Each ref's commit. While refs are being moved, both the old and the new one. */
  refs: Record<string, string[]>;
  /**
   * Present while refs and files are being changed. For each worktree it has the commits that its files may stem from,
   * where the empty string stands for no files.
   */
  unfinished?: Record<string, string[]> | undefined;
}

export const recordPath = (directory: string): string => `${prefixFor(directory)}.git/commav-export.json`;

export function readRecord(directory: string, { fs }: Context): ExportRecord | undefined {
  const content = readIfPresent(fs, recordPath(directory));
  try {
    const record = content && (JSON.parse(decodeText(content.bytes)) as ExportRecord);
    return record && { sources: [...record.sources], refs: { ...record.refs }, unfinished: record.unfinished };
  } catch (cause) {
    throw new RcsError('damaged', 'the record of the last export is unreadable', {
      file: recordPath(directory),
      cause,
    });
  }
}

export function writeRecord(directory: string, context: Context, record: ExportRecord): void {
  const bytes = encodeText(`${JSON.stringify(record, undefined, 1)}\n`);
  context.changes.publish(recordPath(directory), { bytes, isOpen: true, isDurable: true }, () => true);
}
