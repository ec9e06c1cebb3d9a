import { encodeText, readableText } from '@commav/format-grammar';
import type { Output } from '../terminal/output.js';
import type { Terminal } from '../terminal/terminal.js';

export function isoDate(date: Date | undefined): string | undefined {
  return date?.toISOString().replace('.000Z', 'Z');
}

/** A missing value is null, so that every field is always there. Names that are not UTF-8 are read as Latin-1. */
function portable(_key: string, value: unknown): unknown {
  return typeof value === 'string' && /[\udc80-\udcff]/u.test(value)
    ? readableText(encodeText(value))
    : (value ?? null);
}

/** One JSON array, written an element at a time. */
export class JsonArray {
  private count = 0;

  constructor(private readonly out: Output) {}

  /** `list` adds a last field whose elements are written one by one, since there may be more than a string can hold. */
  add(fields: object, list?: [name: string, elements: Iterable<object>]): void {
    // JSON escapes the other control characters itself.
    const text = JSON.stringify(fields, portable).replace(
      /[\x7f-\x9f]/g,
      (each) => `\\u00${each.charCodeAt(0).toString(16)}`,
    );
    this.out.text(`${this.count++ === 0 ? '[' : ','}\n${list ? `${text.slice(0, -1)},"${list[0]}":` : text}`);
    if (!list) return;
    const inner = new JsonArray(this.out);
    for (const element of list[1]) inner.add(element);
    inner.close('}');
  }

  close(ending = '\n'): void {
    this.out.text((this.count === 0 ? '[]' : '\n]') + ending);
  }
}

/** Runs work that may write a JSON array, and ends the array however the work ends. */
export async function withJsonArray(
  out: Output,
  isWanted: boolean | undefined,
  work: (array: JsonArray | undefined) => Promise<void>,
): Promise<void> {
  const array = isWanted ? new JsonArray(out) : undefined;
  try {
    await work(array);
  } finally {
    array?.close();
  }
}

/** Writes one array for some items. If the first cannot be made, nothing is written. */
export function printJson<T>(terminal: Terminal, items: Iterable<T>, add: (array: JsonArray, item: T) => void): void {
  const array = new JsonArray(terminal.out);
  for (const item of items) {
    terminal.clearStatusLine();
    add(array, item);
    if (terminal.isTerminal(1)) terminal.out.flush();
  }
  terminal.clearStatusLine();
  array.close();
}
