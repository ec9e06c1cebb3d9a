// Which record holds the files of a directory, and which one they are written to.
import { unlessUnreachable } from '../../base/error.js';
import type { FileStatus } from '../../files/file-system.js';
import { processUid } from '../../files/host.js';
import { isWithin, joinParts, SEPARATOR } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { CvsRoots } from '../../project/scope/cvs-root.js';
import { RECORD_NAME } from '../../project/scope/record-name.js';
import type { Scope } from '../../project/scope/scope.js';
import { isCommonGround } from '../../project/scope/surroundings.js';
import { writersCanList } from './access.js';
import { RecordFile } from './record-file.js';

/** A directory's path in a record. */
export const pathIn = (record: RecordFile, directory: string[]): string =>
  directory.slice(record.directory.length).join('/');

export const directoryAt = (record: RecordFile, path: string): string[] =>
  path ? record.directory.concat(path.split('/')) : record.directory;

/** Directories are given as the parts of their real paths. */
export class RecordLocations {
  private readonly root: string[];
  private readonly records = new Map<string, RecordFile>();
  private readonly chains = new Map<string, RecordFile[]>();
  private readonly statuses = new Map<string, FileStatus | undefined>();
  private readonly cvsRoots: CvsRoots;

  constructor(private readonly scope: Scope) {
    this.root = scope.resolver.real(scope.root);
    this.cvsRoots = new CvsRoots(scope.context.fs);
  }

  /** The nearest record that has entries for a directory. */
  source(directory: string[]): RecordFile | undefined {
    return this.above(directory).find((record) => this.lists(record, directory));
  }

  /** The nearest record that a directory belongs to. One in a home directory or in /tmp takes in no new directories unasked. */
  nearest(directory: string[]): RecordFile | undefined {
    return this.governing(directory)[0];
  }

  /** That record, and those above it. */
  governing(directory: string[]): RecordFile[] {
    return this.above(directory).filter((record) => !this.isOnCommonGround(record) || this.lists(record, directory));
  }

  /** The record to write a directory's entries to, which may not exist yet. Undefined where no record may lie. */
  destination(directory: string[]): RecordFile | undefined {
    const nearest = this.nearest(directory);
    const shared = isWithin(directory, this.root) ? this.root : directory;
    const keepsNearest = nearest && (nearest.directory.length >= shared.length || !nearest.isClosed);
    let top = keepsNearest ? nearest.directory : shared;
    for (let depth = top.length + 1; depth <= directory.length; depth++) {
      const [outer, inner] = [this.statusOf(top), this.statusOf(directory.slice(0, depth))];
      if (outer && inner && !writersCanList(outer, inner)) top = directory.slice(0, depth);
    }
    return top.at(-1) === 'RCS' || this.cvsRoots.of(top) ? undefined : this.at(top);
  }

  /** Undefined if the directory has gone, or cannot be reached. */
  statusOf(directory: string[]): FileStatus | undefined {
    const key = directory.join('/');
    if (!this.statuses.has(key)) {
      const status = unlessUnreachable(() => statusOf(this.scope.context.fs, this.pathOf(directory)));
      this.statuses.set(key, status);
    }
    return this.statuses.get(key);
  }

  /** The path is relative where it can be, since a directory above the current one may be closed. */
  pathOf(parts: string[]): string {
    const { here } = this.scope.resolver;
    return isWithin(parts, here) ? parts.slice(here.length).join(SEPARATOR) || '.' : joinParts(parts);
  }

  /** The record in just this directory, which may not exist yet. */
  at(directory: string[]): RecordFile {
    const key = directory.join('/');
    if (!this.records.has(key)) {
      this.records.set(key, new RecordFile(this.scope.context, directory, this.pathOf([...directory, RECORD_NAME])));
    }
    return this.records.get(key)!;
  }

  /** The records in a directory and above it, the nearest first. */
  private above(directory: string[]): RecordFile[] {
    const key = directory.join('/');
    if (!this.chains.has(key)) {
      const [own, outer] = [this.at(directory), directory.length > 0 ? this.above(directory.slice(0, -1)) : []];
      this.chains.set(key, own.status ? [own, ...outer] : outer);
    }
    return this.chains.get(key)!;
  }

  private lists(record: RecordFile, directory: string[]): boolean {
    // Anyone can put a record into /tmp.
    if (record.status!.uid !== (processUid() ?? 0) && this.isOnCommonGround(record)) return false;
    return record.content?.directories.has(pathIn(record, directory)) ?? false;
  }

  private isOnCommonGround({ directory }: RecordFile): boolean {
    return directory.length < this.root.length && (directory.length === 0 || isCommonGround(this.scope, directory));
  }
}
