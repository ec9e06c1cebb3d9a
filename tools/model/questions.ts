// What both trees are asked after each step, from the current directory. Git's answer is the right one.
import fs from 'node:fs';
import { encodeText, readableText } from '@commav/format-grammar';
import { expect } from 'vitest';
import type { Files } from '../support/project/builder.js';
import type { Save, Workspace } from './workspace.js';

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
  '??': 'untracked',
};
const NAME_STATUS = ['--name-status', '--no-renames', '--relative', '-z'];

function gitChanges(output: string): string[] {
  return [...output.matchAll(/([AMD])\0([^\0]*)\0/g)]
    .map(([, letter, path]) => `${GIT_STATUS[letter!]} ${asInJson(path!)}`)
    .sort();
}

/** The saves that have changed something in the current directory or below. */
export function savesHere(workspace: Workspace): Save[] {
  const state = (save: Save | undefined): string => JSON.stringify(workspace.below(save?.files ?? {}));
  return workspace.saves.filter((save, index) => state(save) !== state(workspace.saves[index - 1]));
}

export async function idOf(workspace: Workspace, { message }: Save): Promise<string> {
  return (await askJson<Commit>(workspace, 'timeline')).find((commit) => commit.message === message)!.id;
}

async function snapshotAt(workspace: Workspace, point: string): Promise<Files> {
  const output = `${workspace.top.directory}/snapshot`;
  await workspace.rcs('snapshot', `--at=${point}`, `--output=${output}`);
  const files = workspace.top.filesIn(output);
  fs.rmSync(output, { recursive: true });
  return files;
}

function askWorkingFiles({ ours, theirs }: Workspace): void {
  expect(ours.workingFiles(), 'the working files').toEqual(theirs.workingFiles());
}

async function askStatus(workspace: Workspace): Promise<void> {
  const rows = await askJson<{ status: string; file: string }>(workspace, 'status', '--recursive', '--untracked');
  const entries = workspace.git(['status', '--porcelain', '-z', '--untracked-files', '.']).split('\0').slice(0, -1);
  expect(
    rows.flatMap(({ status, file }) => (status === 'unchanged' ? [] : `${status} ${file}`)).sort(),
    'status',
  ).toEqual(
    entries
      .map((entry) => `${GIT_STATUS[entry.slice(0, 2)]} ${asInJson(entry.slice(3 + workspace.directory.length))}`)
      .sort(),
  );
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
  askWorkingFiles(workspace);
  await askStatus(workspace);
  const latest = workspace.saves.at(-1);
  // Where no file has a history yet, our commands say so and fail.
  if (!workspace.isHereAt(latest)) return;
  const tags = [...workspace.tags].filter(([, save]) => workspace.isHereAt(save));
  const listed = await askJson<{ name: string }>(workspace, 'tags');
  expect(listed.map(({ name }) => name).sort(), 'the tags').toEqual(tags.map(([name]) => name).sort());
  for (const [name, save] of [['HEAD', latest] as const, ...tags]) await askAboutPoint(workspace, name, save);
  await askAboutSaves(workspace);
}
