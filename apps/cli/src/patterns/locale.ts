import { decodeText, encodeText } from '@commav/format-grammar';

export type CharacterTest = (character: number) => boolean;

/** What a character is, and what kind. */
export interface Locale {
  /** Otherwise each byte is a character. */
  isUtf8: boolean;
  /** Only ASCII characters belong to any class. */
  isAscii: boolean;
  /** Accents do not count in `[[=a=]]`. */
  collates: boolean;
}

export function currentLocale(): Locale {
  const { LC_ALL, LC_CTYPE, LC_COLLATE, LANG = process.platform === 'win32' ? 'C.UTF-8' : 'C' } = process.env;
  const name = LC_ALL || LC_CTYPE || LANG;
  const isUtf8 = /utf-?8/i.test(name);
  const collates = !/^(?:C|POSIX|)(?:\.|$)/.test(LC_ALL || LC_COLLATE || LANG);
  return { isUtf8, isAscii: !isUtf8 && !/8859-?15?(?!\d)/.test(name), collates };
}

/** In UTF-8, a byte that is part of no character becomes a lone surrogate. */
export function toCharacters(text: Uint8Array | string, { isUtf8 }: Locale): ArrayLike<number> {
  const bytes = typeof text === 'string' ? encodeText(text) : text;
  if (!isUtf8 || bytes.every((byte) => byte < 0x80)) return bytes;
  const characters = new Uint32Array(bytes.length);
  let count = 0;
  for (const character of decodeText(bytes)) characters[count++] = character.codePointAt(0)!;
  return characters.subarray(0, count);
}

export function isStrayByte(character: number): boolean {
  return character >= 0xdc80 && character <= 0xdcff;
}

function inCase(change: 'toUpperCase' | 'toLowerCase', character: number, { isUtf8 }: Locale): number {
  if (character < 0x80) {
    const small = character | 0x20;
    return small < 0x61 || small > 0x7a ? character : change === 'toLowerCase' ? small : small - 0x20;
  }
  if (!isUtf8) return character;
  const text = String.fromCodePoint(character);
  const other = text[change]();
  return other.length === text.length ? other.codePointAt(0)! : character;
}

export const inUpperCase = (character: number, locale: Locale): number => inCase('toUpperCase', character, locale);

export function casesOf(character: number, locale: Locale): number[] {
  return [character, inUpperCase(character, locale), inCase('toLowerCase', character, locale)];
}

const SPACE = '\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
const UNPRINTABLE = '\\p{Cc}\\p{Cn}\\p{Cs}\\u2028\\u2029';

const CLASSES: Record<string, string> = {
  alnum: '[\\p{Alphabetic}\\p{Nd}]',
  alpha: '(?![0-9])[\\p{Alphabetic}\\p{Nd}]',
  blank: `(?![\\n-\\r\\u2028\\u2029])[${SPACE}]`,
  cntrl: '[\\p{Cc}\\u2028\\u2029]',
  digit: '[0-9]',
  graph: `[^${SPACE}${UNPRINTABLE}]`,
  lower: '\\p{Lowercase}',
  print: `[^${UNPRINTABLE}]`,
  punct: `[^${SPACE}${UNPRINTABLE}\\p{Alphabetic}\\p{Nd}]`,
  space: `[${SPACE}]`,
  upper: '\\p{Uppercase}',
  xdigit: '[0-9A-Fa-f]',
};

/** Undefined for a name that POSIX lacks. */
export function characterClass(name: string, { isAscii }: Locale): CharacterTest | undefined {
  if (!Object.hasOwn(CLASSES, name)) return undefined;
  const members = new RegExp(CLASSES[name]!, 'u');
  return (character) => (character < 0x80 || !isAscii) && members.test(String.fromCodePoint(character));
}

export function wordCharacters(locale: Locale): CharacterTest {
  const isAlphanumeric = characterClass('alnum', locale)!;
  return remembered((character) => character === 0x5f || isAlphanumeric(character));
}

export function equivalents(model: number, { collates }: Locale): CharacterTest {
  const base = (character: number): number =>
    collates ? String.fromCodePoint(character).normalize('NFD').codePointAt(0)! : character;
  return (character) => base(character) === base(model);
}

const MOST_REMEMBERED = 256;

/** Asks once for each ASCII character, and keeps the latest answers for others. */
export function remembered(test: CharacterTest): CharacterTest {
  const answers: boolean[] = [];
  let others: Map<number, boolean> | undefined;
  return (character) => {
    if (character < 0x80) return (answers[character] ??= test(character));
    let answer = (others ??= new Map()).get(character);
    if (answer === undefined && others.size >= MOST_REMEMBERED) others.clear();
    if (answer === undefined) others.set(character, (answer = test(character)));
    return answer;
  };
}
