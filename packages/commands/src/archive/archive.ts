import { RcsString, type Delta, type RcsFile } from '@commav/format-grammar';
import { select, serializeTrusted, treeOrder, type Filter } from '@commav/format-grammar/revisions/internal';
import type { Actor, Replacement } from '@commav/locking';
import { readKeywords, type ReadValues } from '@commav/keywords';
import { Context, type CommonOptions } from './context.js';
import { sizeOf } from '../base/bytes.js';
import { withFileErrors, RcsError, systemError, toRcsError } from '../base/error.js';
import { guessCommentLeader } from './comment-leader.js';
import { exclusively } from './exclusive.js';
import { parseAroundHead } from './long-head.js';
import { adoptHistory, readHistory, type Reading, type Tolerance } from './reading.js';
import { WRITE_BITS, type FileStatus } from '../files/file-system.js';
import { processUid } from '../files/host.js';
import { linkTarget, locate, type FilesUsed } from '../files/locate.js';
import { LongText } from '../files/long-text.js';
import type { FileName, FilePair } from '../files/pairing.js';
import { readFile, readIfPresent, requireWithinLimit, statusOf, type FileContent } from '../files/read-file.js';
import { applyBranchPath } from '../history/branch-path.js';
import { History } from '../history/history.js';
import { changeOwner, keepReaders, type Owner } from '../files/changing/steps.js';
import { repositoryOf } from '../files/cvs-working-copy.js';

/**
 * `salvage` reads what it can of a damaged file. `write` needs the RCS file to exist, `create` needs it not to, and
 * `write-or-create` takes it either way.
 */
export type Access = 'read' | 'salvage' | 'write' | 'create' | 'write-or-create';

function emptyFile(workingFile: string): RcsFile {
  const comment = RcsString.from(guessCommentLeader(workingFile));
  return { access: [], symbols: [], locks: [], strict: true, comment, deltas: [], description: RcsString.from('') };
}

/** An RCS file that has been read, with its working file's name and, for a writer, its semaphore. */
export class Archive {
  readonly history: History;
  /** The text being checked in, which stands in for the working file. */
  workingText: Uint8Array | undefined;
  private readonly doubtfulNodes: Reading['doubtfulNodes'];

  constructor(
    readonly context: Context,
    readonly files: FilesUsed,
    /** Undefined for a file that does not exist yet. */
    readonly status: FileStatus | undefined,
    reading: Reading | undefined,
    readonly semaphore?: Replacement,
  ) {
    this.history = reading?.history ?? new History(emptyFile(files.workingFile), files.rcsFile);
    this.history.isExact = context.options.exact ?? false;
    this.doubtfulNodes = reading?.doubtfulNodes ?? new Map();
  }

  get file(): RcsFile {
    return this.history.file;
  }

  get actor(): Actor {
    const uid = this.context.options.uid ?? processUid();
    return { login: this.context.login, isOwner: !this.status || uid === undefined || this.status.uid === uid };
  }

  readWorking(): FileContent {
    const content = readFile(this.context.fs, this.files.workingFile);
    this.requireDistinct(content.status);
    return content;
  }

  /** Checking in or out would otherwise remove or overwrite the history itself. */
  requireDistinct(working: FileStatus | undefined): void {
    if (!working || working.identity !== this.status?.identity) return;
    throw this.history.error('bad-request', `RCS file is the same as working file ${this.files.workingFile}.`);
  }

  keywordsIn(working: Uint8Array): ReadValues {
    return withFileErrors(this.files.workingFile, () => readKeywords(working));
  }

  /** A selector, or a list of ranges, with each `$` made the revision that the working file's keywords name. */
  selector<T extends string | undefined>(given: T): T {
    if (!given?.includes('$')) return given;
    return given.replace(/(?<=^|[\s,;:-])\$(?=$|[\s,;:~+-]|\.(?:first|latest))/g, () => this.revisionInKeywords()) as T;
  }

  /** The revision that `co` would choose. */
  select(selector: string | undefined, filter?: Filter): Delta {
    const delta = select(this.history, this.selector(selector), filter);
    // A choice by date, author or state rests on other revisions' nodes too.
    const restsOnOthers =
      (filter?.notAfter ?? filter?.author ?? filter?.state) !== undefined || selector?.includes('latest');
    this.requireTrustedNodes(restsOnOthers ? undefined : delta);
    return delta;
  }

  /** Throws if damage has touched the date, author or state of this revision or, without one, of any. */
  requireTrustedNodes(delta?: Delta): void {
    const [doubt] = delta ? [this.doubtfulNodes.get(delta.number)] : this.doubtfulNodes.values();
    if (doubt) throw doubt;
  }

  private revisionInKeywords(): string {
    const { revision } = this.keywordsIn(this.workingText ?? this.readWorking().bytes);
    if (revision !== undefined) return revision;
    throw new RcsError('bad-keyword', 'working file lacks revision number', { file: this.files.workingFile });
  }

  warnOfHardLink(): void {
    if (this.status && this.status.links > 1) this.context.warn('breaking hard link', this.files.rcsFile);
  }

  /** Chooses the owner and group of the file that {@link save} will write, as far as the user may. Returns those it has. */
  giveTo(owner: Owner): Owner {
    return changeOwner(this.context.fs, this.semaphore!.path, owner);
  }

