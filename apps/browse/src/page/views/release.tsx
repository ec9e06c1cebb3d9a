// The page of a tag or a branch, or of any other point.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, momentOf } from '../format.js';
import { commitsBetween, matching } from '../model/commits.js';
import { zipOf } from '../model/downloads.js';
import { branchOf, emptyStartOf, forkOf, realCommitAt, type Fork } from '../model/forks.js';
import type { Commit, Project } from '../model/project.js';
import { sortedTags } from '../model/release-tags.js';
import { releaseBefore } from '../model/releases.js';
import { visible } from '../model/text.js';
import { CommitBox, CommitLink } from '../parts/commit-list.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { useDownload } from '../parts/download.js';
import { FileList } from '../parts/file-list.js';
import { Labels, useTitle } from '../parts/small.js';
import { href } from '../route.js';
import type { ViewProps } from './view.js';

const MOST_TAGS = 5;

const areSame = (some: Commit[], others: Commit[]): boolean =>
  some.length === others.length && some.every((each, place) => each === others[place]);

function Fact({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

function Place({ project, commit, except }: { project: Project; commit: Commit; except?: string }): JSX.Element {
  const branch = branchOf(project, commit);
  const tags = commit.tags.filter((name) => name !== except);
  return (
    <>
      {branch ? <Labels kind="branch" names={[branch.name]} /> : 'the trunk'}, at <CommitLink commit={commit} />{' '}
      <Labels kind="tag" names={tags} most={MOST_TAGS} allAt={href('commit', commit.id)} />
    </>
  );
}

function ForkFact({ project, fork, name }: { project: Project; fork: Fork | undefined; name: string }): JSX.Element {
  return (
    <Fact name={name}>
      {fork ? <Place project={project} commit={fork.commit} /> : 'nothing: it began with no files, as an import does'}
      {fork?.start !== fork?.commit && (
        <div class="muted">
          The files that the branch began with match no single commit, so this is the closest one.
        </div>
      )}
    </Fact>
  );
}

export function Release({ project, state, query }: ViewProps): JSX.Element {
  const { text, symbol, until, revisions } = state;
  const commit = realCommitAt(project, state.commit);
  const branch = symbol?.kind === 'branch' ? symbol : commit && branchOf(project, commit);
  const fork = branch && forkOf(project, branch);
  const [earlier, since, own] = useMemo(() => {
    const release = releaseBefore(project, state);
    const onBranch =
      symbol?.kind === 'branch'
        ? matching(project, commitsBetween(project, undefined, state.commit), { branch: symbol.name })
        : undefined;
    return [
      release,
      commitsBetween(project, release?.commit ?? emptyStartOf(project, state.commit), state.commit),
      onBranch,
    ];
  }, [state]);
  const isAllSince = !!own && areSame(own, since);
  const isRelease = (name: string): boolean => sortedTags(project).releases.includes(project.symbols.get(name)!);
  const time = until ?? symbol?.time ?? commit?.time;
  const [download, status] = useDownload(state);
  /** It compares the whole project, as the list that it stands beside does. If it leads to other commits, it counts those. */
  function compareLink(name: string, from: string, start: Commit | undefined, beside: Commit[]): JSX.Element {
    const commits = commitsBetween(project, start, state.commit);
    return (
      <a href={href('compare', '', { from })}>
        Compare with {visible(name)}
        {!areSame(commits, beside) && ` (${counted(commits.length, 'commit')})`}
      </a>
    );
  }
  useTitle(text, project.title);
  return (
    <>
      <section class="box card">
        <div class="title">
          <h1>
            {symbol && <span class="muted">{symbol.kind === 'tag' ? 'Tag ' : 'Branch '}</span>}
            <bdi>{visible(text)}</bdi>
          </h1>
          <button
            class="button"
            disabled={revisions.size === 0}
            onClick={() => download(zipOf(project, state, ''), `${project.title}${query.at ? `-${text}` : ''}.zip`)}
          >
            Download as zip
          </button>
        </div>
        <dl>
          {time !== undefined && (
            <Fact name="Date">
              <time>{momentOf(time)} UTC</time>{' '}
              {symbol && until === undefined && <span class="muted">(that of its newest revision)</span>}
            </Fact>
          )}
          <Fact name="Files">
            <a href={href('tree')}>{counted(revisions.size, 'file')}</a>
          </Fact>
          {commit && symbol?.kind !== 'branch' && (
            <Fact name="On">
              <Place project={project} commit={commit} except={text} />
              {commit !== state.commit && (
                <div class="muted">Its files match no single commit, so this is the closest one.</div>
              )}
            </Fact>
          )}
          {branch && (
            <ForkFact {...{ project, fork }} name={branch === symbol ? 'Forked from' : 'Its branch forked from'} />
          )}
          <Fact name={symbol?.kind === 'tag' ? 'Release before' : 'Last release'}>
            {earlier ? (
              <Labels
                kind="tag"
                names={[
                  earlier.name,
                  ...earlier.commit!.tags.filter((name) => name !== earlier.name && isRelease(name)),
                ]}
                most={MOST_TAGS}
                allAt={href('commit', earlier.commit!.id)}
              />
            ) : (
              'none'
            )}
          </Fact>
        </dl>
      </section>
      <DamageNotice project={project} path="" />
      {status}
      {own && !isAllSince && (
        <CommitBox {...{ project, query }} field="own" commits={own} heading="on this branch">
          {fork && own.length > 0 && compareLink('its start', fork.start.id, fork.start, own)}
        </CommitBox>
      )}
      <CommitBox
        {...{ project, query }}
        commits={since}
        heading={`${isAllSince ? 'on this branch, ' : ''}${earlier ? `since ${earlier.name}` : 'from the start'}`}
      >
        {earlier && compareLink(earlier.name, earlier.name, earlier.commit, since)}
        {branch && compareLink('the trunk', 'trunk', project.trunk, since)}
      </CommitBox>
      <FileList {...{ project, state }} path="" query={{ at: query.at }} />
    </>
  );
}
