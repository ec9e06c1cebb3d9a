import type { Archive } from '../../archive/archive.js';
import { TextCursor } from '../../history/text-cursor.js';
import { sideOf, type PatchOptions, type Side } from './file-change.js';
import type { ProjectFiles } from '../read/project-files.js';
import type { Source } from '../scope/source.js';

/** Commits touch the same files again and again, so those that were used last stay open, up to this many bytes. */
const CACHE_BYTES = 32 << 20;

/** Rebuilds the revisions that a run of commits needs. */
export class CommitTexts {
  private readonly sources: Map<string, Source>;
  private readonly open = new Map<string, { archive: Archive; cursor: TextCursor }>();
  private size = 0;

  constructor(
    private readonly files: ProjectFiles,
    private readonly options: PatchOptions,
  ) {
    this.sources = new Map(files.sources.map((source) => [source.pair.rcs, source]));
  }

  side(rcsFile: string, revision: string): Side {
    const source = this.sources.get(rcsFile)!;
    const { archive, cursor } = this.opened(source);
    const delta = archive.history.get(revision);
    if (!delta) throw archive.history.error('no-such-revision', `revision ${revision} was removed meanwhile`);
    return sideOf({ source, archive, delta }, cursor.textOf(delta), { keywordMode: this.options.keywordMode });
  }

  private opened(source: Source): { archive: Archive; cursor: TextCursor } {
    const { files, open } = this;
    let entry = open.get(source.pair.rcs);
    if (!entry) {
      for (const [name, { archive }] of open) {
        if (this.size <= CACHE_BYTES) break;
        this.size -= archive.status!.size;
        open.delete(name);
      }
      const archive = files.open(source, files.context.silent);
      this.size += archive.status!.size;
      entry = { archive, cursor: new TextCursor(archive.history) };
    }
    open.delete(source.pair.rcs);
    open.set(source.pair.rcs, entry);
    return entry;
  }
}
