import { Archive } from '../../../archive/archive.js';
import type { Question } from '../../../project/read/consistency-check.js';
import { Context, type CommonOptions } from '../../../archive/context.js';
import { RcsError } from '../../../base/error.js';
import { BOOLEAN, checked, requireType, STRING } from '../../../base/option-types.js';
import { forShell, someOf } from '../../../base/quoting.js';
import { liveVersion } from '../../../project/content/contents.js';
import { allOwnLocks, latestRevision, tipOfBranch, TRUNK } from '../../../project/latest-revision.js';
import { Points } from '../../../project/point/points.js';
import { readConsistently } from '../../../project/read/read-consistently.js';
import type { Source } from '../../../project/scope/source.js';
import { WorkingCopyChange, type UpdateResult } from '../../../working-copy/apply/change.js';
import { CONFLICT_CAUSES } from '../../../working-copy/conflicts.js';
import { currentBranchIn } from '../../../working-copy/current-branch.js';
import { revisionId, type ConflictKind } from '../../../working-copy/record/format.js';
import {
  commandToGiveUp,
  describeUnsaved,
  findUnsavedChanges,
  requireFinished,
} from '../../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../../working-copy/working-copy.js';
import { WorkingFile } from '../../../working-copy/working-file.js';
import { atTop, namesFrom, NOTHING_CHANGED, ProjectReading, refuseSearchPath } from './project-reading.js';
import { addTransitionToTip } from './transition-to-tip.js';
import { prefixFor } from '../../../files/paths.js';
import { mayBeOnBranch } from '../../../working-copy/lost-record.js';

/** The options of {@link switchBranch}. */
export interface SwitchOptions extends Omit<CommonOptions, 'batch'> {
  /** Return what would be done, but change nothing. */
  dryRun?: boolean | undefined;
}

const WAYS_OUT: Record<ConflictKind, string> = {
  text: 'save it first, or set its edits aside with "rcs restore %s"',
  binary: 'save it first, or set its edits aside with "rcs restore %s"',
  'removed-there': 'save it first, or set its edits aside with "rcs restore %s"',
  'removed-here': 'save its removal first, or bring it back with "rcs restore %s"',
  'in-the-way': 'move it away first',
};

function requireBranch({ whole }: Points, name: string): void {
  if (name === TRUNK || whole.isBranch(name)) return;
  if (whole.firstSymbol([name]) === undefined) {
    throw new RcsError('no-such-point', `no branch is named ${name}`, { point: name });
  }
  const advice = `"rcs branch --at=${forShell(name)} NEW" starts a branch there, and "rcs restore --at=${forShell(name)} ." brings back its texts`;
  throw new RcsError('bad-request', `${name} is a tag, and not a branch; ${advice}`);
}

function requireNothingUnsaved({ copy, files }: WorkingCopyChange): void {
  const [unsaved] = findUnsavedChanges(
    copy,
    files.visibleSources().map(({ pair }) => pair.working),
  );
  if (!unsaved) return;
  requireFinished(copy, unsaved);
  const advice = `"rcs save" records it, and ${commandToGiveUp(unsaved.top)} gives it up`;
  throw new RcsError('unfinished', `${describeUnsaved(unsaved.changes)} has not been saved; ${advice}`);
}

/** Without a record the files count as being on the trunk. But one that may have the changes of the new branch is there already. */
function openForSwitch(change: WorkingCopyChange, source: Source, archive: Archive, name: string): WorkingFile {
  const [file, { files }] = [change.open(archive), change];
  if (!mayBeOnBranch(file, name)) return file;
  const context = new Context({ ...files.context.silent.options, currentBranch: () => name });
  return change.open(files.open(source, context));
}

/** Such a directory cannot be moved out of a file's way, since its histories serve every branch. So it gets a conflict, and stops no switch. */
function holdsHistories({ occupant, name }: WorkingFile, { files }: WorkingCopyChange): boolean {
  return occupant === 'directory' && files.sources.some(({ pair }) => pair.working.startsWith(prefixFor(name)));
}

