import { encodeText, readableText } from '@commav/format-grammar';
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { decoderFor, type Decode } from './encodings.js';
import { hashOf } from '../../base/hash.js';

/** Turns logs and logins into Unicode. */
export class LogDecoder {
  private readonly decode: Decode;
  /** One string for all revisions with the same log or login. */
  private readonly known = new Map<string, string>();
  /** For each that is not ASCII, a hash of the stored bytes, which does not depend on the encoding. */
  readonly hashes = new Map<string, number>();
  private readonly logins = new Map<string, string>();
  private readonly warnedOf = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly encoding = 'utf-8',
  ) {
    const decode = decoderFor(encoding);
    if (!decode) throw new RcsError('bad-request', `unknown encoding: ${encoding}`);
    this.decode = decode;
  }

  log(bytes: Uint8Array, file: string): string {
    let text: string;
    try {
      text = this.decode(bytes);
    } catch {
      if (!this.warnedOf.has(file)) {
        this.context.warn(`a log or author is not ${this.encoding}; stray bytes are read as Latin-1`, file, 'encoding');
      }
      this.warnedOf.add(file);
      text = readableText(bytes);
    }
    if (text.length !== bytes.length || /[^\0-\x7f]/.test(text)) this.hashes.set(text, hashOf(bytes));
    return this.shared(text);
  }

  /** CVSNT puts unusual logins between `@`s. */
  login(author: string, file: string): string {
    const known = this.logins.get(author) ?? this.newLogin(author, file);
    this.logins.set(author, known);
    return known;
  }

  private newLogin(author: string, file: string): string {
    const login = /^@.*@$/s.test(author) ? author.slice(1, -1).replaceAll('@@', '@') : author;
    return /^[ -~]*$/.test(login) ? this.shared(login) : this.log(encodeText(login), file);
  }

  private shared(text: string): string {
    const known = this.known.get(text);
    if (known === undefined) this.known.set(text, text);
    return known ?? text;
  }
}
