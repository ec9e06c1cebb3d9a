import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { LineCounts as Counts } from '@commav/delta-engine';
import { counted, dayOf, momentOf, subjectOf } from '../format.js';
import { graphRows, type GraphRow } from '../model/graph-rows.js';
import type { FileHistory } from '../model/history.js';
import { isUtf8, Text, visible } from '../model/text.js';
import { SaveButton, EncodingNotice } from '../parts/code.js';
import { LongList } from '../parts/long-list.js';
import { Labels, LineCounts } from '../parts/small.js';
import { href } from '../route.js';

const [ROW_HEIGHT, LANE_WIDTH, MOST_LANES] = [56, 18, 8];

function Lanes({ row, width }: { row: GraphRow; width: number }): JSX.Element {
  const { passing, below, isReachedFromAbove } = row;
  const xOf = (lane: number): number => (Math.min(lane, MOST_LANES - 1) + 0.5) * LANE_WIDTH;
  const [own, middle] = [passing.length, ROW_HEIGHT / 2];
  const x = xOf(own);
  return (
    <svg class="lanes" width={width} height={ROW_HEIGHT} aria-hidden="true">
      {passing.map(
        (isPassing, lane) => isPassing && <path class={`lane${lane % 4}`} d={`M${xOf(lane)} 0V${ROW_HEIGHT}`} />,
      )}
      <g class={`lane${own % 4}`}>
        {isReachedFromAbove && <path d={`M${x} 0V${middle}`} />}
        {below && (
          <path
            d={`M${x} ${middle}C${x} 46 ${xOf(own - +(below === 'left'))} 40 ${xOf(own - +(below === 'left'))} ${ROW_HEIGHT}`}
          />
        )}
        <circle cx={x} cy={middle} r="4.5" class={row.entry.state === 'dead' ? 'hollow' : ''} />
      </g>
    </svg>
  );
}

interface Props {
  history: FileHistory;
  encoding: string | undefined;
  /** These take the place of the counts that `rlog` gives. */
  counts: Map<string, Counts | undefined>;
  /** The current point, and the revision that the file has there. */
  marked: [point: string, revision: string | undefined];
}

export function Revisions({ history, encoding, counts, marked: [point, current] }: Props): JSX.Element {
  const { file, names, lockers } = history;
  const rows = useMemo(() => graphRows(history.revisions), [history]);
  const foreignLog = useMemo(() => history.revisions.find(({ log }) => !isUtf8(log.bytes))?.log.bytes, [history]);
  const lanes = useMemo(() => rows.reduce((most, { passing }) => Math.max(most, passing.length + 1), 1), [rows]);

  function draw(row: GraphRow): [JSX.Element, string] {
    const { entry, isTip } = row;
    const { revision, state } = entry;
    const lines = counts.has(revision) ? counts.get(revision) : entry.lines;
    const branches = isTip ? history.branchesOf(revision) : [];
    const allAt = href('file', file.path, { view: 'text', rev: revision });
    const locker = lockers.get(revision);
    return [
      <>
        <Lanes row={row} width={Math.min(lanes, MOST_LANES) * LANE_WIDTH} />
        <div class="two-lines">
          <a class="subject" href={href('file', file.path, { view: 'diff', rev: revision })} data-row>
            {visible(subjectOf(history.messageOf(entry, encoding)))}
          </a>
          <div class="muted">
            <a class="revision" href={allAt} title="Show this revision's text">
              {revision}
            </a>{' '}
            <bdi class="author">{visible(history.authorOf(entry))}</bdi>{' '}
            <time title={`${momentOf(entry.date)} UTC`}>{dayOf(entry.date)}</time>
            {state !== 'Exp' && ` · ${state === 'dead' ? 'removed' : visible(state)}`}{' '}
            {lines && state !== 'dead' && <LineCounts {...lines} />}
            {revision === current && <b> · at {visible(point)}</b>}
          </div>
        </div>
        <span class="labels">
          <Labels kind="lock" names={locker === undefined ? [] : [locker]} />
          <Labels kind="branch" names={branches} most={1} allAt={allAt} />
          <Labels kind="tag" names={names.get(revision)} most={branches.length > 0 ? 1 : 2} allAt={allAt} />
        </span>
      </>,
      revision === current ? 'current' : '',
    ];
  }
  return (
    <section class="box">
      <div class="box-head">
        <h2>{counted(rows.length, 'revision')}</h2>
        <SaveButton parts={[history.bytes]} name={`${file.path},v`}>
          Download the RCS file
        </SaveButton>
      </div>
      {foreignLog && <EncodingNotice text={new Text(foreignLog, encoding)} subject="file's log" />}
      <LongList
        class="items"
        label="Revisions"
        count={rows.length}
        rowHeight={ROW_HEIGHT}
        row={(index) => draw(rows[index]!)}
      />
    </section>
  );
}
