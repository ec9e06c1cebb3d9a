import type { JSX } from 'preact';
import { absenceOf, type Absence } from '../model/absent-files.js';
import type { ProjectFile } from '../model/project.js';
import { visible } from '../model/text.js';
import { href, NO_MARK } from '../route.js';
import type { ViewProps } from '../views/view.js';
import { Notice } from './small.js';

const MOST_BRANCHES = 3;

interface Props extends ViewProps {
  file: ProjectFile;
  /** The revision that is shown. There is none in the list of revisions. */
  shown: string | undefined;
}

function AbsenceNotice({ file, shown, state, absence }: Props & { absence: Absence }): JSX.Element {
  const { lastText, branches } = absence;
  const others = branches.length - MOST_BRANCHES;
  return (
    <Notice>
      This file is not there at {visible(state.text)}.
      {lastText !== undefined && lastText === shown && ' This is its last text.'}
      {lastText !== undefined && lastText !== shown && (
        <>
          {' '}
          Its last text is <a href={href('file', file.path, { view: 'text', rev: lastText })}>revision {lastText}</a>.
        </>
      )}
      {branches.length > 0 && (
        <>
          {' '}
          It is on the {branches.length === 1 ? 'branch' : 'branches'}{' '}
          {branches
            .slice(0, MOST_BRANCHES)
            .map((name, index) => [
              index > 0 && ', ',
              <a href={href('file', file.path, { view: 'text', at: name })}>{visible(name)}</a>,
            ])}
          {others > 0 && ` and ${others} more`}.
        </>
      )}
    </Notice>
  );
}

/** Says so where the file that is shown is not the one at the current point. */
export function PointNotice(props: Props): JSX.Element | null {
  const { project, file, shown, state, query } = props;
  const [own, point] = [state.revisions.get(file), visible(state.text)];
  const absence = absenceOf(project, state, file);
  // Without a point, a reader who has chosen a revision knows that it need not be the latest.
  const isChosen = !!query.rev && !query.at && shown !== undefined && shown !== absence?.lastText;
  if (isChosen || (own && (shown ?? own) === own)) return null;
  if (absence) return <AbsenceNotice {...props} absence={absence} />;
  if (!own) {
    return (
      <Notice isBad>
        At {point}: {visible(state.unknown.get(file)!)}
      </Notice>
    );
  }
  return (
    <Notice>
      At {point} this file has{' '}
      <a href={href('file', file.path, { ...query, rev: undefined, ...NO_MARK })}>revision {own}</a>.
    </Notice>
  );
}
