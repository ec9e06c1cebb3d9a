// The options that an export accepts, but that do less there than their names promise.
import type { Context } from '../archive/context.js';
import { looksLikeSemaphore } from '../files/semaphore.js';
import type { FileRevision } from '../project/model.js';
import type { ProjectFiles } from '../project/read/project-files.js';
import type { ExportOptions } from './options.js';

const say = (context: Context, message: string): void => context.alert(message, undefined, 'ignored-option');

/** For any reading of the files. */
export function warnOfIgnoredOptions(options: ExportOptions, { context, omissions }: ProjectFiles): void {
  const { branchPath, trunkOnly, onlySymbols, excludeSymbols, wait } = options;
  if (branchPath) {
    const given = '--branch-path, --read-only-branch-path and --require-branch';
    say(context, `an export follows no search path, so ${given} are ignored; the main branch is the trunk`);
  }
  if (trunkOnly && (onlySymbols?.length || excludeSymbols?.length)) {
    say(context, '--only-symbol and --exclude-symbol are ignored, since --trunk-only leaves out all tags and branches');
  }
  if (wait && omissions.skipped.some(({ file }) => looksLikeSemaphore(file))) {
    say(context, '--wait is ignored: an export only reads, and does not wait for a writer');
  }
}

/** For one that writes commits of these revisions. */
export function warnOfIgnoredFormats(options: ExportOptions, context: Context, revisions: FileRevision[]): void {
  const [{ authors, keywordMode }, { zone }] = [options, context];
  if (keywordMode === 'kvl') say(context, '-kkvl works as -kkv: a commit must stay the same, so it shows no locker');
  const wouldMove = ({ login, time }: FileRevision): boolean =>
    !authors?.get(login)?.zone && zone!.offsetAt(new Date(time * 1000)) !== 0;
  if (zone && revisions.some(wouldMove)) {
    const message =
      "--zone is ignored for the dates of commits, which are in UTC unless --authors gives a login's zone";
    say(context, message);
  }
}
