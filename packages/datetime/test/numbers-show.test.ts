// In a date that is accepted, every number that was written shows in the result or in its offset, and only once.
import { expect, test } from 'vitest';
import { Random, rounds } from '../../../tools/support/random.js';
import { DateError, parseDate, parseZone } from '../src/index.js';

const now = new Date('2024-03-15T12:34:56Z');

const random = new Random(Number(process.env.COMMAV_SEED || 1));
const below = (limit: number): number => random.below(limit);
const oneOf = <T>(choices: T[]): T => random.pick(choices);
const padded = (value: number): string => String(value).padStart(2, '0');

const NUMBERS: Record<string, () => string> = {
  Y: () => String(1970 + below(60)),
  N: () => padded(1 + below(oneOf([12, 12, 23, 31, 59]))),
  I: () => String(1 + below(9)),
};
const PHRASES = (
  'Y|N|N|I|N:N|I:N|N:N:N|N.N|I.N|N,N|N.I|N.N.N|N-N|N/N|Y-N-N|Y/I/I|N.N.Y|N/N/Y|N-N-Y|Y-N|Y-wN|Y-wN-I|' +
  'dec|dec N|N dec|dec I Y|I dec Y|N-dec-Y|Ith|Ipm|I:N am|NhN|NhNm|tN|+N|-N|+N:N|-N:N|+I|pst|cet|z|gmt|at|noon|today|tomorrow|' +
  '(N:N)|(Y)|(dec N)|(cet)'
).split('|');
const SEPARATORS = [' ', ' ', ' ', ' ', ' ', ', ', ' at ', ',', '.', '-', '/', ':', '_', 't', '+'];

const filled = (pattern: string): string => pattern.replace(/[YNI]/g, (letter) => NUMBERS[letter]!());

function anyText(): string {
  let pattern = oneOf(PHRASES);
  for (let more = below(4); more > 0; more--) pattern += oneOf(SEPARATORS) + oneOf(PHRASES);
  return filled(pattern);
}

function read(text: string): Date | undefined {
  try {
    return parseDate(text, { now, milliseconds: true });
  } catch (error) {
    if (error instanceof DateError) return undefined;
    throw error;
  }
}

/** The ways to take an offset out of a text, each with what is left. A zone's name adds nothing to an offset. */
function* offsetsIn(text: string): Generator<[seconds: number, rest: string]> {
  yield [parseZone(/pst|cet/.exec(text)?.[0] ?? 'z').offsetAt(now), text];
  for (const form of [/([+-])(\d\d?)(?!\d)/g, /([+-])(\d\d?):?(\d\d)(?!\d)/g, /([+-])(\d\d):?(\d\d):?(\d\d)/g]) {
    for (const { 0: whole, 1: sign, 2: hours, 3: minutes = 0, 4: seconds = 0, index } of text.matchAll(form)) {
      const size = +hours! * 3600 + +minutes * 60 + +seconds;
      yield [sign === '-' ? -size : size, `${text.slice(0, index)} ${text.slice(index + whole.length)}`];
    }
  }
}

/** For each field of a clock reading, the numbers that can stand for it. */
function fieldsOf(wall: Date, text: string): number[][] {
  const [year, month, day, hour, minute, second] = wall.toISOString().split(/\D/).map(Number) as number[];
  const hours = /[ap]m/.test(text) ? [hour! % 12 || 12] : [hour!];
  if (!/w\d/.test(text)) return [[year!, year! % 100], [month!], [day!], hours, [minute!], [second!]];
  const weekday = wall.getUTCDay() || 7;
  const thursday = new Date(+wall + (4 - weekday) * 864e5);
  const weekYear = thursday.getUTCFullYear();
  const week = Math.floor((+thursday - Date.UTC(weekYear, 0)) / 864e5 / 7) + 1;
  return [[weekYear, weekYear % 100], [week], [weekday], hours, [minute!], [second!]];
}

/** Whether each number has a field of its own. Four digits may be two numbers, as in `1830`. */
function fit([first, ...rest]: string[], fields: number[][]): boolean {
  if (first === undefined) return true;
  if (first.length === 4 && fit([first.slice(0, 2), first.slice(2), ...rest], fields)) return true;
  return fields.some((field, index) => field.includes(+first) && fit(rest, fields.toSpliced(index, 1)));
}

/** ISO 8601's fractions show as smaller units. Before the seconds, neither a year nor two digits after a dot may pass for one. */
const FRACTION = /(?:t\d\d|\d[:h]\d\d?|\d{4})(?:,\d\d?|\.\d)(?!\d)|\d([-:./ _])\d\d?\1\d\d?(?:[.,]\d|-\d{3})/;
/** A distance, which the next test checks, and the zone `MT` where `m` and `t` have met by chance. */
const SHIFTED = /[+-][\d.]+h\d+m|mt/;

test('every number of an accepted date shows in the result or its offset', () => {
  const misread: string[] = [];
  let accepted = 0;
  for (let round = rounds(10_000); round > 0; round--) {
    const text = anyText();
    const date = read(text);
    if (!date || FRACTION.test(text) || SHIFTED.test(text)) continue;
    accepted++;
    const shows = ([offset, rest]: [number, string]): boolean =>
      fit(rest.match(/\d+/g) ?? [], fieldsOf(new Date(+date + offset * 1000), text));
    if (![...offsetsIn(text)].some(shows)) misread.push(`${text} => ${date.toISOString()}`);
  }
  expect(misread.sort((a, b) => a.length - b.length).slice(0, 40)).toEqual([]);
  expect(accepted).toBeGreaterThan(1000);
});

const SECONDS: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };
const UNITS = ['w|wk| weeks', 'd| days', 'h|hr| hours', 'm|min| minutes', 's|sec| seconds'];

test('every amount of an accepted distance moves the result by just so much', () => {
  let accepted = 0;
  for (let round = rounds(3000); round > 0; round--) {
    const amounts = UNITS.filter(() => below(2)).map((names) => [1 + below(59), oneOf(names.split('|'))] as const);
    const span = amounts.map((amount) => amount.join('')).join(oneOf(['', ' ', ', ', ' and ']));
    const size = amounts.reduce((sum, [count, unit]) => sum + count * SECONDS[unit.trim()[0]!]!, 0);
    const [form, sign] = oneOf<[string, number]>([
      ['% ago', -1],
      ['-%', -1],
      ['in %', 1],
      ['% from now', 1],
    ]);
    const time = oneOf(['', '', ' 09:10', ' at 9']);
    const text = form.replace('%', span) + time;
    const date = span ? read(text) : undefined;
    if (!date) continue;
    accepted++;
    const start = time ? Date.parse(`2024-03-15T09:${time === ' at 9' ? '00' : '10'}Z`) : +now;
    expect((+date - start) / 1000, text).toBe(sign * size);
  }
  expect(accepted).toBeGreaterThan(1000);
});
