import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { GrepResult } from '@commav/commands';
import { counted, dayOf, subjectOf } from '../format.js';
import { search } from '../model/operations.js';
import type { ProjectFile } from '../model/project.js';
import { decode, visible } from '../model/text.js';
import { JobStatus, useJob } from '../parts/job.js';
import { PathTitle } from '../parts/path-title.js';
import { Path, Toggle, useTitle } from '../parts/small.js';
import { href, refine } from '../route.js';
import type { ViewProps } from './view.js';

const [RESULTS_AT_A_TIME, MOST_LINES] = [100, 8];

function Result({
  result,
  encoding,
}: {
  result: GrepResult & { file: ProjectFile };
  encoding: string | undefined;
}): JSX.Element {
  const { file, revision, author, date, message, isBinary } = result;
  const lines = isBinary ? [] : result.lines;
  return (
    <section class="box">
      <div class="box-head wrapping">
        <h2>
          <a href={href('file', file.path, { view: 'diff', rev: revision })} data-row>
            <Path path={file.path} />
          </a>
          <span class="muted">{revision}</span>
        </h2>
        <span class="muted">
          <bdi class="author">{visible(author)}</bdi> <time>{dayOf(date)}</time> ·{' '}
          <bdi>{visible(subjectOf(message))}</bdi>
        </span>
      </div>
      <div class="code wrapped found">
        {isBinary && <div class="row muted">The file is binary.</div>}
        {lines.slice(0, MOST_LINES).map(({ change, text }) => (
          <div class={`row ${change === 'removed' ? 'before' : 'after'}`}>
            <span class="line">{visible(decode(text, encoding).replace(/\r$/, ''))}</span>
          </div>
        ))}
        {lines.length > MOST_LINES && (
          <div class="row muted">and {counted(lines.length - MOST_LINES, 'more line')}</div>
        )}
      </div>
    </section>
  );
}

export function Search({ project, path, query }: ViewProps): JSX.Element {
  const { q = '', case: heedsCase } = query;
  const { encoding } = project;
  const files = useMemo(() => (q ? project.filesUnder(path).map((file) => ({ file })) : undefined), [q, heedsCase]);
  const job = useJob(files, async ({ file }) =>
    (await search(file, q, !heedsCase, encoding)).map((result) => ({ ...result, file })),
  );
  const results = job?.results.toSorted((a, b) => +b.date - +a.date) ?? [];
  const shown = Number(query.results) || RESULTS_AT_A_TIME;
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    refine({ q: (event.currentTarget as HTMLFormElement).querySelector('input')!.value, results: undefined });
  }
  useTitle(q, 'Search', project.title);
  return (
    <>
      <PathTitle heading="Search all history" page="search" {...{ project, path, query }} />
      <form class="toolbar" role="search" onSubmit={submit}>
        <input
          key={q}
          class="grow wide"
          type="search"
          aria-label="Text to find"
          placeholder="When did this text come or go?"
          defaultValue={q}
        />
        <button class="button">Search</button>
        <Toggle field="case" isOn={!!heedsCase}>
          Match case
        </Toggle>
      </form>
      {job && <JobStatus job={job} />}
      {job && job.done === job.total && (
        <h2 aria-live="polite">
          {counted(results.length, 'revision')} added or removed it{path && ` in ${visible(path)}`}
        </h2>
      )}
      {results.slice(0, shown).map((result) => (
        <Result key={`${result.revision} ${result.path}`} {...{ result, encoding }} />
      ))}
      {results.length > shown && (
        <p class="empty">
          <button class="button" onClick={() => refine({ results: String(shown * 2) }, { replaces: true })}>
            Show more
          </button>
        </p>
      )}
    </>
  );
}
