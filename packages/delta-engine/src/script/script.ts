import { ByteSink } from '../byte-sink.js';
import { compareLines, type Hunk } from '../diff/diff.js';
import { Lines } from '../lines.js';
import { ScriptReader } from './reader.js';

export function writeScript(out: ByteSink, hunks: Hunk[], writeAdded: (from: number, to: number) => void): void {
  for (const { oldStart, oldEnd, newStart, newEnd } of hunks) {
    if (oldEnd > oldStart) out.text(`d${oldStart + 1} ${oldEnd - oldStart}\n`);
    if (newEnd === newStart) continue;
    out.text(`a${oldEnd} ${newEnd - newStart}\n`);
    writeAdded(newStart, newEnd);
  }
}

/** Makes the RCS edit script that turns `source` into `target`. Any bytes will do. */
export function makeScript(source: Uint8Array, target: Uint8Array): Uint8Array<ArrayBuffer> {
  const lines = new Lines(target);
  const out = new ByteSink();
  const hunks = compareLines(new Lines(source), lines);
  writeScript(out, hunks, (from, to) => out.bytes(target, lines.starts[from], lines.starts[to]));
  return out.finish();
}

/**
 * Applies one edit script. For a chain of them, {@link EditableText} is far faster.
 *
 * @throws {@link ScriptError}
 */
export function applyScript(source: Uint8Array, script: Uint8Array): Uint8Array<ArrayBuffer> {
  const { starts, count: lineCount } = new Lines(source);
  const out = new ByteSink(source.length + script.length);
  const reader = new ScriptReader(script);
  let copied = 0;
  while (reader.next()) {
    reader.requireWithin(lineCount);
    const { line, count, position } = reader;
    out.bytes(source, starts[copied], starts[line]);
    copied = reader.isAddition ? line : line + count;
    for (let added = 0; reader.isAddition && added < count; added++) reader.takeLine();
    out.bytes(script, position, reader.position);
  }
  out.bytes(source, starts[copied]);
  return out.finish();
}

/** How many lines an edit adds and deletes. */
export interface LineCounts {
  /** Lines added. */
  added: number;
  /** Lines deleted. */
  deleted: number;
}

/**
 * Counts what an edit script does, without the text it applies to. Given the number of lines in that text, it also
 * checks that the script fits.
 *
 * @throws {@link ScriptError}
 */
export function countScriptLines(script: Uint8Array, lineCount?: number): LineCounts {
  const counts = { added: 0, deleted: 0 };
  for (const reader = new ScriptReader(script); reader.next();) {
    reader.requireWithin(lineCount ?? 2 ** 31);
    if (!reader.isAddition) counts.deleted += reader.count;
    else for (let left = reader.count; left > 0; left--, counts.added++) reader.takeLine();
  }
  return counts;
}

/**
 * A script without the empty lines that some wikis leave around it, which GNU RCS refuses. It does the same.
 *
 * @throws {@link ScriptError}
 */
export function trimScript(script: Uint8Array): Uint8Array {
  const reader = new ScriptReader(script);
  const start = reader.position;
  while (reader.next()) for (let left = reader.isAddition ? reader.count : 0; left > 0; left--) reader.takeLine();
  return script.subarray(start, reader.position);
}
