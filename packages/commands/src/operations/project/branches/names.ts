// Tags and branches of a whole project.
import type { Delta } from '@commav/format-grammar';
import { lineage, revisionsOn } from '@commav/format-grammar/revisions/internal';
import { Archive } from '../../../archive/archive.js';
import { Context, type CommonOptions } from '../../../archive/context.js';
import { WriteCheck } from '../../../archive/write-check.js';
import { RcsError } from '../../../base/error.js';
import { BOOLEAN, checked, requireType, STRING } from '../../../base/option-types.js';
import { someOf } from '../../../base/quoting.js';
import { checkedSymbol } from '../../../base/user-text.js';
import type { FilesUsed } from '../../../files/locate.js';
import { branchNamed } from '../../../history/symbols.js';
import { isAbsentAt, TRUNK } from '../../../project/latest-revision.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../../project/options.js';
import { isMainLine } from '../../../project/point/parse.js';
import { Points, type State } from '../../../project/point/points.js';
import { isPlaceholder } from '../../../project/read/cvs-conventions.js';
import { ProjectFiles } from '../../../project/read/project-files.js';
import { LATEST_REVISION } from '../../../project/read/questions.js';
import { readConsistently } from '../../../project/read/read-consistently.js';
import { isSaveId } from '../../../project/save-id.js';
import type { Source } from '../../../project/scope/source.js';
import { currentBranchIn } from '../../../working-copy/current-branch.js';
import { explainUnfinished } from '../../../working-copy/messages.js';
import { numberIn } from '../../../working-copy/record/format.js';
import { hasTextOf } from '../../../working-copy/revision-text.js';
import { findUnsavedChanges, requireFinished } from '../../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../../working-copy/working-copy.js';
import type { WorkingFile } from '../../../working-copy/working-file.js';
import type { ResolveResult } from '../../file/resolve.js';
import { bind, bindTogether, NOTHING_NAMED, warnIfPoint, type Binding, type Naming } from '../naming.js';
import { NameInUse, NameTaken } from './name-in-use.js';
import { atTop, namesFrom, ProjectReading } from './project-reading.js';

/** The options of {@link createBranch}. */
export interface BranchOptions extends Omit<ProjectOptions, 'batch' | 'exclude' | 'encoding'> {
  /** The state to name. A point is as for {@link snapshot}. Default: the revisions that the working files are based on. */
  at?: string | undefined;
}

/** The options of {@link createTag}. */
export interface TagOptions extends BranchOptions {
  /** Move the tag if it exists. */
  force?: boolean | undefined;
}

/** The options of {@link deleteTag}. */
export interface DeleteTagOptions extends Omit<CommonOptions, 'batch'> {
  /** Also remove the name of a branch that has revisions. */
  force?: boolean | undefined;
}

function requireUsableName(name: string): void {
  requireType('the name', name, STRING);
  checkedSymbol(name);
  if (/^\d+$/.test(name)) {
    throw new RcsError('bad-request', `${name} would be read as a revision number; put a letter before it`);
  }
  if (name.startsWith('-')) {
    throw new RcsError('bad-request', `${name} would be read as an option; begin it with a letter`);
  }
  if (isMainLine(name)) {
    throw new RcsError('bad-request', `${name} cannot be the name of a tag or a branch, since it means something else`);
  }
}

/** A colleague's save, such as that of a join, can store the same text again. Naming that revision would mix two commits. */
function baseToName(file: WorkingFile): Delta | undefined {
  const [{ archive, recordedBase }, { base, content }] = [file, file.compare()];
  if (content !== 'current' || !recordedBase || base === recordedBase || !isSaveId(base!.commitId)) return base;
  const isStoredAgain =
    lineage(archive.history, base!)[1] === recordedBase && hasTextOf(archive, recordedBase, file.content!);
  return isStoredAgain ? recordedBase : base;
}

