import { Context, type CommonOptions } from '../../../archive/context.js';
import type { OutputFile } from '../../../files/output/tree-writer.js';
import { packZip } from '../../../files/output/zip.js';
import { SnapshotNames } from '../snapshot-names.js';

/** Packs files into a zip in memory, one at a time, by the rules of `snapshot`. */
export class ZipBuilder {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = packZip((bytes) => this.chunks.push(bytes));
  private readonly names: SnapshotNames;

  /** `paths` are all that may go into it. */
  constructor(paths: string[], options: CommonOptions) {
    this.names = new SnapshotNames(new Context(options), paths);
  }

  /**
   * A file that is renamed gets a warning, and so does a `.git`, which is left out.
   *
   * @throws {@link RcsError} for a path that no tree can hold, and if the files are too many or too large for a zip
   */
  add(file: OutputFile): void {
    const admitted = this.names.admit(file, file.path);
    if (admitted) this.zip.add(admitted);
  }

  finish(): Uint8Array[] {
    this.zip.finish();
    return this.chunks;
  }
}
