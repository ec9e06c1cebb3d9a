// Decides which reading of a point holds. The commands, the graft and the page differ only in where they look things up.
import { DateError } from '@commav/datetime';
import type { Context } from '../../archive/context.js';
import { RcsError, toRcsError } from '../../base/error.js';
import { isMadeUpName } from '../read/symbols.js';
import { parsePoint, type MainLine, type Reading } from './parse.js';
import { periodOf } from './periods.js';

/** A state of the whole project. `until` is in seconds since 1970, and `steps` counts commits back from there. */
export type Point = { text: string; steps: number } & (
  | { kind: 'symbol'; name: string; until: number | undefined }
  | { kind: 'main'; line: MainLine; until: number | undefined }
  | { kind: 'commit'; id: string }
  | { kind: 'revision'; selector: string }
);

/** A point at which each file's own numbers, symbols and dates choose its revision. */
export type PointInFile = Exclude<Point, { kind: 'commit' }>;

/** Only an id and a step back need the files to be grouped into commits. */
export const isPointInFile = (point: Point): point is PointInFile & { steps: 0 } =>
  point.kind !== 'commit' && point.steps === 0;

/** The tag or branch that `$Name$` shows at a point. */
export const symbolOf = (point: Point): string | undefined =>
  point.kind === 'symbol' && isPointInFile(point) ? point.name : undefined;

/** For a point that is a date, or a branch at a date, its last second. */
export const dateOf = (point: Point): number | undefined =>
  'until' in point && isPointInFile(point) ? point.until : undefined;

const HEAD: Point = { text: 'HEAD', steps: 0, kind: 'main', line: 'HEAD', until: undefined };

/** What must be known of a project to tell a point's readings apart. */
export interface NameLookup {
  /** The first of these that is a tag or a branch. */
  firstSymbol(names: string[]): string | undefined;
  isBranch(name: string): boolean;
  hasCommit(id: string): boolean;
}

/** A project's commits, by their places in a list. */
export interface CommitGraph {
  commits: { parents: number[]; time: number }[];
  /** The commit of a tag or a branch or, without a name, of the trunk. */
  tipOf(name?: string): number | undefined;
  /** The commits whose ids start so. */
  withId(start: string): number[];
}

/** A word such as `DEC2020` or `may`, which may have been meant for a tag that lies out of sight. */
const LOOKS_LIKE_TAG = /^(?!(?:now(?:-\d+[a-z])?|today|tonight|yesterday|tomorrow)$)[a-z][\w-]*$/i;

/** A word such as `2020-Q1` or `END_OF_2020`, which is a tag far more often than a date. With spaces it is a date. */
const PERIOD_AS_TAG =
  /^(?=[\w-]+$).*(?:q[1-4]|quarter|this|current|(?:start|beginning|end)_of|(?<!mid|fort|^to)night|morning|afternoon|evening)/i;

function choose(text: string, names: NameLookup, context: Context): Point {
  const readings = parsePoint(text);
  const nameOf = (reading: Reading): string | undefined => ('name' in reading ? reading.name : undefined);
  const symbol = names.firstSymbol(readings.flatMap((reading) => nameOf(reading) ?? []));
  const holds = (reading: Reading): boolean =>
    reading.kind === 'commit' ? names.hasCommit(reading.id) : [undefined, symbol].includes(nameOf(reading));
  const reading = readings.find(holds);
  if (!reading) {
    throw new RcsError('no-such-point', `no branch is named ${nameOf(readings.at(-1)!)}`, { point: text });
  }
  if (reading.kind === 'commit' || reading.kind === 'revision') return { ...reading, text };
  const { steps, date } = reading;
  if (reading.kind === 'name' && date !== undefined && !names.isBranch(reading.name)) {
    throw new RcsError('bad-request', `${reading.name} is a tag, and only a branch can have a date`, { point: text });
  }
  try {
    if (reading.kind === 'date' && PERIOD_AS_TAG.test(date!)) throw new DateError('unknown-date', date!);
    const until = date === undefined ? undefined : periodOf(date, context).last;
    if (reading.kind === 'date' && LOOKS_LIKE_TAG.test(date!)) {
      context.alert(`no tag or branch here is named ${date}, so it is read as a date`, undefined, 'no-match');
    }
    if (reading.kind === 'name') return { text, steps, kind: 'symbol', name: reading.name, until };
    return { text, steps, kind: 'main', line: reading.kind === 'main' ? reading.line : 'HEAD', until };
  } catch (cause) {
    if (reading.kind !== 'date' || !(cause instanceof DateError)) throw cause;
    const last = readings.at(-1)!;
    if (last.kind === 'commit' && holds(last)) return { ...last, text };
    if (cause.code !== 'unknown-date') throw cause;
    const doubt = cause.readings?.length ? ` (${cause.reason})` : '';
    throw new RcsError('no-such-point', `${date} is not a tag, a branch, a commit or a date${doubt}`, { point: date });
  }
}

export function resolvePoint(text: string | undefined, names: NameLookup, context: Context): Point {
  try {
    return text === undefined ? HEAD : choose(text, names, context);
  } catch (error) {
    throw toRcsError(error);
  }
}

export function notOneFile({ text }: Point): RcsError {
  const reason = `${text} is a revision number, which differs from file to file; name one file, or a tag, date or commit`;
  return new RcsError('bad-request', reason, { point: text });
}

/** The commit that an id or a made-up name stands for. */
export function commitNamed(id: string, graph: CommitGraph): number | undefined {
  const tip = isMadeUpName(id) ? graph.tipOf(id) : undefined;
  const [commit, other] = tip === undefined ? graph.withId(id) : [tip];
  if (other === undefined) return commit;
  throw new RcsError('bad-request', `more than one commit has an id that starts with ${id}`);
}

/** A commit and its first parents, newest first. */
export function firstParentLine({ commits }: Pick<CommitGraph, 'commits'>, tip: number | undefined): number[] {
  const line: number[] = [];
  for (let commit = tip; commit !== undefined; commit = commits[commit]!.parents[0]) line.push(commit);
  return line;
}

/** The commit that a point starts from, before its steps. */
export function startOf(point: Point, graph: CommitGraph): number | undefined {
  if (point.kind === 'revision') throw notOneFile(point);
  if (point.kind === 'commit') return commitNamed(point.id, graph);
  const line = firstParentLine(graph, graph.tipOf(point.kind === 'symbol' ? point.name : undefined));
  return line.find((commit) => graph.commits[commit]!.time <= (point.until ?? Infinity));
}

/** A date stands for the last commit that was made by then. */
export function commitAt(point: Point, graph: CommitGraph, start = startOf(point, graph)): number {
  const line = firstParentLine(graph, start);
  if (point.steps < line.length) return line[point.steps]!;
  const extent =
    line.length === 1
      ? '; the commit that it counts from is the first'
      : `; the first commit is ${line.length - 1} back`;
  const detail = line.length > 0 ? extent : '';
  throw new RcsError('no-such-point', `there is no commit at ${point.text}${detail}`);
}
