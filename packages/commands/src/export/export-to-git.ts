import { encodeText } from '@commav/format-grammar';
import { Conversion } from './conversion.js';
import type { ExportOptions, ExportSummary } from './options.js';
import { commitIds, objectId } from './write/git-objects.js';
import { writeRevisionMap } from './write/revision-map.js';
import { STREAM_END, STREAM_START } from './write/stream.js';

/**
 * Turns the RCS and CVS files under some paths into a stream for `git fast-import`, and returns a summary. It holds one
 * file at a time. If it throws, the stream so far lacks its closing command, and Git imports nothing.
 *
 * @example
 * ```ts
 * await pipeline(exportToGit(['project']), process.stdout);
 * ```
 * @throws {@link RcsError}
 */
export function* exportToGit(paths: string[], options: ExportOptions = {}): Generator<Uint8Array, ExportSummary> {
  yield encodeText(STREAM_START);
  const conversion = new Conversion(paths, options);
  const { revisionMap, authors } = conversion.options;
  const blobs: Uint8Array[] = [];
  yield* conversion.body(revisionMap ? (id, content) => (blobs[id] = objectId('blob', content)) : undefined);
  if (revisionMap) writeRevisionMap(revisionMap, conversion, commitIds(conversion.plan, blobs, authors));
  const isPrivate = conversion.isPrivateFor('stream');
  if (isPrivate) {
    conversion.context.warn(
      'not everyone may read the RCS files, so keep what you make of this stream private',
      undefined,
      'permissions',
    );
  }
  yield encodeText(STREAM_END);
  return conversion.summary(isPrivate);
}

/**
 * The logins that an export of these paths would show, in order.
 *
 * @throws {@link RcsError}
 */
export function listLogins(paths: string[], options: ExportOptions = {}): string[] {
  const conversion = new Conversion(paths, options);
  if (conversion.options.revisionMap) {
    conversion.context.alert('--revision-map is ignored, since no commits are made', undefined, 'ignored-option');
  }
  conversion.read(false).next();
  return conversion.logins;
}
