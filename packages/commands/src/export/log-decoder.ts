import { encodeText, readableText } from '@commav/format-grammar';
import type { Context } from '../archive/context.js';
import { RcsError } from '../base/error.js';

/** Turns logs and logins into Unicode, for Git. */
export class LogDecoder {
  private decoder: InstanceType<typeof TextDecoder>;
  /** One string for all revisions with the same log. */
  private readonly known = new Map<string, string>();
  private hasWarned = false;

  constructor(
    private readonly context: Context,
    encoding = 'utf-8',
  ) {
    try {
      this.decoder = new TextDecoder(encoding.replace(/^latin[-_]/i, 'latin'), { fatal: true });
    } catch (cause) {
      throw new RcsError('bad-request', `unknown encoding: ${encoding}`, { cause });
    }
  }

  decode(bytes: Uint8Array, file: string): string {
    const text = this.convert(bytes, file);
    if (!this.known.has(text)) this.known.set(text, text);
    return this.known.get(text)!;
  }

  /** CVSNT puts unusual logins between `@`s. */
  login(author: string, file: string): string {
    const login = /^@.*@$/s.test(author) ? author.slice(1, -1).replaceAll('@@', '@') : author;
    return /^[ -~]*$/.test(login) ? login : this.decode(encodeText(login), file);
  }

  private convert(bytes: Uint8Array, file: string): string {
    try {
      // Streaming keeps Node from a shortcut that reads windows-1252 as plain Latin-1.
      return this.decoder.decode(bytes, { stream: true }) + this.decoder.decode();
    } catch {
      if (!this.hasWarned) {
        this.context.warn(`a log or author is not ${this.decoder.encoding}; stray bytes are read as Latin-1`, file);
      }
      this.hasWarned = true;
      // The failed one may still hold part of a character.
      this.decoder = new TextDecoder(this.decoder.encoding, { fatal: true });
      return readableText(bytes);
    }
  }
}
