// A tag, an id and a count of commits belong to the whole project, of which the named paths may be only a part.
import { encodeText } from '@commav/format-grammar';
import { isBranch } from '@commav/revnum';
import { openArchive } from '../../archive/archive.js';
import { includesBytes } from '../../base/bytes.js';
import { orUndefined, RcsError } from '../../base/error.js';
import { readFile } from '../../files/read-file.js';
import { findWithinReach } from '../../files/walk.js';
import { realNumber } from '../../history/select.js';
import { PlannedProject } from '../plan/planned-project.js';
import { FOR_TIMELINE, ProjectFiles } from '../read/project-files.js';
import { surroundingsOf, type Surrounding } from '../scope/surroundings.js';
import { commitNamed, type Names } from './resolve.js';
import type { FilePair } from '../../files/pairing.js';

/** A commit, and the plan that it is in. */
export type Located = [planned: PlannedProject, commit: number | undefined];

/** Looks beyond the named files only when it must, and says nothing of what is wrong with the files there. */
export class WholeProject implements Names {
  private around: Surrounding[] | undefined;
  private readonly others = new Map<Surrounding, FilePair[] | undefined>();
  private readonly plans = new Map<Surrounding | undefined, PlannedProject>();
  private readonly commits = new Map<string, Located | undefined>();

  /** `planned` is the plan of the named files, if the caller has one. */
  constructor(
    private readonly files: ProjectFiles,
    planned?: PlannedProject,
  ) {
    if (planned) this.plans.set(undefined, planned);
  }

  firstSymbol(names: string[]): string | undefined {
    const found = new Map<string, Surrounding | undefined>();
    for (const { name, surrounding } of this.definitions(names)) {
      if (!found.has(name)) found.set(name, surrounding);
      if (name === names[0]) break;
    }
    const name = names.find((each) => found.has(each));
    const directory = found.get(name!)?.directory;
    if (directory !== undefined) {
      this.files.context.warn(
        `${name} is a tag or a branch in ${directory}, but none of these files has it`,
        undefined,
        'no-match',
      );
    }
    return name;
  }

  isBranch(name: string): boolean {
    for (const definition of this.definitions([name])) if (definition.isBranch) return true;
    return false;
  }

  hasCommit(id: string): boolean {
    return this.commitNamed(id) !== undefined;
  }

  commitNamed(id: string): Located | undefined {
    if (!this.commits.has(id)) this.commits.set(id, this.lookUp(id));
    return this.commits.get(id);
  }

  /** The plan in which commits are counted. A directory that is not certain counts if a commit ties it to the rest. */
  get planned(): PlannedProject {
    const reachable = this.reachable();
    const inner = this.planOf(reachable.find(({ isCertain }) => isCertain));
    const known = new Set(inner.plan.files.map((_, file) => inner.identityOf(file)));
    const isTied = (outer: PlannedProject): boolean =>
      outer.commits.some(({ kind, changes }) => {
        const files = Array.from(kind === 'check-in' ? changes : [], (id) => outer.plan.revisions[id]!.file);
        return new Set(files.map((file) => known.has(outer.identityOf(file)))).size > 1;
      });
    const outermost = reachable.find((each) => each.isCertain || isTied(this.planOf(each)));
    return outermost ? this.planOf(outermost) : inner;
  }

  /** The project's files that were not named. */
  get otherFiles(): FilePair[] {
    return this.surroundings.flatMap((each) => (each.isAboveCurrent ? [] : (this.othersIn(each) ?? [])));
  }

