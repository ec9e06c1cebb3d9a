import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf, momentOf, subjectOf } from '../format.js';
import { TRUNK, type Commit, type Filter, type Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { Activity } from '../parts/activity.js';
import { LongList } from '../parts/long-list.js';
import { Avatar, Labels, Notice, useTitle } from '../parts/small.js';
import { href, refine } from '../route.js';

const ROW_HEIGHT = 60;

/** A made-up commit's `branch` may be the tag that it was made for. A branch that only starts at a commit is not its own. */
export function branchesOf({ kind, branch, tips }: Commit): string[] {
  return kind === 'made-up' ? tips : branch === undefined ? [] : [branch];
}

function CommitRow({ commit, project }: { commit: Commit; project: Project }): JSX.Element {
  const { id, login, time, message, changes, tags, kind } = commit;
  const what =
    changes.length === 1
      ? `${project.files[changes[0]!.file]!.path} ${changes[0]!.revision}`
      : counted(changes.length, 'file');
  return (
    <>
      <Avatar login={login} />
      <div class="two-lines">
        <a class={`subject ${kind === 'check-in' ? '' : 'muted'}`} href={href('commit', id)} data-row>
          {visible(subjectOf(message))}
        </a>
        <div class="muted">
          {login !== undefined && <bdi class="author">{visible(login)}</bdi>}{' '}
          <time title={`${momentOf(time)} UTC`}>{dayOf(time)}</time> ·{' '}
          <bdi>{kind === 'check-in' ? visible(what) : 'not a check-in'}</bdi>
        </div>
      </div>
      <span class="labels">
        <Labels kind="branch" names={branchesOf(commit)} most={1} allAt={href('commit', id)} />
        <Labels kind="tag" names={tags} most={2} allAt={href('commit', id)} />
      </span>
    </>
  );
}

function Filters({ project, filter }: { project: Project; filter: Filter }): JSX.Element {
  const choice = (name: 'author' | 'branch', label: string, all: string, values: string[]): JSX.Element => (
    <label>
      {label}
      <select value={filter[name] ?? ''} onChange={(event) => refine({ [name]: event.currentTarget.value })}>
        <option value="">{all}</option>
        {values.map((value) => (
          <option value={value}>{value === TRUNK ? 'The trunk' : visible(value)}</option>
        ))}
      </select>
    </label>
  );
  const day = (name: 'since' | 'until', label: string): JSX.Element => (
    <label>
      {label}
      <input
        type="date"
        value={filter[name] ?? ''}
        onChange={(event) => refine({ [name]: event.currentTarget.value }, { replaces: !!filter[name] })}
      />
    </label>
  );
  return (
    <div class="filters" role="search">
      <label class="wide">
        Search
        <input
          type="search"
          placeholder="Log, path, author or tag"
          value={filter.q ?? ''}
          onInput={(event) => refine({ q: event.currentTarget.value }, { replaces: !!filter.q })}
        />
      </label>
      {choice('author', 'Author', 'Anyone', project.authors)}
      {choice('branch', 'Branch', 'All', [TRUNK, ...project.branches])}
      {day('since', 'From')}
      {day('until', 'To')}
    </div>
  );
}

export function Timeline({ project, filter }: { project: Project; filter: Filter }): JSX.Element {
  const { newestFirst: all, files, authors } = project;
  const shown = useMemo(() => project.matching(filter), [filter]);
  const troubled = files.filter(({ isDamaged }) => isDamaged).length;
  const isFiltered = Object.values(filter).some(Boolean);
  useTitle(project.title, 'Timeline');
  return (
    <>
      <div class="title">
        <h1>Timeline</h1>
        <span class="muted">
          {counted(files.length, 'file')} · {counted(authors.length, 'author')}
          {all.length > 0 && ` · ${dayOf(all.at(-1)!.time)} to ${dayOf(all[0]!.time)}`}
        </span>
      </div>
      {troubled > 0 && (
        <Notice>
          <a href={href('tree', '', { only: 'damage' })}>{counted(troubled, 'file')}</a> {troubled === 1 ? 'is' : 'are'}{' '}
          damaged, so the timeline may lack some revisions.
        </Notice>
      )}
      {all.length > 0 && <Activity all={all} shown={shown} />}
      <Filters project={project} filter={filter} />
      <section class="box">
        <div class="box-head">
          <h2 aria-live="polite">
            {isFiltered && `${shown.length.toLocaleString('en')} of `}
            {counted(all.length, 'commit')}
          </h2>
          {isFiltered && <a href={href('')}>Clear filters</a>}
        </div>
        {shown.length === 0 && (
          <p class="empty">{isFiltered ? 'No commit matches.' : 'Nothing has been checked in.'}</p>
        )}
        <LongList
          class="items"
          label="Commits"
          count={shown.length}
          rowHeight={ROW_HEIGHT}
          row={(index) => [<CommitRow commit={shown[index]!} project={project} />]}
        />
      </section>
    </>
  );
}
