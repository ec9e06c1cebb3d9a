// Reads a project again if another writer has got in the way.
import { Context, type CommonOptions } from '../../archive/context.js';
import { withAccount, type RcsError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import type { ConsistencyCheck } from './consistency-check.js';

const MOST_ATTEMPTS = 3;

/** What a command does if it cannot get one state: it fails, and says what it has left undone, or it goes on with an error. */
export type OnMixedState = { refuses: string } | 'reports';

/** Call this once all files have been read, and before anything lasting is done. It may throw to end the attempt. */
export type Confirm = (check: Pick<ConsistencyCheck, 'findProblem'>) => void;

class TryAgain extends Error {}

/** For output that has been given out as the files were read, and so cannot be taken back. */
export function reportMixedState(problem: RcsError | undefined, context: Context): void {
  if (problem) context.report(withAccount(problem, 'this output may show only part of that change') as RcsError);
}

export function refuseMixedState(problem: RcsError | undefined, account: string): void {
  if (problem) throw withAccount(problem, account);
}

/**
 * Runs `read`, which may be asynchronous, until it confirms that it has read one state. The warnings and errors of an attempt
 * are held back until it is known to be the last.
 */
export function readConsistently<O extends CommonOptions, T>(
  options: O,
  onMixedState: OnMixedState,
  read: (options: O, confirm: Confirm) => T,
  attempt = 1,
): T {
  let held: RcsEvent[] | undefined = [];
  function onEvent(event: RcsEvent): void {
    if (held && event.type !== 'progress') held.push(event);
    else options.onEvent!(event);
  }
  function release(): void {
    const events = held ?? [];
    held = undefined;
    for (const event of events) options.onEvent!(event);
  }
  function confirm(check: Parameters<Confirm>[0]): void {
    const problem = check.findProblem();
    if (problem && attempt < MOST_ATTEMPTS) throw new TryAgain();
    release();
    if (onMixedState === 'reports') reportMixedState(problem, new Context(options));
    else refuseMixedState(problem, onMixedState.refuses);
  }
  function recover(error: unknown): T {
    if (error instanceof TryAgain) return readConsistently(options, onMixedState, read, attempt + 1);
    release();
    throw error;
  }

  try {
    const result = read(options.onEvent ? { ...options, onEvent } : options, confirm);
    return result instanceof Promise ? (result.catch(recover) as T) : result;
  } catch (error) {
    return recover(error);
  }
}
