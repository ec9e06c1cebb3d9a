// Turns an RCS file's bytes into a history, and says whatever is doubtful about them.
import {
  departures,
  FormatError,
  lineAt,
  parse,
  recover,
  type Fault,
  type PlainTrunk,
  type RcsFile,
} from '@commav/format-grammar';
import { toRcsError, type RcsError } from '../base/error.js';
import { History } from '../history/history.js';
import type { Context } from './context.js';

/** What a reader can do without. */
export interface Tolerance {
  /** It needs only some revisions, so damage to others is no obstacle. */
  damage?: boolean;
  /** It brings a keyword mode of its own. */
  invalidMode?: boolean;
}

export interface Reading {
  history: History;
  /** Revisions whose nodes are damaged, so that their dates, authors and modes cannot be trusted. */
  doubtfulNodes: Map<string, RcsError>;
  /** Set by a fast path whose model lacks the head's text. With `wholeLines`, no piece ends within a line. */
  headPieces?: (wholeLines: boolean) => Iterable<Uint8Array>;
  /** Set by a fast path whose model lacks the revisions. */
  trunk?: PlainTrunk;
}

export function historyOf(file: RcsFile, name: string, bytes: Uint8Array): History {
  // GNU RCS holds locks in the reverse of the stored order, and shows and rewrites them so.
  file.locks.reverse();
  return new History(file, name, bytes);
}

/** The header says which revision is meant and whether it is binary, so nothing can be given without it. */
function readDespite(damage: FormatError, bytes: Uint8Array, name: string, context: Context): Reading {
  const { file, faults, lostTexts } = recover(bytes);
  if (faults.some(({ part }) => part === 'header') || !file.head || lostTexts.includes(file.head)) throw damage;
  const history = historyOf(file, name, bytes);
  const doubtfulNodes = new Map<string, RcsError>();
  const errorFor = ({ error }: Pick<Fault, 'error'>): RcsError => toRcsError(error, name) as RcsError;
  const ending = errorFor(faults.at(-1)!);
  for (const revision of lostTexts) history.lostTexts.set(revision, ending);
  for (const fault of faults.filter(({ revision, isLossy }) => revision !== undefined && isLossy)) {
    if (fault.part === 'text') history.lostTexts.set(fault.revision!, errorFor(fault));
    if (fault.part === 'node') doubtfulNodes.set(fault.revision!, errorFor(fault));
  }
  context.alert(
    `damaged at line ${damage.line} (${damage.reason}); only revisions that are whole can be checked out`,
    name,
  );
  return { history, doubtfulNodes };
}

function warnOfDoubts(history: History, bytes: Uint8Array, name: string, context: Context, tolerance: Tolerance): void {
  const { file } = history;
  for (const { kind, message, offset = 0 } of departures(file)) {
    if (kind === 'invalid' && !tolerance.invalidMode) throw new FormatError('syntax', message, lineAt(bytes, offset));
    if (kind === 'invalid') context.warn(message, name);
    if (kind === 'doubtful') context.warn(`line ${lineAt(bytes, offset)}: ${message} is kept, but may be damage`, name);
  }
  for (const { login, revision } of file.locks) {
    if (!history.get(revision)) {
      context.warn(`user \`${login}' holds a lock for non-existent revision \`${revision}'`, name);
    }
  }
  if (file.quirks?.includes('odd-spacing')) {
    context.warn('stray white space may have cut a name short', name);
  }
  if (file.quirks?.includes('crlf')) {
    context.warn('line ends have been turned into CRLF; texts keep their carriage returns', name);
  }
  if (file.quirks?.includes('no-final-newline') && bytes.at(-2) !== 0x0a && bytes.at(-1) === 0x40) {
    context.warn('no newline at the end; if the file was cut short, its last text is incomplete', name);
  }
}

export function readHistory(bytes: Uint8Array, name: string, context: Context, tolerance: Tolerance = {}): Reading {
  let reading: Reading;
  try {
    reading = { history: historyOf(parse(bytes), name, bytes), doubtfulNodes: new Map() };
  } catch (error) {
    if (!tolerance.damage || !(error instanceof FormatError)) throw error;
    reading = readDespite(error, bytes, name, context);
  }
  warnOfDoubts(reading.history, bytes, name, context, tolerance);
  return reading;
}
