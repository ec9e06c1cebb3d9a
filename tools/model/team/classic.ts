// GNU's commands, used with care: nobody checks in a file that is out of date, which `ci` would allow.
import { expect } from 'vitest';
import type { Copy, FileOperation } from './team.js';

function run({ desk, name }: Copy, program: string, ...options: string[]): void {
  desk.log(`${program} ${options[0]} ${name}`);
  const { status, stderr } = desk.gnu(program, ...options, name);
  expect(status, stderr).toBe(0);
}

/** GNU RCS knows nothing of removals, and would bring the file back. */
const isLive = ({ history }: Copy): boolean => history.latest?.text !== undefined;

export function checkOut(locks: boolean): FileOperation {
  return (copy) => {
    if (!isLive(copy) || (locks && copy.isLockedByOther)) return;
    run(copy, 'co', locks ? '-l' : '-r', '-f');
    copy.noteText();
    copy.base = copy.history.latest;
    if (locks) copy.history.locker = copy.desk.user;
  };
}

/** This leaves the working file as it is, however old. */
export const lock: FileOperation = (copy) => {
  if (!isLive(copy) || copy.history.locker) return;
  run(copy, 'rcs', '-l');
  copy.history.locker = copy.desk.user;
};

export const unlock: FileOperation = (copy) => {
  if (!copy.isLockedByUser) return;
  run(copy, 'rcs', '-u');
  copy.history.locker = undefined;
};

export function checkIn(keepsLock: boolean): FileOperation {
  return async (copy) => {
    const { history, desk, text, base } = copy;
    if (text === undefined || base !== history.latest || copy.hasTextOf(base) || copy.isLockedByOther) return;
    if (base && !isLive(copy)) return;
    await lock(copy);
    desk.team.now += 60_000;
    run(copy, 'ci', keepsLock ? '-l' : '-u', '-mCheck-in', '-t-', `-d${new Date(desk.team.now).toISOString()}`);
    desk.team.addRevision(copy, 'ci');
    history.locker = keepsLock ? desk.user : undefined;
    copy.noteText();
  };
}
