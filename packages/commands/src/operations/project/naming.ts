// Binds one name in many histories as one transaction, for `freeze`, `tag` and `branch`.
import { chosenRevision } from '@commav/format-grammar/revisions/internal';
import { Replacement } from '@commav/locking';
import { withoutLastField } from '@commav/revnum';
import { Archive, withArchive } from '../../archive/archive.js';
import { changeTogether } from '../../archive/change-together.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { saveForSameReaders } from '../../archive/permissions.js';
import { withAccount } from '../../base/error.js';
import type { FilesUsed } from '../../files/locate.js';
import { PathResolver } from '../../files/path-resolver.js';
import { History } from '../../history/history.js';
import { bindSymbol, branchNamed, freeBranchNumber, requireBindable, revisionsNamed } from '../../history/symbols.js';
import { parsePoint } from '../../project/point/parse.js';
import { requireRightToAdminister } from '../administer/administer.js';

export const NOTHING_NAMED = 'no file got the name';

export interface Naming {
  name: string;
  /** The name stands for a new branch that starts at each revision, and not for the revision. */
  isBranch?: boolean | undefined;
  /** Move or remove the name where it is bound already. */
  force?: boolean | undefined;
}

/** One history's part. Without a revision, the history loses the name. */
export interface Binding extends FilesUsed {
  revision: string | undefined;
}

/** A branch that is named already counts if it has no revisions, so that a second run can finish what a killed one began. */
function numberFor(history: History, { name, isBranch }: Naming, revision: string): string {
  const delta = chosenRevision(history, revision);
  if (!isBranch) return revision;
  const bound = branchNamed(history, name);
  const isUnborn =
    bound !== undefined && revisionsNamed(history, bound).at(-1) === delta && withoutLastField(bound) === revision;
  return isUnborn ? history.symbol(name)! : freeBranchNumber(history, delta);
}

/** Changes the history in memory, and returns whether there was anything to change. */
export function bind(archive: Archive, naming: Naming, revision: string | undefined): boolean {
  const [{ history }, { name, force }] = [archive, naming];
  history.requireSound();
  requireRightToAdminister(archive);
  if (revision !== undefined) return bindSymbol(history, name, numberFor(history, naming, revision), force);
  if (history.symbol(name) === undefined) return false;
  requireBindable(history, name, '', force);
  history.setSymbol(name, undefined);
  return true;
}

/** Where a point is expected, a tag wins over any other reading of its name. */
export function warnIfPoint(name: string, context: Context): void {
  const isPoint = parsePoint(name).some(({ kind }) => kind === 'main') || /^(?:now|today|yesterday)$/i.test(name);
  const message = `${name} already names a state of the project; from now on, the project commands take it for this tag`;
  if (isPoint) context.alert(message, undefined, 'bad-symbol');
}

function prepare(
  binding: Binding,
  naming: Naming,
  options: CommonOptions,
): Promise<[Binding, Replacement] | undefined> {
  return withArchive({ rcs: binding.rcsFile, working: binding.workingFile }, 'write', options, async (archive) => {
    if (!bind(archive, naming, binding.revision)) return undefined;
    await saveForSameReaders(archive, undefined);
    return [binding, archive.semaphore!];
  });
}

/** It writes all new histories before it puts any in place. An error says how many were changed. */
export async function bindTogether(bindings: Binding[], naming: Naming, options: CommonOptions): Promise<void> {
  // A file may be named twice, or through a link, and its semaphore can be taken only once.
  const context = new Context(options);
  const resolver = new PathResolver(context.fs);
  const distinct = options.replaceSymlink
    ? bindings
    : [...new Map(bindings.map((binding) => [resolver.realPath(binding.rcsFile), binding])).values()];
  let [done, changed] = [0, 0];
  try {
    await changeTogether(distinct, context, {
      prepare(binding, batch) {
        context.emit({ type: 'progress', done: done++, total: distinct.length, file: binding.rcsFile });
        return prepare(binding, naming, { ...options, batch });
      },
      onChanged: () => changed++,
    });
  } catch (error) {
    const isRemoval = bindings.every(({ revision }) => revision === undefined);
    const [verb, rest] = isRemoval ? ['lost', 'does the rest'] : ['got', 'names any others'];
    const account = `${changed} of ${bindings.length} files ${verb} the name ${naming.name}, and running it again ${rest}`;
    throw withAccount(error, changed === 0 ? `no file ${verb} the name` : account);
  }
}
