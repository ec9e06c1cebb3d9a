// Whether a working file still has the conflict that an update, a join or a revert has left in it, and what to say about that.
import { decodeText, type Delta } from '@commav/format-grammar';
import { hashOf } from '../base/hash.js';
import { forShell } from '../base/quoting.js';
import { splitName } from '../files/paths.js';
import { statusOf } from '../files/read-file.js';
import type { Conflict, ConflictKind } from './record/format.js';
import { WorkingFile } from './working-file.js';

/** The first and the last marker of a conflict, with the labels below. Any other text that looks like a marker is none. */
const MARKER = /^(?:<{7} .* \(your working file\)|>{7} .* \(revision [\d.]+ by \S*\))\r?$/m;

/** `ours` and `theirs` are what the user calls the two sides, such as the names of branches. */
export function markerLabels(ours: string, theirs: string, { number, author }: Delta): [string, string, string] {
  return [`${ours} (your working file)`, 'base', `${theirs} (revision ${number} by ${author})`];
}

/**
 * For a conflict's field `untouched`. Where the other side's copy lies beside the file, only new content shows a decision. Otherwise
 * `touch` is the way to keep the file, so its time counts. The inode never does, so that a conflict stays in a copy that `cp -p` has made.
 */
export function stampOfConflict({ archive, name, content }: WorkingFile, kind: ConflictKind): number | undefined {
  if (content && (kind === 'binary' || kind === 'in-the-way')) return hashOf(content.bytes);
  const status = statusOf(archive.context.fs, name, { followLinks: false });
  // A directory's size and time change with the files in it.
  return status && hashOf(status.kind === 'folder' ? status.kind : `${status.size} ${status.modified}`);
}

/** The path of the copy that has the other side's text, if there is one. */
export function otherSideOf(name: string, { otherSide }: Conflict): string | undefined {
  return otherSide && splitName(name)[0] + otherSide;
}

/** Removing the markers resolves a conflict in a text. Any other is resolved by changing the file, or by removing the other side's copy. */
export function unresolvedConflict(file: WorkingFile): Conflict | undefined {
  const { entry, content, archive, name } = file;
  const conflict = entry?.conflict;
  if (!conflict) return undefined;
  if (conflict.kind === 'text') return content && MARKER.test(decodeText(content.bytes)) ? conflict : undefined;
  const otherSide = otherSideOf(name, conflict);
  const hasBothSides = otherSide === undefined || statusOf(archive.context.fs, otherSide) !== undefined;
  return hasBothSides && stampOfConflict(file, conflict.kind) === conflict.untouched ? conflict : undefined;
}

/** Each completes a sentence that begins with the file's name. */
export const CONFLICT_CAUSES: Record<ConflictKind, string> = {
  text: 'has been changed in the same lines on both sides',
  binary: 'is binary, and has been changed on both sides',
  'removed-here': 'has been removed here, and edited on the other side',
  'removed-there': 'has been edited here, and removed on the other side',
  'in-the-way': 'is in the way of a file of the same name from the other side',
};

/** What is wrong with a file, and how to resolve that. */
export function explainConflict(name: string, conflict: Conflict): string {
  const [{ kind }, otherSide] = [conflict, otherSideOf(name, conflict)];
  const touch = `"touch ${forShell(name)}"`;
  const copy = `the other side's text is in ${otherSide}; move that copy to ${name}, or remove the copy to keep your file`;
  const cures: Record<ConflictKind, string> = {
    text: 'edit the lines between <<<<<<< and >>>>>>>, and remove the markers',
    binary: copy,
    'in-the-way': conflict.isDirectory
      ? `the other side's text is in ${otherSide}; remove that to keep the directory, and never delete a directory that holds histories`
      : copy,
    'removed-here': `it is back with the other side's text; remove it again, or keep it with ${touch}`,
    'removed-there': `remove it too, or keep it with ${touch}`,
  };
  return `${CONFLICT_CAUSES[kind]}; ${cures[kind]}`;
}
