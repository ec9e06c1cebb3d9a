import type { JSX } from 'preact';
import { counted, momentOf, subjectOf } from '../format.js';
import { historyOf } from '../model/history.js';
import type { Commit, Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { DifferenceBox } from '../parts/difference.js';
import { LongList } from '../parts/long-list.js';
import { Avatar, Choices, Icon, Labels, Notice, useTitle } from '../parts/small.js';
import { href, refine, type Query } from '../route.js';
import { branchesOf } from './timeline.js';

type Change = Commit['changes'][number];

const DIFFS_AT_A_TIME = 10;

const EXPLANATIONS = {
  'made-up': 'Nobody checked this in. It stands for a tag or a branch whose revisions match no single commit.',
  merge: 'This brings an import from its vendor branch into the trunk. The import is its second parent.',
};

export function layoutChoices(page: string, path: string | number, query: Query): JSX.Element {
  const isSplit = query.layout === 'split';
  return (
    <Choices
      label="Layout"
      items={[
        ['Unified', href(page, path, { ...query, layout: undefined }), !isSplit],
        ['Side by side', href(page, path, { ...query, layout: 'split' }), isSplit],
      ]}
    />
  );
}

export function Message({ text }: { text: string }): JSX.Element {
  return <pre class="message">{text.split(/\r?\n/).map(visible).join('\n')}</pre>;
}

function ChangeBox({ project, change, query }: { project: Project; change: Change; query: Query }): JSX.Element {
  const file = project.files[change.file]!;
  const { revision, kind } = change;
  const heading = (
    <h2 class="path">
      <a href={href('file', file.path, { view: 'text', rev: revision })}>{visible(file.path)}</a>{' '}
      <span class="muted">{revision}</span>
    </h2>
  );
  return (
    <Awaited subject={file.path} work={() => historyOf(file, project.encoding)} inputs={[file]}>
      {(history) => (
        <DifferenceBox
          {...{ history, heading }}
          from={kind === 'imported' ? undefined : history.byNumber.get(revision)?.parent}
          to={revision}
          isSplit={query.layout === 'split'}
          encoding={query.encoding ?? project.encoding}
        />
      )}
    </Awaited>
  );
}

export function CommitView({
  project,
  commit,
  query,
}: {
  project: Project;
  commit: Commit;
  query: Query;
}): JSX.Element {
  const { id, kind, login, message, changes, parents } = commit;
  const subject = visible(subjectOf(message));
  const body = message.trim().replace(/^.*\r?\n*/, '');
  const shown = Number(query.files) || DIFFS_AT_A_TIME;
  useTitle(subject, project.title);

  function fileRow({ file, revision, kind: change }: Change): [JSX.Element] {
    const { path } = project.files[file]!;
    return [
      <>
        <Icon name="file" />
        <a
          class="name grow"
          href={href('file', path, { view: change === 'imported' ? 'text' : 'diff', rev: revision })}
          data-row
        >
          {visible(path)}
        </a>
        {change !== 'changed' && <span class="label">{change}</span>}
        <span class="muted revision">{revision}</span>
      </>,
    ];
  }
  return (
    <>
      <section class="box card">
        <h1>{subject}</h1>
        {body && <Message text={body} />}
        <div class="facts">
          <Avatar login={login} />
          {login !== undefined && (
            <a class="author" href={href('', '', { author: login })}>
              {visible(login)}
            </a>
          )}
          <time class="muted">{momentOf(commit.time)} UTC</time>
          <Labels kind="branch" names={branchesOf(commit)} />
          <Labels kind="tag" names={commit.tags} />
          <span class="grow" />
          {parents.map((parent, index) => (
            <a href={href('commit', parent)}>{index === 0 ? 'Parent commit' : 'Second parent'}</a>
          ))}
        </div>
      </section>
      {kind !== 'check-in' ? (
        <Notice>{EXPLANATIONS[kind]}</Notice>
      ) : (
        <section class="box">
          <div class="box-head">
            <h2>{counted(changes.length, 'file')}</h2>
            {layoutChoices('commit', id, query)}
          </div>
          <LongList
            class="items"
            label="Files"
            count={changes.length}
            rowHeight={36}
            row={(index) => fileRow(changes[index]!)}
          />
        </section>
      )}
      {changes.slice(0, shown).map((change) => (
        <ChangeBox key={`${id} ${change.file}`} {...{ project, change, query }} />
      ))}
      {changes.length > shown && (
        <p class="empty">
          <button class="button" onClick={() => refine({ files: String(shown + DIFFS_AT_A_TIME) }, { replaces: true })}>
            Show more of the {counted(changes.length - shown, 'other file')}
          </button>
        </p>
      )}
    </>
  );
}
