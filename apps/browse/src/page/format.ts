/** All times are shown in UTC, as RCS stores them. */
export function momentOf(seconds: number | Date | undefined): string {
  const date = typeof seconds === 'number' ? new Date(seconds * 1000) : seconds;
  return date && !isNaN(+date) ? date.toISOString().replace(/T(.*)\..*/, ' $1') : 'no valid date';
}

export const dayOf = (seconds: number | Date | undefined): string => momentOf(seconds).replace(/ [\d:]+$/, '');

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : noun.replace(/y$/, 'ie').replace(/ch$/, 'che') + 's'}`;

export function subjectOf(message: string): string {
  const subject = message.trimStart().split(/\r?\n/, 1)[0]!;
  return subject === '' || subject === '*** empty log message ***' ? '(no log message)' : subject;
}

export function sizeOf({ length }: Uint8Array): string {
  return length < 10_000
    ? counted(length, 'byte')
    : length < 1e6
      ? `${(length / 1e3).toFixed(1)} kB`
      : `${(length / 1e6).toFixed(1)} MB`;
}
