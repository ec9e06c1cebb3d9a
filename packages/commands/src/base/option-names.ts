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

/** The steps of a call spread their options, which would drop the getters and methods of a class. */
function asPlainObject<T extends object>(options: T): T {
  if (Object.getPrototypeOf(options) === Object.prototype) return options;
  const inherited = OPTION_NAMES.filter((name) => name in options).map((name) => {
    const value: unknown = options[name as keyof T];
    return [name, typeof value === 'function' ? value.bind(options) : value];
  });
  return { ...options, ...Object.fromEntries(inherited) };
}

/** Warns of each option that no function knows, and returns the options as a plain object. */
export function withNamesChecked<T extends object>(given: T): T {
  const options = asPlainObject(given);
  const { onEvent, isCommandLine, [CHECKED]: isChecked } = options as Options;
  if (typeof onEvent !== 'function' || isCommandLine || isChecked) return options;
  for (const name of Object.keys(options).filter((each) => !OPTION_NAMES.includes(each))) {
    const message = `the unknown option ${name} is ignored`;
    onEvent({ type: 'warning', message, isUrgent: true, code: 'unknown-option' } satisfies RcsEvent);
  }
  return { ...options, [CHECKED]: true };
}
