import { serialize } from '@commav/format-grammar';
import type { Replacement } from '@commav/locking';
import { Context, type CommonOptions } from '../archive/context.js';
import { about, RcsError, toRcsError } from '../base/error.js';
import { exclusively, semaphoreOf } from '../archive/exclusive.js';
import { linkTarget, locate } from '../files/locate.js';
import type { FileName } from '../files/pairing.js';
import { readFile, type FileContent } from '../files/read-file.js';
import { replaceFile, WRITE_BITS } from '../files/working-file.js';
import { checkAttributes } from './attributes.js';
import type { Problem } from './problem.js';
import { writerOf } from '../files/node/semaphore-holder.js';
import { salvage, type Salvage } from './structure.js';

/** The options of {@link checkFile}. */
export interface CheckOptions extends CommonOptions {
  /** Repair what can be repaired without guessing, after making a backup. */
  fix?: boolean | undefined;
  /** With `fix`, remove a semaphore even if its writer may be alive. */
  removeSemaphore?: boolean | undefined;
}

/** What {@link checkFile} found and did. */
export interface CheckResult {
  /** The RCS file. */
  rcsFile: string;
  /** `repaired` if there was damage and all of it is gone, with no revision lost. */
  status: 'sound' | 'repaired' | 'damaged';
  /** The findings. `fixed` tells which repairs were made. */
  problems: (Problem & { fixed: boolean })[];
  /** The revisions that cannot be rebuilt. A repair leaves them out. */
  lostRevisions: string[];
  /** The copy of the file as it was, if it has been rewritten. */
  backup: string | undefined;
}

function examine(bytes: Uint8Array, rcsFile: string): Salvage {
  const found = salvage(bytes, rcsFile);
  // With no revision left, every symbol and lock would seem to dangle.
  if (found.isRepairable) return { ...found, problems: [...found.problems, ...checkAttributes(found.file, bytes)] };
  return { ...found, problems: found.problems.map((problem) => ({ ...problem, repair: undefined })) };
}

/** Checks the semaphore of an RCS file, which need not exist, and removes it if asked to and that is safe. */
export function checkSemaphore(path: string, context: Context, options: CheckOptions): CheckResult['problems'] {
  const status = about(path, () => context.fs.status(path, false));
  if (!status) return [];
  const writer = about(path, () => writerOf(path, status, context));
  const fixed = Boolean(options.fix && (writer === 'gone' || options.removeSemaphore));
  if (fixed) about(path, () => context.fs.remove(path));
  const message = {
    alive: `the semaphore ${path} is held by a running process`,
    gone: `the semaphore ${path} is stale: its writer is gone`,
    unknown: `the semaphore ${path} may be stale, but its writer may be alive`,
  }[writer];
  const repair = fixed || writer === 'gone' ? 'removed it' : undefined;
  return [{ kind: 'semaphore', severity: writer === 'alive' ? 'warning' : 'error', message, repair, fixed }];
}

function writeBackup({ fs }: Context, rcsFile: string, { bytes, status }: FileContent): string {
  let count = 1;
  while (fs.status(`${rcsFile}.~${count}~`, false)) count++;
  const backup = `${rcsFile}.~${count}~`;
  replaceFile(fs, backup, { bytes, mode: status.mode, modified: status.modified }, { durable: true });
  return backup;
}

async function rewrite(context: Context, semaphore: Replacement): Promise<[Salvage, string]> {
  const rcsFile = semaphore.target;
  const content = readFile(context.fs, rcsFile);
  const found = examine(content.bytes, rcsFile);
  const bytes = serialize(found.file);
  const check = examine(bytes, rcsFile);
  if (!found.isRepairable || check.lost.length > 0 || check.problems.some((problem) => problem.repair)) {
    throw new RcsError('verification-failed', 'the repair would not give a sound file; nothing was changed', {
      file: rcsFile,
    });
  }
  semaphore.write([bytes], content.status.mode & ~WRITE_BITS);
  await context.checkpoint();
  const backup = writeBackup(context, rcsFile, content);
  semaphore.commit();
  return [found, backup];
}

export function summarize(
  rcsFile: string,
  problems: CheckResult['problems'],
  lostRevisions: string[] = [],
  backup?: string,
): CheckResult {
  const errors = problems.filter((problem) => problem.severity === 'error');
  const isDamaged = lostRevisions.length > 0 || errors.some((problem) => !problem.fixed);
  return {
    rcsFile,
    status: isDamaged ? 'damaged' : errors.length > 0 ? 'repaired' : 'sound',
    problems,
    lostRevisions,
    backup,
  };
}

/**
 * Checks an RCS file's grammar, tree, dates, symbols, locks and semaphore, and rebuilds every revision.
 * Damage is a result, not an error.
 *
 * @throws {@link RcsError} if the file cannot be read, or a repair cannot be written
 */
export async function checkFile(file: FileName, options: CheckOptions = {}): Promise<CheckResult> {
  const context = new Context(options);
  const { rcsFile } = locate(file, context, false);
  try {
    const target = linkTarget(context.fs, rcsFile);
    const semaphoreProblems = checkSemaphore(semaphoreOf(target, context), context, options);
    let found = examine(readFile(context.fs, target).bytes, rcsFile);
    let backup: string | undefined;
    const isFree = semaphoreProblems.every((problem) => problem.fixed);
    if (options.fix && isFree && found.problems.some((problem) => problem.repair)) {
      [found, backup] = await exclusively(target, context, (semaphore) => rewrite(context, semaphore));
    }
    const problems = found.problems.map((problem) => ({ ...problem, fixed: Boolean(backup && problem.repair) }));
    return summarize(rcsFile, [...semaphoreProblems, ...problems], found.lost, backup);
  } catch (error) {
    throw toRcsError(error, rcsFile);
  }
}
