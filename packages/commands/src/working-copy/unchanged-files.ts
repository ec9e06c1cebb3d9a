/*
 * The fast path for files that have not changed since the last save. The record has a fingerprint of each such file and its
 * history, so two looks at a status stand in for reading both. Where it can, this class also keeps those files out of the
 * search, since handling their names would cost more than the looks do.
 */
import type { Entry as Listed } from '../files/entries.js';
import type { FileStatus } from '../files/file-system.js';
import { fingerprintAt, fingerprintOf } from '../files/fingerprint.js';
import type { FilePair } from '../files/pairing.js';
import { prefixFor, separatorOf, splitName } from '../files/paths.js';
import { statusIfPossible, statusOf } from '../files/read-file.js';
import { ConsistencyCheck } from '../project/read/consistency-check.js';
import { LATEST_REVISION } from '../project/read/questions.js';
import type { HistoryNames } from '../project/scope/histories.js';
import type { Scope } from '../project/scope/scope.js';
import { numberIn, type Entry } from './record/format.js';
import type { Records } from './record/records.js';

type Fingerprint = number | null | undefined;

function combine(working: number | undefined, history: number | undefined): number | undefined {
  return working === undefined || history === undefined ? undefined : (working + history) % 2 ** 52;
}

/** The value of an entry's field `unchanged`. */
export function fingerprintOfPair(working: FileStatus, history: FileStatus | undefined): number | undefined {
  return combine(fingerprintOf(working), fingerprintOf(history));
}

/** The files of one directory that the search has left out. */
interface Skipped {
  prefix: string;
  historyPrefix: string;
  /** The names of those working files, or `all` for all that have entries. */
  names: Set<string> | 'all';
  count: number;
  /** All else that the directory holds. */
  rest: Listed[];
}

function withoutHistories(listing: Listed[], names: Set<string>): Listed[] {
  return listing.filter((listed) => !(listed[0].endsWith(',v') && names.has(listed[0].slice(0, -2))));
}

export class UnchangedFiles {
  /** By the prefix of each directory that the search has listed. */
  readonly skipped = new Map<string, Skipped>();
  /** The prefix of each `RCS` that holds nothing but histories which the search has left out. */
  readonly onlySkippedHistories = new Set<string>();
  /** For each `RCS` that the search has yet to list, the working files whose histories it can leave out. */
  private readonly pending = new Map<string, Set<string>>();
  private readonly listedDirectories = new Set<string | undefined>();
  private isSkipping: boolean;
  private hasRepeatedDirectory = false;

  /** With `needsDetails`, a file counts only if `rcs status` has nothing else to show for it. */
  constructor(
    private readonly scope: Scope,
    private readonly records: Records,
    private readonly needsDetails: boolean,
  ) {
    const { suffixes, options } = scope.context;
    // A pattern that matches no file gets a warning, so the search has to see them all.
    this.isSkipping = !needsDetails && suffixes[0] === ',v' && !options.branchPath && scope.exclude.length === 0;
  }

  /** Returns the file's entry if the file is known to have the text of the latest revision, which is then its base. */
  entryIfUnchanged({ working, rcs }: FilePair): Entry | undefined {
    const entry = this.scope.context.options.branchPath ? undefined : this.records.entryOf(working);
    const isEnough = entry && !(this.needsDetails && entry.hasDetails);
    return isEnough && this.matches(entry.unchanged, working, rcs) ? entry : undefined;
  }

  /** The same for a command that has a consistency check, which then knows the latest revision too. */
  confirmedEntry(pair: FilePair, check: ConsistencyCheck): Entry | undefined {
    // The status comes first, so that the check notices a history that is replaced in between.
    const status = this.records.entryOf(pair.working)?.unchanged && statusIfPossible(this.scope.context.fs, pair.rcs);
    const entry = status ? this.entryIfUnchanged(pair) : undefined;
    if (status && entry) check.note(pair, { status }, LATEST_REVISION, numberIn(entry.base));
    return entry;
  }

  /** A directory's listing without the unchanged working files and their histories. */
  withoutUnchanged(directory: string, listing: Listed[]): Listed[] {
    if (!this.isSkipping) return listing;
    const prefix = prefixFor(directory);
    const above = this.pending.get(prefix);
    const status = above ? statusOf(this.scope.context.fs, directory) : this.records.statusOf(directory);
    this.hasRepeatedDirectory ||= this.listedDirectories.size === this.listedDirectories.add(status?.identity).size;
    if (above) {
      const rest = withoutHistories(listing, above);
      this.pending.delete(prefix);
      if (rest.length === 0) this.onlySkippedHistories.add(prefix);
      return rest;
    }

    const hasRcs = listing.some((listed) => listed[0] === 'RCS');
    const historyPrefix = hasRcs ? `${prefix}RCS${separatorOf(prefix)}` : prefix;
    const [recorded, names] = [this.fingerprintsIn(directory), new Set<string>()];
    const others = listing.filter((listed) => {
      const name = listed[0];
      return !(this.matches(recorded.get(name), prefix + name, `${historyPrefix}${name},v`) && names.add(name));
    });
    if (hasRcs) this.pending.set(historyPrefix, names);
    const [rest, count] = [hasRcs ? others : withoutHistories(others, names), names.size];
    this.skipped.set(prefix, { prefix, historyPrefix, names: count === recorded.size ? 'all' : names, count, rest });
    return rest;
  }

  isSkipped(file: string): boolean {
    const [prefix, name] = splitName(file);
    const names = this.skipped.get(prefix)?.names;
    return names === 'all' ? this.records.entriesIn(prefix).has(name) : (names?.has(name) ?? false);
  }

  get hasSkippedAny(): boolean {
    return [...this.skipped.values()].some(({ count }) => count > 0);
  }

  /** Whether a search may have found another name for a file or a history that it has left out, or a writer at work on one. */
  mayHaveMissedConflict(found: HistoryNames[]): boolean {
    const { indirect, possibleSemaphores } = this.scope.searchRecord;
    const isSkipped = ({ working }: FilePair): boolean => this.isSkipped(working);
    const hasSemaphore = [...possibleSemaphores].some((path) => path.endsWith(','));
    return (
      this.hasSkippedAny &&
      (this.hasRepeatedDirectory || indirect.size > 0 || hasSemaphore || found.flat().some(isSkipped))
    );
  }

  /** The next search leaves nothing out. */
  stopSkipping(): void {
    this.isSkipping = false;
    this.skipped.clear();
    this.onlySkippedHistories.clear();
  }

  /** The files that the search has left out. */
  *skippedFiles(): Generator<FilePair> {
    for (const { prefix, historyPrefix, names } of this.skipped.values()) {
      for (const name of names === 'all' ? this.records.entriesIn(prefix).keys() : names) {
        yield { working: prefix + name, rcs: `${historyPrefix}${name},v` };
      }
    }
  }

  /** By the name of each file that has an entry. */
  private fingerprintsIn(directory: string): Map<string, Fingerprint> {
    const fingerprints = new Map<string, Fingerprint>();
    for (const { names, unchanged } of this.records.groupsIn(directory)) {
      names.split('/').forEach((name, index) => fingerprints.set(name, unchanged?.[index]));
    }
    return fingerprints;
  }

  private matches(fingerprint: Fingerprint, working: string, rcs: string): boolean {
    if (typeof fingerprint !== 'number') return false;
    const { fs } = this.scope.context;
    return fingerprint === combine(fingerprintAt(fs, working), fingerprintAt(fs, rcs));
  }
}
