import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf } from '../format.js';
import { authorsOf, commitsBetween, matching, touching, type Filter } from '../model/commits.js';
import { TRUNK, type Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { Activity } from '../parts/activity.js';
import { CommitList } from '../parts/commit-list.js';
import { CommitsWithId } from '../parts/commits-with-id.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { DayField, Menu, SearchField } from '../parts/filter-fields.js';
import { DirectoryTabs, PathTitle } from '../parts/path-title.js';
import { Toggle, useTitle } from '../parts/small.js';
import { href, refine } from '../route.js';
import type { ViewProps } from './view.js';

const OTHER_DATES = 'other';

const daysOf = (year: string): Pick<Filter, 'since' | 'until'> => ({
  since: year && `${year}-01-01`,
  until: year && `${year}-12-31`,
});

/** A short cut for From and To. */
function YearMenu({ project, filter: { since = '', until = '' } }: { project: Project; filter: Filter }): JSX.Element {
  const years = useMemo(() => [...new Set(project.timeline.map(({ time }) => dayOf(time).split('-')[0]!))], []);
  const chosen = ['', ...years].find((year) => daysOf(year).since === since && daysOf(year).until === until);
  return (
    <label>
      Year
      <Menu value={chosen ?? OTHER_DATES} changeFor={daysOf}>
        <option value="">All</option>
        {years.map((year) => (
          <option value={year}>{year}</option>
        ))}
        <option value={OTHER_DATES} disabled hidden>
          Other dates
        </option>
      </Menu>
    </label>
  );
}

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
      <Menu value={filter[name] ?? ''} changeFor={(value) => ({ [name]: value })}>
        <option value="">{all}</option>
        {values.map((value) => (
          <option value={value}>{value === TRUNK ? 'The trunk' : visible(value)}</option>
        ))}
      </Menu>
    </label>
  );
  const day = (name: 'since' | 'until', label: string): JSX.Element => (
    <label>
      {label}
      <DayField name={name} value={filter[name]} />
    </label>
  );
  return (
    <div class="filters" role="search">
      <label class="wide">
        Search
        <SearchField name="q" value={filter.q} placeholder="Log, path, author, tag or id" />
      </label>
      {choice('author', 'Author', 'Anyone', authors)}
      {choice(
        'branch',
        'Branch',
        'All',
        [...project.branches.keys()].sort((a, b) => (a === TRUNK ? -1 : b === TRUNK ? 1 : a < b ? -1 : 1)),
      )}
      <YearMenu {...{ project, filter }} />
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
      <CommitsWithId project={project} text={q} hasRivals={shown.length > 0} />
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
