// Every edit script that is stored is made here, and first seen to work by the path that a check-out takes.
import { EditableText, makeScript, ScriptError } from '@commav/delta-engine';
import { RcsString, serializeChunks, type Delta, type RcsFile } from '../index.js';
import { isTrunkRevision } from '@commav/revnum';
import { sameBytes } from './bytes.js';
import type { RevisionTree } from './revision-tree.js';
import { headText, rebuilt } from './rebuild.js';

/** A revision's text, and the same as the lines that scripts count. Some writers' scripts leave a line unended in mid-file. */
export class RevisionText {
  private constructor(
    readonly bytes: Uint8Array,
    private readonly rebuiltLines?: EditableText,
  ) {}

  static whole(bytes: Uint8Array): RevisionText {
    return new RevisionText(bytes);
  }

  static of(tree: RevisionTree, delta: Delta): RevisionText {
    if (delta === tree.head) return new RevisionText(headText(tree));
    const lines = rebuilt(tree, delta);
    return new RevisionText(lines.toBytes(), lines);
  }

  /** A copy to edit. */
  lines(): EditableText {
    return this.rebuiltLines?.fork() ?? EditableText.from(this.bytes);
  }

  /** Other scripts may count this text's lines, so the same bytes are not enough. */
  isRebuiltBy(lines: EditableText): boolean {
    if (!sameBytes(lines.toBytes(), this.bytes)) return false;
    if (!this.rebuiltLines) return true;
    const [own, other] = [this.rebuiltLines.lineEnds(), lines.lineEnds()];
    return own.length === other.length && own.every((end, index) => end === other[index]);
  }
}

function leadsTo(source: RevisionText, script: Uint8Array, target: RevisionText): boolean {
  const lines = source.lines();
  try {
    lines.apply(script);
  } catch (error) {
    if (error instanceof ScriptError) return false;
    throw error;
  }
  return target.isRebuiltBy(lines);
}

/** What to store for a text: a script from its source or, without one, the text itself. It will be the only copy. */
export function storedForm(tree: RevisionTree, source: RevisionText | undefined, target: RevisionText): RcsString {
  const stored = source ? makeScript(source.bytes, target.bytes) : target.bytes;
  if (source ? leadsTo(source, stored, target) : target.isRebuiltBy(EditableText.from(stored))) {
    return RcsString.from(stored);
  }
  const isUnended = [source, target].some((text) =>
    text
      ?.lines()
      .lineEnds()
      .some((end) => end < text.bytes.length && text.bytes[end - 1] !== 10),
  );
  const cause = isUnended ? ', since an older edit script leaves a line without its newline in mid-file' : '';
  throw tree.error('verification-failed', `the new delta does not rebuild its text${cause}; nothing was changed`);
}

export interface Parent {
  delta: Delta;
  text: RevisionText;
}

/** Stores the text of a branch's newest revision: whole on the trunk, else as a script from its parent. */
export function storeText(tree: RevisionTree, delta: Delta, bytes: Uint8Array, parent: Parent | undefined): void {
  const text = RevisionText.whole(bytes);
  if (isTrunkRevision(delta.number)) {
    if (parent) parent.delta.text = storedForm(tree, text, parent.text);
    delta.text = RcsString.from(bytes);
  } else {
    delta.text = storedForm(tree, parent!.text, text);
  }
}

/**
 * Serializes without checking the revisions' edit scripts, dates and numbers, which spares a pass over the whole history.
 * It is for a caller whose new scripts all come from this module, and whose new dates and numbers are computed.
 */
export function serializeTrusted(file: RcsFile): Uint8Array[] {
  return serializeChunks(file, { trustRevisions: true });
}
