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

  /** A cheap copy that can be edited separately, as for a branch. */
  fork(): EditableText {
    return new EditableText(this.store, this.ids.copy());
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
    for (const reader = new ScriptReader(script); reader.next();) {
      reader.requireWithin(lengthBefore);
      const index = reader.line + ids.length - lengthBefore;
      if (!reader.isAddition) {
        ids.remove(index, reader.count, onDelete);
        continue;
      }
      for (let left = reader.count; left > 0; left--) {
        onAdd?.(store.count, reader.position);
        store.add(script, reader.position, reader.takeLine());
      }
      ids.insertSequence(index, store.count - reader.count, reader.count);
    }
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
  toBytes(): Uint8Array {
    return this.store.join(this.ids.toArray());
  }
}
