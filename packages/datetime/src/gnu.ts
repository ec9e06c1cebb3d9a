// What GNU RCS accepts, as far as running it shows. Only such a text keeps GNU's reading where that is a wrong one.

export const GNU_ZONE = '(?:(?:[acemp]|ha|ak|nz?|[jk])[sd]t|[bhi]st|[cemw]et|utc?|gmt|cut|z)';

const NAME = '(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DAY =
  `(?:##?[-/ ]?${NAME}(?:[-/ ]?##(?:##)?)?|(?:#### )?${NAME}[ /]?##?(?:[ ,/]+####)?|---##|` +
  '(?:##(?:##)?|-)?(?:-?w##(?:-?#)?|-?###|-##-##|/##/##|####)|####(?:-##)?)';
const TIME = '(?:t?(?:##(?:##){0,2}|##?(?::##){1,2})(?:[.,]#+)?|##?(?::##){0,2} ?[ap]\\.?m\\.?)';
const ZONE = `(?:lt|${GNU_ZONE}(?: ?dst)?|${GNU_ZONE}?[+-]##(?::?##){0,2})`;
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?_)?';
const CLOCK = `(?:${TIME}_)?(?:${ZONE}_)?`;
const DAY_FIRST = `${WEEKDAY}(?:${DAY}_)?${CLOCK}`;
const CLOCK_FIRST = `${CLOCK}(?<=[ ,])${WEEKDAY}(?:${DAY}_)?(?:${ZONE}_)?`;
const DATE = `^_(?:${DAY_FIRST}|${CLOCK_FIRST})(?:####_)?$`;

let pattern: RegExp | undefined;

export function isGnuDate(text: string): boolean {
  // A part ends where its digits do.
  pattern ??= new RegExp(DATE.replaceAll('_', '(?!(?<=#)#)[ ,]*').replaceAll('#', '\\d'), 'i');
  return pattern.test(text.replace(/\s+/g, ' '));
}
