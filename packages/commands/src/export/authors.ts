import { parseZone } from '@commav/datetime';
import { readableText } from '@commav/format-grammar';
import { RcsError } from '../base/error.js';
import { textLines } from '../base/text-lines.js';

/** Who a login is. */
export interface GitAuthor {
  /** The full name. */
  name: string;
  /** The mail address, without angle brackets. */
  email: string;
  /** The zone in which to show their dates. Default: UTC. */
  zone?: string | undefined;
}

/**
 * Reads lines of the form `login = Full Name <address> [zone]`. Blank lines and those that start with `#` are skipped.
 * `file` is for messages.
 *
 * @throws {@link RcsError}
 */
export function parseAuthors(bytes: Uint8Array, file = 'authors'): Map<string, GitAuthor> {
  const authors = new Map<string, GitAuthor>();
  const lines = textLines(bytes, (reason) => new RcsError('bad-request', reason, { file }));
  for (const [index, text] of lines.map(readableText).entries()) {
    if (/^\s*(?:#|$)/.test(text)) continue;
    const where = { file, line: index + 1 };
    const [, login, name = '', email = '', zone] = (/^([^=]+)=([^<>]*)<([^<>]*)>([^#]*)/.exec(text) ?? []).map((part) =>
      part.trim(),
    );
    if (!login) throw new RcsError('bad-request', 'expected "login = Full Name <address>"', where);
    try {
      if (zone) parseZone(zone);
    } catch (cause) {
      throw new RcsError('bad-date', (cause as Error).message, { ...where, cause });
    }
    authors.set(login, { name: name || login, email, zone: zone || undefined });
  }
  return authors;
}
