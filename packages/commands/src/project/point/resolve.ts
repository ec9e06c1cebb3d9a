// A point is a state of the whole project: a tag, the tip of a branch, a date, a branch at a date, or a commit.
import { DateError } from '@commav/datetime';
import { encodeText, type Delta } from '@commav/format-grammar';
import { isBranch } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { includesBytes } from '../../base/bytes.js';
import { RcsError, toRcsError } from '../../base/error.js';
import { readFile } from '../../files/read-file.js';
import { realNumber } from '../../history/select.js';
import { commitState } from './commit-state.js';
import { mayBeCommitId } from '../plan/commit-ids.js';
import { parsePeriod } from './periods.js';
import { defaultRevision } from '../read/cvs-conventions.js';
import type { ProjectFiles } from '../read/project-files.js';
import type { Source } from '../scope/sources.js';
import { TWIN_BRANCH } from '../read/symbols.js';
import { latestBy, revisionsNamed, trunkRevisionAt } from './revision-at.js';

export interface Point {
  /** The tag or branch, for `$Name$`. */
  symbol?: string | undefined;
  /** The file's revision there, which may be dead. */
  find(source: Source, archive: Archive): Delta | undefined;
}

export const TRUNK_NAMES = ['trunk', 'HEAD'];

const TRUNK_TIP: Point = { find: ({ place }, archive) => (place === 'plain' ? defaultRevision(archive) : undefined) };

/** The file's revision at a point, or undefined if the project does not hold the file there. */
export function liveRevision(point: Point, source: Source, archive: Archive): Delta | undefined {
  const delta = archive.history.head && point.find(source, archive);
  return delta?.state === 'dead' ? undefined : delta;
}

/** What the first file that has a symbol makes it. Most files need not be parsed to rule them out. */
function kindOfSymbol(files: ProjectFiles, name: string): 'tag' | 'branch' | undefined {
  if (!/^[^\0- :;]+$/.test(name)) return undefined;
  const [definition, context] = [encodeText(`${name}:`), files.context.silent];
  for (const source of files.sources) {
    let isMentioned = false;
    try {
      isMentioned = includesBytes(readFile(context.fs, source.pair.rcs).bytes, definition);
      const history = isMentioned ? files.open(source, context).history : undefined;
      const number = history?.symbol(name);
      if (number !== undefined) return isBranch(realNumber(history!, number)) ? 'branch' : 'tag';
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      // The damage is reported when the file's turn comes.
      if (isMentioned) return 'branch';
    }
  }
  return undefined;
}

function symbolPoint(symbol: string, time?: number): Point {
  return {
    symbol,
    find({ place }, { history, context }) {
      const number = place === 'twin' ? undefined : history.symbol(symbol);
      if (number === undefined) return undefined;
      const revisions = revisionsNamed(history, number);
      if (revisions.length === 0) {
        const message = `symbol ${symbol} names ${number}, which does not exist; the file is left out of it`;
        context.alert(message, history.name, 'bad-symbol');
      }
      return time === undefined ? revisions.at(-1) : latestBy(history, revisions, time);
    },
  };
}

function datePoint(time: number): Point {
  return { find: (source, archive) => (source.place === 'twin' ? undefined : trunkRevisionAt(source, archive, time)) };
}

function revisionPoint(number: string, { sources }: ProjectFiles): Point {
  if (sources.length > 1) {
    const reason = `${number} is a revision number, which differs from file to file; name one file, or a tag, date or commit`;
    throw new RcsError('bad-request', reason);
  }
  return {
    find(_, { history }) {
      const delta = revisionsNamed(history, number).at(-1);
      if (delta && (delta.number === number || delta.number.startsWith(`${number}.`))) return delta;
      throw history.error('no-such-revision', `revision ${number} absent`);
    },
  };
}

function branchAtDate(branch: string, date: string, files: ProjectFiles): Point {
  const kind = kindOfSymbol(files, branch);
  if (kind === 'tag') throw new RcsError('bad-request', `${branch} is a tag, and only a branch can have a date`);
  if (!kind && !TRUNK_NAMES.includes(branch)) throw new RcsError('no-such-point', `no branch is named ${branch}`);
  const { last } = parsePeriod(date, files.context);
  return kind ? symbolPoint(branch, last) : datePoint(last);
}

function findPoint(text: string, files: ProjectFiles): Point {
  if (kindOfSymbol(files, text)) return symbolPoint(text);
  if (TRUNK_NAMES.includes(text)) return TRUNK_TIP;
  const [, branch, date] = /^([^@\s]+)@(.+)$/s.exec(text) ?? [];
  if (branch) return branchAtDate(branch, date!, files);
  const needsPlan = mayBeCommitId(text) || text.startsWith('unlabeled-') || text.startsWith(TWIN_BRANCH);
  const planned = needsPlan ? commitState(text, files) : undefined;
  if (planned) return { find: (source, { history }) => history.get(planned(source) ?? '') };
  // Such a date as 1.2.2020 or 2020.01.02 has a field of four digits.
  if (/^\d{1,3}\.\d+(?:\.\d{1,3})*$/.test(text)) return revisionPoint(text, files);
  try {
    return datePoint(parsePeriod(text, files.context).last);
  } catch (cause) {
    if (!(cause instanceof DateError) || cause.code !== 'unknown-date') throw cause;
    const doubt = cause.readings?.length ? ` (${cause.reason})` : '';
    throw new RcsError('no-such-point', `${text} is not a tag, a branch, a commit or a date${doubt}`);
  }
}

/** The default is the tip of the trunk. A symbol wins over any other reading of the same text. */
export function resolvePoint(text: string | undefined, files: ProjectFiles): Point {
  files.requireAny();
  try {
    return text === undefined ? TRUNK_TIP : findPoint(text, files);
  } catch (error) {
    throw toRcsError(error);
  }
}
