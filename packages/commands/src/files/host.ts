// All that only Node has. Importing it is safe anywhere; what a browser lacks fails when used, with a clear error.
export { changeNumbers, listWithKinds, nodeFileSystem } from './node/file-system.js';
export { digest, Git, makeDirectory, removeTree } from './node/git.js';
export { withProgram, type ProgramCall, type ProgramRun } from './node/outside-program.js';
export {
  homeDirectory,
  IS_WINDOWS,
  nextTurn,
  processId,
  processUid,
  processUser,
  runAtExit,
  spareDescriptors,
  temporaryDirectory,
} from './node/process.js';
export { writerOf } from './node/semaphore-holder.js';
