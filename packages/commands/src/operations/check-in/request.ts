import { parseDate } from '@commav/datetime';
import { decodeText } from '@commav/format-grammar';
import { realNumber, revisionsOn, select, toNumber } from '@commav/format-grammar/revisions/internal';
import type { ReadValues } from '@commav/keywords';
import { addLock, lockedBy, soleLockOf } from '@commav/locking';
import { isNumber, withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { RcsError } from '../../base/error.js';
import type { FileContent } from '../../files/read-file.js';
import { definedEntries } from '../../history/branch-path.js';
import { fromNanoseconds, showStamp, toNanoseconds, toStamp } from '../../base/stamps.js';
import { checkedIdentifier, checkedSymbol, toBytes, type Text } from '../../base/user-text.js';
import type { CheckInOptions, SymbolRequest } from './options.js';

/** What a check-in is to record, gathered from the options, the working file and the clock. */
export interface Request {
  text: Uint8Array;
  working: FileContent | undefined;
  /** The revision or branch number asked for. */
  wanted: string | undefined;
  /** The lock to go on from, if none is. */
  locked: string | undefined;
  stamp: string;
  /** The revision's date as a file time, with the working file's fraction of a second if it came from there. */
  time: bigint;
  author: string;
  state: string | undefined;
  message: Text | undefined;
  symbols: SymbolRequest[];
}

function keywordValues(archive: Archive, text: Uint8Array, options: CheckInOptions): ReadValues {
  const file = archive.files.workingFile;
  const values = archive.keywordsIn(text);
  if (!options.revision && !values.revision) {
    throw new RcsError('bad-keyword', "can't find a revision number", { file });
  }
  if (!options.date && !values.date) archive.context.warn("can't find a date", file);
  if (!options.author && !values.author) archive.context.warn("can't find an author", file);
  if (!options.state && !values.state) archive.context.warn("can't find a state", file);
  return values;
}

function chooseLock(archive: Archive, text: Uint8Array, options: CheckInOptions): string | undefined {
  const { file, history, context } = archive;
  const own = lockedBy(file, context.login);
  const named = options.lockFromKeywords && own.length > 1 ? archive.keywordsIn(text).revision : undefined;
  if (named !== undefined && own.includes(named)) return named;
  if (options.takeLock && own.length === 0 && history.head) addLock(file, select(history).number, context.login);
  return soleLockOf(file, context.login);
}

function wantedNumber({ history }: Archive, selector: string): string {
  const number = toNumber(history, selector);
  return isNumber(selector) ? number : realNumber(history, number);
}

/** A branch of the search path that has no revision yet, and starts at the one the user has locked. */
function unbornBranch({ history }: Archive, locked: string | undefined, options: CheckInOptions): string | undefined {
  const [first] = options.amend ? [] : definedEntries(history, options.branchPath?.branches);
  return first && withoutLastField(first) === locked && revisionsOn(history, first).length === 0 ? first : undefined;
}

export function gatherRequest(archive: Archive, options: CheckInOptions, working: FileContent | undefined): Request {
  const { context } = archive;
  const text = working?.bytes ?? toBytes(options.content!);
  const found = options.fromKeywords ? keywordValues(archive, text, options) : {};
  const { now } = context;

  const modified = options.date === 'modified' ? working?.status.modified : undefined;
  const givenDate = options.date === 'modified' ? modified && fromNanoseconds(modified) : options.date;
  const zone = context.version < 5 ? 'LT' : undefined;
  const date = givenDate || (found.date ? parseDate(found.date, { now, zone, gnu: true }) : now);

  archive.workingText = text;
  const selector = options.revision || found.revision;
  const locked = selector ? undefined : chooseLock(archive, text, options);
  const state = options.state ?? (found.state && decodeText(found.state));
  const symbols = [...(options.symbols ?? []), ...(found.name ? [{ name: decodeText(found.name) }] : [])];
  const keywordLog = (): string =>
    `checked in with -k by ${context.login} at ${showStamp(toStamp(now, context), context)}`;
  return {
    text,
    working,
    wanted: selector ? wantedNumber(archive, archive.selector(selector)) : unbornBranch(archive, locked, options),
    locked,
    stamp: toStamp(date, context),
    time: modified ?? toNanoseconds(new Date(Math.floor(date.getTime() / 1000) * 1000)),
    author: checkedIdentifier(options.author ?? (found.author ? decodeText(found.author) : context.login)),
    state: state === undefined ? undefined : checkedIdentifier(state),
    message: options.message ?? (options.fromKeywords ? keywordLog() : undefined),
    symbols: symbols.map((symbol) => ({ ...symbol, name: checkedSymbol(symbol.name) })),
  };
}
