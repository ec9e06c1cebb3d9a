// Which files a save looks at.
import { unlessUnreachable } from '../../../base/error.js';
import { candidates, type FilePair } from '../../../files/pairing.js';
import { directoryOf, isAbsolute, joinParts, splitName, withoutTrailingSeparators } from '../../../files/paths.js';
import { statusOf } from '../../../files/read-file.js';
import { isInAttic } from '../../../files/walk.js';
import { warnOfWorkingCopy } from '../../../project/scope/histories.js';
import { isRecordFile, NEVER_SAVED } from '../../../project/scope/record-name.js';
import type { Scope } from '../../../project/scope/scope.js';
import { governsScope } from '../../../project/scope/surroundings.js';
import { trackedFiles, type TrackedFile } from '../../../working-copy/search/tracked.js';
import type { UnsavedChanges } from '../../../working-copy/unsaved-changes.js';
import type { WorkingCopy } from '../../../working-copy/working-copy.js';
import { newFiles } from './new-files.js';
import type { SaveOptions } from './options.js';
import { joinToSave } from './unsaved-join.js';

export interface Candidate extends TrackedFile {
  isNew: boolean;
  /** It was named itself, and not found in a directory. */
  isNamed: boolean;
  /** A directory has taken its name, and a file in that is being added. No tree can hold both. */
  isInTheWay: boolean;
}

/** A revision that is added in an `Attic` is not at the project's tip, so a file that has come back starts anew. */
function isRetired({ rcs, working }: FilePair): boolean {
  return isInAttic(rcs) && splitName(rcs)[0] !== splitName(working)[0];
}

/** The directories on the way to some files, also those above the current one. */
function parentsOf(files: FilePair[], { resolver }: Scope): string[] {
  const found = new Set<string>();
  for (const directory of new Set(files.map(({ working }) => directoryOf(working)))) {
    for (const parts = resolver.absolute(directory); parts.length > 0; parts.pop()) {
      found.add(isAbsolute(directory) ? joinParts(parts) : resolver.byName(parts));
    }
  }
  return [...found];
}

/** The histories of the files whose names some directories have taken. They lie outside those, and so may not be `known`. */
function formerFiles(directories: string[], known: FilePair[], scope: Scope): FilePair[] {
  const { context } = scope;
  const isFile = (path: string): boolean => statusOf(context.fs, path)?.kind === 'file';
  const seen = new Set(directories.length > 0 ? known.map(({ working }) => scope.keyOf(working)) : []);
  return directories.flatMap((directory) => {
    const working = withoutTrailingSeparators(directory);
    if (seen.has(scope.keyOf(working)) || scope.isExcluded(working)) return [];
    seen.add(scope.keyOf(working));
    const rcs = unlessUnreachable(() => candidates(working, context.suffixes).places.find(isFile));
    const isOurs = rcs !== undefined && governsScope(scope, scope.resolver.absolute(working).slice(0, -1));
    return isOurs ? { working, rcs } : [];
  });
}

/** Each file once, in name order, apart from the unchanged ones that the search has skipped, and any join that is to be saved. What cannot be read is reported. */
export function selectForSave(copy: WorkingCopy, options: SaveOptions): [Candidate[], UnsavedChanges | undefined] {
  const { scope, unchanged } = copy;
  const [{ context }, { all }] = [scope, options];
  for (const path of scope.paths.filter(isRecordFile)) context.alert(`left out: ${NEVER_SAVED}`, path, 'left-out');
  const tracked = trackedFiles(scope, { recursive: true, forSave: true, unchanged });
  copy.noteLostHistories(tracked.map(({ working }) => working));
  const [unsaved, outside] = joinToSave(copy, tracked);
  const added = newFiles(copy, all, tracked);
  const parents = parentsOf(added, scope);
  const former = formerFiles(
    [...parents, ...(options.delete ? scope.directories : [])],
    [...tracked, ...outside],
    scope,
  );
  const needed = new Set(parents.map((path) => scope.keyOf(path)));
  function candidate({ rcs, working, isPlain = false }: FilePair & Partial<TrackedFile>, isNew: boolean): Candidate {
    return {
      rcs,
      working,
      isPlain,
      isNew,
      isNamed: scope.isNamed(working),
      isInTheWay: needed.size > 0 && needed.has(scope.keyOf(working)),
    };
  }
  const found = [
    ...[...tracked.filter((pair) => !isRetired(pair)), ...outside, ...former].map((pair) => candidate(pair, false)),
    ...added.map((pair) => candidate(pair, true)),
  ];
  for (const { working, rcs } of tracked.filter(isRetired)) {
    if (!statusOf(context.fs, working) || all || scope.isNamed(working)) continue;
    context.alert(
      `not saved, since its history is ${rcs}; move that out of the Attic, or name the file to start another`,
      working,
      'attic',
      { topic: 'history in Attic' },
    );
  }
  scope.warnOfUnusedPatterns();
  const firstNew = found.find(({ isNew }) => isNew)?.working;
  if (found.length > 0 || unchanged.hasSkippedAny) {
    warnOfWorkingCopy([...scope.directories, ...(firstNew ? [firstNew] : [])], context);
  }
  return [found.sort((a, b) => (a.working < b.working ? -1 : 1)), unsaved];
}
