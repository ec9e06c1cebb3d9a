// What a point holds of the named files.
import type { Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { RcsError } from '../../base/error.js';
import type { BareRevision } from '../model.js';
import { defaultTip, TRUNK } from '../latest-revision.js';
import { liveVersion, type Version } from '../content/contents.js';
import { identitiesOf, identityOf, revisionKey, type PlannedProject } from '../plan/planned-project.js';
import type { Question } from '../read/consistency-check.js';
import type { ProjectFiles } from '../read/project-files.js';
import type { Source } from '../scope/source.js';
import { CommitState } from './commit-state.js';
import { Evaluator, type CommitFacts } from './evaluator.js';
import { commitAt, firstParentLine, notOneFile, resolvePoint, startOf, symbolOf, type Point } from './resolve.js';
import { factsOf, revisionNamed } from './revision-at.js';
import { WholeProject, type CommitInPlan } from './whole-project.js';

/** The files at a point. */
export interface State {
  /** The tag or branch, for `$Name$`. */
  symbol?: string | undefined;
  /** Undefined if the project does not hold the file there. */
  versionOf(source: Source, archive: Archive): Version | undefined;
  /** For a file that the project does not hold there, the revision that has removed it, if one has. */
  removalOf(source: Source, archive: Archive): Delta | undefined;
}

/** The commit of another plan that has the same check-ins. If that has none, the commit stays in its own plan. */
function sameCommitIn(other: PlannedProject, [planned, commit]: CommitInPlan): CommitInPlan {
  const same = other === planned || commit === undefined ? undefined : other.commitWith(planned.keysOf(commit)[0]);
  return same === undefined ? [planned, commit] : [other, same];
}

export class Points {
  readonly whole: WholeProject;

  /** `planned` is the plan of these files, if the caller has one. */
  constructor(
    private readonly files: ProjectFiles,
    private readonly planned?: PlannedProject,
  ) {
    files.requireAny();
    this.whole = new WholeProject(files, planned);
  }

  /** The default is `HEAD`. */
  stateAt(text: string | undefined): State {
    const point = this.resolve(text);
    if (point.kind === 'main' && point.line === 'HEAD') this.requireCurrentBranch();
    const [{ files }, followsPath] = [this, this.followsPath(point)];
    const evaluator = new Evaluator(point, () => this.factsAt(this.locate(point), followsPath));
    const { commit } = evaluator;
    const deltaOf = (source: Source, archive: Archive): Delta | undefined =>
      evaluator.revisionOf(source, factsOf(source, archive));
    const choose = (source: Source, archive: Archive): Version | undefined =>
      liveVersion(source, archive, deltaOf(source, archive));
    const question: Question = (archive) => choose(files.sourceOf(archive), archive)?.delta.number;
    let removals: Map<number, BareRevision> | undefined;
    return {
      symbol: symbolOf(point),
      versionOf(given, archive) {
        // This throws for a file that lacks a branch which is required.
        if (commit && followsPath && archive.history.head) defaultTip(archive);
        const source = evaluator.holderOf(given, given.twin);
        const version = choose(source, source === given ? archive : files.open(source));
        // A plan has noted its own questions.
        if (!commit) files.check.note(source.pair, archive, question, version?.delta.number);
        return version;
      },
      removalOf(source, archive) {
        removals ??= commit?.state.lastRevisions('dead');
        const delta = commit
          ? archive.history.get(removals!.get(commit.placeOf(source)!)?.number ?? '')
          : deltaOf(source, archive);
        return delta?.state === 'dead' ? delta : undefined;
      },
    };
  }

  /** The commit is undefined for a date before the first. */
  commitOf(text: string | undefined): CommitInPlan {
    return this.locate(this.resolve(text), true);
  }

  /** The same as a commit of its own branch, which it need not be for a point on a search path. */
  commitToShow(text: string | undefined): CommitInPlan {
    const point = this.resolve(text);
    const found = this.locate(point, true);
    return this.followsPath(point) ? sameCommitIn(this.whole.planFor(), found) : found;
  }

  /** The last commit of the named files' own plan at a point. That of a tag, a branch or a date needs no other plan. */
  ownCommitOf(text: string): number {
    const [point, own] = [this.onCurrentBranch(this.resolve(text)), this.planned!];
    if (point.steps === 0 && (point.kind === 'symbol' || point.kind === 'main')) return commitAt(point, own);
    const [planned, commit] = this.locate(point, true);
    if (planned === own) return commit!;
    const keys = new Map(own.commits.flatMap((_, each) => own.keysOf(each).map((key) => [key, each] as const)));
    const key = firstParentLine(planned, commit)
      .flatMap((each) => planned.keysOf(each))
      .find((each) => keys.has(each));
    if (key === undefined) throw new RcsError('no-such-point', `there is no commit at ${text}`);
    return keys.get(key)!;
  }

  /** The branch that these files are on. Undefined for the trunk, and where a search path overrides it. */
  get currentBranch(): string | undefined {
    const [name, other] = this.currentBranches;
    if (other === undefined) return name === TRUNK ? undefined : name;
    const reason = `HEAD means ${name} for some of these files, and ${other} for others; name one working copy or one branch`;
    throw new RcsError('bad-request', reason);
  }

  /** Without this, a branch whose name has been deleted would look like one from which all files have been removed. */
  requireCurrentBranch(): void {
    const lost = this.currentBranches.find((name) => name !== TRUNK && !this.whole.isBranch(name));
    if (lost === undefined) return;
    throw new RcsError('no-such-point', `the current branch ${lost} no longer exists; "rcs switch trunk" leaves it`);
  }

  /** There are several if the files belong to several working copies, and none under a search path. */
  get currentBranches(): string[] {
    const { currentBranch, branchPath } = this.files.context.options;
    if (!currentBranch || branchPath) return [];
    return [...new Set(this.files.sources.map(({ pair }) => currentBranch(pair.working) ?? TRUNK))];
  }

  private resolve(text: string | undefined): Point {
    const point = resolvePoint(text, this.whole, this.files.context);
    if (point.kind === 'revision' && this.files.sources.length > 1) throw notOneFile(point);
    return point;
  }

  /** Where commits are counted, `HEAD` is the current branch's name. */
  private onCurrentBranch(point: Point): Point {
    if (point.kind !== 'main' || point.line !== 'HEAD') return point;
    this.requireCurrentBranch();
    const [{ text, steps, until }, name] = [point, this.currentBranch];
    return name === undefined ? point : { kind: 'symbol', name, text, steps, until };
  }

  private followsPath(point: Point): boolean {
    return point.kind === 'main' && point.line === 'HEAD' && this.files.context.options.branchPath !== undefined;
  }

  private locate(point: Point, needsWholePlan = false): CommitInPlan {
    const [planned, start] = this.beforeSteps(this.onCurrentBranch(point), needsWholePlan || point.steps > 0);
    if (point.steps === 0) return [planned, start];
    const commit = commitAt(point, planned, start);
    this.whole.explainSteps(point.text, planned, firstParentLine(planned, start).slice(0, point.steps));
    return [planned, commit];
  }

  /** With `needsWholePlan`, the commit is given in the plan in which steps are counted. */
  private beforeSteps(point: Point, needsWholePlan: boolean): CommitInPlan {
    const { files, whole } = this;
    if (point.kind === 'commit') {
      const [planned, commit] = whole.commitWithId(point.id)!;
      const isId = planned.tipOf(point.id) === undefined;
      return needsWholePlan && isId ? sameCommitIn(whole.planFor(), [planned, commit]) : [planned, commit];
    }
    if (this.followsPath(point)) return [whole.planOnSearchPath, startOf(point, whole.planOnSearchPath)];
    const name = point.kind === 'symbol' ? point.name : undefined;
    const planned = whole.planFor(name);
    if (point.kind === 'revision') {
      const source = files.sources[0]!;
      const { number } = revisionNamed(point.selector, files.open(source, files.context.silent));
      return [planned, planned.commitWith(revisionKey(identityOf(files, source.pair.rcs), number))];
    }
    // Unlike `rcs freeze`, CVS does not tag a file that has been removed.
    if (files.sources[0]!.cvsRoot && planned.plan.refs.some((ref) => ref.symbol === name && ref.fitsSeveral)) {
      const message = `${name} fits more than one commit, since a file came and went; the earliest is taken`;
      files.context.warn(message, undefined, 'doubtful');
    }
    return [planned, startOf(point, planned)];
  }

  private factsAt([planned, commit]: CommitInPlan, followsPath: boolean): CommitFacts<Source> {
    const { files } = this;
    const places = new Map(planned.plan.files.map((_, file) => [planned.fileIdentity(file), file]));
    const damaged = new Set([...planned.files.omissions.damaged].map((rcsFile) => identityOf(files, rcsFile)));
    const inPlan = identitiesOf(planned.files);
    return {
      state: new CommitState(planned.plan, commit, { followsPath }),
      placeOf(source) {
        const identity = identityOf(files, source.pair.rcs);
        if (inPlan.has(identity) || !files.sources.includes(source)) return places.get(identity);
        const reason = 'is not among the histories whose commits were counted, so what it held then is unknown';
        throw new RcsError('no-such-revision', reason, { file: source.pair.rcs });
      },
      isDamaged: ({ pair }) => damaged.size > 0 && damaged.has(identityOf(files, pair.rcs)),
    };
  }
}
