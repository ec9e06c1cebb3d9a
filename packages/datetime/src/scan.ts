import { phrasesAt, type Fields, type Phrase } from './phrases.js';

/** Punctuation between phrases, and the `T` of ISO 8601. A sign before digits belongs to what follows. */
const SEPARATORS = /(?:[\s,./_():]|-(?![\dw-])|t(?=\d\d?(?::|\s*[ap]m)))*/iy;

function contradicts(known: Fields, found: Fields, now: Date): boolean {
  if (known.zone && found.zone && known.zone.offsetAt(now) !== found.zone.offsetAt(now)) return true;
  const hasYear = (fields: Fields): boolean => (fields.year ?? fields.shortYear) !== undefined;
  if (hasYear(known) && hasYear(found) && (known.year !== found.year || known.shortYear !== found.shortYear)) {
    return true;
  }
  return (Object.keys(found) as (keyof Fields)[]).some(
    (name) => name !== 'zone' && known[name] !== undefined && known[name] !== found[name],
  );
}

function firstFit(text: string, position: number, known: Fields, now: Date): Phrase | undefined {
  for (const phrase of phrasesAt(text, position, Object.keys(known).length > 0)) {
    if (!contradicts(known, phrase.fields, now)) return phrase;
  }
  return undefined;
}

/** Reads the phrases of a date, in any order. Undefined if some text is left over or they contradict each other. */
export function scanFields(text: string, now: Date): Fields | undefined {
  const known: Fields = {};
  for (let position = 0; ;) {
    SEPARATORS.lastIndex = position;
    SEPARATORS.test(text);
    if (SEPARATORS.lastIndex === text.length) return known;
    const phrase = firstFit(text, SEPARATORS.lastIndex, known, now);
    if (!phrase) return undefined;
    Object.assign(known, phrase.fields);
    position = phrase.end;
  }
}
