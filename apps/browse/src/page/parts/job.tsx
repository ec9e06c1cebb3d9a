// Work on many files, in slices between which the page stays alive.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../format.js';
import { reasonOf } from '../model/history.js';
import type { ProjectFile } from '../model/project.js';
import { visible } from '../model/text.js';
import { Notice } from './small.js';

export interface Job<T> {
  done: number;
  total: number;
  results: T[];
  /** A line for each file that the work failed on. */
  failures: string[];
}

/** Showing the results so far takes time too, and so is done less often than pausing. */
const [SLICE_MILLISECONDS, REPORT_MILLISECONDS] = [40, 200];

/** Unlike a timer, a message is not slowed down in a tab that is hidden. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
}

/** How far the work on each array of items has come. */
const jobs = new WeakMap<object, Job<unknown>>();

/**
 * Stops when the view goes or `items` is another array, and goes on from there if that same array comes again. Undefined while
 * there is nothing to work on.
 */
export function useJob<Item extends { file: ProjectFile }, T>(
  items: Item[] | undefined,
  work: (item: Item) => Promise<T[]>,
): Job<T> | undefined {
  const [, redraw] = useState({});
  if (items && !jobs.has(items)) jobs.set(items, { done: 0, total: items.length, results: [], failures: [] });
  const job = items && (jobs.get(items) as Job<T>);
  useEffect(() => {
    let isWanted = true;
    async function run(all: Item[], job: Job<T>): Promise<void> {
      let [pause, report] = [SLICE_MILLISECONDS, REPORT_MILLISECONDS].map((delay) => performance.now() + delay);
      for (const item of all.slice(job.done)) {
        if (performance.now() > pause!) {
          const reports = performance.now() > report!;
          if (reports) redraw({});
          await nextTask();
          pause = performance.now() + SLICE_MILLISECONDS;
          if (reports) report = performance.now() + REPORT_MILLISECONDS;
        }
        if (!isWanted) return;
        const outcome = await work(item).catch((error) => `${item.file.path}: ${reasonOf(error)}`);
        if (!isWanted) return;
        if (typeof outcome === 'string') job.failures.push(outcome);
        else for (const result of outcome) job.results.push(result);
        job.done++;
      }
      redraw({});
    }
    if (items && job && job.done < job.total) void run(items, job);
    return () => void (isWanted = false);
  }, [items]);
  return job;
}

export function JobStatus({ job: { done, total, failures } }: { job: Job<unknown> }): JSX.Element {
  return (
    <>
      {done < total && (
        <p class="toolbar waiting" role="status">
          <progress value={done} max={total} aria-label="Files read" /> {done.toLocaleString('en')} of{' '}
          {counted(total, 'file')}
        </p>
      )}
      {failures.length > 0 && (
        <Notice isBad>
          <pre class="message">{['These files are left out:', ...failures.map(visible)].join('\n')}</pre>
        </Notice>
      )}
    </>
  );
}
