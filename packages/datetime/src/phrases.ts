import { findZone, type Zone } from './zone.js';

/** The parts of a date that its text spells out. */
export interface Fields {
  year?: number;
  /** A year of the current century. */
  shortYear?: number;
  month?: number;
  day?: number;
  dayOfYear?: number;
  week?: number;
  /** 1 (Monday) to 7. */
  weekday?: number;
  hour?: number;
  minute?: number;
  second?: number;
  zone?: Zone;
}

type NumericField = Exclude<keyof Fields, 'zone'>;
type Groups = Record<string, string | undefined>;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAYS = 'mon tue wed thu fri sat sun'.split(' ');

const PIECES: Record<string, string> = {
  YYYY: String.raw`(?<year>\d{4})`,
  YEAR: String.raw`(?<year>\d{4,5})`,
  YY: String.raw`(?<shortYear>\d\d)`,
  MONTH: `(?<monthName>${MONTHS.join('|')})[a-z]*`,
  MM: '(?<month>0[1-9]|1[0-2])',
  M: '(?<month>0?[1-9]|1[0-2])',
  DDD: String.raw`(?<dayOfYear>[0-3]\d\d)`,
  DD: String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
  D: String.raw`(?<day>[12]\d|3[01]|0?[1-9])`,
  WEEK: String.raw`w(?<week>[0-4]\d|5[0-3])(?:-?(?<weekday>[1-7]))?`,
  DAYNAME: `(?<weekdayName>${WEEKDAYS.join('|')})[a-z]*`,
  HH: String.raw`(?<hour>[01]\d|2[0-3])`,
  H: String.raw`(?<hour>[01]?\d|2[0-3])`,
  MIN: String.raw`(?<minute>[0-5]\d)`,
  SEC: String.raw`(?<second>[0-5]\d|60)`,
  FRACTION: String.raw`(?:[.,](?<fraction>\d+))?`,
  GAP: '[\\s,./-]*',
  ORDINAL: '(?:st|nd|rd|th)?',
};

/** Ways to write part of a date. The first that fits is taken, so order settles what digits alone mean. */
const FORMS = [
  String.raw`H(?::MIN(?::SEC)?)?\s*(?<meridian>[ap])(?:\.?m)?(?![a-z])`,
  'H:MIN(?::SEC)?FRACTION',
  // Without dots, `12.01.1990` and the like stay unknown: their order differs between countries.
  String.raw`YEAR\.MM\.DD(?:\.HH\.MIN\.SEC)?`,
  String.raw`YEAR([-/])M\2D`,
  String.raw`YY([-/])MM\2DD`,
  'YYYY-?WEEK',
  'YY-?WEEK',
  '-WEEK',
  'YYYY-?DDD',
  'YY-DDD',
  '-DDD',
  'YYYY[-/]MM(?![-/]\\d)',
  'YYYY[-/]MONTH[-/]D',
  'YYYY MM DD (?:HH MIN SEC?)?',
  '---DD',
  '--MM(?:-?DD)?',
  '-YY-?MM',
  'D ORDINAL GAP MONTH(?:GAP YYYY|GAP YY(?!:|\\s*[ap]m))?',
  'MONTH GAP D ORDINAL(?!:\\d)(?:-YYYY)?',
  'MONTH',
  'DAYNAME',
  // A day alone needs the time after it, as in `20, 10:30`; without one, two digits are an hour.
  String.raw`D(?=,?\s+\d\d?:\d\d)`,
  'YY MM DD',
  'YYYY(?![-/.]\\d)',
  't?HH(?:MIN SEC?)?FRACTION(?![./]\\d)',
];

let patterns: RegExp[] | undefined;

function compile(form: string): RegExp {
  const source = form.replace(/[A-Z]+/g, (piece) => PIECES[piece]!).replaceAll(' ', '');
  return new RegExp(`(?:${source})(?!(?<=\\d)\\d)`, 'iy');
}

function toFields({ monthName, weekdayName, meridian, fraction, ...digits }: Groups): Fields | undefined {
  const fields: Fields = {};
  for (const [name, value] of Object.entries(digits)) {
    if (value !== undefined) fields[name as NumericField] = Number(value);
  }
  if (monthName) fields.month = MONTHS.indexOf(monthName.toLowerCase()) + 1;
  if (weekdayName) fields.weekday = WEEKDAYS.indexOf(weekdayName.toLowerCase()) + 1;
  if (meridian) {
    if (!fields.hour || fields.hour > 12) return undefined;
    fields.hour = (fields.hour % 12) + (meridian.toLowerCase() === 'p' ? 12 : 0);
  }
  if (fraction) {
    const unit = fields.second !== undefined ? 1 : fields.minute !== undefined ? 60 : 3600;
    // Halves go to the even second.
    const exact = (fields.second ?? 0) + Number(`0.${fraction}`) * unit;
    fields.second = exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
  }
  return fields;
}

const ZONE = /[a-z]+\/[a-z][\w/+-]*|[a-z]+?(?:\s*dst|[+-][\d:]+)?(?![a-z])|[+-]\d\d(?::?\d\d){0,2}(?!\d)/iy;

/** One stretch of a date's text. */
export interface Phrase {
  fields: Fields;
  end: number;
}

function zoneAt(text: string, position: number): Phrase | undefined {
  ZONE.lastIndex = position;
  const zone = findZone(ZONE.exec(text)?.[0] ?? '');
  return zone && { fields: { zone }, end: ZONE.lastIndex };
}

/** Every way to read the text at a position, the likeliest first. */
export function* phrasesAt(text: string, position: number, isAfterOthers: boolean): Generator<Phrase> {
  // After a date or a time, `-0800` is a zone; alone it is a year and a month.
  const zone = zoneAt(text, position);
  if (zone && isAfterOthers) yield zone;
  for (const pattern of (patterns ??= FORMS.map(compile))) {
    pattern.lastIndex = position;
    const groups = pattern.exec(text)?.groups;
    const fields = groups && toFields(groups);
    if (fields) yield { fields, end: pattern.lastIndex };
  }
  if (zone && !isAfterOthers) yield zone;
}
