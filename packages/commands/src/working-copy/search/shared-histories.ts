// Chooses one working file for each history, and one history for each working file, where links give either several.
import { openArchive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { RcsError, unlessRefused } from '../../base/error.js';
import type { FilePair } from '../../files/pairing.js';
import { PathResolver } from '../../files/path-resolver.js';
import { readFile } from '../../files/read-file.js';
import { groupBy, hasWorkingFile, isFoundByWorkingName, type HistoryNames } from '../../project/scope/histories.js';
import { findRevisionWithText, hasTextOf, latestRevisionFor } from '../revision-text.js';

type Work = 'edits' | 'current' | 'none';

/** A copy of an older revision counts as no work even if it is writable: the other file may have overtaken it. */
function workIn(context: Context, pair: FilePair): Work {
  const work = unlessRefused((): Work => {
    const [archive, working] = [openArchive(pair, context.silent), readFile(context.fs, pair.working)];
    const latest = latestRevisionFor(archive, working);
    if (latest && hasTextOf(archive, latest, working)) return 'current';
    return findRevisionWithText(archive, working) ? 'none' : 'edits';
  });
  // A file that cannot be compared may hold edits. Choosing it lets the command report what is wrong with it.
  return work ?? 'edits';
}

/** Of the working files that share a history, the one to work on. Undefined if that has to be refused. */
function chooseWorkingFile(context: Context, names: HistoryNames, refusesConflicts: boolean): FilePair | undefined {
  const present = names.length > 1 ? names.filter((pair) => hasWorkingFile(context, pair)) : [];
  if (present.length < 2) return names[0];
  const work = new Map(present.map((pair) => [pair, workIn(context, pair)]));
  const edited = present.filter((pair) => work.get(pair) === 'edits');
  if (edited.length > 1 && refusesConflicts) {
    const listed = edited.map(({ working }) => working).join(' and ');
    const reason = `${listed} share this history and each has changes of its own; name the one that you mean`;
    context.report(new RcsError('bad-request', reason, { file: edited[0]!.rcs }));
    return undefined;
  }
  const chosen = edited[0] ?? present.find((pair) => work.get(pair) === 'current') ?? present[0]!;
  for (const pair of present.filter((each) => each !== chosen)) {
    const despite = edited.includes(pair) ? ' although it has changes' : '';
    context.alert(
      `passed over${despite}, since it shares its history with ${chosen.working}`,
      pair.working,
      'ambiguous-name',
      { topic: `shared history${despite}` },
    );
  }
  return chosen;
}

/** Each history once and each working file once. What that leaves out gets a warning. */
export function workingFiles(context: Context, histories: HistoryNames[], refusesConflicts: boolean): FilePair[] {
  const pairs = histories.flatMap((names) => chooseWorkingFile(context, names, refusesConflicts) ?? []);
  const resolver = new PathResolver(context.fs);
  return groupBy(pairs, ({ working }) => resolver.keyOf(working)).map((rivals) => {
    const used = (rivals.length > 1 && rivals.find((pair) => isFoundByWorkingName(context, pair))) || rivals[0]!;
    for (const { rcs } of rivals.filter((pair) => pair !== used)) {
      context.alert(`passed over, since ${used.working} has its history in ${used.rcs}`, rcs, 'ambiguous-name', {
        topic: 'hidden history',
      });
    }
    return used;
  });
}
