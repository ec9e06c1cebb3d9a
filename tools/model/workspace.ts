// Two copies of one tree: one is kept with our commands, and the other with Git.
import fs from 'node:fs';
import { posix } from 'node:path';
import { nodeFileSystem } from '@commav/commands';
import { encodeText } from '@commav/format-grammar';
import { removed, type FileChanges, type Files } from '../support/project/builder.js';
import { TestProject } from '../support/project/project.js';
import { Sandbox } from '../support/sandbox.js';
import { ENVIRONMENT, readCommit, runGit } from './run-git.js';
import { runOurs } from './run-ours.js';

export interface Save {
  message: string;
  /** The whole tree, as Git has recorded it. */
  files: Files;
}

/** A file beside the two trees, which links lead to. Its text is its name. */
export const OUTSIDE = 'outside';
/** A file's time that lies before every save. */
export const LONG_AGO = 1_000_000_000n ** 2n;

const PATHS_FROM_INPUT = ['--pathspec-from-file=-', '--pathspec-file-nul'];

export class Workspace {
  private readonly sandbox = new Sandbox();
  /** Holds the two trees, as `rcs` and `git`, and whatever the questions write. */
  readonly top = new TestProject(nodeFileSystem, this.sandbox.directory);
  readonly ours = this.top.in('rcs');
  readonly theirs = this.top.in('git');
  /** The current directory in both trees, with a slash at its end; empty at their top. */
  directory = '';
  /** The clock, which only the operations move. */
  now = Date.parse('2024-06-01T12:00:00Z');
  /** Oldest first. */
  readonly saves: Save[] = [];
  readonly tags = new Map<string, Save>();
  /** Whether each file was executable when a save last looked at it. A history has only one mode. */
  readonly executable = new Map<string, boolean>();

  constructor() {
    for (const name of ['rcs', 'git']) this.top.fs.makeDirectory!(name, 0o755);
    this.git(['init', '-q', '--template=', '--initial-branch=main']);
    this.top.write({ [OUTSIDE]: OUTSIDE });
  }

  /** The way from the current directory to the top. */
  get up(): string {
    return this.directory.replace(/[^/]+/g, '..') || '.';
  }

  /** Those of some files that lie in the current directory or below, by their paths from there. */
  below(files: Files): Files {
    const inside = Object.entries(files).filter(([path]) => path.startsWith(this.directory));
    return Object.fromEntries(inside.map(([path, text]) => [path.slice(this.directory.length), text]));
  }

  /** Whether a save has any file in the current directory or below. */
  isHereAt(save: Save | undefined): save is Save {
    return Object.keys(this.below(save?.files ?? {})).length > 0;
  }

  /** Also for a file that has been removed since. */
  hasHistory(path: string): boolean {
    return this.saves.some(({ files }) => path in files);
  }

  isDirectory(path: string): boolean {
    return this.kindOf(path) === 'folder';
  }

  private kindOf(path: string): string | undefined {
    const isReachable = !path.includes('/') || this.isDirectory(posix.dirname(path));
    return isReachable ? this.ours.fs.status(path, false)?.kind : undefined;
  }

  /** Whether a file can be given this name without meeting another, now or in any save. */
  isFree(path: string): boolean {
    const isFormerFile = (each: string): boolean =>
      each !== '.' && (this.hasHistory(each) || isFormerFile(posix.dirname(each)));
    return !this.kindOf(path) && this.isDirectory(posix.dirname(path)) && !isFormerFile(path);
  }

  /** A path in one of the trees, as Node takes it. */
  pathOf({ directory }: TestProject, path: string): Buffer {
    return Buffer.from(encodeText(`${directory}/${path}`));
  }

  write(files: FileChanges): void {
    this.theirs.write(files);
    this.ours.write(files);
    for (const [path, text] of Object.entries(files)) {
      if (text === removed) continue;
      this.ours.fs.setModified(path, BigInt(this.now) * 1_000_000n);
      // Git does not read a file that has kept its size and an old time.
      this.theirs.fs.setModified(path, BigInt(Date.now()) * 1_000_000n);
    }
  }

  move(from: string, to: string, trees: TestProject[]): void {
    for (const tree of trees) {
      fs.mkdirSync(this.pathOf(tree, posix.dirname(to)), { recursive: true });
      fs.renameSync(this.pathOf(tree, from), this.pathOf(tree, to));
    }
  }

