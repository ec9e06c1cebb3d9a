import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../format.js';
import { changedBetween } from '../model/changes.js';
import { commitsBetween, touching } from '../model/commits.js';
import { patchOf } from '../model/downloads.js';
import { realCommitAt } from '../model/forks.js';
import { stateAt, type State } from '../model/points.js';
import { releaseBefore } from '../model/releases.js';
import { visible } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { ChangedFiles } from '../parts/changed-files.js';
import { CommitBox, CommitLink } from '../parts/commit-list.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { DiffChoices } from '../parts/difference.js';
import { useDownload } from '../parts/download.js';
import { PathTitle } from '../parts/path-title.js';
import { PointWarnings } from '../parts/point-bar.js';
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
  const [download, status] = useDownload(changes);
  return (
    <>
      <PointWarnings state={before} />
      {query.to && <PointWarnings state={after} />}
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
              The files of {visible(text)} match no single commit, so the list of commits goes by the closest one:{' '}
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

type Side = { text: string; state: State | string | undefined };

/** By default it compares the current point with the release before. */
async function sidesOf({ project, state, path, query }: ViewProps): Promise<[from: Side, to: Side]> {
  const after = query.to ? await stateAt(project, query.to, path) : state;
  const from = query.from ?? (typeof after === 'string' ? undefined : releaseBefore(project, after, true)?.name) ?? '';
  return [
    { text: from, state: from ? await stateAt(project, from, path) : undefined },
    { text: query.to ?? state.text, state: after },
  ];
}

function Sides({ from, to, ...props }: ViewProps & { from: Side; to: Side }): JSX.Element {
  const { project, path, query } = props;
  const [before, after] = [from.state, to.state];
  const choose = (field: 'from' | 'to') => (point: string, replaces: boolean) =>
    refine({ from: from.text, [field]: point, toggled: undefined }, { replaces });
  useTitle(from.text ? `${from.text} to ${to.text}` : 'Compare', project.title);
  return (
    <>
      <PathTitle heading={path ? 'Comparison' : 'Compare'} page="compare" {...{ project, path, query }}>
        <span class="toolbar">
          <PointField project={project} label="From" value={from.text} onPick={choose('from')} />
          <PointField project={project} label="To" value={to.text} onPick={choose('to')} />
        </span>
      </PathTitle>
      <DamageNotice {...{ project, path }} />
      {[before, after].map((reason) => typeof reason === 'string' && <Notice isBad>{visible(reason)}</Notice>)}
      {!before && <p class="empty">Name two tags, branches, dates or commits.</p>}
      {typeof before === 'object' && typeof after === 'object' && <Comparison {...{ ...props, before, after }} />}
    </>
  );
}

export function Compare(props: ViewProps): JSX.Element {
  const { state, query } = props;
  return (
    <Awaited work={() => sidesOf(props)} inputs={[state, query.from, query.to]} keepsLast>
      {([from, to]) => <Sides {...{ ...props, from, to }} />}
    </Awaited>
  );
}
