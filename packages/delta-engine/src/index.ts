/**
 * Line diff, RCS edit scripts, three-way merge and the output formats of `diff`, all on bytes.
 *
 * @packageDocumentation
 */
export type { Hunk } from './diff/diff.js';
export { diffLines } from './output/diff-lines.js';
export { mergeTexts, type ConflictStyle, type MergeOptions, type MergeResult } from './merge/merge.js';
export { formatDiff, type DiffResult } from './output/format-diff.js';
export type { DiffFormat, DiffOptions, LinePattern } from './output/options.js';
export { diffFromScript, type ScriptDiff, type ScriptDiffOptions } from './output/script-diff.js';
export { EditableText } from './script/editable-text.js';
export { ScriptError, type ScriptErrorCode } from './script/reader.js';
export { applyScript, countScriptLines, makeScript, trimScript, type LineCounts } from './script/script.js';
