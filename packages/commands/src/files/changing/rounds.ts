// Changes many histories in rounds, within which their waits for the disk overlap.
import { spareDescriptors } from '../host.js';
import type { Batch } from './batch.js';
import { Scheduler } from './scheduler.js';

/** What the job that is running needs besides, with room to spare for an editor or the caller's own files. */
export const RESERVED_DESCRIPTORS = 12;

export class Rounds {
  readonly scheduler = new Scheduler();
  readonly size: number;
  private readonly names = new Set<string>();

  /** Each job holds its semaphore, and so a descriptor, until all in its round are on disk. */
  constructor(batch: Batch, wantedSize: number) {
    this.size = wantedSize > 1 ? spareDescriptors(wantedSize + RESERVED_DESCRIPTORS) - RESERVED_DESCRIPTORS : 1;
    if (this.overlaps) batch.scheduler = this.scheduler;
  }

  get overlaps(): boolean {
    return this.size > 1;
  }

  /** Call this before a job is started. It ends the round if that is full, or has a job of this name. */
  async makeRoomFor(name: string): Promise<void> {
    if (this.names.size >= this.size || this.names.has(name)) await this.finish();
    this.names.add(name);
  }

  async finish(): Promise<void> {
    await this.scheduler.finishWaiting();
    this.names.clear();
  }
}
