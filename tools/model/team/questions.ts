// What is compared with the model's books after each step.
import fs from 'node:fs';
import { expect } from 'vitest';
import type { Copy, Desk, Team } from './team.js';
import { verdictOnEdit, verdictOnRemoval, type Verdict } from './verdicts.js';

function allowedBy({ must }: Verdict, ifStored: string, ifRefused: string): string[] {
  return must === 'store' ? [ifStored] : must === 'refuse' ? [ifRefused] : [ifStored, ifRefused];
}

function allowedStatuses(copy: Copy): string[] {
  const { latest } = copy.history;
  if (copy.text === undefined) {
    return latest?.text === undefined
      ? ['unlisted']
      : allowedBy(verdictOnRemoval(copy), 'missing', 'missing and stale');
  }
  if (!latest) return ['untracked'];
  return copy.hasTextOf(latest) ? ['unlisted'] : allowedBy(verdictOnEdit(copy), 'modified', 'outdated');
}

/** Returns what `rcs status --summary` says of each name. */
export async function askStatus(desk: Desk): Promise<Record<string, string>> {
  const { status, stdout, stderr } = await desk.ours('status', '--summary', '--json');
  expect(status, stderr).toBe(0);
  const statuses = Object.fromEntries(desk.copies.map(({ name }) => [name, 'unlisted']));
  for (const row of JSON.parse(stdout) as { file: string; status: string; stale?: string }[]) {
    expect(statuses[row.file], `${row.file} is a working file, and listed once`).toBe('unlisted');
    statuses[row.file] = row.status === 'missing' && row.stale ? 'missing and stale' : row.status;
  }
  for (const copy of desk.copies) {
    expect(copy.read(), `the text of ${desk.name}/${copy.name}`).toBe(copy.text);
    expect(allowedStatuses(copy), `the status of ${desk.name}/${copy.name}`).toContain(statuses[copy.name]);
  }
  return statuses;
}

/** Reads all revisions with GNU's `co`. */
export function askHistories({ histories, desks: [desk], sandbox }: Team): void {
  for (const [name, { revisions }] of histories) {
    expect(fs.existsSync(sandbox.path(`shared/${name},v`)), `${name} has a history`).toBe(revisions.length > 0);
    if (revisions.length === 0) continue;
    const log = [...desk!.gnu('rlog', name).stdout.matchAll(/author: (\w+); +state: (\w+)/g)].reverse();
    expect(
      log.map(([, author, state], index) => ({
        author,
        text: state === 'dead' ? undefined : desk!.gnu('co', '-kk', `-p1.${index + 1}`, name).stdout,
      })),
      `the revisions of ${name}`,
    ).toEqual(revisions.map(({ madeIn, text }) => ({ author: madeIn.user, text })));
  }
}
