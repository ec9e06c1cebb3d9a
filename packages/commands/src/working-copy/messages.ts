// What the commands say about a working file that is out of date or missing.
import { lineage } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../archive/archive.js';
import { forShell } from '../base/quoting.js';
import type { Comparison } from './base.js';
import type { Entry } from './record/format.js';
import type { Occupant } from './working-file.js';

/** For a file that a save leaves out: what is wrong with it, and what to do about that. */
export function explainStaleness({ latest, base, content, stale }: Comparison, archive: Archive): string {
  const operand = forShell(archive.files.workingFile);
  const sameOptions = archive.context.options.branchPath ? ' with this search path' : '';
  const update = `"rcs update ${operand}"${sameOptions}`;
  const force = `"rcs save --force ${operand}" stores it as it is`;
  if (!latest || latest.state === 'dead') {
    const cause = latest ? `it was removed in revision ${latest.number}` : 'it is not on the current branch';
    return `is out of date: ${cause}; ${update} removes it here too unless it has edits, and ${force}`;
  }

  const { number, author } = latest;
  if (stale === 'lost-keywords') {
    return `is read-only and has lost the keywords of revision ${number}, as after "co -kv"; "rcs restore ${operand}" brings them back, and ${force}`;
  }
  if (!base) {
    return `is out of date: nothing shows that it is based on revision ${number} by ${author}; ${update} puts that revision beside it, and ${force}`;
  }
  if (stale === 'lock') {
    return `is out of date: your lock is on revision ${base.number}, as after "co -l", but the current branch is at ${number}; ${update} carries your edits over to that revision, and ${force}`;
  }
  const isOnOtherBranch = !lineage(archive.history, latest).includes(base);
  if (content === 'outdated') {
    const copy = isOnOtherBranch ? `revision ${base.number} of another branch` : `an older revision, ${base.number}`;
    return `is out of date: it is a copy of ${copy}; ${update} brings it ${isOnOtherBranch ? 'to' : 'up to'} ${number}, and ${force}`;
  }
  const cause =
    stale === 'keywords'
      ? `its keywords say that it began from revision ${base.number}, and not from ${number}`
      : `it is based on revision ${base.number}, and ${isOnOtherBranch ? `this save would go on from ${number}` : `lacks ${number} by ${author}`}`;
  const cure = isOnOtherBranch ? 'carries your edits over to that revision' : 'merges what it lacks';
  return `is out of date: ${cause}; ${update} ${cure}, and ${force}`;
}

export function explainUndoing({ latest, mayComeFrom }: Comparison): string {
  if (mayComeFrom) {
    return `may be a check-out of revision ${mayComeFrom.number}, since "co" ignores the current branch; if so, storing it undoes the changes that led to ${latest!.number}`;
  }
  return `does not keep all that ${latest!.author} did in revision ${latest!.number}; if it did not come from that revision, storing it undoes that work`;
}

export function describeAbsence(occupant: Occupant): string {
  return occupant === 'nothing' ? 'is missing' : `is now a ${occupant}`;
}

export function explainUnfinished({ changingBy }: Entry): string {
  const cure = changingBy === 'join' ? 'running it again' : '"rcs update"';
  return `was about to be changed by ${changingBy === 'join' ? 'a join or a revert' : 'an update or a switch'} that has not finished; ${cure} does the rest`;
}
