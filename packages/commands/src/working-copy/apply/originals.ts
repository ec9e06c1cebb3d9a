/*
 * What lets a command finish after a kill. Before it changes any file, it marks their entries with `changingBy`. It then keeps a copy
 * of each file that it writes into, and removes those only once the record has the new entries. So a marked file with such a copy
 * may or may not have been merged, and the next run merges the copy instead. A marked file without one has not been written
 * into. It may have been made or removed, which the next run tells from `foundAs` in the mark.
 */
import { keepCopy } from '../../files/changing/in-place.js';
import { originalPath } from '../../files/changing/side-files.js';
import { Leftovers } from '../../files/leftovers.js';
import { readIfPresent, type FileContent } from '../../files/read-file.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import type { Entry } from '../record/format.js';
import { findRevisionWithText, LONGEST_SEARCH } from '../revision-text.js';
import { WorkingCopy } from '../working-copy.js';
import { WorkingFile } from '../working-file.js';
import { isSameText, type Decision } from './transition.js';

/** For the mark of a file that has been seen through {@link takeOriginal}. */
export function foundAs({ content, entry }: WorkingFile, { outcome, conflict, bytes }: Decision): Entry['foundAs'] {
  if (conflict === 'in-the-way') return 'untracked';
  if (outcome === 'removed') return 'unedited';
  return !content && (bytes || entry?.foundAs === 'missing') ? 'missing' : undefined;
}

/** Makes a file that a killed command may have written into, or made, look as it did before. Returns the content on disk. */
export function takeOriginal(file: WorkingFile): FileContent | undefined {
  const { content: onDisk, entry, archive, name } = file;
  const original = onDisk && entry?.changingBy && readIfPresent(archive.context.fs, originalPath(name));
  if (original) file.content = { bytes: original.bytes, status: onDisk.status };
  else if (onDisk && entry?.foundAs === 'missing' && file.isTextStored()) {
    [file.content, file.occupant] = [undefined, 'nothing'];
  }
  return onDisk;
}

/** Removes the side files that a killed command has left beside a file. A text that is found nowhere else becomes a backup. */
export function clearLeftovers(file: WorkingFile, leftovers: Leftovers): void {
  const { archive, name, entry, content } = file;
  const { context } = archive;
  const isInUse = (path: string): boolean => path === originalPath(name) && Boolean(entry?.changingBy && content);

  for (const { path, role } of leftovers.of(name)) {
    const found = isInUse(path) ? undefined : readIfPresent(context.fs, path);
    if (!found) continue;
    const isExpendable =
      role === 'new' ||
      (path === originalPath(name) && entry?.isMerged) ||
      isSameText(found.bytes, content?.bytes) ||
      findRevisionWithText(archive, found, { mostBytes: LONGEST_SEARCH });
    if (isExpendable) context.changes.discard(path, name);
    else {
      context.alert(
        `its text before an interrupted command is kept as ${keepCopy(context.fs, path, name)}`,
        name,
        'working-file',
        { topic: 'earlier text kept' },
      );
    }
  }
}

/**
 * Clears the side files of those files that have no mark. A command that was killed at its very end leaves such copies, and so does
 * one that a restore has overruled. `wasMarked` tells the files that have just lost their marks.
 */
export function clearFinishedOriginals(
  files: ProjectFiles,
  copy: WorkingCopy,
  leftovers: Leftovers,
  wasMarked?: (file: string) => boolean,
): void {
  const { sideFiles } = files.scope.searchRecord;
  for (const source of sideFiles.size > 0 ? files.visibleSources() : []) {
    const { working } = source.pair;
    const mayHaveLeftovers = sideFiles.has(originalPath(working)) || wasMarked?.(working);
    if (!mayHaveLeftovers || copy.records.entryOf(working)?.changingBy) continue;
    clearLeftovers(copy.fileOf(files.open(source, files.context.silent, files.context)), leftovers);
  }
}
