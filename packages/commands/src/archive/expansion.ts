import { encodeText, keywordModeOf, type Delta } from '@commav/format-grammar';
import { revisionText } from '@commav/format-grammar/revisions/internal';
import {
  expandKeywords,
  hasKeywords,
  isSubstitutionMode,
  sameIgnoringValues,
  type KeywordValues,
  type SubstitutionMode,
} from '@commav/keywords';
import { lockerOf } from '@commav/locking';
import type { Archive } from './archive.js';
import { OWNER_WRITE, WRITE_BITS } from '../files/file-system.js';
import { IS_WINDOWS } from '../files/host.js';
import { isAbsolute, SEPARATOR, splitName } from '../files/paths.js';
import { currentDirectory } from '../files/read-file.js';
import { showStamp } from '../base/stamps.js';
import { holdsNul, sameBytes, searchable } from '../base/bytes.js';
import { KEYWORD_MODE, type Shape } from '../base/option-types.js';
import { tidyText, toBytes, type Text } from '../base/user-text.js';

/** How keywords are written. */
export interface KeywordOptions {
  /** Default: the RCS file's own mode. */
  keywordMode?: SubstitutionMode | undefined;
}

/** Keyword output that cannot be checked in again, so that the working file is made read-only. */
export interface KeywordDecoration {
  /** Put before each keyword string, such as `@(#)`. */
  keywordPrefix?: Text | undefined;
  /** Written in place of each keyword string's two `$`s. */
  keywordDelimiter?: Text | undefined;
}

export interface Expansion extends KeywordOptions, KeywordDecoration {
  /** The revision is being locked, which shows the locker in mode `kv` too. */
  isLocking?: boolean | undefined;
  /** What the revision was asked for by. If that is a symbol for it, `$Name$` shows it. */
  selector?: string | undefined;
  /** For text that must be the same anywhere and at any time: shown as the RCS file's path, and no locker is. */
  portablePath?: string;
  warns?: boolean;
  omitsLog?: boolean;
}

export const KEYWORD_SHAPE: Shape<KeywordOptions> = { keywordMode: KEYWORD_MODE };

/** The mode asked for, or else the revision's: some writers give each its own. */
export function modeOf(
  { file, history }: Archive,
  delta: Delta | undefined,
  { keywordMode }: KeywordOptions = {},
): SubstitutionMode {
  const mode = keywordMode ?? keywordModeOf(file, delta);
  if (isSubstitutionMode(mode)) return mode;
  throw history.error('bad-request', `invalid expand mode: ${mode}; name one with -k`);
}

export function leavesKeywords(mode: SubstitutionMode): boolean {
  return mode === 'o' || mode === 'b';
}

/** The log as `$Log$` inserts it. CVS stores some with blank lines around them. */
export function insertedLog({ log }: Delta): Uint8Array {
  return tidyText(log.bytes);
}

function absolutePath({ files, context }: Archive): string {
  const rcsFile = files.rcsFile.replaceAll('/', SEPARATOR);
  if (isAbsolute(rcsFile)) return rcsFile;
  // Not resolved: dropping `..` would be wrong behind a symbolic link.
  const relative = rcsFile.replace(IS_WINDOWS ? /^(?:\.\\+)+/ : /^(?:\.\/+)+/, '');
  return (
    currentDirectory(context.fs)
      .replaceAll('/', SEPARATOR)
      .replace(/[/\\]*$/, SEPARATOR) + relative
  );
}

export function keywordValues(archive: Archive, delta: Delta, expansion: Expansion): KeywordValues {
  const { context, history, file } = archive;
  const { selector, portablePath } = expansion;
  const mode = modeOf(archive, delta, expansion);
  const showsLocker = expansion.isLocking || mode === 'kvl' || context.version < 5;
  const locker = showsLocker && !portablePath ? lockerOf(file, delta.number) : undefined;
  return {
    revision: delta.number,
    date: showStamp(delta.stamp, context),
    author: encodeText(delta.author),
    state: encodeText(delta.state),
    fileName: encodeText(splitName(archive.files.rcsFile)[1]),
    // Finding it takes system calls, and mode `k` shows none.
    path: encodeText(portablePath ?? (mode === 'k' ? '' : absolutePath(archive))),
    log: expansion.omitsLog ? undefined : insertedLog(delta),
    locker: locker === undefined ? undefined : encodeText(locker),
    name: selector && history.symbol(selector) === delta.number ? encodeText(selector) : undefined,
  };
}