  /** Removes a directory that has a file's name, or a file that has the name of one of its directories, and says which. */
  makeRoomFor(path: string): 'file' | 'directory' | undefined {
    const parents = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
    const obstacle = this.isDirectory(path)
      ? path
      : parents.find((each) => this.kindOf(each) && !this.isDirectory(each));
    if (obstacle === undefined) return undefined;
    for (const tree of [this.ours, this.theirs]) {
      fs.rmSync(this.pathOf(tree, obstacle), { recursive: true, force: true });
    }
    if (obstacle !== path) return 'file';
    // The directory has taken its histories with it.
    this.rewriteHistory((each) => (each.startsWith(`${path}/`) ? undefined : each));
    return 'directory';
  }

  /** Runs `rcs` in the current directory, which must succeed, and returns its output. */
  async rcs(...args: string[]): Promise<string> {
    const directory = `${this.ours.directory}/${this.directory}`;
    const { status, stdout, stderr } = await runOurs(directory, ENVIRONMENT, this.now, args);
    if (status !== 0) throw new Error(`rcs ${args.join(' ')}: exit ${status}\n${stderr}`);
    return stdout;
  }

  /** The same for Git. */
  git(args: string[], input = ''): string {
    return runGit(`${this.theirs.directory}/${this.directory}`, args, input);
  }

  private gitFiles(command: string, ...options: string[]): string[] {
    return this.git([command, '-z', ...options])
      .split('\0')
      .slice(0, -1);
  }

  /** This and the next two list the current directory and below, as Git sees it. */
  tracked(): string[] {
    return this.gitFiles('ls-files');
  }

  missing(): string[] {
    return this.gitFiles('diff', '--name-only', '--no-renames', '--relative', '--diff-filter=D');
  }

  untracked(): string[] {
    return this.gitFiles('ls-files', '--others', '--exclude-per-directory=.rcsignore');
  }

  /** A file that has come back has a history, and so is tracked at once unless it is ignored. Git has to be told. */
  trackReturnedFiles(): void {
    this.git(['reset', '-q']);
    const others = runGit(this.theirs.directory, ['ls-files', '-z', '--others', '--exclude-per-directory=.rcsignore']);
    const returned = others.split('\0').filter((path) => this.hasHistory(path));
    if (returned.length === 0) return;
    runGit(this.theirs.directory, ['add', '--intent-to-add', ...PATHS_FROM_INPUT], returned.join('\0'));
  }

  /** Commits some files as they are now, and returns a letter for each change. */
  commit(message: string, paths: string[]): string {
    for (const path of paths.map((each) => this.directory + each)) {
      if (this.kindOf(path) === 'file') this.executable.set(path, this.ours.modeOf(path) === '755');
    }
    this.git(
      ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'],
      paths.map((path) => `${path}\0`).join(''),
    );
    const changes = this.git(['diff', '--cached', '--no-renames', '--name-status']).replace(/\t.*\n/g, '');
    if (changes === '') return '';
    this.git(['commit', '-q', '-m', message]);
    this.saves.push({ message, files: readCommit(this.theirs.directory, 'HEAD') });
    return changes;
  }

  restoreInGit(point: string, path: string, deletes: boolean): void {
    this.git(['restore', deletes ? '--no-overlay' : '--overlay', `--source=${point}`, ...PATHS_FROM_INPUT], path);
  }

  /** Renames or drops files in all of Git's commits. */
  rewriteHistory(newName: (path: string) => string | undefined): void {
    const renamed = <T>(entries: [string, T][]): [string, T][] =>
      entries.flatMap(([path, value]): [string, T][] => (newName(path) ? [[newName(path)!, value]] : []));
    for (const [path, value] of renamed([...this.executable])) this.executable.set(path, value);
    const data = (text: string): string => `data ${encodeText(text).length}\n${text}\n`;
    const escaped = (path: string): string => path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
    const commits = this.saves.map((save) => {
      save.files = Object.fromEntries(renamed(Object.entries(save.files)));
      const files = Object.entries(save.files).map(([path, text]) => `M 644 inline "${escaped(path)}"\n${data(text)}`);
      const tags = [...this.tags].flatMap(([name, at]) =>
        at === save ? `reset refs/tags/${name}\nfrom refs/heads/main\n` : [],
      );
      return `commit refs/heads/main\ncommitter al <al> 0 +0000\n${data(save.message)}deleteall\n${files.join('')}${tags.join('')}`;
    });
    this.git(['fast-import', '--quiet', '--force'], commits.join(''));
  }

  remove(): void {
    this.sandbox.remove();
  }
}
