// What is compared with Git after each step, and at the end.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import type { Files } from '../../support/project/builder.js';
import { GNU_BIN } from '../team/team.js';
import { differingPaths, withoutValues, type Desk, type Project } from './project.js';
import { readGraph } from './repository.js';

export function askWorkingFiles(desk: Desk): void {
  expect(withoutValues(desk.tree.workingFiles()), `the working files of ${desk.user}`).toEqual(desk.files);
}

async function askStatus(desk: Desk): Promise<{ path: string; status: string; conflict?: string }[]> {
  const output = await desk.rcs('status', '--recursive', '--untracked', '--json', desk.up);
  const rows = JSON.parse(output) as { file: string; status: string }[];
  return rows.map((row) => ({ ...row, path: posix.join(desk.directory, row.file) }));
}

/** The kind of conflict of each file that has one. */
export async function askConflicts(desk: Desk): Promise<Record<string, string>> {
  const rows = (await askStatus(desk)).filter(({ status }) => status === 'conflict');
  return Object.fromEntries(rows.map(({ path, conflict }) => [path, conflict!]));
}

/** A working copy that is up to date has just the unsaved changes that Git would list. */
async function askUnsavedChanges(desk: Desk): Promise<void> {
  const rows = (await askStatus(desk)).filter(({ status }) => status !== 'unchanged');
  expect(rows.map(({ path }) => path).sort(), `the status of ${desk.user}`).toEqual(
    differingPaths(desk.files, desk.tip.files).sort(),
  );
  expect(
    rows.filter(({ status }) => status === 'outdated' || status === 'conflict'),
    `what ${desk.user} could not save`,
  ).toEqual([]);
}

async function snapshotAt(desk: Desk, point: string): Promise<Files> {
  const { sandbox, top } = desk.project;
  const output = sandbox.path('snapshot');
  await desk.rcs('snapshot', `--at=${point}`, `--output=${output}`, desk.up);
  const files = fs.existsSync(output) ? top.filesIn(output) : {};
  fs.rmSync(output, { recursive: true, force: true });
  return withoutValues(files);
}

export async function askBoth(desk: Desk): Promise<void> {
  const { git, desks, top } = desk.project;
  for (const each of desks) askWorkingFiles(each);
  if (desk.base === desk.tip) await askUnsavedChanges(desk);
  // Only a change to a history can change what a name stands for.
  const histories = top.filesIn('shared');
  const named = isDeepStrictEqual(histories, desk.project.askedHistories) ? [] : [...git.branches, ...git.tags];
  desk.project.askedHistories = histories;
  for (const [name, { files }] of [['HEAD', desk.tip] as const, ...named]) {
    expect(await snapshotAt(desk, name), `the snapshot at ${name}`).toEqual(files);
  }
}

/** GNU's `co -rNAME` must give each file that the last save on a branch has stored. */
export function askGnu({ branch, tip, tree }: Desk): void {
  if (!GNU_BIN || branch === 'trunk') return;
  for (const path of differingPaths(tip.files, tip.parents[0]!.files).filter((each) => each in tip.files)) {
    const args = ['-q', '-p', `-r${branch}`, path];
    const { stdout, stderr } = spawnSync(`${GNU_BIN}/co`, args, { cwd: tree.directory, encoding: 'utf8' });
    expect(withoutValues({ [path]: stdout }), `co ${args.join(' ')}\n${stderr}`).toEqual({ [path]: tip.files[path] });
  }
}

/** An export must have Git's commits, with the same files and parents, and the same names for them. */
export async function askExport({ desks: [desk], sandbox, git }: Project): Promise<void> {
  const [repository, expected] = [sandbox.path('export'), git.readGraph()];
  await desk!.rcs('export', `--into=${repository}`, desk!.up);
  expect(readGraph(repository), 'the export').toEqual(expected);
}
