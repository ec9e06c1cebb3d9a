// Changes many histories as one transaction, for `save` and `freeze`.
import { someOf } from '../base/quoting.js';
import { inBatch, type Batch } from '../files/changing/batch.js';
import { RESERVED_DESCRIPTORS, Rounds } from '../files/changing/rounds.js';
import { Transaction } from '../files/changing/transaction.js';
import type { Replacement } from '@commav/locking';
import { spareDescriptors } from '../files/host.js';
import type { Context } from './context.js';
import { waitForOtherTransactions } from './exclusive.js';

/** The files of a round are held in memory while their syncs overlap. */
const FILES_IN_A_ROUND = 128;

/** So many semaphores stay open while they wait for the end. Finding out whether more are allowed would take too long. */
const MOST_OPEN = 4096;

export interface Changing<F, R> {
  /** Opens a history with this batch and saves it. Returns what to tell of it, or undefined if it needs no change. */
  prepare(file: F, batch: Batch): Promise<[result: R, semaphore: Replacement] | undefined>;
  /** Called for each history that has been replaced, once no other will be. */
  onChanged(result: R): void;
}

/** The histories are put in place in the order of `files`. If it throws, no history has changed, apart from those that `onChanged` has been told of. */
export function changeTogether<F extends { rcsFile: string }, R>(
  files: F[],
  context: Context,
  { prepare, onChanged }: Changing<F, R>,
): Promise<void> {
  return inBatch(async (batch) => {
    const rounds = new Rounds(batch, Math.min(files.length, FILES_IN_A_ROUND));
    const needed = rounds.size + RESERVED_DESCRIPTORS;
    const mostOpen =
      files.length <= rounds.size
        ? files.length
        : spareDescriptors(Math.min(files.length, MOST_OPEN) + needed) - needed;
    const transaction = (batch.transaction = new Transaction(context.fs, mostOpen));
    const prepared: ([R, Replacement] | undefined)[] = [];
    const failures: unknown[] = [];
    async function prepareOne(file: F, index: number): Promise<void> {
      try {
        if (index % FILES_IN_A_ROUND === 0) await context.checkpoint();
        prepared[index] = await prepare(file, batch);
      } catch (error) {
        failures.push(error);
      }
    }

    try {
      await waitForOtherTransactions(transaction, context);
      for (const [index, file] of files.entries()) {
        await rounds.makeRoomFor(file.rcsFile);
        if (failures.length > 0) break;
        await rounds.scheduler.start(() => prepareOne(file, index));
      }
      await rounds.finish();
      if (failures.length > 0) throw failures[0];
      await context.checkpoint();
      transaction.commit(prepared.flatMap((each) => each?.[1] ?? []));
    } finally {
      const stuck = transaction.end();
      if (stuck.length > 0) {
        context.alert(`could not remove ${someOf(stuck)}; "rcs fsck" tells more`, undefined, undefined, {
          names: stuck,
        });
      }
      for (const each of prepared) if (each && transaction.hasCommitted(each[1])) onChanged(each[0]);
    }
  });
}
