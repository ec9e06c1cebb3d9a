import { render, type JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { onKey } from './keys.js';
import { reasonOf } from './model/history.js';
import { Project } from './model/project.js';
import { visible } from './model/text.js';
import { readIndex } from './model/unpack.js';
import { Icon, Notice } from './parts/small.js';
import { href, useRoute, type Route } from './route.js';
import { CommitView } from './views/commit.js';
import { FileView } from './views/file.js';
import { Timeline } from './views/timeline.js';
import { Tree } from './views/tree.js';
import { restoreTheme, toggleTheme } from './theme.js';
import { Compare } from './views/compare.js';
import { Search } from './views/search.js';
import { Tags } from './views/tags.js';

const SECTIONS = [
  ['', 'Timeline', 'clock', ['', 'commit']],
  ['tree', 'Files', 'directory', ['tree', 'file']],
  ['tags', 'Tags', 'tag', ['tags']],
  ['compare', 'Compare', 'compare', ['compare']],
  ['search', 'Search', 'search', ['search']],
] as const;

function View({ project, route: { page, path, query } }: { project: Project; route: Route }): JSX.Element {
  const [error] = useErrorBoundary();
  if (error) return <Notice isBad>This cannot be shown: {reasonOf(error)}</Notice>;
  const commit = page === 'commit' && project.findCommit(path);
  const file = page === 'file' && project.byPath.get(path);
  if (page === '') return <Timeline project={project} filter={query} />;
  if (page === 'tree') return <Tree {...{ project, path, query }} />;
  if (page === 'tags') return <Tags {...{ project, query }} />;
  if (page === 'compare') return <Compare {...{ project, query }} />;
  if (page === 'search') return <Search {...{ project, query }} />;
  if (commit) return <CommitView {...{ project, commit, query }} />;
  if (file) return <FileView {...{ project, file, query }} />;
  return <h1 class="empty">This page holds nothing at that address.</h1>;
}

function App({ project }: { project: Project }): JSX.Element {
  const route = useRoute();
  return (
    <>
      <header>
        <div class="inner">
          <a class="brand" href={href('')}>
            {visible(project.title)}
          </a>
          <nav aria-label="Sections">
            {SECTIONS.map(([page, name, icon, pages]) => (
              <a
                href={href(page)}
                aria-label={name}
                aria-current={pages.some((each) => each === route.page) ? 'page' : undefined}
              >
                <Icon name={icon} /> <span class="optional">{name}</span>
              </a>
            ))}
          </nav>
          <button class="button" onClick={toggleTheme} aria-label="Switch between light and dark" title="Light or dark">
            <Icon name="theme" />
          </button>
        </div>
      </header>
      <main class="inner" tabIndex={-1}>
        <View key={`${route.page}/${route.path}`} {...{ project, route }} />
      </main>
      <footer class="inner muted">
        Made by commav. Times are in UTC, and texts are as checked in. Keys: <kbd>/</kbd> search, <kbd>j</kbd>{' '}
        <kbd>k</kbd> next and previous row.
      </footer>
    </>
  );
}

const root = document.getElementById('app')!;
restoreTheme();
addEventListener('keydown', onKey);
readIndex().then(
  (index) => render(<App project={new Project(index)} />, root),
  (error) => render(<Notice isBad>{reasonOf(error)}</Notice>, root),
);
