// Compares the conflicts that a command has left with Git's, and resolves them.
import fs from 'node:fs';
import { expect } from 'vitest';
import { pick } from '../choices.js';
import { withoutKeywordValues } from '../team/texts.js';
import { editedText } from './edits.js';
import type { Desk } from './project.js';
import { askConflicts } from './questions.js';
import { hasMarkers, sidesOfMarkers, type Conflict, type Merge, type Sides } from './repository.js';

const RESOLUTIONS = ['ours', 'theirs', 'a new text'] as const;

/** Both sides of a conflict, from what is on the disk, and the path of the other side's copy if there is one. */
function readSides(desk: Desk, path: string, kind: string): [Sides, copy?: string] {
  const files = desk.tree.workingFiles();
  const text = files[path];
  if (kind === 'removed-here') return [{ ours: undefined, theirs: text }];
  if (kind === 'removed-there') return [{ ours: text, theirs: undefined }];
  if (hasMarkers(text)) return [sidesOfMarkers(text)];
  const copy = Object.keys(files).find((each) => each.startsWith(`${path}.~`));
  expect(copy, `the copy of the other side's ${path}`).toBeDefined();
  return [{ ours: text, theirs: files[copy!] }, copy!];
}

function resolve(desk: Desk, path: string, kind: string, expected: Conflict, choice: number): void {
  const resolution = pick([...RESOLUTIONS], choice)!;
  desk.log(`  conflict in ${path} (${kind}${expected.isAddedTwice ? ', added twice' : ''}), resolved to ${resolution}`);
  const [sides, copy] = readSides(desk, path, kind);
  for (const side of ['ours', 'theirs'] as const) {
    expect(sides[side] && withoutKeywordValues(sides[side]), `${side} in ${path}`).toBe(expected[side]);
  }

  const text = resolution === 'a new text' ? (sides.ours ?? sides.theirs) : sides[resolution];
  // Each of these by itself must count as a resolution.
  if (copy && resolution === 'theirs') fs.renameSync(desk.pathOf(copy), desk.pathOf(path));
  else if (copy) fs.rmSync(desk.pathOf(copy));
  else if (kind !== 'text' && text !== undefined) desk.touch(path);
  else desk.write(path, text);
  desk.expectText(path, text);
  if (resolution === 'a new text') desk.write(path, editedText(desk, path, choice, 'a new line'));
}

export async function resolveConflicts(desk: Desk, { conflicts }: Merge, choice: number): Promise<void> {
  const [kinds, paths] = [await askConflicts(desk), Object.keys(conflicts).sort()];
  expect(Object.keys(kinds).sort(), 'the files with a conflict').toEqual(paths);
  if (paths.length === 0) return;
  const refusal = await desk.run('save', '--dry-run', '--all', '--delete', '-mConflict', desk.up);
  expect(refusal.status, `the exit status of a save with a conflict\n${refusal.stdout}`).toBe(1);
  for (const [index, path] of paths.entries()) resolve(desk, path, kinds[path]!, conflicts[path]!, choice + index);
}
