// The user's files in a scope. Every command that compares them with their histories, or changes them, asks here.
import { openArchive, type Archive } from '../archive/archive.js';
import { isPermissionError, isSystemFailure, RcsError, unlessUnreachable } from '../base/error.js';
import { someOf } from '../base/quoting.js';
import type { FileStatus } from '../files/file-system.js';
import type { FilePair } from '../files/pairing.js';
import { prefixFor } from '../files/paths.js';
import { statusOf } from '../files/read-file.js';
import { locateHistory } from '../files/walk.js';
import { applyBranchPath } from '../history/branch-path.js';
import { isAbsentAt, latestRevision } from '../project/latest-revision.js';
import { isSaveId } from '../project/save-id.js';
import { RECORD_NAME } from '../project/scope/record-name.js';
import type { Scope } from '../project/scope/scope.js';
import { numberIn, type Entry, type Group } from './record/format.js';
import { Records } from './record/records.js';
import { isIgnored } from './search/tracked.js';
import { fingerprintOfPair, UnchangedFiles } from './unchanged-files.js';
import { WorkingFile, type CurrentFile } from './working-file.js';

interface Use {
  /** A second name under which this user stores revisions. */
  author?: string | undefined;
  /** The caller shows locks and states, so a file that has any must be read although it is unchanged. */
  needsDetails?: boolean;
}

const asReported = (entry: Entry): Entry => ({ ...entry, unchanged: undefined, isLossReported: true });

export class WorkingCopy {
  readonly records: Records;
  readonly unchanged: UnchangedFiles;
  private hasNamedMissingRecord = false;

  constructor(
    readonly scope: Scope,
    private readonly use: Use = {},
  ) {
    this.records = new Records(scope);
    this.unchanged = new UnchangedFiles(scope, this.records, use.needsDetails ?? false);
  }

  /** Reads a history whose name is known, and applies the search path to it. */
  openHistory(pair: FilePair): Archive {
    const { context } = this.scope;
    const archive = openArchive(pair, context);
    if (context.options.branchPath) applyBranchPath(archive.history, context.options.branchPath);
    return archive;
  }

  /** Reads the working file of a history. A tree that only the classic commands have kept is not expected to have a record. */
  fileOf(archive: Archive): WorkingFile {
    const file = new WorkingFile(archive, this.records, this.use.author);
    const expectsRecord = (file.content ?? file.link) !== undefined && isSaveId(archive.history.head?.commitId);
    if (expectsRecord && !this.hasNamedMissingRecord && this.records.recordFor(file.name) === undefined) {
      this.hasNamedMissingRecord = true;
      const message = `there is no ${RECORD_NAME} yet, or it has been lost; until a save writes it, the current branch is the trunk, and the revision that each file is based on is worked out from its text`;
      this.scope.context.alert(message, undefined, 'record');
    }
    return file;
  }

  /** A file that has been removed and is ignored is no longer tracked, unless it is named or a join has brought it back. */
  isNoLongerTracked(archive: Archive): boolean {
    const [{ scope, records }, { workingFile }] = [this, archive.files];
    if (!isAbsentAt(archive, latestRevision(archive)) || scope.isEitherNamed(archive.files)) return false;
    return !records.entryOf(workingFile)?.joined && isIgnored(workingFile, false, scope);
  }

  /** With the history's status, the next command need not read the file or the history. */
  noteCurrent(name: string, current: CurrentFile, history: FileStatus | undefined, how: 'set' | 'suggest'): void {
    const { entry, status, hasDetails } = current;
    // The save of a join must look at each of its files.
    const unchanged = status && !entry.joined ? fingerprintOfPair(status, history) : undefined;
    if (unchanged === undefined) this.records[how](name, entry);
    else this.records[how](name, { ...entry, unchanged, hasDetails: hasDetails || undefined }, status);
  }

  /** Records the base of a file that stays out of date, unless only a merge or a lock has suggested that revision. */
  noteOutOfDate(file: WorkingFile): void {
    const { base, content, stale } = file.compare();
    if (!base || ((stale === 'text' || stale === 'lock') && content === 'edited')) return;
    const restored = base === file.recordedBase ? file.entry!.restored : undefined;
    this.records.suggest(file.name, {
      ...file.entryAt(base, file.hasUnsavedExecutableBit ? file.entry : undefined),
      restored,
      conflict: file.entry?.conflict,
    });
  }

  /** Returns the number of a file's recorded base if its history has lost that revision, and no save has said so yet. */
  noteLostBase({ name, entry, archive }: WorkingFile): string | undefined {
    if (!entry?.base || entry.isLossReported || archive.history.get(numberIn(entry.base))) return undefined;
    this.records.suggest(name, asReported(entry));
    return numberIn(entry.base);
  }

  /** Follows a working file that has been moved with its history. */
  noteMove(from: string, to: string): void {
    const entry = this.records.entryOf(from);
    this.records.set(from, undefined);
    this.records.set(to, entry && { ...entry, unchanged: undefined, hasDetails: undefined, isLossReported: undefined });
  }

  /**
   * Warns once of the histories that the record lists and that have gone. `found` has the working files of the histories that
   * the search has come to. An entry stays for as long as its working file does, since the history may only be out of reach.
   */
  noteLostHistories(found: string[]): void {
    const { scope, records, unchanged } = this;
    const seen = new Set(found.map((file) => records.entryOf(file)));
    const complete = new Set<readonly Group[]>();
    for (const { prefix, names } of unchanged.skipped.values()) {
      if (names === 'all') complete.add(records.groupsIn(prefix));
      else for (const name of names) seen.add(records.entryOf(prefix + name));
    }
    const lost: string[] = [];
    for (const directory of records.directoriesInScope()) {
      for (const entry of complete.has(records.groupsIn(directory)) ? [] : records.entriesIn(directory).values()) {
        const file = prefixFor(directory) + entry.name;
        if (seen.has(entry) || scope.isExcluded(file) || !this.hasLostHistory(file)) continue;
        if (!entry.isLossReported) lost.push(file);
        const isThere = unlessUnreachable(() => statusOf(scope.context.fs, file, { followLinks: false }));
        records.suggest(file, isThere && asReported(entry));
      }
    }
    const subject = lost.length === 1 ? 'the history of this file has' : `the histories of ${lost.length} files have`;
    const message = `${subject} been deleted or moved since the last save: ${someOf(lost.sort())}`;
    if (lost.length > 0) scope.context.alert(message, undefined, 'record', { names: lost });
  }

  private hasLostHistory(file: string): boolean {
    try {
      return !locateHistory(file, this.scope.context);
    } catch (error) {
      if (!(error instanceof RcsError) || isSystemFailure(error)) throw error;
      return !isPermissionError(error);
    }
  }
}