/** Chooses each file's base, and warns of the ways in which that differs from what the user sees. */
class Bases {
  private readonly copy: WorkingCopy;
  private readonly edited: string[] = [];
  private readonly outOfDate: string[] = [];

  constructor(private readonly files: ProjectFiles) {
    this.copy = new WorkingCopy(files.scope);
  }

  requireNothingUnfinished(): void {
    for (const unsaved of findUnsavedChanges(this.copy, [])) requireFinished(this.copy, unsaved);
  }

  revisionOf(source: Source, archive: Archive): string | undefined {
    const { files, copy } = this;
    files.check.ask(source.pair, archive, LATEST_REVISION);
    const entry = copy.unchanged.entryIfUnchanged(source.pair);
    if (entry) return numberIn(entry.base);

    const file = copy.fileOf(archive);
    const { latest, name, content } = file;
    if (file.entry?.changingBy) throw new RcsError('unfinished', explainUnfinished(file.entry), { file: name });
    if (!file.latestVersion(source) && !isAbsentAt(archive, latest)) return undefined;

    const comparison = content && !copy.isNoLongerTracked(archive) ? file.compare() : undefined;
    const isOnlyInHistory = !file.hasRecord || file.isCheckedInAndRemoved;
    const base = comparison ? baseToName(file) : isOnlyInHistory ? latest : file.recordedBase;
    const isLive = base !== undefined && base.state !== 'dead';
    if (comparison ? comparison.content === 'edited' : isLive && !isOnlyInHistory) this.edited.push(name);
    if (base !== latest && (isLive || !isAbsentAt(archive, latest))) this.outOfDate.push(name);
    // A removal is named too, since it tells which of two commits with the same files is meant.
    return base && !isPlaceholder(base) ? base.number : undefined;
  }

  warn(name: string): void {
    const [{ context, scope }, { edited, outOfDate }] = [this.files, this];
    if (edited.length > 0) {
      const names = edited.map(namesFrom(scope));
      context.alert(`${name} lacks the unsaved changes to ${someOf(names)}`, undefined, 'working-file', { names });
    }
    if (outOfDate.length > 0) {
      const names = outOfDate.map(namesFrom(scope));
      const message = `${name} lacks the latest revisions of ${someOf(names)}, since this working copy does`;
      context.alert(message, undefined, 'working-file', { names });
    }
  }
}

/** As for a base, a removal is named too. */
function revisionIn(state: State, source: Source, archive: Archive): string | undefined {
  const named = state.versionOf(source, archive)?.delta ?? state.removalOf(source, archive);
  return named && !isPlaceholder(named) ? named.number : undefined;
}

/** `choose` returns what a history is to get, and whether that changes it. */
async function planBindings(
  reading: ProjectReading,
  account: string,
  choose: (source: Source, archive: Archive) => [revision: string | undefined, changes: boolean],
): Promise<[all: Binding[], toWrite: Binding[]]> {
  const [all, toWrite]: [Binding[], Binding[]] = [[], []];
  try {
    await reading.visit((source, archive) => {
      const [revision, changes] = archive.history.head ? choose(source, archive) : [undefined, false];
      const binding = { ...archive.files, revision };
      if (revision !== undefined) all.push(binding);
      if (changes) toWrite.push(binding);
    });
  } catch (error) {
    throw error instanceof NameTaken ? error.cause : error;
  }
  const writeCheck = new WriteCheck(reading.context);
  for (const { rcsFile } of toWrite) {
    await writeCheck.requireWritable(rcsFile).catch((cause: unknown) => reading.failOn(cause, rcsFile));
  }
  reading.requireNoFault(account);
  return [all, toWrite];
}

