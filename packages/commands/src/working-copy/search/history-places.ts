// Where a file's history belongs.
import { unlessUnreachable } from '../../base/error.js';
import { locate } from '../../files/locate.js';
import { candidates } from '../../files/pairing.js';
import { joinParts, splitName } from '../../files/paths.js';
import { isLink, statusOf } from '../../files/read-file.js';
import { OTHER_HISTORY_DIRECTORIES } from '../../files/walk.js';
import type { Scope } from '../../project/scope/scope.js';
import { governsScope } from '../../project/scope/surroundings.js';

export class HistoryPlaces {
  private readonly known = new Map<string, string | undefined>();
  /** For each directory, which of a file's possible places it is. */
  private readonly chosen = new Map<string, number>();

  constructor(private readonly scope: Scope) {}

  /** For a file that has no history. The directory of the result may have to be made. */
  forNewFile(working: string): string {
    const { context } = this.scope;
    const [{ places }, [directory]] = [candidates(working, context.suffixes), splitName(working)];
    if (!this.chosen.has(directory)) {
      const usual = places.indexOf(locate(working, context, true).rcsFile);
      this.chosen.set(directory, this.needsRcs(working) || this.isUnderRcs(working) ? 0 : usual);
    }
    return places[this.chosen.get(directory)!]!;
  }

  /** Beside a file in an ordinary `Attic` or `.src`, a history would pass for that of a file in the directory above. */
  needsRcs(working: string): boolean {
    const name = this.scope.resolver.absolute(working).at(-2);
    return OTHER_HISTORY_DIRECTORIES.some((each) => each === name);
  }

  /** Whether the file's directory, or one above it, has an `RCS`. */
  isUnderRcs(working: string): boolean {
    return this.nearestRcs(this.scope.resolver.absolute(working).slice(0, -1)) !== undefined;
  }

  /** Whether the file's directory has no `RCS`, and the nearest one above is a link, as to a team's histories. */
  isBelowLinkedRcs(working: string): boolean {
    const directory = this.scope.resolver.absolute(working).slice(0, -1);
    const nearest = this.nearestRcs(directory);
    if (nearest === undefined || nearest === joinParts([...directory, 'RCS'])) return false;
    return isLink(this.scope.context.fs, nearest);
  }

  private nearestRcs(directory: string[]): string | undefined {
    const { scope, known } = this;
    const path = joinParts([...directory, 'RCS']);
    if (!known.has(path)) {
      const isThere = unlessUnreachable(() => statusOf(scope.context.fs, path))?.kind === 'folder';
      if (isThere && governsScope(scope, directory)) known.set(path, path);
      else known.set(path, directory.length > 0 ? this.nearestRcs(directory.slice(0, -1)) : undefined);
    }
    return known.get(path);
  }
}
