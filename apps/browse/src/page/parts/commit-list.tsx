import type { ComponentChildren, JSX } from 'preact';
import { counted, dayOf, momentOf, subjectOf } from '../format.js';
import { isUnder, type Commit, type Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { href, refine, type Query } from '../route.js';
import { LongList } from './long-list.js';
import { Avatar, Labels } from './small.js';

const [ROW_HEIGHT, FIRST_COMMITS] = [60, 5];

/** A made-up commit's `branch` may be the tag that it was made for. A branch that only starts at a commit is not its own. */
export function branchesOf({ kind, branch, tips }: Commit): string[] {
  return kind === 'made-up' ? tips : branch === undefined ? [] : [branch];
}

export function CommitLink({ commit: { id, message, time } }: { commit: Commit }): JSX.Element {
  return (
    <>
      <a href={href('commit', id)}>{visible(subjectOf(message))}</a> <time class="muted">{dayOf(time)}</time>
    </>
  );
}

interface Props {
  project: Project;
  commits: Commit[];
  /** Only the files here are named or counted. */
  path?: string;
}

export function CommitList({ project: { files }, commits, path = '' }: Props): JSX.Element {
  function row(index: number): [JSX.Element] {
    const commit = commits[index]!;
    const { id, login, time, message, tags } = commit;
    const changes = commit.changes.filter(({ file }) => isUnder(files[file]!, path));
    const others = commit.changes.length - changes.length;
    const what =
      changes.length === 1
        ? `${files[changes[0]!.file]!.path} ${changes[0]!.revision}`
        : counted(changes.length, 'file');
    return [
      <>
        <Avatar login={login} />
        <div class="two-lines">
          <a class="subject" href={href('commit', id)} data-row>
            {visible(subjectOf(message))}
          </a>
          <div class="muted">
            <bdi class="author">{visible(login!)}</bdi> <time title={`${momentOf(time)} UTC`}>{dayOf(time)}</time> ·{' '}
            <bdi>{visible(what)}</bdi>
            {others > 0 && `, and ${others.toLocaleString('en')} elsewhere`}
            {commit.parents.length > 1 && ' · merge'}
          </div>
        </div>
        <span class="labels">
          <Labels kind="branch" names={branchesOf(commit)} most={1} allAt={href('commit', id)} />
          <Labels kind="tag" names={tags} most={2} allAt={href('commit', id)} />
        </span>
      </>,
    ];
  }
  return <LongList class="items" label="Commits" count={commits.length} rowHeight={ROW_HEIGHT} row={row} />;
}

/** Shows the newest few, so that what follows stays in sight. `field` notes in the address that all are wanted. */
export function CommitBox({
  field = 'commits',
  query,
  heading,
  children,
  ...list
}: Props & { field?: string; query: Query; heading: string; children?: ComponentChildren }): JSX.Element {
  const { commits } = list;
  const [isLong, showsAll] = [commits.length > 2 * FIRST_COMMITS, query[field] === 'all'];
  return (
    <section class="box">
      <div class="box-head wrapping">
        <h2>{`${counted(commits.length, 'commit')} ${visible(heading)}`}</h2>
        {children}
        {isLong && (
          <button class="button" onClick={() => refine({ [field]: showsAll ? undefined : 'all' }, { replaces: true })}>
            {showsAll ? `Show the newest ${FIRST_COMMITS}` : `Show all ${commits.length.toLocaleString('en')}`}
          </button>
        )}
      </div>
      <CommitList {...list} commits={isLong && !showsAll ? commits.slice(0, FIRST_COMMITS) : commits} />
    </section>
  );
}
