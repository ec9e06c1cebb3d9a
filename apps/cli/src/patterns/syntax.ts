// POSIX regular expressions with GNU's extensions, as `grep` and `diff` take them. Errors use the C library's words.
import {
  characterClass,
  casesOf,
  equivalents,
  inUpperCase,
  isStrayByte,
  remembered,
  toCharacters,
  wordCharacters,
  type CharacterTest,
  type Locale,
} from './locale.js';

/** The line's start or end, a word's start or end, either of those, or neither. */
export type Anchor = '^' | '$' | '<' | '>' | 'b' | 'B';

export type Expression =
  /** `literal` is set if it matches just one character, apart from the case of an ASCII letter. */
  | { type: 'character'; test: CharacterTest; literal?: string | undefined }
  | { type: 'anchor'; anchor: Anchor }
  | { type: 'reference'; group: number }
  | { type: 'group'; group: number; body: Expression }
  | { type: 'repeat'; body: Expression; least: number; most: number }
  | { type: 'choice'; branches: Expression[][] };

export interface Syntax {
  /** The three of `grep`, or by default that of `diff`, which is basic but takes `[:space:]` for a set of six. */
  dialect?: 'basic' | 'extended' | 'fixed' | 'diff' | undefined;
  ignoresCase?: boolean | undefined;
}

const MOST_REPEATS = 32767;
const DEEPEST_NESTING = 1000;
const ANCHORS: Record<string, Anchor> = { '\\`': '^', "\\'": '$', '\\<': '<', '\\>': '>', '\\b': 'b', '\\B': 'B' };
const REPEATS: Record<string, [number, number]> = { '*': [0, Infinity], '\\+': [1, Infinity], '\\?': [0, 1] };
const BRANCH_ENDS = ['', '\\)', '\\|', '\n'];

const INTERVAL = /^(\d*)(,?)(\d*)$/;

const not =
  (test: CharacterTest): CharacterTest =>
  (character) =>
    !isStrayByte(character) && !test(character);

function boundsOf(interval: string): [least: number, most: number] | undefined {
  const [, low, comma, high] = INTERVAL.exec(interval) ?? [];
  const [least, most] = [Number(low), comma ? Number(high || Infinity) : Number(low)];
  return interval !== '' && least <= most ? [least, most] : undefined;
}

export class PatternParser {
  readonly warnings: string[] = [];
  private readonly characters: string[];
  private readonly isExtended: boolean;
  private position = 0;
  private groupCount = 0;
  /** How many groups and repeats lie within each other in each of them. */
  private readonly heights = new Map<Expression, number>();
  /** The groups that a back-reference can name at this point. */
  private closed = new Set<number>();

