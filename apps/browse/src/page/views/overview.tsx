// What an archive is, at a glance.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, dayOf } from '../format.js';
import { authorsOf } from '../model/commits.js';
import { historyOf } from '../model/history.js';
import { entriesOf, readmeAt } from '../model/listing.js';
import type { Project, ProjectFile, ProjectSymbol } from '../model/project.js';
import { releasesOf } from '../model/releases.js';
import { visible, type Text } from '../model/text.js';
import { Activity } from '../parts/activity.js';
import { Awaited } from '../parts/awaited.js';
import { EncodingNotice, textOf } from '../parts/code.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { authorHref, Path, useTitle } from '../parts/small.js';
import { href } from '../route.js';
import type { ViewProps } from './view.js';

const [MOST_ITEMS, MOST_README_LINES] = [5, 300];

type Item = [name: string, target: string, detail: string];

interface SummaryProps {
  heading: string;
  items: Item[];
  /** A link to the whole list, and the length of that. */
  all: [target: string, count: number, noun: string];
}

function Summary({ heading, items, all: [target, count, noun] }: SummaryProps): JSX.Element {
  return (
    <section class="box">
      <div class="box-head">
        <h2>{heading}</h2>
        {count > items.length && <a href={target}>{counted(count, noun)}</a>}
      </div>
      <div class="items">
        {items.length === 0 && <div class="row muted">None</div>}
        {items.map(([name, target, detail]) => (
          <div class="row">
            <a class="name grow" href={target} title={name} data-row>
              <bdi>{visible(name)}</bdi>
            </a>
            <span class="muted counts">{detail}</span>
          </div>
        ))}
      </div>
    </section>
  );
}

function Readme({ project, state, query, file }: ViewProps & { file: ProjectFile }): JSX.Element {
  const [revision, encoding] = [state.revisions.get(file)!, query.encoding ?? project.encoding];
  const whole = href('file', file.path, { view: 'text' });
  function body(text: Text): JSX.Element {
    if (text.isBinary) return <p class="empty">This file is binary.</p>;
    const lines = Array.from({ length: Math.min(text.lineCount, MOST_README_LINES) }, (_, index) => text.line(index));
    return (
      <>
        <EncodingNotice text={text} />
        <pre class="readme">{lines.map(visible).join('\n')}</pre>
        {text.lineCount > lines.length && (
          <p class="empty">
            <a href={whole}>Read all {counted(text.lineCount, 'line')}</a>
          </p>
        )}
      </>
    );
  }
  return (
    <section class="box">
      <div class="box-head">
        <h2>
          <a href={whole}>
            <Path path={file.path} />
          </a>
        </h2>
      </div>
      <Awaited
        subject={file.path}
        work={async () => textOf(await historyOf(file, project.encoding), revision, encoding)}
        inputs={[file, revision, encoding]}
      >
        {body}
      </Awaited>
    </section>
  );
}

function yearsOf({ timeline }: Project): string {
  const [first, last] = [timeline.at(-1)!, timeline[0]!].map(({ time }) => new Date(time * 1000).getUTCFullYear());
  return first === last ? `in ${first}` : `from ${first} to ${last}`;
}

export function Overview(props: ViewProps): JSX.Element {
  const { project, state, query } = props;
  const { timeline, symbols } = project;
  const [authors, releases] = useMemo(() => [authorsOf(timeline), releasesOf(project)], []);
  const [directories, readme] = useMemo(
    () => [entriesOf(project, state, '').filter(({ file }) => !file), readmeAt(project, state)],
    [state],
  );
  const branches = [...symbols.values()].filter(({ kind }) => kind === 'branch');
  const newest = (named: ProjectSymbol[]): Item[] =>
    named.slice(0, MOST_ITEMS).map(({ name, time }) => [name, href('release', '', { at: name }), dayOf(time)]);
  const everything = (filter = {}): string => href('timeline', '', { all: '1', ...filter });
  useTitle(project.title);
  return (
    <>
      <div>
        <h1>{visible(project.title)}</h1>
        <p class="summary">
          {timeline.length === 0 ? (
            'Nothing has been checked in.'
          ) : (
            <>
              <a href={everything()}>{counted(timeline.length, 'commit')}</a> by {counted(authors.length, 'author')},{' '}
              <b>{yearsOf(project)}</b>. It has <a href={href('tree')}>{counted(state.revisions.size, 'file')}</a> at{' '}
              {visible(state.text)}.
            </>
          )}
        </p>
      </div>
      <DamageNotice project={project} path="" />
      {timeline.length > 0 && (
        <Activity all={timeline} shown={timeline} onPick={(days) => (location.hash = everything(days))} />
      )}
      <div class="summaries">
        <Summary
          heading="Latest releases"
          items={newest(releases)}
          all={[href('tags', '', { only: 'tag' }), symbols.size - branches.length, 'tag']}
        />
        <Summary
          heading="Branches"
          items={newest(branches)}
          all={[href('tags', '', { only: 'branch' }), branches.length, 'branch']}
        />
        <Summary
          heading="Main authors"
          items={authors
            .slice(0, query.authors ? undefined : MOST_ITEMS)
            .map(([login, count]) => [login, authorHref(login), counted(count, 'commit')])}
          all={[href('overview', '', { authors: 'all' }), authors.length, 'author']}
        />
        <Summary
          heading="Top directories"
          items={directories
            .toSorted((a, b) => b.files.length - a.files.length)
            .slice(0, MOST_ITEMS)
            .map(({ name, files }) => [name, href('tree', name), counted(files.length, 'file')])}
          all={[href('tree'), directories.length, 'directory']}
        />
      </div>
      {readme && <Readme {...props} file={readme} />}
    </>
  );
}
