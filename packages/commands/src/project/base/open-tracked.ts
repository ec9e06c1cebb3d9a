// Opens a history to compare its working file with it. For a file that has the head's text, the rest is not even parsed.
import { departures, parseHead } from '@commav/format-grammar';
import { Archive, archiveFrom } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { matchesRevision } from '../../archive/expansion.js';
import { unlessUnreachable } from '../../base/error.js';
import { readFile, type FileContent } from '../../files/read-file.js';
import { applyBranchPath } from '../../history/branch-path.js';
import { History } from '../../history/history.js';
import type { TrackedFile } from '../scope/tracked.js';
import { numberInKeywords } from './base.js';

/** Where the other revisions take fewer bytes than this, skipping them gains nothing, so damage in them is still found. */
const LEAST_SKIPPED = 1024;

export interface OpenedPair {
  /** If the working file has the text of the head, this may hold no other revision. */
  archive: Archive;
  /** Given only for a regular file that is no link. Otherwise the caller has to look at what is there. */
  working: FileContent | undefined;
}

/** Undefined unless the head is the base, the working file has its text, and nothing points at another revision. */
function headAlone(pair: TrackedFile, context: Context, stored: FileContent, working: Uint8Array): Archive | undefined {
  if (stored.bytes.length - working.length < LEAST_SKIPPED || context.options.branchPath) return undefined;
  const file = parseHead(stored.bytes);
  const head = file?.deltas[0];
  if (!head || head.state === 'dead' || file.branch !== undefined || departures(file).length > 0) return undefined;
  if (file.locks.length > 1 || file.locks.some(({ revision }) => revision !== head.number)) return undefined;
  if ((numberInKeywords(file, head, working) ?? head.number) !== head.number) return undefined;
  head.next = undefined;
  head.branches = [];
  const reading = { history: new History(file, pair.rcs), doubtfulNodes: new Map() };
  const archive = new Archive(context, { rcsFile: pair.rcs, workingFile: pair.working }, stored.status, reading);
  return matchesRevision(archive, head, working, {}) ? archive : undefined;
}

export function openTracked(pair: TrackedFile, context: Context): OpenedPair {
  const { fs, options } = context;
  const stored = readFile(fs, pair.rcs);
  // If it has gone or is closed, the caller looks again and reports what it finds.
  const read = pair.isPlain ? unlessUnreachable(() => readFile(fs, pair.working)) : undefined;
  // The caller's own look reports a working file that is the history itself.
  const working = read?.status.identity === stored.status.identity ? undefined : read;
  const archive = (working && headAlone(pair, context, stored, working.bytes)) ?? archiveFrom(stored, pair, context);
  if (options.branchPath) applyBranchPath(archive.history, options.branchPath);
  return { archive, working };
}
