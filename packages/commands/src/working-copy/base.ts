// Which revision a working file is based on. docs/project-rules.md states the main rules, and the methods of
// `BaseSearch` state the exceptions. A time counts only as an old restore mark.
import type { Delta } from '@commav/format-grammar';
import { lineage, revisionText } from '@commav/format-grammar/revisions/internal';
import { hasKeywords } from '@commav/keywords';
import type { Archive } from '../archive/archive.js';
import { modeOf } from '../archive/expansion.js';
import { searchable } from '../base/bytes.js';
import { unlessCode } from '../base/error.js';
import { WRITE_BITS } from '../files/file-system.js';
import type { FileContent } from '../files/read-file.js';
import { ownLockedRevisions } from '../project/latest-revision.js';
import { isPlaceholder } from '../project/read/cvs-conventions.js';
import { isSaveId } from '../project/save-id.js';
import { findCheckOut, type Recorded } from './classic-check-out.js';
import { hasChangesBetween, tryMerge, type MergeOutcome } from './merge-test.js';
import { hasRestoreMark } from './older-releases.js';
import {
  findRevisionWithText,
  hasTextOf,
  latestRevisionFor,
  LONGEST_SEARCH,
  revisionInKeywords,
} from './revision-text.js';

/** A merge is tried for no more than so many of the newest revisions. */
const MOST_MERGES = 20;

/** What is known besides the history and the working file. */
export interface Knowledge extends Recorded {
  /** The file belongs to a record, which may have no entry for it. */
  hasRecord: boolean;
  /** A second name under which this user stores revisions. */
  author?: string | undefined;
}

export interface Comparison {
  /** The revision that a save would go on from. Undefined if there are none, or none on the current branch. */
  latest: Delta | undefined;
  /** The file is out of date exactly if this is not `latest`. It is undefined for a file of unknown origin. */
  base: Delta | undefined;
  /** `current` is the text of the latest revision, and `outdated` that of an older base. */
  content: 'current' | 'outdated' | 'edited';
  /** Why a save leaves the file out, if it does. */
  stale?: 'record' | 'keywords' | 'text' | 'lock' | 'lost-keywords' | undefined;
  /** The file counts as based on the latest revision, but nothing proves that, so saving it may undo that revision. */
  mayUndo?: boolean | undefined;
  /** With `mayUndo`, the revision of another branch that `co` may have put there. */
  mayComeFrom?: Delta | undefined;
}

type Finding = Pick<Comparison, 'base' | 'stale' | 'mayUndo' | 'mayComeFrom'>;

export function isOwnRevision({ context }: Archive, delta: Delta, { author }: Pick<Knowledge, 'author'>): boolean {
  return delta.author === author || delta.author === unlessCode(['bad-name'], () => context.login);
}

/** A save leaves the keywords in a working file as they are, so after one they go on naming what they named before. */
export function isKeptBySave(archive: Archive, saved: Delta, named: Delta): boolean {
  return isSaveId(saved.commitId) && revisionInKeywords(archive, revisionText(archive.history, saved)) === named;
}

/** The search for the base of a file that does not have the text of the latest revision. */
class BaseSearch {
  /** The latest revision and its ancestors, newest first. */
  private readonly line: Delta[];
  private readonly named: Delta | undefined;

  constructor(
    private readonly archive: Archive,
    private readonly working: FileContent,
    private readonly latest: Delta,
    private readonly known: Knowledge,
  ) {
    this.line = lineage(archive.history, latest);
    this.named = revisionInKeywords(archive, working.bytes);
  }

  /**
   * For a file that is recorded at the latest revision. `co -r` may have put an older one there, but so may a rollback. Only
   * a read-only copy that would undo a colleague's work is refused.
   */
  atLatest(): Finding {
    const { archive, working, latest, named } = this;
    const namesOther = named !== undefined && named !== latest && !isKeptBySave(archive, latest, named);
    const isLikeCheckOut = archive.file.strict && !(working.status.mode & WRITE_BITS);
    const hasColleague = (revisions: Delta[]): boolean => revisions.some((delta) => !this.isOwn(delta));
    const mayMatter = isLikeCheckOut || hasColleague(this.line);
    const copied = mayMatter ? findRevisionWithText(archive, working, { mostBytes: LONGEST_SEARCH }) : undefined;
    const undoesColleague = copied !== undefined && hasColleague(this.since(copied));
    if (undoesColleague && isLikeCheckOut) return { base: copied, stale: namesOther ? 'keywords' : 'text' };
    return this.presumeLatest(!namesOther && !undoesColleague && !(copied && isLikeCheckOut));
  }

