/**
 * Lets jobs take turns: only one runs at a time, until it ends or yields. Their steps thus come in a fixed order,
 * and what overlaps is only what they have left to the disk.
 */
export class Scheduler {
  private readonly waiting: (() => void)[] = [];
  private endTurn = (): void => {};

  /** Runs a job, which must not fail, up to where it first yields. */
  start(job: () => Promise<void>): Promise<void> {
    return this.giveTurn(() => void job().then(() => this.endTurn()));
  }

  /** For the running job: lets each other take a step. */
  yieldTurn(): Promise<void> {
    return new Promise((resume) => {
      this.waiting.push(resume);
      this.endTurn();
    });
  }

  /** Runs all that have yielded to their ends. A job in its first turn calls this before what depends on them. */
  async finishWaiting(): Promise<void> {
    while (this.waiting.length > 0) await this.giveTurn(this.waiting.shift()!);
  }

  get isAnyWaiting(): boolean {
    return this.waiting.length > 0;
  }

  private giveTurn(run: () => void): Promise<void> {
    const outer = this.endTurn;
    return new Promise((resolve) => {
      this.endTurn = () => {
        this.endTurn = outer;
        resolve();
      };
      run();
    });
  }
}
