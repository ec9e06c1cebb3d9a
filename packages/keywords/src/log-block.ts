import { ascii, holds, isBlank, isSpace, join, NEWLINE, SPACE } from './bytes.js';

const LINE_BREAK = Uint8Array.of(NEWLINE);

/** The prefix of the lines that `$Log$` inserts. */
export interface Leader {
  full: Uint8Array;
  /** For lines with nothing after the prefix. */
  bare: Uint8Array;
  /** `/*` or `(*`, if the line starts with one of them: its first character becomes a space. */
  oldOpening?: string;
}

export function plainLeader(full: Uint8Array): Leader {
  return { full, bare: full.subarray(0, full.findLastIndex((byte) => !isBlank(byte)) + 1) };
}

/** Takes the leader from what stands before `$Log` on its line. */
export function leaderBefore(text: Uint8Array, keywordStart: number): Leader {
  const lineStart = keywordStart === 0 ? 0 : text.lastIndexOf(NEWLINE, keywordStart - 1) + 1;
  const full = Uint8Array.from(text.subarray(lineStart, keywordStart));
  const leader = plainLeader(full);
  const first = full.findIndex((byte) => !isSpace(byte));
  if (first < 0 || full.findLastIndex((byte) => !isSpace(byte)) !== first + 1) return leader;
  const opening = String.fromCharCode(full[first]!, full[first + 1]!);
  if (opening !== '/*' && opening !== '(*') return leader;
  full[first] = SPACE;
  return { ...leader, oldOpening: opening };
}

/** `ci -k` writes such a message for a revision whose text already holds its log. */
export function isInserted(log: Uint8Array | undefined): log is Uint8Array {
  return log !== undefined && !holds(log, 0, ascii('checked in with -k by '));
}

/** The start of the inserted block, up to the date. */
export function logHeading(leader: Leader, revision: string): Uint8Array {
  return join([LINE_BREAK, leader.full, ascii(`Revision ${revision}  `)]);
}

/** The rest of the block after its first line. What followed `$Log$` on its line comes after this. */
export function logBody(leader: Leader, log: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let start = 0; start < log.length;) {
    const newline = log.indexOf(NEWLINE, start);
    const end = newline < 0 ? log.length : newline;
    parts.push(LINE_BREAK, end === start ? leader.bare : leader.full, log.subarray(start, end));
    start = end + 1;
  }
  return join([...parts, LINE_BREAK, leader.bare]);
}
