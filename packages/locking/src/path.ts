import { IS_WINDOWS } from './node.js';

/** Splits after the last separator, keeping the spelling. */
export function splitPath(path: string): [directory: string, name: string] {
  const cut = Math.max(path.lastIndexOf('/'), IS_WINDOWS ? path.lastIndexOf('\\') : -1) + 1;
  return [path.slice(0, cut), path.slice(cut)];
}

export function directoryOf(path: string): string {
  return splitPath(path)[0].replace(/(?<=[^:])[/\\]$/, '') || '.';
}
