// What a change between two states means for one working file. This decides, and writes nothing.
import { mergeTexts } from '@commav/delta-engine';
import { encodeText, type Delta } from '@commav/format-grammar';
import { chosenRevision, revisionText } from '@commav/format-grammar/revisions/internal';
import { withoutInsertedLog } from '@commav/keywords';
import { Archive } from '../../archive/archive.js';
import { insertedLog } from '../../archive/expansion.js';
import { holdsNul, sameBytes } from '../../base/bytes.js';
import { namesIn } from '../../files/read-file.js';
import { contentOf, isBinary, keepsKeywords, type Version } from '../../project/content/contents.js';
import type { FileState } from '../../project/plan/merge-base.js';
import type { Source } from '../../project/scope/source.js';
import { markerLabels } from '../conflicts.js';
import type { ConflictKind } from '../record/format.js';
import { hasTextOf } from '../revision-text.js';
import { WorkingFile } from '../working-file.js';

/** The change between two states of one file. */
export interface Transition {
  source: Source;
  from: FileState;
  /** A revision's number, or undefined if the file is not there afterwards. */
  to: string | undefined;
  /** The revisions that the working file is based on, before and afterwards. A join or a revert leaves the base as it is. */
  bases: [before: string | undefined, after: string | undefined];
}

export interface Decision {
  outcome: 'unchanged' | 'updated' | 'merged' | 'added' | 'removed' | 'conflict';
  /** The file's new content, if it gets any. */
  bytes?: Uint8Array;
  conflict?: ConflictKind;
  /** The other side's text, if it must be kept beside the file. */
  otherSide?: Uint8Array;
}

/** What the user calls the two sides, for conflict markers. */
export type SideNames = [ours: string, theirs: string];

const NO_TEXT = new Uint8Array();

/** The texts of one history as a merge needs them, which is without the values of their keywords. */
export class MergeTexts {
  constructor(
    private readonly source: Source,
    private readonly archive: Archive,
  ) {}

  revision(number: string): Delta {
    return chosenRevision(this.archive.history, number);
  }

  textOf(state: FileState): Uint8Array | undefined {
    if (state === undefined) return undefined;
    if (typeof state === 'string') return this.withoutValues(this.stored(state), state);
    const [left, base, right] = state.merged.map((each) => this.textOf(each));
    if (isSameText(left, right) || isSameText(base, right)) return left;
    if (isSameText(base, left)) return right;
    // As in Git, markers stay in a common state, and sides that cannot be merged at all count as unchanged.
    if (!left || !right) return base;
    // A file that both sides have added is in their common state, so that a later removal counts as a change.
    return holdsNul(left) ? (base ?? NO_TEXT) : mergeTexts(left, base ?? NO_TEXT, right).text;
  }

  areSame(left: FileState, right: FileState): boolean {
    return isSameText(this.textOf(left), this.textOf(right));
  }

  withoutValues(text: Uint8Array, revision: string): Uint8Array {
    return contentOf(this.version(revision), text, { keywordMode: 'k', omitsLog: true });
  }

  /** A working file's text. No stored text has the lines that `$Log$` inserts for its own revision. */
  ofWorkingFile(bytes: Uint8Array, base: string | undefined, revision: string): Uint8Array {
    const isExpanded = base !== undefined && !keepsKeywords(this.version(base), bytes, {});
    const own = isExpanded
      ? withoutInsertedLog(bytes, { revision: base, log: insertedLog(this.revision(base)) })
      : bytes;
    return this.withoutValues(own, revision);
  }

  /** Expands keywords as a check-out of that revision does. By default the text is the revision's own. */
  expanded(revision: string, text = this.stored(revision), omitsLog = false): Uint8Array {
    return contentOf(this.version(revision), text, { omitsLog });
  }

  private stored(number: string): Uint8Array {
    return revisionText(this.archive.history, this.revision(number));
  }

  private version(number: string): Version {
    return { source: this.source, archive: this.archive, delta: this.revision(number) };
  }
}

export function isSameText(left: Uint8Array | undefined, right: Uint8Array | undefined): boolean {
  return left && right ? sameBytes(left, right) : left === right;
}

/** An empty directory holds nothing, and so gives way to a file. */
function isNameFree({ occupant, archive, name }: WorkingFile): boolean {
  return occupant === 'nothing' || (occupant === 'directory' && namesIn(archive.context.fs, name).length === 0);
}

function decideWithoutFile(file: WorkingFile, { from, to }: Transition, texts: MergeTexts): Decision {
  const before = texts.textOf(from);
  if (to === undefined || isSameText(before, texts.textOf(to))) return { outcome: 'unchanged' };
  const bytes = texts.expanded(to);
  if (!isNameFree(file)) return { outcome: 'conflict', conflict: 'in-the-way', otherSide: bytes };
  return before === undefined ? { outcome: 'added', bytes } : { outcome: 'conflict', conflict: 'removed-here', bytes };
}

/** The three-way merge of one file, with all the cases in which a side has no text or no lines. */
export function decide(file: WorkingFile, transition: Transition, [ours, theirs]: SideNames): Decision {
  const [{ archive, content: working }, { source, from, to, bases }] = [file, transition];
  const texts = new MergeTexts(source, archive);
  if (!working) return decideWithoutFile(file, transition, texts);

  const mine = texts.ofWorkingFile(working.bytes, bases[0], to ?? archive.history.head!.number);
  const [before, after] = [texts.textOf(from), texts.textOf(to)];
  const has = (state: FileState, text: Uint8Array | undefined): boolean =>
    isSameText(mine, text) || (typeof state === 'string' && hasTextOf(archive, texts.revision(state), working));
  if (to === undefined) {
    if (before === undefined) return { outcome: 'unchanged' };
    return has(from, before) ? { outcome: 'removed' } : { outcome: 'conflict', conflict: 'removed-there' };
  }

  // Keywords name the revision that the file is then based on.
  const isLive = (revision: string | undefined): boolean =>
    revision !== undefined && texts.revision(revision).state !== 'dead';
  const named = isLive(bases[1]) ? bases[1]! : to;
  const withText = (outcome: Decision['outcome'], bytes: Uint8Array): Decision =>
    sameBytes(bytes, working.bytes) ? { outcome: 'unchanged' } : { outcome, bytes };
  const expanded = (text: Uint8Array): Uint8Array => texts.expanded(named, text, named !== to);
  if (has(to, after) && named !== to) return { outcome: 'unchanged' };
  if (has(to, after) || has(from, before)) {
    return withText('updated', named === to ? texts.expanded(to) : expanded(after!));
  }
  if (isSameText(before, after)) return withText('merged', expanded(mine));

  // Two branches can add a file of the same name. Those are merged, but an untracked file is left as it is.
  const isFromEarlierJoin = file.entry?.joined !== undefined && !file.entry.foundAs;
  const isTracked = before !== undefined || isLive(bases[0]) || isFromEarlierJoin;
  const isAnyBinary = [mine, before, after].some((text) => text && isBinary(archive, texts.revision(to), text));
  if (!isTracked || isAnyBinary) {
    return { outcome: 'conflict', conflict: isTracked ? 'binary' : 'in-the-way', otherSide: texts.expanded(to) };
  }
  const labels = markerLabels(ours, theirs, texts.revision(to)).map(encodeText);
  const { text, conflicts } = mergeTexts(mine, before ?? NO_TEXT, after!, { labels });
  if (conflicts > 0) return { outcome: 'conflict', conflict: 'text', bytes: expanded(text) };
  return named !== to && sameBytes(text, mine) ? { outcome: 'unchanged' } : withText('merged', expanded(text));
}
