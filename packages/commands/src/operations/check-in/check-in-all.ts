import { RcsError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { checked, FUNCTION, type Shape } from '../../base/option-types.js';
import { inBatch } from '../../files/changing/batch.js';
import { Rounds } from '../../files/changing/rounds.js';
import type { FileSystem } from '../../files/file-system.js';
import { nodeFileSystem } from '../../files/host.js';
import { candidates, DEFAULT_SUFFIXES, type FileName } from '../../files/pairing.js';
import { splitName } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import type { CheckInOptions, CheckInResult } from './options.js';
import { checkIn } from './check-in.js';

/** The options of {@link checkInAll}. */
export interface CheckInAllOptions extends Omit<CheckInOptions, 'batch'> {
  /** Called with how each file has fared, in order, after that file's events and before the next one's. */
  onOutcome?: ((outcome: CheckInResult | RcsError, index: number) => void) | undefined;
}

const SHAPE: Shape<CheckInAllOptions, CheckInOptions> = { onOutcome: FUNCTION };

const FILES_IN_A_ROUND = 32;

/** Holds back the events of a file until all those of earlier files have been passed on. */
class OrderedReports {
  private readonly queue: { held: (() => void)[]; isOver: boolean }[] = [];

  join(): { report(deliver: () => void): void; leave(options: { silently: boolean }): void } {
    const place = { held: [] as (() => void)[], isOver: false };
    this.queue.push(place);
    return {
      report: (deliver) => (this.queue[0] === place ? deliver() : void place.held.push(deliver)),
      leave: ({ silently }) => {
        place.isOver = true;
        if (silently) place.held = [];
        while (this.queue[0]?.isOver) {
          this.queue.shift();
          for (const deliver of this.queue[0]?.held.splice(0) ?? []) deliver();
        }
      },
    };
  }
}

/** Whether a working file may also be reached by a name with another last part. */
function isLinked(fs: FileSystem, working: string): boolean {
  try {
    const status = statusOf(fs, working, { followLinks: false });
    return status !== undefined && (status.kind === 'link' || status.links > 1);
  } catch (error) {
    // Its own check-in reports this.
    if (error instanceof RcsError) return true;
    throw error;
  }
}

/**
 * Checks in many files as {@link checkIn} would one by one, with the same guarantees and the same order of events, but
 * overlaps their waits for the disk. A file that fails gives its error in place of a result, and the others go on.
 *
 * @example
 * ```ts
 * const outcomes = await checkInAll(['a.c', 'b.c'], { message: 'Update', keep: 'locked' });
 * ```
 * @throws {@link RcsError} if a directory cannot be synced
 */
export async function checkInAll(
  files: FileName[],
  options: CheckInAllOptions = {},
): Promise<(CheckInResult | RcsError)[]> {
  const { onOutcome, onEvent, askMessage, description, confirm } = (options = checked(options, SHAPE));
  const outcomes: (CheckInResult | RcsError)[] = [];
  const failures: unknown[] = [];
  const reports = new OrderedReports();

  await inBatch(async (batch) => {
    const rounds = new Rounds(batch, Math.min(files.length, FILES_IN_A_ROUND));
    const afterOthers =
      <A extends unknown[], R>(ask: (...args: A) => R | Promise<R>) =>
      async (...args: A): Promise<R> => {
        await rounds.scheduler.finishWaiting();
        return ask(...args);
      };
    const shared: CheckInOptions = {
      ...options,
      batch,
      askMessage: askMessage && afterOthers(askMessage),
      description: typeof description === 'function' ? afterOthers(description) : description,
      confirm: confirm && afterOthers(confirm),
    };
    async function checkInOne(file: FileName, index: number): Promise<void> {
      const { report, leave } = reports.join();
      try {
        const outcome = await checkIn(file, {
          ...shared,
          onEvent: onEvent && ((event: RcsEvent) => report(() => onEvent(event))),
        }).catch((error: unknown) => (error instanceof RcsError ? error : Promise.reject(error)));
        outcomes[index] = outcome;
        report(() => onOutcome?.(outcome, index));
      } catch (error) {
        failures.push(error);
      }
      try {
        // Of files that were given up, only the first has been begun as far as the caller knows.
        leave({ silently: !outcomes[index] && failures.length > 1 });
      } catch (error) {
        failures.push(error);
      }
    }

    // Where two names may be one working file, the second must see it as the first leaves it.
    for (const [index, file] of files.entries()) {
      const { working } = candidates(file, options.suffixes ?? DEFAULT_SUFFIXES);
      const runsAlone = rounds.overlaps && isLinked(options.fs ?? nodeFileSystem, working);
      if (runsAlone) await rounds.finish();
      await rounds.makeRoomFor(splitName(working)[1].toLowerCase());
      if (failures.length > 0) break;
      await rounds.scheduler.start(() => checkInOne(file, index));
      if (runsAlone) await rounds.finish();
    }
    await rounds.finish();
  });
  if (failures.length > 0) throw failures[0];
  return outcomes;
}
