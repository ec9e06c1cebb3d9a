// Finds dates within other text. A pattern picks out what has the shape of a date, and the parser then reads all of
// that or none of it. No repetition runs past a few words, so the time is linear in the length of the text.
import { isDateError } from './error.js';
import { PIECES } from './grammar.js';
import { checkArguments, tryParseDate } from './parse-date.js';
import type { ParseDateOptions } from './reading.js';
import { expand } from './scan.js';
import { findZone } from './zone.js';

/** A date within a text. */
export interface FoundDate {
  /** The moment that it names. */
  date: Date;
  /** The date as it is written, which is `line.slice(start, end)`. */
  text: string;
  /** The index of its first character. */
  start: number;
  /** The index after its last character. */
  end: number;
}

/** In the grammar's notation, and on top of its pieces. `Z` stands for a character of a zone's name; see `masked`. */
const SHAPES: Record<string, string> = {
  Y: '(1[5-9]|2[01])##(?!#)',
  N: '##?(?!#)',
  WD: '(WEEKDAY)END',
  AMOUNT: '(?<!#,|ty[-_])(#{1,9}(\\.#)?_?|(half_)?COUNT_)UNIT',
  AMPM: '_?[ap](m(?!#)|\\.m\\.?)END',
  // A word after `in the evening` shows that it is no part of the date, as in `in the evening report`.
  INPART: '_in_the_PART(?!_?(?!on_)[a-z])',
  CLOCK: '((?<=at_)N(:N)?_in_the_PART\\b|N:N INPART|N(:N){1,2}([.,]#{1,9})?(AMPM)?|N(\\.##)?AMPM|(12_)?noon|midnight)',
  ZONE:
    // A syslog line has its host after the time.
    '(z END|(?!(?<=NAMED_?_N_N:N:N)_Z+_\\S{1,40}[[:])_?Z+(?![#Z]))?' +
    // After a space, a signed number is an offset only if a place has it. `-12 dBm` and `+12.5` are amounts.
    '((\\+|_[-+](?=0#|(?!(?<=-)##?_[a-z])((?<=Z_.)#(?!#)|1[0-4])(:?[034][05])?(?![#%]|[.:]#))' +
    // A minus with no seconds, `T` or space before it starts the end of a range.
    '|(?<=Z|:##:[#.,]{2,12}|t[#:]{4,6})-)##?(:?##)?\\b(_Z+)?)?(\\[Z+])?',
  YEAR: "(([-/,_]{0,2}|_of_)Y|,?_'##|(,_|[-/_])##(?![#%]|[.:]#|_?[a-z])|_(last|next|this)_year)?",
  DAY:
    '(WD\\.?,?_(the_)?)?(Y(-##-##|/N/N|-w##(-#)?|-?q#|[-/_]NAMED[-/_]N)|N(/N/(Y|N)|-N-Y)' +
    // With dots and no time, only day, month and year are more often a date than a version.
    '|(?<![-@]|==|version\\W{1,4})N\\.(0?#|1[0-2])\\.Y(?![-+][a-z])' +
    // Other numbers count only before a time.
    '|((Y|N)([-/.:]N){1,2}|#{8})(?=[_t]N:#|_at_CLOCK)|#{8}(?=t####)' +
    // Not an address, and not the size in `12 Jun  3  2024`, as `ls -l` writes it.
    '|N NTH?(_of)?[-/._]{0,2}NAMED(?!_(st(reet)?|r(oa)?d|ave(nue)?|lane|drive|_?N_?_Y|_?#_N:N)\\b)(\\.(?=_Y))?YEAR' +
    '|N NTH((?<=day_the_.{3,4})|(?=_at_CLOCK))|NAMED(\\.?_?_|[-/])N NTH?(?!:#)YEAR|(NAMED,?|q#|\\w{3,6}_quarter(_of)?)_Y' +
    '|(?<!the_)(last|next|this)_(PERIOD|WD|PART)(?!_of)|(day_(before|after)_)?(yesterday|tomorrow)|to(day|night)' +
    '|(AMOUNT,?_?(and_)?){1,6}(ago|from_now)' +
    // `done in 5 minutes` and `in 5s` tell how long something took.
    '|(?<!ed_|done_)in_AMOUNT(?<!nds?|#[a-z]+)(_(and_)?AMOUNT){0,3}' +
    '|WD((?<=day)(?!_of)|(?=,?_(at_)?CLOCK)))(_PART|INPART)?',
  DATE:
    'now(_?[-+]_?#{1,9}[a-z]+|/[a-z]END){1,9}' +
    '|(AMOUNT_(before|after)_)?((start|beginning|end)_of_(the_)?(DAY|PERIOD|NAMED|q#|Y)' +
    '|DAY((,?_?_([-@]_|at_)?|[t:,\\_])CLOCK ZONE' +
    // `date` and `ctime` write the year last. Without a weekday, an unlikely one is rather a process id.
    '((?<=NAMED_?_N_N:[#:.+Z_-]{2,24})_(?=19[7-9]|20[0-3]|(?<=WD.{13,30}))Y ZONE)?' +
    '|t####(##(\\.#{1,9})?)?ZONE|[t\\_]##([-.]##){2}z?|_at_N(?![.,]#|%|_\\w+s\\b))?' +
    '|CLOCK ZONE,?_(on_)?DAY' +
    // A time alone must show that it is no ratio, and must not belong to what stands before it.
    '|(?<!#,?_?|:|(#|[#_][ap]m)_?(-|to|until|and)_?)' +
    '(?=(?<=^|\\[|\\b(at|by|from|since|until)_)|N:N:|CLOCK((?<![#:])|_?Z))CLOCK ZONE)',
};

