// Makes chosen file system calls of a command go wrong. It lists the calls that touch the sandbox in SABOTAGE_LOG. With
// SABOTAGE=STEP:FAULT it makes that call fail or write short, or precedes it by a signal, or by what an editor does to `f`.
// More such pairs can follow, split by commas.
import fs from 'node:fs';
import process from 'node:process';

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
  away() {
    if (fs.existsSync('f')) fs.renameSync('f', 'away');
  },
};

const CALLS = `open read write ftruncate fchmod fsync close rename link unlink chmod lchown utimes stat lstat fstat
  mkdir rmdir readdir readlink access`
  .split(/\s+/)
  .map((name) => `${name}Sync`);

/** @param {string} file */
const isOutside = (file) => file.startsWith('/') && !file.startsWith(`${process.cwd()}/`);

/**
 * A sync in the background is a step like any other. It is done at once, so that the steps keep one order.
 * @param {number} descriptor
 * @param {(error: unknown) => void} done
 */
function syncAtOnce(descriptor, done) {
  try {
    fs.fsyncSync(descriptor);
    process.nextTick(done, null);
  } catch (error) {
    process.nextTick(done, error);
  }
}

/**
 * Starts the sabotage, and returns a function that ends it.
 * @param {Record<string, string | undefined>} environment
 */
export function sabotage({ SABOTAGE = '', SABOTAGE_LOG = '' }) {
  const faults = new Map(SABOTAGE.split(',').map((pair) => [pair.split(':')[0], pair.split(':')[1]]));
  const originals = Object.fromEntries([...CALLS, 'fsync'].map((name) => [name, Reflect.get(fs, name)]));
  const log = fs.openSync(SABOTAGE_LOG, 'w');
  /** @type {Map<unknown, unknown>} */
  const openFiles = new Map();
  let count = 0;
  let isSaving = false;

  for (const name of CALLS) {
    Reflect.set(fs, name, (/** @type {unknown[]} */ ...args) => {
      const file = typeof args[0] === 'number' ? openFiles.get(args[0]) : args[0];
      if (name === 'closeSync') openFiles.delete(args[0]);
      if (isSaving || typeof file !== 'string' || isOutside(file)) return originals[name](...args);
      originals.writeSync(log, `${name.replace('Sync', '')} ${file}\n`);
      const fault = faults.get(String(count++)) ?? '';
      const save = SAVES[fault];
      if (save) {
        isSaving = true;
        save();
        isSaving = false;
      } else if (fault.startsWith('SIG')) process.kill(process.pid, fault);
      else if (fault === 'short') args[3] = Math.ceil(Number(args[3]) / 2);
      else if (fault) throw Object.assign(new Error(`${fault}: sabotage`), { code: fault });
      const result = originals[name](...args);
      if (name === 'openSync') openFiles.set(result, file);
      return result;
    });
  }
  Reflect.set(fs, 'fsync', syncAtOnce);
  return () => {
    Object.assign(fs, originals);
    fs.closeSync(log);
  };
}

// Preloaded into a process of its own, it starts at once.
if (process.env.SABOTAGE_LOG) sabotage(process.env);
