/*
 * What stands at a working file's name. A directory or a special file there is not the file, and neither is a symbolic link, unless the
 * user has saved that link by name. A line in the history's description records that, with the link's target.
 */
import { decodeText, RcsString } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { quotePath } from '../../base/quoting.js';
import type { FileStatus } from '../../files/file-system.js';
import { linkText, readIfPresent, statusOf, type FileContent } from '../../files/read-file.js';
import { orderOfSave } from '../save-id.js';
import { baseOf } from './base.js';
import { storedTime } from './stored-time.js';

/** Histories hold this, so it must never change. */
const LINK_RECORD = 'Saved through a symbolic link to ';

export type Occupant = 'file' | 'nothing' | 'directory' | 'link' | 'special file';

const OCCUPANTS = { file: 'file', folder: 'directory', link: 'link', other: 'special file' } as const;

const descriptionLines = ({ file }: Archive): string[] => decodeText(file.description.bytes).split(/(?<=\n)/);
const isLinkRecord = (line: string): boolean => line.startsWith(LINK_RECORD);

/** A link is not followed. A caller with several questions looks once, and passes this on. */
export function entryOf({ context, files }: Archive): FileStatus | undefined {
  return statusOf(context.fs, files.workingFile, { followLinks: false });
}

function recordOfLink({ context, files }: Archive): string {
  return `${LINK_RECORD}${quotePath(linkText(context.fs, files.workingFile))}\n`;
}

/** `ci` and earlier releases leave no record. They have read through a link that was there before. */
function wasThereForBase(archive: Archive, time: bigint): boolean {
  const base = baseOf(archive);
  return !base || (!orderOfSave(base.commitId) && time < (storedTime(archive, base)?.latest ?? time));
}

function isSavedLink(archive: Archive, link: FileStatus): boolean {
  const record = descriptionLines(archive).find(isLinkRecord);
  return record === undefined ? wasThereForBase(archive, link.modified) : record === recordOfLink(archive);
}

/** Whether a link counts as the file only by its time, which any old link would have kept when it was moved there. */
export function isLinkInDoubt(archive: Archive): boolean {
  const entry = entryOf(archive);
  if (entry?.kind !== 'link' || descriptionLines(archive).some(isLinkRecord)) return false;
  return !wasThereForBase(archive, entry.changed ?? entry.modified);
}

export function occupantOf(archive: Archive, entry = entryOf(archive)): Occupant {
  if (entry?.kind === 'link' && !isSavedLink(archive, entry)) return 'link';
  const { kind } = (entry?.kind === 'link' ? statusOf(archive.context.fs, archive.files.workingFile) : entry) ?? {};
  return kind === undefined ? 'nothing' : OCCUPANTS[kind];
}

/** Undefined if the file is missing, or if something else has taken its name. */
export function workingContent(archive: Archive, occupant = occupantOf(archive)): FileContent | undefined {
  return occupant === 'file' ? readIfPresent(archive.context.fs, archive.files.workingFile) : undefined;
}

/** For a message about a file that is not there. */
export function describeAbsence(occupant: Occupant): string {
  return occupant === 'nothing' ? 'is missing' : `is now a ${occupant}`;
}

/** Makes the description say whether the text that is being saved was read through a link. */
export function recordLink(archive: Archive, isLink: boolean): void {
  const lines = descriptionLines(archive);
  if (!isLink && !lines.some(isLinkRecord)) return;
  const others = lines.filter((line) => !isLinkRecord(line)).join('');
  archive.file.description = RcsString.from(others.replace(/[^\n]$/, '$&\n') + (isLink ? recordOfLink(archive) : ''));
}
