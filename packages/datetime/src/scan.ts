import { FORMS, PIECES, type Form } from './grammar.js';
import { doubt, unknown, type Reading } from './reading.js';

/** The text of each part that a date spells out, by the names in the grammar. */
export type Parts = Record<string, string | undefined>;

/** A compiled form, and the part that each of its captures is. */
type Rule = [pattern: RegExp, names: string[], form: Form];

/** What stands between parts. A sign or a dot between digits never does: it belongs to what follows. */
const FILLER =
  /(?:[ ,;()[\]"]|[./:](?!\d)|(?<!\d)[./:]|-(?= \D| \d+:|(?!w\d)[a-z])|(?<=[a-z])-|\b(?:at|of|on|the)\b)*/y;

/** These each name a whole day, and so cannot stand beside a month or a day. */
const WHOLE_DAYS = ['ordinal', 'week', 'numbers'];

const SHORTHAND: Record<string, string> = { ' ': '', _: ' ', '~': ' *', '#': '\\d', '(': '(?:', '}': ')' };

let rules: Rule[] | undefined;

function compile(form: Form): Rule {
  const names: string[] = [];
  const expand = (source: string): string =>
    source.replace(/\\.|\{[\d,]+\}|\{(\w+):|\(\?(<s)?|[A-Z]+|./g, (token, name?: string, isSeparator?: string) => {
      if (name ?? isSeparator) names.push(name ?? '');
      return name ? '(' : token in PIECES ? expand(PIECES[token]!) : (SHORTHAND[token] ?? token);
    });
  // A form never ends within a number or a word.
  return [new RegExp(expand(`(${form[0]}) (?!(?<=#)#|(?<=[a-z])[a-z])`), 'y'), names, form];
}

function toAscii(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[–−]/g, '-')
    .replace(/(\d+)年(\d+)月(\d+)日/, '$1-$2-$3 ')
    .replace(/(\d+)[時时](\d\d)分(?:(\d\d)秒)?/, (_, hour, minute, second = '00') => `${hour}:${minute}:${second}`);
}

function normalize(text: string): string {
  return (
    (/[^ -~]/.test(text) ? toAscii(text) : text)
      .toLowerCase()
      // In a file name, `_10-13` is a time.
      .replace(/_(\d\d)-(\d\d)$/, ' $1:$2')
      .replace(/(?:\s|_(?<![a-z]\/[\w/]*))+/g, ' ')
      // Mail and JavaScript follow an offset with the zone's name, in any language.
      .replace(/(?<=[+-]\d\d:?\d\d) ?\(.*\) ?$/, '')
      .trim()
  );
}

/** Splits a date's text into its parts. Zones are joined by `|`, since a date may name its zone twice. */
export function scan(reading: Reading): Parts {
  const text = normalize(reading.text);
  const parts: Parts = {};
  for (let position = 0; ;) {
    FILLER.lastIndex = position;
    FILLER.test(text);
    if ((position = FILLER.lastIndex) === text.length) return parts;
    const wholeDay = WHOLE_DAYS.some((name) => parts[name]);
    const isTaken = (name: string): unknown =>
      name !== 'zone' &&
      (parts[name] ??
        (WHOLE_DAYS.includes(name)
          ? wholeDay || (parts.month ?? parts.day ?? (name === 'numbers' && parts.year))
          : name === 'year'
            ? parts.numbers
            : wholeDay && /^(month|day)$/.test(name)));
    let match: RegExpExecArray | null = null;
    const rule = (rules ??= FORMS.map(compile)).find(([pattern, names, [, after]]) => {
      if (after && !parts[after] && !(after === 'day' && wholeDay)) return false;
      pattern.lastIndex = position;
      return (match = pattern.exec(text)) && !names.some((name, index) => match![index + 1] && isTaken(name));
    });
    if (!rule) throw unknown(reading, `cannot place "${text.slice(position)}"`);
    const [pattern, names, [, , readings]] = rule;
    if (readings) doubt(reading, readings.split('|'));
    names.forEach((name, index) => {
      const value = match![index + 1];
      if (name && value) parts[name] = parts[name] ? `${parts[name]}|${value}` : value;
    });
    position = pattern.lastIndex;
  }
}
