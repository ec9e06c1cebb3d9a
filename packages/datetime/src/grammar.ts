// The ways to write the parts of a date. A text is read from the left, in lower case, and the first form that fits is
// taken. No part may be given twice. Forms are regular expressions, in which a word in capitals is a piece, `#` is a
// digit, `_` a space, `~` any spaces or none, and `{day:…}` captures a part. Blanks are only for the eye.

export const MONTH_NAMES =
  'january february march april may june july august september october november december'.split(' ');
export const DAY_NAMES = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
export const COUNT_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** A name, or its first three or more letters. */
const abbreviated = (names: string[]): string =>
  names.map((name) => name.replace(/(?<=...)./g, '($&') + ')?'.repeat(name.length - 3)).join('|');

export const PIECES: Record<string, string> = {
  YEAR: '{year:#####?}',
  YYYY: '{year:####}',
  YY: '{year:##}',
  M: '{month:##?}',
  MM: '{month:##}',
  D: '{day:##?}',
  DD: '{day:##}',
  DDD: '{ordinal:###}',
  H: '{hour:##?}',
  HH: '{hour:##}',
  MIN: '{minute:##}',
  SEC: '{second:##}',
  FRAC: '({fraction:[.,]#+}(?!~NAMED))?',
  DOTTED: '{afterHour:\\.##}',
  HALF: '~{half:[ap](\\.?m)?} END',
  // These two take a while to make, and most programs that load this module read no date.
  get NAMED() {
    return `(${abbreviated(MONTH_NAMES)}) END`;
  },
  get WEEKDAY() {
    return `${abbreviated(DAY_NAMES)}|weds`;
  },
  MONTH: '{month:NAMED}',
  NTH: '(st|nd|rd|th)',
  GAP: '[-_,./]*',
  SEP: '(?<sep>[-/._])',
  SAME: '\\k<sep>',
  END: '(?![a-z])',
  // Nothing before, or after, makes these digits part of something else.
  APART: '(?<![-#/.])',
  ALONE: '(?![-/.:]#|~[ap]\\.?m)',
  // No word after these digits makes them a day or an amount.
  LONE: 'ALONE (?!~(NAMED|NTH END|UNIT|of END))',
  // An offset that some place has.
  WEST: '-(0#|1[0-2])',
  // In a file name, `-10h30m` after a day is a time.
  MINUS: '(?!(?<=#)-##?h END) -~',
  UNIT: '((s(ec(ond)?)?|min(ute)?|h(r|our)?|d(ay)?|w(k|eek)?|fortnight|mo(nth)?|q(uarter)?|y(r|ear)?)s?|(?<=#~)m) END',
  PERIOD: '(day|week|month|quarter|year)',
  // A part of the day.
  PART: '(morning|afternoon|evening|night)',
  COUNT: `(an?|${COUNT_WORDS.join('|')})`,
  SPAN: '((#+(\\.#+)?|COUNT END)[_.]* UNIT ([_.,]|and)*)+ (?!(?<=[a-z])#)',
};

/** `after` is a part that must have come before. `doubt` has the readings for which `strict` refuses the form. */
export type Form = string | [pattern: string, after: string, doubt?: string];

const DOTTED_DOUBT = 'an hour and minutes|a decimal hour';

