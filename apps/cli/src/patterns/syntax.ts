// POSIX basic regular expressions with GNU's extensions, as `diff -I` and `-F` take them. Errors use the C library's words.
import {
  characterClass,
  equivalents,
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

const MOST_REPEATS = 32767;
const DEEPEST_NESTING = 1000;
const ANCHORS: Record<string, Anchor> = { '\\`': '^', "\\'": '$', '\\<': '<', '\\>': '>', '\\b': 'b', '\\B': 'B' };
const REPEATS: Record<string, [number, number]> = { '*': [0, Infinity], '\\+': [1, Infinity], '\\?': [0, 1] };
const BRANCH_ENDS = ['', '\\)', '\\|', '\n'];

const not =
  (test: CharacterTest): CharacterTest =>
  (character) =>
    !isStrayByte(character) && !test(character);

export class PatternParser {
  private readonly characters: string[];
  private position = 0;
  private groupCount = 0;
  /** The groups that a back-reference can name at this point. */
  private closed = new Set<number>();

  constructor(
    pattern: string,
    private readonly locale: Locale,
    private readonly ignoresCase = false,
  ) {
    this.characters = Array.from(toCharacters(pattern, locale), (character) => String.fromCodePoint(character));
  }

  parse(): Expression {
    const expression = this.choice(0);
    if (this.peek() !== '') throw new SyntaxError('Unmatched ) or \\)');
    return expression;
  }

  /** A character, or a backslash and a character; empty at the end. */
  private peek(): string {
    const [first = '', second = ''] = this.characters.slice(this.position, this.position + 2);
    return first === '\\' ? first + second : first;
  }

  private take(): string {
    const token = this.peek();
    if (token === '\\') throw new SyntaxError('Trailing backslash');
    this.position += [...token].length;
    return token;
  }

  private choice(depth: number): Expression {
    if (depth > DEEPEST_NESTING) throw new SyntaxError('Regular expression too big');
    const [before, after] = [this.closed, new Set(this.closed)];
    const branches: Expression[][] = [];
    do {
      this.closed = new Set(before);
      const branch: Expression[] = [];
      while (!BRANCH_ENDS.includes(this.peek())) branch.push(this.repeated(this.atom(branch.length === 0, depth)));
      branches.push(branch);
      for (const group of this.closed) after.add(group);
    } while ((this.peek() === '\\|' || this.peek() === '\n') && this.take());
    this.closed = after;
    return { type: 'choice', branches };
  }

  private atom(startsBranch: boolean, depth: number): Expression {
    const token = this.take();
    const anchor =
      token === '^'
        ? startsBranch && token
        : token === '$'
          ? BRANCH_ENDS.includes(this.peek()) && token
          : ANCHORS[token];
    if (anchor) return { type: 'anchor', anchor };
    if (token === '\\(') {
      const group = ++this.groupCount;
      const body = this.choice(depth + 1);
      if (this.take() !== '\\)') throw new SyntaxError('Unmatched ( or \\(');
      this.closed.add(group);
      return { type: 'group', group, body };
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
    const isOwnBytes = this.locale.isUtf8 && !this.ignoresCase && !isStrayByte(character.codePointAt(0)!);
    return character < '\x80' || isOwnBytes ? character : undefined;
  }

  private inEitherCase(test: CharacterTest): CharacterTest {
    if (!this.ignoresCase) return test;
    return (character) => {
      const isLetter = character < 0x80 || (this.locale.isUtf8 && !isStrayByte(character));
      const text = isLetter ? String.fromCodePoint(character) : '';
      const others = [text.toLowerCase(), text.toUpperCase()].filter((other) => text && other.length === text.length);
      return test(character) || others.some((other) => test(other.codePointAt(0)!));
    };
  }

  /** A repeat with nothing to repeat is a plain character. */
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

  private repeated(atom: Expression): Expression {
    let body = atom;
    while (atom.type !== 'anchor' && (this.peek() in REPEATS || this.peek() === '\\{')) {
      const [least, most] = REPEATS[this.take()] ?? this.interval();
      body = { type: 'repeat', body, least, most };
    }
    return body;
  }

  private interval(): [number, number] {
    let text = '';
    for (let token; (token = this.take()) !== '\\}'; text += token) {
      if (token === '') throw new SyntaxError(/^\d*,?\d*$/.test(text) ? 'Unmatched \\{' : 'Invalid content of \\{\\}');
    }
    const [, low, comma, high] = /^(\d*)(,?)(\d*)$/.exec(text) ?? [];
    const [least, most] = [Number(low), comma ? Number(high || Infinity) : Number(low)];
    if (text === '' || !(least <= most)) throw new SyntaxError('Invalid content of \\{\\}');
    if ((most === Infinity ? least : most) > MOST_REPEATS) throw new SyntaxError('Regular expression too big');
    return [least, most];
  }

  private bracket(): CharacterTest {
    const { characters } = this;
    const isNegated = characters[this.position] === '^' && ++this.position > 0;
    const tests: CharacterTest[] = [];
    do {
      const isLoneHyphen =
        tests.length > 0 && characters[this.position] === '-' && characters[this.position + 1] !== ']';
      const from = this.member();
      const isRange = characters[this.position] === '-' && characters[this.position + 1] !== ']';
      if (isRange) this.position++;
      const to = isRange ? this.member() : from;
      if (typeof from === 'number' && typeof to === 'number' && !isLoneHyphen && from <= to) {
        tests.push((character) => from <= character && character <= to);
      } else if (typeof from !== 'number' && !isRange) {
        tests.push(from);
      } else {
        throw new SyntaxError('Invalid range end');
      }
    } while (characters[this.position] !== ']');
    this.position++;
    const isMember = this.inEitherCase((character) => tests.some((test) => test(character)));
    return isNegated ? not(isMember) : isMember;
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
      const test = characterClass(characters.slice(start, end).join(''), locale);
      if (!test) throw new SyntaxError('Invalid character class name');
      return test;
    }
    if (end !== start + 1) throw new SyntaxError('Invalid collation character');
    const named = characters[start]!.codePointAt(0)!;
    return mark === '.' ? named : equivalents(named, locale);
  }
}
