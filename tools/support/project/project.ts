// A project that a test has built, with short ways to edit its files and to call the library on it.
import { posix } from 'node:path';
import {
  changes,
  grep,
  listTracked,
  memoryFileSystem,
  readTimeline,
  restore,
  save,
  show,
  snapshot,
  status,
  tags,
  timeline,
  type ChangesOptions,
  type CommitsOptions,
  type CommonOptions,
  type FileChange,
  type FileSystem,
  type GrepOptions,
  type GrepResult,
  type ProjectCommit,
  type ProjectOptions,
  type ProjectTag,
  type RcsEvent,
  type RestoredFile,
  type RestoreOptions,
  type SaveOptions,
  type SaveResult,
  type SearchPattern,
  type ShowOptions,
  type SnapshotOptions,
  type StatusResult,
  type Timeline,
} from '@commav/commands';
import { readOutline, type Outline } from '@commav/commands/internal';
import { decodeText, encodeText } from '@commav/format-grammar';
import { inDirectory } from './in-directory.js';
import { removed, type FileChanges, type Files } from './builder.js';

/** A call's own options, and the paths to pass it. The default is the current directory. */
type Call<Options> = Options & { paths?: string[] | undefined };

/** The present moment of every project. */
export const NOW = new Date('2024-06-01T12:00:00Z');

export class TestProject {
  readonly fs: FileSystem;

  /** `root` is the file system as a whole, and `directory` the current one. */
  constructor(
    readonly root: FileSystem,
    readonly directory: string,
    readonly events: RcsEvent[] = [],
  ) {
    this.fs = inDirectory(root, directory);
  }

  /** What every call gets: the files, the user `al`, a fixed clock, and a listener that fills `events`. */
  get options(): CommonOptions {
    return { fs: this.fs, user: 'al', now: NOW, onEvent: (event) => this.events.push(event) };
  }

  /** The same project, seen from another current directory. */
  in(directory: string): TestProject {
    return new TestProject(this.root, posix.resolve(this.directory, directory), this.events);
  }

  /**
   * The warnings and errors since the last call, each as `KIND CODE: FILE: MESSAGE`.
   * The kind is `warning`, `error`, or `alert` for a warning that even a quiet run shows.
   */
  takeMessages(): string[] {
    return this.events.splice(0).flatMap((event) => {
      if (event.type === 'error') return `error ${event.error.code}: ${event.error.message}`;
      if (event.type !== 'warning') return [];
      const kind = `${event.isUrgent ? 'alert' : 'warning'} ${event.code ?? ''}`.trim();
      return [kind, event.file, event.message].filter((part) => part !== undefined).join(': ');
    });
  }

  read(path: string): string {
    return decodeText(this.fs.read(path, () => {}).bytes);
  }

