// One file of an outline, with its history in memory, opened as the project commands open it on disk.
import { revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../../archive/archive.js';
import { Context, type CommonOptions } from '../../../archive/context.js';
import { withFileErrors } from '../../../base/error.js';
import { memoryFileSystem } from '../../../files/memory-file-system.js';
import type { OutputFile } from '../../../files/output/tree-writer.js';
import { liveVersion, type Version } from '../../../project/content/contents.js';
import { sideOf, type Side } from '../../../project/content/file-change.js';
import { placeOfOrigin } from '../../../project/content/line-origins.js';
import type { Evaluator } from '../../../project/point/evaluator.js';
import { factsOf, revisionNamed } from '../../../project/point/revision-at.js';
import { ProjectFiles } from '../../../project/read/project-files.js';
import type { Source } from '../../../project/scope/source.js';
import { blame, type BlameResult } from '../blame.js';
import { snapshotFile } from '../snapshot.js';
import type { OutlineFile } from './read-outline.js';

const NEWLINE = 10;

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
    return this.withArchive((_, archive) => revisionNamed(selector, archive).number);
  }

  /** Asks the history itself, as the commands do, since an outline lacks the revisions that damage has taken. */
  revisionAt(evaluator: Evaluator<number>, place: number): string | undefined {
    return this.withArchive(
      (source, archive) =>
        liveVersion(source, archive, evaluator.revisionOf(place, factsOf(source, archive)))?.delta.number,
    );
  }

  /** What `blame` gives, with the text as it was checked in. */
  blame(revision: string): Promise<BlameResult> {
    return blame(this.paths[1]!, { ...this.options, revision, keywordMode: 'o' });
  }

  /** The revision that brought in a line of another, and the line's index there. */
  originOf(revision: string, line: number): { revision: string; line: number } | undefined {
    const found = this.withArchive((source, archive) =>
      placeOfOrigin({ source, archive, delta: archive.select(revision) }, line),
    );
    return found && { revision: found.origin.number, line: found.line };
  }

  /** The index that a line of a revision has in its {@link side}, where `$Log$` may have inserted lines above it. Undefined if there is no such line. */
  lineInSide(revision: string, line: number): number | undefined {
    return this.withVersion(revision, (version) => {
      const text = revisionText(version.archive.history, version.delta);
      let [start, count] = [0, 0];
      for (; count < line && start < text.length; count++) start = text.indexOf(NEWLINE, start) + 1 || text.length;
      if (count !== line || start === text.length) return undefined;
      return sideOf(version, text.subarray(0, start), {}).text.filter((byte) => byte === NEWLINE).length;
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
