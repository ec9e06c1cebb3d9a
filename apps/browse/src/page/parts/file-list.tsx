import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf, subjectOf } from '../format.js';
import { absenceLabel, absenceOf } from '../model/absent-files.js';
import { entriesOf, type Entry } from '../model/listing.js';
import type { State } from '../model/points.js';
import type { Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { href, type Query } from '../route.js';
import { CommitsWithId } from './commits-with-id.js';
import { LongList } from './long-list.js';
import { Icon, Path } from './small.js';

interface Props {
  project: Project;
  state: State;
  path: string;
  query: Query;
  children?: ComponentChildren;
}

/** What a directory holds at a point. */
export function FileList({ project, state, path, query, children }: Props): JSX.Element {
  const { at, removed, only, q } = query;
  const entries = useMemo(() => entriesOf(project, state, path, query), [state, path, removed, only, q]);
  const directories = entries.filter(({ file }) => !file).length;

  function row({ name, file, files, latest, isAbsent }: Entry): [JSX.Element] {
    const inner = path ? `${path}/${name}` : name;
    const absences = isAbsent ? files.map((each) => absenceOf(project, state, each)!) : [];
    const rev = file && absences[0]?.lastText;
    const view = file && (state.revisions.has(file) || rev) ? 'text' : undefined;
    return [
      <>
        <Icon name={file ? 'file' : 'directory'} />
        <span class="entry">
          <a class="name" href={file ? href('file', inner, { view, rev }) : href('tree', inner, { removed })} data-row>
            <Path path={name} />
          </a>
          {isAbsent && <span class="label">{at ? 'not there' : absenceLabel(absences)}</span>}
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
    <section class="box">
      <div class="box-head wrapping">
        <h2 aria-live="polite">
          {directories > 0 && `${counted(directories, 'directory')}, `}
          {counted(entries.length - directories, 'file')}
          {only && ' with problems'}
        </h2>
        {children}
      </div>
      <CommitsWithId project={project} text={q} hasRivals={entries.length > 0} />
      {entries.length === 0 && (
        <p class="empty">{q || only ? 'No file matches.' : `There are no files here at ${visible(state.text)}.`}</p>
      )}
      <LongList
        class="items"
        label="Files"
        count={entries.length}
        rowHeight={40}
        mostDrawn={1000}
        row={(index) => row(entries[index]!)}
      />
    </section>
  );
}