  /**
   * Gives that file the owner and group of the present one, as far as the user may.
   *
   * @throws {@link RcsError} if that would change who can read it
   */
  keepReaders(action: string): void {
    keepReaders(this.context.fs, this.semaphore!.path, this.status!, this.files.rcsFile, action);
  }

  /** Replaces the RCS file with the model as it now stands, durably. */
  async save({
    mode = this.status?.mode,
    modified,
  }: {
    mode?: number | undefined;
    modified?: bigint | undefined;
  }): Promise<void> {
    const { context, file, files } = this;
    if (context.version === 3 && file.branch) {
      context.warn(`default branch ${file.branch} dropped: RCS version 3 has none`, files.rcsFile);
      file.branch = undefined;
    }
    file.deltas = treeOrder(file);
    // GNU RCS leaves out fields that hold their default.
    if (file.comment?.length === 0) file.comment = undefined;
    if (file.expand === 'kv') file.expand = undefined;
    const chunks = serializeTrusted(file);
    requireWithinLimit(sizeOf(chunks), files.rcsFile);
    this.warnOfHardLink();
    await context.changes.replaceHistory(this.semaphore!, chunks, {
      mode: mode === undefined ? undefined : mode & ~WRITE_BITS,
      modified,
    });
  }
}

/** The error for a missing history keeps GNU's words, and has the repository as a fact if this is a CVS working copy. */
function locateFor(name: FileName, access: Access, context: Context): FilesUsed {
  try {
    return locate(name, context, access.endsWith('create'));
  } catch (error) {
    if (!(error instanceof RcsError) || error.code !== 'not-found' || typeof name !== 'string') throw error;
    throw new RcsError(error.code, error.reason, {
      ...error,
      cause: error,
      repository: repositoryOf(context.fs, name),
    });
  }
}

/** Finds and reads an RCS file and runs an operation on it. A writer holds the semaphore from before the read. */
export async function withArchive<T>(
  name: FileName,
  access: Access,
  options: CommonOptions & { keywordMode?: string | undefined },
  work: (archive: Archive) => T | Promise<T>,
): Promise<T> {
  const context = new Context(options);
  const { fs } = context;
  const files = locateFor(name, access, context);
  const tolerance = { damage: access === 'salvage', invalidMode: options.keywordMode !== undefined };

  function fromContent(content: FileContent | undefined, semaphore?: Replacement): Archive {
    if (content && access === 'create') throw new RcsError('already-exists', 'already exists', { file: files.rcsFile });
    if (!content && !access.endsWith('create')) throw systemError('ENOENT', files.rcsFile);
    const reading = content && readHistory(content.bytes, files.rcsFile, context, tolerance);
    return new Archive(context, files, content?.status, reading, semaphore);
  }

  function fromLongText(text: LongText): Archive {
    const parsed = parseAroundHead(text);
    if (!parsed) return fromContent(readIfPresent(fs, files.rcsFile));
    return new Archive(context, files, text.status, adoptHistory(parsed, files.rcsFile, context, tolerance));
  }

  /** A read that fails costs several times as much as a look. */
  function readUnlessNew(): FileContent | undefined {
    return access === 'write' || statusOf(fs, files.rcsFile) ? readIfPresent(fs, files.rcsFile) : undefined;
  }

  async function open(semaphore?: Replacement): Promise<T> {
    // A writer copies every text, and so gains nothing by leaving one on disk.
    const found = semaphore ? readUnlessNew() : LongText.openOrRead(fs, files.rcsFile, options.longTextSizes);
    try {
      const archive = found instanceof LongText ? fromLongText(found) : fromContent(found, semaphore);
      if (semaphore) archive.history.requireSound();
      context.emit({ type: 'opened', ...files });
      if (options.branchPath) applyBranchPath(archive.history, options.branchPath);
      return await work(archive);
    } catch (error) {
      throw toRcsError(error, files.rcsFile);
    } finally {
      if (found instanceof LongText) found.close();
    }
  }

  if (access === 'read' || access === 'salvage') return context.inTurn(open);
  if (!options.replaceSymlink) files.rcsFile = linkTarget(fs, files.rcsFile);
  return exclusively(files.rcsFile, context, open);
}

/** For an operation that changes nothing, and so can still be stopped once its work is done. */
export function readArchive<T>(
  name: FileName,
  options: CommonOptions & { keywordMode?: string | undefined },
  work: (archive: Archive) => T | Promise<T>,
): Promise<T> {
  async function workAndCheck(archive: Archive): Promise<T> {
    const result = await work(archive);
    await archive.context.checkpoint();
    return result;
  }
  return withArchive(name, 'read', options, workAndCheck);
}

/** Reads a whole RCS file whose name is known, with no look-up, semaphore or event. `later` is for the work that follows. */
export function openArchive(pair: FilePair, context: Context, tolerance?: Tolerance, later = context): Archive {
  return archiveFrom(readFile(context.fs, pair.rcs), pair, context, tolerance, later);
}

/** The same for content that has been read. */
export function archiveFrom(
  { bytes, status }: FileContent,
  { rcs, working }: FilePair,
  context: Context,
  tolerance?: Tolerance,
  later = context,
): Archive {
  const reading = withFileErrors(rcs, () => readHistory(bytes, rcs, context, tolerance));
  return new Archive(later, { rcsFile: rcs, workingFile: working }, status, reading);
}
