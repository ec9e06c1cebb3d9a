// Names and messages from users, checked and tidied before they enter a file.
import { encodeText } from '@commav/format-grammar';
import { joinBytes } from './bytes.js';
import { RcsError } from './error.js';

/** Bytes, or a string that stands for its UTF-8. */
export type Text = Uint8Array | string;

/** A text, or a way to ask for it that is used only if the text is needed. */
export type TextSource = Text | (() => Text | Promise<Text>);

export const EMPTY_LOG = '*** empty log message ***';

export function toBytes(text: Text): Uint8Array {
  return typeof text === 'string' ? encodeText(text) : text;
}

export async function obtain(source: TextSource): Promise<Uint8Array> {
  return toBytes(typeof source === 'function' ? await source() : source);
}

function checked(kind: 'identifier' | 'symbol', name: string, signs: string): string {
  if (new RegExp(`^[^\\0-\\x20\\x7f${signs}]+$`).test(name)) return name;
  const rule = `it must not be empty, or hold white space, a control character or one of ${signs}`;
  throw new RcsError('bad-name', `invalid ${kind} \`${name}': ${rule}`, { invalidName: { kind, name, rule } });
}

/**
 * Passes a login or a state through.
 *
 * @throws {@link RcsError} if it holds white space, a control character or one of `$,:;@`
 */
export function checkedIdentifier(name: string): string {
  return checked('identifier', name, '$,:;@');
}

/**
 * Passes a symbolic name through.
 *
 * @throws {@link RcsError} if it is no identifier or holds a dot
 */
export function checkedSymbol(name: string): string {
  return checked('symbol', name, '$,.:;@');
}

function isBlank(byte: number): boolean {
  return byte === 0x20 || byte === 0x09 || byte === 0x0a;
}

/** Trims both ends and adds one newline; nothing stays nothing. */
export function tidyText(text: Uint8Array): Uint8Array {
  const trimmed = text.subarray(
    Math.max(
      0,
      text.findIndex((byte) => !isBlank(byte)),
    ),
    text.findLastIndex((byte) => !isBlank(byte)) + 1,
  );
  return trimmed.length === 0 ? trimmed : joinBytes([trimmed, Uint8Array.of(0x0a)]);
}

export function tidyLog(text: Uint8Array): Uint8Array {
  const tidied = tidyText(text);
  return tidied.length === 0 ? encodeText(`${EMPTY_LOG}\n`) : tidied;
}

/** A log for people to read: without its last newline, and empty if none was given. */
export function messageOf(log: string): string {
  const message = log.endsWith('\n') ? log.slice(0, -1) : log;
  return message === EMPTY_LOG ? '' : message;
}
