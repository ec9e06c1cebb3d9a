// The files of a commit or a comparison, with their counts of lines. A diff is drawn once it is open and in view.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { LineCounts as Counts } from '@commav/delta-engine';
import { counted } from '../format.js';
import { countLines, type ChangedFile } from '../model/changes.js';
import type { Project } from '../model/project.js';
import { href, refine, type Query } from '../route.js';
import { Awaited } from './awaited.js';
import { differenceOf, DifferenceView } from './difference.js';
import { JobStatus, useJob } from './job.js';
import { Icon, LineCounts, Path } from './small.js';

type Size = Counts | 'binary' | 'same' | 'damaged';

const [FILES_AT_A_TIME, LINE_HEIGHT] = [500, 20];
/** No path holds this. */
const SEPARATOR = '//';

/** They are kept, so that Back finds the list at its full height. */
const sizes = new Map<string, Size>();

/** A file that cannot be read stays in the list, and says why when it is opened. */
async function sizeOf(change: ChangedFile): Promise<Size> {
  const key = [change.from, change.to].map((side) => `${side?.file.path}${SEPARATOR}${side?.revision}`).join();
  if (!sizes.has(key)) sizes.set(key, await countLines(change).catch((): Size => 'damaged'));
  return sizes.get(key)!;
}

/** Until it comes near the window, this is only a space of about the right height. */
function WhenInView({ height, children }: { height: number; children(): ComponentChildren }): JSX.Element {
  const space = useRef<HTMLDivElement>(null);
  const [isReached, setReached] = useState(false);
  useEffect(() => {
    const reach = (): void => setReached(true);
    const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && reach(), {
      rootMargin: '0px 0px 50% 0px',
    });
    observer.observe(space.current!);
    return () => observer.disconnect();
  }, []);
  // It keeps that height while the diff is worked out, or the next space would move into view.
  return (
    <div ref={space} class="lazy" style={`--height: ${height}px`}>
      {isReached ? children() : <p class="empty undrawn">This is drawn when you scroll to it.</p>}
    </div>
  );
}

interface RowProps {
  change: ChangedFile;
  size: Size | undefined;
  isOpen: boolean;
  /** The diff need not wait to be scrolled to. */
  isEager: boolean;
  encoding: string | undefined;
  query: Query;
}

function FileRow({ change, size, isOpen, isEager, encoding, query }: RowProps): JSX.Element {
  const { file, from, to } = change;
  const { path } = file;
  const [before, after] = [from?.revision, to?.revision];
  const diff = (): JSX.Element => (
    <Awaited
      subject={`The change to ${path}`}
      work={() => differenceOf(change, encoding, query)}
      inputs={[change, encoding, query.nospace]}
    >
      {(difference) => <DifferenceView {...{ change, difference, query }} />}
    </Awaited>
  );
  const lines = typeof size === 'object' ? size.added + size.deleted : 0;
  return (
    <details class="change" open={isOpen}>
      <summary data-row data-path={path}>
        <Icon name="chevron" />
        <span class="name grow">
          <Path path={path} />
        </span>
        {/* Damage may have taken a file's earlier revisions, so such a file is never called added. */}
        {(!to || !(from || file.isDamaged)) && (
          <span class={`label ${to ? 'plus' : 'minus'}`}>{to ? 'added' : 'removed'}</span>
        )}
        <span class="muted revision optional">{[before, after].filter(Boolean).join(' → ')}</span>
        {typeof size === 'object' ? <LineCounts {...size} /> : <span class="counts muted">{size}</span>}
      </summary>
      {isOpen && (
        <>
          <p class="hint toolbar">
            {after && !to!.failure && (
              <a href={href('file', to!.file.path, { view: 'text', rev: after })}>Text after</a>
            )}
            {before && !from!.failure && (
              <a href={href('file', from!.file.path, { view: 'text', rev: before })}>Text before</a>
            )}
            <a href={href('file', path)}>History of the file</a>
          </p>
          {isEager ? diff() : <WhenInView height={(lines + 7) * LINE_HEIGHT}>{diff}</WhenInView>}
        </>
      )}
    </details>
  );
}

/** A list of hundreds is redrawn often while its files are counted, and most rows stay as they are. */
function KeptRow(props: RowProps): JSX.Element {
  const { query, ...own } = props;
  return useMemo(
    () => <FileRow {...props} />,
    [...Object.values(own), query.at, query.layout, query.wrap, query.nospace],
  );
}

interface Props {
  project: Project;
  changes: ChangedFile[];
  /** Leaves out the files whose contents are the same, as `rcs changes` does. */
  onlyDiffering?: boolean;
  /** The files that are open at first, and drawn at once. */
  opened?: ChangedFile[];
  query: Query;
  children: ComponentChildren;
}

export function ChangedFiles({ project, changes, onlyDiffering, opened = [], query, children }: Props): JSX.Element {
  const job = useJob(changes, async (change) => [await sizeOf(change)])!;
  const isDone = job.done === job.total;
  const rows = changes
    .map((change, index) => ({ change, size: job.results[index] }))
    .filter(({ size }) => !onlyDiffering || (size && size !== 'same'));
  const total = (side: keyof Counts): number =>
    rows.reduce((sum, { size }) => sum + (typeof size === 'object' ? size[side] : 0), 0);
  const shown = Math.max(FILES_AT_A_TIME, Number(query.files) || 0);

  const toggled = new Set(query.toggled?.split(SEPARATOR));
  const isOpen = (change: ChangedFile): boolean =>
    (query.open ? query.open === 'all' : opened.includes(change)) !== toggled.has(change.file.path);
  function toggle(event: MouseEvent): void {
    const path = (event.target as HTMLElement).closest('summary')?.dataset.path;
    if (path === undefined) return;
    event.preventDefault();
    if (!toggled.delete(path)) toggled.add(path);
    refine({ toggled: [...toggled].join(SEPARATOR) }, { replaces: true });
  }
  const isAllOpen = rows.length > 0 && rows.every(({ change }) => isOpen(change));
  return (
    <section class="box changes" onClick={toggle}>
      <div class="box-head wrapping">
        <h2>
          {counted(rows.length, 'file')} {isDone && <LineCounts added={total('added')} deleted={total('deleted')} />}
        </h2>
        <button
          class="button"
          onClick={() => refine({ open: isAllOpen ? 'none' : 'all', toggled: undefined }, { replaces: true })}
        >
          {isAllOpen ? 'Close all' : 'Open all'}
        </button>
        {children}
      </div>
      <JobStatus job={job} />
      {isDone && rows.length === 0 && <p class="empty">No file differs.</p>}
      {rows.slice(0, shown).map(({ change, size }) => (
        <KeptRow
          key={change.file.path}
          {...{ change, size, query }}
          isOpen={isOpen(change)}
          isEager={opened.includes(change)}
          encoding={query.encoding ?? project.encoding}
        />
      ))}
      {rows.length > shown && (
        <p class="empty">
          <button class="button" onClick={() => refine({ files: String(shown + FILES_AT_A_TIME) }, { replaces: true })}>
            Show more of the other {counted(rows.length - shown, 'file')}
          </button>
        </p>
      )}
    </section>
  );
}
