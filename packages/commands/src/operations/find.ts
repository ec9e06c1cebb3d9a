import { Context, type CommonOptions } from '../archive/context.js';
import { BOOLEAN, checked, listOf, STRING, type Shape } from '../base/option-types.js';
import type { FilePair } from '../files/pairing.js';
import { findFiles } from '../files/walk.js';

/** How {@link findRcsFiles} searches. */
export interface FindOptions extends CommonOptions {
  /** Search subdirectories too. A directory's `RCS` is always searched. */
  recursive?: boolean | undefined;
  /** Names of subdirectories to leave out. */
  skipFolders?: string[] | undefined;
}

const SHAPE: Shape<FindOptions, CommonOptions> = { recursive: BOOLEAN, skipFolders: listOf(STRING) };

/**
 * Lists the RCS files in directories, in name order, each with the working file that belongs beside it.
 * A path that is no directory stands for one file. What cannot be read is an `error` event, or throws without `onEvent`.
 */
export function findRcsFiles(paths: string[], options: FindOptions = {}): FilePair[] {
  const context = new Context(options);
  return findFiles(paths, context, { ...checked(options, SHAPE), onError: (error) => context.report(error) });
}
