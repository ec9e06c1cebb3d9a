// Ways to read a large file in little memory. Each gives up at the least doubt, and has told nothing by then, so that
// whatever is wrong with a file is always found and told by reading it whole.
import { EditableText, ScriptError } from '@commav/delta-engine';
import { checkTree, departures, FormatError, parse, scanPlainTrunk, type RcsFile } from '@commav/format-grammar';
import type { LongText } from '../files/long-text.js';
import { historyOf, type Reading } from './reading.js';

/** All that an operation needs of a file, if that is less than the whole. */
export type Need = { textOf: string | undefined } | 'whole-log';

const SMALLEST_WORTHWHILE = 1 << 19;

function numberOf(file: RcsFile, revision: string | undefined): string | undefined {
  if (!revision) return file.branch ? undefined : file.head;
  return /^[\d.]+$/.test(revision) ? revision : file.symbols.find(({ name }) => name === revision)?.number;
}

function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError || error instanceof ScriptError) return undefined;
    throw error;
  }
}

/** Leaves the head's text on disk. */
export function readAroundHead(text: LongText, revision: string | undefined, name: string): Reading | undefined {
  const outline = text.readOutline();
  const file = outline && unlessFaulty(() => parse(outline));
  const head = file?.deltas[0];
  if (!file || head?.text.offset !== text.start || head.number !== numberOf(file, revision)) return undefined;
  if (file.quirks || departures(file).length > 0 || checkTree(file).length > 0) return undefined;
  const history = historyOf(file, name, outline);
  if (file.locks.some((lock) => !history.get(lock.revision))) return undefined;
  return { history, doubtfulNodes: new Map(), headPieces: (wholeLines) => text.pieces(wholeLines) };
}

/** For a text, the model has just that revision, as its head. For a log it has none. */
export function readPlainTrunk(bytes: Uint8Array, need: Need, name: string): Reading | undefined {
  const trunk = bytes.length < SMALLEST_WORTHWHILE ? undefined : scanPlainTrunk(bytes);
  if (!trunk) return undefined;
  const { header } = trunk;
  const doubtfulNodes = new Map();
  if (need === 'whole-log') {
    return { history: historyOf({ ...header, head: undefined }, name, bytes), doubtfulNodes, trunk };
  }
  const number = numberOf(header, need.textOf);
  if (number === undefined) return undefined;
  return unlessFaulty(() => {
    const texts = trunk.textsDownTo(number);
    const headText = texts.next().value as Uint8Array;
    let text: EditableText | undefined;
    let step = texts.next();
    for (; !step.done; step = texts.next()) (text ??= EditableText.from(headText)).apply(step.value);
    if (!step.value) return undefined;
    const history = historyOf({ ...header, head: number, deltas: [{ ...step.value, next: undefined }] }, name, bytes);
    return { history, doubtfulNodes, headPieces: () => text?.pieces() ?? [headText] };
  });
}
