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
import { statusOf } from '../files/read-file.js';
import type { HistoryNames } from '../project/scope/histories.js';
import type { Scope } from '../project/scope/scope.js';
import type { Entry } from './record/format.js';
import type { Records } from './record/records.js';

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
  /** By the names of the working files. */
  entries: ReadonlyMap<string, Entry>;
  /** All else that the directory holds. */
  rest: Listed[];
}

function withoutHistories(listing: Listed[], entries: Skipped['entries']): Listed[] {
  return listing.filter((listed) => !(listed[0].endsWith(',v') && entries.has(listed[0].slice(0, -2))));
}

export class UnchangedFiles {
  /** By the prefix of each directory that the search has listed. */
  readonly skipped = new Map<string, Skipped>();
  private readonly byHistoryPrefix = new Map<string, Skipped>();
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
    this.isSkipping = suffixes[0] === ',v' && !options.branchPath && scope.exclude.length === 0;
  }

  /** Returns the file's entry if the file is known to have the text of the latest revision, which is then its base. */
  entryIfUnchanged({ working, rcs }: FilePair): Entry | undefined {
    const entry = this.scope.context.options.branchPath ? undefined : this.records.entryOf(working);
    return entry && this.matches(entry, working, rcs) ? entry : undefined;
  }

  /** A directory's listing without the unchanged working files and their histories. */
  withoutUnchanged(directory: string, listing: Listed[]): Listed[] {
    if (!this.isSkipping) return listing;
    const prefix = prefixFor(directory);
    const identity = statusOf(this.scope.context.fs, directory)?.identity;
    this.hasRepeatedDirectory ||= this.listedDirectories.size === this.listedDirectories.add(identity).size;
    const above = this.byHistoryPrefix.get(prefix);
    if (above) return withoutHistories(listing, above.entries);

    const hasRcs = listing.some((listed) => listed[0] === 'RCS');
    const historyPrefix = hasRcs ? `${prefix}RCS${separatorOf(prefix)}` : prefix;
    const recorded = this.records.entriesIn(directory);
    const matching: Entry[] = [];
    const others = listing.filter((listed) => {
      const entry = recorded.get(listed[0]);
      const isUnchanged = entry && this.matches(entry, prefix + listed[0], `${historyPrefix}${listed[0]},v`);
      return !(isUnchanged && matching.push(entry));
    });
    const entries = matching.length === recorded.size ? recorded : new Map(matching.map((each) => [each.name, each]));
    const skipped = { prefix, historyPrefix, entries, rest: hasRcs ? others : withoutHistories(others, entries) };
    this.skipped.set(prefix, skipped);
    if (hasRcs) this.byHistoryPrefix.set(historyPrefix, skipped);
    return skipped.rest;
  }

  get hasSkippedAny(): boolean {
    return [...this.skipped.values()].some(({ entries }) => entries.size > 0);
  }

  /** Whether a search may have found another name for a file or a history that it has left out, or a writer at work on one. */
  mayHaveMissedConflict(found: HistoryNames[]): boolean {
    const { indirect, possibleSemaphores } = this.scope.searchRecord;
    const isSkipped = ({ working }: FilePair): boolean => {
      const [prefix, name] = splitName(working);
      return this.skipped.get(prefix)?.entries.has(name) ?? false;
    };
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
  }

  /** The files that the search has left out. */
  *skippedFiles(): Generator<[FilePair, Entry]> {
    for (const { prefix, historyPrefix, entries } of this.skipped.values()) {
      for (const [name, entry] of entries) yield [{ working: prefix + name, rcs: `${historyPrefix}${name},v` }, entry];
    }
  }

  private matches(entry: Entry, working: string, rcs: string): boolean {
    if (entry.unchanged === undefined || (this.needsDetails && entry.hasDetails)) return false;
    const { fs } = this.scope.context;
    return entry.unchanged === combine(fingerprintAt(fs, working), fingerprintAt(fs, rcs));
  }
}
