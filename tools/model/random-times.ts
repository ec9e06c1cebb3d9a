import fs from 'node:fs';
import type { Random } from '../support/random.js';

const SECONDS_IN_A_CENTURY = 100 * 365 * 86_400;

/**
 * Gives each regular file below a directory a time between 1970 and 2070. Names are bytes, since some are not UTF-8.
 * The times are whole seconds, because a fraction can be the mark that an earlier release's restore left, which is still read.
 */
export function giveRandomTimes(directory: string | Buffer, random: Random): void {
  for (const name of fs.readdirSync(directory, 'buffer').sort(Buffer.compare)) {
    const path = Buffer.concat([Buffer.from(directory), Buffer.from('/'), name]);
    const status = fs.lstatSync(path);
    if (status.isDirectory()) giveRandomTimes(path, random);
    else if (status.isFile()) fs.utimesSync(path, status.atime, random.below(SECONDS_IN_A_CENTURY));
  }
}
