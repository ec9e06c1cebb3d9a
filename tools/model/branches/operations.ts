// What the two users do. To add an operation, write a function for it and list it in `operations`.
import fc from 'fast-check';
import { choices, inTurn, pick } from '../choices.js';
import { byWeight, from } from '../sequences.js';
import { changeDirectory, create, edit, remove } from './edits.js';
import {
  join,
  joinCommit,
  pickCommit,
  PLAINLY,
  revert,
  switchBranch,
  switchTo,
  update,
  type Manner,
} from './merges.js';
import { deleteTag, giveName } from './names.js';
import type { PointKind } from './points.js';
import type { Desk, DeskOperation, Project } from './project.js';
import { giveUp, save, saveNow } from './save.js';

/** Returns the working copy that it was done in. */
export type Operation = (project: Project) => Promise<Desk>;

function on(deskChoice: number, directoryChoice: number, operation: DeskOperation): Operation {
  return async ({ desks }) => {
    const desk = pick(desks, deskChoice)!;
    await inTurn(changeDirectory(directoryChoice), operation)(desk);
    return desk;
  };
}

const byColleague =
  (operation: DeskOperation): DeskOperation =>
  (desk) =>
    operation(desk.colleague);

/** The colleague comes to this branch, if nothing is in the way. */
const meet: DeskOperation = async ({ branch, colleague }) => {
  if (colleague.branch !== branch) await switchTo(branch, PLAINLY)(colleague);
};

/** Each joins the other's branch before either has saved. */
function joinEachOther(manner: Manner): DeskOperation {
  return async (desk) => {
    if (desk.branch === desk.colleague.branch) return;
    for (const each of [desk, desk.colleague]) {
      await joinCommit(each, each.colleague.branch, each.colleague.tip, manner);
    }
  };
}

function joinColleague(manner: Manner): DeskOperation {
  return (desk) => joinCommit(desk, desk.colleague.branch, desk.colleague.tip, manner);
}

/** Most saves fall into the same second as the one before. */
const seconds = fc.constantFrom(0, 0, 0, 1, 600);
const manners = fc.record({ triesFirst: fc.constantFrom(false, false, true), resolution: choices });
const pointKinds = fc.constantFrom<PointKind>('branch', 'branch', 'branch', 'tag', 'id', 'parent');
const points = fc.option(fc.tuple(pointKinds, choices), { nil: undefined, freq: 2 });
const editKinds = fc.constantFrom('a new line', 'a new line', 'a new line', 'the usual line', 'no line');

const change = byWeight([
  [6, from(edit, choices, choices, editKinds)],
  [2, from(create, choices, fc.constantFrom(false, false, true))],
  [1, from(remove, choices)],
]);
const changes = fc.array(change, { minLength: 1, maxLength: 3 }).map((each) => inTurn(...each));
const saves = from(save, seconds, manners);
const commits = from(inTurn, changes, saves);
const updates = from(update, manners);
const switches = from(switchBranch, choices, manners);
const joins = from(join, pointKinds, choices, manners);
const picks = from(pickCommit, choices, manners);
const reverts = from(revert, choices, manners);
const bothDo = (operations: fc.Arbitrary<DeskOperation>): fc.Arbitrary<DeskOperation> =>
  from(inTurn, operations, operations.map(byColleague));

/** Single commands seldom add up to a history worth joining, so most of these are short runs of them. */
const deskOperations = byWeight<DeskOperation>([
  [3, changes],
  [1, saves],
  [5, commits],
  [1, updates],
  [4, from(inTurn, fc.constant(meet), commits.map(byColleague), changes, fc.oneof(updates, saves))],
  [2, from(giveName, fc.constant('tag' as const), choices, points)],
  [2, from(giveName, fc.constant('branch' as const), choices, points)],
  [1, from(deleteTag, choices)],
  [2, switches],
  [3, from(inTurn, changes, switches)],
  [3, from(inTurn, saves, switches, commits)],
  [2, joins],
  [2, from(inTurn, commits.map(byColleague), changes, from(joinColleague, manners))],
  [6, from(inTurn, saves, joins, saves)],
  [2, from(inTurn, saves, fc.oneof(joins, reverts), fc.constant(giveUp))],
  [1, picks],
  [1, from(inTurn, saves, picks, saves)],
  [1, reverts],
  [2, from(inTurn, saves, reverts, saves)],
  [
    2,
    from(
      inTurn,
      bothDo(commits),
      from(joinEachOther, manners),
      bothDo(saves),
      bothDo(commits),
      from(joinColleague, manners),
      saves,
    ),
  ],
]);

export const operations = from(on, fc.nat(1), fc.nat(1), deskOperations);

/** The first update in an empty working copy checks everything out. */
const checkOut: DeskOperation = async (desk) => {
  desk.log('rcs update');
  await desk.rcs('update');
  [desk.base, desk.files] = [desk.tip, { ...desk.tip.files }];
};

/** Every sequence starts so, with one user on the trunk and the other on a branch. */
export const OPENING = [
  on(
    0,
    0,
    inTurn(...Array.from({ length: 4 }, () => create(0, false)), (desk) => saveNow(desk, 0)),
  ),
  on(1, 0, inTurn(checkOut, giveName('branch', 0), switchTo('B1', PLAINLY))),
];