async function planSwitch(
  top: string,
  name: string,
  options: SwitchOptions,
): Promise<[WorkingCopyChange, ProjectReading]> {
  const reading = new ProjectReading([top], options);
  const { files, context } = reading;
  reading.requireWorkingCopy();
  requireBranch(new Points(files), name);
  const change = new WorkingCopyChange(
    files,
    new WorkingCopy(files.scope),
    [currentBranchIn(top, context), name],
    namesFrom(files.scope),
  );
  requireNothingUnsaved(change);

  function refuse(file: string, reason: string): void {
    const shown = change.nameOf(file);
    reading.fail(
      new RcsError(
        'conflict',
        reason.replace('%s', () => forShell(shown)),
        { file: shown },
      ),
    );
  }

  const lockedElsewhere: string[] = [];
  const question: Question = (archive) => tipOfBranch(archive, name)?.number;
  await reading.visit((source, archive) => {
    const delta = tipOfBranch(archive, name);
    files.check.note(source.pair, archive, question, delta?.number);
    if (allOwnLocks(archive).some((locked) => locked !== delta)) {
      lockedElsewhere.push(change.nameOf(source.pair.working));
    }
    // A file that is the same on both branches need not be read, whatever the user has done with it.
    const entry = change.copy.records.entryOf(source.pair.working);
    const isSameOnBoth = latestRevision(archive) === delta;
    const isSettled = entry?.base === revisionId(delta) && !entry.changingBy && !entry.conflict;
    if (!archive.history.head || (isSameOnBoth && isSettled)) return;

    const file = openForSwitch(change, source, archive, name);
    const isThereAlready = isSameOnBoth || file.archive !== archive;
    if (isThereAlready && file.content && !entry?.changingBy && !file.knownBase()) {
      const message = `is left as it is, since nothing shows which revision it is based on`;
      if (!isSameOnBoth) context.alert(message, change.nameOf(file.name), 'working-file');
      return;
    }
    const isLive = (source.place === 'plain' || name !== TRUNK) && liveVersion(source, archive, delta) !== undefined;
    const step = addTransitionToTip(change, source, file, { delta: tipOfBranch(file.archive, name), isLive });

    const conflict = step?.conflict;
    // A switch that has begun must finish, since such a file cannot be saved until then.
    if (entry?.changingBy && name === currentBranchIn(top, context)) return;
    if (change.earlierConflicts.has(file.name)) refuse(file.name, 'has a conflict; resolve that first');
    else if (conflict && !holdsHistories(file, change)) {
      refuse(file.name, `cannot be taken to ${name}, since it ${CONFLICT_CAUSES[conflict]}; ${WAYS_OUT[conflict]}`);
    }
  });
  change.copy.noteLostHistories(files.sources.map(({ pair }) => pair.working));
  const message = `your locks on ${someOf(lockedElsewhere)} are not on the tip of ${name}, and ci would add its revision after the locked one; "rcs -u FILE" releases one`;
  if (lockedElsewhere.length > 0) context.alert(message, undefined, 'working-file', { names: lockedElsewhere });
  return [change, reading];
}

/**
 * Makes a branch, or `trunk`, the current one of the project around a directory, and brings the working files to it, as `rcs switch`
 * does. Unsaved edits are carried over. If any of them would not merge cleanly, it changes nothing, and throws with the code
 * `conflict`. It stores no revision. Events and interruptions are as for {@link update}.
 *
 * @example
 * ```ts
 * await switchBranch('project', 'MAINT');
 * ```
 * @throws {@link RcsError}
 */
export async function switchBranch(
  directory: string,
  name: string,
  options: SwitchOptions = {},
): Promise<UpdateResult> {
  requireType('the name', name, STRING);
  const [top, atBranch] = atTop(directory, checked(options, { dryRun: BOOLEAN }));
  refuseSearchPath(atBranch, 'switch');
  const change = await readConsistently(atBranch, { refuses: NOTHING_CHANGED }, async (attempt, confirm) => {
    const [planned, reading] = await planSwitch(top, name, attempt);
    confirm(planned.files.check);
    reading.requireNoFault(NOTHING_CHANGED);
    return planned;
  });
  return { ...(await change.apply({ dryRun: atBranch.dryRun, top: [top, { branch: name }] })), needsSave: false };
}
