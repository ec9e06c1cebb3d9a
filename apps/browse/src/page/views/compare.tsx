import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../format.js';
import { changedBetween } from '../model/changes.js';
import { commitsBetween, touching } from '../model/commits.js';
import { patchOf } from '../model/downloads.js';
import { stateAt, type State } from '../model/points.js';
import { realCommitAt, releaseBefore } from '../model/releases.js';
import { visible } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { ChangedFiles } from '../parts/changed-files.js';
import { CommitBox, CommitLink } from '../parts/commit-list.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { DiffChoices } from '../parts/difference.js';
import { useDownload } from '../parts/download.js';
import { PathTitle } from '../parts/path-title.js';
import { PointField } from '../parts/point-field.js';
import { Notice, useTitle } from '../parts/small.js';
import { href, refine } from '../route.js';
import type { ViewProps } from './view.js';

function Comparison({ project, path, query, before, after }: ViewProps & { before: State; after: State }): JSX.Element {
  const [from, to] = [before.text, after.text];
  const [changes, ahead, behind] = useMemo(
    () => [
      changedBetween(project.filesUnder(path), before, after),
      touching(project, commitsBetween(project, before.commit, after.commit), path),
      touching(project, commitsBetween(project, after.commit, before.commit), path),
    ],
    [before, after],
  );
  const [download, status] = useDownload();
  return (
    <>
      <CommitBox {...{ project, path, query }} commits={ahead} heading={`in ${to} and not in ${from}`}>
        {behind.length > 0 && (
          <a href={href('compare', path, { from: to, to: from })}>
            {counted(behind.length, 'commit')} only in {visible(from)}
          </a>
        )}
      </CommitBox>
      {[before, after].map(({ text, commit }) => {
        const nearest = realCommitAt(project, commit);
        return (
          nearest &&
          nearest !== commit && (
            <Notice>
              No commit has just the files of {visible(text)}, so in the list of commits the nearest stands for it:{' '}
              <CommitLink commit={nearest} />
            </Notice>
          )
        );
      })}
      {status}
      <ChangedFiles {...{ project, changes, query }} onlyDiffering>
        <DiffChoices page="compare" path={path} query={query} />
        <button class="button" onClick={() => download(patchOf(changes, path), `${from}-${to}.patch`)}>
          Download the patch
        </button>
      </ChangedFiles>
    </>
  );
}

/** Without points of its own, it compares the current one with the release before. */
export function Compare(props: ViewProps): JSX.Element {
  const { project, state, path, query } = props;
  const earlier = useMemo(() => (query.from ? undefined : releaseBefore(project, state)), [state, query.from]);
  const [from, to] = [query.from ?? earlier?.name ?? '', query.to ?? state.text];
  const choose = (points: { from?: string; to?: string }): void => refine({ from, ...points, toggled: undefined });
  useTitle(from ? `${from} to ${to}` : 'Compare', project.title);
  return (
    <>
      <PathTitle heading={path ? 'Comparison' : 'Compare'} page="compare" {...{ project, path, query }}>
        <span class="toolbar">
          <PointField project={project} label="From" value={from} onPick={(point) => choose({ from: point })} />
          <PointField project={project} label="To" value={to} onPick={(point) => choose({ to: point })} />
        </span>
      </PathTitle>
      <DamageNotice {...{ project, path }} />
      {from ? (
        <Awaited
          work={() => Promise.all([stateAt(project, from, path), stateAt(project, to, path)])}
          inputs={[from, to]}
        >
          {([before, after]) =>
            typeof before === 'string' || typeof after === 'string' ? (
              [before, after].map((reason) => typeof reason === 'string' && <Notice isBad>{visible(reason)}</Notice>)
            ) : (
              <Comparison {...{ ...props, before, after }} />
            )
          }
        </Awaited>
      ) : (
        <p class="empty">Name two tags, branches, dates or commits.</p>
      )}
    </>
  );
}
