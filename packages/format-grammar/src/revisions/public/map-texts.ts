import { revive, type Delta, type ExtraPhrase, type RcsFile, type RcsString } from '../../index.js';
import { sameBytes } from '../bytes.js';
import { everyText } from '../rebuild.js';
import { RevisionText, storedForm } from '../store-text.js';
import { ownBytes, treeOf, type FileOrBytes } from './input.js';

/** A revision's new text, which is kept until the revisions that are built on it have theirs. */
interface Base {
  text: RevisionText;
  isUnchanged: boolean;
  dependents: number;
}

const copyPhrases = (phrases: ExtraPhrase[]): ExtraPhrase[] => phrases.map((phrase) => ({ ...phrase }));

function copyDelta(delta: Delta): Delta {
  const copy = { ...delta, branches: [...delta.branches] };
  if (delta.phrases) copy.phrases = copyPhrases(delta.phrases);
  if (delta.textPhrases) copy.textPhrases = copyPhrases(delta.textPhrases);
  return copy;
}

/** A model that can be changed without changing the original. It still knows what the original's input held. */
function copyModel(file: RcsFile): RcsFile {
  const copy = revive(file);
  return Object.assign(copy, {
    access: [...copy.access],
    symbols: copy.symbols.map((symbol) => ({ ...symbol })),
    locks: copy.locks.map((lock) => ({ ...lock })),
    phrases: copy.phrases && copyPhrases(copy.phrases),
    deltas: copy.deltas.map(copyDelta),
  });
}

/**
 * Makes a new model in which each revision has the text that `change` returns for it, and all else is as it was.
 * `change` is called once for each revision, in the order of {@link everyText}, and may alter the bytes that it is given.
 * An edit script is made anew only if one of its two texts has changed. The original model is left alone, unless
 * `change` itself alters the delta that it is given, which the result then shows too.
 *
 * @example
 * ```ts
 * const clean = mapTexts(file, (text) => decodeText(text).replaceAll('hunter2', '[removed]'));
 * ```
 * @throws `FormatError` if some revision cannot be rebuilt
 */
export function mapTexts(
  file: FileOrBytes,
  change: (text: Uint8Array<ArrayBuffer>, delta: Delta) => Uint8Array | string,
): RcsFile {
  if (typeof change !== 'function') throw new TypeError('mapTexts takes a function that returns the new text');
  const tree = treeOf(file);
  tree.requireSound();
  const stored = new Map<string, RcsString>();
  const bases = new Map<Delta, Base>();
  for (const [delta, lines, baseDelta] of everyText(tree)) {
    const bytes = ownBytes(`the new text of revision ${delta.number}`, change(lines.toBytes(), delta));
    const text = RevisionText.whole(bytes);
    // Where a script has joined two lines, later scripts count lines that a new script could not address.
    const isUnchanged = !lines.hasJoinedLines && sameBytes(bytes, lines.toBytes());
    const base = bases.get(baseDelta);
    if (!isUnchanged || (base && !base.isUnchanged)) {
      stored.set(delta.number, storedForm(tree, base?.text, text));
    }
    if (base && --base.dependents === 0) bases.delete(baseDelta);
    const dependents = delta.branches.length + Number(delta.next !== undefined);
    if (dependents > 0) bases.set(delta, { text, isUnchanged, dependents });
  }
  const result = copyModel(tree.file);
  for (const delta of result.deltas) delta.text = stored.get(delta.number) ?? delta.text;
  return result;
}
