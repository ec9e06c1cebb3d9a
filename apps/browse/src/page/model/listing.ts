// What a directory holds at a point.
import { globMatcher } from '@commav/commands/internal';
import type { Query } from '../route.js';
import type { State } from './points.js';
import type { Commit, Project, ProjectFile } from './project.js';

export interface Entry {
  name: string;
  /** Undefined for a directory. */
  file: ProjectFile | undefined;
  latest: Commit | undefined;
  isAbsent: boolean;
  /** The file itself, or those of a directory's files that are listed. */
  files: ProjectFile[];
}

/** Every word must occur in the path. One with `*`, `?` or a set is a shell pattern for its end, from the start of some name. */
function finder(text: string): (path: string) => boolean {
  const patterns = text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      const occurs = (path: string): boolean => path.toLowerCase().includes(word.toLowerCase());
      const fits = /[*?[]/.test(word) ? globMatcher(`**/${word}`, { ignoreCase: true }) : undefined;
      return (path: string): boolean => occurs(path) || !!fits?.(path);
    });
  return (path) => patterns.every((matches) => matches(path));
}

/** Directories first. A search lists the files at any depth, and last those that are not there. */
export function entriesOf(
  { files }: Project,
  state: State,
  path: string,
  { q = '', only, removed }: Query = {},
): Entry[] {
  const prefix = path && `${path}/`;
  const directories = new Map<string, Entry>();
  const plain: Entry[] = [];
  const matches = finder(q);
  for (const file of files) {
    const rest = file.path.slice(prefix.length);
    // A history without revisions is listed at the tip, so that it can be found.
    const isAbsent =
      !state.revisions.has(file) && !state.unknown.has(file) && (state.text !== 'HEAD' || file.latest !== undefined);
    const isListed = only ? (only === 'damage' ? file.isDamaged : file.problems.length > 0) : !isAbsent || removed || q;
    if (!file.path.startsWith(prefix) || !isListed || !matches(rest)) continue;
    const latest = file.commitOf.get(state.revisions.get(file) ?? '') ?? file.latest;
    const [name = ''] = rest.split('/');
    const known = directories.get(name);
    if (name === rest || q || only) plain.push({ name: rest, file, latest, isAbsent, files: [file] });
    else {
      known?.files.push(file);
      const isLater = (latest?.time ?? -Infinity) >= (known?.latest?.time ?? -Infinity);
      directories.set(name, {
        name,
        file: undefined,
        latest: isLater ? latest : known?.latest,
        isAbsent: isAbsent && (known?.isAbsent ?? true),
        files: known?.files ?? [file],
      });
    }
  }
  return [...directories.values(), ...(q ? plain.sort((a, b) => Number(a.isAbsent) - Number(b.isAbsent)) : plain)];
}

const README = /^read\.?me(?:\.\w+)?$/i;

/** The one at the top or, as in a repository of one module, in the directory that has most of the files. */
export function readmeAt(project: Project, state: State, path = ''): ProjectFile | undefined {
  const entries = entriesOf(project, state, path).filter(({ name }) => name !== 'CVSROOT');
  const [found] = entries
    .filter(({ name, file }) => file && state.revisions.has(file) && README.test(name))
    .sort((a, b) => a.name.length - b.name.length);
  const total = entries.reduce((sum, { files }) => sum + files.length, 0);
  const main = entries.find(({ file, files }) => !file && 2 * files.length > total);
  return found?.file ?? (main && path === '' ? readmeAt(project, state, main.name) : undefined);
}
