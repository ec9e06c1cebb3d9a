import { realNumber, revisionsOn, toNumber } from '@commav/format-grammar/revisions/internal';
import { isBranch, SelectorError, withoutLastField } from '@commav/revnum';
import { RcsError } from '../base/error.js';
import type { History } from './history.js';

/** Default branches to try in turn, in place of the one that a file names. */
export interface BranchPath {
  /** Symbols or numbers. The first that has a revision in a file is that file's default branch. */
  branches?: string[] | undefined;
  /** Tried after `branches`. Nothing may be checked in to these. */
  readOnly?: string[] | undefined;
  /** Fail for a file in which none is found, rather than fall back on its own default. */
  required?: boolean | undefined;
}

/** The numbers of the entries that mean something in this file. */
export function definedEntries(history: History, entries: string[] = []): string[] {
  return entries.flatMap((entry) => {
    try {
      return [realNumber(history, toNumber(history, entry))];
    } catch (error) {
      if (error instanceof SelectorError || (error instanceof RcsError && error.code === 'no-such-revision')) return [];
      throw error;
    }
  });
}

/** Makes the first entry that has a revision the history's default branch. */
export function applyBranchPath(history: History, { branches = [], readOnly = [], required }: BranchPath): void {
  const writable = definedEntries(history, branches);
  const protectedEntries = definedEntries(history, readOnly).filter((number) => !writable.includes(number));
  history.readOnlyBranches = protectedEntries.map((number) => (isBranch(number) ? number : withoutLastField(number)));
  history.branchOverride = [...writable, ...protectedEntries].find((number) =>
    isBranch(number) ? revisionsOn(history, number).length > 0 : history.get(number),
  );
  if (required && history.branchOverride === undefined && history.head) {
    throw history.error(
      'no-such-revision',
      `no branch of the search path is present: ${[...branches, ...readOnly].join(', ')}`,
    );
  }
}