async function createName(directory: string, naming: Naming, given: TagOptions): Promise<ResolveResult[]> {
  const { name } = naming;
  requireUsableName(name);
  const [top, options] = atTop(directory, given);
  warnIfPoint(name, new Context(options));

  const [all, toWrite] = await readConsistently(options, { refuses: NOTHING_NAMED }, async (attempt, confirm) => {
    const reading = new ProjectReading([top], attempt);
    const { files } = reading;
    const [points, bases] = [new Points(files), new Bases(files)];
    if (options.at === undefined) {
      points.requireCurrentBranch();
      bases.requireNothingUnfinished();
    }
    const state = options.at === undefined ? undefined : points.stateAt(options.at);
    const inUse = new NameInUse(naming);
    const [named, changed] = await planBindings(reading, NOTHING_NAMED, (source, archive) => {
      const revision = state ? revisionIn(state, source, archive) : bases.revisionOf(source, archive);
      return [revision, inUse.bind(archive, revision)];
    });
    if (named.length === 0) {
      throw new RcsError(
        'no-such-revision',
        `there is no revision to name ${options.at ? `at ${options.at}` : 'in this working copy'}`,
      );
    }
    inUse.requireSameState(files.context, namesFrom(files.scope));
    bases.warn(name);
    confirm(files.check);
    return [named, inUse.inOrderOfWriting(changed)];
  });
  await bindTogether(toWrite, naming, options);
  return all as ResolveResult[];
}

/**
 * Gives a name to the state that the working files are based on, in the whole project around a directory, as `rcs tag` does. It
 * returns the revisions that have the name. As with {@link freeze}, all histories get the name or none does. Each one that is
 * read or written is a `progress` event.
 *
 * @example
 * ```ts
 * await createTag('project', 'REL_1');
 * ```
 * @throws {@link RcsError}
 */
export async function createTag(directory: string, name: string, options: TagOptions = {}): Promise<ResolveResult[]> {
  options = checked(options, PROJECT_SHAPE, { at: STRING, force: BOOLEAN });
  return createName(directory, { name, force: options.force }, options);
}

/**
 * Starts a branch at that same state, as `rcs branch` does, and returns the revisions that it starts from. The current branch stays
 * as it is until {@link switchBranch} changes it.
 *
 * @example
 * ```ts
 * await createBranch('project', 'MAINT', { at: 'REL_1' });
 * ```
 * @throws {@link RcsError}
 */
export async function createBranch(
  directory: string,
  name: string,
  options: BranchOptions = {},
): Promise<ResolveResult[]> {
  return createName(directory, { name, isBranch: true }, checked(options, PROJECT_SHAPE, { at: STRING }));
}

/**
 * Removes the name of a tag or a branch from the whole project around a directory, as `rcs tag --delete` does, and returns the
 * files that had it. It removes no revision.
 *
 * @throws {@link RcsError}
 */
export async function deleteTag(directory: string, name: string, options: DeleteTagOptions = {}): Promise<FilesUsed[]> {
  requireType('the name', name, STRING);
  const [top, atBranch] = atTop(directory, checked(options, { force: BOOLEAN }));
  const naming = { name, force: true };
  const reading = new ProjectReading([top], atBranch);
  if (name !== TRUNK && name === currentBranchIn(top, reading.context)) {
    throw new RcsError('bad-request', `${name} is the current branch; run "rcs switch trunk" first`);
  }

  let hasRevisions = false;
  const [, toWrite] = await planBindings(reading, 'no file lost the name', (_, archive) => {
    const branch = branchNamed(archive.history, name);
    hasRevisions ||= branch !== undefined && revisionsOn(archive.history, branch).length > 0;
    return [undefined, archive.history.symbol(name) !== undefined && bind(archive, naming, undefined)];
  });
  if (toWrite.length === 0) throw new RcsError('no-such-point', `no tag or branch is named ${name}`, { point: name });
  if (hasRevisions && !atBranch.force) {
    const reason = `${name} is a branch with revisions, and only its name holds them together as commits; --force removes the name anyway`;
    throw new RcsError('has-dependents', reason);
  }
  await bindTogether(toWrite, naming, atBranch);
  return toWrite.map(({ rcsFile, workingFile }) => ({ rcsFile, workingFile }));
}
