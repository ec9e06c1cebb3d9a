import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf, subjectOf } from '../format.js';
import type { Commit, Project, ProjectFile } from '../model/project.js';
import { visible } from '../model/text.js';
import { LongList } from '../parts/long-list.js';
import { Breadcrumbs, Icon, useTitle } from '../parts/small.js';
import { href, refine, type Query } from '../route.js';

interface Entry {
  name: string;
  /** Undefined for a directory. */
  file: ProjectFile | undefined;
  latest: Commit | undefined;
}

/** Directories first. A search lists the files at any depth. */
function entriesOf({ files }: Project, prefix: string, { q = '', only }: Query): Entry[] {
  const directories = new Map<string, Entry>();
  const plain: Entry[] = [];
  for (const file of files) {
    const { path, latest, problems } = file;
    const rest = path.slice(prefix.length);
    if (!path.startsWith(prefix) || !rest.toLowerCase().includes(q.toLowerCase()) || (only && problems.length === 0)) {
      continue;
    }
    const [name = ''] = rest.split('/');
    if (name === rest || q || only) plain.push({ name: rest, file, latest });
    else if ((latest?.time ?? -Infinity) >= (directories.get(name)?.latest?.time ?? -Infinity)) {
      directories.set(name, { name, file: undefined, latest });
    }
  }
  return [...directories.values(), ...plain];
}

export function Tree({ project, path, query }: { project: Project; path: string; query: Query }): JSX.Element {
  const prefix = path && `${path}/`;
  const entries = useMemo(() => entriesOf(project, prefix, query), [prefix, query]);
  const directories = entries.filter(({ file }) => !file).length;
  useTitle(path || 'Files', project.title);

  function row({ name, file, latest }: Entry): [JSX.Element] {
    return [
      <>
        <Icon name={file ? 'file' : 'directory'} />
        <span class="entry">
          <a class="name" href={href(file ? 'file' : 'tree', prefix + name)} data-row>
            {visible(name)}
          </a>
          {file?.isRemoved && <span class="label">removed</span>}
          {!!file?.problems.length && <span class="label lock">problems</span>}
        </span>
        <span class="grow optional">
          {latest && (
            <a class="muted" href={href('commit', latest.id)}>
              {visible(subjectOf(latest.message))}
            </a>
          )}
        </span>
        <time class="muted">{latest && dayOf(latest.time)}</time>
      </>,
    ];
  }
  return (
    <>
      <div class="title">
        <Breadcrumbs root={project.title} path={path} />
        <input
          type="search"
          aria-label="Find a file"
          placeholder="Find a file"
          value={query.q ?? ''}
          onInput={(event) => refine({ q: event.currentTarget.value }, { replaces: !!query.q })}
        />
      </div>
      <section class="box">
        <div class="box-head">
          <h2 aria-live="polite">
            {directories > 0 && `${counted(directories, 'directory')}, `}
            {counted(entries.length - directories, 'file')}
            {query.only && ' with problems'}
          </h2>
        </div>
        {entries.length === 0 && <p class="empty">No file matches.</p>}
        <LongList
          class="items"
          label="Files"
          count={entries.length}
          rowHeight={40}
          row={(index) => row(entries[index]!)}
        />
      </section>
    </>
  );
}
