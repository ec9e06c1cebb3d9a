import { DAY_NAMES, FORMS, ORDER_FORMS, PIECES, RARE_FORMS, type Form } from './grammar.js';
import { ianaZone } from './offsets.js';
import { doubt, unplaced, type Reading } from './reading.js';
import { inPlainWords, withMonitoringUnits } from './rewrite.js';
import { abbreviationOffset } from './zone-names.js';

/** The text of each part that a date spells out, by the names in the grammar. */
export type Parts = Record<string, string | undefined>;

/** Whether the name of any part matches. */
export const hasPart = (parts: Parts, names: RegExp): boolean => Object.keys(parts).some((name) => names.test(name));

/** A compiled form, and the part that each of its captures is. */
type Rule = [pattern: RegExp, names: string[], after: string | undefined, readings: string | undefined];

/** What stands between parts. A sign or a dot between digits never does: it belongs to what follows. */
const FILLER =
  /(?:[ ,;()[\]"]|[./:](?!\d)|(?<!\d)[./:]|-(?= \D| \d+:|(?!w\d)[a-z])|(?<=[a-z])(?<!^now)-|\b(?:at|of|on|the)\b)*/y;

const SHORTHAND: Record<string, string> = { ' ': '', _: ' ', '~': ' *', '#': '\\d', '(': '(?:', '}': ')' };

const compiled = new Map<Form[], Rule[]>();

/** Turns the grammar's notation into a regular expression's source. The names of its captures are added to `names`. */
export const expand = (source: string, pieces: Record<string, string>, names: string[] = []): string =>
  source.replace(/\\.|\{[\d,]+\}|\{(\w+):|\(\?(<s)?|[A-Z]+|./g, (token, name?: string, isSeparator?: string) => {
    if (name ?? isSeparator) names.push(name ?? '');
    return name ? '(' : token in pieces ? expand(pieces[token]!, pieces, names) : (SHORTHAND[token] ?? token);
  });

function compile(form: Form): Rule {
  const [source, after, readings] = [form].flat();
  const names: string[] = [];
  // A form never ends within a number or a word.
  const pattern = new RegExp(expand(`(${source}) (?!(?<=#)#|(?<=[a-z])[a-z])`, PIECES, names), 'y');
  return [pattern, names, after, readings];
}

function rulesOf(forms: Form[]): Rule[] {
  if (!compiled.has(forms)) compiled.set(forms, forms.map(compile));
  return compiled.get(forms)!;
}

export const toAscii = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[–−]/g, '-')
    .replace(/(\d+)年(\d+)月(\d+)日/, '$1-$2-$3 ')
    .replace(/(\d+)[時时](\d\d)分(?:(\d\d)秒)?/, (_, hour, minute, second = '00') => `${hour}:${minute}:${second}`);

/** RFC 9557's brackets. A zone in them is a note, and a calendar changes no moment. Only what is marked `!` must be known. */
const withoutAnnotations = (text: string): string =>
  text.replace(/(?<=[\dz\]])\[(!?)([^\]]*)\](?=\[|\s*$)/gi, (whole, mark: string, note: string) => {
    if (/^[a-z_][\w-]*=/.test(note)) return mark && !note.startsWith('u-ca=') ? whole : '';
    return `[${note}]`;
  });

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
  const text = withMonitoringUnits(given.includes('[') ? withoutAnnotations(given) : given);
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

const hasWholeDay = (parts: Parts): boolean => !!(parts.ordinal ?? parts.week ?? parts.numbers);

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
  for (const [pattern, names, after, readings] of rules) {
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
  throw unplaced(reading, text.slice(position));
}

/** Splits a date's text into its parts. A zone that is named twice is joined by `|`, and with `gnu` so is a weekday. */
export function scan(reading: Reading): Parts {
  let rules = rulesOf(FORMS);
  if (reading.rare) rules = [...rulesOf(RARE_FORMS), ...rules];
  if (reading.ordered) rules = [...rulesOf(ORDER_FORMS), ...rules];
  const text = reading.rare && !reading.gnu ? inPlainWords(normalize(reading)) : normalize(reading);
  const parts: Parts = {};
  for (let position = 0; ;) {
    FILLER.lastIndex = position;
    FILLER.test(text);
    if (FILLER.lastIndex === text.length) return parts;
    position = takeForm(rules, text, FILLER.lastIndex, parts, reading);
  }
}
