// Commands that change files, and a way to run one with any of its steps sabotaged.
import path from 'node:path';
import { expect } from 'vitest';
import { RUNS_IN_PROCESS } from '../support/in-process/start.js';
import { IS_STANDALONE, NODE_BIN, SABOTAGED_BIN } from '../support/programs.js';
import type { Outcome, Sandbox } from '../support/sandbox.js';
import { sandboxWith } from '../support/testing.js';
import { comparableRecord, RECORD } from './record.js';

type Files = Record<string, string>;

const history = (first: string): string =>
  `printf '${first}\\na\\nb\\n' >f; ci -q -l -t-x -d2020-01-01 f; echo c >>f; ci -q -l -mx -d2020-01-02 f`;
const EDIT = 'sed -i s/^a/edit/ f';
const CLEAN = history('$Revision$');
const EDITED = `${CLEAN}; ${EDIT}`;
/** Besides `f`, there is the edited file `d/g`, whose history is in an `RCS` directory. */
const PROJECT = `${EDITED}; mkdir -p d/RCS; echo old >d/g; ci -q -l -t-x -d2020-01-01 d/g; echo other >d/g`;
/** The same files, of which a save has made a record before they were edited. */
const RECORDED = `${CLEAN}; mkdir -p d/RCS; echo old >d/g; ci -q -l -t-x -d2020-01-01 d/g; rcs save -q; ${EDIT}; echo other >d/g`;
/** The same files without edits, and a branch on which `f` has changed, `d/g` has been removed and `d/h` added. */
const BRANCHED = `${CLEAN}; mkdir -p d/RCS; echo old >d/g; rcs save -q --all -mx; rcs branch -q B; rcs switch -q B
  echo branch >>f; rm d/g; echo new >d/h`;

/** A case's name starts with that of its command. The word `edit` marks a text that is in no revision, and must survive. */
export const CASES: Record<string, [command: string, setUp: string]> = {
  ci: ['ci -q -mx -d2020-01-03 f', EDITED],
  'ci -u': ['ci -q -u -T -M -mx -d2020-01-03 f', EDITED],
  'ci -u without keywords': ['ci -q -u -mx -d2020-01-03 f', `${history('plain')}; ${EDIT}`],
  'a first ci': ['ci -q -t-x -d2020-01-03 f', 'echo edit >f'],
  'co -f': ['co -q -u -f1.2 f', CLEAN],
  'co -l': ['co -q -l f', `${CLEAN}; ci -q -u f`],
  rcs: ['rcs -q -o1.1 -nA: f', EDITED],
  rcsclean: ['rcsclean -q -u f', CLEAN],
  merge: [
    'merge f base theirs',
    "printf 'edit\\n2\\n3\\n' >f; printf '1\\n2\\n3\\n' >base; printf '1\\n2\\nlonger\\n' >theirs",
  ],
  rcsmerge: ['rcsmerge -q -r1.2 -r1.1 -kk f', `${EDITED}; sed -i '1s/:.*/$/' f`],
  restore: ['rcs restore -q --at=1.1 f', CLEAN],
  'restore --delete': ['rcs restore -q --delete --at=2018 f', CLEAN],
  'restore of edits': ['rcs restore -q f', EDITED],
  'restore of edits to a shorter text': ['rcs restore -q --at=1.1 f', EDITED],
  'restore of a missing file': ['rcs restore -q f', `${CLEAN}; rm f`],
  'restore --delete of edits': ['rcs restore -q --delete --at=2018 f', EDITED],
  'restore --delete at a commit': ['rcs restore -q --delete --at=HEAD~1 .', PROJECT],
  'restore with a record': ['rcs restore -q --at=1.1 f', RECORDED],
  save: ['rcs save -q --all -mx', `${PROJECT}; mkdir d/e; echo new >d/e/h`],
  'save with a record': ['rcs save -q -mx', RECORDED],
  'save of nothing': ['rcs save -q', CLEAN],
  'save on a branch': ['rcs save -q --all --delete -mx', BRANCHED],
  'save of a join': [
    'rcs save -q -mx',
    `${BRANCHED}; rcs save -q --all --delete -mx; rcs switch -q trunk; rcs join -q B`,
  ],
  freeze: ['rcs freeze -q --recursive V1', PROJECT],
  tag: ['rcs tag -q V1', RECORDED],
  'tag --delete': ['rcs tag -q --delete V1', `${RECORDED}; rcs tag -q V1`],
  branch: ['rcs branch -q B', RECORDED],
  mv: ['rcs mv -q f d/moved', PROJECT],
  'mv with a record': ['rcs mv -q f d/moved', RECORDED],
  snapshot: ['rcs snapshot -q --at=HEAD~1 -o out', PROJECT],
  'snapshot to a zip': ['rcs snapshot -q -o out.zip', PROJECT],
  browse: ['rcs browse -q', PROJECT],
  'fsck --fix': ['rcs fsck -q --fix f', `${EDITED}; sed -i '1s/1.2/1.1/' f,v`],
};

export type Attempt = Outcome & { files: Files };

