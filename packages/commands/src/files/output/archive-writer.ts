import type { NewFile } from '@commav/locking';
import { RcsError, systemCode, toRcsError, withFileErrors } from '../../base/error.js';
import { attempt, writeWhole } from '../changing/steps.js';
import type { FileSystem } from '../file-system.js';
import { modeFor, type OutputFile, type TreeWriter } from './tree-writer.js';

/** Turns files into the bytes of an archive, which it passes to `write` as it goes. */
export type Packer = (write: (bytes: Uint8Array) => void) => Pick<TreeWriter, 'add' | 'finish'>;

/** An archive keeps modes as they are, so the usual umask is taken off here. */
export function storedMode(file: OutputFile): number {
  return modeFor(file) & ~0o022;
}

export function archiveWriter(fs: FileSystem, name: string, isPrivate: boolean, pack: Packer): TreeWriter {
  let file: NewFile;
  try {
    file = fs.create(name, modeFor({ isExecutable: false, isPrivate }));
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw toRcsError(error, name);
    throw new RcsError('already-exists', 'exists; it is left as it is', { file: name });
  }
  let isOpen = true;
  function close(): void {
    if (isOpen) {
      isOpen = false;
      file.close();
    }
  }
  const packer = pack((bytes) => writeWhole(bytes, (rest) => file.write(rest)));
  return {
    add: (output) => withFileErrors(name, () => packer.add(output)),
    finish: () => withFileErrors(name, () => (packer.finish(), close())),
    abandon() {
      attempt(close);
      attempt(() => fs.remove(name));
    },
  };
}
