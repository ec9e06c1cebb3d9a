// Finds or makes the repository of `--into`, in whatever state an earlier run has left it.
import { readableText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { RcsError, withFileErrors } from '../../base/error.js';
import { parseSideName } from '../../files/changing/side-files.js';
import { attempt } from '../../files/changing/steps.js';
import { Git, makeDirectory, removeTree } from '../../files/host.js';
import { prefixFor } from '../../files/paths.js';
import { namesIn, readIfPresent, statusOf } from '../../files/read-file.js';
import { STAGING_REF } from './import.js';
import { readRecord, recordPath, writeRecord, type ExportRecord } from './record.js';
import { sparseState } from './sparse.js';
import { removeOwnFile, takeAwayPermissions } from '../../files/changing/upkeep.js';

/** Git takes its locks as it starts, so one that was made later than this after the record is somebody else's. */
const LOCK_WINDOW = 60_000_000_000n;

/** It is missing or empty, or holds only the start of a `.git` that a killed export has made. */
function isUnused(directory: string, { fs }: Context): boolean {
  const status = statusOf(fs, directory);
  if (status?.kind !== 'folder') return !status;
  const [store, names] = [`${prefixFor(directory)}.git`, namesIn(fs, directory)];
  if (names.length === 0) return true;
  return String(names) === '.git' && statusOf(fs, store)?.kind === 'folder' && namesIn(fs, store).every(parseSideName);
}

function* locksIn(directory: string, context: Context): Generator<string> {
  for (const name of namesIn(context.fs, directory).filter((each) => each !== 'objects')) {
    const path = `${directory}/${name}`;
    if (name.endsWith('.lock')) yield path;
    else if (statusOf(context.fs, path, { followLinks: false })?.kind === 'folder') yield* locksIn(path, context);
  }
}

function removeOwnLocks(directory: string, context: Context, record: ExportRecord): void {
  const { fs } = context;
  const since = statusOf(fs, recordPath(directory))!.modified;
  for (const lock of locksIn(`${prefixFor(directory)}.git`, context)) {
    const age = (statusOf(fs, lock)?.modified ?? 0n) - since;
    if (!lock.endsWith(`${STAGING_REF}.lock`) && !(record.unfinished && age >= 0n && age < LOCK_WINDOW)) continue;
    removeOwnFile(fs, lock);
    context.warn('removed this lock, which an interrupted export has left', lock);
  }
}

export class Repository {
  readonly record: ExportRecord;
  /** What this run has made, and so may remove again. */
  private readonly made: string | undefined;

  constructor(
    readonly directory: string,
    private readonly context: Context,
  ) {
    const store = `${prefixFor(directory)}.git`;
    if (isUnused(directory, context)) {
      this.made = makeDirectory(store) ?? store;
      this.record = { sources: [], refs: {}, unfinished: {} };
      return;
    }
    const hasStore = [directory, store].every((path) => statusOf(context.fs, path)?.kind === 'folder');
    const record = hasStore ? readRecord(directory, context) : undefined;
    if (!record) {
      const reason = 'is neither empty nor a repository that an export has made; it is left as it is';
      throw new RcsError('already-exists', reason, { file: directory });
    }
    removeOwnLocks(directory, context, record);
    this.record = record;
  }

  makePrivate(): void {
    withFileErrors(this.directory, () => takeAwayPermissions(this.context.fs, this.directory, 0o077));
  }

  /** The record comes first, so that a rerun knows even a half-made repository as its own. */
  async initialize(): Promise<void> {
    const { directory, context, record } = this;
    if (this.made) writeRecord(directory, context, record);
    if (Object.keys(record.refs).length > 0) return;
    const config = readIfPresent(context.fs, `${prefixFor(directory)}.git/config`)?.bytes;
    // SHA-1 unless it is too late for that, so that the same archives give the same ids with any Git.
    const hash = config && /objectformat\s*=\s*sha256/i.test(readableText(config)) ? 'sha256' : 'sha1';
    const git = new Git(directory, context.options.signal, { GIT_DEFAULT_HASH: hash });
    await git.run(['init', '-q', '.']);
    // These patterns come from the user's template, and were not chosen for this project.
    if ((await sparseState(git, context)) === 'on') await git.run(['config', 'core.sparseCheckout', 'false']);
  }

  /** After a failure, removes a repository that this run has made and that has got no ref. */
  abandon(): void {
    const { made, directory, context } = this;
    if (made && Object.keys(readRecord(directory, context)?.refs ?? {}).length === 0) attempt(() => removeTree(made));
  }
}
