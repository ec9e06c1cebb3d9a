// A plan as JSON, from which the page gets the plan back.
import type { BarePlan, BareRevision, Commit, Plan, Ref } from '../../../project/model.js';

const NONE = -1;

export interface StoredPlan {
  /** A revision is given by its place in this list. */
  revisions: [file: number, number: string, isLive: 0 | 1, time: number, previous: number, previousOnTrunk: number][];
  commits: (Commit & { changes: number[] })[];
  refs: Ref[];
}

/** `places` gives each file of the plan its place in the list of files that is stored with it. */
export function storePlan({ revisions, commits, refs }: Plan, places: number[]): StoredPlan {
  return {
    revisions: revisions.map(({ file, number, isLive, time, previous, previousOnTrunk }) => [
      places[file]!,
      number,
      isLive ? 1 : 0,
      time,
      previous?.id ?? NONE,
      previousOnTrunk?.id ?? NONE,
    ]),
    commits: commits.map((commit) => ({
      ...commit,
      changes: Array.from(commit.changes, (change) => (change < 0 ? ~places[~change]! : change)),
    })),
    refs,
  };
}

export function loadPlan(stored: StoredPlan, files: unknown[]): BarePlan {
  const revisions = stored.revisions.map(([file, number, isLive, time], id): BareRevision => ({
    id,
    file,
    number,
    isLive: isLive === 1,
    time,
    previous: undefined,
    previousOnTrunk: undefined,
  }));
  stored.revisions.forEach(([, , , , previous, previousOnTrunk], id) => {
    revisions[id]!.previous = revisions[previous];
    revisions[id]!.previousOnTrunk = revisions[previousOnTrunk];
  });
  return { ...stored, files, revisions };
}
