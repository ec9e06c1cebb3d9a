// The date parser beside chrono-node, warm, on forms that both read.
import { parseDate } from '@commav/datetime';
import * as chrono from 'chrono-node';
import { median } from './measure.js';

const now = new Date('2024-03-15T12:00:00Z');

const TEXTS = Array.from({ length: 1000 }, (_, index) => {
  const date = new Date(Date.UTC(1995, 0, 1 + index * 11, 12, index % 60));
  const [, day, month, year, time] = date.toUTCString().split(' ');
  return [
    date.toISOString(),
    date.toUTCString(),
    `${month} ${day}, ${year} ${time}`,
    `${day} ${month} ${year} 3pm`,
    `${index + 1} days ago`,
  ][index % 5]!;
});

/** Seconds for one text. */
function time(parse: (text: string) => Date | null): number {
  const runs = Array.from({ length: 15 }, () => {
    const start = performance.now();
    for (const text of TEXTS) if (!parse(text)) throw new Error(`${text} was refused`);
    return (performance.now() - start) / 1000 / TEXTS.length;
  });
  return median(runs);
}

/** chrono-node knows no IANA zones, so it always gets UTC. */
export function raceDates(zone: string | undefined): [ours: number, theirs: number] {
  return [
    time((text) => parseDate(text, { now, zone })),
    time((text) => chrono.parseDate(text, { instant: now, timezone: 0 })),
  ];
}
