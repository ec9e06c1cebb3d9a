import type { JSX } from 'preact';
import { counted, dayOf } from '../format.js';
import type { Commit } from '../model/project.js';

const MOST_BARS = 72;
const MOST_LABELS = 6;

function monthOf({ time }: Commit): number {
  const date = new Date(time * 1000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

const startOf = (month: number): number => new Date(0).setUTCFullYear(Math.floor(month / 12), month % 12, 1) / 1000;

interface Props {
  /** Newest first. */
  all: Commit[];
  shown: Commit[];
  /** A click on a bar is a short cut for the timeline's date fields. */
  onPick(days: { since: string; until: string }): void;
}

/** Commits over the project's whole life. */
export function Activity({ all, shown, onPick }: Props): JSX.Element {
  const [first, last] = [monthOf(all.at(-1)!), monthOf(all[0]!)];
  const start = first - (first % 12);
  const span = last - (last % 12) + 12 - start;
  const step = [1, 3, 6].find((months) => span / months <= MOST_BARS) ?? 12 * Math.ceil(span / 12 / MOST_BARS);
  function tally(commits: Commit[]): number[] {
    const counts = Array<number>(Math.ceil(span / step)).fill(0);
    for (const commit of commits) counts[Math.floor((monthOf(commit) - start) / step)]!++;
    return counts;
  }
  const [totals, matches] = [tally(all), tally(shown)];
  const most = Math.max(...totals);
  const height = (count: number): { height: string } => ({
    height: count ? `max(2px, ${(100 * count) / most}%)` : '0',
  });
  const perYear = Math.max(1, 12 / step);
  const labelEvery = perYear * Math.ceil(totals.length / perYear / MOST_LABELS);
  return (
    <div class="activity" role="img" aria-label={`Activity from ${dayOf(all.at(-1)!.time)} to ${dayOf(all[0]!.time)}`}>
      {totals.map((total, bar) => {
        const month = start + bar * step;
        const [since, until] = [dayOf(startOf(month)), dayOf(startOf(month + step) - 1)];
        return (
          <div
            class="bar"
            title={`${since} to ${until}: ${counted(matches[bar]!, 'commit')}`}
            onClick={() => onPick({ since, until })}
          >
            <i style={height(total)} />
            <b style={height(matches[bar]!)} />
            {bar % labelEvery === 0 && <span>{Math.floor(month / 12)}</span>}
          </div>
        );
      })}
    </div>
  );
}
