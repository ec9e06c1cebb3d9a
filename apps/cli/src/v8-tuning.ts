import { nodeFileSystem, type FileSystem } from '@commav/commands';
import { isRecordFile } from '@commav/commands/internal';

/** After reading this much, a job is large enough to repay the few milliseconds that tuning V8 takes. */
const LARGE_JOB_BYTES = 1 << 19;

/** A V8 that has dropped a flag would complain of it on stderr. */
const NEWEST_V8_WITH_FLAGS = 13;

const FLAGS = [
  // A history's objects live until its file is done, so a larger young generation saves no time and adds 30 MiB.
  '--semi-space-growth-factor=1',
  // A run is over so soon that optimized code arriving early is worth more than its being a little better.
  '--no-turbo-inlining',
];

function tune(): void {
  if (parseInt(process.versions.v8) > NEWEST_V8_WITH_FLAGS) return;
  for (const flag of FLAGS) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/** The real file system, which tunes V8 once the job proves large. */
export function tuningFileSystem(): FileSystem {
  let bytesRead = 0;
  function count(size: number): void {
    if (bytesRead < LARGE_JOB_BYTES && (bytesRead += size) >= LARGE_JOB_BYTES) tune();
  }
  return {
    ...nodeFileSystem,
    read: (file, accept) =>
      nodeFileSystem.read(file, (status) => {
        accept(status);
        // A large record is there to keep the job small.
        if (!isRecordFile(file)) count(status.size);
      }),
    openToRead(name) {
      const file = nodeFileSystem.openToRead!(name);
      return {
        ...file,
        read(into, offset) {
          // Text that only passes through a small window makes no work for V8.
          if (into.length >= LARGE_JOB_BYTES) count(into.length);
          return file.read(into, offset);
        },
      };
    },
  };
}
