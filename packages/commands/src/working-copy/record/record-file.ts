// One `.rcsstate` on disk.
import type { Context } from '../../archive/context.js';
import { isSystemFailure, RcsError, unlessRefused, unlessUnreachable } from '../../base/error.js';
import { updateSharedFile, type NextContent } from '../../files/changing/shared-file.js';
import { requireNotSticky, requireWritableDirectory } from '../../files/changing/upkeep.js';
import type { FileStatus, FileSystem } from '../../files/file-system.js';
import { fingerprintOf, isSettled } from '../../files/fingerprint.js';
import { splitName } from '../../files/paths.js';
import { readIfPresent, statusOf } from '../../files/read-file.js';
import { RECORD_LOCK_NAME } from '../../project/scope/record-name.js';
import { parseRecord, serializeRecord, type RecordContent } from './format.js';

interface Reading {
  content?: RecordContent;
  /** Why a record that exists cannot be used. */
  problem?: string;
  /** It may hold what another user or a newer release needs, so it is never replaced. */
  mustStay?: 'newer' | 'closed';
}

const PROBLEMS = {
  damaged: { problem: 'is damaged' },
  newer: { problem: 'was written by a newer release of commav', mustStay: 'newer' },
} as const;

/** A program that asks for the status of one file after another would otherwise parse the whole record for each. */
const lastRead = new WeakMap<FileSystem, { fingerprint: number; reading: Reading }>();

function read(fs: FileSystem, path: string): Reading {
  const [now, status] = [new Date(), statusOf(fs, path, { followLinks: false })];
  if (status && status.kind !== 'file') return { problem: 'is not a regular file', mustStay: 'closed' };
  const [fingerprint, cached] = [fingerprintOf(status), lastRead.get(fs)];
  if (cached && cached.fingerprint === fingerprint) return cached.reading;
  try {
    const found = status && readIfPresent(fs, path);
    if (!found) return {};
    const content = parseRecord(found.bytes);
    const reading = typeof content === 'string' ? PROBLEMS[content] : { content };
    if (fingerprint !== undefined && isSettled(status, now)) lastRead.set(fs, { fingerprint, reading });
    return reading;
  } catch (error) {
    if (!(error instanceof RcsError) || isSystemFailure(error)) throw error;
    return { problem: `cannot be read (${error.reason})`, mustStay: 'closed' };
  }
}

export class RecordFile {
  /** Undefined if there is no record here yet. */
  readonly status: FileStatus | undefined;
  private reading: Reading | undefined;
  private isWritable: boolean | undefined;

  constructor(
    private readonly context: Context,
    /** The real path of its directory. */
    readonly directory: string[],
    readonly path: string,
  ) {
    this.status = unlessUnreachable(() => statusOf(context.fs, path, { followLinks: false }));
  }

  /** Undefined if the record cannot be used, which the first call warns of. */
  get content(): RecordContent | undefined {
    if (!this.reading) {
      const { problem } = (this.reading = this.status ? read(this.context.fs, this.path) : {});
      const effect =
        'without it, the current branch is the trunk, and the revision that each file is based on is worked out from its text';
      if (problem) this.context.alert(`${problem}; ${effect}`, this.path, 'record');
    }
    return this.reading.content;
  }

  /** Whether this user could neither read nor replace it, so that a record of their own may stand in for it. */
  get isClosed(): boolean {
    const { fs } = this.context;
    const check = (): true => (requireWritableDirectory(fs, this.path), requireNotSticky(fs, this.path), true);
    this.isWritable ??= unlessRefused(check) ?? false;
    return !this.isWritable || (!this.content && this.reading!.mustStay === 'closed');
  }

  /** Applies `change` to what the record holds by then, so that no other command's entries are lost. A failure is a warning, unless the record `isNeeded`. */
  async update(
    change: (content: RecordContent, now: bigint | undefined) => Omit<NextContent, 'bytes'>,
    isNeeded = false,
  ): Promise<boolean> {
    const [{ context, path }, { fs }] = [this, this.context];
    try {
      await updateSharedFile(fs, path, splitName(path)[0] + RECORD_LOCK_NAME, (now) => {
        const { content, problem, mustStay } = read(fs, path);
        if (mustStay) throw new RcsError('bad-request', `it ${problem}`);
        const next = { ...content, directories: new Map(content?.directories) };
        return { ...change(next, now), bytes: serializeRecord(next) };
      });
      return true;
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      if (isNeeded) throw new RcsError(error.code, `cannot be written (${error.reason})`, { file: path, cause: error });
      const effect = 'later commands will not know what this one has done to the working files';
      context.alert(`cannot be written (${error.reason}); ${effect}`, path, 'record');
      return false;
    }
  }
}
