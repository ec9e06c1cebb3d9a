// Days of many years, printed in each form and read back.
import { beforeEach, expect, test, vi } from 'vitest';
import { sampleOf } from '../../../tools/support/sample.js';
import { parseDate } from '../src/index.js';

beforeEach(() => void vi.stubEnv('TZ', 'America/St_Johns'));

const DAY = 86_400_000;
const names = (locale, options) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });
const [month, weekday] = [names('en-US', { month: 'long' }), names('en-US', { weekday: 'long' })];

/** As strftime does; a lower-case `e`, `n` or `l` is the day, month or hour without padding. */
function print(form, date) {
  const [Y, m, d, H, M, S] = date.toISOString().split(/\D/);
  const [B, A] = [month.format(date), weekday.format(date)];
  const o = /1.$/.test(d) ? 'th' : (['th', 'st', 'nd', 'rd'][d % 10] ?? 'th');
  const fields = {
    Y,
    m,
    d,
    H,
    M,
    S,
    B,
    A,
    o,
    y: Y.slice(2),
    b: B.slice(0, 3),
    a: A.slice(0, 3),
    e: +d,
    n: +m,
    l: H % 12 || 12,
    p: H < 12 ? 'AM' : 'PM',
    s: date / 1000,
  };
  return form.replace(/%(.)/g, (_, letter) => fields[letter]);
}

/** Every thirteenth day, at ever other times; with COMMAV_FUZZ=13, every day. */
function* moments() {
  const step = Math.max(1, Math.floor(52 / sampleOf(4))) * DAY + 3_671_000;
  for (let time = Date.UTC(1969, 0, 1); time < Date.UTC(2068, 11, 31); time += step) yield new Date(time);
}

test.each([
  '%Y-%m-%dT%H:%M:%SZ',
  '%Y/%n/%e %H:%M:%S',
  '%Y %m %d %H:%M:%S',
  '%Y:%m:%d %H:%M:%S',
  '%Y.%m.%d.%H.%M.%S',
  '%Y%m%d%H%M%S',
  '%Y%m%d_%H%M%S',
  '%Y%m%d-%H%M%S',
  '%Y%m%dT%H%M%SZ',
  '%Y-%m-%d_%H-%M-%S',
  '%Y-%m-%d-%H%M%S',
  '%Y_%m_%d_%H_%M_%S',
  '%Y-%m-%d at %l.%M.%S %p',
  '%a, %d %b %Y %H:%M:%S +0000 (UTC)',
  '%A, %d-%b-%y %H:%M:%S GMT',
  '[%d/%b/%Y:%H:%M:%S +0000]',
  '%a %b %e %H:%M:%S %Y',
  '%a %b %d %H:%M:%S UTC %Y',
  '%e %b %y %H:%M:%S',
  '%b %e %y %H:%M:%S',
  '%H:%M:%S %e %B %Y',
  '%A, %B %e%o, %Y at %l:%M:%S %p',
  "on the %e%o of %B '%y at %l:%M:%S%p",
  '%Y年%n月%e日 %H:%M:%S',
  '@%s',
])('%s is read back, even under strict', (form) => {
  const wrong = [...moments()].filter(
    (date) => parseDate(print(form, date), { strict: true }).getTime() !== date.getTime(),
  );
  expect(wrong.slice(0, 3).map((date) => print(form, date))).toEqual([]);
});

test.each([
  ['%d.%m.%Y', 'dmy'],
  ['%e/%n/%y', 'dmy'],
  ['%d-%m-%Y', 'dmy'],
  ['%m/%d/%y', 'mdy'],
  ['%n/%e/%Y', 'mdy'],
  ['%y-%m-%d', 'ymd'],
])('%s is read back with its order, and without it is right or refused', (form, order) => {
  for (const date of moments()) {
    const [text, day] = [print(form, date), date.getTime() - (((date % DAY) + DAY) % DAY)];
    let unaided = day;
    try {
      unaided = parseDate(text, { strict: true }).getTime();
    } catch (error) {
      if (error.code !== 'ambiguous-date') throw error;
    }
    if (unaided !== day || parseDate(text, { order }).getTime() !== day) expect.fail(text);
  }
});

test("JavaScript's own forms are read back", () => {
  const [us, gb] = ['en-US', 'en-GB'].map((locale) =>
    names(locale, { dateStyle: locale === 'en-US' ? 'medium' : 'full', timeStyle: 'long' }),
  );
  const wrong = [...moments()].flatMap((date) =>
    [String(date), date.toUTCString(), us.format(date), gb.format(date)].filter((text) => +parseDate(text) !== +date),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
});
