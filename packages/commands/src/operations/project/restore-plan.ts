// A restore chooses every file's revision before it writes any, so that a check-in meanwhile cannot give it a mixed state.
import { chosenRevision } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { someOf } from '../../base/quoting.js';
import { sameStatus, statusIfPossible } from '../../files/read-file.js';
import { groupKey, revisionId } from '../../working-copy/record/format.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import type { WorkingFile } from '../../working-copy/working-file.js';
import type { NewEntry } from '../../working-copy/record/records.js';
import type { Version } from '../../project/content/contents.js';
import type { ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { timeOf } from '../../project/point/revision-at.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { LATEST_REVISION } from '../../project/read/questions.js';
import type { Source } from '../../project/scope/source.js';
import { needsNothing } from './restore-file.js';

/** What is to happen to one working file. */
export interface Step {
  source: Source;
  /** The revision that it is to get, and the history that has it. Undefined if the file is to be removed. */
  wanted: { source: Source; revision: string } | undefined;
  /** The id of the latest revision when the plan was made, which becomes the file's base. */
  base: string;
  /** It is as wanted already, so its history need not be opened again. */
  isDone: boolean;
  /** For a step that is done, the file's new entry, unless the record has that one. */
  entry?: NewEntry | undefined;
}

export interface RestorePlan {
  files: ProjectFiles;
  copy: WorkingCopy;
  /** The tag or branch, for `$Name$`. */
  symbol: string | undefined;
  steps: Step[];
  /** The largest history that a step needs, so that it is not read and held a second time. */
  largest: Archive | undefined;
  /** Warns of the files that are left as they are, and of a tag that only some files have. */
  tellOfRest(): void;
}

function tellOfLeft(files: string[], absence: string, context: Context): void {
  const message =
    files.length === 1
      ? `1 file that is ${absence} is left as it is: ${files[0]}; --delete removes it`
      : `${files.length} files that are ${absence} are left as they are: ${someOf(files)}; --delete removes them`;
  if (files.length > 0) context.alert(message, undefined, 'working-file', { names: files });
}

/** A tag that was given to only some files looks, to each of the others, as if that had not existed yet. */
class TagCheck {
  private newest = -Infinity;
  private readonly commitIds = new Set<string | undefined>();
  private readonly lacking: { file: string; time: number; commitId: string | undefined }[] = [];

  constructor(private readonly symbol: string | undefined) {}

  note({ history, files }: Archive, version: Version | undefined): void {
    if (this.symbol === undefined) return;
    if (version) {
      // A branch rightly lacks the files that were added elsewhere while it went on.
      if (history.symbol(this.symbol) !== version.delta.number) return;
      this.newest = Math.max(this.newest, timeOf(version.archive.history, version.delta));
      if (version.delta.commitId) this.commitIds.add(version.delta.commitId);
    } else if (history.symbol(this.symbol) === undefined) {
      const first = history.chain(history.head).at(-1)!;
      this.lacking.push({ file: files.workingFile, time: timeOf(history, first), commitId: first.commitId });
    }
  }

  tell(context: Context): void {
    const older = this.lacking.flatMap(({ file, time, commitId }) =>
      time < this.newest || this.commitIds.has(commitId) ? file : [],
    );
    const message = `${this.symbol} may have been given to only some files, since these lack it although they existed: ${someOf(older)}; a restore without --at brings them back`;
    if (older.length > 0) context.alert(message, undefined, 'working-file', { names: older });
  }
}

export async function planRestore(
  paths: string[],
  options: ProjectOptions & { at?: string | undefined; delete?: boolean | undefined },
): Promise<RestorePlan> {
  const { at } = options;
  const context = new Context(options);
  const files = new ProjectFiles(paths, context, options);
  const state = new Points(files).stateAt(at);
  const copy = new WorkingCopy(files.scope);
  const absence = `not in the project at ${at ?? 'its tip'}`;
  const left: string[] = [];
  const tagCheck = new TagCheck(state.symbol);

  /** A file that only has the name of a history in the `Attic` is a new one. */
  function isTracked({ place }: Source, target: WorkingFile): boolean {
    if (!target.content || !target.archive.history.head || copy.isNoLongerTracked(target.archive)) return false;
    return place === 'plain' || target.isTextStored();
  }

  function stepFor(source: Source, archive: Archive): Step | undefined {
    const file = source.pair.working;
    const target = copy.fileOf(archive);
    const version = at === undefined ? target.latestVersion(source) : state.versionOf(source, archive);
    // Also at another point, since the latest revision becomes the file's base.
    files.check.ask(source.pair, archive, LATEST_REVISION);
    const isSurplus = !version && isTracked(source, target);
    // A file that an unsaved join has added would otherwise stay behind, and go into the next save.
    const isFromJoin =
      at === undefined && target.entry?.joined !== undefined && target.entry.conflict?.kind !== 'in-the-way';
    if (version || (isSurplus && (options.delete || isFromJoin))) {
      if (options.delete) tagCheck.note(archive, version);
      const wanted = version && { source: version.source, revision: version.delta.number };
      const isDone = version !== undefined && needsNothing(target, version, state.symbol);
      const latest = target.archive.history.head ? target.latest : version!.delta;
      const base = revisionId(latest);
      const entry = target.entryAt(latest);
      const isRecorded = target.entry && groupKey(entry) === groupKey({ ...target.entry, hasDetails: undefined });
      return { source, wanted, base, isDone, entry: isDone && !isRecorded ? entry : undefined };
    }
    if (!options.delete && files.scope.isEitherNamed(archive.files)) {
      const advice = isSurplus ? '; --delete removes it' : at ? '' : '; --at=POINT names a state that has it';
      throw new RcsError('no-such-revision', `is ${absence}${advice}`, { file });
    }
    if (isSurplus) left.push(file);
    return undefined;
  }

  const steps: Step[] = [];
  let [count, largest] = [0, undefined as Archive | undefined];
  const visit = (source: Source, archive: Archive): [Step | undefined, Archive][] => [
    [stepFor(source, archive), archive],
  ];
  for (const [step, archive] of files.each(visit, files.visibleSources())) {
    if (step) steps.push(step);
    if (step && !step.isDone && archive.status!.size > (largest?.status!.size ?? 0)) largest = archive;
    if (++count % 64 === 0) await context.checkpoint();
  }
  function tellOfRest(): void {
    tellOfLeft(left, absence, context);
    tagCheck.tell(context);
  }
  return { files, copy, symbol: state.symbol, steps, largest, tellOfRest };
}

/** Reads a step's history and working file again. The plan has reported any damage. */
export function reopen(plan: RestorePlan, { source, wanted }: Step): [WorkingFile, Version | undefined] {
  const { files, copy, largest } = plan;
  function open(each: Source): Archive {
    const isKept = largest?.files.rcsFile === each.pair.rcs;
    if (isKept && sameStatus(largest.status, statusIfPossible(files.context.fs, each.pair.rcs))) return largest;
    return files.open(each, files.context.silent, files.context);
  }
  const target = copy.fileOf(open(source));
  if (!wanted) return [target, undefined];
  const archive = wanted.source === source ? target.archive : open(wanted.source);
  const delta = chosenRevision(archive.history, wanted.revision);
  return [target, { source: wanted.source, archive, delta }];
}
