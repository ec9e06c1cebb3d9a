import { IdentScanner, type IdentMatch } from '@commav/keywords';
import { Context, type CommonOptions } from '../archive/context.js';
import { readFile } from '../files/read-file.js';

/**
 * Finds the `$keyword: value $` strings in a file, as `ident` does. For a stream, use `IdentScanner` of `@commav/keywords`.
 *
 * @throws {@link RcsError}
 */
export async function identify(file: string, options: CommonOptions = {}): Promise<IdentMatch[]> {
  return new IdentScanner().push(readFile(new Context(options).fs, file, { mayBeStream: true }).bytes);
}
