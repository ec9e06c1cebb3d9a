import { ByteSink } from '../byte-sink.js';
import { compareLines } from '../diff/diff.js';
import { Lines, NEWLINE } from '../lines.js';
import { printContext, printUnified } from './context.js';
import { DEFAULT_CONTEXT } from './groups.js';
import { printIfdef } from './ifdef.js';
import { ignorableTest, normalizer, withoutTrailingCr } from './ignore.js';
import type { DiffFormat, DiffOptions } from './options.js';
import { labelOf, Printer } from './printer.js';
import { printEd, printForwardEd, printNormal, printRcs } from './scripts.js';
import { printSideBySide } from './side-by-side.js';
import { printWordDiff } from './word-diff.js';

/** A formatted comparison. */
export interface DiffResult {
  /** Whether there is a difference that the options do not ignore. */
  differs: boolean;
  /** What `diff` would print. */
  output: Uint8Array<ArrayBuffer>;
  /** The texts (0 old, 1 new) whose missing last newline an `ed` or `forward-ed` script cannot express. */
  inexpressible: number[];
}

const PRINTERS: Record<Exclude<DiffFormat, 'brief'>, (printer: Printer) => void> = {
  normal: printNormal,
  context: printContext,
  unified: printUnified,
  ed: printEd,
  'forward-ed': printForwardEd,
  rcs: printRcs,
  'side-by-side': printSideBySide,
  ifdef: printIfdef,
  words: printWordDiff,
};

/** A text is binary if a NUL shows this early. */
const SNIFFED_LENGTH = 4096;

function verdict(differs: boolean, subject: string, options: DiffOptions): DiffResult {
  const out = new ByteSink();
  if (differs) {
    out.text(`${subject} `);
    out.bytes(labelOf(options, 0));
    out.text(' and ');
    out.bytes(labelOf(options, 1));
    out.text(' differ\n');
  }
  return { differs, output: out.finish(), inexpressible: [] };
}

function withNewline(text: Uint8Array): Uint8Array {
  const completed = new Uint8Array(text.length + 1).fill(NEWLINE, -1);
  completed.set(text);
  return completed;
}

/**
 * Compares two texts and writes the result as `diff` does.
 *
 * @example
 * ```ts
 * const { output } = formatDiff(before, after, { format: 'unified', labels: ['a.txt', 'b.txt'] });
 * ```
 */
export function formatDiff(before: Uint8Array, after: Uint8Array, options: DiffOptions = {}): DiffResult {
  const { format = 'normal' } = options;
  if (!options.text && [before, after].some((text) => text.subarray(0, SNIFFED_LENGTH).includes(0))) {
    const differs = before.length !== after.length || before.some((byte, index) => byte !== after[index]);
    return verdict(differs, format === 'brief' ? 'Files' : 'Binary files', options);
  }

  const isEdScript = format === 'ed' || format === 'forward-ed';
  const inexpressible: number[] = [];
  const [oldLines, newLines] = [before, after].map((given, index) => {
    const text = options.stripTrailingCr ? withoutTrailingCr(given) : given;
    if (!isEdScript || (text.at(-1) ?? NEWLINE) === NEWLINE) return new Lines(text);
    inexpressible.push(index);
    return new Lines(withNewline(text));
  }) as [Lines, Lines];

  const showsContext = format === 'context' || format === 'unified' || format === 'words';
  const hunks = compareLines(oldLines, newLines, {
    horizon: showsContext ? (options.context ?? DEFAULT_CONTEXT) : 0,
    minimal: options.minimal,
    normalize: normalizer(options),
  });
  const printer = new Printer(oldLines, newLines, hunks, ignorableTest(oldLines, newLines, options), options);
  const differs = !hunks.every(printer.isIgnorable);
  if (format === 'brief') return verdict(differs, 'Files', options);
  PRINTERS[format](printer);
  // A last newline that only one text has is a difference, although no ed script can show it.
  return { differs: differs || inexpressible.length === 1, output: printer.out.finish(), inexpressible };
}
