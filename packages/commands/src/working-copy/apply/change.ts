// Applies the change between two states to the working files. `update`, `switch`, `join` and `revert` differ only in the states.
import { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { unlessRefused, withAccount } from '../../base/error.js';
import { someOf } from '../../base/quoting.js';
import { originalPath } from '../../files/changing/side-files.js';
import { Leftovers } from '../../files/leftovers.js';
import type { FilesUsed } from '../../files/locate.js';
import { directoryOf, prefixFor, splitName } from '../../files/paths.js';
import { namesIn, statusIfPossible, statusOf } from '../../files/read-file.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { explainConflict, stampOfConflict, unresolvedConflict } from '../conflicts.js';
import { changeId, type Conflict, type ConflictKind, type TopState, type UnsavedChange } from '../record/format.js';
import { Records, type NewEntry } from '../record/records.js';
import { WorkingCopy } from '../working-copy.js';
import { WorkingFile } from '../working-file.js';
import { FileWriter, requireChangeable } from './file-writer.js';
import { clearFinishedOriginals, clearLeftovers, foundAs, takeOriginal } from './originals.js';
import { decide, type Decision, type SideNames, type Transition } from './transition.js';
import type { FileStatus } from '../../files/file-system.js';
import { rcsSuffix } from '../../files/pairing.js';
import { isHistoryDirectory } from '../../files/walk.js';

/** What {@link update}, {@link switchBranch}, {@link join} or {@link revert} did with one file. */
export interface UpdatedFile extends FilesUsed {
  /** An `updated` file had no changes of its own, and a `merged` one has kept them. */
  outcome: 'updated' | 'merged' | 'added' | 'removed' | 'conflict';
  /** The revision whose changes the file got; undefined if the other side does not have the file. */
  revision: string | undefined;
  /** What kind of conflict it has. */
  conflict?: ConflictKind | undefined;
  /** For a conflict in a binary file or with a file in the way, the copy that has the other side's text. */
  otherSide?: string | undefined;
}

/** What {@link update}, {@link switchBranch}, {@link join} or {@link revert} did. */
export interface UpdateResult {
  /** The working files that it changed or found a conflict in, in the order of their paths. */
  files: UpdatedFile[];
  /** The working files that have a conflict now, including those from an earlier command. */
  conflicts: string[];
  /** Whether the working copy holds a join or a revert that the next {@link save} records. */
  needsSave: boolean;
}

export interface Step {
  transition: Transition;
  /** What is expected. The file is read and merged again when its turn comes, so that no text has to stay in memory. */
  outcome: Decision['outcome'];
  conflict: ConflictKind | undefined;
  /** The file's entry for as long as the step is not done. */
  entry: NewEntry;
}

export interface Application {
  dryRun?: boolean | undefined;
  /** The path of the project's top, and what its record must hold before any file is changed. */
  top?: [path: string, state: TopState];
  /** The join or revert that the files become part of. */
  join?: UnsavedChange | undefined;
}

/** A change of the executable bit that is not yet saved stays out of the record, so that the next command still knows it for the user's. */
function entryFor(file: WorkingFile, base: string | undefined, status?: FileStatus): NewEntry {
  const delta = base === undefined ? undefined : file.archive.history.get(base);
  return file.entryAt(delta, file.hasUnsavedExecutableBit ? file.entry : status);
}

const mergesEdits = ({ outcome, conflict }: Pick<Decision, 'outcome' | 'conflict'>): boolean =>
  outcome === 'merged' || conflict === 'text';

/** For the entry's field `brought`. A conflict about a whole file may be resolved in any way, and a merged common state has no revision. */
function changeBrought({ from = '', to = '' }: Transition, { conflict }: Decision): NewEntry['brought'] {
  return (conflict && conflict !== 'text') || typeof from !== 'string' ? undefined : [from, to];
}

/** Such a directory looks like a leftover, but may hold the only copy of another branch's files. */
function warnOfEmptiedDirectories(results: UpdatedFile[], context: Context): void {
  const removed = results.filter(({ outcome }) => outcome === 'removed');
  const isHistory = (path: string): boolean =>
    isHistoryDirectory(path, context) || Boolean(rcsSuffix(path, context.suffixes));
  function isEmptied(directory: string): boolean {
    const names = unlessRefused(() => namesIn(context.fs, directory)) ?? [];
    return names.length > 0 && names.every((name) => isHistory(prefixFor(directory) + name));
  }
  const emptied = [...new Set(removed.map(({ workingFile }) => directoryOf(workingFile)))].filter(isEmptied);
  const message = `only histories are left in ${someOf(emptied)}; do not remove those, since other branches and older commits need them`;
  if (emptied.length > 0) context.warn(message, undefined, 'working-file', { names: emptied });
}

/** Add each file's transition, and then apply them all. */
export class WorkingCopyChange {
  readonly steps: Step[] = [];
  /** The conflicts that earlier commands have left, by working file. */
  readonly earlierConflicts = new Map<string, Conflict>();
  private readonly leftovers: Leftovers;

  constructor(
    readonly files: ProjectFiles,
    readonly copy: WorkingCopy,
    private readonly sideNames: SideNames,
    /** Gives the name by which the user knows a working file. */
    readonly nameOf: (path: string) => string = (path) => path,
  ) {
    this.leftovers = new Leftovers(files.context.fs);
  }

  /** Reads a working file as a merge must see it, and notes any conflict that it still has. */
  open(archive: Archive): WorkingFile {
    const file = this.copy.fileOf(archive);
    takeOriginal(file);
    const conflict = unresolvedConflict(file);
    if (conflict) this.earlierConflicts.set(file.name, conflict);
    return file;
  }

  /** @throws {@link RcsError} if the file cannot be written */
  add(file: WorkingFile, transition: Transition): Step {
    const decision = decide(file, transition, this.sideNames);
    requireChangeable(file, decision);
    const entry = { ...entryFor(file, transition.bases[0]), foundAs: foundAs(file, decision) };
    const step = { transition, outcome: decision.outcome, conflict: decision.conflict, entry };
    this.steps.push(step);
    return step;
  }

  /** A file that fails is reported. It stays marked in the record, so that it cannot be saved until a second run has changed it. */
  async apply(application: Application): Promise<Omit<UpdateResult, 'needsSave'>> {
    const { context } = this.files;
    const results = application.dryRun
      ? this.steps.flatMap((step) => this.resultOf(step))
      : await this.write(application);
    const names = [...this.earlierConflicts].map(([path, conflict]) => {
      const name = this.nameOf(path);
      context.alert(`still has a conflict: it ${explainConflict(name, conflict)}`, name, 'conflict', {
        topic: `earlier ${conflict.kind} conflict`,
      });
      return name;
    });
    const conflicts = [...names, ...results.flatMap(({ workingFile, conflict }) => (conflict ? workingFile : []))];
    return { files: results, conflicts: conflicts.sort() };
  }

  private async write({ top, join }: Application): Promise<UpdatedFile[]> {
    const { files, copy, steps } = this;
    const { context, scope } = files;
    clearFinishedOriginals(files, copy, this.leftovers);
    for (const { transition, entry } of steps) {
      const joined = entry.joined ?? (join ? 'edit' : undefined);
      copy.records.set(transition.source.pair.working, { ...entry, joined, changingBy: join ? 'join' : 'update' });
    }
    if (top) copy.records.setTopState(...top);
    await context.checkpoint();
    // Without the record, the next run would merge the same change again, and a save would not know of a conflict.
    const isNeeded = top !== undefined || steps.some((step) => step.conflict !== undefined || mergesEdits(step));
    const isMarked = await copy.records.write({ isNeeded }).catch((error: unknown) => {
      throw withAccount(error, 'no working file was changed');
    });

    const [records, writer, results] = [new Records(scope), new FileWriter(copy), [] as UpdatedFile[]];
    try {
      for (const [done, step] of steps.entries()) {
        const { working } = step.transition.source.pair;
        context.emit({ type: 'progress', done, total: steps.length, file: working });
        await context.checkpoint();
        try {
          results.push(...(await this.take(step, writer, records, join)));
        } catch (cause) {
          context.reportFailure(cause, working);
        }
      }
    } finally {
      // Also after a signal. If the record cannot be written, the next run needs the originals.
      const isRecorded = !isMarked || !records.hasChanges || (await records.write());
      if (isRecorded) for (const file of writer.withOriginals) context.changes.discard(originalPath(file), file);
    }
    writer.ownership.tellOfUnknown();
    warnOfEmptiedDirectories(results, context);
    return results;
  }

  private async take(
    { transition }: Step,
    writer: FileWriter,
    records: Records,
    join: UnsavedChange | undefined,
  ): Promise<UpdatedFile[]> {
    const [{ files, copy }, { context }, { source, to, bases }] = [this, this.files, transition];
    const file = copy.fileOf(files.open(source, context.silent, context));
    const { name, entry: before } = file;
    const onDisk = takeOriginal(file);
    if (before?.changingBy || statusOf(context.fs, originalPath(name))) clearLeftovers(file, this.leftovers);

    const decision = decide(file, transition, this.sideNames);
    const otherSide = await writer.write(file, onDisk, decision, to);

    const { outcome, conflict: kind } = decision;
    const conflict = kind && {
      kind,
      untouched: kind === 'text' ? undefined : stampOfConflict(file, kind),
      otherSide: otherSide && splitName(otherSide)[1],
      isDirectory: file.occupant === 'directory' && kind === 'in-the-way' ? (true as const) : undefined,
    };
    const status = statusIfPossible(context.fs, name);
    const entry = entryFor(file, bases[1], status?.kind === 'file' ? status : undefined);
    const mayBeRemoval =
      to === undefined || kind === 'removed-here' || (!file.content && before?.joined === 'removal' && !decision.bytes);
    const joined = join ? (mayBeRemoval ? 'removal' : 'edit') : entry.joined;
    const undone = entry.undone?.filter((id) => !join || id !== changeId(join));
    const brought = join ? changeBrought(transition, decision) : entry.brought;
    records.set(name, { ...entry, conflict, joined, brought, undone, isMerged: mergesEdits(decision) || undefined });

    const results = this.resultOf({ transition, outcome, conflict: kind }, otherSide);
    for (const { rcsFile, workingFile, revision, outcome: done } of results) {
      context.emit({ type: 'updated', rcsFile, workingFile, revision, outcome: done });
      if (conflict) {
        context.alert(`conflict: it ${explainConflict(workingFile, conflict)}`, workingFile, 'conflict', {
          topic: `${conflict.kind} conflict`,
        });
      }
    }
    return results;
  }

  private resultOf({ transition, outcome, conflict }: Omit<Step, 'entry'>, otherSide?: string): UpdatedFile[] {
    if (outcome === 'unchanged') return [];
    const [{ rcs, working }, { nameOf }] = [transition.source.pair, this];
    const result = { rcsFile: nameOf(rcs), workingFile: nameOf(working), outcome, revision: transition.to };
    return [conflict ? { ...result, conflict, otherSide: otherSide && nameOf(otherSide) } : result];
  }
}
