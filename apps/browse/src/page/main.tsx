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

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

function View({ project, route: { page, path, query } }: { project: Project; route: Route }): JSX.Element {
  const [error] = useErrorBoundary();
  if (error) return <Notice isBad>This cannot be shown: {reasonOf(error)}</Notice>;
  const commit = page === 'commit' && /^\d+$/.test(path) && project.commits[Number(path)];
  const file = page === 'file' && project.byPath.get(path);
  if (page === '') return <Timeline project={project} filter={query} />;
  if (page === 'tree') return <Tree {...{ project, path, query }} />;
  if (commit) return <CommitView {...{ project, commit, query }} />;
  if (file) return <FileView {...{ project, file, query }} />;
  return <h1 class="empty">This page holds nothing at that address.</h1>;
}

function App({ project }: { project: Project }): JSX.Element {
  const route = useRoute();
  const isInFiles = route.page === 'tree' || route.page === 'file';
  return (
    <>
      <header>
        <div class="inner">
          <a class="brand" href={href('')}>
            {visible(project.title)}
          </a>
          <nav aria-label="Sections">
            <a href={href('')} aria-current={isInFiles ? undefined : 'page'}>
              <Icon name="clock" /> Timeline
            </a>
            <a href={href('tree')} aria-current={isInFiles ? 'page' : undefined}>
              <Icon name="directory" /> Files
            </a>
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
addEventListener('keydown', onKey);
readIndex().then(
  (index) => render(<App project={new Project(index)} />, root),
  (error) => render(<Notice isBad>{reasonOf(error)}</Notice>, root),
);
