// Paths as text. Unlike node:path, this keeps the user's spelling, which messages repeat, and runs anywhere.
import { IS_WINDOWS } from './host.js';

export const SEPARATOR = IS_WINDOWS ? '\\' : '/';

/** A drive such as `C:`, or a network share such as `\\server\share`. It counts as one part of a path. */
const WINDOWS_ROOT = /^(?:[a-z]:|[/\\]{2}[^/\\]+[/\\][^/\\]+)/i;

/** Splits after the last separator. */
export function splitName(name: string): [directory: string, base: string] {
  const cut = Math.max(name.lastIndexOf('/'), name.lastIndexOf(SEPARATOR)) + 1;
  return [name.slice(0, cut), name.slice(cut)];
}

/** The directory that a file is in, as a path of its own. */
export function directoryOf(name: string): string {
  return splitName(name)[0].replace(/(?<=[^:])[/\\]$/, '') || '.';
}

/** The root keeps its own. */
export function withoutTrailingSeparators(path: string): string {
  return path.replace(/(?<=.)[/\\]+$/, '');
}

/** The separator that a path uses, so that what is added to it does not mix the two kinds. */
export function separatorOf(path: string): string {
  return path.lastIndexOf('/') > path.lastIndexOf(SEPARATOR) ? '/' : SEPARATOR;
}

/** What goes before a name to put it in a directory. */
export function prefixFor(directory: string): string {
  return directory === '.' ? '' : splitName(directory)[1] === '' ? directory : directory + separatorOf(directory);
}

export function isAbsolute(name: string): boolean {
  return IS_WINDOWS ? /^(?:[a-z]:)?[/\\]/i.test(name) : name.startsWith('/');
}

/** The names on the way from the root to a file, going by the text alone. `PathResolver` knows of links. */
export function resolvedParts(currentDirectory: string, name: string): string[] {
  const path = isAbsolute(name) ? name : `${currentDirectory}/${name}`;
  const root = IS_WINDOWS ? (WINDOWS_ROOT.exec(path)?.[0] ?? '') : '';
  const parts = root ? [root.replaceAll('/', SEPARATOR)] : [];
  for (const part of path.slice(root.length).split(IS_WINDOWS ? /[/\\]/ : '/')) {
    if (part === '..') parts.length = Math.max(parts.length - 1, root ? 1 : 0);
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts;
}

/** The absolute path for what {@link resolvedParts} gave. */
export function joinParts(parts: string[]): string {
  return (IS_WINDOWS && WINDOWS_ROOT.test(parts[0] ?? '') ? '' : SEPARATOR) + parts.join(SEPARATOR);
}

/** For `a/b/c`, `a` and `a/b`. */
export function directoriesOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Whether one path, given as its parts, is another or lies below it. */
export function isWithin(parts: string[], directory: string[]): boolean {
  return directory.every((name, index) => name === parts[index]);
}

export function commonStart(lists: string[][]): string[] {
  return lists.reduce((common, list) => {
    const differsAt = common.findIndex((name, index) => name !== list[index]);
    return differsAt < 0 ? common : common.slice(0, differsAt);
  }, lists[0] ?? []);
}

/** What some file system takes for `.git`: any case, trailing dots or spaces, its short name, invisible characters. */
export function isGitDirectory(name: string): boolean {
  const visible = name.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, '');
  return /(?:^|\\)(?:\.git|git~1)[. ]*(?:$|[:\\])/i.test(visible);
}
