// Loaded into a command before it starts. It lists the calls that touch the sandbox in SABOTAGE_LOG. With
// SABOTAGE=STEP:FAULT it makes that one fail or write short, or precedes it by a signal or by a save of the file `f`.
// More such pairs can follow, split by commas.
import fs from 'node:fs';
import process from 'node:process';

const faults = new Map((process.env.SABOTAGE ?? '').split(',').map((pair) => [pair.split(':')[0], pair.split(':')[1]]));
const log = fs.openSync(process.env.SABOTAGE_LOG ?? '/dev/null', 'w');
/** @type {Map<unknown, unknown>} */
const openFiles = new Map();
let count = 0;
let isInternalCall = false;

/** @type {Record<string, () => void>} */
const SAVES = {
  append() {
    if (fs.existsSync('f')) fs.chmodSync('f', 0o644);
    fs.appendFileSync('f', 'PRECIOUS\n');
  },
  rename() {
    fs.writeFileSync('saved', 'PRECIOUS\n');
    fs.renameSync('saved', 'f');
  },
};

/** @param {() => void} action */
function unseen(action) {
  isInternalCall = true;
  action();
  isInternalCall = false;
}

const CALLS = 'open read write ftruncate fchmod fsync close rename link unlink chmod chown utimes stat lstat fstat';
for (const name of CALLS.split(' ')) {
  const original = Reflect.get(fs, `${name}Sync`);
  Reflect.set(fs, `${name}Sync`, (/** @type {unknown[]} */ ...args) => {
    const file = typeof args[0] === 'number' ? openFiles.get(args[0]) : args[0];
    if (isInternalCall || typeof file !== 'string' || file.startsWith('/')) return original(...args);
    unseen(() => fs.writeSync(log, `${name} ${file}\n`));
    const fault = faults.get(String(count++)) ?? '';
    const save = SAVES[fault];
    if (save) unseen(save);
    else if (fault.startsWith('SIG')) process.kill(process.pid, fault);
    else if (fault === 'short') args[3] = Math.ceil(Number(args[3]) / 2);
    else if (fault) throw Object.assign(new Error(`${fault}: sabotage`), { code: fault });
    const result = original(...args);
    if (name === 'open') openFiles.set(result, file);
    return result;
  });
}

// A sync in the background is a step like any other. It is done at once, so that the steps keep one order.
Reflect.set(fs, 'fsync', (/** @type {number} */ descriptor, /** @type {(error: unknown) => void} */ done) => {
  try {
    fs.fsyncSync(descriptor);
    process.nextTick(done, null);
  } catch (error) {
    process.nextTick(done, error);
  }
});
