// The histories of a scope as the files of a project.
import type { RcsError } from '../../base/error.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf, splitName } from '../../files/paths.js';
import { isHistoryDirectory } from '../../files/walk.js';
import { CvsRoots } from './cvs-root.js';
import type { Omissions } from './omissions.js';
import { isStrayName, type Scope } from './scope.js';
import { byPath, type Source } from './source.js';

/** Of two histories with one path, the one that `co` or CVS would use keeps it. Those beside their files rank 1. */
const RANKS = new Map([
  ['RCS', 0],
  ['.src', 2],
  ['Attic', 3],
]);

function describe(pair: FilePair, scope: Scope, roots: CvsRoots): Source & { rank: number } {
  const named = scope.resolver.absolute(pair.rcs);
  const [directories, name] = [named.slice(0, -1), named.at(-1)!];
  const isInAttic = directories.at(-1) === 'Attic';
  // A link may lead into a repository, or out of one.
  const ways = directories.at(-1) === 'RCS' ? [] : [directories, scope.resolver.real(directories)];
  const inRepository = ways.find((way) => roots.of(way));
  const cvsRoot = inRepository && roots.of(inRepository);
  const fromRoot = (inRepository ?? directories).slice(
    (cvsRoot?.parts ?? scope.root).length,
    isInAttic ? -1 : undefined,
  );
  return {
    pair,
    path: scope.pathOf(pair),
    portablePath: [...fromRoot, name].join('/'),
    place: isInAttic ? 'attic' : 'plain',
    cvsRoot,
    rank: RANKS.get(directories.at(-1)!) ?? 1,
  };
}

/** In the order of their paths. Of several with one path, the one that `co` or CVS would use comes first. */
export function findSources(scope: Scope, omissions: Omissions, onDamage: (error: RcsError) => void): Source[] {
  const { context } = scope;
  const roots = new CvsRoots(context.fs);
  function mayHoldHistory(file: string): boolean {
    const directory = directoryOf(file);
    return isStrayName(file) || (splitName(directory)[1] !== '.src' && isHistoryDirectory(directory, context));
  }
  const histories = scope.histories({
    recursive: true,
    onError(error, path) {
      if (scope.paths.includes(path)) throw error;
      onDamage(error);
    },
    onLeftOut: (file, reason) => omissions.add(file, reason),
    onOther: (file) => mayHoldHistory(file) && !scope.isExcluded(file) && omissions.add(file, 'it is no RCS file'),
    onSkippedDirectory: (link) => omissions.add(link, 'links to folders are not followed'),
  });
  scope.warnOfUnusedPatterns();

  const sources = histories.flatMap((names) =>
    names.flatMap((pair) => {
      const source = describe(pair, scope, roots);
      // To CVS, each link to an RCS file is a file of its own.
      if (pair === names[0] || source.cvsRoot) return source;
      context.warn(`the same history as ${names[0].rcs}; it counts once`, pair.rcs, 'ambiguous-name');
      return [];
    }),
  );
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
