// Which revision's text a working file has, and which revision its keywords name.
import { EditableText } from '@commav/delta-engine';
import { decodeText, encodeText, keywordModeOf, type Delta } from '@commav/format-grammar';
import { everyText, revisionText } from '@commav/format-grammar/revisions/internal';
import { KeywordError, readKeywords } from '@commav/keywords';
import type { Archive } from '../archive/archive.js';
import { leavesKeywords, matchesRevision, modeOf } from '../archive/expansion.js';
import { holdsNul, includesBytes, sameBytes } from '../base/bytes.js';
import { unlessCode } from '../base/error.js';
import { WRITE_BITS } from '../files/file-system.js';
import type { FileContent } from '../files/read-file.js';
import { latestRevision, ownLockedRevisions } from '../project/latest-revision.js';

/** Where it only spares a backup or adds a warning, a text is looked for in no more bytes of old revisions than this. */
export const LONGEST_SEARCH = 1 << 26;

const UNCLOSED_KEYWORD = /\$(?:Author|Date|Header|Id|Locker|Log|Name|RCSfile|Revision|Source|State):([^$\n]*)(\$?)/g;

/** The revision that a text's keywords name, if they were expanded for this history. Those in a binary file may be any file's. */
export function revisionInKeywords({ history, file }: Archive, text: Uint8Array): Delta | undefined {
  if (!keywordModeOf(file, history.head).startsWith('kv') || holdsNul(text)) return undefined;
  try {
    return history.get(readKeywords(text).revision ?? '');
  } catch (error) {
    if (error instanceof KeywordError) return undefined;
    throw error;
  }
}

/** GNU's `co` drops the start of a keyword that is not closed in its line, and writes `@` if the text ends there. */
function asDamagedByGnu(stored: Uint8Array): Uint8Array {
  const text = decodeText(stored);
  return encodeText(
    text.replace(UNCLOSED_KEYWORD, (whole, value: string, closing: string, offset: number) =>
      closing ? whole : value + (offset + whole.length === text.length ? '@' : ''),
    ),
  );
}

/** Keyword values are no change. Neither is GNU's damage in a read-only check-out. No file has the text of a removal. */
export function hasTextOf(archive: Archive, delta: Delta, { bytes, status }: FileContent): boolean {
  if (delta.state === 'dead') return false;
  const stored = revisionText(archive.history, delta);
  if (matchesRevision(archive, delta, bytes, {}, stored)) return true;
  const mayBeDamaged = !(status.mode & WRITE_BITS) && !leavesKeywords(modeOf(archive, delta)) && !holdsNul(stored);
  return mayBeDamaged && matchesRevision(archive, delta, bytes, {}, asDamagedByGnu(stored));
}

/** The likeliest of some revisions for a file: one that has its text, and before others the one that its keywords name. */
export function likeliest(archive: Archive, revisions: Delta[], working: FileContent): Delta {
  const named = revisionInKeywords(archive, working.bytes);
  const sorted = revisions.toSorted((a, b) => Number(b === named) - Number(a === named));
  return sorted.find((delta) => hasTextOf(archive, delta, working)) ?? sorted[0]!;
}

/** Like {@link latestRevision}, but of several locks it takes the one that fits the working file. */
export function latestRevisionFor(archive: Archive, working: FileContent | undefined): Delta | undefined {
  const locked = ownLockedRevisions(archive);
  return working && locked.length > 1 ? likeliest(archive, locked, working) : latestRevision(archive);
}

/** Stops at the first difference, and never puts the whole text together. */
function consistsOf(text: EditableText, bytes: Uint8Array): boolean {
  let offset = 0;
  for (const piece of text.pieces()) {
    if (!sameBytes(piece, bytes.subarray(offset, (offset += piece.length)))) return false;
  }
  return offset === bytes.length;
}

function search(archive: Archive, { bytes }: FileContent, mostBytes: number): Delta | undefined {
  const lineCount = EditableText.from(bytes).lineCount;
  // Only `$Log$` adds lines, so most revisions are ruled out without being compared.
  const hasLog = includesBytes(bytes, encodeText('$Log'));
  let spent = 0;
  for (const [delta, text] of everyText(archive.history)) {
    const isCandidate = delta.state !== 'dead' && (hasLog ? text.lineCount <= lineCount : text.lineCount === lineCount);
    if ((spent += isCandidate ? bytes.length : 0) > mostBytes) return undefined;
    if (!isCandidate) continue;
    const isVerbatim = leavesKeywords(modeOf(archive, delta));
    if (isVerbatim ? consistsOf(text, bytes) : matchesRevision(archive, delta, bytes, {}, text.toBytes())) return delta;
  }
  return undefined;
}

/**
 * Some revision that has the file's text. One that lies beyond damage, or has an invalid keyword mode, does not count.
 * The `likely` revisions are always tried, and the others until `mostBytes` have been compared.
 */
export function findRevisionWithText(
  archive: Archive,
  working: FileContent,
  { likely = [], mostBytes = Infinity }: { likely?: (Delta | undefined)[]; mostBytes?: number } = {},
): Delta | undefined {
  return unlessCode(['damaged', 'bad-request'], () => {
    const first = [...new Set([revisionInKeywords(archive, working.bytes), ...likely])];
    const found = first.find((delta) => delta && hasTextOf(archive, delta, working));
    return found ?? (working.bytes.length > mostBytes ? undefined : search(archive, working, mostBytes));
  });
}
