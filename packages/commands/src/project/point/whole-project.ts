// A tag, an id and a count of commits belong to the whole project, of which the named paths may be only a part.
import { encodeText } from '@commav/format-grammar';
import { realNumber } from '@commav/format-grammar/revisions/internal';
import { isBranch, isNumber } from '@commav/revnum';
import { archiveFrom } from '../../archive/archive.js';
import { MOST_TOLERANT } from '../../archive/reading.js';
import { includesBytes } from '../../base/bytes.js';
import { RcsError, unlessCode, unlessUnreachable } from '../../base/error.js';
import { someOf } from '../../base/quoting.js';
import type { FilePair } from '../../files/pairing.js';
import { readFile } from '../../files/read-file.js';
import { findWithinReach } from '../../files/walk.js';
import { identitiesOf, identityOf, PlannedProject } from '../plan/planned-project.js';
import { FOR_TIMELINE, ProjectFiles } from '../read/project-files.js';
import { ALL_SYMBOLS } from '../read/questions.js';
import { ProjectReader, readProject } from '../read/read-project.js';
import { surroundingsOf } from '../scope/surroundings.js';
import { commitNamed, type NameLookup } from './resolve.js';
import { lineOnSearchPath } from './revision-at.js';
import { hasSpanningCommit, isSymbolOfWhole } from './ties.js';

/** A commit, and the plan that it is in. */
export type CommitInPlan = [planned: PlannedProject, commit: number | undefined];

/** A directory around the named paths, with those of its histories that were not named. */
interface Area {
  directory: string;
  others: FilePair[];
  isAllReadable: boolean;
}

/** These are typed so often, and are so unlikely as tags, that only the named files are searched for them. */
const NEVER_FOREIGN = /^(?:HEAD|trunk|[\d.]+)(?:[~^+]\d*)*$/;

/** Looks beyond the named files only when it must. */
export class WholeProject implements NameLookup {
  private found: { top: Area | undefined; widest: Area | undefined } | undefined;
  private onSearchPath: PlannedProject | undefined;
  private readonly said = new Set<string>();
  /** The histories in which a search for a symbol could not look. */
  private readonly unsearched = new Set<string>();
  private readonly plans = new Map<Area | undefined, PlannedProject>();
  private readonly commits = new Map<string, CommitInPlan | undefined>();

  /** `planned` is the plan of the named files, if the caller has one. */
  constructor(
    private readonly files: ProjectFiles,
    planned?: PlannedProject,
  ) {
    if (planned) this.plans.set(undefined, planned);
  }

  firstSymbol(names: string[]): string | undefined {
    const isOwnByName = new Map<string, boolean>();
    for (const { name, isOwn } of this.definitions(names)) {
      if (!isOwnByName.has(name)) isOwnByName.set(name, isOwn);
      if (name === names[0]) break;
    }
    const name = names.find((each) => isOwnByName.has(each));
    if (name === undefined && this.unsearched.size > 0) {
      const message = `could not look for tags and branches in ${someOf([...this.unsearched])}`;
      if (this.isFirstTime(message)) {
        this.files.context.warn(message, undefined, 'left-out', { names: [...this.unsearched] });
      }
    }
    if (name !== undefined && !isOwnByName.get(name)) {
      const { directory } = this.areas.widest!;
      const message = `${name} is a tag or a branch of other files in ${directory}, and none of these has it`;
      this.files.context.alert(message, undefined, 'no-match');
    }
    return name;
  }

  isBranch(name: string): boolean {
    for (const definition of this.definitions([name])) if (definition.isBranch) return true;
    return false;
  }

  hasCommit(id: string): boolean {
    return this.commitWithId(id) !== undefined;
  }

  commitWithId(id: string): CommitInPlan | undefined {
    if (!this.commits.has(id)) this.commits.set(id, this.lookUp(id));
    return this.commits.get(id);
  }

