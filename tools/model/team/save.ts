// `rcs save`, and the merge that it advises.
import fs from 'node:fs';
import { expect } from 'vitest';
import type { Outcome } from '../../support/sandbox.js';
import { shown, writeInPlace } from './edits.js';
import { askStatus } from './questions.js';
import type { Copy, Desk, FileOperation } from './team.js';
import { hasChange, resolved, type Resolution } from './texts.js';
import { verdictOnEdit, verdictOnRemoval, type Verdict } from './verdicts.js';

export interface SaveRequest {
  all?: boolean;
  deletes?: boolean;
  named?: Copy;
}

/** Undefined if there is nothing to store. */
function verdictOn(copy: Copy, { deletes, named }: SaveRequest): Verdict | undefined {
  const { latest } = copy.history;
  if (copy.text !== undefined) return copy.hasTextOf(latest) ? undefined : verdictOnEdit(copy);
  if (!deletes || latest?.text === undefined) return undefined;
  return named ? { must: 'store', why: 'named for removal' } : verdictOnRemoval(copy);
}

function messagesOn({ name }: Copy, { stderr }: Outcome): string {
  return stderr.match(new RegExp(`^save: ${name}: .*`, 'gm'))?.join('\n') ?? '';
}

/** Checks what a save has done with a file, and enters it in the books. Returns whether the file was refused. */
function judge(copy: Copy, { must, why }: Verdict, outcome: Outcome): boolean {
  const { desk, name, text } = copy;
  const isStored = new RegExp(`^(saved|added|removed) ${name} `, 'm').test(outcome.stdout);
  const messages = messagesOn(copy, outcome);
  const isWarned = /undo|takes away/.test(messages);
  const result = !isStored ? 'refused' : isWarned ? 'stored with a warning' : 'stored';
  desk.log(`  ${text === undefined ? 'the removal of ' : ''}${name} is ${result} (${why})`);
  if (must === 'store') expect(isStored, `a good save of ${name} goes through: ${messages}`).toBe(true);
  if (must === 'refuse') expect(isStored, `an update of ${name} is lost`).toBe(false);
  if (must === 'refuse or warn') expect(result, `an update of ${name} is lost in silence`).not.toBe('stored');
  if (why === 'up to date') expect(isWarned, `a needless warning: ${messages}`).toBe(false);
  if (!isStored) {
    expect(messages, `the refusal of ${name}`).toMatch(/not saved|not recorded as removed/);
    return true;
  }
  desk.team.addRevision(copy, 'save');
  copy.noteRecorded();
  if (text === undefined) copy.history.locker = undefined;
  return false;
}

/** What a save learns of a file that it does not store. */
function noteSeen(copy: Copy, isRefused: boolean): void {
  const { history, recorded, base, text } = copy;
  if (copy.hasTextOf(history.latest)) copy.noteRecorded();
  else if (text === undefined && history.latest?.text === undefined) {
    copy.recorded = recorded.map((each) => each && history.latest);
    copy.base = history.latest;
  } else if (isRefused && text !== undefined) {
    const passed = history.since(recorded[0]).filter(({ number }) => number <= (base?.number ?? 0));
    copy.recorded = [...new Set([...recorded, ...passed])];
  }
}

