// Several processes that write one working copy's record, and the lock that one of them leaves when it is killed.
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Background, sandboxWith } from '../support/testing.js';
import { entriesOf, RECORD, RECORD_LOCK } from './record.js';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const forEachFile = (script) => `for f in ${NAMES.join(' ')}; do ${script}; done`;
const NEW = forEachFile('echo old >$f');
const EDITED = `${NEW}; rcs save -q --all -mx; ${forEachFile('echo new >$f')}`;

const basesIn = (sandbox) =>
  Object.entries(entriesOf(sandbox.read(RECORD))).map(([name, { base }]) => `${name} ${base.split(':')[0]}`);

const startSaves = (sandbox) => NAMES.map((name) => new Background(sandbox, `exec rcs save -q -mx ${name}`));

async function expectAllRecorded(sandbox, saves, revision) {
  for (const save of saves) {
    expect((await save.ended).status, save.stderr).toBe(0);
    expect(save.stderr).toBe('');
  }
  expect(basesIn(sandbox)).toEqual(NAMES.map((name) => `${name} ${revision}`));
  expect(sandbox.list()).toEqual([RECORD, ...NAMES.flatMap((name) => [name, `${name},v`])]);
}

const STARTS = [
  ['there is no record yet', NEW, '1.1'],
  ['there is a record', EDITED, '1.2'],
];

test.each(STARTS)("saves that start together keep each other's entries, if %s", (_, setUp, revision) => {
  const sandbox = sandboxWith(setUp);
  return expectAllRecorded(sandbox, startSaves(sandbox), revision);
});

test.each(STARTS)("saves that all wait for the lock keep each other's entries, if %s", async (_, setUp, revision) => {
  const sandbox = sandboxWith(setUp);
  const isStored = (name) =>
    fs.existsSync(sandbox.path(`${name},v`)) && sandbox.read(`${name},v`).startsWith(`head\t${revision};`);
  sandbox.write(RECORD_LOCK, '');
  const saves = startSaves(sandbox);
  // Each has read the old record by the time it stores its file. A lock that keeps changing is not taken for abandoned.
  while (!NAMES.every(isStored) && saves.every(({ child }) => child.exitCode === null)) {
    fs.appendFileSync(sandbox.path(RECORD_LOCK), '.');
    await setTimeout(20);
  }
  for (const { child, stderr } of saves) expect(child.exitCode, stderr).toBe(null);
  fs.rmSync(sandbox.path(RECORD_LOCK));
  await expectAllRecorded(sandbox, saves, revision);
});

test("saves that find an abandoned lock get past it, and keep each other's entries", () => {
  const sandbox = sandboxWith(`${EDITED}; echo '{"version":1,"dire' >${RECORD_LOCK}`);
  return expectAllRecorded(sandbox, startSaves(sandbox), '1.2');
});

test('a command that only reads leaves the record and an abandoned lock as they are', () => {
  const sandbox = sandboxWith(`${EDITED}; echo old >a; : >${RECORD_LOCK}`);
  const before = sandbox.snapshot();
  const output = sandbox.ok('rcs status --summary; rcs status --untracked; rcs changes; rcs save --all --dry-run');
  expect(output).not.toContain(RECORD);
  expect(sandbox.snapshot()).toEqual(before);
});
