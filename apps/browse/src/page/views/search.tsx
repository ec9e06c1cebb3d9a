import type { JSX } from 'preact';
import type { GrepResult } from '@commav/commands';
import { isTrunkRevision } from '@commav/revnum';
import { counted, dayOf, subjectOf } from '../format.js';
import { search } from '../model/operations.js';
import type { Project, ProjectFile } from '../model/project.js';
import { decode, visible } from '../model/text.js';
import { CommitsWithId } from '../parts/commits-with-id.js';
import { useField } from '../parts/field.js';
import { JobStatus, useJob } from '../parts/job.js';
import { PathTitle } from '../parts/path-title.js';
import { Path, useTitle } from '../parts/small.js';
import { href, refine } from '../route.js';
import type { ViewProps } from './view.js';

const [RESULTS_AT_A_TIME, MOST_LINES, MOST_KEPT] = [100, 8, 8];

/** The files of the latest searches. A job knows them by their array, so Back finds its results. */
const searches = new Map<string, { file: ProjectFile }[]>();

function filesToSearch(project: Project, path: string, text: string, heedsCase: boolean): { file: ProjectFile }[] {
  const key = JSON.stringify([path, text, heedsCase]);
  const files = searches.get(key) ?? project.filesUnder(path).map((file) => ({ file }));
  searches.delete(key);
  searches.set(key, files);
  if (searches.size > MOST_KEPT) searches.delete(searches.keys().next().value!);
  return files;
}

/** The number of a removed line counts in the revision's parent. A commit on a default branch may compare with another text. */
function changeHref(file: ProjectFile, revision: string, line: GrepResult['lines'][number] | undefined): string {
  const number = line?.number?.toString();
  const mark =
    line?.change === 'removed'
      ? { from: isTrunkRevision(revision) ? undefined : `${revision}~1`, oldline: number }
      : { line: number };
  return href('file', file.path, { view: 'diff', rev: revision, ...mark });
}

function Result({
  result,
  encoding,
}: {
  result: GrepResult & { file: ProjectFile };
  encoding: string | undefined;
}): JSX.Element {
  const { file, revision, author, date, message, isBinary } = result;
  const lines = isBinary ? [] : result.lines;
  const shown = lines.slice(0, MOST_LINES);
  return (
    <section class="box">
      <div class="box-head wrapping">
        <h2>
          <a href={changeHref(file, revision, shown.find(({ change }) => change !== 'removed') ?? shown[0])} data-row>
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
        {shown.map((line) => (
          <div class={`row ${line.change === 'removed' ? 'before' : 'after'}`}>
            <a class="line" href={changeHref(file, revision, line)} tabIndex={-1} draggable={false}>
              {visible(decode(line.text, encoding).replace(/\r$/, ''))}
            </a>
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
  const files = q ? filesToSearch(project, path, q, !!heedsCase) : undefined;
  const job = useJob(files, async ({ file }) =>
    (await search(file, q, !heedsCase, encoding)).map((result) => ({ ...result, file })),
  );
  const results = job?.results.toSorted((a, b) => +b.date - +a.date) ?? [];
  const shown = Number(query.results) || RESULTS_AT_A_TIME;
  const { ref: field, send } = useField<HTMLInputElement>(q);
  /** Whichever control is used, the search is for the text in the field. */
  function start(wantsCase: boolean): void {
    const text = field.current!.value;
    send(text, { q: text, case: wantsCase ? '1' : undefined, results: undefined }, { replaces: text === q });
  }
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    start(!!heedsCase);
  }
  useTitle(q, 'Search', project.title);
  return (
    <>
      <PathTitle heading="Search all history" page="search" {...{ project, path, query }} />
      <form class="toolbar" role="search" onSubmit={submit}>
        <input
          ref={field}
          class="grow wide"
          type="search"
          aria-label="Text to find"
          placeholder="When did this text come or go?"
        />
        <button class="button">Search</button>
        <label class="toggle">
          <input type="checkbox" checked={!!heedsCase} onChange={() => start(!heedsCase)} /> Match case
        </label>
      </form>
      <CommitsWithId project={project} text={q} />
      {job && <JobStatus job={job} />}
      {job && job.done === job.total && (
        <h2 aria-live="polite">
          {counted(results.length, 'revision')} added or removed “<bdi>{visible(q)}</bdi>”
          {path && ` in ${visible(path)}`}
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
