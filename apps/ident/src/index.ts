// The command, for the full CLI to bundle.
export { runIdent } from './ident.js';
export { identExamples, identRow } from './table.js';
