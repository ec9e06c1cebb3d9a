import type { RcsFile } from '@commav/format-grammar';
import { serializeTrusted } from '@commav/format-grammar/revisions/internal';
import type { Replacement } from '@commav/locking';
import { Context, type CommonOptions } from '../archive/context.js';
import { exclusively } from '../archive/exclusive.js';
import { joinBytes } from '../base/bytes.js';
import { RcsError, toRcsError } from '../base/error.js';
import { BOOLEAN, checked, type Shape } from '../base/option-types.js';
import { Leftovers } from '../files/leftovers.js';
import { linkTarget, locate } from '../files/locate.js';
import type { FileName } from '../files/pairing.js';
import { readFile } from '../files/read-file.js';
import { semaphoreOf } from '../files/semaphore.js';
import { checkAttributes } from './attributes.js';
import { describeLeftover } from './leftovers.js';
import type { Outcome, Problem } from '../base/problem.js';
import { repairScripts } from './scripts.js';
import { checkSemaphore } from './semaphores.js';
import { salvage, type Salvage } from '../history/salvage.js';

/** The options of {@link checkFile}. */
export interface CheckOptions extends CommonOptions {
  /** Repair what can be repaired without guessing, after making a backup. */
  fix?: boolean | undefined;
  /** With `fix`, clear a semaphore away even if its writer may be alive. */
  removeSemaphore?: boolean | undefined;
}

export const CHECK_SHAPE: Shape<CheckOptions, CommonOptions> = { fix: BOOLEAN, removeSemaphore: BOOLEAN };

/** What {@link checkFile} found and did. */
export interface CheckResult {
  /** The RCS file. */
  rcsFile: string;
  /** `repaired` if there was damage and all of it is gone, with nothing dropped or made up. */
  status: 'sound' | 'repaired' | 'damaged';
  /** The findings. `fixed` tells which repairs were made. */
  problems: (Problem & { fixed: boolean })[];
  /** The revisions that cannot be rebuilt. A repair leaves them out. */
  lostRevisions: string[];
  /** The copy of the file as it was, if it has been rewritten. */
  backup: string | undefined;
}

const OWN_SEMAPHORE: Outcome = {
  kind: 'compatibility',
  severity: 'warning',
  message: 'its name is that of its own semaphore, so it cannot be changed until it is renamed to end in ,v',
  fixed: false,
};

function examine(bytes: Uint8Array, rcsFile: string): Salvage {
  const found = salvage(bytes, rcsFile);
  // With no revision left, every symbol and lock would seem to dangle.
  if (found.isRepairable) {
    // Before the scripts are repaired, while each text still has its place in the file.
    const attributeProblems = checkAttributes(found.file, bytes, found.lost);
    return { ...found, problems: [...found.problems, ...repairScripts(found.file, bytes), ...attributeProblems] };
  }
  return { ...found, problems: found.problems.map((problem) => ({ ...problem, repair: undefined })) };
}

/** Every script has been seen to rebuild its text. One in another writer's form is kept, also where the links to it were broken. */
function bytesOf(file: RcsFile): Uint8Array {
  return joinBytes(serializeTrusted(file));
}

async function rewrite(context: Context, semaphore: Replacement): Promise<[Salvage, string]> {
  const rcsFile = semaphore.target;
  const content = readFile(context.fs, rcsFile);
  const found = examine(content.bytes, rcsFile);
  let bytes = bytesOf(found.file);
  let check = examine(bytes, rcsFile);
  // Only repaired links can show which parent a year of two digits follows.
  if (check.problems.some(({ kind, repair }) => kind === 'date' && repair)) {
    found.problems.push(
      ...check.problems.filter(({ repair }) => repair).map((problem) => ({ ...problem, line: undefined })),
    );
    bytes = bytesOf(check.file);
    check = { ...examine(bytes, rcsFile), lost: check.lost };
  }
  if (!found.isRepairable || check.lost.length > 0 || check.problems.some((problem) => problem.repair)) {
    throw new RcsError('verification-failed', 'the repair would not give a sound file; nothing was changed', {
      file: rcsFile,
    });
  }
  return [found, await context.changes.repairHistory(semaphore, bytes, content)];
}

export function summarize(
  rcsFile: string,
  problems: CheckResult['problems'],
  lostRevisions: string[] = [],
  backup?: string,
): CheckResult {
  const errors = problems.filter((problem) => problem.severity === 'error');
  const isDamaged =
    lostRevisions.length > 0 ||
    errors.some((problem) => !problem.fixed) ||
    problems.some(({ fixed, lossy }) => fixed && lossy);
  return {
    rcsFile,
    status: isDamaged ? 'damaged' : errors.length > 0 ? 'repaired' : 'sound',
    problems,
    lostRevisions,
    backup,
  };
}

/** `leftovers` is shared by the files of one search. */
export async function checkOneFile(file: FileName, options: CheckOptions, leftovers: Leftovers): Promise<CheckResult> {
  const context = new Context(options);
  const { rcsFile, workingFile } = locate(file, context, false);
  try {
    const target = linkTarget(context.fs, rcsFile);
    const semaphore = semaphoreOf(target, context);
    // A history whose name ends in `_` can be its own semaphore. It can be read, but never written.
    const semaphoreProblems =
      semaphore === target ? [] : checkSemaphore(semaphore, context, options, { rcs: target, working: workingFile });
    let found = examine(readFile(context.fs, target).bytes, rcsFile);
    let backup: string | undefined;
    const isFree = semaphore !== target && semaphoreProblems.every((problem) => problem.fixed);
    if (options.fix && isFree && found.problems.some((problem) => problem.repair)) {
      [found, backup] = await exclusively(target, context, (held) => rewrite(context, held));
    } else if (!options.fix) {
      await context.checkpoint();
    }
    const problems = found.problems.map((problem) => ({ ...problem, fixed: Boolean(backup && problem.repair) }));
    const sideFiles = [workingFile, rcsFile].flatMap((each) => leftovers.of(each)).map(describeLeftover);
    const naming = semaphore === target ? [OWN_SEMAPHORE] : [];
    return summarize(rcsFile, [...naming, ...semaphoreProblems, ...problems, ...sideFiles], found.lost, backup);
  } catch (error) {
    throw toRcsError(error, rcsFile);
  }
}

/**
 * Checks an RCS file's grammar, tree, dates, symbols, locks and semaphore, and rebuilds every revision.
 * Damage is a result, not an error.
 *
 * @throws {@link RcsError} if the file cannot be read, or a repair cannot be written
 */
export async function checkFile(file: FileName, options: CheckOptions = {}): Promise<CheckResult> {
  options = checked(options, CHECK_SHAPE);
  return checkOneFile(file, options, new Leftovers(new Context(options).fs));
}