  /** A lock usually comes from `co -l`, which has brought the file to that revision. But `rcs -l` leaves an old file as it is. */
  underLock(): Finding {
    const { archive, working, latest, known } = this;
    // `co -l` makes a file writable, so this lock was taken for another working copy.
    const copied = working.status.mode & WRITE_BITS ? undefined : findRevisionWithText(archive, working);
    if (copied) return { base: copied, stale: 'text' };
    const start = known.recorded ?? this.named;
    if (!start) return this.presumeLatest(this.showsLatestChange());
    const base = this.advance(start);
    if (base === latest) return { base };
    const lacksChange = latest.state !== 'dead' && this.merge(base, latest) === 'lacks';
    // After `ci -l` the user may take a change back by hand.
    const isOldCopy = known.recorded && lacksChange && !this.hasOnlyOwnCheckInsSince(base);
    return isOldCopy ? { base, stale: 'record' } : this.presumeLatest();
  }

  fromRecord(recorded: Delta): Finding {
    const { latest, named } = this;
    const base = this.advance(recorded);
    if (base === latest) return { base };
    const outcome = latest.state !== 'dead' && this.line.includes(base) && this.merge(base, latest);
    // If the merge conflicts and every later revision is the user's own `ci`, the file counts as based on the latest one.
    // But a check-in from this file would have updated its keywords.
    const isCheckedIn = outcome === 'conflicts' && !named && this.hasOnlyOwnCheckInsSince(base);
    return isCheckedIn || outcome === 'resembles' ? this.presumeLatest() : { base, stale: 'record' };
  }

  withoutEntry(): Finding {
    const { archive, working, latest, named, line } = this;
    const isOwn = this.isOwn(latest);
    // One in a thousand times of whole microseconds bears the mark by chance, so the text must fit too.
    if (hasRestoreMark(archive, working.status) && findRevisionWithText(archive, working)) {
      return this.presumeLatest(isOwn);
    }
    const isNamed = named && !(isOwn && isKeptBySave(archive, latest, named));
    // This line has never had the file, so it is new here even with another branch's text. Only a check-out belongs to that branch.
    const isLikeCheckOut = isNamed || !(working.status.mode & WRITE_BITS);
    if (isPlaceholder(latest) && this.known.hasRecord && !isLikeCheckOut) return { base: latest };
    const base = isNamed ? this.advance(named) : findRevisionWithText(archive, working);
    // The user may bring back a file that they have removed themselves.
    const isBroughtBack = latest.state === 'dead' && isOwn && base === line[1];
    if (base && !isBroughtBack) return { base, stale: isNamed ? 'keywords' : 'text' };
    return isOwn ? this.presumeLatest(this.showsLatestChange()) : this.byMergeAlone();
  }

  /** For a file of unknown origin, whose latest revision is another user's. */
  private byMergeAlone(): Finding {
    const { line, latest } = this;
    if (latest.state === 'dead') {
      const isEditedCopy = line[1] && this.merge(undefined, line[1]) !== 'conflicts';
      return isEditedCopy ? { base: line[1], stale: 'text' } : this.presumeLatest();
    }
    const outcome = this.merge(line[1], latest);
    if (outcome === 'conflicts' && this.known.hasRecord) return { base: undefined, stale: 'record' };
    if (outcome !== 'lacks') return this.presumeLatest(outcome === 'has');
    let index = 1;
    while (index < MOST_MERGES && this.merge(line[index + 1], line[index]!) === 'lacks') index++;
    return { base: line[index], stale: 'text' };
  }

  /**
   * For a file that only a lock, an author or a likeness ties to the latest revision. Those hold in the user's other working
   * copies too, so a save warns unless the file shows the change. Without a record, the user's own revision is taken on trust.
   */
  private presumeLatest(showsChange = false): Finding {
    return { base: this.latest, mayUndo: !showsChange && (this.known.hasRecord || !this.isOwn(this.latest)) };
  }

