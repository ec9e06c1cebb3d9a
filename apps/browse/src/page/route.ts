// A view is named by the URL's fragment, as `#/file/src/main.c?view=blame&rev=1.4`.
import { useEffect, useState } from 'preact/hooks';

export type Query = Record<string, string | undefined>;

export interface Route {
  /** Empty for the timeline. */
  page: string;
  path: string;
  query: Query;
}

export function href(page: string, path: string | number = '', query: Query = {}): string {
  const search = String(
    new URLSearchParams(Object.entries(query).filter((pair): pair is [string, string] => !!pair[1])),
  );
  const steps = String(path).split('/').map(encodeURIComponent).join('/');
  return `#/${page}${steps && `/${steps}`}${search && `?${search}`}`;
}

function currentRoute(): Route {
  const [, page = '', path = '', search] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)/s.exec(location.hash)!;
  const query = Object.fromEntries(new URLSearchParams(search));
  try {
    return { page, path: decodeURIComponent(path), query };
  } catch {
    return { page, path, query };
  }
}

/** Changes part of the query. While the user types, `replaces` keeps each letter from becoming a step for Back. */
export function refine(change: Query, { replaces = false } = {}): void {
  const { page, path, query } = currentRoute();
  const target = href(page, path, { ...query, ...change });
  if (replaces) history.replaceState(history.state, '', target);
  else history.pushState(newVisit(), '', target);
  dispatchEvent(new Event('refine'));
}

const scrollOf = new Map<number, number>();
const newVisit = (): { visit: number } => ({ visit: Math.random() });

/** A view may take some frames to reach its height. */
function scrollWhenReady(top: number, visit: number, framesLeft = 60): void {
  if (history.state?.visit !== visit) return;
  scrollTo(0, top);
  if (Math.abs(scrollY - top) > 1 && framesLeft > 0) {
    requestAnimationFrame(() => scrollWhenReady(top, visit, framesLeft - 1));
  }
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    history.scrollRestoration = 'manual';
    history.replaceState(newVisit(), '');
    setRoute(currentRoute());
    addEventListener('scroll', () => scrollOf.set(history.state?.visit, scrollY));
    addEventListener('refine', () => setRoute(currentRoute()));
    addEventListener('hashchange', () => {
      if (!history.state) history.replaceState(newVisit(), '');
      const { visit } = history.state;
      const top = scrollOf.get(visit);
      const next = currentRoute();
      setRoute(next);
      // A link to a line scrolls by itself.
      if (top !== undefined || !(next.query.line || next.query.via)) {
        requestAnimationFrame(() => scrollWhenReady(top ?? 0, visit));
      }
      document.querySelector('main')?.focus({ preventScroll: true });
    });
  }, []);
  return route;
}

/** The lines of `12` or `12-20`, counted from 0. */
export function lineRange(text: string | undefined): [first: number, last: number] | undefined {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(text ?? '') ?? [];
  const ends = [Number(from) - 1, Number(to) - 1];
  return from ? [Math.min(...ends), Math.max(...ends)] : undefined;
}
