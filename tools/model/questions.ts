// What both trees are asked after each step, from the current directory. Git's answer is the right one.
import fs from 'node:fs';
import { encodeText, readableText } from '@commav/format-grammar';
import { expect } from 'vitest';
import type { Files } from '../support/project/builder.js';
import { readCommit, runGit } from './run-git.js';
import { OUTSIDE, type Save, type Workspace } from './workspace.js';

interface Change {
  status: string;
  path: string;
}

interface Commit {
  id: string;
  message: string;
  files: Change[];
}

/** Our JSON reads a byte that is not UTF-8 as Latin-1. */
const asInJson = (text: string): string => readableText(encodeText(text));
const askJson = async <T>(workspace: Workspace, ...args: string[]): Promise<T[]> =>
  JSON.parse(await workspace.rcs(...args, '--json')) as T[];

const ourChanges = (changes: Change[]): string[] => changes.map(({ status, path }) => `${status} ${path}`).sort();

const GIT_STATUS: Record<string, string> = {
  A: 'added',
  M: 'modified',
  D: 'removed',
  ' M': 'modified',
  ' D': 'missing',
  ' A': 'modified',
};
const NAME_STATUS = ['--name-status', '--no-renames', '--relative', '-z'];

function gitChanges(output: string): string[] {
  return [...output.matchAll(/([AMD])\0([^\0]*)\0/g)]
    .map(([, letter, path]) => `${GIT_STATUS[letter!]} ${asInJson(path!)}`)
    .sort();
}

/** The saves that have changed something in the current directory or below. */
export function savesHere(workspace: Workspace): Save[] {
  const state = (save: Save | undefined): string =>
    JSON.stringify(Object.entries(workspace.below(save?.files ?? {})).sort());
  return workspace.saves.filter((save, index) => state(save) !== state(workspace.saves[index - 1]));
}

export async function idOf(workspace: Workspace, { message }: Save): Promise<string> {
  return (await askJson<Commit>(workspace, 'timeline')).find((commit) => commit.message === message)!.id;
}

async function snapshotAt(workspace: Workspace, point: string): Promise<Files> {
  const output = `${workspace.top.directory}/snapshot`;
  await workspace.rcs('snapshot', `--at=${point}`, `--output=${output}`);
  const files = workspace.top.filesIn(output);
  const executable = Object.keys(files).filter((path) => workspace.top.modeOf(`${output}/${path}`) === '755');
  expect(executable, `the executable files at ${point}`).toEqual(
    Object.keys(files).filter((path) => workspace.executable.get(workspace.directory + path)),
  );
  fs.rmSync(output, { recursive: true });
  return files;
}

function askWorkingFiles({ top, ours, theirs }: Workspace): void {
  expect(top.read(OUTSIDE), 'the file that links lead to').toBe(OUTSIDE);
  expect(ours.workingFiles(), 'the working files').toEqual(theirs.workingFiles());
}

async function askStatus(workspace: Workspace): Promise<void> {
  const rows = await askJson<{ status: string; file: string }>(workspace, 'status', '--recursive', '--untracked');
  const entries = workspace
    .git(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=no', '.'])
    .split('\0')
    .slice(0, -1);
  expect(
    rows.flatMap(({ status, file }) => (status === 'unchanged' ? [] : `${status} ${file}`)).sort(),
    'status',
  ).toEqual(
    [
      ...entries.map((entry) => `${GIT_STATUS[entry.slice(0, 2)]} ${entry.slice(3 + workspace.directory.length)}`),
      ...workspace.untracked().map((path) => `untracked ${path}`),
    ]
      .map(asInJson)
      .sort(),
  );
}

export async function askStatusOf(workspace: Workspace, path: string, status: string): Promise<void> {
  expect(await askJson(workspace, 'status', `./${path}`), `the status of ${path}`).toMatchObject([{ status }]);
}

async function askAboutPoint(workspace: Workspace, name: string, save: Save): Promise<void> {
  expect(await snapshotAt(workspace, name), `the snapshot at ${name}`).toEqual(workspace.below(save.files));
  expect(ourChanges(await askJson(workspace, 'changes', `--from=${name}`)), `the changes since ${name}`).toEqual(
    gitChanges(workspace.git(['diff', ...NAME_STATUS, name])),
  );
}

async function askAboutSaves(workspace: Workspace): Promise<void> {
  const commits = await askJson<Commit>(workspace, 'timeline');
  const ours = commits.map(({ message, files }) => `${message}: ${ourChanges(files).join(', ')}`);
  const log = workspace
    .git(['log', '--format=%x01%s', ...NAME_STATUS, '.'])
    .split('\x01')
    .slice(1);
  const theirs = log.map((entry) => `${entry.split('\0')[0]}: ${gitChanges(entry).join(', ')}`);
  expect(ours, 'the timeline').toEqual(theirs);
  for (const { id, message } of commits) {
    const { files } = workspace.saves.find((save) => save.message === message)!;
    expect(await snapshotAt(workspace, id), `the snapshot at the id of '${message}'`).toEqual(workspace.below(files));
  }
}

export async function askBoth(workspace: Workspace): Promise<void> {
  workspace.trackReturnedFiles();
  askWorkingFiles(workspace);
  await askStatus(workspace);
  const { saves } = workspace;
  const hasHistoriesAt = (save: Save): boolean =>
    saves.slice(0, saves.indexOf(save) + 1).some((each) => workspace.isHereAt(each));
  const latest = saves.at(-1)!;
  // Where no file has a history yet, our commands say so and fail.
  if (!hasHistoriesAt(latest)) return;
  const tags = [...workspace.tags].filter(([, save]) => hasHistoriesAt(save));
  const listed = await askJson<{ name: string }>(workspace, 'tags');
  expect(listed.map(({ name }) => name).sort(), 'the tags').toEqual(tags.map(([name]) => name).sort());
  for (const [name, save] of [['HEAD', latest] as const, ...tags]) await askAboutPoint(workspace, name, save);
  await askAboutSaves(workspace);
}

/** An export of the whole tree must have a commit for each save, with just its files. */
export async function askExport(workspace: Workspace): Promise<void> {
  workspace.directory = '';
  const [repository, saves] = [`${workspace.top.directory}/export`, savesHere(workspace)];
  await workspace.rcs('export', `--into=${repository}`);
  const log = runGit(repository, ['log', '--reverse', '--format=%H %s']);
  const commits = [...log.matchAll(/(\w+) (.*)/g)].map(([, id, message]) => ({
    message,
    files: readCommit(repository, id!),
  }));
  expect(commits, 'the exported commits').toEqual(saves);
  for (const [name, { files }] of workspace.tags) {
    if (Object.keys(files).length > 0) expect(readCommit(repository, name), `the exported ${name}`).toEqual(files);
  }
}
