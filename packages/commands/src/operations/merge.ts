import { mergeTexts, type MergeOptions, type MergeResult } from '@commav/delta-engine';
import { withArchive } from '../archive/archive.js';
import { Context, type CommonOptions } from '../archive/context.js';
import { toRcsError } from '../base/error.js';
import { expandedText, modeOf, type KeywordOptions } from '../archive/expansion.js';
import type { FilesUsed } from '../files/locate.js';
import type { FileName } from '../files/pairing.js';
import { readFile, type FileContent } from '../files/read-file.js';
import { rewriteInPlace } from '../files/working-file.js';
import { select } from '../history/select.js';
import { runOnTexts } from '../files/node/outside-program.js';
import { sameBytes, toBytes } from '../base/user-text.js';
import { binaryMergeError } from './join.js';

/** The options of {@link mergeFiles}. */
export interface MergeFilesOptions extends CommonOptions, MergeOptions {
  /** Only return the text, and leave the receiving file alone. */
  textOnly?: boolean | undefined;
  /**
   * A program and its arguments to merge with, in place of the built-in merge. It is given three more: copies of
   * mine, base and theirs. It prints the result or writes it to the first, and exits with 1 for conflicts.
   */
  program?: string[] | undefined;
}

/** The options of {@link mergeRevisions}. */
export interface MergeRevisionsOptions extends MergeFilesOptions, KeywordOptions {
  /** The revision that the changes start from. */
  base: string;
  /** The revision that they lead to. Default: the latest on the default branch. */
  other?: string | undefined;
}

function mergeByProgram(program: string[], texts: Record<string, Uint8Array>, file: string): MergeResult {
  const { status, stdout, firstInput } = runOnTexts(program, texts, file);
  const isInPlace = stdout.length === 0 || !sameBytes(firstInput, texts.mine!);
  return { text: isInPlace ? firstInput : stdout, conflicts: status };
}

async function mergeInto(
  context: Context,
  [mine, base, theirs]: [FileContent, Uint8Array, Uint8Array],
  names: [file: string, base: string, theirs: string],
  options: MergeFilesOptions,
): Promise<MergeResult> {
  const [file] = names;
  const labels = names.map((name, index) => toBytes(options.labels?.[index] ?? name));
  const result = options.program
    ? mergeByProgram(options.program, { mine: mine.bytes, base, theirs }, file)
    : mergeTexts(mine.bytes, base, theirs, { ...options, labels });
  if (!options.textOnly) {
    await context.checkpoint();
    rewriteInPlace(context.fs, file, mine, result.text);
  }
  return result;
}

/**
 * Carries the changes from `base` to `theirs` into the file `mine`, as `merge` does. The file is replaced atomically.
 *
 * @throws {@link RcsError}
 */
export async function mergeFiles(
  mine: string,
  base: string,
  theirs: string,
  options: MergeFilesOptions = {},
): Promise<MergeResult> {
  const context = new Context(options);
  const read = (file: string, mayBeStream = true): FileContent => readFile(context.fs, file, { mayBeStream });
  try {
    const texts: [FileContent, Uint8Array, Uint8Array] = [
      read(mine, options.textOnly ?? false),
      read(base).bytes,
      read(theirs).bytes,
    ];
    return await mergeInto(context, texts, [mine, base, theirs], options);
  } catch (error) {
    throw toRcsError(error, mine);
  }
}

/**
 * Carries the changes between two revisions into the working file, as `rcsmerge` does.
 *
 * @throws {@link RcsError}, also for a file marked binary unless `keywordMode` says otherwise
 */
export function mergeRevisions(file: FileName, options: MergeRevisionsOptions): Promise<MergeResult & FilesUsed> {
  return withArchive(file, 'read', options, async (archive) => {
    const { history, context, files } = archive;
    const { keywordMode } = options;
    if (archive.file.expand === 'b' && modeOf(archive, options) === 'b') throw binaryMergeError(archive);
    const working = archive.readWorking();
    if (!history.head) throw history.error('no-such-revision', 'no revisions present');
    const base = select(history, options.base);
    const other = select(history, options.other);
    if (base === other) return { ...files, text: working.bytes, conflicts: 0 };

    context.emit({ type: 'retrieving', revision: base.number });
    const baseText = expandedText(archive, base, { keywordMode, selector: options.base });
    context.emit({ type: 'retrieving', revision: other.number });
    const otherText = expandedText(archive, other, { keywordMode, selector: options.other });
    context.emit({ type: 'merging', base: base.number, other: other.number });
    const names: [string, string, string] = [files.workingFile, base.number, other.number];
    return { ...files, ...(await mergeInto(context, [working, baseText, otherText], names, options)) };
  });
}
