import type { JSX } from 'preact';
import type { LineCounts as Counts } from '@commav/delta-engine';
import { momentOf } from '../format.js';
import { absenceOf } from '../model/absent-files.js';
import { changeOf, correctedCounts } from '../model/changes.js';
import type { Difference } from '../model/diff-rows.js';
import { historyOf, type FileHistory, type Revision } from '../model/history.js';
import { revisionNamed } from '../model/points.js';
import type { ProjectFile } from '../model/project.js';
import { decode, Text, visible } from '../model/text.js';
import { markIn } from '../model/traced-line.js';
import { Awaited } from '../parts/awaited.js';
import { EncodingNotice, Message } from '../parts/code.js';
import { DiffChoices, differenceOf, DifferenceView } from '../parts/difference.js';
import { PointNotice } from '../parts/point-notice.js';
import { NOTHING, RevisionPicker } from '../parts/revision-picker.js';
import {
  authorHref,
  Avatar,
  Breadcrumbs,
  Choices,
  Labels,
  LineCounts,
  Notice,
  Path,
  useTitle,
} from '../parts/small.js';
import { href } from '../route.js';
import { Content } from './content.js';
import { Revisions } from './revisions.js';
import type { ViewProps } from './view.js';

const VIEWS = { history: 'History', text: 'Text', blame: 'Blame', diff: 'Changes' };

/** What an address asks of a file. */
interface Shown extends ViewProps {
  history: FileHistory;
  view: string;
  encoding: string | undefined;
  entry: Revision | undefined;
  /** Where a difference starts. */
  start: string | undefined;
  /** Only for the list of revisions. */
  counts: Map<string, Counts | undefined>;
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
        <a class="author" href={authorHref(history.authorOf(entry))}>
          <bdi>{visible(history.authorOf(entry))}</bdi>
        </a>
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

function DifferenceBox({ history, entry, start, encoding, query }: Shown): JSX.Element {
  const { file } = history;
  const { revision } = entry!;
  const [from, to] = [start, revision].map((each) =>
    history.byNumber.get(each!)?.state === 'dead' ? undefined : each,
  );
  const change = changeOf(file, from, to);
  const compare = async (): Promise<Difference> =>
    differenceOf(change, encoding, query, await markIn(history, change, query));
  return (
    <section class="box">
      <Awaited
        subject={`The change to ${file.path}`}
        work={compare}
        inputs={[start, revision, encoding, query.nospace, query.via, query.line, query.oldline]}
      >
        {(difference) => (
          <>
            <div class="box-head sticky">
              <h2>
                <a href={href('file', file.path, { view: 'text', rev: revision })}>
                  <Path path={file.path} />
                </a>
                <span class="muted">{start ? `${start} → ${revision}` : revision}</span>
                {!change.from !== !change.to && <span class="label">{change.to ? 'added' : 'removed'}</span>}
              </h2>
              {!difference.before.isBinary && !difference.after.isBinary && (
                <LineCounts added={difference.added} deleted={difference.deleted} />
              )}
            </div>
            <DifferenceView {...{ change, difference, query }} />
          </>
        )}
      </Awaited>
    </section>
  );
}

function Body(shown: Shown): JSX.Element {
  const { history, view, entry, start, counts, state, query, encoding } = shown;
  const { file, damage, model } = history;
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
  return (
    <>
      {damage && (
        <Notice isBad>This RCS file is damaged: {visible(damage)}. Only revisions that are whole can be shown.</Notice>
      )}
      <div class="toolbar">
        <Choices label="Views of the file" items={tabs} />
        {view === 'diff' && (
          <RevisionPicker history={history} label="From" field="from" value={query.from ?? start ?? NOTHING} />
        )}
        {view !== 'history' && (
          <RevisionPicker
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
          {history.revisions.length > 0 && <PointNotice {...shown} file={file} shown={undefined} />}
          {description && <Message text={description} />}
          <Revisions {...{ history, encoding, counts }} marked={[state.text, state.revisions.get(file)]} />
        </>
      ) : query.rev && !entry ? (
        <Notice isBad>There is no revision {visible(query.rev)}.</Notice>
      ) : history.revisions.length === 0 ? (
        <Notice isBad>This file has no revisions.</Notice>
      ) : (
        <>
          <PointNotice {...shown} file={file} shown={entry?.revision} />
          {entry && <RevisionCard {...{ history, entry, encoding }} />}
          {entry && view === 'diff' && <DifferenceBox {...shown} />}
          {entry && view !== 'diff' && <Content {...{ history, encoding, query }} revision={entry.revision} />}
        </>
      )}
    </>
  );
}

async function read(props: ViewProps, file: ProjectFile): Promise<Shown> {
  const { project, state, query } = props;
  const history = await historyOf(file, project.encoding);
  const numberOf = async (name: string): Promise<string> =>
    history.byNumber.has(name) ? name : ((await revisionNamed(project, file, name)) ?? name);
  const view = Object.hasOwn(VIEWS, query.view ?? '') ? query.view! : 'history';
  // Without a point, a file that is gone shows its last text.
  const atPoint = state.revisions.get(file) ?? (query.at ? undefined : absenceOf(project, state, file)?.lastText);
  const entry = history.byNumber.get(query.rev ? await numberOf(query.rev) : (atPoint ?? ''));
  const chosenStart = query.from && query.from !== NOTHING ? await numberOf(query.from) : undefined;
  const start = query.from ? chosenStart : entry && history.previousOf(entry.revision);
  const counts = view === 'history' ? await correctedCounts(history) : new Map();
  return { ...props, history, view, entry, start, counts, encoding: query.encoding ?? project.encoding };
}

export function FileView(props: ViewProps & { file: ProjectFile }): JSX.Element {
  const { project, file, state, query } = props;
  useTitle(file.path, query.rev ?? query.at ?? '', project.title);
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
      <Awaited work={() => read(props, file)} inputs={[state, query]} keepsLast>
        {(shown) => <Body {...shown} />}
      </Awaited>
    </>
  );
}
