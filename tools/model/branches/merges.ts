// `rcs update`, `rcs switch`, `rcs join` and `rcs revert`.
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import type { Outcome } from '../../support/sandbox.js';
import { pick } from '../choices.js';
import { hasChange } from '../team/texts.js';
import { resolveConflicts } from './conflicts.js';
import { pickPoint, pointAt, type PointKind } from './points.js';
import { differingPaths, isBinary, type Desk, type DeskOperation } from './project.js';
import { askWorkingFiles } from './questions.js';
import { ancestorsOf, type Commit, type Merge } from './repository.js';

export interface Manner {
  /** The command is first run with `--dry-run`. */
  triesFirst: boolean;
  /** Picks how conflicts are resolved. */
  resolution: number;
}

export const PLAINLY: Manner = { triesFirst: false, resolution: 0 };

const hasConflicts = ({ conflicts }: Merge): boolean => Object.keys(conflicts).length > 0;
const changesFiles = (desk: Desk, merge: Merge): boolean =>
  hasConflicts(merge) || !isDeepStrictEqual(merge.files, desk.files);

function noteChanges(desk: Desk, { files, conflicts }: Merge): void {
  const verbs = differingPaths(desk.files, files).flatMap((path) => {
    if (path in conflicts) return [];
    if (!(path in files)) return 'removes';
    if (!(path in desk.files)) return 'adds';
    return desk.files[path] === desk.base.files[path] ? 'changes' : 'merges into an edit';
  });
  if (verbs.length > 0) desk.note([...new Set(verbs)].join(', '));
}

/** Runs a command that must have the same effect as a merge of Git's, and resolves the conflicts. */
async function runLike(merge: Merge, desk: Desk, args: string[], manner: Manner): Promise<Outcome> {
  const status = hasConflicts(merge) ? 1 : 0;
  noteChanges(desk, merge);
  const trial = manner.triesFirst ? await desk.runWithoutEffect(...args, '--dry-run') : undefined;
  const outcome = await desk.run(...args);
  expect(outcome.status, `the exit status\n${outcome.stdout}${outcome.stderr}`).toBe(status);
  if (trial) {
    desk.note('after a dry run');
    const filesIn = ({ stdout }: Outcome): string =>
      stdout.replace(/^(?:would )?(?:have a )?(add|remov|updat|merg|conflict)\w*/gm, '$1');
    expect(trial.status, `the exit status of the dry run\n${trial.stderr}`).toBe(status);
    expect(filesIn(trial), 'what the dry run has foretold').toBe(filesIn(outcome));
  }
  desk.files = merge.files;
  await resolveConflicts(desk, merge, manner.resolution);
  askWorkingFiles(desk);
  return outcome;
}

/** The base, but with the newer revisions whose changes the working files have anyway, as after `co`. */
export function evidentBase({ base, tip, files, project }: Desk): Commit {
  const newer: Commit[] = [];
  for (let commit = tip; commit !== base; commit = commit.parents[0]!) newer.unshift(commit);
  const texts = { ...base.files };
  for (const path of differingPaths(files, base.files).filter((each) => each in files)) {
    const mine = files[path]!;
    const isNew = !(path in base.files) && path in tip.files;
    if (isNew && project.commits.some((commit) => commit.files[path] === mine)) texts[path] = mine;
    for (const text of newer.flatMap((commit) => commit.files[path] ?? [])) {
      const old = texts[path];
      if (mine === text || (old !== undefined && !isBinary(path) && hasChange(mine, old, text))) texts[path] = text;
    }
  }
  return isDeepStrictEqual(texts, base.files) ? base : project.git.commit('The evident base', texts, []);
}

/**
 * What Git makes of the working files on the way to a commit. Unlike Git, we may merge from a file's evident base, which is the team
 * model's subject. So where that would make a difference, the user first takes the edit back.
 */
function mergeTowards(desk: Desk, to: Commit): Merge {
  const [{ git }, evident] = [desk.project, evidentBase(desk)];
  const merge = git.apply(desk.files, desk.base, to);
  if (evident === desk.base) return merge;
  const doubtful = differingPaths(evident.files, desk.base.files);
  const other = git.apply(desk.files, evident, to);
  if (isDeepStrictEqual(other, merge)) return merge;
  for (const path of doubtful) desk.write(path, desk.base.files[path]);
  desk.hasOwnEdits = true;
  desk.log(`take back the edits of ${doubtful.join(' and ')}`);
  return git.apply(desk.files, desk.base, to);
}

export function update(manner: Manner): DeskOperation {
  return async (desk) => {
    const { base, tip } = desk;
    const merge = mergeTowards(desk, tip);
    desk.log(`rcs update${desk.unsaved.length > 0 ? ', with an unsaved join' : ''}`);
    await runLike(merge, desk, ['update', desk.up], manner);
    desk.base = tip;
    desk.hasOwnEdits ||= base !== tip && desk.isEdited;
  };
}

export function updateIfBehind(manner: Manner): DeskOperation {
  return (desk) => (desk.base === desk.tip ? undefined : update(manner)(desk));
}

