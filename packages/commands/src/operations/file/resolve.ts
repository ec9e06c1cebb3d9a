import type { RcsFile } from '@commav/format-grammar';
import { modelOf, revisionText, select } from '@commav/format-grammar/revisions/internal';
import { readArchive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { unshared } from '../../base/bytes.js';
import { toRcsError } from '../../base/error.js';
import { requireType, STRING } from '../../base/option-types.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { History } from '../../history/history.js';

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
export async function resolve(file: FileName, name: string, options: CommonOptions = {}): Promise<ResolveResult> {
  requireType('the name', name, STRING);
  return readArchive(file, options, (archive) => ({
    ...archive.files,
    revision: archive.select(name).number,
  }));
}

/**
 * A revision's text as it was checked in, from a parsed `,v` file or its bytes. Keywords are not expanded.
 *
 * @throws {@link RcsError}
 */
export function textOf(
  file: RcsFile | Uint8Array | ArrayBuffer,
  revision = '',
  { exact = false }: Pick<CommonOptions, 'exact'> = {},
): Uint8Array<ArrayBuffer> {
  try {
    requireType('the revision', revision, STRING);
    const model = modelOf(file);
    const history = new History(model.file, undefined, model.source);
    history.isExact = exact;
    return unshared(revisionText(history, select(history, revision)));
  } catch (error) {
    throw toRcsError(error);
  }
}
