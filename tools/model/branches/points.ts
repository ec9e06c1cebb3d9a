// The ways to name a commit.
import { pick } from '../choices.js';
import type { Desk } from './project.js';
import type { Commit } from './repository.js';

export type PointKind = 'branch' | 'tag' | 'id' | 'parent';

export interface Point {
  /** As our commands take it. */
  name: string;
  commit: Commit;
  /** For the log. */
  shown: string;
}

export async function pointAt(desk: Desk, commit: Commit): Promise<Point> {
  const listed = JSON.parse(await desk.rcs('timeline', '--json', desk.up)) as { id: string; message: string }[];
  const { id } = listed.find(({ message }) => message.split('\n')[0] === commit.message)!;
  return { name: id, commit, shown: `(the id of ${commit.message})` };
}

/** A branch is never the current one. */
export async function pickPoint(desk: Desk, kind: PointKind, choice: number): Promise<Point | undefined> {
  const { git, commits } = desk.project;
  if (kind === 'id') return pointAt(desk, pick(commits.toReversed(), choice)!);
  const named = kind === 'tag' ? [...git.tags] : [...git.branches].filter(([name]) => name !== desk.branch);
  const [name, tip] = pick(named, choice) ?? [];
  const [point, commit] = kind === 'parent' ? [`${name}~1`, tip?.parents[0]] : [name!, tip];
  return commit && { name: point, commit, shown: point };
}
