// The commands' own operations, run on one file at a time, so that page and terminal give the same answers.
import {
  changes,
  grep,
  memoryFileSystem,
  snapshot,
  type CommonOptions,
  type FileChange,
  type GrepResult,
  type MemoryFileSystem,
  type ZipFile,
} from '@commav/commands';
import type { State } from './points.js';
import type { ProjectFile } from './project.js';
import { decode } from './text.js';
import { readArchive } from './unpack.js';

/** A point at which no file exists yet. */
const BEFORE_ALL = '1900-01-01';

/** Lays one history out in memory as it lay on disk, and gives the paths under which it has its own name. */
async function holding(
  file: ProjectFile,
): Promise<[paths: string[], options: CommonOptions & { fs: MemoryFileSystem }]> {
  const { keywordPath, cvsConfig, path, sharedPath = path } = file;
  const [inProject, inRepository] = [sharedPath.split('/'), keywordPath.split('/')];
  // Either of the project's top and the repository's root can lie above the other.
  const levels = cvsConfig === undefined ? 0 : inRepository.length - inProject.length;
  const root = ['.', ...inProject.slice(0, Math.max(-levels, 0))].join('/');
  const top = ['.', ...inRepository.slice(0, Math.max(levels, 0))].join('/');
  const name = `${root}/${keywordPath}`;
  const fs = memoryFileSystem({ [name]: await readArchive(file) });
  if (cvsConfig !== undefined) fs.set(`${root}/CVSROOT/config`, cvsConfig);
  if (file.isExecutable) fs.setMode(name, 0o555);
  const suffix = keywordPath.endsWith(',v') ? ',v' : inRepository.at(-1)!.slice(inProject.at(-1)!.length);
  return [[top, name], { fs, suffixes: [suffix] }];
}

/** What `rcs snapshot` writes for a file. */
export async function checkedOut(
  file: ProjectFile,
  { revisions, symbol, until }: State,
): Promise<Omit<ZipFile, 'path'>> {
  const [[, name], options] = await holding(file);
  // `$Name$` shows a symbol, so the file is asked for by that. A date can be `@` and a count of seconds.
  const bySymbol = symbol && until !== undefined ? `${symbol}@@${until}` : symbol;
  options.fs.takeChanges();
  await snapshot([name!], `${name}.out`, { ...options, at: bySymbol ?? revisions.get(file)! });
  const [written, bytes] = [...options.fs.takeChanges()][0]!;
  const { mode, modified } = options.fs.status(written)!;
  return { bytes: bytes!, isExecutable: (mode & 0o100) !== 0, date: new Date(Number(modified / 1_000_000n)) };
}

/** As in `rcs changes`: nothing if only the values of keywords differ. */
export async function changeOf(file: ProjectFile, from = BEFORE_ALL, to = BEFORE_ALL): Promise<FileChange[]> {
  const [paths, options] = await holding(file);
  return [...changes(paths, { ...options, from, to, zone: 'UTC', patch: true, stat: true, text: true })];
}

/** As in `rcs grep -F`. */
export async function search(
  file: ProjectFile,
  text: string,
  ignoreCase: boolean,
  encoding: string | undefined,
): Promise<GrepResult[]> {
  const fold = (each: string): string => (ignoreCase ? each.toLowerCase() : each);
  const inEncoding = { matches: (line: Uint8Array): boolean => fold(decode(line, encoding)).includes(fold(text)) };
  const pattern = encoding && /[^ -~]/.test(text) ? inEncoding : text;
  const [paths, options] = await holding(file);
  return [...grep(paths, pattern, { ...options, ignoreCase, encoding })];
}
