import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { momentOf, subjectOf } from '../format.js';
import { historyOf } from '../model/history.js';
import { revisionsAt } from '../model/points.js';
import type { Commit, Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { ChangedFiles, type ChangedFile } from '../parts/changed-files.js';
import { Message } from '../parts/code.js';
import { DiffChoices } from '../parts/difference.js';
import { Avatar, Labels, Notice, useTitle } from '../parts/small.js';
import { href, type Query } from '../route.js';
import { branchesOf } from './timeline.js';

const EXPLANATIONS = {
  'made-up': 'Nobody checked this in. It stands for a tag or a branch whose revisions match no single commit.',
  merge: 'This brings an import from its vendor branch into the trunk. The import is its second parent.',
};

function changesOf(project: Project, { parents, changes, startsEmpty }: Commit): ChangedFile[] {
  const before =
    startsEmpty || parents.length === 0 ? undefined : revisionsAt(project, project.commits[parents[0]!]!.id);
  return changes
    .toSorted((a, b) => a.file - b.file)
    .map(({ file: place, revision, kind }) => {
      const file = project.files[place]!;
      return { file, from: before?.get(file), to: revision, isRemoved: kind === 'removed' };
    });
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

export function CommitView({
  project,
  commit,
  query,
}: {
  project: Project;
  commit: Commit;
  query: Query;
}): JSX.Element {
  const { id, kind, login, message, parents } = commit;
  const changes = useMemo(() => changesOf(project, commit), [commit]);
  const [[first], next] = [changes, project.nextAfter(commit)];
  useTitle(visible(subjectOf(message)), project.title);
  return (
    <>
      <section class="box card">
        {query.encoding && first ? (
          <Awaited work={() => historyOf(first.file, project.encoding)} inputs={[first]}>
            {(history) => <Log message={history.messageOf(history.byNumber.get(first.to!)!, query.encoding)} />}
          </Awaited>
        ) : (
          <Log message={message} />
        )}
        <div class="facts">
          <Avatar login={login} />
          {login !== undefined && (
            <a class="author" href={href('', '', { author: login })}>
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
          <a href={href('tree', '', { at: id })}>Files at this commit</a>
          {parents.map((parent, index) => (
            <a href={href('commit', project.commits[parent]!.id)}>{index === 0 ? 'Parent commit' : 'Second parent'}</a>
          ))}
          {next && <a href={href('commit', next.id)}>Next commit</a>}
        </div>
      </section>
      {kind !== 'check-in' ? (
        <Notice>{EXPLANATIONS[kind]}</Notice>
      ) : (
        <ChangedFiles {...{ project, changes, query }}>
          <DiffChoices page="commit" path={id} query={query} />
        </ChangedFiles>
      )}
    </>
  );
}
