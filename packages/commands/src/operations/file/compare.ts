import { formatDiff, type DiffOptions, type DiffResult } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { readArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { expandedText, KEYWORD_SHAPE, modeOf, workingMode, type KeywordOptions } from '../../archive/expansion.js';
import { unshared } from '../../base/bytes.js';
import {
  BOOLEAN,
  checked,
  either,
  FUNCTION,
  listOf,
  NUMBER,
  objectWith,
  oneOf,
  STRING,
  TEXT,
  type Shape,
} from '../../base/option-types.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { withProgram } from '../../files/host.js';
import { sameMode } from '../../files/read-file.js';
import { fromNanoseconds, showStamp, toStamp } from '../../base/stamps.js';
import { toBytes, type Text } from '../../base/user-text.js';
import { labelDiffHeaders } from './program-labels.js';

/** The options of {@link compare}. */
export interface CompareOptions extends CommonOptions, KeywordOptions, DiffOptions {
  /** The old side. Default: the latest on the default branch. */
  from?: string | undefined;
  /** The new side. Default: the working file. */
  to?: string | undefined;
  /** A text to take in place of the working file. */
  content?: Text | undefined;
  /**
   * A program and its arguments to compare with, in place of the built-in diff. It is given two more: the old and
   * the new text's files. A function is told the two labels, and returns the program and arguments.
   */
  program?: string[] | ((labels: string[]) => string[]) | undefined;
}

const PATTERNS = listOf(
  either(objectWith('a RegExp', { test: FUNCTION }), objectWith('{ matches }', { matches: FUNCTION })),
);

const SHAPE: Shape<CompareOptions, CommonOptions & KeywordOptions> = {
  from: STRING,
  to: STRING,
  content: TEXT,
  program: either(listOf(STRING), FUNCTION),
  format: oneOf('normal', 'context', 'unified', 'ed', 'forward-ed', 'rcs', 'side-by-side', 'ifdef', 'brief', 'words'),
  labels: listOf(TEXT),
  context: NUMBER,
  headingPatterns: PATTERNS,
  macro: TEXT,
  width: NUMBER,
  commonLines: oneOf('both', 'left', 'none'),
  expandTabs: BOOLEAN,
  color: BOOLEAN,
  ignoreCase: BOOLEAN,
  ignoreSpace: oneOf('amount', 'all'),
  ignoreBlankLines: BOOLEAN,
  ignorePatterns: PATTERNS,
  stripTrailingCr: BOOLEAN,
  text: BOOLEAN,
  minimal: BOOLEAN,
};

/** What {@link compare} found. */
export interface CompareResult extends FilesUsed, DiffResult {
  /** The default names of the two sides: file, date and revision. */
  labels: string[];
}

interface Side {
  text: Uint8Array;
  label: string;
}

function revisionSide(
  archive: Archive,
  delta: Delta,
  selector: string | undefined,
  { keywordMode }: KeywordOptions,
): Side {
  archive.context.emit({ type: 'retrieving', revision: delta.number });
  return {
    text: expandedText(archive, delta, { keywordMode, selector }),
    label: `${archive.files.workingFile}\t${showStamp(delta.stamp, archive.context)}\t${delta.number}`,
  };
}

/** Undefined if both sides are one revision and the format would show nothing. */
function readSides(archive: Archive, options: CompareOptions): [Side, Side] | undefined {
  const { history, context, files } = archive;
  const working = options.to === undefined && options.content === undefined ? archive.readWorking() : undefined;
  if (!history.head) throw history.error('no-such-revision', 'no revisions present');
  const from = archive.select(options.from);
  const to = options.to === undefined ? undefined : archive.select(options.to);
  if (from === to && options.format !== 'ifdef' && options.format !== 'side-by-side') return undefined;

  // A file checked out locked shows its locker; expanding the revision alike keeps that out of the diff.
  const looksLocked =
    working && sameMode(working.status.mode, workingMode(archive, from, archive.status!.mode, { isLocking: true }));
  const keywordMode = options.keywordMode ?? (looksLocked && modeOf(archive, from) === 'kv' ? 'kvl' : undefined);
  const modified = working ? fromNanoseconds(working.status.modified) : context.now;
  const sides: [Side, Side] = [
    revisionSide(archive, from, options.from, { keywordMode }),
    to
      ? revisionSide(archive, to, options.to, { keywordMode })
      : {
          text: working?.bytes ?? toBytes(options.content!),
          label: `${files.workingFile}\t${showStamp(toStamp(modified, context), context)}`,
        },
  ];
  context.emit({ type: 'comparing', from: from.number, to: to?.number });
  return sides;
}

/**
 * Compares two revisions, or a revision and the working file, as `rcsdiff` does.
 *
 * @example
 * ```ts
 * const { output } = await compare('notes.txt', { from: '1.1', to: '1.2', format: 'unified' });
 * ```
 * @throws {@link RcsError}
 */
export async function compare(file: FileName, options: CompareOptions = {}): Promise<CompareResult> {
  options = checked(options, KEYWORD_SHAPE, SHAPE);
  return readArchive(file, options, (archive) => {
    const { files } = archive;
    const sides = readSides(archive, options);
    if (!sides) return { ...files, labels: [], differs: false, output: new Uint8Array(), inexpressible: [] };
    const [before, after] = sides;
    const labels = [before.label, after.label];
    const { program } = options;
    const shown = labels.map((label, index) => toBytes(options.labels?.[index] ?? label));
    if (!program) return { ...files, labels, ...formatDiff(before.text, after.text, { ...options, labels: shown }) };
    const commandLine = typeof program === 'function' ? program(labels) : program;
    const texts = { old: before.text, new: after.text };
    return withProgram(
      { commandLine, texts, subject: files.workingFile, output: 'captured' },
      archive.context,
      ({ status, stdout, copies }) => {
        const labelled = copies.map((path, index) => ({ path, label: shown[index]! }));
        const output = unshared(labelDiffHeaders(stdout, files.workingFile, labelled));
        return { ...files, labels, differs: status === 1, output, inexpressible: [] };
      },
    );
  });
}
