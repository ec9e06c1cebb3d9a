// Names and messages from users, checked and tidied before they enter a file.
import { encodeText } from '@commav/format-grammar';
import { EMPTY_LOG } from '@commav/format-grammar/revisions/internal';
import { RcsError } from './error.js';

export { EMPTY_LOG, tidyLog, tidyText } from '@commav/format-grammar/revisions/internal';

/** Bytes, or a string that stands for its UTF-8. */
export type Text = Uint8Array | string;

/** A text, or a way to ask for it that is used only if the text is needed. */
export type TextSource = Text | (() => Text | Promise<Text>);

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

/** A log for people to read: without its last newline, and empty if none was given. */
export function messageOf(log: string): string {
  const message = log.endsWith('\n') ? log.slice(0, -1) : log;
  return message === EMPTY_LOG ? '' : message;
}
