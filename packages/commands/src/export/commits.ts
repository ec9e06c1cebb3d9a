import { changesets } from './changesets.js';
import type { FileRevision, Line } from './model.js';
import type { Stream } from './stream.js';
import { revisionAt, Timeline, type Commit } from './timeline.js';

/** Bounds the search for a matching commit; failing to find one only costs an extra commit. */
const LOOK_AHEAD = 1000;

/** Writes the commits of each line, and finds where branches and tags attach. */
export class CommitWriter {
  /** For each revision, the commits that brought it in: a vendor revision is on the trunk too. */
  private readonly commitsOf = new Map<FileRevision, Commit[]>();

  constructor(
    private readonly stream: Stream,
    private readonly window: number,
  ) {}

  *write(line: Line, ref: string): Generator<Uint8Array> {
    const starts = line.tracks.flatMap((track) => track.start ?? []);
    const live = starts.filter((revision) => revision.blob !== undefined);
    const keepsOthers = line.kind === 'unnamed';
    const nearest = this.nearestCommits(live.length > 0 ? live : starts);
    const holdsStarts = (commit: Commit): boolean =>
      starts.every((start) => revisionAt(commit, start.file) === (start.blob === undefined ? undefined : start));
    const exact = keepsOthers
      ? nearest.find(holdsStarts)
      : nearest.map((commit) => exactFrom(commit, live)).find(Boolean);
    const parent = exact ?? nearest[0];
    const needsOwnStart = !exact && starts.length > 0;
    const timeline = new Timeline(parent, needsOwnStart && !keepsOthers);

    const commit = (time: number, revisions: FileRevision[], message?: string): Uint8Array => {
      const isFirst = timeline.commits.length === 0;
      const written = timeline.add(this.stream.nextMark(), time, revisions);
      return this.stream.commit({
        ref,
        mark: written.mark,
        time,
        revisions,
        message,
        parent: isFirst ? parent?.mark : undefined,
        clearsTree: isFirst && needsOwnStart && !keepsOthers,
      });
    };

    if (needsOwnStart) {
      const time = starts.reduce((latest, start) => Math.max(latest, start.time), parent?.time ?? 0);
      const what = line.kind === 'tag' ? 'tag' : 'start of branch';
      yield commit(time, keepsOthers ? starts : live, `Gather the revisions of ${what} ${line.name}\n`);
    }
    for (const { time, revisions } of changesets(line.tracks, this.window)) {
      yield commit(time, revisions);
      for (const revision of revisions) {
        this.commitsOf.set(revision, [...(this.commitsOf.get(revision) ?? []), timeline.tip!]);
      }
    }
    if (timeline.commits.length === 0 && parent) yield this.stream.reset(ref, parent.mark);
  }

  /** On each timeline that brought in some of the revisions, the last commit that did; the newest first. */
  private nearestCommits(revisions: FileRevision[]): Commit[] {
    const latest = new Map<Timeline, Commit>();
    for (const commit of revisions.flatMap((revision) => this.commitsOf.get(revision) ?? [])) {
      if (commit.index > (latest.get(commit.timeline)?.index ?? -1)) latest.set(commit.timeline, commit);
    }
    return [...latest.values()].sort((a, b) => b.time - a.time || a.mark - b.mark);
  }
}

/** The first commit from this one on whose tree is exactly the given revisions. Later ones may delete spare files. */
function exactFrom(first: Commit, live: FileRevision[]): Commit | undefined {
  const { commits } = first.timeline;
  let commit: Commit | undefined = first;
  while (commit && commit.fileCount > live.length) {
    const next: Commit | undefined = commits[commit.index + 1];
    commit = next && next.fileCount <= commit.fileCount && next.index - first.index < LOOK_AHEAD ? next : undefined;
  }
  const isExact =
    commit?.fileCount === live.length && live.every((revision) => revisionAt(commit, revision.file) === revision);
  return isExact ? commit : undefined;
}
