import { parse, type RcsFile } from '@commav/format-grammar';
import { withArchive } from '../archive/archive.js';
import type { CommonOptions } from '../archive/context.js';
import { toRcsError } from '../base/error.js';
import type { FilesUsed } from '../files/locate.js';
import type { FileName } from '../files/pairing.js';
import { History } from '../history/history.js';
import { revisionText } from '../history/rebuild.js';
import { select } from '../history/select.js';

/** What {@link resolve} found. */
export interface ResolveResult extends FilesUsed {
  /** The revision's number. */
  revision: string;
}

/**
 * Finds the revision that `co` would give for a name: a number, a branch, a symbol, `first`, `latest`, `1.3~2` and so on.
 *
 * @throws {@link RcsError}
 */
export function resolve(file: FileName, name: string, options: CommonOptions = {}): Promise<ResolveResult> {
  return withArchive(file, 'read', options, ({ files, history }) => ({
    ...files,
    revision: select(history, name).number,
  }));
}

/**
 * A revision's text as it was checked in, from a parsed `,v` file or its bytes. Keywords are not expanded.
 *
 * @throws {@link RcsError}
 */
export function textOf(file: RcsFile | Uint8Array, revision = ''): Uint8Array {
  try {
    const history = file instanceof Uint8Array ? new History(parse(file), undefined, file) : new History(file);
    return revisionText(history, select(history, revision));
  } catch (error) {
    throw toRcsError(error);
  }
}
