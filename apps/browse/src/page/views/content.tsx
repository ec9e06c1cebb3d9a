// A revision's text, plain or with blame.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { RevisionInfo } from '@commav/commands';
import { focusMarked } from '../focus.js';
import { counted, dayOf, sizeOf, subjectOf } from '../format.js';
import type { FileHistory } from '../model/history.js';
import { storedFile } from '../model/operations.js';
import { highlight, languageOf, type Piece } from '../model/syntax.js';
import { visible, type Text } from '../model/text.js';
import { lineVia } from '../model/traced-line.js';
import { Awaited } from '../parts/awaited.js';
import { CodeList, MOST_DRAWN } from '../parts/code-list.js';
import { asText, SaveButton, EncodingNotice, textOf } from '../parts/code.js';
import { LineField } from '../parts/line-field.js';
import { Picture, pictureFormat } from '../parts/picture.js';
import { Notice, Path, Toggle } from '../parts/small.js';
import { href, lineRange, refine, type Query } from '../route.js';

interface Props {
  history: FileHistory;
  revision: string;
  encoding: string | undefined;
  query: Query;
}

interface Loaded {
  text: Text;
  origins: RevisionInfo[] | undefined;
  /** The line that the address leads to from a later revision. */
  traced: number | undefined;
}

const BYTES_IN_A_ROW = 16;

function Hex({ bytes }: { bytes: Uint8Array }): JSX.Element {
  function textOfRow(index: number): string {
    const part = [...bytes.subarray(index * BYTES_IN_A_ROW, (index + 1) * BYTES_IN_A_ROW)];
    const digits = part.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
    const letters = part.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·')).join('');
    return `${digits.padEnd(3 * BYTES_IN_A_ROW)}  ${letters}`;
  }
  const row = (index: number): [ComponentChildren] => [
    [
      <span class="number" data-text={(index * BYTES_IN_A_ROW).toString(16)} />,
      <span class="line">{textOfRow(index)}</span>,
      '\n',
    ],
  ];
  return (
    <CodeList
      label="Bytes"
      count={Math.ceil(bytes.length / BYTES_IN_A_ROW)}
      row={row}
      textOf={textOfRow}
      wraps={false}
    />
  );
}

/** `via` is the line, as `1.7:120`. Only a run's first line and a mark's ends show where they are from, but each is a link to its commit. */
function Origin({
  history,
  origin,
  via,
  isFirst,
  encoding,
}: Pick<Props, 'history' | 'encoding'> & { origin: RevisionInfo; via: string; isFirst: boolean }): JSX.Element {
  const entry = history.byNumber.get(origin.revision)!;
  const { revision } = entry;
  const { path, commitOf } = history.file;
  const commit = commitOf.get(revision);
  // Damage can keep a revision out of the timeline.
  const target = commit ? href('commit', commit.id, { via }) : href('file', path, { view: 'diff', rev: revision, via });
  if (!isFirst) return <a class="origin" href={target} tabIndex={-1} aria-hidden="true" data-revision={revision} />;
  const parent = history.previousOf(revision);
  const subject = visible(subjectOf(history.messageOf(entry, encoding)));
  return (
    <>
      <a class="origin" href={target} title={`${history.authorOf(origin)}, ${dayOf(origin.date)}: ${subject}`} data-row>
        <span class="revision">{revision}</span>
        <bdi class="author">{visible(history.authorOf(origin))}</bdi>
        <bdi class="grow optional">{subject}</bdi>
        <time class="optional">{dayOf(origin.date)}</time>
      </a>
      {parent && (
        <a
          class="earlier"
          href={href('file', path, { view: 'blame', rev: parent, via })}
          title="Blame before this change"
          aria-label="Blame before this change"
          data-text="↶"
        />
      )}
    </>
  );
}

