// What the text of a point could mean. This looks at no file and reads no clock.
import { mayBeCommitId } from '../plan/commit-ids.js';
import { isMadeUpName } from '../read/symbols.js';

/** `HEAD` is each file's default branch, which a search path can change. `trunk` ignores the search path. */
export type MainLine = 'HEAD' | 'trunk';

export const isMainLine = (name: string): name is MainLine => name === 'HEAD' || name === 'trunk';

/** One way to read a text. `steps` is how many commits to go back from there. */
export type Reading = { steps: number } & (
  | { kind: 'name'; name: string; date?: string }
  | { kind: 'main'; line: MainLine; date?: string }
  /** An id, the start of one, or the name that is made up for a branch without one. */
  | { kind: 'commit'; id: string }
  /** Anything else that names a revision of one file. It may be made from a symbol, as `FIX.2` is. */
  | { kind: 'revision'; selector: string; name?: string }
  | { kind: 'date'; date: string }
);

const STEP = /^(.+)(?:~(\d*)|\^)$/s;
const BRANCH_AT_DATE = /^([^@\s]+)@(.+)$/s;
const REVISION = /^(?:\$|\.?\d{1,3}\.?|\d{1,7}(?:\.\d+)+\.?|(?:\S*\.)?(?:first|latest))(?:[~+]\d*)*$/;
/** Such as 1.2.2020 and 2020.01.02, which could be the numbers of branches too. */
const DOTTED_DATE = /^(?:\d+\.\d+\.\d{4}|\d{4}\.\d+\.\d+)$/;
const FROM_SYMBOL = /^([^.\s]+?)(?:\.[\d.]*|\+\d*)(?:[~+]\d*)*$/;

/** All readings, in the order in which they win. A symbol comes before anything else of the same spelling. */
export function parsePoint(text: string): Reading[] {
  let [base, steps] = [text, 0];
  const readings: Reading[] = [{ kind: 'name', name: base, steps }];
  for (let step; (step = STEP.exec(base));) {
    [base, steps] = [step[1]!, steps + Number(step[2] || 1)];
    readings.push({ kind: 'name', name: base, steps });
  }
  const [, branch, date] = BRANCH_AT_DATE.exec(base) ?? [];
  if (branch && date) {
    readings.push({ kind: 'name', name: branch, date, steps });
    return isMainLine(branch) ? [...readings, { kind: 'main', line: branch, date, steps }] : readings;
  }
  if (isMainLine(base)) return [...readings, { kind: 'main', line: base, steps }];
  if (mayBeCommitId(base) || isMadeUpName(base)) readings.push({ kind: 'commit', id: base, steps });
  const selector = text.replaceAll('^', '~');
  if (REVISION.test(selector) && !DOTTED_DATE.test(base)) {
    return [...readings, { kind: 'revision', selector, steps: 0 }];
  }
  const name = FROM_SYMBOL.exec(selector)?.[1];
  if (name) readings.push({ kind: 'revision', selector, name, steps: 0 });
  readings.push({ kind: 'date', date: base, steps });
  // An id with capitals comes after the date, so that `DEC2020` is always a month.
  const id = base.toLowerCase();
  return id !== base && mayBeCommitId(id) ? [...readings, { kind: 'commit', id, steps }] : readings;
}
