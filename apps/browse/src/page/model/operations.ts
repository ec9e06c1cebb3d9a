// The commands' own operations, run on one file at a time, so that page and terminal give the same answers.
import {
  changes,
  checkOut,
  grep,
  memoryFileSystem,
  type FileChange,
  type GrepResult,
  type MemoryFileSystem,
} from '@commav/commands';
import type { ProjectFile } from './project.js';
import { decode } from './text.js';
import { readArchive } from './unpack.js';

/** A point at which no file exists yet. */
const BEFORE_ALL = '1900-01-01';

async function holding(file: ProjectFile): Promise<MemoryFileSystem> {
  const name = `${file.path},v`;
  const fs = memoryFileSystem({ [name]: await readArchive(file) });
  if (file.isExecutable) fs.setMode(name, 0o555);
  return fs;
}

/** With its keywords expanded, as in `rcs snapshot`. */
export async function checkedOut(file: ProjectFile, revision: string): Promise<Uint8Array> {
  return (await checkOut(`${file.path},v`, { fs: await holding(file), revision, textOnly: true })).text;
}

/** As in `rcs changes`: nothing if only the values of keywords differ. */
export async function changeOf(file: ProjectFile, from = BEFORE_ALL, to = BEFORE_ALL): Promise<FileChange[]> {
  return [...changes(['.'], { fs: await holding(file), from, to, zone: 'UTC', patch: true, stat: true, text: true })];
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
  return [...grep(['.'], pattern, { fs: await holding(file), ignoreCase, encoding })];
}