/** With nothing to expand, the result is the same array. */
export function expand(archive: Archive, delta: Delta, text: Uint8Array, expansion: Expansion): Uint8Array {
  const { context, file } = archive;
  const mode = modeOf(archive, delta, expansion);
  if (leavesKeywords(mode) || !hasKeywords(searchable(text))) return text;
  const { keywordPrefix, keywordDelimiter } = expansion;
  const values = keywordValues(archive, delta, expansion);
  return expandKeywords(searchable(text), values, {
    mode,
    version: context.version,
    commentLeader: file.comment?.bytes,
    prefix: keywordPrefix === undefined ? undefined : toBytes(keywordPrefix),
    delimiter: keywordDelimiter === undefined ? undefined : toBytes(keywordDelimiter),
    onOldLogOpening(opening) {
      if (expansion.warns) context.warn(`\`${opening} $Log' is obsolescent; use \` * $Log'.`);
    },
  });
}

export function expandedText(archive: Archive, delta: Delta, expansion: Expansion): Uint8Array {
  return expand(archive, delta, revisionText(archive.history, delta), expansion);
}

/**
 * Whether a working text is what checking out a revision could have given. Keyword values are no change. But with
 * `exactBinaries`, a binary file must be just what is stored, or just what `co` or `co -l` makes of that.
 */
export function isUnchanged(
  archive: Archive,
  delta: Delta,
  stored: Uint8Array,
  working: Uint8Array,
  options: KeywordOptions,
  exactBinaries = archive.context.options.exactBinaries,
): boolean {
  if (sameBytes(working, stored)) return true;
  if (leavesKeywords(modeOf(archive, delta, options)) || !hasKeywords(searchable(stored))) return false;
  if (exactBinaries && holdsNul(working)) {
    return [false, true].some((isLocking) =>
      sameBytes(working, expand(archive, delta, stored, { ...options, isLocking })),
    );
  }
  const origin = { revision: delta.number, log: insertedLog(delta), commentLeader: archive.file.comment?.bytes };
  return sameIgnoringValues(searchable(working), searchable(stored), origin);
}

export function isOneWay(archive: Archive, delta: Delta | undefined, expansion: Expansion): boolean {
  return (
    modeOf(archive, delta, expansion) === 'v' || (expansion.keywordPrefix ?? expansion.keywordDelimiter) !== undefined
  );
}

/** The permissions of a checked-out file. */
export function workingMode(archive: Archive, delta: Delta | undefined, rcsMode: number, expansion: Expansion): number {
  const isWritable = (expansion.isLocking || !archive.file.strict) && !isOneWay(archive, delta, expansion);
  return (rcsMode & ~WRITE_BITS) | (isWritable ? OWNER_WRITE : 0);
}

/** Like {@link isUnchanged}, for a file that may have been checked out with values alone. */
export function matchesCheckOut(
  archive: Archive,
  delta: Delta,
  working: Uint8Array,
  options: KeywordOptions,
  stored = revisionText(archive.history, delta),
  exactBinaries = archive.context.options.exactBinaries,
): boolean {
  if (isUnchanged(archive, delta, stored, working, options, exactBinaries)) return true;
  return modeOf(archive, delta, options) === 'v' && sameBytes(working, expand(archive, delta, stored, options));
}

/** The same for the project commands, for which every byte of a binary file counts. */
export function matchesRevision(
  archive: Archive,
  delta: Delta,
  working: Uint8Array,
  options: KeywordOptions,
  stored?: Uint8Array,
): boolean {
  return matchesCheckOut(archive, delta, working, options, stored, true);
}
