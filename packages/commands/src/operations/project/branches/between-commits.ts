// What a join and a revert share: applying the change between two commits, and noting it for the next save.
import { Context } from '../../../archive/context.js';
import { RcsError, type RcsErrorCode } from '../../../base/error.js';
import type { RcsEvent } from '../../../base/events.js';
import { forShell } from '../../../base/quoting.js';
import { formatJoinNote } from '../../../project/join-note.js';
import { defaultTip, isAbsentAt, TRUNK } from '../../../project/latest-revision.js';
import type { ProjectOptions } from '../../../project/options.js';
import { MergeBases, type CommonState } from '../../../project/plan/merge-base.js';
import { PlannedProject } from '../../../project/plan/planned-project.js';
import { Points } from '../../../project/point/points.js';
import { readConsistently } from '../../../project/read/read-consistently.js';
import type { Source } from '../../../project/scope/source.js';
import { WorkingCopyChange, type Application, type UpdateResult } from '../../../working-copy/apply/change.js';
import { MergeTexts } from '../../../working-copy/apply/transition.js';
import { currentBranchIn } from '../../../working-copy/current-branch.js';
import { changeId, type UnsavedChange } from '../../../working-copy/record/format.js';
import { findUnsavedChanges, requireFinished, unfinishedChange } from '../../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../../working-copy/working-copy.js';
import { WorkingFile } from '../../../working-copy/working-file.js';
import { atTop, namesFrom, NOTHING_CHANGED, ProjectReading, refuseSearchPath } from './project-reading.js';

/** The commits of a working copy's project. */
export interface Commits {
  planned: PlannedProject;
  context: Context;
  /** The current branch, and its last commit. */
  branch: string;
  head: number | undefined;
  commitAt(point: string): number;
}

/** A change, with its commits by their places in the plan. */
export interface CommitChange {
  /** For a whole join, the change starts from the state that the two sides have in common. */
  from: number | 'common state';
  to: number | undefined;
}

export interface Operation {
  /** As the user would type it. Only the same words finish one that was interrupted. */
  command: string;
  locate(commits: Commits): CommitChange;
  /** What conflict markers call the other side. */
  otherSide(change: UnsavedChange): string;
}

interface Planned {
  change: WorkingCopyChange;
  reading: ProjectReading;
  /** What the record is to hold. Undefined if there is nothing to save. */
  unsaved: UnsavedChange[] | undefined;
}

function commitsOf(top: string, reading: ProjectReading): Commits {
  const { files, context } = reading;
  const planned = new PlannedProject(files);
  reading.requireNoFault(NOTHING_CHANGED);
  const [points, branch] = [new Points(files, planned), currentBranchIn(top, context)];
  points.requireCurrentBranch();

  function commitAt(point: string): number {
    const commit = points.ownCommitOf(point) as number | undefined;
    if (commit === undefined) throw new RcsError('no-such-point', `there is no commit at ${point}`);
    return commit;
  }

  return { planned, context, branch, head: planned.tipOf(branch === TRUNK ? undefined : branch), commitAt };
}

function describe(command: string, { from, to }: CommitChange, { ids, commits }: PlannedProject): UnsavedChange {
  const id = to === undefined ? undefined : ids.all[to]!;
  if (from !== 'common state') return { command, from: ids.all[from], to: id };
  const { symbol: branch = TRUNK, time } = commits[to!]!;
  return { command, to: id, note: formatJoinNote({ branch, id: ids.forJoinNote(to!), time }) };
}

/** `others` are the changes that have been applied besides. A file holds those, except the ones that a restore has `undone` in it. */
function statesOf(
  { command, from, to }: UnsavedChange,
  others: UnsavedChange[],
  { planned, head }: Commits,
): [from: (undone?: string[]) => CommonState, to: (file: number) => string | undefined] {
  const bases = new MergeBases(planned.plan);
  function commitWithId(id: string): number {
    const [commit] = planned.withId(id);
    if (commit === undefined) {
      throw new RcsError('no-such-point', `the commit ${id}, which "${command}" needs, no longer exists`);
    }
    return commit;
  }

  const theirs = to === undefined ? undefined : commitWithId(to);
  if (from !== undefined) {
    const start = bases.stateAt(commitWithId(from));
    return [() => start, bases.stateAt(theirs)];
  }

  const commonStates = new Map<string, CommonState>();
  function commonState(undone: string[] = []): CommonState {
    const key = undone.join();
    if (!commonStates.has(key)) {
      const joins = others.filter((change) => change.note && !undone.includes(changeId(change)));
      const ours = [...(head === undefined ? [] : [head]), ...joins.map((change) => commitWithId(change.to!))];
      commonStates.set(key, bases.between(ours, theirs!));
    }
    return commonStates.get(key)!;
  }
  return [commonState, bases.stateAt(theirs)];
}

