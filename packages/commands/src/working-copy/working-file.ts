// One tracked file of a working copy: what is at its name, how that compares with its history, and its entry in the record.
import type { Delta } from '@commav/format-grammar';
import type { Archive } from '../archive/archive.js';
import { unlessUnreachable } from '../base/error.js';
import { OWNER_EXECUTE, type FileStatus } from '../files/file-system.js';
import { isSettled } from '../files/fingerprint.js';
import { linkText, readIfPresent, statusOf, type FileContent } from '../files/read-file.js';
import { DEFAULT_STATE } from '../history/placement.js';
import { liveVersion, type Version } from '../project/content/contents.js';
import { allOwnLocks, isAbsentAt, isOffTrunk, latestRevision, ownLockedRevisions } from '../project/latest-revision.js';
import { isSaveId } from '../project/save-id.js';
import type { Source } from '../project/scope/source.js';
import { compareWithBase, isOwnRevision, type Comparison } from './base.js';
import { isNotedLink } from './older-releases.js';
import { numberIn, revisionId, type Entry } from './record/format.js';
import type { NewEntry, Records } from './record/records.js';
import {
  findRevisionWithText,
  hasTextOf,
  latestRevisionFor,
  LONGEST_SEARCH,
  revisionInKeywords,
} from './revision-text.js';

/** A directory or a special file at a file's name is not the file. Neither is a symbolic link, unless that link was saved. */
export type Occupant = 'file' | 'nothing' | 'directory' | 'link' | 'special file';

const OCCUPANTS = { file: 'file', folder: 'directory', link: 'link', other: 'special file' } as const;

/** What is to be recorded of a file that has the text of the latest revision. */
export interface CurrentFile {
  entry: NewEntry;
  /** Given only if this status and that of the history are enough to tell so again. */
  status?: FileStatus;
  /** `rcs status` would show more than that the file is unchanged. */
  hasDetails?: boolean;
}

export class WorkingFile {
  readonly name: string;
  readonly entry: Entry | undefined;
  /** The target, if a symbolic link has the file's name. */
  readonly link: string | undefined;
  occupant: Occupant;
  /** Undefined if the file is missing, or if something else has taken its name. */
  content: FileContent | undefined;
  private readonly lookedAt = new Date();
  private comparison: Comparison | undefined;

  /** Reads the file. `author` is a second name under which this user stores revisions. */
  constructor(
    readonly archive: Archive,
    private readonly records: Records,
    private readonly author?: string,
  ) {
    const [{ fs }, name] = [archive.context, (this.name = archive.files.workingFile)];
    this.entry = archive.status && records.entryOf(name);
    let status = statusOf(fs, name, { followLinks: false });
    this.link = status?.kind === 'link' ? linkText(fs, name) : undefined;
    if (this.link !== undefined && this.isSavedLink(this.link)) status = statusOf(fs, name);
    this.content = status?.kind === 'file' ? readIfPresent(fs, name) : undefined;
    this.occupant = !status || (status.kind === 'file' && !this.content) ? 'nothing' : OCCUPANTS[status.kind];
    archive.requireDistinct(this.content?.status);
  }

  /** For a name that the user wants saved. A link is then followed, and a file that is missing is an error. */
  readAnyway(): void {
    this.content ??= this.archive.readWorking();
  }

  get hasRecord(): boolean {
    return this.records.recordFor(this.name) === 'usable';
  }

  /** The revision that a save would go on from. */
  get latest(): Delta | undefined {
    return this.comparison?.latest ?? latestRevisionFor(this.archive, this.content);
  }

  /** The base in the entry, unless that revision has been removed or replaced since. */
  get recordedBase(): Delta | undefined {
    return this.revisionWithId(this.entry?.base);
  }

  /** For a file that has content. */
  compare(): Comparison {
    return (this.comparison ??= this.compareAs(this.hasRecord));
  }

  /**
   * The revision that the file is known to be based on, from which a merge may start. It is undefined for a file that this working
   * copy has never had, and for one that may be an untracked file of the same name.
   */
  knownBase(): Delta | undefined {
    const { archive, content: working, recordedBase, entry, latest } = this;
    if (entry?.changingBy || !working) return recordedBase;
    // A merge needs more proof than a save without a record does, but an exact copy of a revision is enough.
    const isProven = recordedBase !== undefined || this.compare().content === 'outdated';
    const { base, content, mayUndo } = isProven ? this.compare() : this.compareAs(true);
    // Two users can each bring a removed file back. That the texts are alike does not show that one came from the other.
    if (recordedBase?.state === 'dead' && mayUndo && ownLockedRevisions(archive).length === 0) return recordedBase;
    if (recordedBase || content !== 'edited' || isAbsentAt(archive, latest)) return base ?? recordedBase;
    if (ownLockedRevisions(archive).length > 0 || revisionInKeywords(archive, working.bytes)) return base;
    // An update or a save would have recorded the file, so only `ci` or the lack of a record explains a missing entry.
    return mayUndo || (this.hasRecord && isSaveId(latest?.commitId)) ? undefined : base;
  }

