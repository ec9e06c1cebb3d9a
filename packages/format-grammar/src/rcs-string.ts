import { FormatError } from './error.js';
import { decodeText, encodeText, readableText } from './text.js';

export const AT = 0x40;

/** Copies while doubling each `@` (`skip` is 1) or halving each pair (`skip` is 2). */
function copyAroundAts(source: Uint8Array, target: Uint8Array, skip: 1 | 2): Uint8Array {
  let from = 0;
  let to = 0;
  for (let at = source.indexOf(AT); ; at = source.indexOf(AT, from)) {
    const end = at < 0 ? source.length : at;
    if (end - from > 64) {
      target.set(source.subarray(from, end), to);
      to += end - from;
    } else {
      while (from < end) target[to++] = source[from++]!;
    }
    if (at < 0) return target;
    target[to++] = AT;
    if (skip === 1) target[to++] = AT;
    from = at + skip;
  }
}

/** An array of the same class as `like`, so that Node's Buffers keep their fast `indexOf`. */
function allocateLike(like: Uint8Array, length: number): Uint8Array {
  const { alloc } = like.constructor as { alloc?: (length: number) => Uint8Array };
  return alloc ? alloc(length) : new Uint8Array(length);
}

/** The only way to a value's content, so that a lost text cannot pass for an empty one. */
function spanOf({ source, offset, end, isLost, owner }: RcsString): Uint8Array {
  if (isLost) throw new FormatError('missing-text', `the text of revision ${owner} is lost`);
  return source.subarray(offset, end);
}

/** A `@`-quoted value: a log, a description, a text or an edit script. It points into the parsed input. */
export class RcsString {
  /** @internal Where the syntax that leads up to this string starts, so that a rewrite can keep its spacing. */
  leadStart = -1;
  /** @internal The revision which that syntax belongs to. */
  owner = '';
  /** It stands for a text that {@link recover} could not read. Asking for its content throws. */
  declare readonly isLost?: true;

  /** @internal */
  constructor(
    /** @internal */
    readonly source: Uint8Array,
    /** The byte offset of the value in the parsed input; 0 for a value made by {@link RcsString.from}. */
    readonly offset: number,
    /** @internal */
    readonly end: number,
    /** @internal How many doubled `@`s the span holds; undefined if it is not escaped. */
    readonly escapes: number | undefined,
  ) {}

  /** @internal */
  static lost(revision: string): RcsString {
    return Object.assign(RcsString.from(''), { isLost: true, owner: revision });
  }

  /** Makes a value from bytes, which are not copied, from text, or from a copy that `structuredClone` made of one. */
  static from(content: Uint8Array | string | RcsString): RcsString {
    if (content instanceof RcsString) return content;
    const bytes = typeof content === 'string' ? encodeText(content) : content;
    if (ArrayBuffer.isView(bytes)) return new RcsString(bytes, 0, bytes.length, undefined);
    const { source, offset, end, escapes, leadStart, owner, isLost } = (bytes ?? {}) as RcsString;
    if (isLost) return RcsString.lost(owner);
    if (!ArrayBuffer.isView(source) || !(offset >= 0 && offset <= end && end <= source.length)) {
      throw new FormatError('invalid-value', 'a log, text or description must be an RcsString, bytes or a string');
    }
    return Object.assign(new RcsString(source, offset, end, escapes), { leadStart, owner });
  }

  /** The length in bytes. */
  get length(): number {
    return this.end - this.offset - (this.escapes ?? 0);
  }

  /**
   * The exact content. It may share memory with the parsed input: do not change it.
   *
   * @throws {@link FormatError} with code `missing-text` if it is lost
   */
  get bytes(): Uint8Array {
    const span = spanOf(this);
    return this.escapes ? copyAroundAts(span, allocateLike(span, this.length), 2) : span;
  }

  /** @internal The content with each `@` doubled. */
  get escaped(): Uint8Array {
    const span = spanOf(this);
    if (this.escapes !== undefined) return span;
    let count = 0;
    for (let at = span.indexOf(AT); at >= 0; at = span.indexOf(AT, at + 1)) count++;
    return count === 0 ? span : copyAroundAts(span, new Uint8Array(span.length + count), 1);
  }

  /** The content for people to read; see {@link readableText}. */
  toString(): string {
    return readableText(this.bytes);
  }

  /**
   * The content without loss, as {@link decodeText} gives it, so that a model can go through JSON and back.
   * Despite the type, a text that {@link RcsString.isLost} gives an object, which {@link RcsString.from} takes back.
   */
  toJSON(): string {
    // A wider type would break callers that use the result as a string.
    return this.isLost ? ({ isLost: true, owner: this.owner } as never) : decodeText(this.bytes);
  }

  /** @internal Makes Node's `console.log` show the text, and not the whole input. */
  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: object,
    inspect: (value: string, options: object) => string,
  ): string {
    return `RcsString ${this.isLost ? '<lost>' : inspect(this.toString(), options)}`;
  }
}
