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
  removeSemaphore replaceSymlink reverse revision revisionMap selfSame setWorkingTime sharePrivate signal since skipDamaged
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
}

/** The steps of a call spread their options, which would drop what is inherited or not enumerable, and change `this`. */
function boundOptions(given: object): Options {
  const options: Record<string, unknown> = {};
  const isPlain = Object.getPrototypeOf(given) === Object.prototype;
  for (const name of isPlain ? Object.getOwnPropertyNames(given) : OPTION_NAMES) {
    const value: unknown = given[name as keyof object];
    if (value !== undefined) options[name] = typeof value === 'function' ? value.bind(given) : value;
  }
  return options;
}

/** Warns of each option that no function knows, and returns the options as a plain object. */
export function withNamesChecked<T extends object>(given: T): T {
  if ((given as Options).isCommandLine || CHECKED in given) return given;
  const options = boundOptions(given);
  for (const name of Object.keys(given)) {
    if (typeof options.onEvent !== 'function' || OPTION_NAMES.includes(name)) continue;
    const message = `the unknown option ${name} is ignored`;
    options.onEvent({ type: 'warning', message, isUrgent: true, code: 'unknown-option' } satisfies RcsEvent);
  }
  return { ...given, ...options, [CHECKED]: true };
}
