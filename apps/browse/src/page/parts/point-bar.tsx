// The current point, which stays in the window on every view.
import type { JSX } from 'preact';
import { isMainLine } from '@commav/commands/internal';
import { counted, dayOf, momentOf } from '../format.js';
import { stateAt, type State } from '../model/points.js';
import type { Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { href, isAboutPath, NO_MARK, placeOf, refine, type Route } from '../route.js';
import { PointField } from './point-field.js';
import { Notice, Path } from './small.js';

/** What kind of point it is, and its date. */
function describePoint({ text, symbol, until, commit }: State): string {
  if (until !== undefined) return `${symbol ? 'branch' : 'the trunk'} as of ${momentOf(until)} UTC`;
  if (symbol) return `${symbol.kind} · ${dayOf(symbol.time)}`;
  if (!commit) return 'no commit';
  return isMainLine(text) ? `tip of the trunk · ${dayOf(commit.time)}` : dayOf(commit.time);
}

/** A point that is no more than a commit leads to that. */
function PointLinks({ state }: { state: State }): JSX.Element {
  const { text, symbol, until, commit, revisions } = state;
  return (
    <>
      {commit && !symbol && until === undefined && !isMainLine(text) && (
        <>
          <a href={href('commit', commit.id)}>commit {commit.id}</a> ·{' '}
        </>
      )}
      <a href={href('release')} title="More about this point">
        {describePoint(state)} · {counted(revisions.size, 'file')}
      </a>
    </>
  );
}

/** The view stays, and loses only what would pin it to another revision. */
function goToPoint(at: string, replaces = false): void {
  refine(
    { at: at === 'HEAD' ? undefined : at, rev: undefined, to: undefined, all: undefined, ...NO_MARK },
    { replaces },
  );
}

export function PointWarnings({ state }: { state: State }): JSX.Element {
  return (
    <>
      {state.warnings.map((warning) => (
        <Notice>{visible(warning)}</Notice>
      ))}
    </>
  );
}

export function PointBar({
  project,
  route,
  state,
}: {
  project: Project;
  route: Route;
  state: State | string;
}): JSX.Element {
  const { at } = route.query;
  const place = isAboutPath(route.page) ? '' : placeOf(route);
  /** A commit's page does not follow the point, and would go on showing another commit than the one just named. */
  async function pick(point: string, replaces: boolean): Promise<void> {
    const named = route.page === 'commit' && project.commitsWithId(point).length > 0 && (await stateAt(project, point));
    const commit = typeof named === 'object' && !named.symbol && named.until === undefined && named.commit;
    if (commit) location.hash = href('commit', commit.id, { at: point });
    else goToPoint(point, replaces);
  }
  return (
    <section class={`point-bar ${at ? 'chosen' : ''}`} aria-label="Current point">
      <div class="inner">
        <PointField
          project={project}
          label="At"
          value={at || 'HEAD'}
          onPick={(point, replaces) => void pick(point, replaces)}
        />
        {at && (
          <button class="button" title="Back to HEAD" aria-label="Back to HEAD" onClick={() => goToPoint('HEAD')}>
            ×
          </button>
        )}
        <span class="grow">{typeof state !== 'string' && <PointLinks state={state} />}</span>
        {place && (
          <a
            class="place"
            href={project.isDirectory(place) ? href('tree', place) : href('file', place, { view: 'text' })}
            title="The menu leads to this path"
          >
            in&nbsp;
            <Path path={place} />
          </a>
        )}
      </div>
    </section>
  );
}
