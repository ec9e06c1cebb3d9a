// A name that some histories have already is refused, unless this command finishes one that was killed.
import { meantStamp } from '@commav/format-grammar';
import { chosenRevision } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../../archive/archive.js';
import type { Context } from '../../../archive/context.js';
import { RcsError, unlessCode } from '../../../base/error.js';
import { someOf } from '../../../base/quoting.js';
import { compareStamps } from '../../../base/stamps.js';
import { branchNamed } from '../../../history/symbols.js';
import { compareOrders, orderOfSave } from '../../../project/save-id.js';
import { bind, type Binding, type Naming } from '../naming.js';

/** Wraps an `RcsError`, which would otherwise be reported for each file. This error ends the reading at the first file. */
export class NameTaken extends Error {}

/** When a revision was made. */
type Age = [stamp: string, orderOfSave: string];

const newestFirst = (left: Age, right: Age): number =>
  compareStamps(right[0], left[0]) || compareOrders(right[1], left[1]);

/**
 * The newest revision gets the name first. So after a kill no revision without the name is newer than all that have it, whereas a file
 * that has been added since the name was given is.
 */
export class NameInUse {
  /** The revisions that are to get the name, by working file. */
  private readonly unnamed = new Map<string, Age>();
  private newestNamed: Age | undefined;

  constructor(private readonly naming: Naming) {}

  /** Changes the history in memory, and returns whether there was anything to change. */
  bind(archive: Archive, revision: string | undefined): boolean {
    const [{ naming }, { history, files }] = [this, archive];
    const isBranch = branchNamed(history, naming.name) !== undefined;
    const changes =
      isBranch && naming.force ? undefined : unlessCode(['symbol-exists'], () => bind(archive, naming, revision));
    if (changes === undefined) throw new NameTaken(undefined, { cause: this.refusal(isBranch) });
    if (revision === undefined) return changes;

    const delta = chosenRevision(history, revision);
    const age: Age = [meantStamp(delta), orderOfSave(delta.commitId)];
    if (changes) this.unnamed.set(files.workingFile, age);
    else if (!this.newestNamed || newestFirst(age, this.newestNamed) < 0) this.newestNamed = age;
    return changes;
  }

  /** Call this once all histories have been bound in memory. */
  requireSameState(context: Context, nameOf: (path: string) => string): void {
    const { naming, unnamed, newestNamed } = this;
    if (naming.force || !newestNamed) return;
    if ([...unnamed.values()].some((age) => newestFirst(age, newestNamed) < 0)) throw this.refusal(naming.isBranch);
    const names = [...unnamed.keys()].map(nameOf);
    const message =
      unnamed.size === 0
        ? `${naming.name} names this state already`
        : `some files have the name ${naming.name} already, and it is now given to the others: ${someOf(names)}`;
    context.alert(message, undefined, 'bad-symbol', { names });
  }

  inOrderOfWriting(bindings: Binding[]): Binding[] {
    const ageOf = ({ workingFile }: Binding): Age => this.unnamed.get(workingFile) ?? ['0', ''];
    return bindings.toSorted((left, right) => newestFirst(ageOf(left), ageOf(right)));
  }

  private refusal(isTakenByBranch = false): RcsError {
    const { name, isBranch } = this.naming;
    const advice = isTakenByBranch || isBranch ? '' : '; --force moves it';
    return new RcsError(
      'already-exists',
      `there is a ${isTakenByBranch ? 'branch' : 'tag'} named ${name} already${advice}`,
    );
  }
}
