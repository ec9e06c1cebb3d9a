// Reads the description and the texts of a damaged file. A text counts only if there is no doubt of where it ends.
import { FormatError } from '../error.js';
import { nearKeyword } from '../phrases.js';
import { AT, RcsString } from '../rcs-string.js';
import { readTextBlock, UNREAD, type TextBlock } from '../read-sections.js';
import { decodeText } from '../text.js';
import { attempt, type Finding } from './fault.js';
import { findLine, nextLine, partAt, scannerAt, skipSpace, startsSoundText } from './landmarks.js';

/** A block whose text is `UNREAD` if that is lost, and whose number is empty if that is. */
export interface FoundText extends TextBlock {
  offset: number;
  findings: Finding[];
}

function nextSoundText(bytes: Uint8Array, after: number): number {
  return findLine(bytes, after, (offset) => startsSoundText(bytes, offset));
}

function skipZeros(bytes: Uint8Array, offset: number): number {
  while (bytes[offset] === 0) offset++;
  return skipSpace(bytes, offset);
}

/**
 * A stray `@` can end a string early, and so can a cut between the two of a pair. But then no sound block follows, and
 * the real end is still to come, as an `@` without a partner.
 */
function isSurelyEnded(bytes: Uint8Array, { end }: RcsString, mayEndFile: boolean): boolean {
  if (end + 1 === bytes.length) return mayEndFile;
  if (bytes[end + 1]! > 0x20) return false;
  if (bytes[end + 1] === 0) {
    // Zeros may have replaced the second `@` of a pair and the rest, unless there is room only for the usual space.
    const after = skipZeros(bytes, end + 1);
    return after === bytes.length ? after - end <= 2 : after - end <= 4 && startsSoundText(bytes, after);
  }
  const next = skipSpace(bytes, end + 1);
  if (next === bytes.length || startsSoundText(bytes, next)) return true;
  const rest = bytes.subarray(next, nextSoundText(bytes, next));
  return (
    bytes[end + 1]! <= 13 &&
    (/^[\d.]+\r?\nlog\r?\n/.test(decodeText(rest.subarray(0, 200))) ||
      rest.filter((byte) => byte === AT).length % 2 === 0)
  );
}

/** A string whose quoting is damaged, as well as it can be read. */
function asItStands(bytes: Uint8Array, start: number, end: number): RcsString {
  const text = decodeText(bytes.subarray(skipSpace(bytes, start), Math.min(end, start + (1 << 24))));
  return RcsString.from(text.replace(/^@/, '').replace(/@\s*$/, '').replaceAll('@@', '@'));
}

/** The value of `desc` or `ext`, whose keyword ends at `start`, and the offset after it. */
export function readLoneString(
  bytes: Uint8Array,
  start: number,
  isExtension: boolean,
  findings: Finding[],
): [RcsString, number] {
  const scanner = scannerAt(bytes, start);
  const value = attempt(() => scanner.string('desc'));
  const isFollowed = (): boolean => partAt(bytes, skipSpace(bytes, scanner.position)) === 'description';
  if (!(value instanceof FormatError) && (isExtension ? isFollowed() : isSurelyEnded(bytes, value, true))) {
    return [value, scanner.position];
  }
  const end = findLine(
    bytes,
    start,
    (offset) => startsSoundText(bytes, offset) || (isExtension && partAt(bytes, offset) === 'description'),
  );
  const isCut = value instanceof FormatError && value.code === 'truncated' && end === bytes.length;
  const reason = isCut ? value.reason : `the ${isExtension ? "`ext' section" : 'description'} has a stray or missing @`;
  findings.push({
    part: 'description',
    offset: isCut ? end : start,
    reason,
    code: isCut ? 'truncated' : 'syntax',
    remedy: 'took it as it stands',
    isLossy: true,
  });
  return [asItStands(bytes, start, end), end];
}

