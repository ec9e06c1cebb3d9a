// One file of an outline, with its history in memory, opened as the project commands open it on disk.
import { revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../../archive/archive.js';
import { Context, type CommonOptions } from '../../../archive/context.js';
import { withFileErrors } from '../../../base/error.js';
import { memoryFileSystem } from '../../../files/memory-file-system.js';
import type { OutputFile } from '../../../files/output/tree-writer.js';
import { liveVersion, type Version } from '../../../project/content/contents.js';
import { sideOf, type Side } from '../../../project/content/file-change.js';
import { LOST_AT_COMMIT, mayBeLost } from '../../../project/point/points.js';
import type { Point } from '../../../project/point/resolve.js';
import { revisionAt } from '../../../project/point/revision-at.js';
import { ProjectFiles } from '../../../project/read/project-files.js';
import type { Source } from '../../../project/scope/source.js';
import { snapshotFile } from '../snapshot.js';
import type { OutlineFile } from './read-outline.js';

export class StoredFile {
  /** What a project command needs to work on this file alone. */
  readonly paths: string[];
  readonly options: CommonOptions;
  private opened: [Source, Archive] | undefined;

  /** Lays the history out in memory as it lay on disk, so that the file has its own name and keywords. */
  constructor(
    private readonly file: OutlineFile,
    bytes: Uint8Array,
  ) {
    const { keywordPath, cvsConfig, path } = file;
    const [inProject, inRepository] = [path.split('/'), keywordPath.split('/')];
    // Either of the project's top and the repository's root can lie above the other.
    const levels = cvsConfig === undefined ? 0 : inRepository.length - inProject.length;
    const root = ['.', ...inProject.slice(0, Math.max(-levels, 0))].join('/');
    const top = ['.', ...inRepository.slice(0, Math.max(levels, 0))].join('/');
    const name = `${root}/${keywordPath}`;
    const memory = memoryFileSystem({ [name]: bytes });
    if (cvsConfig !== undefined) memory.set(`${root}/CVSROOT/config`, cvsConfig);
    if (file.isExecutable) memory.setMode(name, 0o555);
    const suffix = keywordPath.endsWith(',v') ? ',v' : inRepository.at(-1)!.slice(inProject.at(-1)!.length);
    this.paths = [top, name];
    this.options = { fs: memory, suffixes: [suffix] };
  }

  /** The number that a name such as `1.2~1` or `first` stands for. */
  select(selector: string): string {
    return this.withArchive(
      (source, archive) =>
        revisionAt({ kind: 'revision', selector, text: selector, steps: 0 }, source, archive)!.number,
    );
  }

  /** Asks the file itself, as the commands do, since an outline lacks the revisions that damage has taken. */
  revisionAt(point: Point, planned: string | undefined, isOnTrunk: boolean): string | undefined {
    return this.withArchive((source, archive) => {
      if (point.kind !== 'commit' && point.steps === 0) {
        return liveVersion(source, archive, archive.history.head && revisionAt(point, source, archive))?.delta.number;
      }
      if (mayBeLost(planned, isOnTrunk)) throw archive.history.error('damaged', LOST_AT_COMMIT);
      return planned;
    });
  }

  isLive(revision: string): boolean {
    return this.withVersion(revision, () => true) ?? false;
  }

  /** What `snapshot` writes for a revision that is asked for by a symbol, or by none. */
  snapshot(revision: string, symbol: string | undefined): OutputFile | undefined {
    const { path, isPrivate } = this.file;
    return this.withVersion(revision, (version) => ({
      ...snapshotFile(version, { selector: symbol }),
      path,
      isPrivate,
    }));
  }

  /** What `changes` compares of a revision. Undefined for one that removes the file. */
  side(revision: string): Side | undefined {
    return this.withVersion(revision, (version) =>
      sideOf(version, revisionText(version.archive.history, version.delta), {}),
    );
  }

  private withVersion<T>(revision: string, work: (version: Version) => T): T | undefined {
    return this.withArchive((source, archive) => {
      const version = liveVersion(source, archive, archive.history.get(revision) ?? archive.select(revision));
      return version && work(version);
    });
  }

  /** Damage was reported when the outline was read. Here it only makes the revisions fail that it has reached. */
  private withArchive<T>(work: (source: Source, archive: Archive) => T): T {
    return withFileErrors(this.file.path, () => {
      if (!this.opened) {
        const options = { ...this.options, onEvent(): void {} };
        const files = new ProjectFiles(this.paths, new Context(options), options);
        files.requireAny();
        this.opened = [files.sources[0]!, files.open(files.sources[0]!)];
      }
      return work(...this.opened);
    });
  }
}