  /** The plan in which commits are counted, from a tag or a branch or from anywhere else. */
  planFor(symbol?: string): PlannedProject {
    const { top, widest } = this.areas;
    const [inner, outer] = [this.planOf(top), this.planOf(widest)];
    for (const { files } of symbol === undefined ? [] : [inner, outer]) files.check.ignored.delete(ALL_SYMBOLS);
    // The current directory may be the project, or only hold it beside others.
    if (inner === outer || hasSpanningCommit(inner.files, outer) || isSymbolOfWhole(symbol, outer)) return outer;
    const counted = top?.directory ?? 'the named paths';
    const message = `only the commits in ${counted} are counted, since none of them touches the other histories here`;
    if (this.isFirstTime(message)) this.files.context.alert(message, undefined, 'left-out');
    return inner;
  }

  /** The same files, planned as if the search path had been each one's trunk. */
  get planOnSearchPath(): PlannedProject {
    if (this.onSearchPath) return this.onSearchPath;
    const { scope, context, options } = this.planFor().files;
    const files = new ProjectFiles(scope.paths, context.silent, options, FOR_TIMELINE);
    this.files.check.related.push(files.check);
    const reader = new ProjectReader(files, { trunkOnly: true }, lineOnSearchPath);
    return (this.onSearchPath = new PlannedProject(files, readProject(files, { reader })));
  }

  /** Warns if steps have gone over commits of other files, and nothing but their place shows that those belong here. */
  explainSteps(point: string, planned: PlannedProject, commits: number[]): void {
    const { files } = this;
    const isForeign = (commit: number): boolean =>
      planned.keysOf(commit).length > 0 && planned.keysOf(commit, identitiesOf(files)).length === 0;
    if (files.sources[0]!.cvsRoot || !commits.some(isForeign) || hasSpanningCommit(files, planned)) return;
    const [directory] = planned.files.scope.paths;
    const message = `${point} counts the commits of all histories in ${directory}, and not only those of these files`;
    if (this.isFirstTime(message)) files.context.warn(message, undefined, 'no-match');
  }

  /** The project's histories that were not named. */
  get otherFiles(): FilePair[] {
    return (this.areas.top ?? this.areas.widest)?.others ?? [];
  }

  /** The named files' timeline gives the same id to the same commit, unless two have one author and log within minutes. */
  private lookUp(id: string): CommitInPlan | undefined {
    const part = this.planOf(undefined);
    const own = commitNamed(id, part);
    const ownKeys = own === undefined || part.tipOf(id) !== undefined ? [] : part.keysOf(own);
    // A `commitid` leaves no doubt, and one file is at that commit whatever the others are.
    const hasCommitId = ownKeys.length > 0 && part.plan.revisions[part.commits[own!]!.changes[0]!]!.commitId;
    if (hasCommitId && part.plan.files.length === 1) return [part, own];

    const whole = this.planOf(this.areas.widest);
    const commit = commitNamed(id, whole);
    if (commit === undefined && own === undefined) return this.lookUpNear(id, whole);
    const named = identitiesOf(this.files);
    const isSame = (other: number): boolean => String(whole.keysOf(other, named).sort()) === String(ownKeys.sort());
    if (commit === undefined) {
      const same = whole.commitWith(ownKeys[0]);
      return same !== undefined && isSame(same) ? [whole, same] : [part, own];
    }
    if (ownKeys.length === 0 || isSame(commit)) return [whole, commit];
    const [here, there] = [part.commits[own!]!, whole.commits[commit]!].map(({ time }) =>
      new Date(time * 1000).toISOString().replace('.000', ''),
    );
    throw new RcsError(
      'bad-request',
      `cannot tell which commit ${id} is: that of ${here} in these files, or that of ${there} in the whole project; give one of those dates`,
    );
  }

  /** The timeline of some other files may have given a slow commit another id. */
  private lookUpNear(id: string, whole: PlannedProject): CommitInPlan | undefined {
    const [near, other] = whole.ids.findNear(id);
    if (near === undefined || other !== undefined) return undefined;
    const message = `${id} is taken for ${whole.ids.all[near]}, which has its author and log within minutes`;
    this.files.context.alert(message, undefined, 'no-match');
    return [whole, near];
  }