/** Looks for the text on its own, so that damage to the number, the log or a keyword does not cost it. */
function readPiecewise(
  bytes: Uint8Array,
  offset: number,
  cause: FormatError | undefined,
  isLast: boolean,
): [FoundText, number] {
  const end = nextSoundText(bytes, offset);
  const logLine = nextLine(bytes, offset);
  const number = /^[\d.]+(?=\s*$)/.exec(decodeText(bytes.subarray(offset, Math.min(logLine, offset + 200))))?.[0] ?? '';
  const logStart = nearKeyword(bytes, logLine, ['log'])?.end ?? logLine;
  const isTextLine = (line: number): boolean =>
    line >= end || bytes[skipSpace(bytes, nearKeyword(bytes, line, ['text'])?.end ?? bytes.length)] === AT;
  const textLine = Math.min(findLine(bytes, logLine, isTextLine), end);
  const scanner = scannerAt(bytes, nearKeyword(bytes, textLine, ['text'])?.end ?? bytes.length);
  const text = attempt(() => scanner.string('text'));
  if (textLine === end || text instanceof FormatError || !isSurelyEnded(bytes, text, isLast)) {
    const isCut =
      end === bytes.length &&
      (!cause || cause.code === 'truncated') &&
      (text instanceof FormatError || text.end + 1 === end);
    const reason = isCut ? 'unexpected end of file' : `the text of revision ${number || '?'} has a stray or missing @`;
    const finding: Finding = {
      part: 'text',
      offset: isCut ? end : textLine === end ? offset : textLine,
      reason,
      code: isCut ? 'truncated' : 'syntax',
      remedy: 'left out the unreadable part',
      isLossy: true,
    };
    return [{ number, offset, log: UNREAD, text: UNREAD, findings: [finding] }, end];
  }
  const logScanner = scannerAt(bytes.subarray(0, textLine), logStart);
  const log = attempt(() => logScanner.string('log'));
  const isLogWhole = !(log instanceof FormatError) && logScanner.peek() < 0;
  const finding: Finding = isLogWhole
    ? {
        part: 'log',
        offset,
        reason: 'the number or a keyword before a text is damaged',
        remedy: 'wrote them anew',
        isLossy: false,
      }
    : {
        part: 'log',
        offset: logLine,
        reason: `the log of revision ${number || '?'} has a stray or missing @`,
        remedy: 'took it as it stands',
        isLossy: true,
      };
  return [
    { number, offset, log: isLogWhole ? log : asItStands(bytes, logStart, textLine), text, findings: [finding] },
    scanner.position,
  ];
}

/** `expected` is how many texts there should be. What belongs to no text goes to `findings`. */
export function readTexts(bytes: Uint8Array, from: number, expected: number, findings: Finding[]): FoundText[] {
  const found: FoundText[] = [];
  for (let start = from, offset; (offset = skipSpace(bytes, start)) < bytes.length;) {
    const isLast = found.length + 1 >= expected;
    const scanner = scannerAt(bytes, offset);
    const block = attempt(() => readTextBlock(scanner, start));
    if (!(block instanceof FormatError) && block.number && isSurelyEnded(bytes, block.text, isLast)) {
      // After a fault the spacing before a block is no longer that between two strings.
      if (start === offset) block.log.leadStart = -1;
      found.push({ ...block, offset, findings: [] });
      start = scanner.position;
    } else if (partAt(bytes, offset) === 'text') {
      const [text, end] = readPiecewise(bytes, offset, block instanceof FormatError ? block : undefined, isLast);
      found.push(text);
      start = end;
    } else {
      start = nextSoundText(bytes, offset);
      const isCut = block instanceof FormatError && block.code === 'truncated';
      const reason = isCut ? block.reason : `junk ${start < bytes.length ? 'between two texts' : 'at end of file'}`;
      findings.push({
        part: 'junk',
        offset,
        reason,
        code: isCut ? 'truncated' : 'syntax',
        remedy: 'left out the unreadable part',
        isLossy: true,
      });
    }
  }
  return found;
}