  /** The named files' timeline gives the same id to the same commit, unless two have one author and log within minutes. */
  private lookUp(id: string): Located | undefined {
    const part = this.planOf(undefined);
    const own = commitNamed(id, part);
    const [onlyChange] = part.plan.files.length === 1 && own !== undefined ? part.commits[own]!.changes : [];
    if (part.plan.revisions[onlyChange!]?.commitId && part.tipOf(id) === undefined) return [part, own];

    const whole = this.planOf(this.reachable()[0]);
    const commit = commitNamed(id, whole);
    const ownKeys = own === undefined || part.tipOf(id) !== undefined ? [] : part.keysOf(own);
    if (commit === undefined) {
      if (own !== undefined) return ownKeys.length > 0 ? [whole, whole.commitWith(ownKeys[0])] : [part, own];
      const [near, other] = whole.ids.findNear(id);
      if (near === undefined || other !== undefined) return undefined;
      this.files.context.alert(
        `${id} is taken for ${whole.ids.all[near]}, which has its author and log within minutes`,
        undefined,
        'no-match',
      );
      return [whole, near];
    }
    const keys = new Set(whole.keysOf(commit));
    if (ownKeys.length === 0 || ownKeys.some((key) => keys.has(key))) return [whole, commit];
    const [here, there] = [part.commits[own!]!, whole.commits[commit]!].map(({ time }) =>
      new Date(time * 1000).toISOString().replace('.000', ''),
    );
    throw new RcsError(
      'bad-request',
      `cannot tell which commit ${id} is: that of ${here} in these files, or that of ${there} in the whole project; give one of those dates`,
    );
  }

  private get surroundings(): Surrounding[] {
    return (this.around ??= surroundingsOf(this.files.scope, this.files.sources));
  }

  private reachable(): Surrounding[] {
    return this.surroundings.filter((each) => this.othersIn(each));
  }

  /** The RCS files in a directory that are not among the named ones. Undefined if it is too large to search. */
  private othersIn(surrounding: Surrounding): FilePair[] | undefined {
    const { context, scope, sources } = this.files;
    if (!this.others.has(surrounding)) {
      const named = new Set(sources.map(({ pair }) => scope.keyOf(pair.rcs)));
      const isAllNamed = scope.isNamed(surrounding.directory) && !this.files.options.exclude;
      const found = isAllNamed ? [] : findWithinReach(surrounding.directory, context, { recursive: true });
      this.others.set(
        surrounding,
        found?.filter(({ rcs }) => !named.has(scope.keyOf(rcs))),
      );
      if (!found && surrounding.isCertain) {
        const message = 'holds too many other files to be searched, so only the named paths tell what a point means';
        context.warn(message, surrounding.directory, 'left-out');
      }
    }
    return this.others.get(surrounding);
  }

  private planOf(surrounding: Surrounding | undefined): PlannedProject {
    if (surrounding && this.othersIn(surrounding)!.length === 0) return this.planOf(undefined);
    if (!this.plans.has(surrounding)) {
      const { scope, context, options } = this.files;
      const paths = surrounding ? [surrounding.directory, ...scope.paths] : scope.paths;
      const exclude = surrounding ? undefined : options.exclude;
      this.plans.set(
        surrounding,
        new PlannedProject(new ProjectFiles(paths, context.silent, { ...options, exclude }, FOR_TIMELINE)),
      );
    }
    return this.plans.get(surrounding)!;
  }

  /** Where some names are defined, in the named files first. Most files need not be parsed to rule them out. */
  private *definitions(
    names: string[],
  ): Generator<{ name: string; isBranch: boolean; surrounding?: Surrounding | undefined }> {
    const wanted = names.filter((name) => /^[^\0- :;@]+$/.test(name));
    if (wanted.length === 0) return;
    const context = this.files.context.silent;
    for (const surrounding of [undefined, ...this.surroundings.toReversed()]) {
      const pairs = !surrounding
        ? this.files.sources.flatMap(({ pair, place }) => (place === 'twin' ? [] : pair))
        : surrounding.isAboveCurrent
          ? findWithinReach(surrounding.directory, context, { recursive: false })
          : this.othersIn(surrounding);
      for (const pair of pairs ?? []) {
        const bytes = orUndefined(() => readFile(context.fs, pair.rcs).bytes) ?? new Uint8Array();
        const mentioned = wanted.filter((name) => includesBytes(bytes, encodeText(`${name}:`)));
        if (mentioned.length === 0) continue;
        const history = orUndefined(() => openArchive(pair, context, { damage: true, invalidMode: true }))?.history;
        for (const name of mentioned) {
          // A named file's damage is reported when its turn comes, which is more help than "unknown".
          const number = history ? history.symbol(name) : surrounding ? undefined : '1';
          if (number !== undefined) {
            yield { name, surrounding, isBranch: isBranch(history ? realNumber(history, number) : number) };
          }
        }
      }
    }
  }
}
