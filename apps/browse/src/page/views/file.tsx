import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { dayOf, momentOf } from '../format.js';
import { historyOf, type FileHistory, type Revision } from '../model/history.js';
import type { Project, ProjectFile } from '../model/project.js';
import { decode, Text, visible } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { EncodingNotice, Message } from '../parts/code.js';
import { DiffChoices, DifferenceBox } from '../parts/difference.js';
import { Avatar, Breadcrumbs, Choices, Labels, Notice, useTitle } from '../parts/small.js';
import { href, refine, type Query } from '../route.js';
import { Content } from './content.js';
import { Revisions } from './revisions.js';
import { revisionsAt } from '../model/points.js';

const VIEWS = { history: 'History', text: 'Text', blame: 'Blame', diff: 'Changes' };
const NOTHING = 'none';
/** A menu of more takes seconds to build, and nobody could use it. */
const LONGEST_MENU = 1000;

interface PickerProps {
  history: FileHistory;
  label: string;
  field: 'rev' | 'from';
  value: string;
}

function Picker({ history, label, field, value }: PickerProps): JSX.Element {
  const { revisions, names } = history;
  const choose = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    refine({ [field]: currentTarget.value.trim(), line: undefined, via: undefined });
  const symbols = useMemo(() => [...names.values()].flat(), [history]);
  const options = useMemo(
    () =>
      revisions
        .slice(0, LONGEST_MENU)
        .map(({ revision, date }) => (
          <option value={revision}>
            {visible([revision, dayOf(date), ...(names.get(revision)?.slice(0, 1) ?? [])].join(' · '))}
          </option>
        )),
    [history],
  );
  return (
    <label>
      {label}{' '}
      {revisions.length > LONGEST_MENU ? (
        <input size={10} value={value} onChange={choose} />
      ) : (
        <select value={value} onChange={choose}>
          {options}
          {symbols.length > 0 && (
            <optgroup label="Tags and branches">
              {symbols.map((name) => (
                <option value={name}>{visible(name)}</option>
              ))}
            </optgroup>
          )}
          {!history.byNumber.has(value) && !symbols.includes(value) && value !== NOTHING && (
            <option value={value}>{visible(value)}</option>
          )}
          {field === 'from' && <option value={NOTHING}>nothing</option>}
        </select>
      )}
    </label>
  );
}

function RevisionCard({
  history,
  entry,
  encoding,
}: {
  history: FileHistory;
  entry: Revision;
  encoding: string | undefined;
}): JSX.Element {
  const { revision, state } = entry;
  const commit = history.file.commitOf.get(revision);
  const locker = history.lockers.get(revision);
  const log = new Text(entry.log.bytes, encoding);
  return (
    <section class="box card slim">
      <Message text={history.messageOf(entry, encoding) || '(no log message)'} />
      {log.kind === 'other' && <EncodingNotice text={log} subject="log" />}
      <div class="facts">
        <Avatar login={history.authorOf(entry)} />
        <bdi class="author">{visible(history.authorOf(entry))}</bdi>
        <time class="muted">{momentOf(entry.date)} UTC</time>
        {state !== 'Exp' && <span class="label">{state === 'dead' ? 'removes the file' : visible(state)}</span>}
        <Labels kind="lock" names={locker === undefined ? [] : [locker]} />
        <Labels kind="branch" names={history.branchesOf(revision)} />
        <Labels kind="tag" names={history.names.get(revision)} />
        <span class="grow" />
        {commit && <a href={href('commit', commit.id)}>Whole commit</a>}
      </div>
    </section>
  );
}

function Body({
  project,
  history,
  query,
  encoding,
}: {
  project: Project;
  history: FileHistory;
  query: Query;
  encoding: string | undefined;
}): JSX.Element {
  const { file, damage, model } = history;
  const view = Object.hasOwn(VIEWS, query.view ?? '') ? query.view! : 'history';
  const find = (name: string): Revision | undefined =>
    history.find(name) ?? history.byNumber.get(revisionsAt(project, name)?.get(file) ?? '');
  const entry = query.rev ? find(query.rev) : history.current;
  const from = query.from ?? entry?.parent ?? NOTHING;
  const description = decode(model.description.bytes, encoding).trim();
  const tabs = Object.entries(VIEWS).map(([name, text]): [string, string, boolean] => [
    text,
    href('file', file.path, {
      view: name === 'history' ? undefined : name,
      rev: query.rev,
      encoding: query.encoding,
      ...(name === 'text' || name === 'blame' ? { line: query.line, via: query.via } : {}),
    }),
    name === view,
  ]);
  function content({ revision }: Revision): JSX.Element {
    if (view !== 'diff') return <Content {...{ history, revision, encoding, query }} />;
    const start = from === NOTHING ? undefined : (find(from)?.revision ?? from);
    return <DifferenceBox {...{ history, encoding, query }} from={start} to={revision} />;
  }
  return (
    <>
      {damage && (
        <Notice isBad>This RCS file is damaged: {visible(damage)}. Only revisions that are whole can be shown.</Notice>
      )}
      <div class="toolbar">
        <Choices label="Views of the file" items={tabs} />
        {view === 'diff' && <Picker history={history} label="From" field="from" value={from} />}
        {view !== 'history' && (
          <Picker
            history={history}
            label={view === 'diff' ? 'To' : 'Revision'}
            field="rev"
            value={query.rev ?? entry?.revision ?? ''}
          />
        )}
        <span class="grow" />
        {view === 'diff' && <DiffChoices page="file" path={file.path} query={query} />}
      </div>
      {view === 'history' ? (
        <>
          {description && <Message text={description} />}
          <Revisions history={history} encoding={encoding} />
        </>
      ) : entry ? (
        <>
          <RevisionCard history={history} entry={entry} encoding={encoding} />
          {content(entry)}
        </>
      ) : (
        <Notice isBad>
          {query.rev ? `There is no revision ${visible(query.rev)}.` : 'This file has no revisions.'}
        </Notice>
      )}
    </>
  );
}

export function FileView({ project, file, query }: { project: Project; file: ProjectFile; query: Query }): JSX.Element {
  useTitle(file.path, query.rev ?? '', project.title);
  return (
    <>
      <div class="title">
        <Breadcrumbs root={project.title} path={file.path} />
      </div>
      {file.problems.length > 0 && (
        <Notice>
          <Message text={file.problems.join('\n')} />
        </Notice>
      )}
      <Awaited work={() => historyOf(file, project.encoding)} inputs={[file]}>
        {(history) => (
          <Body project={project} history={history} query={query} encoding={query.encoding ?? project.encoding} />
        )}
      </Awaited>
    </>
  );
}
