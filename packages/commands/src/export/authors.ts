import { parseZone } from '@commav/datetime';
import { readableText } from '@commav/format-grammar';
import { RcsError } from '../base/error.js';

/** Who a login is. */
export interface GitAuthor {
  /** The full name. */
  name: string;
  /** The mail address, without angle brackets. */
  email: string;
  /** The zone in which to show their dates. Default: UTC. */
  zone?: string | undefined;
}

function decode(bytes: Uint8Array): string {
  const utf16 = { 'ff,fe': 'utf-16le', 'fe,ff': 'utf-16be' }[
    [...bytes.subarray(0, 2)].map((byte) => byte.toString(16)).join()
  ];
  return utf16 ? new TextDecoder(utf16).decode(bytes) : readableText(bytes).replace(/^\ufeff/, '');
}

/**
 * Reads lines of the form `login = Full Name <address> [zone]`. Blank lines and those that start with `#` are skipped.
 * `file` is for messages.
 *
 * @throws {@link RcsError}
 */
export function parseAuthors(bytes: Uint8Array, file = 'authors'): Map<string, GitAuthor> {
  const authors = new Map<string, GitAuthor>();
  for (const [index, text] of decode(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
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
