// What GNU RCS accepts, as far as running it shows. Only such a text keeps GNU's reading where that is a wrong one.
// Its parts may come in any order. `#` is a digit, and `_` whatever may stand between two parts.

export const GNU_ZONE = '(?:(?:[acemp]|ha|ak|nz?|[jk])[sd]t|[bhi]st|[cemw]et|utc?|gmt|cut|z)';

const MONTH = '(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*';
const AFTER_YEAR = '(?<=(?<![#+-])####.*)';
const FRACTION = '([.,]#+)?';
const PARTS = [
  // Unless there has been a year, the digits after `25 Dec` are one.
  `##?-?_${MONTH}(${AFTER_YEAR}|-?_(####|##(?![.:]#))|(?![a-z]|_[+]?##))`,
  `${MONTH}(_##?)?`,
  '((##(##)?|-)(-?w##(-?#)?|-##-##|/##/##|-###)|####(-##|###|####)|-(-?##|-)?-##|-###|##(0#|1[0-2])[0-3]#)(?!#)',
  // Only with am or pm can an hour have one digit.
  `(?<time>##?(:##(:##)?${FRACTION})? ?[ap]m?(?![a-z])|` +
    `(t_|(?!####)|${AFTER_YEAR}(?=####[.,]#)|(?=#{6}[.,]))([01]#|2[0-3])(:?##){0,2}${FRACTION}(?!#))`,
  '####(##)?(?!#)',
  `(?<zone>(${GNU_ZONE} *)?[+-]##(:?##){0,2})|lt|${GNU_ZONE}( ?dst)?`,
  '(mon|tue|wed|thu|fri|sat|sun)[a-z]*',
];

let pattern: RegExp | undefined;

/** The text with its parts set clearly apart and in the usual order, or undefined if GNU RCS refuses it. */
export function asGnuDate(text: string): string | undefined {
  pattern ??= new RegExp(`_(${PARTS.join('|')})_`.replaceAll('_', '[^a-z#+-]*').replaceAll('#', '\\d'), 'giy');
  const parts: string[] = [];
  const zones: string[] = [];
  let length = 0;
  let time: string | undefined;
  for (const { 0: whole, 1: part, groups } of text.matchAll(pattern)) {
    // Before the time, a minus starts no offset.
    if (time ? groups!.time : groups!.zone?.[0] === '-') return undefined;
    length += whole.length;
    if (groups!.time) time = part;
    else if (groups!.zone) zones.push(part!.replaceAll(' ', ''));
    else parts.push(part!);
  }
  return length > 0 && length === text.length ? [...parts, time, ...zones].join('; ') : undefined;
}
