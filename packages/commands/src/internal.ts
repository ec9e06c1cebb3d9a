// What our own apps need beyond the public API. The package does not export this, so it may change at any time.
export type { WarningFacts } from './base/events.js';
export { groupProblems, MOST_REPEATS } from './base/problem.js';
export { someOf } from './base/quoting.js';
export { selectForCheckIn } from './operations/check-in/select-in-tree.js';
export { freezeTree } from './operations/project/freeze.js';
export { PatchBuilder } from './operations/project/outline/patch-builder.js';
export { OutlineQueries } from './operations/project/outline/queries.js';
export { readOutline, type Outline, type OutlineFile } from './operations/project/outline/read-outline.js';
export { StoredFile } from './operations/project/outline/stored-file.js';
export { ZipBuilder } from './operations/project/outline/zip-builder.js';
export { compareSides, type Side } from './project/content/file-change.js';
export { isMainLine } from './project/point/parse.js';
export { dateOf, firstParentLine, symbolOf } from './project/point/resolve.js';
export { globMatcher } from './project/scope/globs.js';
export { isRecordFile } from './project/scope/record-name.js';
