// What the commands say about a working file that is out of date or missing.
import { forShell } from '../base/quoting.js';
import type { Comparison } from './base.js';
import type { Occupant } from './working-file.js';

/** For a file that a save leaves out: what is wrong with it, and what to do about that. */
export function explainStaleness({ latest, base, content, stale }: Comparison, file: string): string {
  const [operand, { number, author, state }] = [forShell(file), latest!];
  const force = `"rcs save --force ${operand}" stores it as it is`;
  if (state === 'dead') {
    return `is out of date: it was removed in revision ${number}; "rcs restore --delete ${operand}" removes it here too, and ${force}`;
  }
  if (stale === 'lost-keywords') {
    return `is read-only and has lost the keywords of revision ${number}, as after "co -kv"; "rcs restore ${operand}" brings them back, and ${force}`;
  }
  if (!base) {
    return `is out of date: nothing shows that it is based on revision ${number} by ${author}; "rcsdiff ${operand}" compares the two, and ${force}`;
  }
  if (content === 'outdated') {
    return `is out of date: it is a copy of an older revision, ${base.number}; "rcs restore ${operand}" brings it up to ${number}, and ${force}`;
  }
  const cause =
    stale === 'keywords'
      ? `its keywords say that it began from revision ${base.number}, and not from ${number}`
      : `it is based on revision ${base.number}, and lacks ${number} by ${author}`;
  return `is out of date: ${cause}; "rcsmerge -r${base.number} -r${number} ${operand}" merges what it lacks, and ${force}, which is also needed after a conflict`;
}

export function explainUndoing({ latest }: Comparison): string {
  return `does not keep all that ${latest!.author} did in revision ${latest!.number}; if it did not come from that revision, storing it undoes that work`;
}

export function describeAbsence(occupant: Occupant): string {
  return occupant === 'nothing' ? 'is missing' : `is now a ${occupant}`;
}
