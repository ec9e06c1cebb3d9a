// A view is named by the URL's fragment, as `#/file/src/main.c?view=blame&at=V1`.
import { useEffect, useState } from 'preact/hooks';
import { newVisit, restoreScrolling, watchScrolling } from './scrolling.js';

export type Query = Record<string, string | undefined>;

export interface Route {
  page: string;
  path: string;
  query: Query;
}

/** These are about the path that follows their name. The others only pass one on, as `path` in the query. */
const PAGES_OF_A_PATH = ['timeline', 'tree', 'file', 'compare', 'search'];

export const isAboutPath = (page: string): boolean => PAGES_OF_A_PATH.includes(page);

/** The file or directory where the reader is, or last was. */
export const placeOf = ({ page, path, query }: Route): string => (isAboutPath(page) ? path : (query.path ?? ''));

const withoutEndSlash = (text: string): string => text.replace(/\/+$/, '');

function parseRoute(hash: string): Route {
  const [, name, path = '', search = ''] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)/s.exec(hash)!;
  // `#/` is the address that earlier pages gave to the timeline.
  const page = name || (hash === '' ? 'overview' : 'timeline');
  // Only in a text to find does a last slash mean something.
  const fields = /(?:^|&)q=[^&]*$/.test(search) ? search : withoutEndSlash(search);
  const query: Query = Object.fromEntries(new URLSearchParams(fields));
  if (query.path) query.path = withoutEndSlash(query.path);
  try {
    return { page, path: withoutEndSlash(decodeURIComponent(path)), query };
  } catch {
    return { page, path: withoutEndSlash(path), query };
  }
}

/**
 * The fields that mark a line, which means nothing in another revision. `line` is in the text that is shown, `oldline` in the
 * text that a change starts from, and `via` in a later one.
 */
export const NO_MARK: Query = { line: undefined, oldline: undefined, via: undefined };

let parsed: [hash: string, route: Route] | undefined;

export function currentRoute(): Route {
  if (parsed?.[0] !== location.hash) parsed = [location.hash, parseRoute(location.hash)];
  return parsed[1];
}

/** A link keeps the current point and place, unless it gives an `at` or a `path` of its own, which may be undefined. */
export function href(page: string, path = '', query: Query = {}): string {
  const route = currentRoute();
  const fields = { at: route.query.at, path: isAboutPath(page) ? undefined : placeOf(route), ...query };
  const search = String(
    new URLSearchParams(Object.entries(fields).filter((pair): pair is [string, string] => !!pair[1])),
  );
  const steps = path.split('/').map(encodeURIComponent).join('/');
  return `#/${page}${steps && `/${steps}`}${search && `?${search}`}`;
}

/** Changes part of the query. While the user types, `replaces` keeps each letter from becoming a step for Back. */
export function refine(change: Query, { replaces = false } = {}): void {
  const { page, path, query } = currentRoute();
  const target = href(page, path, { ...query, ...change });
  if (replaces) history.replaceState(history.state, '', target);
  else history.pushState(newVisit(), '', target);
  dispatchEvent(new Event('refine'));
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    watchScrolling();
    setRoute(currentRoute());
    addEventListener('refine', () => setRoute(currentRoute()));
    addEventListener('hashchange', () => {
      const next = currentRoute();
      setRoute(next);
      restoreScrolling(next.page === 'file' && Object.keys(NO_MARK).some((field) => next.query[field]));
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
