// `rcs restore`. A file that it writes or removes is then based on the latest revision, also if it has an older text.
import fs from 'node:fs';
import { expect } from 'vitest';
import { pick } from '../choices.js';
import type { Copy, Desk, Revision } from './team.js';
import { withoutKeywordValues } from './texts.js';

export interface RestoreRequest {
  /** Picks the revision whose date is the point. Without it, the point is the tip. */
  at?: number | undefined;
  deletes?: boolean;
  named?: Copy;
}

/** A text that no revision has must be in a backup, which is then cleared away. */
function expectEditsKept(copy: Copy): void {
  const backup = `${copy.path}.~1~`;
  if (copy.text !== undefined && !copy.history.revisions.some((revision) => copy.hasTextOf(revision))) {
    expect(fs.readFileSync(backup, 'utf8'), `the backup of ${copy.name}`).toBe(copy.text);
  }
  fs.rmSync(backup, { force: true });
}

export async function restore(desk: Desk, { at, deletes, named }: RestoreRequest = {}): Promise<void> {
  const covered = (named ? [named] : desk.copies).filter(({ history }) => history.latest);
  const revisions = covered.flatMap(({ history }) => history.revisions).sort((a, b) => b.time - a.time);
  const point = at === undefined ? undefined : pick(revisions, at);
  const wantedFor = ({ history }: Copy): Revision | undefined =>
    history.revisions.findLast(({ time }) => !point || time <= point.time);
  if (covered.length === 0 || (named && !deletes && wantedFor(named)?.text === undefined)) return;
  const args = [
    ...(point ? [`--at=${new Date(point.time).toISOString()}`] : []),
    ...(deletes ? ['--delete'] : []),
    named?.name ?? '.',
  ];
  desk.log(`rcs restore ${args.join(' ')}`);
  const { status, stderr } = await desk.ours('restore', ...args);
  expect(status, stderr).toBe(0);
  for (const copy of covered) {
    const wanted = wantedFor(copy)?.text;
    if (wanted === undefined && !(deletes && copy.text !== undefined)) continue;
    expectEditsKept(copy);
    copy.noteText();
    copy.noteRecorded();
    expect(copy.text && withoutKeywordValues(copy.text), `the restored ${copy.name}`).toBe(wanted);
  }
}
