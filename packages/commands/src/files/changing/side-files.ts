// The files that stand beside a user's file while it is changed, and stay there if the process is killed.
import { decodeText, encodeText } from '@commav/format-grammar';
import type { FileStatus } from '../file-system.js';
import { processId } from '../host.js';
import { splitName } from '../paths.js';

/** `new` is content on its way in, `old` a file moved aside to be checked, and `unmerged` the copy behind a merge. */
export type SideRole = 'new' | 'old' | 'unmerged';

export interface SideFile {
  role: SideRole;
  /** The name of the file it belongs to, as {@link shortName} gives it. */
  name: string;
  /** For one that is in another directory, the {@link markOf} that file. */
  mark: string | undefined;
}

/** Leaves room for a prefix or an ending within the usual limit of 255 bytes. */
const LONGEST_NAME = 200;

export function shortName(file: string): string {
  const [, name] = splitName(file);
  return name.length * 3 <= LONGEST_NAME ? name : decodeText(encodeText(name).subarray(0, LONGEST_NAME));
}

export function markOf({ identity }: FileStatus): string {
  return identity.replace(/\W/g, '_').slice(-24);
}

/** It ends in `~`, so that neither RCS nor a pattern such as `*.c` takes it for the real thing. */
export function sideName(role: SideRole, file: string, mark?: string): string {
  const unique = `${processId()}${Math.random().toString(36).slice(2, 7)}`;
  return `.commav-${role}-${unique}${mark ? `-${mark}` : ''}.${shortName(file)}~`;
}

export function sidePath(role: SideRole, file: string): string {
  return splitName(file)[0] + sideName(role, file);
}

/** The copy that an update keeps of a file until its record says that the file has been changed. A second run must find it. */
export function originalPath(file: string): string {
  return `${splitName(file)[0]}.commav-unmerged-update.${shortName(file)}~`;
}

export function isOriginal(path: string, file: string): boolean {
  return splitName(path)[1] === splitName(originalPath(file))[1];
}

export function parseSideName(name: string): SideFile | undefined {
  const match = /^\.commav-(new|old|unmerged)-\w+(?:-(\w+))?\.(.*)~$/s.exec(name);
  return match ? { role: match[1] as SideRole, mark: match[2], name: match[3]! } : undefined;
}

/** For the text of a revision, as Emacs names it. */
export function revisionCopyPath(file: string, revision: string): string {
  return `${splitName(file)[0]}${shortName(file)}.~${revision}~`;
}

/** Whether a side file belongs to a file, or to the copy of one of its revisions. */
export function belongsTo({ name, mark }: SideFile, file: string): boolean {
  return !mark && [name, name.replace(/\.~\d+(?:\.\d+)+~$/, '')].includes(shortName(file));
}

/** Numbered as Emacs and `cp --backup` do. */
export function backupPath(file: string, count: number): string {
  return `${splitName(file)[0]}${shortName(file)}.~${count}~`;
}

/** The file that a numbered backup was made of. Undefined for any other name. */
export function originalOfBackup(path: string): string | undefined {
  return path.endsWith('~') ? /^(.+)\.~\d+~$/s.exec(path)?.[1] : undefined;
}
