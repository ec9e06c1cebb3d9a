// The histories of a scope as the files of a project.
import { unlessUnreachable, type RcsError } from '../../base/error.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf, splitName } from '../../files/paths.js';
import { isLink, statusOf } from '../../files/read-file.js';
import { looksLikeSemaphore } from '../../files/semaphore.js';
import { isHistoryDirectory, isInAttic, locateHistory } from '../../files/walk.js';
import { CvsRoots, isAdministrative } from './cvs-root.js';
import type { Omissions } from './omissions.js';
import { isRecordFile, NEVER_SAVED } from './record-name.js';
import type { Scope } from './scope.js';
import { byPath, type Source } from './source.js';
import { notePerforceRevisions } from './perforce.js';
import { hasOtherHistory, noteUnread } from './unread.js';
import { warnOfWorkingCopy, type HistoryNames } from './histories.js';

/** Of two histories with one path, the one that `co` or CVS would use keeps it: the lower number, where any other place is 1. */
const RANKS = new Map([
  ['RCS', 0],
  ['.src', 2],
  ['Attic', 3],
]);

const IS_SEMAPHORE = 'it is the semaphore of a writer that is running or was killed';

/** A backup or a semaphore, going by its name. */
const isStrayName = (file: string): boolean => /,v[^,]+$|^,.*,$/.test(splitName(file)[1]);

export function sourceOf(
  pair: FilePair,
  scope: Scope,
  roots = new CvsRoots(scope.context.fs),
): Source & { rank: number } {
  const named = scope.resolver.absolute(pair.rcs);
  const [directories, name] = [named.slice(0, -1), named.at(-1)!];
  const place = directories.at(-1) === 'Attic' ? 'attic' : 'plain';
  // A link may lead into a repository, or out of one.
  const spellings = directories.at(-1) === 'RCS' ? [] : [directories, scope.resolver.real(directories)];
  const inRepository = spellings.find((spelling) => roots.of(spelling));
  const cvsRoot = inRepository && roots.of(inRepository);
  const fromRoot = (inRepository ?? directories).slice(
    (cvsRoot?.parts ?? scope.root).length,
    place === 'attic' ? -1 : undefined,
  );
  return {
    pair,
    path: scope.pathOf(pair),
    portablePath: [...fromRoot, name].join('/'),
    place,
    cvsRoot,
    rank: RANKS.get(directories.at(-1)!) ?? 1,
  };
}

/** The links to directories behind which lies a history that the search has not found under another name, or too many files to tell. */
function linksToOtherHistories(links: string[], histories: HistoryNames[], { resolver, context }: Scope): string[] {
  let found: Set<string> | undefined;
  function isFound(rcsFile: string): boolean {
    found ??= new Set(histories.map(([{ rcs }]) => resolver.realPath(rcs)));
    return found.has(resolver.realPath(rcsFile));
  }
  const answers = new Map<string, boolean | undefined>();
  return links.filter((link) => {
    const target = resolver.realPath(link);
    if (!answers.has(target)) answers.set(target, hasOtherHistory(link, context, isFound));
    return answers.get(target) ?? true;
  });
}

/** In the order of their paths. Of several with one path, the one that `co` or CVS would use comes first. */
export function findSources(
  scope: Scope,
  omissions: Omissions,
  onDamage: (error: RcsError) => void,
  looksInside = false,
): Source[] {
  const { context } = scope;
  const roots = new CvsRoots(context.fs);
  const isWorkingFile = (file: string): boolean => isInAttic(file) && statusOf(context.fs, `${file},v`) !== undefined;
  function mayHoldHistory(file: string): boolean {
    const directory = directoryOf(file);
    if (isStrayName(file)) return !unlessUnreachable(() => locateHistory(file, context));
    return splitName(directory)[1] !== '.src' && isHistoryDirectory(directory, context) && !isWorkingFile(file);
  }
  const [others, links]: [string[], string[]] = [[], []];
  const histories = scope.histories({
    recursive: true,
    onError(error, path) {
      if (!scope.paths.includes(path)) return onDamage(error);
      // Perforce may keep all revisions of the named file in its own form.
      notePerforceRevisions([], context, omissions, scope);
      throw error;
    },
    onOther: (file) => others.push(file),
    onSkippedDirectory: (link) => scope.isNamed(link) || links.push(link),
  });
  for (const link of looksInside ? links : linksToOtherHistories(links, histories, scope)) {
    omissions.add(link, 'links to folders are not followed');
  }
  const strays = noteUnread(others, context, { scope, omissions, looksInside }).filter(
    (file) => mayHoldHistory(file) && !scope.isExcluded(file) && (looksInside || !isLink(context.fs, file)),
  );
  for (const file of strays) omissions.add(file, looksLikeSemaphore(file) ? IS_SEMAPHORE : 'it is no RCS file');
  scope.warnOfUnusedPatterns();
  if (histories.length > 0) warnOfWorkingCopy(scope.directories, context);

  const sources: ReturnType<typeof sourceOf>[] = [];
  const administrative = new Set<string>();
  for (const names of histories) {
    for (const pair of names) {
      const source = sourceOf(pair, scope, roots);
      const isNamed = scope.isNamed(pair.rcs);
      // To CVS, each link to an RCS file is a file of its own.
      if (pair !== names[0] && !source.cvsRoot) {
        context.warn(`the same history as ${names[0].rcs}; it counts once`, pair.rcs, 'ambiguous-name', {
          topic: 'same history',
        });
      } else if (isRecordFile(pair.working)) {
        omissions.add(pair.rcs, NEVER_SAVED);
      } else if (!isNamed && !pair.rcs.endsWith(',v') && isStrayName(pair.rcs)) {
        omissions.add(pair.rcs, 'it looks like a backup of an RCS file');
      } else if (!isNamed && source.path.split('/').at(-2) === 'CVSROOT' && isAdministrative(splitName(pair.rcs)[1])) {
        administrative.add(directoryOf(pair.rcs));
      } else sources.push(source);
    }
  }
  for (const directory of administrative) omissions.add(directory, "CVS's own administrative files, and only those");

  let visible: Source | undefined;
  for (const source of sources.sort((a, b) => byPath(a, b) || a.rank - b.rank)) {
    if (visible?.path !== source.path) visible = source;
    else source.hiddenBy = visible;
    if (source.place !== 'attic' || source.hiddenBy?.place !== 'plain') continue;
    source.place = 'twin';
    visible.twin = source;
  }
  return sources;
}
