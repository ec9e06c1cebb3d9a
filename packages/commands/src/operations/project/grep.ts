import type { Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { lineFinder, type SearchPattern } from '../../base/line-search.js';
import { BOOLEAN, checked, requireType, SEARCH_PATTERN, STRING, type Shape } from '../../base/option-types.js';
import { messageOf } from '../../base/user-text.js';
import { matchingChanges } from '../../history/line-changes.js';
import { logOrder } from '../../history/order.js';
import { revisionText } from '../../history/rebuild.js';
import { requireFittingScripts } from '../../history/script-check.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { liveRevision, resolvePoint } from '../../project/point/resolve.js';
import { LogDecoder } from '../../project/read/log-decoder.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import type { Source } from '../../project/scope/sources.js';
import { timeOf } from '../../project/point/revision-at.js';

/** The options of {@link grep}. */
export interface GrepOptions extends ProjectOptions {
  /** Search the files as they are at this point, and not the changes. */
  at?: string | undefined;
  /** For a string or a `RegExp`, ignore the case of letters. */
  ignoreCase?: boolean | undefined;
}

const SHAPE: Shape<GrepOptions, ProjectOptions> = { at: STRING, ignoreCase: BOOLEAN };

/** The matching lines of one revision. */
export interface GrepResult {
  /** The file's path in the project. */
  path: string;
  /** Its RCS file. */
  rcsFile: string;
  /** The revision's number. */
  revision: string;
  /** Who checked it in. */
  author: string;
  /** When. */
  date: Date;
  /** Its log, without the last newline. */
  message: string;
  /** The lines, without their newlines, and those that were removed first. With `at`, each is `present`. */
  lines: { change: 'added' | 'removed' | 'present'; text: Uint8Array }[];
}

/**
 * Finds every revision, on any branch, that added or removed a matching line, as `rcs grep` does. It searches the texts
 * as they were checked in. A damaged file is an `error` event, or throws if there is no `onEvent`.
 *
 * @example
 * ```ts
 * for (const { path, revision, author } of grep(['project'], /password/i)) console.log(path, revision, author);
 * ```
 * @throws {@link RcsError}
 */
export function* grep(paths: string[], pattern: SearchPattern, options: GrepOptions = {}): Generator<GrepResult, void> {
  options = checked(options, PROJECT_SHAPE, SHAPE);
  requireType('the pattern', pattern, SEARCH_PATTERN);
  const context = new Context(options);
  const files = new ProjectFiles(paths, context, options, { hasKeywordMode: true });
  const point = resolvePoint(options.at, files);
  const decoder = new LogDecoder(context, options.encoding);
  const find = lineFinder(pattern, options.ignoreCase);

  function result({ path, pair }: Source, { history }: Archive, delta: Delta, lines: GrepResult['lines']): GrepResult {
    return {
      path,
      rcsFile: pair.rcs,
      revision: delta.number,
      author: decoder.login(delta.author, pair.rcs),
      date: new Date(timeOf(history, delta) * 1000),
      message: messageOf(decoder.log(delta.log.bytes, pair.rcs)),
      lines,
    };
  }

  function inState(source: Source, archive: Archive): GrepResult[] {
    const delta = liveRevision(point, source, archive);
    const found = delta ? find(revisionText(archive.history, delta)) : [];
    const lines = found.map(({ line }) => ({ change: 'present' as const, text: line }));
    return lines.length > 0 ? [result(source, archive, delta!, lines)] : [];
  }

  function* inChanges(source: Source, archive: Archive): Generator<GrepResult> {
    const { history } = archive;
    const changes = matchingChanges(history, find);
    // The file has been ruled out without being rebuilt, but damage to it must still be reported.
    if (changes.size === 0) return requireFittingScripts(history);
    const newestFirst = logOrder(history)
      .filter((delta) => changes.has(delta))
      .sort((a, b) => timeOf(history, b) - timeOf(history, a));
    for (const delta of newestFirst) {
      const { added, removed } = changes.get(delta)!;
      yield result(source, archive, delta, [
        ...removed.map((text) => ({ change: 'removed' as const, text })),
        ...added.map((text) => ({ change: 'added' as const, text })),
      ]);
    }
  }
  yield* options.at === undefined ? files.each(inChanges) : files.each(inState, files.visibleSources());
}
