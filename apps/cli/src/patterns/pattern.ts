import { FatalError } from '../terminal/errors.js';
import { Allowance, TooCostly } from './allowance.js';
import { Backtracker } from './backtracker.js';
import { inUpperCase, toCharacters, wordCharacters, type Locale } from './locale.js';
import { compile } from './program.js';
import { requiredTexts } from './required-texts.js';
import { Sweeper } from './sweeper.js';
import { PatternParser, type Syntax } from './syntax.js';

export interface PatternOptions extends Syntax {
  /** A match must have no letter, digit or underscore on either side. */
  wholeWords?: boolean | undefined;
}

/** It ends the run, since every further file could take as long. */
export class CostlyPatternError extends FatalError {
  constructor(
    readonly pattern: string,
    subject?: string,
  ) {
    const reason = `the pattern ${pattern} takes too much work; use fewer back-references or smaller repeats`;
    super(subject === undefined ? reason : `${subject}: ${reason}`);
  }
}

/**
 * A POSIX regular expression whose work is bounded. JavaScript's own engine can take exponential time, and the linear
 * ones on npm lack back-references.
 */
export class Pattern {
  readonly requiredTexts: string[] | undefined;
  readonly warnings: string[];
  private readonly machine: Sweeper | Backtracker;
  private readonly isAnchored: boolean;

  /** @throws SyntaxError */
  constructor(
    private readonly source: string,
    private readonly locale: Locale,
    options: PatternOptions = {},
  ) {
    const parser = new PatternParser(source, locale, options);
    const expression = parser.parse();
    this.warnings = parser.warnings;
    const { steps, groupCount, isAnchored } = compile(expression, wordCharacters(locale), options.wholeWords);
    this.requiredTexts = requiredTexts(expression);
    this.isAnchored = isAnchored;
    const allowance = new Allowance(Buffer.byteLength(source));
    const fold = options.ignoresCase ? (character: number): number => inUpperCase(character, locale) : undefined;
    this.machine = groupCount > 0 ? new Backtracker(steps, groupCount, allowance, fold) : new Sweeper(steps, allowance);
  }

  /** `subject` says what the line is from. @throws CostlyPatternError */
  matches(bytes: Uint8Array, subject?: string): boolean {
    const line = toCharacters(bytes, this.locale);
    try {
      return this.machine.matches(line, this.isAnchored ? 0 : line.length);
    } catch (error) {
      throw error instanceof TooCostly ? new CostlyPatternError(this.source, subject) : error;
    }
  }
}
