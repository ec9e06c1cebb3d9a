import { addLock, lockerOf, removeLock, soleLockOf } from '@commav/locking';
import type { Lock } from '@commav/format-grammar';
import { selectExactly } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';

/** Locks and unlocks for `rcs`, breaking others' locks with consent. Each method returns whether it changed anything. */
export class LockAdministration {
  readonly broken: Lock[] = [];

  constructor(private readonly archive: Archive) {}

  async lock(selector: string | undefined): Promise<boolean> {
    const { history, file, context } = this.archive;
    if (!history.head && !selector) return this.warn("can't lock an empty tree");
    const { number } = selectExactly(history, selector ?? '', 'lock');
    if ((lockerOf(file, number) ?? context.login) !== context.login) await this.release(number);
    const isNew = addLock(file, number, context.login);
    if (isNew) context.emit({ type: 'locked', revision: number });
    return isNew;
  }

  async unlock(selector: string | undefined): Promise<boolean> {
    const { history, file, context } = this.archive;
    if (selector) return this.release(selectExactly(history, selector, 'unlock').number);
    if (!history.head) return this.warn("can't unlock an empty tree");
    if (!file.locks[0]) return this.warn('No locks are set.');
    return this.release(soleLockOf(file, context.login) ?? file.locks[0].revision);
  }

  private async release(revision: string): Promise<boolean> {
    const { history, file, context, files } = this.archive;
    const login = lockerOf(file, revision);
    if (login === undefined) throw history.error('no-lock', `no lock set on revision ${revision}`);
    if (login !== context.login) {
      context.emit({ type: 'foreign-lock', revision, login });
      if (!(await context.confirm({ type: 'break-lock', rcsFile: files.rcsFile, revision, login }))) {
        throw history.error('locked-by-other', `revision ${revision} still locked by ${login}`);
      }
      this.broken.push({ login, revision });
    }
    removeLock(file, revision);
    context.emit({ type: 'unlocked', revision });
    return true;
  }

  private warn(message: string): false {
    this.archive.context.warn(message, this.archive.files.rcsFile);
    return false;
  }
}
