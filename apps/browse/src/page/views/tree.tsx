import { globMatcher } from '@commav/commands';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf, subjectOf } from '../format.js';
import { stateAt, type State } from '../model/points.js';
import type { Commit, Project, ProjectFile } from '../model/project.js';
import { visible } from '../model/text.js';
import { LongList } from '../parts/long-list.js';
import { PointField, UnknownPoint } from '../parts/point-field.js';
import { Breadcrumbs, Icon, Path, Toggle, useTitle } from '../parts/small.js';
import { useZip } from '../parts/zip.js';
import { href, refine, type Query } from '../route.js';

interface Entry {
  name: string;
  /** Undefined for a directory. */
  file: ProjectFile | undefined;
  latest: Commit | undefined;
  isAbsent: boolean;
}

/** Every word must occur in the path. One with `*` or `?` must match its end, from the start of some name. */
function finder(text: string): (path: string) => boolean {
  const patterns = text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      const glob = word.replace(/[[\\]/g, '\\$&');
      // Three stars, since two would take a slash that starts the word for their own.
      return globMatcher(/[*?]/.test(word) ? `**/${glob}` : `***${glob}**`, { ignoreCase: true });
    });
  return (path) => patterns.every((matches) => matches(path));
}

/** Directories first. A search lists the files at any depth. */
function entriesOf({ files }: Project, state: State, prefix: string, { q = '', only, removed, at }: Query): Entry[] {
  const directories = new Map<string, Entry>();
  const plain: Entry[] = [];
  const matches = finder(q);
  for (const file of files) {
    const rest = file.path.slice(prefix.length);
    // Of a file that could not be read, nobody knows that it is gone.
    const isAbsent = !state.revisions.has(file) && (at !== undefined || file.latest !== undefined);
    const isListed = only ? (only === 'damage' ? file.isDamaged : file.problems.length > 0) : !isAbsent || removed;
    if (!file.path.startsWith(prefix) || !isListed || !matches(rest)) continue;
    const latest = file.commitOf.get(state.revisions.get(file) ?? '') ?? file.latest;
    const [name = ''] = rest.split('/');
    const known = directories.get(name);
    if (name === rest || q || only) plain.push({ name: rest, file, latest, isAbsent });
    else {
      const isLater = (latest?.time ?? -Infinity) >= (known?.latest?.time ?? -Infinity);
      directories.set(name, {
        name,
        file: undefined,
        latest: isLater ? latest : known?.latest,
        isAbsent: isAbsent && (known?.isAbsent ?? true),
      });
    }
  }
  return [...directories.values(), ...plain];
}

function Listing({
  project,
  state,
  path,
  query,
}: {
  project: Project;
  state: State;
  path: string;
  query: Query;
}): JSX.Element {
  const prefix = path && `${path}/`;
  const { at, removed, only } = query;
  const entries = useMemo(() => entriesOf(project, state, prefix, query), [state, prefix, query]);
  const directories = entries.filter(({ file }) => !file).length;
  const [startZip, zipStatus] = useZip(
    state,
    prefix,
    `${[path || project.title, ...(at ? [at] : [])].join('-').replace(/[/\\: ]/g, '-')}.zip`,
  );

  function row({ name, file, latest, isAbsent }: Entry): [JSX.Element] {
    const rev = file && at ? state.revisions.get(file) : undefined;
    const target = file
      ? href('file', prefix + name, { view: rev && 'text', rev })
      : href('tree', prefix + name, { at, removed });
    return [
      <>
        <Icon name={file ? 'file' : 'directory'} />
        <span class="entry">
          <a class="name" href={target} data-row>
            <Path path={name} />
          </a>
          {isAbsent && <span class="label">{at ? 'not there' : 'removed'}</span>}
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
      {zipStatus}
      <section class="box">
        <div class="box-head wrapping">
          <h2 aria-live="polite">
            {directories > 0 && `${counted(directories, 'directory')}, `}
            {counted(entries.length - directories, 'file')}
            {only && ' with problems'}
          </h2>
          <span class="toolbar">
            {!only && (
              <Toggle field="removed" isOn={!!removed}>
                Show removed
              </Toggle>
            )}
            <a href={href('compare', '', { from: at })}>Compare</a>
            <button class="button" onClick={startZip}>
              Download as zip
            </button>
          </span>
        </div>
        {entries.length === 0 && <p class="empty">No file matches.</p>}
        <LongList
          class="items"
          label="Files"
          count={entries.length}
          rowHeight={40}
          mostDrawn={1000}
          row={(index) => row(entries[index]!)}
        />
      </section>
    </>
  );
}

export function Tree({ project, path, query }: { project: Project; path: string; query: Query }): JSX.Element {
  const { at, removed } = query;
  const state = useMemo(() => stateAt(project, at), [at]);
  useTitle(path || 'Files', at ?? '', project.title);
  return (
    <>
      <div class="title">
        <Breadcrumbs root={project.title} path={path} query={{ at, removed }} />
        <span class="toolbar">
          <PointField {...{ project, query }} label="At" field="at" />
          <input
            type="search"
            aria-label="Find a file"
            placeholder="Find a file: words or *.c"
            value={query.q ?? ''}
            onInput={(event) => refine({ q: event.currentTarget.value }, { replaces: !!query.q })}
          />
        </span>
      </div>
      {typeof state === 'string' ? (
        <UnknownPoint reason={state} />
      ) : (
        <Listing key={at} {...{ project, state, path, query }} />
      )}
    </>
  );
}
