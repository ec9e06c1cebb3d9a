// Two working copies that link the same `RCS` directories, and what Git says that each must hold.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { nodeFileSystem } from '@commav/commands';
import { expect } from 'vitest';
import type { Files } from '../../support/project/builder.js';
import { TestProject } from '../../support/project/project.js';
import { environmentFor, Sandbox, type Outcome } from '../../support/sandbox.js';
import { runOurs } from '../run-ours.js';
import { withoutKeywordValues } from '../team/texts.js';
import { Repository, type Commit } from './repository.js';

/** The files that may come to exist. Those named `k` hold a keyword, and those named `bin` are binary. */
export const PATHS = ['f', 'sub/g', 'k', 'bin', 'n', 'sub/n', 'sub/bin'];
export const DIRECTORIES = ['', 'sub/'];

export const isBinary = (path: string): boolean => path.endsWith('bin');

export const withoutValues = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, withoutKeywordValues(text)]));

export const differingPaths = (left: Files, right: Files): string[] =>
  PATHS.filter((path) => left[path] !== right[path]);

/** A working copy. */
export class Desk {
  readonly tree: TestProject;
  /** The current directory, with a slash at its end; empty at the top. */
  directory = '';
  branch = 'trunk';
  /** The commit that the files are based on. Undefined until the first save or update. */
  base!: Commit;
  /** What the working files must be, without the values of keywords. */
  files: Files = {};
  /** The joins and reverts that the next save records. Only a whole join has `joined`, and the tip that it was made `onto`. */
  unsaved: { from?: Commit; to?: Commit; joined?: Commit; onto?: Commit }[] = [];
  /** Whether there may be changes that are no part of those. */
  hasOwnEdits = false;

  constructor(
    readonly project: Project,
    readonly user: string,
  ) {
    this.tree = project.top.in(user);
    for (const directory of DIRECTORIES) {
      fs.mkdirSync(this.pathOf(directory));
      fs.symlinkSync(project.sandbox.path(`shared/${directory}RCS`), this.pathOf(`${directory}RCS`));
    }
  }

  get tip(): Commit {
    return this.project.git.branches.get(this.branch)!;
  }

  get colleague(): Desk {
    return this.project.desks.find((desk) => desk !== this)!;
  }

  get isEdited(): boolean {
    return !isDeepStrictEqual(this.files, this.base.files);
  }

  /** The commits that the next save will have as its further parents. */
  get joined(): Commit[] {
    return this.unsaved.flatMap(({ joined }) => joined ?? []);
  }

  pathOf(path: string): string {
    return `${this.tree.directory}/${path}`;
  }

  /** The way from the current directory to the top. */
  get up(): string {
    return this.directory ? '..' : '.';
  }

  /** Without a text, it removes the file. */
  write(path: string, text: string | undefined): void {
    fs.rmSync(this.pathOf(path), { force: true });
    if (text !== undefined) fs.writeFileSync(this.pathOf(path), text);
    if (text !== undefined) this.touch(path);
    this.expectText(path, text);
  }

  expectText(path: string, text: string | undefined): void {
    if (text === undefined) Reflect.deleteProperty(this.files, path);
    else this.files[path] = withoutKeywordValues(text);
  }

  /** The real clock may not have moved since the file was last written. */
  touch(path: string): void {
    const time = this.project.nextSerial();
    fs.utimesSync(this.pathOf(path), time, time);
  }

  log(line: string): void {
    this.project.log.push(`${this.user}/${this.directory}: ${line}`);
  }

  /** Says more about the last line of the log. */
  note(words: string): void {
    this.project.log.push(`${this.project.log.pop()}; ${words}`);
  }

  /** Runs `rcs` in the current directory. */
  run(...args: string[]): Promise<Outcome> {
    const environment = { ...environmentFor(''), LOGNAME: this.user, USER: this.user };
    return runOurs(this.pathOf(this.directory), environment, this.project.now, args);
  }

  /** The same for a command that must succeed. Returns its output. */
  async rcs(...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.run(...args);
    expect(status, `the exit status of rcs ${args.join(' ')}\n${stderr}`).toBe(0);
    return stdout;
  }

  /** The same for one that must change no working file, history or record. */
  async runWithoutEffect(...args: string[]): Promise<Outcome> {
    const everything = (): Files[] => [this.tree.filesIn(), this.project.top.filesIn('shared')];
    const before = everything();
    const outcome = await this.run(...args);
    expect(everything(), `the files after rcs ${args.join(' ')}\n${outcome.stderr}`).toEqual(before);
    return outcome;
  }

  async expectRefusal(reason: RegExp, ...args: string[]): Promise<void> {
    const { status, stderr } = await this.runWithoutEffect(...args);
    expect(stderr, `the refusal of rcs ${args.join(' ')}`).toMatch(reason);
    expect(status, `the exit status of rcs ${args.join(' ')}`).toBe(1);
  }
}

export class Project {
  readonly sandbox = new Sandbox();
  readonly top = new TestProject(nodeFileSystem, this.sandbox.directory);
  readonly git = new Repository(this.sandbox.path('git'));
  readonly desks = ['al', 'bo'].map((user) => new Desk(this, user));
  /** What the saves have made, oldest first. */
  readonly commits: Commit[] = [];
  /** Each thing that was done, after the directory that it was done in. */
  readonly log: string[] = [];
  /** The clock is ahead of the real one, since a save takes no fingerprint of a file whose status has changed later. */
  now = Date.UTC(2060, 0);
  /** The histories as they were when all names were last compared. */
  askedHistories: Files = {};
  private serial = 0;

  constructor() {
    for (const directory of DIRECTORIES) fs.mkdirSync(this.sandbox.path(`shared/${directory}RCS`), { recursive: true });
  }

  nextSerial(): number {
    return ++this.serial;
  }
}

/** Does nothing if there is nothing to do it to. */
export type DeskOperation = (desk: Desk) => void | Promise<void>;
