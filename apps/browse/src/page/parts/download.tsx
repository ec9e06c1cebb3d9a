import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Download } from '../model/downloads.js';
import { reasonOf } from '../model/history.js';
import { visible } from '../model/text.js';
import { saveFile } from './code.js';
import { JobStatus, useJob } from './job.js';
import { Notice } from './small.js';

/**
 * Makes a file from many and saves it. The status shows the progress, and what the file could not hold as it is,
 * until the view shows another `subject`.
 */
export function useDownload(
  subject: unknown,
): [start: (download: Download, name: string) => void, status: JSX.Element | undefined] {
  const [[download, name] = [], setStarted] = useState<[Download, string]>();
  const [notes, setNotes] = useState<string[]>([]);
  const job = useJob(download?.steps, ({ run }) => run().then(() => []));
  const isDone = job !== undefined && job.done === job.total;
  useEffect(() => {
    try {
      if (isDone) saveFile(download!.finish(), name!.replace(/[/\\: ]/g, '-'));
      setNotes(isDone ? download!.warnings : []);
    } catch (error) {
      setNotes([reasonOf(error)]);
    }
  }, [isDone, download]);
  useEffect(() => () => setStarted(undefined), [subject]);
  return [
    (...started) => setStarted(started),
    job && (
      <>
        <JobStatus job={job} />
        {notes.length > 0 && (
          <Notice>
            <pre class="message">{notes.map(visible).join('\n')}</pre>
          </Notice>
        )}
      </>
    ),
  ];
}
