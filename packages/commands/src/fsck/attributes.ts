// Dates, symbols, locks and the like: finds what is wrong, and mends in the model what has only one cure.
import { lineAt, type Delta, type RcsFile } from '@commav/format-grammar';
import { isSubstitutionMode } from '@commav/keywords';
import { isNumber } from '@commav/revnum';
import { History } from '../history/history.js';
import { parents } from '../history/order.js';
import { isDangling } from '../history/symbols.js';
import { compareStamps, stampDate } from '../base/stamps.js';
import type { Problem } from './problem.js';

/** Finding a line costs a pass over the file. */
const MOST_LOCATED = 100;

function* dateProblems(history: History, bytes: Uint8Array): Generator<Problem> {
  let located = 0;
  const at = ({ number, offset }: Delta): Pick<Problem, 'kind' | 'revision' | 'line'> => ({
    kind: 'date',
    revision: number,
    line: offset !== undefined && located++ < MOST_LOCATED ? lineAt(bytes, offset) + 1 : undefined,
  });
  for (const delta of history.file.deltas.filter(({ stamp }) => !stampDate(stamp))) {
    const message = `revision ${delta.number} has the invalid date ${delta.stamp}`;
    const padded = delta.stamp.replace(/(?<=^|\.)\d(?=\.|$)/g, '0$&').replace(/^1(\d\d)\./, '20$1.');
    const isCured = stampDate(padded) !== undefined;
    if (isCured) delta.stamp = padded;
    yield { ...at(delta), severity: 'error', message, repair: isCured ? `wrote it as ${padded}` : undefined };
  }
  for (const [delta, parent] of parents(history)) {
    if (compareStamps(delta.stamp, parent.stamp) >= 0 || !stampDate(delta.stamp) || !stampDate(parent.stamp)) continue;
    yield {
      ...at(delta),
      severity: 'warning',
      message: `revision ${delta.number} is dated before its parent ${parent.number}`,
    };
  }
}

function symbolProblems(history: History): Problem[] {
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
        severity: 'warning',
        message: `symbol ${name} is defined again, as ${number}; ${earlier} counts`,
        repair,
      });
    } else if (isUseless) {
      problems.push({
        kind: 'symbol',
        severity: 'error',
        message: `symbol ${name} names ${number}, which does not exist`,
        repair,
      });
    }
    return !isUseless;
  });
  if (file.branch && pointsAtNothing(file.branch)) {
    problems.push({
      kind: 'symbol',
      severity: 'error',
      message: `the default branch ${file.branch} does not exist`,
      repair: 'made the trunk the default',
    });
    file.branch = undefined;
  }
  return problems;
}

function lockProblems(history: History): Problem[] {
  const problems: Problem[] = [];
  const lockers = new Map<string, string>();
  history.file.locks = history.file.locks.filter(({ login, revision }) => {
    const earlier = lockers.get(revision);
    lockers.set(revision, login);
    const isUseless = earlier === login || !history.get(revision);
    if (isUseless || earlier !== undefined) {
      const fault = history.get(revision) ? `${earlier} has locked too` : 'does not exist';
      const message = `${login} has a lock on revision ${revision}, which ${fault}`;
      problems.push({
        kind: 'lock',
        severity: 'error',
        message,
        revision,
        repair: isUseless ? 'removed the lock' : undefined,
      });
    }
    return !isUseless;
  });
  return problems;
}

function* compatibilityProblems(file: RcsFile): Generator<Problem> {
  const note = (message: string, repair?: string): Problem => ({
    kind: 'compatibility',
    severity: 'warning',
    message: `${message}, which GNU RCS refuses`,
    repair,
  });
  if (file.quirks?.includes('byte-order-mark')) yield note('the file starts with a byte-order mark', 'removed it');
  if (file.quirks?.includes('no-final-newline')) yield note('the file lacks its last newline', 'added it');
  if (file.quirks?.includes('crlf')) yield note('the line ends have been turned into CRLF');
  if (file.phrases || file.deltas.some((delta) => delta.phrases ?? delta.textPhrases)) {
    yield note('the file has extra phrases of old RCS or CVSNT');
  }
  for (const author of new Set(file.deltas.map((delta) => delta.author))) {
    if (/\s/.test(author)) yield note(`the author "${author}" has a space in their name`);
  }
  if (file.deltas.some((delta) => delta.state === '')) yield note('a revision has an empty state');
  if (file.expand !== undefined && !isSubstitutionMode(file.expand)) {
    yield { ...note(`the keyword mode is "${file.expand}"`), severity: 'error' };
  }
}

export function checkAttributes(file: RcsFile, bytes: Uint8Array): Problem[] {
  const history = new History(file);
  return [
    ...dateProblems(history, bytes),
    ...symbolProblems(history),
    ...lockProblems(history),
    ...compatibilityProblems(file),
  ];
}
