// The commands' own operations, run on one file at a time, so that page and terminal give the same answers.
import { grep, type GrepResult } from '@commav/commands';
import { StoredFile, type Side } from '@commav/commands/internal';
import type { ProjectFile } from './project.js';
import { decode } from './text.js';

/** One revision of one file. */
export interface Version {
  file: ProjectFile;
  revision: string;
  /** Why the revision is not known, in a damaged file. */
  failure?: string;
}

/** Work comes file by file, so it is enough to keep the last one open. */
let last: { file: ProjectFile; stored: Promise<StoredFile> } | undefined;

export function storedFile(file: ProjectFile): Promise<StoredFile> {
  const { packed } = file;
  if (last?.file !== file) last = { file, stored: file.read().then((bytes) => new StoredFile(packed, bytes)) };
  return last.stored;
}

/** What `rcs changes` compares, which has keywords without their values. Undefined where the file is not there. */
export async function sideOf(version: Version | undefined): Promise<Side | undefined> {
  if (version?.failure) throw new Error(version.failure);
  return version && (await storedFile(version.file)).side(version.revision);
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
  const { paths, options } = await storedFile(file);
  return [...grep(paths, pattern, { ...options, ignoreCase, encoding, lineNumbers: true })];
}
