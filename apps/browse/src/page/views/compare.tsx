import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { changeOf } from '../model/operations.js';
import { stateAt } from '../model/points.js';
import type { Project } from '../model/project.js';
import { ChangedFiles } from '../parts/changed-files.js';
import { Download } from '../parts/code.js';
import { DiffChoices } from '../parts/difference.js';
import { JobStatus, useJob } from '../parts/job.js';
import { PointField, UnknownPoint } from '../parts/point-field.js';
import { useTitle } from '../parts/small.js';
import type { Query } from '../route.js';

export function Compare({ project, query }: { project: Project; query: Query }): JSX.Element {
  const { from, to = 'trunk' } = query;
  const [before, after, differing, faults] = useMemo(() => {
    const states = [from ? stateAt(project, from) : undefined, stateAt(project, to)];
    const [earlier, later] = states.map((state) => (typeof state === 'string' ? undefined : state?.revisions));
    const files = earlier && later && project.files.filter((file) => earlier.get(file) !== later.get(file));
    return [earlier, later, files, states.filter((state) => typeof state === 'string')] as const;
  }, [from, to]);
  const job = useJob(differing, async (file) =>
    (await changeOf(file, before!.get(file), after!.get(file))).map((change) => ({
      ...change,
      file,
      isRemoved: change.status === 'removed',
    })),
  );
  useTitle(from ? `${from} to ${to}` : 'Compare', project.title);
  return (
    <>
      <div class="title">
        <h1>Compare</h1>
        <span class="toolbar">
          <PointField {...{ project, query }} label="From" field="from" />
          <PointField project={project} query={{ to }} label="To" field="to" />
        </span>
      </div>
      {!from && <p class="empty">Name two tags, branches, dates or commits.</p>}
      {faults.map((reason) => (
        <UnknownPoint reason={reason} />
      ))}
      {job && <JobStatus job={job} />}
      {job && job.done === job.total && (
        <ChangedFiles key={`${from} ${to}`} {...{ project, query }} changes={job.results}>
          <DiffChoices page="compare" path="" query={query} />
          <Download
            parts={job.results.map(({ patch }) => patch!)}
            name={`${from}-${to}.patch`.replace(/[/\\: ]/g, '-')}
          >
            Download the patch
          </Download>
        </ChangedFiles>
      )}
    </>
  );
}
