import { applyScript, makeScript } from '@commav/delta-engine';
import { RcsString, type Delta } from '@commav/format-grammar';
import { compareNumbers, isTrunkRevision, withoutLastField } from '@commav/revnum';
import { sameBytes } from '../base/user-text.js';
import type { History } from './history.js';

/** An edit script that has been seen to rebuild its target. Once stored, it is the only copy of that text. */
export function verifiedScript(history: History, source: Uint8Array, target: Uint8Array): RcsString {
  const script = makeScript(source, target);
  if (sameBytes(applyScript(source, script), target)) return RcsString.from(script);
  throw history.error('verification-failed', 'the new delta does not rebuild its text; nothing was changed');
}

export interface Parent {
  delta: Delta;
  text: Uint8Array;
}

/** Stores the text of a branch's newest revision: whole on the trunk, else as a script from its parent. */
export function storeText(history: History, delta: Delta, text: Uint8Array, parent: Parent | undefined): void {
  if (isTrunkRevision(delta.number)) {
    if (parent) parent.delta.text = verifiedScript(history, text, parent.text);
    delta.text = RcsString.from(text);
  } else {
    delta.text = verifiedScript(history, parent!.text, text);
  }
}

/** Links a new revision into the tree. */
export function link(history: History, delta: Delta, parent: Delta | undefined): void {
  history.add(delta);
  if (!parent || isTrunkRevision(delta.number)) {
    delta.next = parent?.number;
    history.file.head = delta.number;
  } else if (withoutLastField(parent.number) === withoutLastField(delta.number)) {
    parent.next = delta.number;
  } else {
    const higher = parent.branches.findIndex((first) => compareNumbers(first, delta.number) > 0);
    parent.branches.splice(higher < 0 ? parent.branches.length : higher, 0, delta.number);
  }
}
