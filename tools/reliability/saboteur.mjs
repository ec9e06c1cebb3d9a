// Loaded into a command before it starts. It lists the calls that touch the sandbox in SABOTAGE_LOG,
// and with SABOTAGE=STEP:FAULT makes that one fail, write short, or be preceded by a signal.
import fs from 'node:fs';
import process from 'node:process';

const [step, fault = ''] = (process.env.SABOTAGE ?? '').split(':');
const log = fs.openSync(process.env.SABOTAGE_LOG ?? '/dev/null', 'w');
const { writeSync } = fs;
/** @type {Map<unknown, unknown>} */
const openFiles = new Map();
let count = 0;

for (const name of [
  'open',
  'read',
  'write',
  'fchmod',
  'fsync',
  'close',
  'rename',
  'unlink',
  'chmod',
  'utimes',
  'stat',
  'lstat',
  'fstat',
]) {
  const original = Reflect.get(fs, `${name}Sync`);
  Reflect.set(fs, `${name}Sync`, (/** @type {unknown[]} */ ...args) => {
    const file = typeof args[0] === 'number' ? openFiles.get(args[0]) : args[0];
    if (typeof file !== 'string' || file.startsWith('/')) return original(...args);
    writeSync(log, `${name} ${file}\n`);
    if (String(count++) === step) {
      if (fault.startsWith('SIG')) process.kill(process.pid, fault);
      else if (fault === 'short') args[3] = Math.ceil(Number(args[3]) / 2);
      else throw Object.assign(new Error(`${fault}: sabotage`), { code: fault });
    }
    const result = original(...args);
    if (name === 'open') openFiles.set(result, file);
    return result;
  });
}
