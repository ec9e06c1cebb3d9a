// The files that a save starts a history for, where those go, and what it says about the files that it does not add.
import { Context } from '../../../archive/context.js';
import { orUndefined } from '../../../base/error.js';
import { someOf } from '../../../base/quoting.js';
import { locate } from '../../../files/locate.js';
import { candidates, type FilePair } from '../../../files/pairing.js';
import { joinParts, splitName } from '../../../files/paths.js';
import { statusOf } from '../../../files/read-file.js';
import { OTHER_HISTORY_DIRECTORIES } from '../../../files/walk.js';
import { IgnoreFiles, RCSIGNORE } from '../../../project/scope/ignore-files.js';
import { Scope } from '../../../project/scope/scope.js';
import { governsScope } from '../../../project/scope/surroundings.js';
import { untrackedFiles, type Unfit } from '../../../project/scope/untracked.js';

const GITIGNORE = '.gitignore';

const DESCRIPTIONS: Record<Unfit, [one: string, many: string]> = {
  backup: ['a backup', 'backups'],
  link: ['a link', 'links'],
  special: ['a special file', 'special files'],
  foreign: ["another version control system's", "other version control systems'"],
  semaphore: ['named like a semaphore', 'named like semaphores'],
  'among-histories': ['in a directory of histories', 'in directories of histories'],
  empty: ['an empty directory', 'empty directories'],
};

function addTo<K>(lists: Map<K, string[]>, key: K, item: string): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Returns a function that gives the place for a file's history. Its directory may have to be made. */
function historyPlacer(scope: Scope): (working: string) => string {
  const { context, resolver } = scope;
  const known = new Map<string, boolean>();
  function isUnderRcs(directory: string[]): boolean {
    const path = joinParts([...directory, 'RCS']);
    if (!known.has(path)) {
      const hasOwn = orUndefined(() => statusOf(context.fs, path))?.kind === 'folder' && governsScope(scope, directory);
      known.set(path, hasOwn || (directory.length > 0 && isUnderRcs(directory.slice(0, -1))));
    }
    return known.get(path)!;
  }
  return (working) => {
    const { rcsFile } = locate(working, context, true);
    const directory = resolver.absolute(working).slice(0, -1);
    // Beside a file in an ordinary `Attic` or `.src`, a history would pass for that of a file in the directory above.
    const needsOwn = OTHER_HISTORY_DIRECTORIES.some((each) => each === directory.at(-1)) || isUnderRcs(directory);
    return needsOwn ? candidates(working, context.suffixes).places[0]! : rcsFile;
  };
}

/** A `.gitignore` does not apply, which may surprise someone who keeps secrets out of Git with it. */
function warnOfGitignore(files: string[], scope: Scope): void {
  const { context } = scope;
  const [ignoreFiles, byIgnoreFile] = [new IgnoreFiles(scope, GITIGNORE, 'warn'), new Map<string, string[]>()];
  for (const file of files) {
    const ignoreFile = ignoreFiles.ignoring(file, false);
    if (ignoreFile !== undefined) addTo(byIgnoreFile, ignoreFile, file);
  }
  for (const [ignoreFile, excluded] of byIgnoreFile) {
    const ours = splitName(ignoreFile)[0] + RCSIGNORE;
    if (statusOf(context.fs, ours)) continue;
    const advice = `to leave such files out, copy it to ${ours} and delete the histories that they have got`;
    context.alert(`does not apply, so --all adds ${someOf(excluded)}; ${advice}`, ignoreFile, 'left-out');
  }
}

/** The named files that have no history and, with `all`, those in the directories. Each kind that is left out gets one warning. */
export function newFiles(scope: Scope, all: boolean | undefined): FilePair[] {
  const { context } = scope;
  const passedOver = new Map<Unfit, string[]>();
  const onPassedOver = (path: string, why: Unfit): unknown => scope.isNamed(path) || addTo(passedOver, why, path);
  const files = untrackedFiles(scope, { recursive: true, searchesDirectories: all, onPassedOver });
  for (const [why, paths] of passedOver) {
    const [[one, many], names] = [DESCRIPTIONS[why], [...new Set(paths)]];
    if (names.length === 1) context.warn(`not added, since it is ${one}`, names[0], 'left-out');
    else context.warn(`not added, since they are ${many}: ${someOf(names)}`, undefined, 'left-out');
  }
  warnOfGitignore(
    files.filter((file) => !scope.isNamed(file)),
    scope,
  );
  const placeOf = historyPlacer(scope);
  return files.flatMap((working) => {
    try {
      return { working, rcs: placeOf(working) };
    } catch (error) {
      context.reportFailure(error);
      return [];
    }
  });
}

/** For a save that has found nothing to store. This look is only a help, so what it cannot read is no failure. */
export function mentionUntracked({ paths, context, exclude }: Scope): void {
  const scope = new Scope(paths, new Context({ ...context.options, onEvent() {} }), exclude);
  const files = untrackedFiles(scope, { recursive: true, searchesDirectories: true });
  if (files.length > 0) context.warn(`untracked, and added only with --all: ${someOf(files)}`, undefined, 'left-out');
}
