import { DAY_NAMES, FORMS, PIECES, RARE_FORMS, type Form } from './grammar.js';
import { ianaZone } from './offsets.js';
import { doubt, unknown, type Reading } from './reading.js';
import { abbreviationOffset } from './zone-names.js';

/** The text of each part that a date spells out, by the names in the grammar. */
export type Parts = Record<string, string | undefined>;

/** A compiled form, and the part that each of its captures is. */
interface Rule {
  pattern: RegExp;
  names: string[];
  after: string | undefined;
  readings: string | undefined;
}

/** What stands between parts. A sign or a dot between digits never does: it belongs to what follows. */
const FILLER =
  /(?:[ ,;()[\]"]|[./:](?!\d)|(?<!\d)[./:]|-(?= \D| \d+:|(?!w\d)[a-z])|(?<=[a-z])-|\b(?:at|of|on|the)\b)*/y;

const SHORTHAND: Record<string, string> = { ' ': '', _: ' ', '~': ' *', '#': '\\d', '(': '(?:', '}': ')' };

const HALVES: Record<string, string> = { minute: '30 sec', hour: '30 min', day: '12 hours', year: '6 months' };

let commonRules: Rule[] | undefined;
let allRules: Rule[] | undefined;

function compile([form, after, readings]: Form): Rule {
  const names: string[] = [];
  const expand = (source: string): string =>
    source.replace(/\\.|\{[\d,]+\}|\{(\w+):|\(\?(<s)?|[A-Z]+|./g, (token, name?: string, isSeparator?: string) => {
      if (name ?? isSeparator) names.push(name ?? '');
      return name ? '(' : token in PIECES ? expand(PIECES[token]!) : (SHORTHAND[token] ?? token);
    });
  // A form never ends within a number or a word.
  return { pattern: new RegExp(expand(`(${form}) (?!(?<=#)#|(?<=[a-z])[a-z])`), 'y'), names, after, readings };
}

function toAscii(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[–−]/g, '-')
    .replace(/(\d+)年(\d+)月(\d+)日/, '$1-$2-$3 ')
    .replace(/(\d+)[時时](\d\d)分(?:(\d\d)秒)?/, (_, hour, minute, second = '00') => `${hour}:${minute}:${second}`);
}

/** RFC 9557's brackets. A zone in them is a note, and a calendar changes no moment. Only what is marked `!` must be known. */
function withoutAnnotations(text: string): string {
  return text.replace(/(?<=[\dz\]])\[(!?)([^\]]*)\](?=\[|\s*$)/gi, (whole, mark: string, note: string) => {
    if (/^[a-z_][\w-]*=/.test(note)) return mark && !note.startsWith('u-ca=') ? whole : '';
    return `[${note}]`;
  });
}

/** Turns `half an hour` and `an hour and a half` into whole units. */
function withoutHalves(text: string): string {
  return text.replace(
    /\b(?:half an? |a half )(minute|hour|day|year)\b|(?<=(minute|hour|day|year)s? and )a half/g,
    (_, unit?: string, earlierUnit?: string) => HALVES[unit ?? earlierUnit!]!,
  );
}

/** What a comment says that the rest must agree with. An abbreviation may have a local meaning, as `EST` in Australia. */
function claimOf(comment: string, rest: string, strict: boolean | undefined): string {
  const offset = /[+-][\d:]+/.exec(comment);
  if (/^[ap]\.?m\.?$/.test(comment)) {
    const isLate = /\d ?p\.?m/.test(rest) || (!/\d ?a\.?m/.test(rest) && /^[^:]*(1[2-9]|2\d):/.test(rest));
    return isLate === comment > 'p' ? '' : comment;
  }
  if (ianaZone(comment) ?? (strict && abbreviationOffset(comment))) return comment;
  if (offset) return `gmt${offset[0]}`;
  const isNewWeekday = DAY_NAMES.includes(comment) && !rest.includes(comment.slice(0, 3));
  return isNewWeekday || /^(utc?|gmt|z)$/.test(comment) ? comment : '';
}

function normalize({ text: given, strict }: Reading): string {
  const text = given.includes('[') ? withoutAnnotations(given) : given;
  return (
    (/[^ -~]/.test(text) ? toAscii(text) : text)
      .toLowerCase()
      // In a file name, `_10-13` is a time.
      .replace(/_(\d\d)-(\d\d)$/, ' $1:$2')
      .replace(/(?:\s|_(?<![a-z]\/[\w/]*))+/g, ' ')
      // Mail and JavaScript follow an offset with the zone's name, in any language. Its only number is an offset.
      .replace(
        /(?<=[+-]\d\d:?\d\d)(?<!-(?:19|20)\d\d) ?\((\D*(?:[+-][\d:]+(?![\d:])\D*)?)\) ?$/,
        (_, comment: string, index: number, all: string) => ` ${claimOf(comment, all.slice(0, index), strict)}`,
      )
      .trim()
  );
}

function hasWholeDay(parts: Parts): boolean {
  return !!(parts.ordinal ?? parts.week ?? parts.numbers);
}

/** No part may be given twice, and one that names a whole day cannot stand beside a month or a day. */
function isTaken(parts: Parts, name: string, { gnu }: Reading): unknown {
  if (name === 'zone' || (gnu && name === 'weekday')) return false;
  if (name === 'year') return parts.year ?? parts.numbers;
  if (name === 'month' || name === 'day') return parts[name] ?? hasWholeDay(parts);
  if (name !== 'ordinal' && name !== 'week' && name !== 'numbers') return parts[name];
  return hasWholeDay(parts) || (parts.month ?? parts.day ?? (name === 'numbers' && parts.year));
}

/** Adds the parts of the first form that fits at a position, and tells where it ends. */
function takeForm(rules: Rule[], text: string, position: number, parts: Parts, reading: Reading): number {
  for (const { pattern, names, after, readings } of rules) {
    if (after && !parts[after] && !(after === 'day' && hasWholeDay(parts))) continue;
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (!match || names.some((name, index) => match[index + 1] && isTaken(parts, name, reading))) continue;
    if (readings) doubt(reading, readings.split('|'));
    names.forEach((name, index) => {
      const value = match[index + 1];
      if (name && value) parts[name] = parts[name] ? `${parts[name]}|${value}` : value;
    });
    return pattern.lastIndex;
  }
  throw unknown(reading, `cannot place "${text.slice(position)}"`);
}

/** Splits a date's text into its parts. A zone that is named twice is joined by `|`, and with `gnu` so is a weekday. */
export function scan(reading: Reading, takesRareForms: boolean): Parts {
  commonRules ??= FORMS.map(compile);
  const rules = takesRareForms ? (allRules ??= [...RARE_FORMS.map(compile), ...commonRules]) : commonRules;
  const text = takesRareForms ? withoutHalves(normalize(reading)) : normalize(reading);
  const parts: Parts = {};
  for (let position = 0; ;) {
    FILLER.lastIndex = position;
    FILLER.test(text);
    if (FILLER.lastIndex === text.length) return parts;
    position = takeForm(rules, text, FILLER.lastIndex, parts, reading);
  }
}
