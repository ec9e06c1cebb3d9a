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

const SLICE_MILLISECONDS = 40;

/** Unlike a timer, a message is not slowed down in a tab that is hidden. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
}

/** Starts anew when `files` is another array, and stops when the view goes. Undefined while there are no files to work on. */
export function useJob<T>(
  files: ProjectFile[] | undefined,
  work: (file: ProjectFile) => Promise<T[]>,
): Job<T> | undefined {
  const [state, setState] = useState<Job<T> & { files: ProjectFile[] }>();
  useEffect(() => {
    let isWanted = true;
    async function run(all: ProjectFile[]): Promise<void> {
      const job = { files: all, done: 0, total: all.length, results: [] as T[], failures: [] as string[] };
      for (let pause = 0; isWanted && job.done < all.length; job.done++) {
        if (performance.now() > pause) {
          setState({ ...job });
          await nextTask();
          pause = performance.now() + SLICE_MILLISECONDS;
        }
        const file = all[job.done]!;
        try {
          for (const result of await work(file)) job.results.push(result);
        } catch (error) {
          job.failures.push(`${file.path}: ${reasonOf(error)}`);
        }
      }
      if (isWanted) setState(job);
    }
    if (files) void run(files);
    return () => void (isWanted = false);
  }, [files]);
  return files && (state?.files === files ? state : { done: 0, total: files.length, results: [], failures: [] });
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
          <pre class="message">
            {['These files are damaged, and are left out:', ...failures.map(visible)].join('\n')}
          </pre>
        </Notice>
      )}
    </>
  );
}
