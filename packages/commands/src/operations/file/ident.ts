import { IdentScanner, type IdentMatch } from '@commav/keywords';
import { Context, type CommonOptions } from '../../archive/context.js';
import { requireType, STRING } from '../../base/option-types.js';
import { readFile } from '../../files/read-file.js';

/**
 * Finds the `$keyword: value $` strings in a file, as `ident` does. For a stream, use `IdentScanner` of `@commav/keywords`.
 *
 * @throws {@link RcsError}
 */
export async function identify(file: string, options: CommonOptions = {}): Promise<IdentMatch[]> {
  requireType('the file', file, STRING);
  const context = new Context(options);
  const matches = new IdentScanner().push(readFile(context.fs, file, { mayBeStream: true }).bytes);
  await context.checkpoint();
  return matches;
}