export const FORMS: Form[] = [
  // Days that start with the year, and times with colons: the commonest.
  'YEAR SEP M SAME D (?!(?<=_#+):#)',
  // In brackets, an offset is the name of a zone.
  '(?<=\\[){zone:[+-]##(:?##)?}(?=\\])',
  '(t|(?<!:##|_)(?!WEST:[034][05]$)[-/.:])? H:MIN (:SEC)? FRAC (HALF)?',
  'YYYY:MM:DD',

  // Distances from now.
  '{back:SPAN} ago',
  '{ahead:SPAN}(from_now|later)',
  '(in_|\\+)~{ahead:SPAN}',
  'MINUS {back:SPAN}',
  'last[_.]+ {back:UNIT}',
  'next[_.]+ {ahead:UNIT}',
  '{near:(just_)?now|today|(day_before_)?yesterday|(day_after_)?tomorrow}',
  '({which:last|next}[_.]+)?{weekday:WEEKDAY}',

  // Other times, and those in file names.
  't? H (\\.MIN (\\.SEC FRAC)?)? HALF',
  '(12~)?{hour:noon|midday|midnight}',
  'H h MIN',
  ['[-.t]? H SEP MIN SAME SEC ({fraction:[-.]###+})?', 'day'],
  ['[-.] HH [-.] MIN', 'day'],

  // Days with a month's name.
  '{year:#####?|3[2-9]|[4-9]#} GAP MONTH GAP D NTH?(?![:#])',
  'D NTH?(_of)? GAP MONTH (GAP YYYY|GAP YY ALONE)?',
  ['MONTH-DD (?![-:]|,?~#)', '', 'a day|a year'],
  'MONTH GAP {year:####|3[2-9]|[4-9]#}',
  'MONTH GAP (the_)? D NTH?(?![:.]##\\b)([-/.]YYYY|(,~|(?<=[-/]#+)[-/]) YY ALONE)?',
  'MONTH',
  'D NTH',
  "' YY",

  // Days in numbers alone.
  '{numbers:##? SEP ##? SAME (####|##(?!:#))}',
  '{year:####|##}? -? w{week:##}(-?{weekday:#})?',
  '({year:####-?|##-}|(?<!\\S)-) DDD ALONE',
  'YYYY[-/]M ALONE',
  'M[-/.]YYYY ALONE',
  '(?=19|20) YYYY MM DD HH MIN (SEC FRAC)?',
  'YYYY MM DD',
  '^(@|(?=#{9,10}_|1[0-8]#{8}(\\.|$))){epoch:-?#+(\\.#+)?}(_[+-]####)?$',

  // Offsets.
  ['{offset:[+-](##(:?##){0,2}|#:##)}(?![-/]#)', 'hour'],
  ['{offset:\\+##(:?##)?|(?<=_) WEST (:?[034][05])?} ALONE', 'day'],
  ['(?<!#{8}){offset:WEST:?[034][05]}$', 'day', 'a time|an offset'],
  '(gmt|utc?)~{offset:[+-]##?(:?##)?}',

  // ISO 8601's forms that leave out the year or the century.
  '(?<!\\S) --(MM|(?=-))(-?DD)? ALONE',
  '(?<!\\S) -YY-?MM ALONE',

  // Digits that only their place explains. No rest of a bad date may pass for one of these.
  't HH (MIN SEC?)? FRAC (?!-##$)',
  'APART D (?=,?_##?:##)',
  ['APART (?=[01][0-4][0-5]|(?<!,_)1[5-8][0-5]|(?<=at_)) YYYY ALONE', '', 'a year|a time'],
  'APART YYYY ALONE',
  ['APART (?=##(0[1-9]|1[0-2])(?!00|3[2-9]|[4-9])){numbers:#{6}}', '', 'a day|a time'],
  ['(-|APART) HH MIN SEC? FRAC (?![/.]#)', 'day'],
  '^(?!(19|20)##(0[1-9]|1[0-2])) HH MIN SEC FRAC',
  ['APART (?=2[4-9]|[3-9]|##,?_(at_)?##?:) YY ALONE', 'day'],
  ['(t|APART) HH (?=-##(?![-#]))', 'day', 'an hour and minutes|an hour and an offset'],
  ['APART HH {afterHour:[.,]#+}(?![/.]#)', '', DOTTED_DOUBT],
  ['(?<=NAMED_##?_) HH ALONE (?!_####)', '', 'a year|an hour'],
  ['APART HH (?![/.:]#|-##(?![#:]))', 'day'],
  ['(?<=^|(at|day|row)_) HH (?!,?~(#|NAMED)|[-/.:]##?\\b(?!:))', '', 'a day|an hour'],

  '{zone:[a-z]+/[a-z][\\w/+-]*|[a-z]+?(~dst|[+-][#:]+)?}',
];

/** Days in numbers that only the option `order` explains. With that option, these are tried before all other forms. */
export const ORDER_FORMS: Form[] = [
  '(?<![-+#/.:t]|\\bat_(?!##?/)){numbers:#{6}|(?!(1[3-9]|2#)##(0#|1[0-2]))#{8}|##?[-/.]##?([.,]*_(19|20)##)?} ALONE',
];

/** These come before the others, but only for a text that the others alone cannot read. So they change no reading. */
export const RARE_FORMS: Form[] = [
  // Steps from now, as monitoring tools write them. `/d` goes back to the start of the day.
  '^{near:now}?{steps:((/UNIT)?~[-+]~ SPAN)*}(/{unit:UNIT})?$',

  // Periods, and their first and last moments.
  '{edge:start|beginning|end}_of (?=_)((_the)?_{unit:PERIOD}(?!_(before|after)))?',
  '{near:this|current}_{unit:PERIOD|hour|minute}',
  '{which:this}_{weekday:WEEKDAY}',
  '(YYYY[-/]?)? q{quarter:[1-4]}([-/]YYYY)?',
  '{quarter:first|second|third|fourth|[1-4]NTH}_quarter',

  // Parts of the day. Beside one, a number is an hour.
  '({near:to(?=n)|last_(?=n)|this_}|in_the_)?{dayPart:PART}',
  '(?<=PART_(at_)?) H DOTTED? LONE',
  'H DOTTED?(?=_(to|(last|this|at|in_the)_)PART)',

  // A distance from the rest of the date.
  '\\+~{later:SPAN}',
  'MINUS {earlier:SPAN}',
  '{later:SPAN} after',
  '{earlier:SPAN} before',

  't? H:{minute:##?}(:{second:##?})? FRAC (HALF)?',
  // One digit is an hour only after a day or `at`.
  '(?<=(\\bat|today|yesterday|tomorrow)_){hour:#} DOTTED? LONE',
  ['APART {hour:#} DOTTED ALONE', 'day', DOTTED_DOUBT],
  'H h {minute:##?} m(in)?({second:##?}s)?',
  // Go writes the offset again where a zone has no name, and may add a reading of its own clock.
  ['{offset:[+-]####}_{zone:[+-]##(##)?}', 'hour'],
  ['m=[+-]#+\\.#+', 'hour'],
  ['{offset:[+-]#(##)?} ALONE', 'hour'],
  // The offset of a whole month or year.
  ['(?<=_){offset:(\\+(0#|1[0-4])|WEST) :?[034][05]}$', 'year'],
  '^(?!-0{6}){year:[+-]#{6}} -? MM -? DD',
  '^{epochMs:1[0-8]#{11}(\\.#+)?}$',
];
