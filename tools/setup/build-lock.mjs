// `changeset publish` packs several packages at once. This lock lets one of them build while the others wait.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;

/**
 * Whether the process that made the lock file has been killed. A live one writes its id into the file at once.
 * @param {string} file
 */
function isAbandoned(file) {
  try {
    const pid = Number(readFileSync(file, 'utf8'));
    return pid ? !process.kill(pid, 0) : Date.now() - statSync(file).mtimeMs > 5000;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * Waits for the lock, and holds it until this process ends.
 * @param {string} file
 */
export async function holdLock(file) {
  mkdirSync(path.dirname(file), { recursive: true });
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      process.on('exit', () => rmSync(file, { force: true }));
      return;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    if (isAbandoned(file)) rmSync(file, { force: true });
    else await setTimeout(100);
  }
}
