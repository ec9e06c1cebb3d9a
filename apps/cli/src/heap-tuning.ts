import { nodeFileSystem, type FileSystem } from '@commav/commands';

/** After reading this much, a job is large enough to repay the few milliseconds that tuning V8 takes. */
const LARGE_JOB_BYTES = 1 << 19;

/** A V8 that has dropped the flag would complain of it on stderr. */
const NEWEST_V8_WITH_FLAG = 13;

/**
 * Keeps V8's young generation at its present size. A history's objects live until its file is done,
 * so a larger one saves no time, and adds up to 30 MiB.
 */
function tune(): void {
  if (parseInt(process.versions.v8) > NEWEST_V8_WITH_FLAG) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}

/** The real file system, which tunes V8 once the job proves large. */
export function tuningFileSystem(): FileSystem {
  let bytesRead = 0;
  return {
    ...nodeFileSystem,
    read: (file, accept) =>
      nodeFileSystem.read(file, (status) => {
        accept(status);
        if (bytesRead < LARGE_JOB_BYTES && (bytesRead += status.size) >= LARGE_JOB_BYTES) tune();
      }),
  };
}
