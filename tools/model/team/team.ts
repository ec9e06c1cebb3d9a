// Four working directories of three users on one `RCS`, and the model's books on them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { findGnuBin } from '../../support/programs.js';
import { environmentFor, Sandbox, type Outcome } from '../../support/sandbox.js';
import { runOurs } from '../run-ours.js';
import { numberInKeyword, withoutKeywordValues } from './texts.js';

export const GNU_BIN = findGnuBin();

/** The files that may come to exist. Those that start with `k` hold a keyword. */
export const NAMES = ['f', 'g', 'k', 'k2', 'n'];

export interface Revision {
  /** Without its `1.`. */
  number: number;
  /** Without keyword values. Undefined for a removal. */
  text: string | undefined;
  time: number;
  madeIn: Desk;
  madeBy: 'save' | 'ci';
  /** The revision that the keyword named when a save stored the file, and so goes on naming. */
  keyword: number | undefined;
}

export class History {
  readonly revisions: Revision[] = [];
  /** A lock is always on the latest revision. */
  locker: string | undefined;

  get latest(): Revision | undefined {
    return this.revisions.at(-1);
  }

  since(revision: Revision | undefined): Revision[] {
    return this.revisions.slice(revision?.number ?? 0);
  }
}

/** One name in one working directory. */
export class Copy {
  /** Undefined while there is no such file. */
  text: string | undefined;
  /** The revision that the file truly descends from, or did when it was deleted. */
  base: Revision | undefined;
  /**
   * The base when `save` or `restore` last dealt with the file; a classic command may have changed it since.
   * A save that refuses the file may have noticed some of that, and then there are several candidates.
   */
  recorded: (Revision | undefined)[] = [undefined];
  /** The texts that the user may have kept backups of. */
  readonly earlierTexts: string[] = [];

  constructor(
    readonly desk: Desk,
    readonly name: string,
    readonly history: History,
  ) {}

  get path(): string {
    return `${this.desk.directory}/${this.name}`;
  }

  get isLockedByUser(): boolean {
    return this.history.locker === this.desk.user;
  }

  get isLockedByOther(): boolean {
    return this.history.locker !== undefined && !this.isLockedByUser;
  }

  hasTextOf(revision: Revision | undefined): boolean {
    return this.text !== undefined && withoutKeywordValues(this.text) === revision?.text;
  }

  read(): string | undefined {
    return fs.existsSync(this.path) ? fs.readFileSync(this.path, 'utf8') : undefined;
  }

  /** Enters in the books what the file holds now. */
  noteText(): void {
    if (this.text !== undefined) this.earlierTexts.push(this.text);
    this.text = this.read();
  }

  /** A project command has found or put the file at the latest revision. */
  noteRecorded(): void {
    this.base = this.history.latest;
    this.recorded = [this.base];
  }
}

/** A working directory. */
export class Desk {
  readonly directory: string;
  readonly copies: Copy[];

  constructor(
    readonly team: Team,
    readonly name: string,
    readonly user: string,
  ) {
    this.directory = team.sandbox.path(name);
    this.copies = [...team.histories].map(([file, history]) => new Copy(this, file, history));
    fs.mkdirSync(this.directory);
    fs.symlinkSync('../shared', `${this.directory}/RCS`);
  }

  get hasRecord(): boolean {
    return fs.existsSync(`${this.directory}/.rcsstate`);
  }

  private get environment(): NodeJS.ProcessEnv {
    return { ...environmentFor(GNU_BIN!), LOGNAME: this.user, USER: this.user, TZ: 'UTC' };
  }

  log(line: string): void {
    this.team.log.push(`${this.name}: ${line}`);
  }

  ours(...args: string[]): Promise<Outcome> {
    return runOurs(this.directory, this.environment, this.team.now, args);
  }

  gnu(program: string, ...args: string[]): Outcome {
    return spawnSync(`${GNU_BIN}/${program}`, args, { cwd: this.directory, env: this.environment, encoding: 'utf8' });
  }
}

export class Team {
  readonly sandbox = new Sandbox();
  readonly histories = new Map(NAMES.map((name) => [name, new History()]));
  readonly desks = ['al', 'al2', 'bo', 'cy'].map((name) => new Desk(this, name, name.slice(0, 2)));
  /** Each thing that was done, after the directory that it was done in. */
  readonly log: string[] = [];
  /** The clock is ahead of the real one, since a save takes no fingerprint of a file whose status has changed later. */
  now = Date.UTC(new Date().getUTCFullYear() + 2, 0);
  private edits = 0;

  constructor() {
    fs.mkdirSync(this.sandbox.path('shared'));
  }

  nextSerial(): number {
    return ++this.edits;
  }

  /** Enters in the books that a file has been stored as it is, or its absence. */
  addRevision(copy: Copy, madeBy: Revision['madeBy']): void {
    const { revisions } = copy.history;
    const text = copy.text && withoutKeywordValues(copy.text);
    const keyword = madeBy === 'save' ? numberInKeyword(copy.text ?? '') : undefined;
    copy.base = { number: revisions.length + 1, text, time: this.now, madeIn: copy.desk, madeBy, keyword };
    revisions.push(copy.base);
  }
}

/** Does nothing if there is nothing to do it to. */
export type Operation = (team: Team) => void | Promise<void>;

/** The same for one file. */
export type FileOperation = (copy: Copy) => void | Promise<void>;
