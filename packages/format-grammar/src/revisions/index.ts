/**
 * Finds, rebuilds and stores the texts of a `,v` file's revisions.
 *
 * @packageDocumentation
 */
export { findRevision, textOf, type FindOptions } from './public/find.js';
export { fromTexts, type NewRevision } from './public/from-texts.js';
export type { FileOrBytes } from './public/input.js';
export { everyText, listRevisions, type Revision, type RevisionWithText } from './public/list.js';
export { mapTexts } from './public/map-texts.js';
