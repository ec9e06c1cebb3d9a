// Notes which source a package was built from and which files that gave, so that packing can tell a current build from an
// old, a mixed or a partial one. Plain JavaScript, because `prepack` reads the stamp before anything is installed.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import process from 'node:process';

const STAMP = 'build-stamp.txt';

/**
 * @param {string} dist
 * @param {string} sourceHash Turbo's hash, which covers the package's source, its dependencies and the build scripts.
 */
function stampOf(dist, sourceHash) {
  const hash = createHash('sha256').update(sourceHash);
  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' }).sort()) {
    const file = path.join(dist, name);
    // Bytecode is not packed, and differs from one Node to the next.
    if (name !== STAMP && !name.endsWith('.bytecode') && statSync(file).isFile()) {
      hash.update(`\0${name}\0`).update(readFileSync(file));
    }
  }
  return `${hash.digest('hex')}\n`;
}

/** The last step of every build, in the package's own directory. */
export function writeBuildStamp() {
  writeFileSync(path.join('dist', STAMP), stampOf('dist', process.env.TURBO_HASH ?? ''));
}

/**
 * @param {string} dist
 * @param {string} sourceHash
 */
export function isCurrentBuild(dist, sourceHash) {
  const file = path.join(dist, STAMP);
  return existsSync(file) && readFileSync(file, 'utf8') === stampOf(dist, sourceHash);
}
