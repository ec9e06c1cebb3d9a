// The files of a commit or a comparison: their list, and then the changes to each.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../format.js';
import { historyOf } from '../model/history.js';
import type { Project, ProjectFile } from '../model/project.js';
import { href, refine, type Query } from '../route.js';
import { Awaited } from './awaited.js';
import { DifferenceBox } from './difference.js';
import { LongList } from './long-list.js';
import { Icon, Path } from './small.js';

export interface ChangedFile {
  file: ProjectFile;
  /** Undefined for a file that was added. */
  from: string | undefined;
  to: string | undefined;
  isRemoved: boolean;
}

/** So many are drawn unasked, a few at a time so that the first show at once. */
const [MOST_DIFFS, DIFFS_AT_A_TIME] = [200, 10];

/** Damage may have taken a file's earlier revisions, so such a file is never called added. */
function fileRow({ file: { path, isDamaged }, from, to, isRemoved }: ChangedFile): [JSX.Element] {
  const target = href('file', path, to ? { view: 'diff', rev: to, from: from ?? 'none' } : { view: 'text', rev: from });
  return [
    <>
      <Icon name="file" />
      <a class="name grow" href={target} data-row>
        <Path path={path} />
      </a>
      {(isRemoved || !(from || isDamaged)) && (
        <span class={`label ${isRemoved ? 'minus' : 'plus'}`}>{isRemoved ? 'removed' : 'added'}</span>
      )}
      <span class="muted revision">{to ?? from}</span>
    </>,
  ];
}

export function ChangedFiles({
  project,
  changes,
  query,
  children,
}: {
  project: Project;
  changes: ChangedFile[];
  query: Query;
  children: ComponentChildren;
}): JSX.Element {
  const wanted = Math.min(changes.length, Math.max(MOST_DIFFS, Number(query.files) || 0));
  const [drawn, setDrawn] = useState(DIFFS_AT_A_TIME);
  useEffect(() => {
    const timer = setTimeout(() => drawn < wanted && setDrawn(drawn + DIFFS_AT_A_TIME), 50);
    return () => clearTimeout(timer);
  }, [drawn, wanted]);
  const encoding = query.encoding ?? project.encoding;
  return (
    <>
      <section class="box">
        <div class="box-head wrapping">
          <h2>{counted(changes.length, 'file')}</h2>
          {children}
        </div>
        <LongList
          class="items"
          label="Files"
          count={changes.length}
          rowHeight={36}
          mostDrawn={3000}
          row={(index) => fileRow(changes[index]!)}
        />
      </section>
      {changes.slice(0, Math.min(drawn, wanted)).map(({ file, from, to }) => (
        <Awaited key={file.path} subject={file.path} work={() => historyOf(file, project.encoding)} inputs={[file]}>
          {(history) => (
            <DifferenceBox
              {...{ history, to, encoding, query }}
              from={from ?? (file.isDamaged ? history.byNumber.get(to!)?.parent : undefined)}
            />
          )}
        </Awaited>
      ))}
      {changes.length > wanted && (
        <p class="empty">
          <button class="button" onClick={() => refine({ files: String(changes.length) }, { replaces: true })}>
            Show the changes to the other {counted(changes.length - wanted, 'file')}
          </button>
        </p>
      )}
    </>
  );
}
