// Turns an RCS file into a history, and warns of whatever is doubtful about it.
import { departures, FormatError, parse, recover, type Fault } from '@commav/format-grammar';
import { sourceInMemory } from '@commav/format-grammar/revisions/internal';
import { toRcsError, type RcsError } from '../base/error.js';
import { mayBeCutShort } from '../history/cut-short.js';
import { History } from '../history/history.js';
import type { Context } from './context.js';
import type { Parsed } from './long-head.js';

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
}

function historyOf({ file, source }: Parsed, name: string): History {
  // GNU RCS holds locks in the reverse of the stored order, and shows and rewrites them so.
  file.locks.reverse();
  return new History(file, name, source);
}

/** The header says which revision is meant and whether it is binary, so nothing can be given without it. */
function readDespite(damage: FormatError, bytes: Uint8Array, name: string, context: Context): Reading {
  const { file, faults, lostTexts } = recover(bytes);
  if (faults.some(({ part }) => part === 'header') || !file.head || lostTexts.includes(file.head)) throw damage;
  const history = historyOf({ file, source: sourceInMemory(bytes) }, name);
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
    'damaged',
  );
  return { history, doubtfulNodes };
}

function warnOfDoubts(history: History, context: Context, tolerance: Tolerance): void {
  const { file, name, source } = history;
  const warn = (message: string): void => context.warn(message, name, 'doubtful');
  for (const { kind, message, offset = 0 } of departures(file)) {
    if (kind === 'invalid' && !tolerance.invalidMode) throw new FormatError('syntax', message, source!.lineAt(offset));
    if (kind === 'invalid') warn(message);
    if (kind === 'doubtful') warn(`line ${source!.lineAt(offset)}: ${message} is kept, but may be damage`);
  }
  for (const { login, revision } of file.locks) {
    if (!history.get(revision)) {
      warn(`user \`${login}' holds a lock for non-existent revision \`${revision}'`);
    }
  }
  if (file.quirks?.includes('odd-spacing')) {
    warn('stray white space may have cut a name short');
  }
  if (file.quirks?.includes('crlf')) {
    warn('line ends have been turned into CRLF; texts keep their carriage returns');
  }
}

/** For a file that has been parsed already. */
export function adoptHistory(parsed: Parsed, name: string, context: Context, tolerance: Tolerance): Reading {
  const history = historyOf(parsed, name);
  warnOfDoubts(history, context, tolerance);
  return { history, doubtfulNodes: new Map() };
}

export function readHistory(bytes: Uint8Array, name: string, context: Context, tolerance: Tolerance = {}): Reading {
  let file;
  try {
    file = parse(bytes);
  } catch (error) {
    if (!tolerance.damage || !(error instanceof FormatError)) throw error;
    const reading = readDespite(error, bytes, name, context);
    warnOfDoubts(reading.history, context, tolerance);
    return reading;
  }
  const reading = adoptHistory({ file, source: sourceInMemory(bytes) }, name, context, tolerance);
  if (mayBeCutShort(file, bytes)) {
    context.warn('no newline at the end; if the file was cut short, its last text is incomplete', name, 'doubtful');
  }
  return reading;
}

/** For a look at a history's revisions and symbols, which takes whatever can be read. */
export const MOST_TOLERANT: Tolerance = { damage: true, invalidMode: true };
