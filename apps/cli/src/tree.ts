// The files that --recursive stands for.
import { findRcsFiles, type FilePair } from '@commav/commands';
import path from 'node:path';
import type { Group, Settings } from './options/table.js';
import type { Terminal } from './terminal/terminal.js';

/** The operands of a command that searches directories, the current one by default. */
export function pathsOf({ names, hasList }: Group<unknown>): string[] {
  return names.length > 0 || hasList ? names : ['.'];
}

/** Each working file once, with the history that its name alone would lead to. */
export function filesInTree(group: Group<Settings>, options: Settings['common'], terminal: Terminal): FilePair[] {
  const paths = pathsOf(group);
  const found = findRcsFiles(paths, { ...options, recursive: true, skipFolders: ['.git'] });
  if (found.length === 0 && paths.length > 0 && terminal.status === 0) {
    terminal.fail(`${paths.join(', ')}: no RCS files found`);
  }
  const byWorkingFile = new Map<string, FilePair>();
  const isBeside = ({ rcs, working }: FilePair): boolean =>
    path.dirname(path.resolve(rcs)) === path.dirname(path.resolve(working));
  for (const pair of found) {
    const key = path.resolve(pair.working);
    const rival = byWorkingFile.get(key) ?? pair;
    const [used, hidden] = isBeside(rival) && !isBeside(pair) ? [pair, rival] : [rival, pair];
    byWorkingFile.set(key, used);
    if (path.resolve(used.rcs) !== path.resolve(hidden.rcs)) {
      terminal.warn(`passed over, since ${used.working} has its history in ${used.rcs}`, hidden.rcs, true);
    }
  }
  return [...byWorkingFile.values()];
}
