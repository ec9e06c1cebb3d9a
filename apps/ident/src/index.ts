// The command, for the full CLI to bundle.
export { runIdent } from './ident.js';
export { identRow } from './table.js';