  /** For a file without content: whether `ci` has stored its latest revision, and has removed it as it does by default. */
  get isCheckedInAndRemoved(): boolean {
    const { archive, latest, recordedBase } = this;
    return (
      latest !== undefined &&
      latest !== recordedBase &&
      !isSaveId(latest.commitId) &&
      isOwnRevision(archive, latest, {})
    );
  }

  /** For a file without content: whether this working copy had the latest revision, so that the user has removed it. */
  get wasRemovedHere(): boolean {
    const { archive, latest, author } = this;
    if (this.recordedBase === latest) return true;
    return !this.hasRecord && !this.mayBeSavedLink && isOwnRevision(archive, latest!, { author });
  }

  /** Whether the user has set or cleared the executable bit since the mode was recorded. */
  get hasUnsavedExecutableBit(): boolean {
    const { entry, content } = this;
    return (
      entry?.mode !== undefined && content !== undefined && ((entry.mode ^ content.status.mode) & OWNER_EXECUTE) !== 0
    );
  }

  /** A link has the file's name, and only an entry could tell whether it is the one that was saved. */
  get mayBeSavedLink(): boolean {
    return this.occupant === 'link' && !this.entry && isSaveId(this.latest?.commitId);
  }

  /** Whether some revision has the file's text, so that nothing would be lost with it. In a very large history it may miss one. */
  isTextStored(): boolean {
    const likely = [this.revisionWithId(this.entry?.restored), this.recordedBase, this.latest];
    return findRevisionWithText(this.archive, this.content!, { likely, mostBytes: LONGEST_SEARCH }) !== undefined;
  }

  /** The latest revision, unless the file is removed there. A file in an `Attic` counts as removed unless it has content. */
  latestVersion(source: Source): Version | undefined {
    const [{ archive, latest }, { length }] = [this, ownLockedRevisions(this.archive)];
    if (length > 1) {
      archive.context.warn(
        `of your ${length} locks, that on ${latest!.number} is used`,
        source.pair.rcs,
        'working-file',
      );
    }
    const isInProject = source.place === 'plain' || this.content || isOffTrunk(archive);
    return isInProject ? liveVersion(source, archive, latest) : undefined;
  }

  /** The entry for this file if it is based on a revision. A file that is not there keeps its last owner and mode. */
  entryAt(
    base: Delta | undefined,
    status: Partial<FileStatus | Entry> | undefined = this.content?.status ?? this.entry,
  ): NewEntry {
    const { uid, gid, mode } = status ?? {};
    const otherLocks = allOwnLocks(this.archive).flatMap((locked) => (locked === base ? [] : locked.number));
    return {
      base: revisionId(base),
      otherLocks: otherLocks.length > 0 ? otherLocks : undefined,
      link: this.content || this.occupant !== 'link' ? this.link : undefined,
      uid,
      gid,
      mode,
      joined: this.entry?.joined,
      brought: this.entry?.brought,
      undone: this.entry?.undone,
    };
  }

  /** For a file that has the text of the latest revision, which the caller may just have added. */
  asCurrent(latest: Delta): CurrentFile {
    const [{ archive }, { bytes, status }, entry] = [this, this.content!, this.entryAt(latest)];
    const { locks, branch } = archive.file;
    // Locks and search paths choose another latest revision for some callers.
    const isLatestForAll =
      !archive.context.options.branchPath &&
      locks.every(({ revision }) => revision === latest.number) &&
      (locks.length === 0 || (latest === archive.history.head && branch === undefined));
    if (!isLatestForAll || this.link !== undefined || !isSettled(status, this.lookedAt)) return { entry };
    const namesOther = (revisionInKeywords(archive, bytes) ?? latest) !== latest;
    return { entry, status, hasDetails: locks.length > 0 || latest.state !== DEFAULT_STATE || namesOther };
  }

  private compareAs(hasRecord: boolean): Comparison {
    const { archive, content, entry, author } = this;
    const restored = this.revisionWithId(entry?.restored);
    // A file that was restored to the start of a branch is based on that revision for a save on the branch.
    const recorded = restored && restored === latestRevisionFor(archive, content) ? restored : this.recordedBase;
    const isRestored = (entry?.restored ?? entry?.joined) !== undefined;
    return compareWithBase(archive, content!, {
      hasRecord,
      recorded,
      author,
      isRestored,
      otherLocks: entry?.otherLocks,
    });
  }

  private revisionWithId(id: string | undefined): Delta | undefined {
    const delta = id === undefined ? undefined : this.archive.history.get(numberIn(id));
    return delta && revisionId(delta) === id ? delta : undefined;
  }

  /** Where nothing is recorded, as after `ci`, a link counts if it leads to the text of the latest revision. */
  private isSavedLink(target: string): boolean {
    const { archive, entry, name } = this;
    if (entry) return entry.link === target;
    const latest = latestRevision(archive);
    const noted = latest ? isNotedLink(archive, target) : true;
    if (noted !== undefined) return noted;
    const { fs } = archive.context;
    const content = unlessUnreachable(() =>
      statusOf(fs, name)?.kind === 'file' ? readIfPresent(fs, name) : undefined,
    );
    return content !== undefined && hasTextOf(archive, latest!, content);
  }
}
