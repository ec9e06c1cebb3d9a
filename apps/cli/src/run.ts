import {
  listTree,
  pairFileNames,
  type CommonOptions,
  type FileName,
  type FilePair,
  type RcsEvent,
} from '@commav/commands';
import { tuningFileSystem } from './v8-tuning.js';
import { pathsOf } from './options/paths.js';
import type { Group, Settings } from './options/table.js';
import { variable } from './terminal/environment.js';
import { FatalError, isAborting, isExpected, reportAbort, reportError } from './terminal/errors.js';
import { fileProgress } from './terminal/progress.js';
import { Prompts } from './terminal/prompts.js';
import { Interruption, pendingSignals } from './terminal/signals.js';
import type { Terminal } from './terminal/terminal.js';
import { counted } from './views/wording.js';

/** Where a signal would end the process at once, no warning waits longer than so many milliseconds. */
const LONGEST_DELAY = 1000;

/** What a command works with. */
export class Run {
  readonly interruption = new Interruption();
  readonly prompts: Prompts;
  /** Called last, whatever the outcome. */
  readonly atEnd: (() => void)[] = [];
  /** GNU RCS has this command, and so each warning about a file is shown as it comes. */
  isClassic = false;
  readonly fs = tuningFileSystem();
  private readonly user = variable('LOGNAME') || variable('USER') || undefined;
  /** One moment for all files, so that they can be told to belong together. */
  private now: Date | undefined;
  /** What to say if a signal comes now. Only a command that changes a project has one. */
  private account: (() => string) | undefined;

  constructor(
    readonly terminal: Terminal,
    private readonly libraryOptions?: CommonOptions,
  ) {
    this.prompts = new Prompts(terminal, this.interruption);
  }

  get login(): string {
    return this.user ?? process.getBuiltinModule('node:os').userInfo().username;
  }

  /** The library's common options. Warnings and errors are shown here; `onEvent` gets the other events. */
  options(settings: Settings, onEvent?: (event: RcsEvent) => void, sumsUp = !this.isClassic): CommonOptions {
    const { terminal, prompts, interruption } = this;
    terminal.quiet = settings.quiet ?? false;
    terminal.warnings.listsAll = settings.allWarnings ?? false;
    prompts.isForced = settings.interactive ?? false;
    return {
      fs: this.fs,
      ownsProcess: true,
      isCommandLine: true,
      exactBinaries: settings.recursive,
      user: this.user,
      now: (this.now ??= new Date()),
      onEvent(event) {
        if (event.type === 'opened') prompts.subject = event.rcsFile;
        if (event.type === 'program-started') interruption.ignoreKeyboardSignals();
        if (event.type === 'program-ended') interruption.heedKeyboardSignals(event.signal);
        if (!interruption.isWatching && terminal.warnings.delay > LONGEST_DELAY) terminal.warnings.release();
        if (event.type === 'warning' && sumsUp) terminal.warnBriefly(event);
        else if (event.type === 'warning') terminal.warn(event.message, event.file, event.isUrgent);
        else if (event.type === 'error') reportError(terminal, event.error);
        else onEvent?.(event);
      },
      ...this.libraryOptions,
      ...settings.common,
    };
  }

  /** The same, for an operation that makes files which a signal must not leave behind. */
  writingOptions(settings: Settings, onEvent?: (event: RcsEvent) => void): CommonOptions {
    return { ...this.options(settings, onEvent), signal: this.interruption.watch() };
  }

  /**
   * Runs work that changes a project's files. It goes on although its output is closed or full. If a signal stops it,
   * `account` says how far it got.
   */
  async changeProject(account: () => string, work: () => Promise<void>): Promise<void> {
    this.interruption.watch();
    this.terminal.writeInBackground();
    this.account = () => `interrupted; ${account()}`;
    await work();
    this.account = () => 'interrupted, but only after it had finished';
  }

  /** Ends a {@link changeProject}, once all else has been said. It throws if standard output has failed. */
  async finishChange(): Promise<void> {
    const { terminal, interruption, account } = this;
    if (!account) return;
    await pendingSignals();
    if (!interruption.hasOccurred) await terminal.drain(interruption.watch());
    if (interruption.hasOccurred) terminal.complain(account());
    terminal.requireOutputWritten();
  }

  /** Waits for the last messages of a {@link changeProject}. */
  async drainOutput(): Promise<void> {
    if (this.account) await this.terminal.drain(this.interruption.watch());
  }

  /** {@link changeProject} for a classic command, if it works on a tree. `work` calls its argument as it finishes each file. */
  async changeTree(groups: Group<Settings>[], work: (countFile: () => void) => Promise<void>): Promise<void> {
    let done = 0;
    const counting = (): Promise<void> => work(() => done++);
    if (!groups.some(({ settings }) => settings.recursive)) return counting();
    await this.changeProject(() => `it had finished ${counted(done, 'file')}`, counting);
  }

  /** The files that have a history under a group's paths. */
  treeOf(group: Group<Settings>): FilePair[] {
    const { recursive, changesWorkingFiles: refuseConflicts } = group.settings;
    return listTree(pathsOf(group), { ...this.options(group.settings, undefined, true), recursive, refuseConflicts });
  }

  /** The operands of a command that takes files or, with `--recursive`, directories. */
  filesOf(group: Group<Settings>): FileName[] {
    if (!group.settings.recursive) return pairFileNames(group.names, group.settings.common.suffixes);
    const [files, paths] = [this.treeOf(group), pathsOf(group)];
    if (files.length === 0 && paths.length > 0 && this.terminal.status === 0) {
      this.terminal.fail(`${paths.join(', ')}: no RCS files found`);
    }
    return files;
  }

  /** Works on each file named, carrying on past any that fails. `activity` is shown while it goes through a tree. */
  async eachNamed<S extends Settings>(
    groups: Group<S>[],
    work: (file: FileName, settings: S) => Promise<void>,
    activity?: string,
  ): Promise<void> {
    requireInput(groups);
    const jobs = groups.flatMap((group) => this.filesOf(group).map((file) => ({ file, settings: group.settings })));
    const isTree = groups.some(({ settings }) => settings.recursive);
    const showProgress = isTree && activity ? fileProgress(this.terminal, activity, jobs.length) : undefined;
    await this.each(jobs, ({ file, settings }) => {
      showProgress?.(file);
      return work(file, settings);
    });
  }

  reportFailure(error: Error, isLast: boolean): void {
    reportError(this.terminal, error);
    // GNU RCS gives up at such an error. Where there is nothing left to do, saying so too is true.
    if (isAborting(error) && isLast) reportAbort(this.terminal);
  }

  async each<T>(jobs: T[], work: (job: T) => Promise<void>): Promise<void> {
    for (const [index, job] of jobs.entries()) {
      try {
        await work(job);
      } catch (error) {
        if (!isExpected(error) || error instanceof FatalError) throw error;
        this.reportFailure(error, index === jobs.length - 1);
      }
      await this.interruption.check();
    }
  }
}

export function hasInput(groups: Group<Settings>[]): boolean {
  return groups.some(({ names, hasList, settings }) => names.length > 0 || hasList || settings.recursive);
}

export function requireInput(groups: Group<Settings>[]): void {
  if (!hasInput(groups)) throw new FatalError('no input file');
}
