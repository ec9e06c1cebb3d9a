// What the views of a file's content share.
import type { JSX } from 'preact';
import { keywordModeOf } from '@commav/format-grammar';
import type { FileHistory } from '../model/history.js';
import { ENCODINGS, Text, withControlsShown } from '../model/text.js';
import { refine } from '../route.js';
import { Notice } from './small.js';

export function asText({ model }: FileHistory, bytes: Uint8Array, encoding: string | undefined): Text {
  return new Text(bytes, encoding, keywordModeOf(model, model.deltas[0]) === 'b');
}

export async function textOf(history: FileHistory, revision: string, encoding: string | undefined): Promise<Text> {
  return asText(history, await history.textOf(revision), encoding);
}

export function EncodingNotice({ text, subject = 'text' }: { text: Text; subject?: string }): JSX.Element | null {
  if (text.kind === 'utf-8') return null;
  if (text.kind === 'utf-16') return <Notice>This text is stored as UTF-16.</Notice>;
  return (
    <Notice>
      This {subject} is not UTF-8, and does not say what it is.{' '}
      <label>
        Shown as{' '}
        <select value={text.encoding} onChange={(event) => refine({ encoding: event.currentTarget.value })}>
          {[...new Set([...ENCODINGS, text.encoding])].map((name) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      </label>
    </Notice>
  );
}

export function saveFile(parts: Uint8Array[], name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob(
      parts.map((part) => part.slice()),
      { type: 'application/octet-stream' },
    ),
  );
  link.download = name.split('/').at(-1)!;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function SaveButton({
  parts,
  name,
  children,
}: {
  parts: Uint8Array[];
  name: string;
  children: string;
}): JSX.Element {
  return (
    <button class="button" onClick={() => saveFile(parts, name)}>
      {children}
    </button>
  );
}

export function Message({ text }: { text: string }): JSX.Element {
  return <pre class="message">{withControlsShown(text.replaceAll('\r\n', '\n'))}</pre>;
}
