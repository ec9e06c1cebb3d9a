/*
 * Recognizes a save or a freeze that has replaced only some of its histories. A semaphore alone shows no more than that a
 * change is being prepared, or that a writer was killed, perhaps years ago. The change counts as half done if the semaphore
 * adds a commit id or a symbol that another history has. For a tag that is being moved, that is so from the start.
 */
import { encodeText } from '@commav/format-grammar';
import { archiveFrom, openArchive, type Archive } from '../../archive/archive.js';
import { MOST_TOLERANT } from '../../archive/reading.js';
import { includesBytes } from '../../base/bytes.js';
import { RcsError, unlessRefused, unlessUnreachable } from '../../base/error.js';
import { forShell } from '../../base/quoting.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf } from '../../files/paths.js';
import { readFile, statusOf } from '../../files/read-file.js';
import type { Scope } from '../scope/scope.js';

export interface PossibleSemaphore {
  path: string;
  /** Its history, which need not exist yet. */
  pair: FilePair;
  /** Whether the history that the semaphore holds would change the reader's result. */
  matters(next: Archive): boolean;
}

/** The commit ids and the symbols of a history, each with its revision. A save or a freeze adds the same one to all its files. */
function marksOf(archive: Archive | undefined): [name: string, number: string][] {
  const { deltas = [], symbols = [] } = archive?.file ?? {};
  return [
    ...deltas.flatMap(({ commitId, number }): [string, string][] => (commitId ? [[commitId, number]] : [])),
    ...symbols.map(({ name, number }): [string, string] => [name, number]),
  ];
}

function halfDoneError({ path, pair }: PossibleSemaphore, other: FilePair, { directories }: Scope): RcsError {
  const operands = (directories.length > 0 ? directories : [directoryOf(path)]).map(forShell).join(' ');
  const reason =
    `a save or a freeze is under way, and may have reached ${other.rcs} but not this file; try again or, if it was ` +
    `killed, run "rcs fsck --fix --remove-semaphores ${operands}" and repeat it`;
  return new RcsError('concurrent-change', reason, { file: pair.rcs });
}

/** `histories` are those that the reader has used. */
export function findHalfDoneChange(
  semaphores: PossibleSemaphore[],
  histories: FilePair[],
  scope: Scope,
): RcsError | undefined {
  const context = scope.context.silent;
  const { fs } = context;
  /** By the name of each mark that a semaphore is about to add. */
  const waiting = new Map<string, PossibleSemaphore>();
  const unfinished = new Set<string>();
  for (const semaphore of semaphores) {
    const { path, pair } = semaphore;
    // One that is still being written is not whole, and then nothing of its change has been renamed.
    const next = unlessRefused(
      () => statusOf(fs, path) && archiveFrom(readFile(fs, path), pair, context, { invalidMode: true }),
    );
    if (next) unfinished.add(pair.rcs);
    if (!next || !semaphore.matters(next)) continue;
    const present = new Set(marksOf(unlessRefused(() => openArchive(pair, context, MOST_TOLERANT))).map(String));
    for (const mark of marksOf(next)) if (!present.has(String(mark))) waiting.set(mark[0], semaphore);
  }
  const names = [...waiting.keys()].map(encodeText);
  for (const pair of names.length > 0 ? histories.filter(({ rcs }) => !unfinished.has(rcs)) : []) {
    const content = unlessUnreachable(() => readFile(fs, pair.rcs));
    if (!content || !names.some((name) => includesBytes(content.bytes, name))) continue;
    const marks = marksOf(unlessRefused(() => archiveFrom(content, pair, context, MOST_TOLERANT)));
    const semaphore = marks.map(([name]) => waiting.get(name)).find(Boolean);
    if (semaphore) return halfDoneError(semaphore, pair, scope);
  }
  return undefined;
}
