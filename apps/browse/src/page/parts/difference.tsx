import type { JSX } from 'preact';
import { sizeOf } from '../format.js';
import type { ChangedFile } from '../model/changes.js';
import { Difference, type Mark } from '../model/diff-rows.js';
import { sideOf } from '../model/operations.js';
import { Text } from '../model/text.js';
import { href, type Query } from '../route.js';
import { EncodingNotice } from './code.js';
import { DiffLines } from './diff-lines.js';
import { Picture, pictureFormat } from './picture.js';
import { Choices, Notice, Toggle } from './small.js';

export function DiffChoices({ page, path, query }: { page: string; path: string; query: Query }): JSX.Element {
  const isSplit = query.layout === 'split';
  return (
    <span class="toolbar">
      <Toggle field="nospace" isOn={query.nospace === '1'}>
        Ignore white space
      </Toggle>
      <Toggle field="wrap" isOn={query.wrap !== '0'} isDefault>
        Wrap
      </Toggle>
      <Choices
        label="Layout"
        items={[
          ['Unified', href(page, path, { ...query, layout: undefined }), !isSplit],
          ['Side by side', href(page, path, { ...query, layout: 'split' }), isSplit],
        ]}
      />
    </span>
  );
}

export async function differenceOf(
  { from, to }: ChangedFile,
  encoding: string | undefined,
  query: Query,
  mark?: Mark,
): Promise<Difference> {
  const [before, after] = [await sideOf(from), await sideOf(to)].map(
    (side) => new Text(side?.text ?? new Uint8Array(), encoding, side?.isBinary),
  );
  return new Difference(before!, after!, query.nospace === '1', mark);
}

interface Props {
  change: ChangedFile;
  difference: Difference;
  query: Query;
}

function Content({ change: { file, from, to }, difference, query }: Props): JSX.Element {
  const { before, after, hunks } = difference;
  const isSame =
    before.stored.length === after.stored.length && before.stored.every((byte, index) => byte === after.stored[index]);
  if (isSame && hunks.length === 0) {
    return (
      <p class="empty">
        {from && to ? 'The content is the same, apart from any values of keywords.' : 'There is no content.'}
      </p>
    );
  }
  if (pictureFormat(before.stored) ?? pictureFormat(after.stored)) {
    return (
      <div class="pictures">
        <Picture bytes={before.stored} caption="Before" />
        <Picture bytes={after.stored} caption="After" />
      </div>
    );
  }
  if (before.isBinary || after.isBinary) {
    return (
      <p class="empty">
        Binary content differs: {sizeOf(before.stored)} before, {sizeOf(after.stored)} after.
      </p>
    );
  }
  if (hunks.length === 0) {
    return <p class="empty">Only {query.nospace === '1' ? 'white space' : 'the encoding'} differs.</p>;
  }
  return <DiffLines {...{ difference, query }} name={file.path} />;
}

export function DifferenceView(props: Props): JSX.Element {
  const { before, after, isLengthened } = props.difference;
  return (
    <>
      {!before.isBinary && !after.isBinary && <EncodingNotice text={after.kind === 'utf-8' ? before : after} />}
      {isLengthened && (
        <Notice>
          Both texts have the marked line, apart from any values of keywords. It is shown as changed because RCS stored
          it so, and blame and search go by what is stored.
        </Notice>
      )}
      <Content {...props} />
    </>
  );
}
