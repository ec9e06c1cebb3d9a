import { diffLines } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { logOrder, revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { lineFinder, type FoundLine, type SearchPattern } from '../../base/line-search.js';
import { BOOLEAN, checked, requireType, SEARCH_PATTERN, STRING, type Shape } from '../../base/option-types.js';
import { messageOf } from '../../base/user-text.js';
import { byLineId, matchingChanges, type LineChange } from '../../history/line-changes.js';
import { requireFittingScripts } from '../../history/script-check.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { importBeforeLocalChange } from '../../project/read/cvs-conventions.js';
import { LogDecoder } from '../../project/read/log-decoder.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { ALL_REVISIONS } from '../../project/read/questions.js';
import { reportMixedState } from '../../project/read/read-consistently.js';
import type { Source } from '../../project/scope/source.js';
import { timeOf } from '../../project/point/revision-at.js';
import { holdsNul } from '../../base/bytes.js';
import type { RcsError } from '../../base/error.js';
import { isBinary } from '../../project/content/contents.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';

/** The options of {@link grep}. */
export interface GrepOptions extends ProjectOptions {
  /** Search the files as they are at this point, and not the changes. */
  at?: string | undefined;
  /** For a string or a `RegExp`, ignore the case of letters. */
  ignoreCase?: boolean | undefined;
  /** Fill in each line's `number`. */
  lineNumbers?: boolean | undefined;
}

const SHAPE: Shape<GrepOptions, ProjectOptions> = { at: STRING, ignoreCase: BOOLEAN, lineNumbers: BOOLEAN };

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
  /** A text that the lines come from is binary, so they are not fit to be shown. */
  isBinary: boolean;
  /**
   * The lines, without their newlines, and those that were removed first. A line is `present` with `at`, and in a revision
   * whose parent is lost. Its `number` counts from 1, in the parent's text if it was removed. For the first local change of a
   * file that `cvs import` has brought, the parent is the latest import before it.
   */
  lines: { change: 'added' | 'removed' | 'present'; text: Uint8Array; number?: number }[];
}

type Found = Pick<GrepResult, 'isBinary' | 'lines'>;

/**
 * Finds every revision, on any branch, that added or removed a matching line, as `rcs grep` does. It searches the texts
 * as they were checked in. A damaged file is an `error` event, and its whole revisions are searched. Without `onEvent`,
 * damage that may hide a match throws.
 *
 * @example
 * ```ts
 * for (const { path, revision, author } of grep(['project'], /password/i)) console.log(path, revision, author);
 * ```
 * @throws {@link RcsError}
 */
