import type { Context } from '../../archive/context.js';

/** Keeps a list of what is left out of a project, and warns of each entry. */
export class Omissions {
  readonly skipped: { file: string; reason: string }[] = [];
  /** The files of which history is lost. */
  readonly damaged = new Set<string>();

  constructor(private readonly context: Context) {}

  add(file: string, reason: string): void {
    this.skipped.push({ file, reason });
    this.context.warn(`left out: ${reason}`, file, 'left-out');
  }

  /** For revisions whose absence changes the result. */
  addUrgent(file: string, reason: string): void {
    this.skipped.push({ file, reason });
    this.context.alert(`left out: ${reason}`, file, 'left-out');
  }

  /** History is lost, so not even a quiet run may hide it. The warning may be a short form of the reason. */
  addLoss(file: string, reason: string, warning = reason): void {
    this.skipped.push({ file, reason });
    this.damaged.add(file);
    this.context.alert(warning, file, 'damaged');
  }
}
