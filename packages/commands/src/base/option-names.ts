// A misspelled option would silently give another result, such as the latest revision for `rev`.
import type { RcsEvent } from './events.js';

/**
 * The options of all functions together, so that one object of settings can be shared among calls. A test holds this list
 * against the types.
 */
export const OPTION_NAMES = `
  all amend askMessage at author authors base batch branch branchPath clampDate color commonLines confirm content
  context create currentBranch date dates defaultBranch delete deliver description dryRun encoding exact
  exactBinaries exclude excludeSymbols expandTabs expect fix force format from fromKeywords fs gitignore grep
  headerOnly headingPatterns ignoreBlankLines ignoreCase ignorePatterns ignoreSpace isClassic isCommandLine
  isEarlierEdition joins keep keywordDelimiter keywordMode keywordPrefix labels limit lineNumbers lock
  lockFromKeywords lockers longTextSizes macro mainBranch make message minimal now onEvent onOutcome onlyIfLocked
  onlySymbols other overwriteUnchanged ownsProcess parent patch preserveTime program ranges recursive refuseConflicts
  removeSemaphore replaceSymlink revision revisionMap selfSame setWorkingTime sharePrivate signal since skipDamaged
  skipFolders stat state states stripKeywords stripTrailingCr style suffixes symbols takeLock text textOnly to tool
  trunkOnly uid unlock until untracked user version wait width window words write zone
`
  .trim()
  .split(/\s+/);

/** Marks options whose names have been checked. It survives a spread, so the inner steps of a call do not warn again. */
const CHECKED = Symbol('checked');

interface Options {
  onEvent?: unknown;
  isCommandLine?: unknown;
  [CHECKED]?: true;
}

/** Warns of each option that no function knows. */
export function withNamesChecked<T extends object>(options: T): T {
  const { onEvent, isCommandLine, [CHECKED]: isChecked } = options as Options;
  if (typeof onEvent !== 'function' || isCommandLine || isChecked) return options;
  for (const name of Object.keys(options).filter((each) => !OPTION_NAMES.includes(each))) {
    const message = `the unknown option ${name} is ignored`;
    onEvent({ type: 'warning', message, isUrgent: true, code: 'unknown-option' } satisfies RcsEvent);
  }
  return Object.assign(Object.create(Object.getPrototypeOf(options)), options, { [CHECKED]: true });
}
