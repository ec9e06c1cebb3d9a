// The current point, which stays in the window on every view.
import type { JSX } from 'preact';
import { counted, dayOf, momentOf } from '../format.js';
import type { State } from '../model/points.js';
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
  return `${text === 'HEAD' || text === 'trunk' ? 'tip of the trunk' : `commit ${commit.id}`} · ${dayOf(commit.time)}`;
}

/** The view stays, and loses only what would pin it to another revision. */
function goToPoint(at: string, replaces = false): void {
  refine(
    { at: at === 'HEAD' ? undefined : at, rev: undefined, to: undefined, all: undefined, ...NO_MARK },
    { replaces },
  );
}

/** The button goes with the point, and would take the focus with it. */
function clearPoint(): void {
  goToPoint('HEAD');
  document.querySelector('main')?.focus({ preventScroll: true });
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
  return (
    <section class={`point-bar ${at ? 'chosen' : ''}`} aria-label="Current point">
      <div class="inner">
        <PointField project={project} label="At" value={at || 'HEAD'} onPick={goToPoint} />
        {at && (
          <button class="button" title="Back to HEAD" aria-label="Back to HEAD" onClick={clearPoint}>
            ×
          </button>
        )}
        <span class="grow">
          {typeof state !== 'string' && (
            <a href={href('release')} title="More about this point">
              {describePoint(state)} · {counted(state.revisions.size, 'file')}
            </a>
          )}
        </span>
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
