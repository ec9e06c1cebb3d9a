import { render, type JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { keepFocus } from './focus.js';
import { onKey } from './keys.js';
import { reasonOf } from './model/history.js';
import { stateAt, type State } from './model/points.js';
import { Project } from './model/project.js';
import { visible } from './model/text.js';
import { readArchive, readIndex } from './model/unpack.js';
import { Awaited } from './parts/awaited.js';
import { CommitsWithId } from './parts/commits-with-id.js';
import { PointBar, PointWarnings } from './parts/point-bar.js';
import { Icon, Notice } from './parts/small.js';
import { currentRoute, href, isAboutPath, placeOf, refine, useRoute, type Route } from './route.js';
import { restoreTheme, toggleTheme } from './theme.js';
import { CommitView } from './views/commit.js';
import { Compare } from './views/compare.js';
import { FileView } from './views/file.js';
import { Overview } from './views/overview.js';
import { Release } from './views/release.js';
import { Search } from './views/search.js';
import { Tags } from './views/tags.js';
import { Timeline } from './views/timeline.js';
import { Tree } from './views/tree.js';
import type { ViewProps } from './views/view.js';

const SECTIONS = [
  ['overview', 'Overview', 'home', ['overview']],
  ['timeline', 'Timeline', 'clock', ['timeline', 'commit']],
  ['tree', 'Files', 'directory', ['tree', 'file']],
  ['tags', 'Tags', 'tag', ['tags', 'release']],
  ['compare', 'Compare', 'compare', ['compare']],
  ['search', 'Search', 'search', ['search']],
] as const;

const VIEWS = new Map<string, (props: ViewProps) => JSX.Element>([
  ['overview', Overview],
  ['timeline', Timeline],
  ['tree', Tree],
  ['tags', Tags],
  ['release', Release],
  ['compare', Compare],
  ['search', Search],
]);

interface Props {
  project: Project;
  route: Route;
  /** For a text that is no point, the reason. */
  state: State | string;
}

function View({ project, route: { page, path, query }, state }: Props): JSX.Element {
  const [error, forgetError] = useErrorBoundary();
  useEffect(forgetError, [query]);
  if (error) return <Notice isBad>This cannot be shown: {reasonOf(error)}</Notice>;
  if (typeof state === 'string') return <Notice isBad>{visible(state)}</Notice>;
  const props = { project, state, path, query };
  // An id may also stand alone, in place of a view's name.
  const commit =
    page === 'commit' ? project.findCommit(path) : /^[a-f]/i.test(page) && !path && project.findCommit(page);
  // An address that takes a file for a directory, or a directory for a file, shows what is there.
  const file = (page === 'file' || (page === 'tree' && !project.isDirectory(path))) && project.byPath.get(path);
  const Other = (path === '' || project.filesUnder(path).length > 0) && VIEWS.get(page === 'file' ? 'tree' : page);
  if (commit) return <CommitView {...{ project, commit, query }} />;
  if (page === 'commit' && project.commitsWithId(path).length > 1) {
    return (
      <>
        <h1>More than one commit has an id that starts with {path}</h1>
        <CommitsWithId project={project} text={path} />
      </>
    );
  }
  if (file) return <FileView {...props} file={file} />;
  return Other ? <Other {...props} /> : <h1 class="empty">This page holds nothing at that address.</h1>;
}

function Menu({ project, route }: Props): JSX.Element {
  const place = placeOf(route);
  const pathFor = (page: string): string =>
    page === 'tree' ? project.directoryAt(place) : isAboutPath(page) ? place : '';
  return (
    <nav aria-label="Sections">
      {SECTIONS.map(([page, name, icon, pages]) => (
        <a
          href={href(page, pathFor(page))}
          aria-label={name}
          aria-current={pages.some((each) => each === route.page) ? 'page' : undefined}
        >
          <Icon name={icon} /> <span class="section-name">{name}</span>
        </a>
      ))}
    </nav>
  );
}

function Frame(props: Props): JSX.Element {
  const { project, route, state } = props;
  return (
    <>
      <header>
        <div class="inner">
          <a class="brand" href={href('overview', '', { path: undefined })}>
            {visible(project.title)}
          </a>
          <Menu {...props} />
          <button class="button" onClick={toggleTheme} aria-label="Switch between light and dark" title="Light or dark">
            <Icon name="theme" />
          </button>
        </div>
      </header>
      <PointBar {...props} />
      <main class="inner" tabIndex={-1}>
        {typeof state !== 'string' && <PointWarnings state={state} />}
        <View key={`${route.page}/${route.path}`} {...props} />
      </main>
      <footer class="inner muted">
        Made by commav. Times are in UTC, and texts are as checked in. Keys: <kbd>/</kbd> search, <kbd>@</kbd> point,{' '}
        <kbd>j</kbd> <kbd>k</kbd> next and previous row.
      </footer>
    </>
  );
}

async function locate(project: Project, route: Route): Promise<Props> {
  const { page, path, query } = route;
  const state = await stateAt(project, query.at || undefined, isAboutPath(page) ? path : '').catch(reasonOf);
  if (typeof state === 'string' || !state.revision || !state.commit || project.files.length === 1) {
    return { project, route, state };
  }
  // A revision's number means nothing in other files, so its commit travels on, unless damage has taken that.
  refine({ at: state.commit.id, rev: page === 'file' ? state.revision : undefined }, { replaces: true });
  return locate(project, currentRoute());
}

function App({ project }: { project: Project }): JSX.Element {
  const route = useRoute();
  return (
    <Awaited work={() => locate(project, route)} inputs={[route]} keepsLast>
      {(props) => <Frame {...props} />}
    </Awaited>
  );
}

const root = document.getElementById('app')!;
restoreTheme();
keepFocus(root);
addEventListener('keydown', onKey);
readIndex().then(
  (index) => render(<App project={new Project(index, readArchive)} />, root),
  (error) => render(<Notice isBad>{reasonOf(error)}</Notice>, root),
);