  private showsLatestChange(): boolean {
    return hasChangesBetween(this.archive, this.working.bytes, this.line[1], this.latest);
  }

  /** The newest revision to which a classic command has evidently brought the file since it was based on `start`. */
  private advance(start: Delta): Delta {
    const { latest, named } = this;
    let base = named && this.since(start).includes(named) ? named : start;
    if (base === latest || this.hasChanges(base, latest)) return latest;
    for (const delta of this.line.includes(base) ? this.since(base).slice(1, MOST_MERGES).reverse() : []) {
      if (this.hasChanges(base, delta)) base = delta;
    }
    return base !== start && this.hasChanges(base, latest) ? latest : base;
  }

  /** The file may come from any revision on the way, and a change that was made and taken back there does not show in the sum. */
  private hasChanges(from: Delta, to: Delta): boolean {
    if (to.state === 'dead' || this.merge(from, to) !== 'has') return false;
    const between = this.since(from).slice(this.line.indexOf(to) + 1);
    return between.slice(0, MOST_MERGES).every((delta) => delta.state === 'dead' || this.merge(delta, to) === 'has');
  }

  /** The revisions that the latest one has and `base` lacks, newest first. */
  private since(base: Delta): Delta[] {
    const shared = new Set(lineage(this.archive.history, base));
    return this.line.filter((delta) => !shared.has(delta));
  }

  /** A save from this working copy would have been recorded, but `ci` leaves no entry. */
  private hasOnlyOwnCheckInsSince(base: Delta): boolean {
    return this.since(base).every((delta) => this.isOwn(delta) && !isSaveId(delta.commitId));
  }

  private merge(from: Delta | undefined, to: Delta): MergeOutcome {
    return tryMerge(this.archive, this.working.bytes, from, to);
  }

  private isOwn(delta: Delta): boolean {
    return isOwnRevision(this.archive, delta, this.known);
  }
}

/** A check-out with `-kv` or another delimiter is read-only, since storing it would put the values in the keywords' place. */
function hasLostKeywords(archive: Archive, { bytes, status }: FileContent, latest: Delta): boolean {
  if (status.mode & WRITE_BITS || latest.state === 'dead' || !modeOf(archive, latest).startsWith('k')) return false;
  return !hasKeywords(searchable(bytes)) && hasKeywords(searchable(revisionText(archive.history, latest)));
}

function findBase(archive: Archive, working: FileContent, latest: Delta, known: Knowledge): Finding {
  const search = new BaseSearch(archive, working, latest, known);
  const checkOut = findCheckOut(archive, working.bytes, known);
  if (checkOut?.isCertain) return { base: checkOut.revision, stale: 'lock' };
  if (checkOut && known.recorded === latest) return { base: latest, mayUndo: true, mayComeFrom: checkOut.revision };
  if (known.recorded === latest) return known.isRestored ? { base: latest } : search.atLatest();
  if (ownLockedRevisions(archive).length > 0) return search.underLock();
  return known.recorded ? search.fromRecord(known.recorded) : search.withoutEntry();
}

/** A file that is not on the current branch is a new one there, unless it is recorded at a revision of another branch. */
function withoutLatest(archive: Archive, working: FileContent, { recorded: base }: Knowledge): Comparison {
  if (!base || base.state === 'dead') return { latest: undefined, base: undefined, content: 'edited' };
  return {
    latest: undefined,
    base,
    stale: 'record',
    content: hasTextOf(archive, base, working) ? 'outdated' : 'edited',
  };
}

export function compareWithBase(archive: Archive, working: FileContent, known: Knowledge): Comparison {
  const latest = latestRevisionFor(archive, working);
  if (!latest) return withoutLatest(archive, working, known);
  if (hasTextOf(archive, latest, working)) return { latest, base: latest, content: 'current' };
  const { base, stale, ...doubt } = findBase(archive, working, latest, known);
  if (base !== latest) {
    return { latest, base, stale, content: base && hasTextOf(archive, base, working) ? 'outdated' : 'edited' };
  }
  const lacksKeywords = !known.isRestored && hasLostKeywords(archive, working, latest);
  return { latest, base, ...doubt, content: 'edited', stale: lacksKeywords ? 'lost-keywords' : undefined };
}
