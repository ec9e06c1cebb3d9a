// The top of the working copy that a command is run in, and the current branch that its record holds.
import { openArchive } from '../archive/archive.js';
import { Context, type CommonOptions } from '../archive/context.js';
import { unlessRefused } from '../base/error.js';
import type { RcsEvent } from '../base/events.js';
import type { FilePair } from '../files/pairing.js';
import { directoryOf, prefixFor, SEPARATOR, splitName } from '../files/paths.js';
import { branchNamed } from '../history/symbols.js';
import { TRUNK } from '../project/latest-revision.js';
import { Points } from '../project/point/points.js';
import { ProjectFiles } from '../project/read/project-files.js';
import { groupBy } from '../project/scope/histories.js';
import { RECORD_NAME } from '../project/scope/record-name.js';
import { Scope } from '../project/scope/scope.js';
import { surroundingsOf } from '../project/scope/surroundings.js';
import { RecordLocations } from './record/locations.js';

/**
 * Returns options under which `HEAD` and each file's latest revision follow the current branch. A record is read only once it is
 * needed. `warns` is for a command without a `WorkingCopy`, which would otherwise tell of a record that cannot be used.
 */
export function onCurrentBranch<O extends CommonOptions>(paths: string[], options: O, { warns = false } = {}): O {
  const byDirectory = new Map<string, string | undefined>();
  let lookUp: ((directory: string) => string | undefined) | undefined;

  function makeLookUp(): (directory: string) => string | undefined {
    const onEvent = (event: RcsEvent): unknown =>
      event.type === 'warning' && event.code === 'record' && options.onEvent?.(event);
    const scope = new Scope(paths, new Context({ ...options, onEvent: warns ? onEvent : undefined }));
    const [{ resolver }, locations] = [scope, new RecordLocations(scope)];
    return (directory) => {
      const records = locations.governing(resolver.realParts(directory || '.'));
      return records.find(({ content }) => content?.branch)?.content!.branch;
    };
  }

  function currentBranch(workingFile: string): string | undefined {
    const [directory] = splitName(workingFile);
    if (!byDirectory.has(directory)) byDirectory.set(directory, (lookUp ??= makeLookUp())(directory));
    return byDirectory.get(directory);
  }

  return { ...options, currentBranch };
}

/** The current branch in a directory, under options that {@link onCurrentBranch} has given. */
export function currentBranchIn(directory: string, { options }: Context): string {
  return options.currentBranch!(prefixFor(directory) + RECORD_NAME) ?? TRUNK;
}

/**
 * The top of the project around a directory, as a path from that directory. One above that holds the shared `RCS` is where the
 * team meets, and the colleagues' working copies may lie in it.
 */
export function projectTop(directory: string, context: Context): string {
  const scope = new Scope([directory], context);
  const { resolver } = scope;
  const { tops } = surroundingsOf(scope, []);
  const histories = tops.map((each) => resolver.realPath(`${prefixFor(each)}RCS`));
  const top = tops[histories.findLastIndex((each, index) => histories.includes(each, index + 1)) + 1];
  const levels = top === undefined ? 0 : resolver.real(scope.root).length - resolver.absolute(top).length;
  if (levels === 0) return directory;
  return directory === '.' ? Array.from({ length: levels }, () => '..').join(SEPARATOR) : top!;
}

/**
 * Like {@link Points.requireCurrentBranch}, for a command that has not searched the whole project. Usually one of its files, or of
 * the unchanged ones that it has `skipped`, has the branch, and then it need not search.
 */
export function requireBranchOf(files: FilePair[], { context }: Scope, skipped: Iterable<FilePair> = []): void {
  const { currentBranch, branchPath } = context.options;
  const branchOf = ({ working }: FilePair): string => currentBranch!(working) ?? TRUNK;
  const hasItsBranch = (pair: FilePair): boolean =>
    unlessRefused(() => branchNamed(openArchive(pair, context.silent).history, branchOf(pair))) !== undefined;
  const [sample] = skipped;
  for (const group of branchPath ? [] : groupBy(files, branchOf)) {
    const [first, name] = [group[0]!, branchOf(group[0]!)];
    if (name === TRUNK || (sample && branchOf(sample) === name && hasItsBranch(sample)) || group.some(hasItsBranch)) {
      continue;
    }

    const quiet = new Context({ ...context.options, onEvent() {} });
    new Points(new ProjectFiles([projectTop(directoryOf(first.working), quiet)], quiet, {})).requireCurrentBranch();
  }
}
