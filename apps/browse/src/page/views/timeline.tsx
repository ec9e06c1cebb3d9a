import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf } from '../format.js';
import { authorsOf, commitsBetween, matching, touching, type Filter } from '../model/commits.js';
import { TRUNK, type Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { Activity } from '../parts/activity.js';
import { CommitList } from '../parts/commit-list.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { DirectoryTabs, PathTitle } from '../parts/path-title.js';
import { Toggle, useTitle } from '../parts/small.js';
import { href, refine } from '../route.js';
import type { ViewProps } from './view.js';

function Filters({ project, filter }: { project: Project; filter: Filter }): JSX.Element {
  const authors = useMemo(
    () =>
      authorsOf(project.timeline)
        .map(([login]) => login)
        .sort(),
    [],
  );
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
      {choice('author', 'Author', 'Anyone', authors)}
      {choice(
        'branch',
        'Branch',
        'All',
        [...project.branches.keys()].sort((a, b) => (a === TRUNK ? -1 : b === TRUNK ? 1 : a < b ? -1 : 1)),
      )}
      {day('since', 'From')}
      {day('until', 'To')}
    </div>
  );
}

export function Timeline({ project, state, path, query }: ViewProps): JSX.Element {
  const { q, author, branch, since, until, at } = query;
  const filter = { q, author, branch, since, until };
  const endsAtPoint = !!at && !query.all;
  const all = useMemo(
    () => touching(project, endsAtPoint ? commitsBetween(project, undefined, state.commit) : project.timeline, path),
    [endsAtPoint, state],
  );
  const shown = useMemo(() => matching(project, all, filter), [all, ...Object.values(filter)]);
  const isFiltered = Object.values(filter).some(Boolean);
  useTitle(path || project.title, 'Timeline');
  return (
    <>
      <PathTitle heading={path ? 'History' : 'Timeline'} page="timeline" {...{ project, path, query }}>
        <span class="muted">
          {counted(authorsOf(all).length, 'author')}
          {all.length > 0 && ` · ${dayOf(all.at(-1)!.time)} to ${dayOf(all[0]!.time)}`}
        </span>
      </PathTitle>
      {path && <DirectoryTabs {...{ project, path }} current="timeline" />}
      <DamageNotice {...{ project, path }} />
      {all.length > 0 && <Activity all={all} shown={shown} onPick={refine} />}
      <Filters project={project} filter={filter} />
      <section class="box">
        <div class="box-head wrapping">
          <h2 aria-live="polite">
            {isFiltered && `${shown.length.toLocaleString('en')} of `}
            {counted(all.length, 'commit')}
          </h2>
          {at && (
            <Toggle field="all" isOn={!!query.all}>
              {`Also those that do not lead to ${visible(at)}`}
            </Toggle>
          )}
          {isFiltered && <a href={href('timeline', path, { all: query.all })}>Clear filters</a>}
        </div>
        {shown.length === 0 && (
          <p class="empty">{isFiltered || endsAtPoint ? 'No commit matches.' : 'Nothing has been checked in.'}</p>
        )}
        <CommitList {...{ project, path }} commits={shown} />
      </section>
    </>
  );
}