  private isFirstTime(message: string): boolean {
    const isNew = !this.said.has(message);
    this.said.add(message);
    return isNew;
  }

  private get areas(): { top: Area | undefined; widest: Area | undefined } {
    if (this.found) return this.found;
    const { tops, current } = surroundingsOf(this.files.scope, this.files.sources);
    let top: Area | undefined;
    for (const directory of tops) {
      if ((top = this.search(directory))) break;
      const message = 'holds too many other files to be searched, so its tags and commits do not count here';
      this.files.context.warn(message, directory, 'left-out');
    }
    return (this.found = { top, widest: (current === undefined ? undefined : this.search(current)) ?? top });
  }

  /** Undefined if it is too large. */
  private search(directory: string): Area | undefined {
    const { files } = this;
    const { context, scope, options } = files;
    if (scope.isNamed(directory) && !options.exclude) return { directory, others: [], isAllReadable: true };
    const named = identitiesOf(files);
    let isAllReadable = true;
    const found = findWithinReach(directory, context, { recursive: true, onUnreadable: () => (isAllReadable = false) });
    return found && { directory, others: found.filter(({ rcs }) => !named.has(identityOf(files, rcs))), isAllReadable };
  }

  /** Without an area, the plan of the named files. */
  private planOf(area: Area | undefined): PlannedProject {
    if (area?.others.length === 0 && area.isAllReadable) return this.planOf(undefined);
    if (!this.plans.has(area)) {
      const { scope, context, options } = this.files;
      const paths = area ? [area.directory, ...scope.paths] : scope.paths;
      const files = new ProjectFiles(paths, context.silent, area ? { ...options, exclude: [] } : options, FOR_TIMELINE);
      this.files.check.related.push(files.check);
      // Tags matter to this plan only if commits are counted from one.
      files.check.ignored.add(ALL_SYMBOLS);
      this.plans.set(area, new PlannedProject(files));
      for (const file of area ? files.omissions.damaged : []) {
        if (!identitiesOf(this.files).has(identityOf(files, file))) {
          context.alert('cannot be read whole, so commits may be missed', file, 'left-out');
        }
      }
    }
    return this.plans.get(area)!;
  }

  /** Where some names are defined, in the named files first. Most files need not be parsed to rule them out. */
  private *definitions(names: string[]): Generator<{ name: string; isBranch: boolean; isOwn: boolean }> {
    const context = this.files.context.silent;
    const named = this.files.sources.flatMap(({ pair, place }) => (place === 'twin' ? [] : pair));
    for (const isOwn of [true, false]) {
      const wanted = names.filter((name) => /^[^\0- :;@]+$/.test(name) && (isOwn || !NEVER_FOREIGN.test(name)));
      for (const pair of wanted.length === 0 ? [] : isOwn ? named : (this.areas.widest?.others ?? [])) {
        const content = unlessUnreachable(() => readFile(context.fs, pair.rcs));
        if (!content) {
          this.unsearched.add(pair.rcs);
          continue;
        }
        for (const name of wanted.filter((each) => includesBytes(content.bytes, encodeText(`${each}:`)))) {
          const history = unlessCode(['damaged'], () => archiveFrom(content, pair, context, MOST_TOLERANT))?.history;
          if (!history && !isOwn) this.unsearched.add(pair.rcs);
          const number = history?.symbol(name);
          // A named file's damage is reported when its turn comes, which is more help than "unknown".
          if (!history && isOwn) yield { name, isOwn, isBranch: true };
          if (history && number !== undefined) {
            const real = isNumber(number) ? unlessCode(['damaged'], () => realNumber(history, number)) : undefined;
            yield { name, isOwn, isBranch: real === undefined || isBranch(real) };
          }
        }
      }
    }
  }
}