/** Returns undefined if there was nothing to name, or if a lock has stopped the whole save. */
export async function save(desk: Desk, request: SaveRequest = {}): Promise<Outcome | undefined> {
  const { all, deletes, named } = request;
  if (named && named.text === undefined && !(deletes && named.history.latest?.text)) return undefined;
  const covered = named ? [named] : desk.copies.filter(({ history, text }) => history.latest ?? (all && text));
  const verdicts = new Map<Copy, Verdict>();
  for (const copy of covered) {
    const verdict = verdictOn(copy, request);
    if (verdict) verdicts.set(copy, verdict);
  }
  const args = [...(all ? ['--all'] : []), ...(deletes ? ['--delete'] : []), ...(named ? [named.name] : [])];
  const statuses = await askStatus(desk);
  desk.log(['rcs save', ...args].join(' '));
  desk.team.now += 60_000;
  const outcome = await desk.ours('save', '-mSave', ...args);

  if (outcome.stderr.includes('already locked')) {
    desk.log('  nothing is stored (locked by another)');
    const isStopped = [...verdicts].some(([copy, { must }]) => copy.isLockedByOther && must !== 'refuse');
    expect(isStopped, `a lock is in the way: ${outcome.stderr}`).toBe(true);
    expect(outcome, 'a save that a lock stops').toMatchObject({ status: 1, stdout: '' });
    return undefined;
  }
  const refused = [...verdicts].flatMap(([copy, verdict]) => (judge(copy, verdict, outcome) ? copy : []));
  for (const copy of verdicts.keys()) {
    const isRefused = refused.includes(copy);
    expect(copy.isLockedByOther && !isRefused, `${copy.name} is stored despite a lock`).toBe(false);
    if (named && copy.text === undefined) continue;
    expect(isRefused, `status has foretold the refusal of ${copy.name}`).toBe(
      /outdated|stale/.test(statuses[copy.name]!),
    );
  }
  for (const copy of covered) noteSeen(copy, refused.includes(copy));
  // It is no failure to leave out a removal, or an old copy without edits that was not named.
  const files = refused.filter(({ text }) => text !== undefined);
  if (files.length === 0) expect(outcome.status, outcome.stderr).toBe(0);
  if (files.some((copy) => named || !copy.history.revisions.some((each) => copy.hasTextOf(each)))) {
    expect(outcome.status, outcome.stderr).toBe(1);
  }
  return outcome;
}

/** A refusal that advises a merge names the file's base and the latest revision. */
const MERGE_ADVICE = /revision 1\.(\d+), and (?:lacks|not from) 1\.(\d+)[^\n]*"rcs update \w+" merges/;

/** Saves a file and, if the refusal advises a merge, makes it, resolves any conflict and saves again. */
export function saveAndMerge(resolution: Resolution): FileOperation {
  return async (copy) => {
    const { desk, name, history, base } = copy;
    const refusal = await save(desk, { named: copy });
    const [, from, to] = MERGE_ADVICE.exec(refusal?.stderr ?? '') ?? [];
    if (!from) return;
    expect(Number(to), 'the revision to merge').toBe(history.latest!.number);
    const start = history.revisions[Number(from) - 1]!;
    // A file that was created beside its history has no base, and `rcsmerge` would not make it descend from any revision.
    if (base?.text === undefined || start.text === undefined) return;
    const skipsChange = start.number > base.number && !hasChange(copy.text!, base.text, start.text);
    expect(skipsChange, `a merge from 1.${from} skips changes since 1.${base.number}`).toBe(false);
    // One user takes the advice, and the others merge as they always have.
    const isOurs = desk.user === 'bo';
    const command = isOurs ? 'rcs update' : 'rcsmerge';
    const args = isOurs ? [name] : [`-r1.${from}`, `-r1.${to}`, name];
    if (!isOurs) fs.chmodSync(copy.path, 0o644);
    const { status, stderr } = isOurs ? await desk.ours('update', ...args) : desk.gnu(command, ...args);
    expect(status, stderr).toBe(/^<{7} /m.test(copy.read()!) ? 1 : 0);
    if (status === 0) {
      expect(hasChange(copy.read()!, start.text, history.latest!.text!), 'the merge has the newer changes').toBe(true);
      expect(hasChange(copy.read()!, start.text, copy.text!), 'the merge has kept the edits').toBe(true);
    }
    writeInPlace(copy, resolved(copy.read()!, resolution));
    copy.base = history.latest;
    if (isOurs) copy.noteRecorded();
    desk.log(`${command} ${args.join(' ')}, ${status ? `keeping ${resolution}` : 'cleanly'}: ${shown(copy.text!)}`);
    await save(desk, { named: copy });
  };
}