/** The change must go onto the tip of the current branch, since the save will. */
function requireReady(file: WorkingFile, { earlierConflicts, nameOf }: WorkingCopyChange): void {
  const { archive, latest, entry } = file;
  const name = nameOf(file.name);
  const refusal = (code: RcsErrorCode, reason: string): RcsError => new RcsError(code, reason, { file: name });
  if (earlierConflicts.has(file.name)) throw refusal('conflict', 'has a conflict; resolve that first');
  if (latest !== defaultTip(archive)) {
    throw refusal(
      'bad-request',
      `has your lock on revision ${latest!.number}, which is not the tip; "rcs -u ${forShell(name)}" releases it`,
    );
  }
  const base = file.knownBase();
  const isAbsentAsItShouldBe = isAbsentAt(archive, latest) && (!base || base.state === 'dead');
  const isCurrent = base === latest || isAbsentAsItShouldBe;
  if (!isCurrent || entry?.changingBy === 'update') {
    throw refusal('out-of-date', `is out of date; run "rcs update ${forShell(name)}" first`);
  }
}

async function plan(top: string, operation: Operation, options: ProjectOptions): Promise<Planned> {
  const reading = new ProjectReading([top], options);
  const { files } = reading;
  reading.requireWorkingCopy();
  const copy = new WorkingCopy(files.scope);
  const [pending] = findUnsavedChanges(copy, []);
  const unfinished = pending && unfinishedChange(copy, pending);
  if (pending && unfinished?.command !== operation.command) requireFinished(copy, pending);

  const commits = commitsOf(top, reading);
  const { planned, branch } = commits;
  const wanted = unfinished ?? describe(operation.command, operation.locate(commits), planned);
  const others = pending?.changes.filter((each) => changeId(each) !== changeId(wanted)) ?? [];
  const isRepeated = pending !== undefined && others.length < pending.changes.length;
  const [before, after] = statesOf(wanted, others, commits);

  const change = new WorkingCopyChange(files, copy, [branch, operation.otherSide(wanted)], namesFrom(files.scope));
  const places = new Map(planned.plan.files.map(({ rcsFile }, file) => [rcsFile, file]));
  function isConcerned({ pair }: Source): boolean {
    const file = places.get(pair.rcs);
    const entry = pending && copy.records.entryOf(pair.working);
    // A change that has been applied goes only into the files that it has not reached, or that have been restored since.
    if (unfinished) return entry?.changingBy === 'join';
    if (isRepeated && entry?.joined) return entry.undone?.includes(changeId(wanted)) ?? false;
    if (file === undefined) return false;
    // If the common state depends on texts, the history must be read to find out.
    let needsTexts = false;
    const from = before(entry?.undone)(file, () => (needsTexts = true));
    return needsTexts || from !== after(file);
  }

  const concerned = new Set(files.visibleSources().filter(isConcerned));
  const mayHaveConflict = new Set(pending?.files.map(({ working }) => files.scope.keyOf(working)));
  const isToBeRead = (source: Source): boolean =>
    concerned.has(source) || (pending !== undefined && mayHaveConflict.has(files.scope.keyOf(source.pair.working)));
  await reading.visit((source, archive) => {
    const file = change.open(archive);
    if (!concerned.has(source)) return;
    const [place, texts] = [places.get(source.pair.rcs)!, new MergeTexts(source, archive)];
    const [from, to] = [before(file.entry?.undone)(place, (a, b) => texts.areSame(a, b)), after(place)];
    if (!unfinished && texts.areSame(from, to)) return;
    if (!unfinished) requireReady(file, change);
    const base = (unfinished ? file.recordedBase : file.latest)?.number;
    change.add(file, { source, from, to, bases: [base, base] });
  }, files.visibleSources().filter(isToBeRead));

  // A whole join is worth remembering even if the files have all of its changes.
  const isRemembered = change.steps.some(
    ({ outcome }) => wanted.note !== undefined || unfinished || outcome !== 'unchanged',
  );
  if (!isRemembered) change.steps.length = 0;
  return { change, reading, unsaved: isRemembered ? [...others, wanted] : pending?.changes };
}

export async function applyBetweenCommits(
  directory: string,
  operation: Operation,
  given: ProjectOptions & { dryRun?: boolean | undefined },
): Promise<UpdateResult> {
  // No log is shown, so their encoding does not matter.
  const onEvent = (event: RcsEvent): unknown =>
    (event.type === 'warning' && event.code === 'encoding') || given.onEvent!(event);
  const [top, options] = atTop(directory, { ...given, onEvent: given.onEvent && onEvent });
  refuseSearchPath(options, operation.command.split(' ')[1]!);
  const { change, unsaved } = await readConsistently(
    options,
    { refuses: NOTHING_CHANGED },
    async (attempt, confirm) => {
      const planned = await plan(top, operation, attempt);
      confirm(planned.change.files.check);
      planned.reading.requireNoFault(NOTHING_CHANGED);
      return planned;
    },
  );
  const application: Application = change.steps.length > 0 ? { top: [top, { unsaved }], join: unsaved!.at(-1) } : {};
  return {
    ...(await change.apply({ ...application, dryRun: options.dryRun })),
    needsSave: unsaved !== undefined,
  };
}
