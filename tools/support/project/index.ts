export { build, SHAPES } from './build.js';
export { removed, utc } from './builder.js';
export { exported } from './git-stream.js';
export { NOW } from './project.js';
export { changeLines, commitLines, matchLines } from './summaries.js';
