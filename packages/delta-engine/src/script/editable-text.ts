import type { ByteSink } from '../byte-sink.js';
import { NEWLINE } from '../lines.js';
import { ChunkedList } from './chunked-list.js';
import { LineStore } from './line-store.js';
import { ScriptReader } from './reader.js';

/**
 * A text that edit scripts are applied to in turn, each at a cost that follows the script's size, not the text's.
 * Every line has an id, which it keeps through edits and forks.
 *
 * @example
 * ```ts
 * const text = EditableText.from(headText);
 * for (const script of scripts) text.apply(script);
 * const oldest = text.toBytes();
 * ```
 */
export class EditableText {
  private constructor(
    private readonly store: LineStore,
    private readonly ids: ChunkedList,
    private hasJoined = false,
  ) {}

  /** Starts from a whole text, which must stay unchanged. */
  static from(text: Uint8Array): EditableText {
    const store = new LineStore(text);
    return new EditableText(store, ChunkedList.upTo(store.count));
  }

  /** The id that the next added line will get. Ids rise from 0 and are shared with all forks. */
  get nextLineId(): number {
    return this.store.count;
  }

  /** How many lines it has. */
  get lineCount(): number {
    return this.ids.length;
  }

  /** Whether some script has put a line after one that lacks its newline. The bytes may then have fewer lines than `lineCount`. */
  get hasJoinedLines(): boolean {
    return this.hasJoined;
  }

  /** A cheap copy that can be edited separately, as for a branch. */
  fork(): EditableText {
    return new EditableText(this.store, this.ids.copy(), this.hasJoined);
  }

  /**
   * Applies an edit script. `onDelete` is called with the id of each line that goes, and `onAdd` with the id of each
   * that comes and its offset in the script.
   *
   * @throws {@link ScriptError}, after which the text is of no use
   */
  apply(
    script: Uint8Array,
    onDelete?: (lineId: number) => void,
    onAdd?: (lineId: number, offset: number) => void,
  ): void {
    const { store, ids } = this;
    const lengthBefore = ids.length;
    let unended = -1;
    for (const reader = new ScriptReader(script); reader.next();) {
      reader.requireWithin(lengthBefore);
      const index = reader.line + ids.length - lengthBefore;
      if (!reader.isAddition) {
        ids.remove(index, reader.count, onDelete);
        continue;
      }
      if (index === ids.length && index > 0 && !store.endsInNewline(ids.at(index - 1))) this.hasJoined = true;
      for (let left = reader.count; left > 0; left--) {
        onAdd?.(store.count, reader.position);
        store.add(script, reader.position, reader.takeLine());
      }
      if (script[reader.position - 1] !== NEWLINE) unended = store.count - 1;
      ids.insertSequence(index, store.count - reader.count, reader.count);
    }
    if (unended >= 0 && ids.at(ids.length - 1) !== unended) this.hasJoined = true;
  }

  /** @internal */
  writeLines(from: number, to: number, out: ByteSink): void {
    for (let index = from; index < to; index++) this.store.writeLine(this.ids.at(index), out);
  }

  /** The id of each line, in order. */
  lineIds(): Int32Array {
    return this.ids.toArray();
  }

  /** Where each line ends in {@link EditableText.toBytes}. A script can add one that lacks its newline anywhere. */
  lineEnds(): Uint32Array {
    return this.store.ends(this.ids.toArray());
  }

  /** The text in pieces that share one small buffer, each good until the next is asked for. All but the last end in a newline. */
  pieces(): Iterable<Uint8Array> {
    return this.store.pieces(this.ids.toArray());
  }

  /** The text as it now stands. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.store.join(this.ids.toArray());
  }
}
