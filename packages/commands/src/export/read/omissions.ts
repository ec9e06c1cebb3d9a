import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { ExportSummary } from '../options.js';

/** Keeps account of what an export leaves out, and of the damage that stops it. */
export class Omissions {
  readonly skipped: ExportSummary['skipped'] = [];
  private readonly faults: RcsError[] = [];

  constructor(
    private readonly context: Context,
    private readonly skipsDamaged: boolean | undefined,
  ) {}

  get hasFatalDamage(): boolean {
    return this.faults.length > 0;
  }

  add(file: string, reason: string): void {
    this.skipped.push({ file, reason });
    this.context.warn(`left out: ${reason}`, file);
  }

  /** History is lost to the export, so not even a quiet run may hide it. */
  addLoss(file: string, reason: string): void {
    this.skipped.push({ file, reason });
    this.context.alert(reason, file);
  }

  /** A file that cannot be read at all. */
  addDamage(error: RcsError): void {
    if (this.skipsDamaged) return this.addLoss(error.file ?? '', `left out: ${error.reason}`);
    this.faults.push(error);
    this.context.emit({ type: 'error', error });
  }

  /** Throws once all files have been looked at, so that one run names all that are damaged. */
  requireNoDamage(): void {
    const [first] = this.faults;
    if (!first) return;
    if (!this.context.options.onEvent && this.faults.length === 1) throw first;
    const names = this.context.options.onEvent ? '' : ` (${this.faults.map(({ file }) => file).join(', ')})`;
    const count = this.faults.length === 1 ? '1 file is' : `${this.faults.length} files are`;
    const remedy = '--skip-damaged exports what can be rebuilt; "rcs fsck --fix" repairs the originals';
    throw new RcsError(first.code, `${count} damaged or unreadable${names}, so nothing is exported. ${remedy}`, {
      cause: first,
    });
  }
}