  /** Creates, replaces or removes files. One that is replaced keeps its mode. */
  write(files: FileChanges): this {
    const { fs } = this;
    for (const [path, text] of Object.entries(files)) {
      const mode = fs.status(path)?.mode;
      if (mode !== undefined) fs.remove(path);
      if (text === removed) continue;
      for (const { index } of fs.makeDirectory ? path.matchAll(/(?<=.)\//g) : []) {
        if (!fs.status(path.slice(0, index))) fs.makeDirectory!(path.slice(0, index), 0o755);
      }
      const file = fs.create(path, 0o644);
      file.write(encodeText(text));
      file.setMode(mode ?? 0o644);
      file.close();
      fs.setModified(path, BigInt(NOW.getTime()) * 1_000_000n);
    }
    return this;
  }

  /** Changes part of a file, such as a history that is to be damaged. */
  replace(path: string, part: string | RegExp, replacement: string): this {
    const text = this.read(path);
    if (text.replace(part, replacement) === text) throw new Error(`${path} does not hold ${part}`);
    return this.write({ [path]: text.replace(part, replacement) });
  }

  /** In octal, as `stat -c %a` shows it. */
  modeOf(path: string): string | undefined {
    return this.fs.status(path)?.mode.toString(8);
  }

  /** Every regular file below a directory, histories too, by its path from there. Git's own files are left out. */
  filesIn(directory = '.'): Files {
    const entries = this.fs
      .list(directory)
      .filter((name) => name !== '.git')
      .flatMap((name): [string, string][] => {
        const path = `${directory}/${name}`;
        const { kind } = this.fs.status(path, false)!;
        if (kind !== 'folder') return kind === 'file' ? [[name, this.read(path)]] : [];
        return Object.entries(this.filesIn(path)).map(([inner, text]) => [`${name}/${inner}`, text]);
      });
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  workingFiles(): Files {
    return Object.fromEntries(Object.entries(this.filesIn()).filter(([path]) => !/,v$|(?:^|\/)\.rcsstate$/.test(path)));
  }

  /** What `snapshot` writes for a point. It goes to a file system of its own, and so leaves no trace in the project's. */
  async filesAt(at?: string, { paths = ['.'], ...options }: Call<SnapshotOptions> = {}): Promise<Files> {
    const output = memoryFileSystem();
    const { create, setModified, remove } = output;
    const fs = { ...this.fs, create, setModified, remove, makeDirectory: (): void => {} };
    const directory = `${this.directory}.snapshot`;
    await snapshot(paths, directory, { ...this.options, fs, at, ...options });
    return new TestProject(output, '/').filesIn(directory);
  }

  changes({ paths = ['.'], ...options }: Call<ChangesOptions> = {}): FileChange[] {
    return [...changes(paths, { ...this.options, ...options })];
  }

  /** The whole patch that `changes` gives. */
  patch(options: Call<ChangesOptions> = {}): string {
    return this.changes({ ...options, patch: true })
      .map(({ patch }) => decodeText(patch!))
      .join('');
  }

  timeline({ paths = ['.'], ...options }: Call<CommitsOptions> = {}): ProjectCommit[] {
    return [...timeline(paths, { ...this.options, ...options })];
  }

  show(point: string, { paths = ['.'], ...options }: Call<ShowOptions> = {}): ProjectCommit {
    return show(paths, point, { ...this.options, ...options });
  }

  /** The id of the commit with this log. */
  idOf(message: string, options: Call<CommitsOptions> = {}): string {
    const found = this.timeline(options).find((commit) => commit.message === message);
    if (!found) throw new Error(`no commit has the log "${message}"`);
    return found.id;
  }

  readTimeline({ paths = ['.'], ...options }: Call<ProjectOptions> = {}): Timeline {
    return readTimeline(paths, { ...this.options, ...options });
  }

  outline({ paths = ['.'], ...options }: Call<ProjectOptions> = {}): Outline {
    return readOutline(paths, 'history.html', { ...this.options, ...options });
  }

  tags({ paths = ['.'], ...options }: Call<ProjectOptions> = {}): ProjectTag[] {
    return tags(paths, { ...this.options, ...options });
  }

  grep(pattern: SearchPattern, { paths = ['.'], ...options }: Call<GrepOptions> = {}): GrepResult[] {
    return [...grep(paths, pattern, { ...this.options, ...options })];
  }

  save({ paths = ['.'], ...options }: Call<SaveOptions> = {}): Promise<SaveResult> {
    return save(paths, { ...this.options, message: 'Save', ...options });
  }

  restore({ paths = ['.'], ...options }: Call<RestoreOptions> = {}): Promise<RestoredFile[]> {
    return restore(paths, { ...this.options, ...options });
  }

  /** What `rcs status --recursive` lists. */
  status({ paths = ['.'], ...more }: Call<ProjectOptions> = {}): Promise<StatusResult[]> {
    const options = { ...this.options, ...more };
    return Promise.all(listTracked(paths, { ...options, recursive: true }).map((file) => status(file, options)));
  }
}
