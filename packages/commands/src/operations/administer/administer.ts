import { keywordModeOf, RcsString, type Lock } from '@commav/format-grammar';
import {
  realNumber,
  requireIfExact,
  revisionsOn,
  select,
  selectExactly,
  toNumber,
} from '@commav/format-grammar/revisions/internal';
import { requireAccess } from '@commav/locking';
import { isBranch, parseRanges, withoutLastField } from '@commav/revnum';
import { withArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError, toRcsError } from '../../base/error.js';
import { BOOLEAN, checked, type Shape } from '../../base/option-types.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { removeRevisions, requireRemovable, revisionsInRange } from '../../history/remove-revisions.js';
import { bindSymbol, isDangling } from '../../history/symbols.js';
import { checkedIdentifier, checkedSymbol, obtain, tidyLog, tidyText, toBytes } from '../../base/user-text.js';
import { LockAdministration } from './locks.js';
import { checkedChanges, type Change } from './changes.js';

/** The options of {@link administer}. */
export interface AdministerOptions extends CommonOptions {
  /** Create the RCS file, without revisions. It must not exist. */
  create?: boolean | undefined;
  /** Leave the RCS file's time as it is, unless a revision is removed. */
  preserveTime?: boolean | undefined;
}

const SHAPE: Shape<AdministerOptions, CommonOptions> = { create: BOOLEAN, preserveTime: BOOLEAN };

/** What {@link administer} did. */
export interface AdministerResult extends FilesUsed {
  /** The revisions that were removed. */
  removed: string[];
  /** Other users' locks that were broken. */
  brokenLocks: Lock[];
}

/** Makes changes to the model. Each method returns whether it changed anything. */
class Administration {
  readonly locks: LockAdministration;
  readonly removed: string[] = [];
  hasFailed = false;

  constructor(private readonly archive: Archive) {
    this.locks = new LockAdministration(archive);
  }

  async apply(change: Change): Promise<boolean> {
    const { file, history, context } = this.archive;
    switch (change.type) {
      case 'allow':
        return this.setAccess([...new Set([...file.access, ...change.logins.map(checkedIdentifier)])]);
      case 'disallow':
        return this.setAccess(file.access.filter((login) => change.logins && !change.logins.includes(login)));
      case 'strict':
        return assign(file, 'strict', change.strict);
      case 'comment-leader': {
        const isNew = !sameBytes(file.comment?.bytes ?? new Uint8Array(), toBytes(change.leader));
        file.comment = RcsString.from(change.leader);
        return isNew;
      }
      case 'keyword-mode':
        return this.setKeywordMode(change.mode);
      case 'default-branch':
        return assign(
          file,
          'branch',
          change.branch ? realNumber(history, toNumber(history, change.branch)) : undefined,
        );
      case 'name':
        return this.name(checkedSymbol(change.name), change.revision, change.force);
      case 'unname': {
        const exists = history.symbol(change.name) !== undefined;
        // GNU RCS warns only in a file that has no symbols at all.
        if (file.symbols.length === 0) context.warn(`can't delete nonexisting symbol ${change.name}`, history.name);
        history.setSymbol(change.name, undefined);
        return exists;
      }
      case 'lock':
      case 'unlock':
        return this.locks[change.type](change.revision);
      case 'log':
        select(history, change.revision).log = RcsString.from(tidyLog(toBytes(change.message)));
        return true;
      case 'state':
        if (history.head || change.revision !== undefined) {
          return assign(
            selectExactly(history, change.revision ?? '', 'set state of'),
            'state',
            checkedIdentifier(change.state),
          );
        }
        context.warn("can't change states in an empty tree", history.name);
        return false;
      case 'remove':
        return this.remove(change.range);
      case 'description':
        if (!this.hasFailed) {
          file.description = RcsString.from(tidyText(await context.unlessAborted(obtain(change.description))));
        }
        return true;
    }
  }

  private setKeywordMode(mode: string): boolean {
    const { file, history, context } = this.archive;
    const isNew = assign(file, 'expand', mode === 'kv' ? undefined : mode);
    const effective = keywordModeOf(file, history.head);
    if (effective !== mode) context.warn(`another writer's mark keeps the keyword mode at ${effective}`, history.name);
    return isNew;
  }

  private setAccess(logins: string[]): boolean {
    const { file } = this.archive;
    const isNew = logins.join() !== file.access.join();
    file.access = logins;
    return isNew;
  }

