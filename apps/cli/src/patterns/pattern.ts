import { inUpperCase, toCharacters, wordCharacters, type CharacterTest, type Locale } from './locale.js';
import { compile, type Step } from './program.js';
import { requiredTexts } from './required-texts.js';
import { PatternParser, type Anchor, type Syntax } from './syntax.js';

export interface PatternOptions extends Syntax {
  /** A match must have no letter, digit or underscore on either side. */
  wholeWords?: boolean | undefined;
}

/** One way through the pattern. `spans` holds the start and the end of each group that is referred back to. */
interface Thread {
  step: number;
  spans: number[];
}

/**
 * A POSIX regular expression. No step is taken twice at one place in a line, so the time is at most the line's
 * length times the pattern's; a back-reference multiplies that by the number of places that its group can match.
 * JavaScript's own engine can take exponential time, and the linear ones on npm lack back-references.
 */
export class Pattern {
  readonly requiredTexts: string[] | undefined;
  readonly warnings: string[];
  private readonly steps: Step[];
  private readonly isWord: CharacterTest;
  private readonly hasReferences: boolean;
  /** For each step, the last visit at which it was taken. */
  private readonly takenAt: Float64Array;
  private visit = 0;

  /** @throws SyntaxError */
  constructor(
    pattern: string,
    private readonly locale: Locale,
    private readonly options: PatternOptions = {},
  ) {
    const parser = new PatternParser(pattern, locale, options);
    const expression = parser.parse();
    this.warnings = parser.warnings;
    this.requiredTexts = requiredTexts(expression);
    this.steps = compile(expression);
    this.isWord = wordCharacters(locale);
    this.hasReferences = this.steps.some((step) => step.type === 'reference');
    this.takenAt = new Float64Array(this.steps.length);
  }

  matches(bytes: Uint8Array): boolean {
    const line = toCharacters(bytes, this.locale);
    const [first] = this.steps;
    const isAnchored = first?.type === 'anchor' && first.anchor === '^';
    const waiting = new Map<number, Thread[]>();
    for (let position = 0; position <= line.length; position++) {
      if (isAnchored && position > 0 && waiting.size === 0) return false;
      if (
        waiting.size === 0 &&
        first?.type === 'character' &&
        !(position < line.length && first.test(line[position]!))
      ) {
        continue;
      }
      const threads = waiting.get(position) ?? [];
      waiting.delete(position);
      if (!this.touchesWord(line[position - 1])) threads.push({ step: 0, spans: [] });
      if (this.advance(threads, line, position, waiting)) return true;
    }
    return false;
  }

  /** Takes all steps that are possible at one position. Threads that get further are left `waiting` there. */
  private advance(
    threads: Thread[],
    line: ArrayLike<number>,
    position: number,
    waiting: Map<number, Thread[]>,
  ): boolean {
    const visit = ++this.visit;
    const taken = this.hasReferences ? new Set<string>() : undefined;
    function goOn(step: number, spans: number[], length = 0): void {
      const queue = length === 0 ? threads : waiting.get(position + length);
      if (queue) queue.push({ step, spans });
      else waiting.set(position + length, [{ step, spans }]);
    }
    for (let thread; (thread = threads.pop());) {
      const { step: index, spans } = thread;
      const step = this.steps[index];
      if (!step && !this.touchesWord(line[position])) return true;
      if (!step) continue;
      if (taken ? taken.size === taken.add(`${index} ${spans}`).size : this.takenAt[index] === visit) continue;
      this.takenAt[index] = visit;
      switch (step.type) {
        case 'character':
          if (position < line.length && step.test(line[position]!)) goOn(index + 1, spans, 1);
          break;
        case 'anchor':
          if (this.isAt(step.anchor, line, position)) goOn(index + 1, spans);
          break;
        case 'fork':
        case 'jump':
          goOn(step.to, spans);
          if (step.type === 'fork') goOn(index + 1, spans);
          break;
        case 'open':
        case 'close': {
          const changed = [...spans];
          changed[2 * step.group + 1] = position;
          if (step.type === 'open') changed[2 * step.group] = position;
          goOn(index + 1, changed);
          break;
        }
        case 'reference': {
          const [start, end] = [spans[2 * step.group], spans[2 * step.group + 1]!];
          if (start === undefined) break;
          let length = 0;
          while (start + length < end && this.isSame(line[start + length]!, line[position + length])) length++;
          if (start + length === end) goOn(index + 1, spans, length);
        }
      }
    }
    return false;
  }

  private isSame(a: number, b: number | undefined): boolean {
    if (a === b || b === undefined || !this.options.ignoresCase) return a === b;
    return inUpperCase(a, this.locale) === inUpperCase(b, this.locale);
  }

  private touchesWord(neighbour: number | undefined): boolean {
    return Boolean(this.options.wholeWords) && neighbour !== undefined && this.isWord(neighbour);
  }

  private isAt(anchor: Anchor, line: ArrayLike<number>, position: number): boolean {
    if (anchor === '^' || anchor === '$') return position === (anchor === '^' ? 0 : line.length);
    const isAfterWord = position > 0 && this.isWord(line[position - 1]!);
    const isBeforeWord = position < line.length && this.isWord(line[position]!);
    if (isAfterWord === isBeforeWord) return anchor === 'B';
    return anchor === 'b' || anchor === (isBeforeWord ? '<' : '>');
  }
}
