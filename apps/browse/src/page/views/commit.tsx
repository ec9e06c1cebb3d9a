import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { momentOf, subjectOf } from '../format.js';
import { changedBy, type ChangedFile } from '../model/changes.js';
import { historyOf } from '../model/history.js';
import { isUnder, type Commit, type Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { ChangedFiles } from '../parts/changed-files.js';
import { Message } from '../parts/code.js';
import { branchesOf } from '../parts/commit-list.js';
import { DiffChoices } from '../parts/difference.js';
import { authorHref, Avatar, Labels, Notice, useTitle } from '../parts/small.js';
import { href, type Query } from '../route.js';

/** A commit of more files starts as their list. */
const MOST_OPENED = 10;

const EXPLANATIONS = {
  'made-up':
    'Nobody checked this in. It stands for a tag, or for the start of a branch, whose revisions match no single commit.',
  merge: 'This brings an import from its vendor branch into the trunk. The import is its second parent.',
};

interface Props {
  project: Project;
  commit: Commit;
  query: Query;
}

function Log({ message }: { message: string }): JSX.Element {
  const body = message.trim().replace(/^.*\r?\n*/, '');
  return (
    <>
      <h1>{visible(subjectOf(message))}</h1>
      {body && <Message text={body} />}
    </>
  );
}

/** The files at the reader's place come first. */
function Files({ project, commit, query, all }: Props & { all: ChangedFile[] }): JSX.Element {
  const { path = '' } = query;
  const [changes, opened] = useMemo(() => {
    const [near, far] = [true, false].map((isNear) => all.filter(({ file }) => isUnder(file, path) === isNear));
    const sorted = [...near!, ...far!];
    return [sorted, [sorted, near!].find(({ length }) => length <= MOST_OPENED) ?? []];
  }, [all, path]);
  return (
    <ChangedFiles {...{ project, changes, opened, query }}>
      <DiffChoices page="commit" path={commit.id} query={query} />
    </ChangedFiles>
  );
}

/** For a reader who has come from a line in blame. */
function LineNotice({ project, commit, query: { path = '', via } }: Props): JSX.Element | null {
  const change = commit.changes.find(({ file }) => project.files[file]!.path === path);
  const [revision, line] = via?.split(':') ?? [];
  if (!change || !line) return null;
  return (
    <Notice>
      Line {visible(line)} of {visible(`${path} ${revision}`)} came in with this commit.{' '}
      <a href={href('file', path, { view: 'diff', rev: change.revision, via })}>Show it in the change</a>
    </Notice>
  );
}

function JoinNotice({ project, commit }: Props): JSX.Element | null {
  const joined = commit.kind === 'check-in' ? commit.parents.slice(1).map((parent) => project.commits[parent]!) : [];
  if (joined.length === 0) return null;
  return (
    <Notice>
      {joined.map(({ id, branch = 'the trunk' }) => (
        <>
          This merge joins {visible(branch)} at <a href={href('commit', id)}>{id}</a>.{' '}
        </>
      ))}
      The changes below are from its first parent.
    </Notice>
  );
}

export function CommitView(props: Props): JSX.Element {
  const { project, commit, query } = props;
  const { id, kind, login, message, parents } = commit;
  const [[first], next] = [commit.changes, project.nextAfter(commit)];
  useTitle(visible(subjectOf(message)), project.title);
  return (
    <>
      <section class="box card">
        {query.encoding && first ? (
          <Awaited work={() => historyOf(project.files[first.file]!, project.encoding)} inputs={[first]}>
            {(history) => <Log message={history.messageOf(history.byNumber.get(first.revision)!, query.encoding)} />}
          </Awaited>
        ) : (
          <Log message={message} />
        )}
        <div class="facts">
          <Avatar login={login} />
          {login !== undefined && (
            <a class="author" href={authorHref(login)}>
              {visible(login)}
            </a>
          )}
          <time class="muted">{momentOf(commit.time)} UTC</time>
          <a class="revision" href={href('commit', id)} title="The id of this commit">
            {id}
          </a>
          <Labels kind="branch" names={branchesOf(commit)} />
          <Labels kind="tag" names={commit.tags} />
          <span class="grow" />
          <a href={href('tree', project.directoryAt(query.path ?? ''), { at: id })}>Files at this commit</a>
          {parents.map((parent, index) => (
            <a href={href('commit', project.commits[parent]!.id)}>{index === 0 ? 'Parent commit' : 'Second parent'}</a>
          ))}
          {next && <a href={href('commit', next.id)}>Next commit</a>}
        </div>
      </section>
      {kind !== 'check-in' && <Notice>{EXPLANATIONS[kind]}</Notice>}
      <JoinNotice {...props} />
      <LineNotice {...props} />
      <Awaited work={() => changedBy(project, commit)} inputs={[commit]}>
        {(all) => <Files {...props} all={all} />}
      </Awaited>
    </>
  );
}
