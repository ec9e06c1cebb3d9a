// Where the two implementations and the outside test material are.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const NODE_BIN = path.join(ROOT, 'apps/cli/dist/bin');
export const STANDALONE_BIN = path.join(ROOT, 'dist/standalone/bin');
/** The standalone build with the tests' saboteur built in, since nothing can be preloaded into it. */
export const SABOTAGED_BIN = path.join(ROOT, 'node_modules/.cache/sabotaged/bin');

export const IS_STANDALONE = process.env.COMMAV_PLATFORM === 'standalone';
/** The build under test. */
export const OUR_BIN = IS_STANDALONE ? STANDALONE_BIN : NODE_BIN;

export function findOnPath(program: string, accept: (file: string) => boolean = () => true): string | undefined {
  const files = (process.env.PATH ?? '').split(path.delimiter).map((directory) => path.join(directory, program));
  return files.find((file) => existsSync(file) && accept(file));
}

function isGnu(rlog: string): boolean {
  return spawnSync(rlog, ['--version'], { encoding: 'utf8' }).stdout?.startsWith('rlog (GNU RCS) 5.10.1') ?? false;
}

/** The directory of GNU RCS 5.10.1, if it is on PATH. */
export function findGnuBin(): string | undefined {
  const rlog = findOnPath('rlog', isGnu);
  return rlog && path.dirname(rlog);
}

export function requireGnuBin(): string {
  const bin = findGnuBin();
  if (bin) return bin;
  console.error('This needs GNU RCS 5.10.1 on PATH (Debian: apt-get install rcs).');
  process.exit(2);
}

/**
 * For `skipIf`. Under COMMAV_REQUIRE_ALL, as in CI, nothing may be skipped, so a lack is an error.
 * Only the corpus, which is not in the repository, can be waived, by COMMAV_NO_CORPUS.
 */
export function lacks(what: string, found: unknown): boolean {
  const isWaived = what === 'COMMAV_CORPUS' && process.env.COMMAV_NO_CORPUS;
  if (!found && process.env.COMMAV_REQUIRE_ALL && !isWaived) throw new Error(`${what} is needed, and is missing`);
  return !found;
}

/** The directory of outside `,v` files. */
export function findCorpus(): string | undefined {
  const directory = process.env.COMMAV_CORPUS;
  return directory && existsSync(directory) ? path.resolve(directory) : undefined;
}
