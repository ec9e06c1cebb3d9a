// A revision's text, plain or with blame.
import type { JSX } from 'preact';
import type { RevisionInfo } from '@commav/commands';
import { counted, dayOf, sizeOf, subjectOf } from '../format.js';
import type { FileHistory } from '../model/history.js';
import { visible, type Text } from '../model/text.js';
import { Awaited } from '../parts/awaited.js';
import { asText, Download, EncodingNotice, LINE_HEIGHT, textOf } from '../parts/code.js';
import { LongList } from '../parts/long-list.js';
import { Notice } from '../parts/small.js';
import { href, type Query } from '../route.js';

interface Props {
  history: FileHistory;
  revision: string;
  encoding: string | undefined;
  query: Query;
}

const BYTES_IN_A_ROW = 16;

function Hex({ bytes }: { bytes: Uint8Array }): JSX.Element {
  function row(index: number): [JSX.Element] {
    const part = [...bytes.subarray(index * BYTES_IN_A_ROW, (index + 1) * BYTES_IN_A_ROW)];
    const digits = part.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
    const letters = part.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·')).join('');
    return [
      <>
        <span class="number">{(index * BYTES_IN_A_ROW).toString(16).padStart(6, '0')}</span>
        <span class="line">{`${digits.padEnd(3 * BYTES_IN_A_ROW)}  ${letters}`}</span>
      </>,
    ];
  }
  return (
    <LongList
      class="code"
      label="Bytes"
      count={Math.ceil(bytes.length / BYTES_IN_A_ROW)}
      rowHeight={LINE_HEIGHT}
      row={row}
    />
  );
}

function Origin({
  history,
  origin,
  isFirst,
}: {
  history: FileHistory;
  origin: RevisionInfo;
  isFirst: boolean;
}): JSX.Element {
  const { revision } = origin;
  const subject = visible(subjectOf(history.messageOf(history.byNumber.get(revision)!)));
  const target = href('file', history.file.path, { view: 'diff', rev: revision });
  return (
    <a class="origin" href={target} title={subject} tabIndex={isFirst ? 0 : -1} data-row={isFirst || undefined}>
      <span class="revision">{revision}</span>
      {isFirst && (
        <>
          <bdi class="author">{visible(history.authorOf(origin))}</bdi>
          <bdi class="grow optional">{subject}</bdi>
          <time class="optional">{dayOf(origin.date)}</time>
        </>
      )}
    </a>
  );
}

export function Content({ history, revision, encoding, query }: Props): JSX.Element {
  const { path } = history.file;
  const wantsBlame = query.view === 'blame';
  const marked = query.line ? Number(query.line) - 1 : undefined;
  async function read(): Promise<[Text, RevisionInfo[]?]> {
    if (!wantsBlame) return [await textOf(history, revision, encoding)];
    const { text: bytes, origins } = await history.blame(revision);
    const text = asText(history, bytes, encoding);
    return text.isBinary || text.kind === 'utf-16' ? [text] : [text, origins];
  }
  function body([text, origins]: [Text, RevisionInfo[]?]): JSX.Element {
    function row(index: number): [JSX.Element, string] {
      const isFirst = !!origins && origins[index] !== origins[index - 1];
      return [
        <>
          {origins && <Origin history={history} origin={origins[index]!} isFirst={isFirst} />}
          <a
            class="number"
            tabIndex={-1}
            href={href('file', path, { ...query, rev: revision, line: String(index + 1) })}
          >
            {index + 1}
          </a>
          <span class="line">{text.line(index)}</span>
        </>,
        `${index === marked ? 'marked' : ''} ${isFirst && index > 0 ? 'first' : ''}`,
      ];
    }
    return (
      <>
        <div class="box-head">
          <h2>
            {text.isBinary ? 'Binary file' : counted(text.lineCount, 'line')}{' '}
            <span class="muted">· {sizeOf(text.stored)}</span>
          </h2>
          <Download bytes={text.stored} name={path}>
            Download
          </Download>
        </div>
        {wantsBlame && !origins && <Notice>RCS knows no lines in this content, so there is no blame.</Notice>}
        {!text.isBinary && <EncodingNotice text={text} />}
        {text.stored.length === 0 && <p class="empty">This revision is empty.</p>}
        {text.isBinary ? (
          <Hex bytes={text.stored} />
        ) : (
          <LongList class="code" label="Text" count={text.lineCount} rowHeight={LINE_HEIGHT} row={row} focus={marked} />
        )}
      </>
    );
  }
  return (
    <section class="box">
      <Awaited work={read} inputs={[history, revision, encoding, wantsBlame]}>
        {body}
      </Awaited>
    </section>
  );
}
