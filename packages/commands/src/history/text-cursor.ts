import { EditableText } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { compareNumbers, leadingFields } from '@commav/revnum';
import type { History } from './history.js';
import { applyDelta, headText, pathTo, revisionText } from './rebuild.js';

/** Rebuilds many revisions of one file. It keeps its place on the trunk, so going back in time costs one script a step. */
export class TextCursor {
  private place: { delta: Delta; text: EditableText } | undefined;

  constructor(private readonly history: History) {}

  textOf(target: Delta): Uint8Array {
    const { history } = this;
    if (target === history.head) return revisionText(history, target);
    const trunkRevision = leadingFields(target.number, 2);
    const isAhead = this.place && compareNumbers(this.place.delta.number, trunkRevision) >= 0;
    const place = isAhead ? this.place! : { delta: history.head!, text: EditableText.from(headText(history)) };
    // A script that fails leaves the text of no use.
    this.place = undefined;
    while (place.delta.number !== trunkRevision) {
      applyDelta(history, place.text, (place.delta = history.next(place.delta)!));
    }
    this.place = place;
    if (place.delta === target) return place.text.toBytes();
    const [text, path] = [place.text.fork(), pathTo(history, target)];
    for (const delta of path.slice(path.indexOf(place.delta) + 1)) applyDelta(history, text, delta);
    return text.toBytes();
  }
}
