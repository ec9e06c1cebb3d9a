// `rcs tag` and `rcs branch`.
import { pick } from '../choices.js';
import { pickPoint, type PointKind } from './points.js';
import type { DeskOperation } from './project.js';
import { ancestorsOf } from './repository.js';

const NAMES = { tag: ['T1', 'T2', 'T3'], branch: ['B1', 'B2', 'B3', 'B4'] };

/** Without `at`, the name goes to the commit that the working files are based on. A tag that exists is moved by force. */
export function giveName(kind: 'tag' | 'branch', nameChoice: number, at?: [PointKind, number]): DeskOperation {
  return async (desk) => {
    const { git } = desk.project;
    const [name, names] = [pick(NAMES[kind], nameChoice)!, kind === 'tag' ? git.tags : git.branches];
    const point = at && (await pickPoint(desk, ...at));
    const [args, commit] = [point ? [`--at=${point.name}`, name] : [name], point?.commit ?? desk.base];
    desk.log(`rcs ${kind} ${point ? `--at=${point.shown} ` : ''}${name}`);
    if (names.has(name)) {
      if (names.get(name) === commit) return desk.note('skipped, since it is there already');
      desk.note('the name is taken');
      // Naming a branch again where it started changes nothing, and is no mistake.
      if (kind === 'branch') return void (await desk.runWithoutEffect(kind, ...args));
      args.unshift('--force');
    }
    await desk.rcs(kind, ...args);
    names.set(name, commit);
    const isOnBranch = !ancestorsOf(git.branches.get('trunk')!).includes(commit);
    desk.note(
      `at ${commit.message}${isOnBranch ? ' of a branch' : ''}${!point && commit !== desk.tip ? ', behind the tip' : ''}`,
    );
  };
}

export function deleteTag(choice: number): DeskOperation {
  return async (desk) => {
    const { tags } = desk.project.git;
    const name = pick([...tags.keys()], choice);
    if (!name) return;
    desk.log(`rcs tag --delete ${name}`);
    await desk.rcs('tag', '--delete', name);
    tags.delete(name);
  };
}
