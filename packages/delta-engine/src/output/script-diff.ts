// The diff that an edit script stands for, made from only the lines that it touches and their neighbours.
import { ByteSink } from '../byte-sink.js';
import { compareLines, type Hunk } from '../diff/diff.js';
import { Lines } from '../lines.js';
import type { EditableText } from '../script/editable-text.js';
import { ScriptReader } from '../script/reader.js';
import type { LineCounts } from '../script/script.js';
import { printUnified } from './context.js';
import { DEFAULT_CONTEXT, type ExcerptHunk } from './groups.js';
import type { DiffOptions } from './options.js';
import { Printer } from './printer.js';

/** The options of {@link diffFromScript}. */
export interface ScriptDiffOptions extends Pick<DiffOptions, 'context' | 'labels'> {
  /** The script leads from the new text to the old, as on the trunk of an RCS file. */
  reversed?: boolean | undefined;
  /** Only count the lines, and leave `output` empty. */
  countsOnly?: boolean | undefined;
  /** Rewrites some lines of a text before they are compared. It must treat each line by itself, and alike on both sides. */
  rewrite?: ((lines: Uint8Array) => Uint8Array) | undefined;
}

/** What {@link diffFromScript} gives. */
export interface ScriptDiff extends LineCounts {
  /** In the unified format. */
  output: Uint8Array<ArrayBuffer>;
}

/** Two texts without the long runs of lines that they share. */
interface Excerpt {
  sides: [source: ByteSink, target: ByteSink];
  lineCounts: [source: number, target: number];
  hunks: ExcerptHunk[];
}

const NOTHING = new Uint8Array();

/** Most scripts are so short that getting memory for them would be most of the work. */
const LARGEST_SHARED = 1 << 16;
let shared: Excerpt['sides'] | undefined;

/** Keeps `margin` lines on either side of each change. */
function excerptOf(text: EditableText, script: Uint8Array, margin: number): Excerpt {
  const [source, target] = (shared ??= [new ByteSink(), new ByteSink()]);
  source.clear();
  target.clear();
  const hunks: ExcerptHunk[] = [];
  let [passed, omitted, growth] = [0, 0, 0];
  function keep(to: number): void {
    text.writeLines(passed, to, source);
    text.writeLines(passed, to, target);
    passed = to;
  }
  for (const reader = new ScriptReader(script); reader.next();) {
    reader.requireWithin(text.lineCount);
    const { line, count, position } = reader;
    if (line > passed || hunks.length === 0) {
      if (hunks.length > 0) keep(Math.min(passed + margin, line));
      const skipped = Math.max(0, line - margin - passed);
      omitted += skipped;
      passed += skipped;
      keep(line);
      const start = line - omitted;
      hunks.push({ oldStart: start, oldEnd: start, newStart: start + growth, newEnd: start + growth, omitted });
    }
    const hunk = hunks[hunks.length - 1]!;
    if (reader.isAddition) {
      for (let left = count; left > 0; left--) reader.takeLine();
      target.bytes(script, position, reader.position);
      hunk.newEnd += count;
      growth += count;
    } else {
      text.writeLines(passed, (passed += count), source);
      hunk.oldEnd += count;
      growth -= count;
    }
  }
  if (hunks.length > 0) keep(Math.min(passed + margin, text.lineCount));
  if (source.size + target.size > LARGEST_SHARED) shared = undefined;
  return { sides: [source, target], lineCounts: [passed - omitted, passed - omitted + growth], hunks };
}

function reverse({ oldStart, oldEnd, newStart, newEnd, omitted }: ExcerptHunk): ExcerptHunk {
  return { oldStart: newStart, oldEnd: newEnd, newStart: oldStart, newEnd: oldEnd, omitted };
}

/** A script may replace a line by its equal, either as it was written or once the lines are rewritten. */
function addDifferences(hunk: ExcerptHunk, before: Lines, after: Lines, found: ExcerptHunk[]): void {
  const { oldStart, oldEnd, newStart, newEnd, omitted } = hunk;
  if (oldStart === oldEnd || newStart === newEnd) return void found.push(hunk);
  if (oldEnd - oldStart === 1 && newEnd - newStart === 1) {
    return void (before.sameLine(oldStart, after, newStart) || found.push(hunk));
  }
  const moved = (part: Hunk): ExcerptHunk => ({
    oldStart: oldStart + part.oldStart,
    oldEnd: oldStart + part.oldEnd,
    newStart: newStart + part.newStart,
    newEnd: newStart + part.newEnd,
    omitted,
  });
  const parts = compareLines(new Lines(before.slice(oldStart, oldEnd)), new Lines(after.slice(newStart, newEnd)));
  for (const part of parts) found.push(moved(part));
}

/**
 * The difference between a text and what an edit script makes of it, at a cost that follows the script's size and not the
 * text's. The text stays as it is. The result is as short as the script, and so not always a shortest one.
 * It is undefined where lines run together or `rewrite` changes their number; {@link formatDiff} can take those.
 *
 * @throws {@link ScriptError}
 */
export function diffFromScript(
  text: EditableText,
  script: Uint8Array,
  options: ScriptDiffOptions = {},
): ScriptDiff | undefined {
  const { reversed, countsOnly, rewrite = (lines) => lines, context = DEFAULT_CONTEXT, labels } = options;
  if (text.hasJoinedLines) return undefined;
  // One line more than is shown keeps apart the hunks that were apart, and reveals a missing newline.
  const { sides, lineCounts, hunks } = excerptOf(text, script, countsOnly ? 1 : context + 1);
  const [source, target] = sides.map((side) => new Lines(rewrite(side.finish()))) as [Lines, Lines];
  if (source.count !== lineCounts[0] || target.count !== lineCounts[1]) return undefined;

  const [before, after] = reversed ? [target, source] : [source, target];
  const found: ExcerptHunk[] = [];
  for (const hunk of hunks) addDifferences(reversed ? reverse(hunk) : hunk, before, after, found);
  const result = { added: 0, deleted: 0, output: NOTHING };
  for (const { oldStart, oldEnd, newStart, newEnd } of found) {
    result.added += newEnd - newStart;
    result.deleted += oldEnd - oldStart;
  }
  if (countsOnly) return result;
  const printer = new Printer(before, after, found, () => false, { context, ...(labels && { labels }) });
  printUnified(printer);
  return { ...result, output: printer.out.finish() };
}