export function switchTo(name: string, manner: Manner): DeskOperation {
  return async (desk) => {
    const { git } = desk.project;
    const tip = git.branches.get(name)!;
    const merge = mergeTowards(desk, tip);
    desk.log(`rcs switch ${name}`);
    if (desk.unsaved.length > 0) {
      desk.note('refused for an unsaved join');
      return desk.expectRefusal(/has not been saved/, 'switch', name);
    }
    if (hasConflicts(merge)) {
      desk.note('refused for a conflict');
      return desk.expectRefusal(/cannot be taken to/, 'switch', name);
    }
    await runLike(merge, desk, ['switch', name], manner);
    [desk.branch, desk.base] = [name, tip];
  };
}

export function switchBranch(choice: number, manner: Manner): DeskOperation {
  return (desk) => {
    const others = [...desk.project.git.branches.keys()].filter((name) => name !== desk.branch);
    return switchTo(pick(others, choice)!, manner)(desk);
  };
}

const foundNothing = ({ stdout, stderr }: Outcome): boolean => /nothing to (?:join|revert)/.test(stdout + stderr);

export function join(kind: PointKind, choice: number, manner: Manner): DeskOperation {
  return async (desk) => {
    const point = await pickPoint(desk, kind, choice);
    if (point) await joinCommit(desk, point.name, point.commit, manner, point.shown);
  };
}

export async function joinCommit(
  desk: Desk,
  name: string,
  theirs: Commit,
  manner: Manner,
  shown = name,
): Promise<void> {
  await updateIfBehind(manner)(desk);
  const [{ git }, ours] = [desk.project, [desk.tip, ...desk.joined]];
  const [bases, merge] = [git.mergeBases(ours, theirs), git.join(desk.files, ours, theirs)];
  desk.log(`rcs join ${shown} into ${desk.branch}`);
  // A repeated join merges the files that it has not touched from the new common state. Git cannot repeat an unsaved merge.
  if (desk.unsaved.some(({ joined, onto }) => joined === theirs && onto !== desk.tip)) {
    return desk.note('skipped, since the tip has moved');
  }
  if (bases.length > 1) desk.note('criss-cross');
  if (bases.length === 1 && bases[0] !== theirs) {
    const isParentOfJoin = (tips: Commit[]): boolean =>
      ancestorsOf(...tips).some(({ parents }) => parents.indexOf(bases[0]!) > 0);
    if (isParentOfJoin(ours)) desk.note('repeated');
    if (isParentOfJoin([theirs])) desk.note('after a join the other way');
  }

  // Unlike Git, we record no join of a side that has no changes. Git does not tell what several bases have merged to.
  const isEmpty = bases.length === 1 ? isDeepStrictEqual(bases[0]!.files, theirs.files) : undefined;
  const [changes, isFirst] = [changesFiles(desk, merge), desk.unsaved.length === 0];
  if (!changes && isEmpty === undefined && !isFirst) return desk.note('skipped, since we could not tell its effect');
  const outcome = await runLike(merge, desk, ['join', name], manner);
  const isRecorded = changes || !(isEmpty ?? foundNothing(outcome));
  if (isFirst) expect(foundNothing(outcome), 'whether there was nothing to join').toBe(!isRecorded);
  if (isRecorded) desk.unsaved.push({ joined: theirs, onto: desk.tip });
  if (!changes) desk.log(isRecorded ? '  the files have it all' : '  nothing to join');
}

/** A pick or a revert is not remembered, and so counts only if it changes a file. */
async function applyChange(desk: Desk, from: Commit, to: Commit, args: string[], manner: Manner): Promise<void> {
  const isApplied = desk.unsaved.some((each) => each.from === from && each.to === to);
  if (isApplied) desk.note('a second time');
  const merge = isApplied ? { files: desk.files, conflicts: {} } : desk.project.git.apply(desk.files, from, to);
  const changes = changesFiles(desk, merge);
  const outcome = await runLike(merge, desk, args, manner);
  if (changes) desk.unsaved.push({ from, to });
  expect(foundNothing(outcome), 'whether there was nothing to do').toBe(desk.unsaved.length === 0);
}

export function pickCommit(choice: number, manner: Manner): DeskOperation {
  return async (desk) => {
    const own = ancestorsOf(desk.tip);
    const commit = pick(desk.project.commits.filter((each) => !own.includes(each)).reverse(), choice);
    if (!commit) return;
    await updateIfBehind(manner)(desk);
    const { name, shown } = await pointAt(desk, commit);
    desk.log(`rcs join --from=${shown}~1 ${shown}`);
    await applyChange(desk, commit.parents[0]!, commit, ['join', `--from=${name}~1`, name], manner);
  };
}

export function revert(choice: number, manner: Manner): DeskOperation {
  return async (desk) => {
    const commit = pick(
      ancestorsOf(desk.tip).filter(({ parents }) => parents.length > 0),
      choice,
    );
    if (!commit) return;
    await updateIfBehind(manner)(desk);
    const { name, shown } = await pointAt(desk, commit);
    const age = commit === desk.tip ? 'the last' : 'an old';
    desk.log(`rcs revert ${shown}, ${age} ${commit.parents.length > 1 ? 'join' : 'commit'}`);
    await applyChange(desk, commit, commit.parents[0]!, ['revert', name], manner);
  };
}
