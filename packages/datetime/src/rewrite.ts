// Other spellings of what the grammar reads already.

const HALVES: Record<string, string> = { minute: '30 sec', hour: '30 min', day: '12 hours', year: '6 months' };

/** After `now`, monitoring tools write `m` for minutes and `M` for months. This needs the text in its own case. */
export const withMonitoringUnits = (text: string): string =>
  /^\s*now/.test(text) ? text.replace(/(?<=[-+–−] *\d+|\/)m\b/gi, (unit) => (unit === 'm' ? 'min' : 'mo')) : text;

/** Turns `half an hour` and ISO 8601's durations into whole units, and an `@` between two parts into `at`. */
export const inPlainWords = (text: string): string =>
  text
    .replace(
      /\b(?:half an? |a half )(minute|hour|day|year)\b|(?<=(minute|hour|day|year)s? and )a half/g,
      (_, unit?: string, earlierUnit?: string) => HALVES[unit ?? earlierUnit!]!,
    )
    .replace(/\bp(?=t?\d)((?:\d+[ymwd])*)(?:t((?:\d+(?:[.,]\d+)?[hms])+))?\b/g, (_, days: string, time = '') =>
      // The spaces keep `PT1H30M` from passing for a time of day.
      (days.replace('m', 'mo') + time.replace('m', 'min').replace(',', '.')).replace(/[a-z]+/g, ' $&'),
    )
    .replace(/(?<=\S) ?@ ?(?=\w)/, ' at ');