  constructor(
    pattern: string,
    private readonly locale: Locale,
    private readonly syntax: Syntax,
  ) {
    const source = syntax.dialect === 'fixed' ? pattern.replace(/[$*.[\\^]/g, '\\$&') : pattern;
    this.characters = Array.from(toCharacters(source, locale), (character) => String.fromCodePoint(character));
    this.isExtended = syntax.dialect === 'extended';
  }

  parse(): Expression {
    const expression = this.choice(0);
    if (this.peek() !== '') throw new SyntaxError('Unmatched ) or \\)');
    return expression;
  }

  /** A character, or a backslash and a character, as a basic expression would spell it; empty at the end. */
  private peek(): string {
    const [first = '', second = ''] = this.characters.slice(this.position, this.position + 2);
    const isEscaped = first === '\\';
    const character = isEscaped ? second : first;
    const isSwapped = this.isExtended && /[(|)+?{}]/.test(character);
    return isEscaped === isSwapped ? character : `\\${character}`;
  }

  private take(): string {
    const token = this.peek();
    if (token === '\\') throw new SyntaxError('Trailing backslash');
    if (token !== '') this.position += this.characters[this.position] === '\\' ? 2 : 1;
    return token;
  }

  /** In an extended expression, a `)` that closes nothing is a plain character. */
  private endsBranch(depth: number): boolean {
    const token = this.peek();
    return BRANCH_ENDS.includes(token) && !(this.isExtended && depth === 0 && token === '\\)');
  }

  private choice(depth: number): Expression & { type: 'choice' } {
    if (depth > DEEPEST_NESTING) throw new SyntaxError('Regular expression too big');
    const [before, after] = [this.closed, new Set(this.closed)];
    const branches: Expression[][] = [];
    do {
      this.closed = new Set(before);
      branches.push(this.branch(depth));
      for (const group of this.closed) after.add(group);
    } while ((this.peek() === '\\|' || this.peek() === '\n') && this.take());
    this.closed = after;
    return { type: 'choice', branches };
  }

  /** In an extended expression, an anchor can be repeated, and so can the nothing at the start of a branch. */
  private branch(depth: number): Expression[] {
    const parts: Expression[] = [];
    while (!this.endsBranch(depth)) {
      const isBare = this.isExtended && parts.length === 0 && this.atRepeat(false);
      const atom: Expression = isBare ? { type: 'choice', branches: [[]] } : this.atom(parts.length === 0, depth);
      const hasOperand = !isBare && atom.type !== 'anchor';
      const start = this.position;
      const part = hasOperand || this.isExtended ? this.repeated(atom, hasOperand) : atom;
      if (!hasOperand && part !== atom) {
        const repeat = this.characters.slice(start, this.position).join('');
        // The C library takes this parenthesis for the missing operand.
        if (depth > 0 && this.peek() === '\\)' && !repeat.endsWith('}')) throw new SyntaxError('Unmatched ( or \\(');
        if (parts.length === 0) this.warnings.push(`${repeat} at start of expression`);
      }
      parts.push(part);
    }
    return parts;
  }

  private atom(startsBranch: boolean, depth: number): Expression {
    const token = this.take();
    const anchor =
      token === '^'
        ? (this.isExtended || startsBranch) && token
        : token === '$'
          ? (this.isExtended || this.endsBranch(depth)) && token
          : ANCHORS[token];
    if (anchor) return { type: 'anchor', anchor };
    if (token === '\\(') {
      const group = ++this.groupCount;
      const body = this.choice(depth + 1);
      if (this.take() !== '\\)') throw new SyntaxError('Unmatched ( or \\(');
      if (group <= 9) this.closed.add(group);
      return this.nested({ type: 'group', group, body }, body.branches.flat());
    }
    if (/^\\[1-9]$/.test(token)) {
      if (!this.closed.has(Number(token[1]))) throw new SyntaxError('Invalid back reference');
      return { type: 'reference', group: Number(token[1]) };
    }
    return { type: 'character', test: remembered(this.characterTest(token)), literal: this.literalOf(token) };
  }

  private literalOf(token: string): string | undefined {
    if (/^(?:[[.]|\\[ws])$/i.test(token)) return undefined;
    const character = [...token].at(-1)!;
    const isOwnBytes = this.locale.isUtf8 && !this.syntax.ignoresCase && !isStrayByte(character.codePointAt(0)!);
    return character < '\x80' || isOwnBytes ? character : undefined;
  }

  private inEitherCase(test: CharacterTest): CharacterTest {
    if (!this.syntax.ignoresCase) return test;
    return (character) => casesOf(character, this.locale).some(test);
  }

  /** In a basic expression, a repeat with nothing to repeat is a plain character. */
  private characterTest(token: string): CharacterTest {
    if (token === '[') return this.bracket();
    if (token === '.') return not(() => false);
    if (/^\\[ws]$/i.test(token)) {
      const test = /w/i.test(token) ? wordCharacters(this.locale) : characterClass('space', this.locale)!;
      return /[WS]/.test(token) ? not(test) : test;
    }
    const literal = [...token].at(-1)!.codePointAt(0);
    return this.inEitherCase((character) => character === literal);
  }

  /** In an extended expression, a `{` is a plain character unless it starts what is meant for an interval. */
  private atRepeat(hasOperand: boolean): boolean {
    if (this.peek() !== '\\{') return this.peek() in REPEATS;
    if (!this.isExtended) return true;
    let end = this.position + 1;
    while (/[\d,]/.test(this.characters[end] ?? '')) end++;
    const text = this.characters.slice(this.position + 1, end).join('');
    const isClosed = this.characters[end] === '}';
    return hasOperand ? isClosed || !INTERVAL.test(text) : isClosed && boundsOf(text) !== undefined;
  }

  private repeated(atom: Expression, hasOperand: boolean): Expression {
    let body = atom;
    while (this.atRepeat(hasOperand)) {
      hasOperand ||= this.peek() === '\\{';
      const [least, most] = REPEATS[this.take()] ?? this.interval();
      body = this.nested({ type: 'repeat', body, least, most }, [body]);
    }
    return body;
  }

  /** Whatever walks an expression recurses, so its height has a limit. */
  private nested(outer: Expression, parts: Expression[]): Expression {
    const height = 1 + parts.reduce((most, part) => Math.max(most, this.heights.get(part) ?? 0), 0);
    if (height > DEEPEST_NESTING) throw new SyntaxError('Regular expression too big');
    this.heights.set(outer, height);
    return outer;
  }

  private interval(): [number, number] {
    let text = '';
    for (let token; (token = this.take()) !== '\\}'; text += token) {
      if (token === '') throw new SyntaxError(INTERVAL.test(text) ? 'Unmatched \\{' : 'Invalid content of \\{\\}');
    }
    const bounds = boundsOf(text);
    if (!bounds) throw new SyntaxError('Invalid content of \\{\\}');
    const [least, most] = bounds;
    if ((most === Infinity ? least : most) > MOST_REPEATS) throw new SyntaxError('Regular expression too big');
    return [least, most];
  }

  private bracket(): CharacterTest {
    const { characters } = this;
    const isNegated = characters[this.position] === '^' && ++this.position > 0;
    const start = this.position;
    const tests: CharacterTest[] = [];
    do {
      const isLoneHyphen =
        tests.length > 0 && characters[this.position] === '-' && characters[this.position + 1] !== ']';
      const from = this.member();
      const isRange = characters[this.position] === '-' && characters[this.position + 1] !== ']';
      if (isRange) this.position++;
      const to = isRange ? this.member() : from;
      if (typeof from === 'number' && typeof to === 'number' && !isLoneHyphen && this.isInOrder(from, to)) {
        const [low, high] = from <= to ? [from, to] : [inUpperCase(from, this.locale), inUpperCase(to, this.locale)];
        tests.push((character) => low <= character && character <= high);
      } else if (typeof from !== 'number' && !isRange) {
        tests.push(from);
      } else {
        throw new SyntaxError('Invalid range end');
      }
    } while (characters[this.position] !== ']');
    const members = characters.slice(start, this.position++).join('');
    if ((this.syntax.dialect ?? 'diff') !== 'diff' && /^:(?!:*$)(?:[^-[]|\[(?![:.=]))*:$/.test(members)) {
      throw new SyntaxError('character class syntax is [[:space:]], not [:space:]');
    }
    const isMember = this.inEitherCase((character) => tests.some((test) => test(character)));
    return isNegated ? not(isMember) : isMember;
  }

  /** The C library ignores case by putting the pattern in upper case. */
  private isInOrder(from: number, to: number): boolean {
    return this.syntax.ignoresCase ? inUpperCase(from, this.locale) <= inUpperCase(to, this.locale) : from <= to;
  }

  /** A character, or the test for `[:class:]` or `[=a=]`. */
  private member(): number | CharacterTest {
    const { characters, locale } = this;
    const [first, mark = ''] = characters.slice(this.position, this.position + 2);
    if (first === undefined) throw new SyntaxError('Unmatched [, [^, [:, [., or [=');
    if (first !== '[' || !/[:.=]/.test(mark)) return characters[this.position++]!.codePointAt(0)!;
    const start = this.position + 2;
    const end = characters.findIndex((each, index) => index >= start && each === mark && characters[index + 1] === ']');
    if (end < 0) throw new SyntaxError('Unmatched [, [^, [:, [., or [=');
    this.position = end + 2;
    if (mark === ':') {
      const name = characters.slice(start, end).join('');
      const test = characterClass(this.syntax.ignoresCase && /^(?:upper|lower)$/.test(name) ? 'alpha' : name, locale);
      if (!test) throw new SyntaxError('Invalid character class name');
      return test;
    }
    if (end !== start + 1) throw new SyntaxError('Invalid collation character');
    const named = characters[start]!.codePointAt(0)!;
    return mark === '.' ? named : equivalents(named, locale);
  }
}
