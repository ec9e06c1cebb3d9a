// Dates, symbols, locks and the like: finds what is wrong, and repairs in the model what has only one remedy.
import { departures, lineAt, meantStamp, type Delta, type RcsFile } from '@commav/format-grammar';
import { parents } from '@commav/format-grammar/revisions/internal';
import { isNumber } from '@commav/revnum';
import { History } from '../history/history.js';
import { absenceOf, isDangling } from '../history/symbols.js';
import { compareStamps, stampDate } from '../base/stamps.js';
import { MOST_LOCATED, type Problem } from '../base/problem.js';
import { mayBeCutShort } from '../history/cut-short.js';

function* dateProblems(history: History, bytes: Uint8Array): Generator<Problem> {
  let located = 0;
  const at = ({ number, offset }: Delta): Pick<Problem, 'kind' | 'revision' | 'line'> => ({
    kind: 'date',
    revision: number,
    line: offset !== undefined && located++ < MOST_LOCATED ? lineAt(bytes, offset) + 1 : undefined,
  });
  for (const delta of history.file.deltas) {
    const { number, stamp } = delta;
    const meant = meantStamp(delta).replace(/(?<=\.)\d(?=\.|$)/g, '0$&');
    const isRepairable = stampDate(meant) !== undefined && !/^\d{3}\./.test(meant);
    if (isRepairable && meant === stamp) {
      if (!/^[0-5]\d\./.test(stamp)) continue;
      const year = stamp.slice(0, 2);
      yield {
        ...at(delta),
        code: 'doubtful-century',
        severity: 'warning',
        message: `revision ${number} is dated 19${year}, which may mean 20${year}`,
      };
      continue;
    }
    if (isRepairable) delta.stamp = meant;
    const isWrongYear = isRepairable && stampDate(stamp);
    const message = isWrongYear
      ? `revision ${number} has the year ${parseInt(meant)} stored as ${stamp.split('.')[0]}`
      : `revision ${number} has the invalid date ${stamp}`;
    yield {
      ...at(delta),
      code: isWrongYear ? 'wrong-year' : 'invalid-date',
      severity: 'error',
      message,
      repair: isRepairable ? `wrote it as ${meant}` : undefined,
    };
  }
  for (const [delta, parent] of parents(history)) {
    if (compareStamps(delta.stamp, parent.stamp) >= 0 || !stampDate(delta.stamp) || !stampDate(parent.stamp)) continue;
    yield {
      ...at(delta),
      code: 'date-before-parent',
      severity: 'warning',
      message: `revision ${delta.number} is dated before its parent ${parent.number}`,
    };
  }
}

/** Completes "which …" for a number that the history lacks. */
type Absence = (number: string) => string;

function symbolProblems(history: History, absence: Absence): Problem[] {
  const { file } = history;
  const problems: Problem[] = [];
  const pointsAtNothing = (number: string): boolean =>
    !isNumber(number) || isDangling((each) => history.get(each), number);
  const seen = new Map<string, string>();
  file.symbols = file.symbols.filter(({ name, number }) => {
    const earlier = seen.get(name);
    seen.set(name, earlier ?? number);
    const isUseless = earlier === number || pointsAtNothing(number);
    const repair = isUseless ? 'removed it' : undefined;
    if (earlier !== undefined) {
      problems.push({
        kind: 'symbol',
        code: 'duplicate-symbol',
        symbol: name,
        severity: 'warning',
        message: `symbol ${name} is defined again, as ${number}; ${earlier} counts`,
        repair,
        lossy: isUseless && earlier !== number,
      });
    } else if (isUseless) {
      problems.push({
        kind: 'symbol',
        code: 'dangling-symbol',
        symbol: name,
        severity: 'error',
        message: `symbol ${name} names ${number}, which ${absence(number)}`,
        repair,
        lossy: true,
      });
    }
    return !isUseless;
  });
  if (file.branch && pointsAtNothing(file.branch)) {
    problems.push({
      kind: 'symbol',
      severity: 'error',
      message: `the default branch ${file.branch} ${absence(file.branch)}`,
      repair: 'made the trunk the default',
      lossy: true,
    });
    file.branch = undefined;
  }
  return problems;
}

function lockProblems(history: History, absence: Absence): Problem[] {
  const problems: Problem[] = [];
  const lockers = new Map<string, string>();
  history.file.locks = history.file.locks.filter(({ login, revision }) => {
    const earlier = lockers.get(revision);
    lockers.set(revision, login);
    const isUseless = earlier === login || !history.get(revision);
    if (isUseless || earlier !== undefined) {
      const fault = history.get(revision) ? `${earlier} has locked too` : absence(revision);
      const message = `${login} has a lock on revision ${revision}, which ${fault}`;
      problems.push({
        kind: 'lock',
        severity: 'error',
        message,
        revision,
        repair: isUseless ? 'removed the lock' : undefined,
        lossy: isUseless && earlier !== login,
      });
    }
    return !isUseless;
  });
  return problems;
}

function* compatibilityProblems(file: RcsFile, bytes: Uint8Array): Generator<Problem> {
  const note = (message: string, repair?: string): Problem => ({
    kind: 'compatibility',
    severity: 'warning',
    message: `${message}, which GNU RCS refuses`,
    repair,
  });
  if (file.quirks?.includes('byte-order-mark')) yield note('the file starts with a byte-order mark', 'removed it');
  if (mayBeCutShort(file, bytes)) {
    yield {
      ...note('the file lacks its last newline', 'added it, although the file may have been cut short'),
      lossy: true,
    };
  } else if (file.quirks?.includes('no-final-newline')) yield note('the file lacks its last newline', 'added it');
  if (file.quirks?.includes('odd-spacing')) yield note('the file has stray white space beside a name', 'removed it');
  if (file.quirks?.includes('crlf')) yield note('the line ends have been turned into CRLF');
  const found = departures(file);
  const known = found.filter(({ kind }) => kind === 'dialect').map(({ message }) => message);
  if (known.length > 0) yield note(`the file has ${known.join(', ')}`);
  for (const { kind, message, offset } of found.filter((each) => each.kind !== 'dialect').slice(0, MOST_LOCATED)) {
    const line = offset === undefined ? undefined : lineAt(bytes, offset);
    yield kind === 'invalid'
      ? { ...note(message), severity: 'error', line }
      : { ...note(`the file has ${message}`), line };
  }
}

export function checkAttributes(file: RcsFile, bytes: Uint8Array, lost: string[]): Problem[] {
  const history = new History(file);
  const absence: Absence = (number) => absenceOf(number, lost);
  return [
    ...dateProblems(history, bytes),
    ...symbolProblems(history, absence),
    ...lockProblems(history, absence),
    ...compatibilityProblems(file, bytes),
  ];
}
