// What the team's members do. To add an operation, write a function for it and list it in `operations`.
import fc from 'fast-check';
import { choices, inTurn, pick } from '../choices.js';
import { byWeight, from } from '../sequences.js';
import { checkIn, checkOut, lock, unlock } from './classic.js';
import { create, edit, EDIT_PLACES, EDIT_WAYS, remove, rollBack } from './edits.js';
import { askStatus } from './questions.js';
import { restore } from './restore.js';
import { save, saveAndMerge } from './save.js';
import { NAMES, type FileOperation, type Operation } from './team.js';

function on(deskChoice: number, name: string, operation: FileOperation): Operation {
  return async ({ desks }) => {
    const desk = pick(desks, deskChoice)!;
    await operation(desk.copies[NAMES.indexOf(name)]!);
    await askStatus(desk);
  };
}

function saving(what: 'tracked' | 'all' | 'named', deletes: boolean): FileOperation {
  return async (copy) => {
    await save(copy.desk, what === 'named' ? { named: copy, deletes } : { all: what === 'all', deletes });
  };
}

function restoring(isNamed: boolean, at: number | undefined, deletes: boolean): FileOperation {
  return (copy) => restore(copy.desk, isNamed ? { named: copy, at, deletes } : { at, deletes });
}

/** Whoever holds the lock gives it up. */
const askForUnlock: FileOperation = async ({ desk, name }) => {
  for (const { copies } of desk.team.desks) await unlock(copies[NAMES.indexOf(name)]!);
};

const seldom = fc.constantFrom(false, false, true);
const edits = from(edit, fc.constantFrom(...EDIT_PLACES), fc.constantFrom(...EDIT_WAYS), choices);
const changes = byWeight([
  [5, edits],
  [1, from(rollBack, fc.nat(3))],
]);
const whatToSave = fc.constantFrom('tracked', 'all', 'named');
const saves = from(saving, whatToSave, seldom);
const restores = from(restoring, fc.boolean(), fc.option(choices, { nil: undefined, freq: 2 }), seldom);
const updates = fc.constantFrom(restoring(true, undefined, false), checkOut(false), checkOut(false), checkOut(true));
const checkIns = from(checkIn, seldom);
const merges = from(saveAndMerge, fc.constantFrom('mine', 'theirs', 'both'));

/** Single commands seldom add up to a revision, so most of these are short runs of them. */
const fileOperations = byWeight<FileOperation>([
  [4, changes],
  [1, fc.constant(create)],
  [1, fc.constant(remove)],
  [3, saves],
  [3, restores],
  [3, updates],
  [1, checkIns],
  [1, fc.constant(lock)],
  [5, fc.constant(askForUnlock)],
  // No file gets another time between these steps, so what a save has noted of unchanged files is still valid.
  [3, from(inTurn, changes, saves)],
  [4, from(inTurn, changes, merges)],
  [4, from(inTurn, updates, changes, saves)],
  [4, from(inTurn, updates, changes, checkIns)],
  [2, from(inTurn, fc.constant(create), fc.oneof(saves, checkIns))],
  [2, from(inTurn, fc.constant(remove), from(saving, whatToSave, fc.constant(true)))],
  [2, from(inTurn, saves, from(edit, fc.constant('any line'), fc.constant('keeping size and time'), choices))],
]);

export const operations = from(on, fc.nat(3), fc.constantFrom('f', 'f', 'f', 'k', ...NAMES), fileOperations);

/** Every sequence starts so. The last user has no record until their first save or restore. */
export const OPENING = [
  on(0, 'f', inTurn(create, checkIn(false))),
  on(0, 'k', inTurn(create, checkIn(false))),
  on(0, 'g', inTurn(create, saving('all', false))),
  ...[1, 2].map((desk) => on(desk, 'f', restoring(false, undefined, false))),
  ...['f', 'k'].map((name) => on(3, name, checkOut(false))),
];
