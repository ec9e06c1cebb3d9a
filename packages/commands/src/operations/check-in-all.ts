import { RcsError } from '../base/error.js';
import type { RcsEvent } from '../base/events.js';
import { checked, FUNCTION, type Shape } from '../base/option-types.js';
import { inBatch } from '../files/changing/batch.js';
import { Scheduler } from '../files/changing/scheduler.js';
import { workingBase, DEFAULT_SUFFIXES, type FileName } from '../files/pairing.js';
import { splitName } from '../files/paths.js';
import type { CheckInOptions, CheckInResult } from './check-in-options.js';
import { checkIn } from './check-in.js';

/** The options of {@link checkInAll}. */
export interface CheckInAllOptions extends Omit<CheckInOptions, 'batch'> {
  /** Called with how each file has fared, in order, after that file's events and before the next one's. */
  onOutcome?: ((outcome: CheckInResult | RcsError, index: number) => void) | undefined;
}

const SHAPE: Shape<CheckInAllOptions, CheckInOptions> = { onOutcome: FUNCTION };

/** Each holds its semaphore, and so a descriptor, until all in its round are on disk. */
const FILES_IN_A_ROUND = 32;

/** Holds back what is told of a file until all is told of those before it. */
class InOrder {
  private readonly queue: { held: (() => void)[]; isOver: boolean }[] = [];

  join(): { tell(news: () => void): void; leave(options: { silently: boolean }): void } {
    const place = { held: [] as (() => void)[], isOver: false };
    this.queue.push(place);
    return {
      tell: (news) => (this.queue[0] === place ? news() : void place.held.push(news)),
      leave: ({ silently }) => {
        place.isOver = true;
        if (silently) place.held = [];
        while (this.queue[0]?.isOver) {
          this.queue.shift();
          for (const news of this.queue[0]?.held.splice(0) ?? []) news();
        }
      },
    };
  }
}

function baseName(file: FileName, suffixes = DEFAULT_SUFFIXES): string {
  const working = typeof file === 'string' ? (workingBase(file, suffixes) ?? file) : file.working;
  return splitName(working)[1].toLowerCase();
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
  const [scheduler, news] = [new Scheduler(), new InOrder()];
  const afterOthers =
    <A extends unknown[], R>(ask: (...args: A) => R | Promise<R>) =>
    async (...args: A): Promise<R> => {
      await scheduler.finishWaiting();
      return ask(...args);
    };

  await inBatch(async (batch) => {
    if (files.length > 1) batch.scheduler = scheduler;
    const shared: CheckInOptions = {
      ...options,
      batch,
      askMessage: askMessage && afterOthers(askMessage),
      description: typeof description === 'function' ? afterOthers(description) : description,
      confirm: confirm && afterOthers(confirm),
    };
    async function checkInOne(file: FileName, index: number): Promise<void> {
      const { tell, leave } = news.join();
      try {
        const outcome = await checkIn(file, {
          ...shared,
          onEvent: onEvent && ((event: RcsEvent) => tell(() => onEvent(event))),
        }).catch((error: unknown) => (error instanceof RcsError ? error : Promise.reject(error)));
        outcomes[index] = outcome;
        tell(() => onOutcome?.(outcome, index));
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

    // Two names with the same last part may be one working file, which the second must see as the first leaves it.
    const round = new Set<string>();
    for (const [index, file] of files.entries()) {
      const name = baseName(file, options.suffixes);
      if (round.size === FILES_IN_A_ROUND || round.has(name)) {
        await scheduler.finishWaiting();
        round.clear();
      }
      if (failures.length > 0) break;
      round.add(name);
      await scheduler.start(() => checkInOne(file, index));
    }
    await scheduler.finishWaiting();
  });
  if (failures.length > 0) throw failures[0];
  return outcomes;
}