export function* grep(paths: string[], pattern: SearchPattern, options: GrepOptions = {}): Generator<GrepResult, void> {
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, SHAPE), { warns: true });
  requireType('the pattern', pattern, SEARCH_PATTERN);
  const context = new Context(options);
  const files = new ProjectFiles(paths, context, options, { hasKeywordMode: true });
  const state = new Points(files).stateAt(options.at);
  const decoder = new LogDecoder(context, options.encoding);
  const find = lineFinder(pattern, options.ignoreCase);

  function result({ path, pair }: Source, { history }: Archive, delta: Delta, found: Found): GrepResult {
    return {
      path,
      rcsFile: pair.rcs,
      revision: delta.number,
      author: decoder.login(delta.author, pair.rcs),
      date: new Date(timeOf(history, delta) * 1000),
      message: messageOf(decoder.log(delta.log.bytes, pair.rcs)),
      ...found,
    };
  }

  /** `ids` are those of all lines of the text, in order. Without them, a line's id is its place. */
  function linesOf(change: LineChange['change'], byId: Map<number, Uint8Array>, ids?: Int32Array): GrepResult['lines'] {
    let number = 0;
    return Array.from(byId, ([id, text]) => {
      if (!options.lineNumbers) return { change, text };
      number = (ids?.indexOf(id, number) ?? id) + 1;
      return { change, text, number };
    });
  }

  function inState(given: Source, opened: Archive): GrepResult[] {
    const version = state.versionOf(given, opened);
    if (!version) return [];
    const { source, archive, delta } = version;
    const text = revisionText(archive.history, delta);
    const lines = linesOf('present', byLineId(text, find(text, source.pair.rcs)));
    return lines.length > 0
      ? [result(source, archive, delta, { isBinary: isBinary(archive, delta, text), lines })]
      : [];
  }

  /** What a revision did to another text than the one that RCS has stored it against. */
  function betweenTexts({ pair }: Source, archive: Archive, earlier: Delta, later: Delta): Found {
    const [before, after] = [earlier, later].map((delta) =>
      delta.state === 'dead' ? new Uint8Array() : revisionText(archive.history, delta),
    ) as [Uint8Array, Uint8Array];
    const hunks = diffLines(before, after);
    function matchesIn(text: Uint8Array, ranges: [start: number, end: number][]): Map<number, Uint8Array> {
      const isChanged = new Uint8Array(ranges.at(-1)?.[1] ?? 0);
      for (const [start, end] of ranges) isChanged.fill(1, start, end);
      return new Map([...byLineId(text, find(text, pair.rcs))].filter(([line]) => isChanged[line]));
    }
    const removed = matchesIn(
      before,
      hunks.map(({ oldStart, oldEnd }) => [oldStart, oldEnd]),
    );
    const added = matchesIn(
      after,
      hunks.map(({ newStart, newEnd }) => [newStart, newEnd]),
    );
    return {
      isBinary:
        (removed.size > 0 && isBinary(archive, earlier, before)) || (added.size > 0 && isBinary(archive, later, after)),
      lines: [...linesOf('removed', removed), ...linesOf('added', added)],
    };
  }

  function* inChanges(source: Source, archive: Archive): Generator<GrepResult> {
    const { history } = archive;
    files.check.ask(source.pair, archive, ALL_REVISIONS);
    const changes = new Map<Delta, Found>();
    let damage: RcsError | undefined;
    let mayHoldNul: boolean | undefined;
    const findHere = (text: Uint8Array): FoundLine[] => find(text, source.pair.rcs);
    for (const { delta, change, found } of matchingChanges(history, findHere, (error) => (damage ??= error))) {
      // Putting a text together is costly, and it can hold no byte that is not stored.
      mayHoldNul ??= history.file.deltas.some(({ text }) => !text.isLost && holdsNul(text.bytes));
      const lines = linesOf(change, found.lines, options.lineNumbers ? found.text.lineIds() : undefined);
      const other = changes.get(delta) ?? { isBinary: false, lines: [] };
      changes.set(delta, {
        isBinary:
          other.isBinary || isBinary(archive, found.delta, mayHoldNul ? found.text.toBytes() : new Uint8Array()),
        lines: change === 'removed' ? lines.concat(other.lines) : other.lines.concat(lines),
      });
    }
    const isWhole = history.isSound && changes.size > 0;
    const { vendor, trunk: [, local] = [] } = (isWhole && !damage && importBeforeLocalChange(source, archive)) || {};
    if (vendor && local) changes.set(local, betweenTexts(source, archive, vendor, local));
    const newestFirst = (isWhole ? logOrder(history) : [...changes.keys()])
      .filter((delta) => changes.get(delta)?.lines.length)
      .sort((a, b) => timeOf(history, b) - timeOf(history, a));
    for (const delta of newestFirst) yield result(source, archive, delta, changes.get(delta)!);
    if (damage) throw damage;
    // The file has been ruled out without being rebuilt, but damage to it must still be reported.
    if (changes.size === 0) requireFittingScripts(history);
  }
  yield* options.at === undefined ? files.each(inChanges) : files.each(inState, files.visibleSources());
  reportMixedState(files.check.findProblem(), context);
}