/** What shows that a match is only a part of something else: a version, an address, a price, a range, a number or a phrase. */
const NOT_AT_START =
  /(?<=[/$#]|\d-)|(?<=(half|quarter) (past|to) )(\d+(:| ?[ap]\.?m)|noon|mid)|(?<=day of )([a-z]+,? \d{4}|last|next|this)/y;
const NOT_AFTER = /^([a-z\d%]|[-+./:]\d|:[a-f]{0,4}:)/;

let pattern: RegExp | undefined;

/**
 * The line in lower case and with the same length. URLs, mail addresses and the words `sat`, `sun` and `wed` are blanked
 * out. A zone's name becomes `ZZZ` if it is in capitals, or is no word.
 */
const masked = (line: string): string =>
  line
    .replace(/[^\s"'<>,;|()[\]]+/g, (word) =>
      /:\/\/|@[\w-]+\.[a-z]|^(sat|sun|wed)$/.test(word) ? '*'.repeat(word.length) : word,
    )
    .replace(/[–−]/g, '-')
    .replace(/[^\S\n]/g, ' ')
    .replace(/[a-z]+(\/[a-z][a-z_/-]*)?/gi, (word) =>
      /^([A-Z]{2,4}|utc|gmt|[ecmp][sd]t|[A-Z]\w+\/[A-Z].+)$/.test(word) && findZone(word)
        ? 'Z'.repeat(word.length)
        : word.toLowerCase(),
    );

/**
 * Gives the dates within a line of text, in order. Versions, addresses, plain numbers and plain words are no dates.
 * What has the shape of a date but cannot be read, such as `Feb 30 10:00`, is left out whole and reported to `onWarning`.
 *
 * @example
 * ```ts
 * const [{ date, start, end }] = findDates('Dec 31 23:59:59 gate sshd[2018]: closed', { prefer: 'past' });
 * ```
 * @throws {@link DateError} if the option `zone` names no zone
 */
export function findDates(line: string, options: ParseDateOptions = {}): FoundDate[] {
  const settings = { ...options, zone: checkArguments(line, options), now: options.now ?? new Date() };
  pattern ??= new RegExp(expand('(?<![a-zZ#]|#[.:])(DATE)', { ...PIECES, ...SHAPES }), 'g');
  const plain = masked(line);
  const found: FoundDate[] = [];
  for (const { 0: match, index: start } of plain.matchAll(pattern)) {
    const end = start + match.length;
    const text = line.slice(start, end);
    NOT_AT_START.lastIndex = start;
    if (NOT_AT_START.test(plain) || NOT_AFTER.test(plain.slice(end, end + 9))) continue;
    // In lower case and with no year, these are rather verbs.
    if (/^(\d+ )?(may|march)( \d\d?)?$/.test(text)) continue;
    const date = tryParseDate(text, settings);
    if (isDateError(date)) options.onWarning?.(date.message);
    else found.push({ date, text, start, end });
  }
  return found;
}
