import { RcsError, systemError, withFileErrors } from '../../base/error.js';
import { toNanoseconds } from '../../base/stamps.js';
import { attempt, writeWhole } from '../changing/steps.js';
import { removeIfEmpty } from '../changing/upkeep.js';
import type { FileSystem } from '../file-system.js';
import { directoriesOf, prefixFor } from '../paths.js';
import { namesIn, statusOf } from '../read-file.js';
import { modeFor, type OutputFile, type TreeWriter } from './tree-writer.js';

/** Makes directories, and remembers them so that a failure can leave nothing behind. */
class NewDirectories {
  private readonly made: string[] = [];

  constructor(
    private readonly fs: FileSystem,
    private readonly isPrivate: boolean,
  ) {}

  make(directory: string): void {
    const { fs } = this;
    if (fs.hasImplicitFolders) return;
    if (!fs.makeDirectory) {
      throw new RcsError('unsupported', 'this file system cannot make directories', { file: directory });
    }
    withFileErrors(directory, () => fs.makeDirectory!(directory, this.isPrivate ? 0o700 : 0o777));
    this.made.push(directory);
  }

  removeIfEmpty(): void {
    for (const directory of this.made.reverse()) removeIfEmpty(this.fs, directory);
  }
}

export class DirectoryWriter implements TreeWriter {
  private readonly directories: NewDirectories;
  private readonly known = new Set<string>();
  private readonly files: string[] = [];

  constructor(
    private readonly fs: FileSystem,
    private readonly root: string,
    hasPrivateDirectories: boolean,
  ) {
    this.directories = new NewDirectories(fs, hasPrivateDirectories);
    const status = statusOf(fs, root);
    if (status && (status.kind !== 'folder' || namesIn(fs, root).length > 0)) {
      throw new RcsError('already-exists', 'exists, and is not an empty directory; it is left as it is', {
        file: root,
      });
    }
    if (status) return;
    if (statusOf(fs, root, { followLinks: false })) throw systemError('EEXIST', root);
    this.directories.make(root);
  }

  add(output: OutputFile): void {
    const { fs } = this;
    const { path, bytes, time } = output;
    const prefix = prefixFor(this.root);
    // Each is made anew, so none can be a link that leads elsewhere.
    for (const directory of directoriesOf(path)) {
      if (!this.known.has(directory)) this.directories.make(prefix + directory);
      this.known.add(directory);
    }
    const name = prefix + path;
    withFileErrors(name, () => {
      const file = fs.create(name, modeFor(output));
      this.files.push(name);
      try {
        writeWhole(bytes, (rest) => file.write(rest));
      } finally {
        file.close();
      }
      fs.setModified(name, toNanoseconds(new Date(time * 1000)));
    });
  }

  finish(): void {}

  abandon(): void {
    for (const file of this.files) attempt(() => this.fs.remove(file));
    this.directories.removeIfEmpty();
  }
}
