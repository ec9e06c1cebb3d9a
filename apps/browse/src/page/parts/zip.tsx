import { memoryFileSystem, zipFiles, type RcsEvent } from '@commav/commands';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { reasonOf } from '../model/history.js';
import { checkedOut } from '../model/operations.js';
import type { State } from '../model/points.js';
import type { ProjectFile } from '../model/project.js';
import { visible } from '../model/text.js';
import { download } from './code.js';
import { JobStatus, useJob } from './job.js';
import { Notice } from './small.js';

/** Downloads the files below `prefix`, and shows what the zip could not hold as it is. */
export function useZip(
  state: State,
  prefix: string,
  name: string,
): [start: () => void, status: JSX.Element | undefined] {
  const [files, setFiles] = useState<ProjectFile[]>();
  const [notes, setNotes] = useState<string[]>([]);
  const job = useJob(files, async (file) => [
    { ...(await checkedOut(file, state)), path: (file.sharedPath ?? file.path).slice(prefix.length) },
  ]);
  const isDone = job !== undefined && job.done === job.total;
  useEffect(() => {
    const said: string[] = [];
    function onEvent(event: RcsEvent): void {
      if (event.type === 'warning') said.push(`${event.file}: ${event.message}`);
      if (event.type === 'error') said.push(event.error.message);
    }
    try {
      if (isDone) download([zipFiles(job.results, { fs: memoryFileSystem(), onEvent })], name);
    } catch (error) {
      said.push(reasonOf(error));
    }
    setNotes(said);
  }, [isDone, files]);
  return [
    () => setFiles([...state.revisions.keys()].filter(({ path }) => path.startsWith(prefix))),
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
