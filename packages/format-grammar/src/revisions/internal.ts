// What `@commav/commands` needs beyond the public entry. The package does not export this module, so it may change at
// any time; the build of `commands` takes a copy of it.
export { hasUnsortedBranches, misplacedRevision, treeOrder } from '../node-order.js';
export { link } from './add-revision.js';
export { sameBytes } from './bytes.js';
export { hasTag } from './has-tag.js';
export { changedLines } from './line-counts.js';
export { EMPTY_LOG, tidyLog, tidyText } from './log-text.js';
export { chosenRevision, lookUp, revisionsOn, type Filter } from './lookup.js';
export { lineage, logOrder, parents } from './order.js';
export {
  applyDelta,
  everyText,
  headText,
  pathsTo,
  pathTo,
  rebuilt,
  requireUsableText,
  revisionPieces,
  revisionText,
  scriptDamage,
} from './rebuild.js';
export { RevisionTree } from './revision-tree.js';
export { defaultBranch, realNumber, requireIfExact, select, selectExactly, toNumber } from './select.js';
export { modelOf, sourceInMemory, type HistorySource } from './source.js';
export { compareStamps, withFullYear } from './stamps.js';
export { RevisionText, serializeTrusted, storedForm, storeText, type Parent } from './store-text.js';
