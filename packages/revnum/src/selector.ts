import { SelectorError } from './error.js';
import { isBranch, isNumber, normalizeNumber } from './number.js';

/** What a selector can refer to. A history supplies it. */
export interface SelectorScope {
  /** The number that a symbolic name stands for. */
  symbol(name: string): string | undefined;
  /** The default branch; empty if there is none. */
  defaultBranch(): string;
  /** The number of the latest revision on a branch. Throws if there is none. */
  latestOn(branch: string): string;
}

const STARTS_LIKE_SYMBOL = /^\d*[^\d\s$,.:;@]/;

function improper(selector: string): SelectorError {
  return new SelectorError('improper-number', `improper revision number: ${selector}`);
}

/**
 * Turns a selector into a number, which need not exist in the history.
 * Takes numbers (`1.2`, `01.02`), symbols (`REL`), mixtures (`BRANCH.3`), a leading dot for the
 * default branch (`.2`) and a trailing dot for the latest on a branch (`1.2.1.`).
 * The empty selector is the default branch.
 *
 * @throws {@link SelectorError}
 */
export function expandSelector(selector: string, scope: SelectorScope): string {
  if (isNumber(selector)) return normalizeNumber(selector);
  if (selector === '') return scope.defaultBranch();
  // Other programs write symbols that hold dots; such a name is never split.
  const whole = scope.symbol(selector);
  if (whole !== undefined) return whole;

  const fields = selector.split('.');
  const wantsLatest = fields.at(-1) === '';
  if (wantsLatest) fields.pop();
  const number = fields
    .map((field, index) => {
      if (isNumber(field)) return normalizeNumber(field);
      const value = field === '' && index === 0 ? scope.defaultBranch() : scope.symbol(field);
      if (value) return value;
      if (!STARTS_LIKE_SYMBOL.test(field)) throw improper(selector);
      throw new SelectorError('undefined-symbol', `Symbolic name \`${fields.slice(index).join('.')}' is undefined.`);
    })
    .join('.');
  if (!wantsLatest) return number;
  if (fields.length % 2 === 0 && !isBranch(number)) throw improper(selector);
  return scope.latestOn(number);
}

/** A selector followed by steps through the history, as in `1.3~2` or `REL+1`. */
export interface RelativeSelector {
  /** The selector to start from. */
  base: string;
  /** Negative counts go to parents, positive ones to children. */
  steps: number[];
}

/**
 * Splits `~N` (parent) and `+N` (child) steps off the end of a selector; N defaults to 1.
 * Splitting stops as soon as what is left is a symbol, so an existing name always wins.
 */
export function splitSteps(selector: string, isSymbol: (name: string) => boolean): RelativeSelector {
  const steps: number[] = [];
  let base = selector;
  while (!isSymbol(base) && !isSymbol(base.slice(base.lastIndexOf('.') + 1))) {
    const sign = Math.max(base.lastIndexOf('~'), base.lastIndexOf('+'));
    const digits = base.slice(sign + 1);
    if (sign < 0 || !/^\d*$/.test(digits)) break;
    steps.unshift((base[sign] === '~' ? -1 : 1) * Number(digits || '1'));
    base = base.slice(0, sign);
  }
  return { base, steps };
}