function Lines({
  history,
  revision,
  encoding,
  query,
  text,
  origins,
  traced,
  language,
  wraps,
}: Props & Loaded & { language: string | undefined; wraps: boolean }): JSX.Element {
  const [first = -1, last = -1] = lineRange(query.line) ?? [traced, traced];
  const [pieces, setPieces] = useState<Piece[][]>();
  // After the text has been shown, so that colours never hold it up.
  useEffect(() => setPieces(language ? highlight(text, language) : undefined), [text]);
  const longestRevision = useMemo(
    () => Math.max(0, ...[...new Set(origins)].map(({ revision }) => revision.length)),
    [origins],
  );
  const address = href('file', history.file.path, {
    ...query,
    rev: query.rev ?? revision,
    line: undefined,
    via: undefined,
  });

  /** The address changes without a jump. With Shift, the line ends a range. */
  function mark(event: MouseEvent): void {
    const line = (event.target as HTMLElement).closest<HTMLElement>('a.number')?.dataset.text;
    if (!line || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focusMarked((event.target as HTMLElement).parentElement!);
    refine(
      {
        rev: query.rev ?? revision,
        line: event.shiftKey && first >= 0 ? `${first + 1}-${line}` : line,
        via: undefined,
      },
      { replaces: true },
    );
  }
  function row(index: number): [ComponentChildren, string] {
    const isFirst = !!origins && origins[index] !== origins[index - 1];
    const content = pieces?.[index]?.map(([part, kind]) => (kind ? <span class={`token-${kind}`}>{part}</span> : part));
    return [
      [
        origins && (
          <Origin
            {...{ history, encoding }}
            isFirst={isFirst || index === first || index === last}
            origin={origins[index]!}
            via={`${revision}:${index + 1}`}
          />
        ),
        <a
          class="number"
          tabIndex={-1}
          aria-hidden="true"
          href={`${address}&line=${index + 1}`}
          data-text={index + 1}
        />,
        <span class="line">{content ?? text.line(index)}</span>,
        '\n',
      ],
      `${index >= first && index <= last ? 'marked' : ''} ${isFirst && index > 0 ? 'first' : ''}`,
    ];
  }
  return (
    <div onClick={mark} style={`--revision: ${longestRevision}ch`}>
      <CodeList
        class={origins ? 'blame' : ''}
        label="Text"
        count={text.lineCount}
        textOf={(index) => text.line(index)}
        focus={first < 0 ? undefined : first}
        {...{ row, wraps }}
      />
    </div>
  );
}

export function Content(props: Props): JSX.Element {
  const { history, revision, encoding, query } = props;
  const { path } = history.file;
  const wantsBlame = query.view === 'blame';
  async function read(): Promise<Loaded> {
    const blamed = wantsBlame ? await (await storedFile(history.file)).blame(revision) : undefined;
    const text = blamed ? asText(history, blamed.text, encoding) : await textOf(history, revision, encoding);
    const origins = text.isBinary || text.kind === 'utf-16' ? undefined : blamed?.origins;
    return { text, origins, traced: (await lineVia(history, revision, query.via))?.line };
  }
  function body(loaded: Loaded): JSX.Element {
    const { text, origins } = loaded;
    const isPicture = pictureFormat(text.stored) !== undefined;
    const isText = !text.isBinary && !isPicture;
    const language = languageOf(path, text);
    const wrapsByDefault = language === undefined || language === 'latex' || language === 'markup';
    const wraps = query.wrap ? query.wrap === '1' : wrapsByDefault;
    return (
      <>
        <div class="box-head sticky">
          <h2>
            <Path path={path} />
            <span class="muted">{revision}</span>
            <span class="muted optional">
              {isText ? counted(text.lineCount, 'line') : 'Binary file'} · {sizeOf(text.stored)}
            </span>
          </h2>
          {isText && <LineField {...{ query, revision }} />}
          {isText && text.lineCount <= MOST_DRAWN && (
            <Toggle field="wrap" isOn={wraps} isDefault={wrapsByDefault}>
              Wrap
            </Toggle>
          )}
          <SaveButton parts={[text.stored]} name={path}>
            Download
          </SaveButton>
        </div>
        {wantsBlame && !origins && <Notice>RCS knows no lines in this content, so there is no blame.</Notice>}
        {isText && <EncodingNotice text={text} />}
        {text.stored.length === 0 && <p class="empty">This revision is empty.</p>}
        {isText ? (
          <Lines {...{ ...props, ...loaded, language, wraps }} />
        ) : isPicture ? (
          <Picture bytes={text.stored} caption={revision} />
        ) : (
          <Hex bytes={text.stored} />
        )}
      </>
    );
  }
  return (
    <section class="box">
      <Awaited work={read} inputs={[history, revision, encoding, wantsBlame, query.via]}>
        {body}
      </Awaited>
    </section>
  );
}