  private name(name: string, revision: string | undefined, force: boolean | undefined): boolean {
    const { history } = this.archive;
    if (!revision && !history.head) {
      throw history.error('no-such-revision', `no latest revision to associate with symbol ${name}`);
    }
    return bindSymbol(
      history,
      name,
      revision ? requireIfExact(history, toNumber(history, revision)) : select(history).number,
      force,
    );
  }

  private async remove(list: string): Promise<boolean> {
    const { history, file, context } = this.archive;
    const countBefore = this.removed.length;
    for (const range of parseRanges(list).ranges) {
      const deltas = revisionsInRange(history, range);
      if (deltas.length === 0) continue;
      for (const delta of deltas) {
        requireRemovable(history, delta);
        context.emit({ type: 'removing', revision: delta.number });
      }
      if (deltas.length === file.deltas.length && !(await context.confirm({ type: 'remove-all' }))) {
        throw history.error('declined', 'No revision deleted');
      }
      removeRevisions(history, deltas);
      for (const { number } of deltas) this.removed.push(number);
    }
    return this.removed.length > countBefore;
  }

  warnOfOrphanedNames(): void {
    const { history, file, context } = this.archive;
    const removed = new Set(this.removed);
    const lostBranches = new Set(this.removed.map(withoutLastField));
    const isOrphaned = (stored: string): boolean => {
      const number = realNumber(history, stored);
      if (isBranch(number) && lostBranches.has(number)) return revisionsOn(history, number).length === 0;
      return (
        isDangling((each) => history.get(each), number) &&
        !isDangling((each) => history.get(each) ?? removed.has(each), number)
      );
    };
    for (const { name, number } of file.symbols.filter((symbol) => isOrphaned(symbol.number))) {
      context.warn(`symbolic name ${name} now points at nothing: ${number} is gone`, history.name);
    }
    if (file.branch && isOrphaned(file.branch)) {
      context.warn(`the default branch now points at nothing: ${file.branch} is gone`, history.name);
    }
  }
}

/** Without an access list, it works even for a user who has no usable name. */
export function requireRightToAdminister(archive: Archive): void {
  if (archive.file.access.length > 0) requireAccess(archive.file, archive.actor);
}

function withSelectors(change: Change, archive: Archive): Change {
  if ('revision' in change) return { ...change, revision: archive.selector(change.revision) };
  if (change.type === 'remove') return { ...change, range: archive.selector(change.range) };
  return change.type === 'default-branch' ? { ...change, branch: archive.selector(change.branch) } : change;
}

function assign<T, K extends keyof T>(object: T, key: K, value: T[K]): boolean {
  const isNew = object[key] !== value;
  object[key] = value;
  return isNew;
}

/**
 * Changes an RCS file's attributes, as `rcs` does: in the order given, and all or none.
 * Each failing change is an `error` event; the first is thrown once all have been tried.
 *
 * @example
 * ```ts
 * await administer('notes.txt', [{ type: 'name', name: 'RELEASE_1', revision: '1.4' }]);
 * ```
 * @throws {@link RcsError}
 */
export async function administer(
  file: FileName,
  changes: Change[],
  options: AdministerOptions = {},
): Promise<AdministerResult> {
  options = checked(options, SHAPE);
  const wanted = checkedChanges(changes);
  const keywordMode = wanted.findLast((change) => change.type === 'keyword-mode')?.mode;
  return withArchive(file, options.create ? 'create' : 'write', { ...options, keywordMode }, async (archive) => {
    const { context, files, status } = archive;
    requireRightToAdminister(archive);
    const administration = new Administration(archive);
    const errors: RcsError[] = [];
    let isChanged = !status;
    for (const change of wanted) {
      try {
        isChanged = (await administration.apply(withSelectors(change, archive))) || isChanged;
      } catch (cause) {
        const error = toRcsError(cause, files.rcsFile);
        if (!(error instanceof RcsError) || change.type === 'description') throw error;
        errors.push(error);
        administration.hasFailed = true;
        context.emit({ type: 'error', error });
      }
    }
    if (errors[0]) throw errors[0];

    const { removed, locks } = administration;
    if (removed.length > 0) administration.warnOfOrphanedNames();
    if (isChanged) {
      await archive.save({ modified: options.preserveTime && removed.length === 0 ? status?.modified : undefined });
    }
    return { ...files, removed, brokenLocks: locks.broken };
  });
}