export interface Prepared {
  before: Files;
  after: Files;
  /** The exit status of an undisturbed run. */
  status: number;
  /** The calls of an undisturbed run, as `rename f`. */
  steps: string[];
  sandbox: Sandbox;
  /** Runs the command in a fresh copy of the starting point. */
  attempt(sabotage: string): Attempt;
  /** Runs it on whatever the sandbox holds. */
  again(sabotage?: string): Attempt;
  /** The calls of the last run. */
  lastSteps(): string[];
  /** Puts the starting point into the sandbox. */
  reset(): void;
}

/** The dead revision with which a file starts if it is added on a branch. */
const PLACEHOLDER_DATE = /(?<=^1\.1\n)date\t[\d.]+(?=;.*state dead;$)/m;

/** A save's date and id differ from run to run, and so do parts of the record. A record that is not whole throws. */
export function comparableFiles(sandbox: Sandbox): Files {
  const files = sandbox.snapshot();
  if (RECORD in files) files[RECORD] = files[RECORD]!.replace(/(?<=\n).*/s, comparableRecord);
  const plain = (entry: string): string =>
    entry.replace(/date\t[\d.]+(;.*\n.*\n.*\ncommitid)\t\w+/g, 'date$1').replace(PLACEHOLDER_DATE, 'date');
  return Object.fromEntries(Object.entries(files).map(([name, entry]) => [name, plain(entry)]));
}

/** A record that is only a few milliseconds old is read twice, and so new a file gets no fingerprint. Either would renumber the steps. */
function letFilesSettle(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
}

export function prepare([command, setUp, status = 0]: [command: string, setUp: string, status?: number]): Prepared {
  const [start, sandbox, scratch] = [sandboxWith(setUp), sandboxWith(), sandboxWith()];
  const before = comparableFiles(start);
  const preload = `NODE_OPTIONS=--import=${path.join(import.meta.dirname, 'saboteur.mjs')}`;
  const ownProcess = IS_STANDALONE ? `exec ${SABOTAGED_BIN}` : `${preload} exec ${NODE_BIN}`;
  const reset = (): void => sandbox.copyFrom(start);
  const again: Prepared['again'] = (sabotage = '') => {
    const launch = RUNS_IN_PROCESS && !sabotage.includes('SIG') ? `exec ${sandbox.bin}` : ownProcess;
    if (RECORD in before || command.startsWith('rcs save')) letFilesSettle();
    const script = `ulimit -c 0; SABOTAGE=${sabotage} SABOTAGE_LOG=${scratch.path('log')} ${launch}/${command}`;
    return { ...sandbox.run(script), files: comparableFiles(sandbox) };
  };
  const attempt: Prepared['attempt'] = (sabotage) => (reset(), again(sabotage));
  const lastSteps = (): string[] =>
    scratch
      .read('log')
      .trim()
      .replaceAll(sandbox.directory, '')
      .replace(/\.commav-(\w+)-\S*/g, '$1')
      .split('\n');
  const after = attempt('');
  expect(after.status, after.stderr).toBe(status);
  expect(after.files).not.toEqual(before);
  return { before, after: after.files, status, steps: lastSteps(), sandbox, attempt, again, lastSteps, reset };
}

export function strays(files: Files, { before, after }: Prepared): string[] {
  return Object.keys(files).filter((name) => !(name in before) && !(name in after));
}

/** A file of a snapshot, without its mode. */
export function content(entry: string | undefined): string | undefined {
  return entry?.replace(/^\d+\n/, '');
}

export const isHistory = (name: string): boolean => name.endsWith(',v');

export function holdsEdit(files: Files): boolean {
  return Object.values(files).some((entry) => /^edit$/m.test(entry.replaceAll('@', '')));
}

export function expectNothingLost(files: Files, { before, after }: Prepared, where: string): void {
  const names = Object.keys({ ...before, ...after });
  for (const name of names.filter(isHistory)) expect([before[name], after[name]], where).toContainEqual(files[name]);
  const countHistories = (each: Files): number => Object.keys(each).filter(isHistory).length;
  expect(countHistories(files), where).toBeGreaterThanOrEqual(countHistories(before));
  // The working file may be new, or gone, only once the history is new. A move is the exception, and ends with the history.
  const isMoved = 'f,v' in before && !('f,v' in after);
  const allowed = files['f,v'] === after['f,v'] || isMoved ? [before.f, after.f] : [before.f];
  expect(allowed.map(content), where).toContainEqual(content(files.f));
  // That alone would let a restore or a merge, which leave the history as it is, drop what was in no revision.
  if (holdsEdit(before)) expect(holdsEdit(files), `the edit is gone: ${where}`).toBe(true);
}

/** The record is the old or the new one, and it is new only once all else is. */
export function expectTrueRecord(files: Files, { before, after }: Prepared, where: string): void {
  if (files[RECORD] !== before[RECORD]) expect(files, `the record is ahead: ${where}`).toMatchObject(after);
}

/** A message that says that nothing has happened must be true. */
export function expectTrueAccount(files: Files, { before }: Prepared, stderr: string, where: string): void {
  if (/nothing (?:was|is) \w+|no (?:file got|page was)/.test(stderr)) expect(files, where).toEqual(before);
  if (/ f: .*left as it is/.test(stderr) && 'f' in files) expect(content(files.f), where).toContain(content(before.f));
}
