// The files that a save starts a history for, and what it says about the files that it does not add.
import { Context } from '../../../archive/context.js';
import { someOf } from '../../../base/quoting.js';
import type { FilePair } from '../../../files/pairing.js';
import { directoryOf, splitName } from '../../../files/paths.js';
import { isInAttic } from '../../../files/walk.js';
import { HistoryPlaces } from '../../../working-copy/search/history-places.js';
import { IgnoreFiles, RCSIGNORE } from '../../../working-copy/search/ignore-files.js';
import { Scope } from '../../../project/scope/scope.js';
import { untrackedFiles, type Unfit } from '../../../working-copy/search/untracked.js';
import type { WorkingCopy } from '../../../working-copy/working-copy.js';

const GITIGNORE = '.gitignore';

const DESCRIPTIONS: Record<Unfit, [one: string, many: string]> = {
  backup: ['a backup', 'backups'],
  link: ['a link', 'links'],
  special: ['a special file', 'special files'],
  foreign: ["another version control system's", "other version control systems'"],
  semaphore: ['named like a semaphore', 'named like semaphores'],
  'among-histories': ['in a directory of histories', 'in directories of histories'],
  companion: ['a companion file from macOS', 'companion files from macOS'],
  empty: ['an empty directory', 'empty directories'],
};

function addTo<K>(lists: Map<K, string[]>, key: K, item: string): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** A file whose history is in an `Attic` starts anew. */
const workingNames = (tracked: FilePair[]): Set<string> =>
  new Set(tracked.filter(({ rcs }) => !isInAttic(rcs)).map(({ working }) => working));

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
    const advice = `to leave such files out, put its lines into ${ours} and delete the histories that they have got`;
    context.alert(`does not apply, so --all adds ${someOf(excluded)}; ${advice}`, ignoreFile, 'left-out', {
      topic: 'gitignore',
      names: excluded,
    });
  }
}

function warnOfUnshared(files: string[], places: HistoryPlaces, context: Context): void {
  const byDirectory = new Map(files.map((file) => [directoryOf(file), file]));
  const directories = [...byDirectory].flatMap(([directory, file]) => (places.isBelowLinkedRcs(file) ? directory : []));
  const message = `the histories in ${someOf(directories)} are not in the linked RCS above; to share them, move each new RCS to the shared place, and put a link to it where it was`;
  if (directories.length > 0) context.alert(message, undefined, 'left-out', { names: directories });
}

/** The named files that have no history and, with `all`, those in the directories. Each kind that is left out gets one warning. */
export function newFiles({ scope, unchanged }: WorkingCopy, all: boolean | undefined, tracked: FilePair[]): FilePair[] {
  const { context } = scope;
  const passedOver = new Map<Unfit, string[]>();
  const onPassedOver = (path: string, why: Unfit): unknown => scope.isNamed(path) || addTo(passedOver, why, path);
  const files = untrackedFiles(scope, {
    recursive: true,
    searchesDirectories: all,
    onPassedOver,
    tracked: workingNames(all ? tracked : []),
    unchanged,
  });
  for (const [why, paths] of passedOver) {
    const [[one, many], names] = [DESCRIPTIONS[why], [...new Set(paths)]];
    if (names.length === 1) context.warn(`not added, since it is ${one}`, names[0], 'left-out');
    else context.warn(`not added, since they are ${many}: ${someOf(names)}`, undefined, 'left-out', { names });
  }
  warnOfGitignore(
    files.filter((file) => !scope.isNamed(file)),
    scope,
  );
  const places = new HistoryPlaces(scope);
  warnOfUnshared(files, places, context);
  return files.flatMap((working) => {
    try {
      return { working, rcs: places.forNewFile(working) };
    } catch (error) {
      context.reportFailure(error);
      return [];
    }
  });
}

/** For a save that has found nothing to store. This look is only a help, so what it cannot read is no failure. */
export function mentionUntracked(copy: WorkingCopy, tracked: FilePair[]): void {
  const [{ paths, context, exclude }, { unchanged }] = [copy.scope, copy];
  const scope = new Scope(paths, new Context({ ...context.options, onEvent() {} }), exclude);
  const files = untrackedFiles(scope, {
    recursive: true,
    searchesDirectories: true,
    tracked: workingNames(tracked),
    unchanged,
  });
  if (files.length > 0) {
    context.warn(`untracked, and added only with --all: ${someOf(files)}`, undefined, 'left-out', { names: files });
  }
}
