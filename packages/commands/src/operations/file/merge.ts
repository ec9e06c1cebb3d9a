import { mergeTexts, type MergeOptions, type MergeResult } from '@commav/delta-engine';
import { keywordModeOf, type Delta } from '@commav/format-grammar';
import { withArchive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { expandedText, type KeywordOptions } from '../../archive/expansion.js';
import { sameBytes, unshared } from '../../base/bytes.js';
import { RcsError, toRcsError } from '../../base/error.js';
import {
  BOOLEAN,
  checked,
  KEYWORD_MODE,
  listOf,
  oneOf,
  requireType,
  STRING,
  TEXT,
  type Shape,
} from '../../base/option-types.js';
import { toBytes, type Text } from '../../base/user-text.js';
import { withProgram } from '../../files/host.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { readFile, type FileContent } from '../../files/read-file.js';
import { binaryMergeError } from './join.js';
import { labelConflictMarkers } from './program-labels.js';

/** The options of {@link mergeFiles}. */
export interface MergeFilesOptions extends CommonOptions, MergeOptions {
  /** Only return the text, and leave the receiving file alone. */
  textOnly?: boolean | undefined;
  /**
   * A program and its arguments to merge with, in place of the built-in merge. It is given three more: copies of
   * mine, base and theirs. It prints the result or writes it to the first, and exits with 1 for conflicts.
   * In its conflict markers, the labels replace the copies' paths.
   * Where what it prints replaces the file's text, that text is kept in a backup.
   */
  program?: string[] | undefined;
  /** Like `program`, for an interactive tool: it gets the terminal, and leaves the result in the first copy. */
  tool?: string[] | undefined;
}

/** What {@link mergeFiles} and {@link mergeRevisions} gave. */
export interface MergeOutcome extends MergeResult {
  /** The copy of the file's earlier text, if a program's printed output has replaced it. */
  backup?: string | undefined;
}

/** The options of {@link mergeRevisions}. */
export interface MergeRevisionsOptions extends MergeFilesOptions, KeywordOptions {
  /** The revision that the changes start from. */
  base: string;
  /** The revision that they lead to. Default: the latest on the default branch. */
  other?: string | undefined;
  /** A text to merge into, in place of the working file, which is then neither read nor touched. */
  content?: Text | undefined;
}

const FILES_SHAPE: Shape<MergeFilesOptions, CommonOptions> = {
  textOnly: BOOLEAN,
  program: listOf(STRING),
  tool: listOf(STRING),
  labels: listOf(TEXT),
  style: oneOf('markers', 'markers-with-base', 'take-theirs'),
  words: BOOLEAN,
};

const REVISIONS_SHAPE: Shape<MergeRevisionsOptions, MergeFilesOptions> = {
  base: STRING,
  other: STRING,
  content: TEXT,
  keywordMode: KEYWORD_MODE,
};

type Three<T> = [mine: T, base: T, theirs: T];

/** `receiver` is the file that `mine` was read from, if any. */
async function mergeInto(
  context: Context,
  receiver: FileContent | undefined,
  [mine, base, theirs]: Three<Uint8Array>,
  names: Three<string>,
  options: MergeFilesOptions,
): Promise<MergeOutcome> {
  const { program, tool, textOnly } = options;
  const [file] = names;
  async function store(result: MergeResult, keepsOriginal = false): Promise<MergeOutcome> {
    if (textOnly || !receiver) {
      await context.checkpoint();
      return result;
    }
    const backup = await context.changes.rewrite(file, receiver, result.text, { purpose: 'merge', keepsOriginal });
    if (!backup) return result;
    context.alert(`now holds what ${program![0]} printed; its earlier text is kept as ${backup}`, file);
    return { ...result, backup };
  }

  if (program && tool) throw new RcsError('bad-request', 'cannot combine a merge program and a merge tool');
  const commandLine = program ?? tool;
  const labels = names.map((name, index) => toBytes(options.labels?.[index] ?? name));
  if (!commandLine) return store(mergeTexts(mine, base, theirs, { ...options, labels }));
  // With `textOnly`, stdout is probably where the result is going.
  const output = program ? 'captured' : textOnly ? 'stderr' : 'stdout';
  const call = { commandLine, texts: { mine, base, theirs }, subject: file, output } as const;
  return withProgram(call, context, ({ status, stdout, firstInput, copies }) => {
    const isPrinted = stdout.length > 0 && sameBytes(firstInput, mine);
    const labelled = copies.map((path, index) => ({ path, label: labels[index]! }));
    const text = labelConflictMarkers(isPrinted ? stdout : firstInput, labelled);
    // There is no telling a result from a remark.
    return store({ text: unshared(text), conflicts: status }, isPrinted && !sameBytes(stdout, mine));
  });
}

/**
 * Carries the changes from `base` to `theirs` into the file `mine`, as `merge` does. The file is written in place,
 * behind a synced copy.
 *
 * @throws {@link RcsError}
 */
export async function mergeFiles(
  mine: string,
  base: string,
  theirs: string,
  options: MergeFilesOptions = {},
): Promise<MergeOutcome> {
  options = checked(options, FILES_SHAPE);
  for (const name of [mine, base, theirs]) requireType('each file', name, STRING);
  const context = new Context(options);
  const read = (file: string, mayBeStream = true): FileContent => readFile(context.fs, file, { mayBeStream });
  try {
    const receiver = read(mine, options.textOnly ?? false);
    return await mergeInto(
      context,
      receiver,
      [receiver.bytes, read(base).bytes, read(theirs).bytes],
      [mine, base, theirs],
      options,
    );
  } catch (error) {
    throw toRcsError(error, mine);
  }
}

/**
 * Carries the changes between two revisions into the working file, as `rcsmerge` does.
 *
 * @throws {@link RcsError}, also for a file marked binary unless `keywordMode` says otherwise
 */
export async function mergeRevisions(
  file: FileName,
  options: MergeRevisionsOptions,
): Promise<MergeOutcome & FilesUsed> {
  options = checked(options, FILES_SHAPE, REVISIONS_SHAPE);
  requireType('the option base', options.base, STRING);
  return withArchive(file, 'read', options, async (archive) => {
    const { history, context, files } = archive;
    const { keywordMode } = options;
    function requireText(delta: Delta | undefined): void {
      if (keywordModeOf(archive.file, delta) === 'b' && (keywordMode ?? 'b') === 'b') throw binaryMergeError(archive);
    }
    requireText(undefined);
    const working = options.content === undefined ? archive.readWorking() : undefined;
    const mine = (archive.workingText = working?.bytes ?? toBytes(options.content!));
    if (!history.head) throw history.error('no-such-revision', 'no revisions present');
    const base = archive.select(options.base);
    const other = archive.select(options.other);
    [base, other].forEach(requireText);
    if (base === other) return { ...files, text: unshared(mine), conflicts: 0 };

    context.emit({ type: 'retrieving', revision: base.number });
    const baseText = expandedText(archive, base, { keywordMode, selector: options.base });
    context.emit({ type: 'retrieving', revision: other.number });
    const otherText = expandedText(archive, other, { keywordMode, selector: options.other });
    context.emit({ type: 'merging', base: base.number, other: other.number });
    const names: [string, string, string] = [files.workingFile, base.number, other.number];
    return { ...files, ...(await mergeInto(context, working, [mine, baseText, otherText], names, options)) };
  });
}
