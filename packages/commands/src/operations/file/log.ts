import type { LineCounts } from '@commav/delta-engine';
import { keywordModeOf, meantStamp, RcsString, type Delta, type Lock, type SymbolicName } from '@commav/format-grammar';
import { changedLines } from '@commav/format-grammar/revisions/internal';
import { isTrunkRevision, withoutLastField } from '@commav/revnum';
import { readArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { BOOLEAN, checked, DATE, listOf, NUMBER, objectWith, STRING, type Shape } from '../../base/option-types.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { showStamp, stampDate } from '../../base/stamps.js';
import { messageOf } from '../../base/user-text.js';
import { selectedLocks, selectForLog, type LogSelection } from './log-selection.js';

/** The options of {@link log}. */
export interface LogOptions extends CommonOptions, LogSelection {
  /** List no revisions. */
  headerOnly?: boolean | undefined;
  /** List at most so many of the selected revisions. They are the first in `rlog`'s order, which starts at the newest on the trunk. */
  limit?: number | undefined;
  /** For a file without locks, list none, and do not look at the selection. */
  onlyIfLocked?: boolean | undefined;
}

const STRINGS = listOf(STRING);

const SHAPE: Shape<LogOptions, CommonOptions> = {
  headerOnly: BOOLEAN,
  limit: NUMBER,
  onlyIfLocked: BOOLEAN,
  ranges: STRINGS,
  defaultBranch: BOOLEAN,
  authors: STRINGS,
  states: STRINGS,
  lockers: STRINGS,
  dates: listOf(
    objectWith(
      '{ after, before, inclusive } or { latestAt }',
      {},
      { after: DATE, before: DATE, inclusive: BOOLEAN, latestAt: DATE },
    ),
  ),
};

/** Who made a revision, and when. */
export interface RevisionInfo {
  /** The revision number. */
  readonly revision: string;
  /** Who checked it in. */
  readonly author: string;
  /** When, as its writer meant it; undefined if the stored date is damaged. */
  readonly date: Date | undefined;
  /** The date as RCS shows it, in the zone asked for. */
  readonly shownDate: string;
}

/** One revision in a log. */
export interface LogEntry extends RevisionInfo {
  /** Its state. */
  readonly state: string;
  /** The log message as stored. */
  readonly log: RcsString;
  /** The log message for people to read, without its last newline; empty if none was given. */
  readonly message: string;
  /** The revision it was made from. */
  readonly parent: string | undefined;
  /** The numbers of the branches that start here. */
  readonly branches: string[];
  /** What changed since the parent; undefined for the first revision, and if the edit script is damaged. */
  readonly lines: LineCounts | undefined;
  /** Who has locked it. */
  readonly locker: string | undefined;
  /** The mark that CVS gave to its commit. */
  readonly commitId: string | undefined;
}

/** An RCS file's attributes, and the selected revisions in `rlog`'s order. */
export interface LogResult extends FilesUsed {
  /** The newest revision on the trunk. */
  head: string | undefined;
  /** The default branch, unless it is the trunk. */
  branch: string | undefined;
  /** Whether locking is strict. */
  strict: boolean;
  /** The locks, or those of `lockers` if that is given. */
  locks: Lock[];
  /** How many locks there are in all. */
  totalLocks: number;
  /** The access list. */
  access: string[];
  /** The symbolic names. */
  symbols: SymbolicName[];
  /** The default keyword substitution mode. */
  keywordMode: string;
  /** The comment leader. */
  commentLeader: RcsString;
  /** The description. */
  description: RcsString;
  /** How many revisions there are in all. */
  totalRevisions: number;
  /** The selected revisions. */
  revisions: LogEntry[];
}

/** What {@link log} tells of a file as a whole. */
export type LogHeader = Omit<LogResult, 'revisions'>;

/** A {@link LogEntry} without the two fields that are slow to make. */
export type BareLogEntry = Omit<LogEntry, 'date' | 'message'>;

/** What {@link logLazily} gave. */
export interface LazyLog extends LogHeader {
  /** How many revisions are selected. */
  selectedRevisions: number;
  /** Makes their entries one by one. A damaged edit script is reported when it is met. */
  entries(): Iterable<BareLogEntry>;
}

function countLines({ history, context }: Archive, delta: Delta): LineCounts | undefined {
  try {
    return changedLines(history, delta);
  } catch (error) {
    if (!history.isDamage(error)) throw error;
    context.report(error);
    return undefined;
  }
}

function* entries(archive: Archive, deltas: Delta[], locks: Lock[]): Generator<BareLogEntry> {
  const lockers = new Map(locks.map((lock) => [lock.revision, lock.login] as const).reverse());
  const onBranches = archive.file.deltas.filter((delta) => delta.next && !isTrunkRevision(delta.number));
  const previousOnBranch = new Map(onBranches.map((delta) => [delta.next, delta.number]));
  for (const delta of deltas) {
    const { number, branches } = delta;
    const isOnTrunk = isTrunkRevision(number);
    yield {
      revision: number,
      author: delta.author,
      shownDate: showStamp(delta.stamp, archive.context),
      state: delta.state,
      log: delta.log,
      parent: isOnTrunk ? delta.next : (previousOnBranch.get(number) ?? withoutLastField(withoutLastField(number))),
      branches: branches.length === 0 ? branches : branches.map(withoutLastField),
      lines: countLines(archive, delta),
      locker: lockers.size > 0 ? lockers.get(number) : undefined,
      commitId: delta.commitId,
    };
  }
}

function readLog(archive: Archive, options: LogOptions): [header: LogHeader, selected: Delta[]] {
  const { file, history } = archive;
  history.requireSound();
  // A wrong range is an error even where no revision is shown.
  const isSkipped = (options.headerOnly && !options.ranges) || (options.onlyIfLocked && file.locks.length === 0);
  const selected = isSkipped ? [] : selectForLog(archive, options);
  const header = {
    rcsFile: archive.files.rcsFile,
    workingFile: archive.files.workingFile,
    head: file.head,
    branch: file.branch,
    strict: file.strict,
    locks: selectedLocks(archive, options),
    totalLocks: file.locks.length,
    access: file.access,
    symbols: file.symbols,
    keywordMode: keywordModeOf(file, history.head),
    commentLeader: file.comment ?? RcsString.from(''),
    description: file.description,
    totalRevisions: file.deltas.length,
  };
  return [header, selected.slice(0, options.headerOnly ? 0 : options.limit)];
}

/**
 * Reads an RCS file's attributes and log, as `rlog` does.
 * A damaged edit script is an `error` event, or throws if there is no `onEvent`.
 *
 * @example
 * ```ts
 * for (const { revision, author, message } of (await log('notes.txt')).revisions) console.log(revision, author, message);
 * ```
 * @throws {@link RcsError}
 */
export async function log(name: FileName, options: LogOptions = {}): Promise<LogResult> {
  options = checked(options, SHAPE);
  return readArchive(name, options, (archive) => {
    const [header, selected] = readLog(archive, options);
    const revisions = Array.from(entries(archive, selected, header.locks), (entry, index) =>
      Object.assign(entry, { date: stampDate(meantStamp(selected[index]!)), message: messageOf(String(entry.log)) }),
    );
    return { ...header, revisions };
  });
}

/**
 * Like {@link log}, for a caller that passes entries on and need not hold them all.
 *
 * @throws {@link RcsError}
 */
export async function logLazily(name: FileName, options: LogOptions = {}): Promise<LazyLog> {
  options = checked(options, SHAPE);
  return readArchive(name, options, (archive) => {
    const [header, selected] = readLog(archive, options);
    return Object.assign(header, {
      selectedRevisions: selected.length,
      entries: () => entries(archive, selected, header.locks),
    });
  });
}
