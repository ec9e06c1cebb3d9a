export * from './invocation.js';
export * from './option-row.js';
export * from './process-io.js';
export * from './streams.js';
export * from './suggest.js';
export * from './template.js';
export * from './wildcards.js';
