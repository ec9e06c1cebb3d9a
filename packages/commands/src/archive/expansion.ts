import path from 'node:path';
import { encodeText, type Delta } from '@commav/format-grammar';
import {
  expandKeywords,
  hasKeywords,
  isSubstitutionMode,
  sameIgnoringValues,
  type SubstitutionMode,
} from '@commav/keywords';
import { lockerOf } from '@commav/locking';
import type { Archive } from './archive.js';
import { splitName } from '../files/pairing.js';
import { OWNER_WRITE, WRITE_BITS } from '../files/working-file.js';
import { revisionText } from '../history/rebuild.js';
import { showStamp } from '../base/stamps.js';
import { asBuffer, sameBytes, tidyText, toBytes, type Text } from '../base/user-text.js';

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
  warns?: boolean;
  omitsLog?: boolean;
}

export function modeOf({ file, history }: Archive, { keywordMode }: KeywordOptions): SubstitutionMode {
  const mode = keywordMode ?? file.expand ?? 'kv';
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
  if (path.isAbsolute(files.rcsFile)) return files.rcsFile;
  // Not path.resolve: dropping `..` would be wrong behind a symbolic link.
  return context.fs.currentFolder().replace(/[/\\]*$/, path.sep) + files.rcsFile.replace(/^(?:\.\/+)+/, '');
}

/** With nothing to expand, the result is the same array. */
export function expand(archive: Archive, delta: Delta, text: Uint8Array, expansion: Expansion): Uint8Array {
  const { context, history, file } = archive;
  const mode = modeOf(archive, expansion);
  if (leavesKeywords(mode) || !hasKeywords(asBuffer(text))) return text;
  const { selector, keywordPrefix, keywordDelimiter } = expansion;
  const showsLocker = expansion.isLocking || mode === 'kvl' || context.version < 5;
  const locker = showsLocker ? lockerOf(file, delta.number) : undefined;
  const values = {
    revision: delta.number,
    date: showStamp(delta.stamp, context),
    author: encodeText(delta.author),
    state: encodeText(delta.state),
    fileName: encodeText(splitName(archive.files.rcsFile)[1]),
    path: encodeText(absolutePath(archive)),
    log: expansion.omitsLog ? undefined : insertedLog(delta),
    locker: locker === undefined ? undefined : encodeText(locker),
    name: selector && history.symbol(selector) === delta.number ? encodeText(selector) : undefined,
  };
  return expandKeywords(asBuffer(text), values, {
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

/** Whether a working text is what checking out a revision could have given. Keyword values are no change. */
export function isUnchanged(
  archive: Archive,
  delta: Delta,
  stored: Uint8Array,
  working: Uint8Array,
  options: KeywordOptions,
): boolean {
  if (sameBytes(working, stored)) return true;
  if (leavesKeywords(modeOf(archive, options)) || !hasKeywords(asBuffer(stored))) return false;
  const origin = { revision: delta.number, log: insertedLog(delta), commentLeader: archive.file.comment?.bytes };
  return sameIgnoringValues(asBuffer(working), asBuffer(stored), origin);
}

export function isOneWay(archive: Archive, expansion: Expansion): boolean {
  return modeOf(archive, expansion) === 'v' || (expansion.keywordPrefix ?? expansion.keywordDelimiter) !== undefined;
}

/** The permissions of a checked-out file. */
export function workingMode(archive: Archive, rcsMode: number, expansion: Expansion): number {
  const isWritable = (expansion.isLocking || !archive.file.strict) && !isOneWay(archive, expansion);
  return (rcsMode & ~WRITE_BITS) | (isWritable ? OWNER_WRITE : 0);
}

/** Like {@link isUnchanged}, for a file that may have been checked out with values alone. */
export function matchesRevision(archive: Archive, delta: Delta, working: Uint8Array, options: KeywordOptions): boolean {
  const stored = revisionText(archive.history, delta);
  if (isUnchanged(archive, delta, stored, working, options)) return true;
  return modeOf(archive, options) === 'v' && sameBytes(working, expand(archive, delta, stored, options));
}
