import {
  exportIntoRepository,
  exportToGit,
  graftIntoRepository,
  listLogins,
  parseAuthors,
  type GraftOptions,
  type RcsEvent,
} from '@commav/commands';
import { flag, keywordMode, outputName } from '../options/shared-rows.js';
import { readOptionFile } from '../options/description.js';
import type { Settings } from '../options/table.js';
import { pointRow, projectRows } from '../options/project-rows.js';
import { pathsOf } from '../options/paths.js';
import { UsageError } from '../terminal/errors.js';
import { progressLine } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { printExportSummary, printGraftSummary } from '../views/export-summary.js';
import { counted } from '../views/wording.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

export const exportCommand: Command<
  Settings & GraftOptions & { into?: string; graftInto?: string; listsAuthors?: boolean }
> = {
  name: 'export',
  operands: '[PATH...]',
  summary: 'Convert the history of a tree to Git.',
  details: [
    'Turns the RCS and CVS files under the paths, by default the current directory, into commits, branches and tags. ' +
      'Check-ins with the same commitid, or the same author and log within a time window, make one commit.',
    'With --into it makes and verifies a repository; without, it writes a stream for git fast-import.',
    'Damaged files stop the export, so that Git imports nothing, unless --skip-damaged is given.',
  ],
  options: [
    {
      long: 'into',
      value: 'DIR',
      summary: 'Make a Git repository in DIR, or update one made so; verify it, and check it out.',
      apply(settings, directory) {
        if (!directory) throw new UsageError('--into needs a directory');
        settings.into = directory;
      },
    },
    {
      long: 'graft-into',
      value: 'REPOSITORY',
      summary:
        'Put the history beneath a Git repository that began as a copy of the files. None of its commits change.',
      apply(settings, directory) {
        if (!directory) throw new UsageError('--graft-into needs a repository');
        settings.graftInto = directory;
      },
    },
    pointRow('at', 'With --graft-into, the tag, branch, date or commit to join. Default: the one that matches best.'),
    flag(
      {
        long: 'share-private',
        summary: 'With --graft-into, go ahead although readers of the repository may not read all the RCS files.',
      },
      { sharePrivate: true },
    ),
    flag(
      { long: 'list-authors', summary: 'Only print a map of the logins, to fill in for --authors.' },
      { listsAuthors: true },
    ),
    keywordMode,
    flag(
      {
        long: 'strip-keywords',
        summary: 'Take the values out of keywords, and what $Log$ has inserted, in histories that expand them.',
      },
      { stripKeywords: true },
    ),
    {
      long: 'authors',
      value: 'FILE',
      summary: 'Map logins by lines of the form "login = Full Name <address> [zone]".',
      apply: (settings, file) => (settings.authors = parseAuthors(readOptionFile(file), file)),
    },
    {
      long: 'main-branch',
      value: 'NAME',
      summary: 'The name of the main branch. Default: master.',
      apply: (settings, value) => (settings.mainBranch = value),
    },
    flag(
      { long: 'skip-damaged', summary: 'Export what can be rebuilt of damaged files, and list the rest.' },
      { skipDamaged: true },
    ),
    flag({ long: 'gitignore', summary: 'Turn each .cvsignore into a .gitignore.' }, { gitignore: true }),
    {
      long: 'exclude-symbol',
      isRepeatable: true,
      value: 'GLOB',
      summary: 'Leave out the tags and branches that match. Can be repeated.',
      apply: (settings, glob) => (settings.excludeSymbols ??= []).push(glob),
    },
    {
      long: 'only-symbol',
      isRepeatable: true,
      value: 'GLOB',
      summary: 'Export only the tags and branches that match, besides the main branch. Can be repeated.',
      apply: (settings, glob) => (settings.onlySymbols ??= []).push(glob),
    },
    flag({ long: 'trunk-only', summary: 'Leave out all tags and branches.' }, { trunkOnly: true }),
    {
      long: 'revision-map',
      value: 'FILE',
      summary: 'Write path, revision and commit id to FILE, a line for each revision.',
      apply: (settings, file) => (settings.revisionMap = outputName('--revision-map', file)),
    },
    ...projectRows('logs', 'commits', 'dates', 'keywords'),
  ],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { terminal } = run;
    const { into, graftInto, authors } = settings;
    if (graftInto === undefined && (settings.at !== undefined || settings.sharePrivate)) {
      throw new UsageError(`${settings.sharePrivate ? '--share-private' : '--at'} goes with --graft-into`);
    }
    if (graftInto !== undefined && (into !== undefined || settings.listsAuthors)) {
      throw new UsageError('choose one of --graft-into, --into and --list-authors');
    }
    const paths = pathsOf(group!);
    const showProgress = progressLine(terminal, 'reading');
    let [read, total] = [0, 0];
    function progress(event: RcsEvent): void {
      // The files are read a second time to verify the result.
      if (event.type === 'progress') [read, total] = [Math.max(read, event.done + 1), Math.max(total, event.total)];
      showProgress(event);
    }
    const account = (): string =>
      `it had read ${read} of ${counted(total, 'file')}; running it again finishes the export`;
    function writeRepository<Summary>(
      directory: string,
      write: (directory: string, paths: string[], options: GraftOptions) => Promise<Summary>,
      print: (terminal: Terminal, directory: string, summary: Summary) => void,
    ): Promise<void> {
      return run.changeProject(account, async () => {
        const summary = await write(directory, paths, { ...settings, ...run.writingOptions(settings, progress) });
        terminal.clearStatusLine();
        if (!settings.quiet) print(terminal, directory, summary);
      });
    }
    if (settings.listsAuthors) {
      if (into !== undefined) throw new UsageError('choose one of --list-authors and --into');
      for (const login of listLogins(paths, { ...settings, ...run.options(settings, progress) })) {
        const { name, email, zone } = authors?.get(login) ?? { name: login, email: login };
        terminal.out.text(`${login} = ${name} <${email}>${zone ? ` ${zone}` : ''}\n`);
      }
    } else if (graftInto !== undefined) {
      await writeRepository(graftInto, graftIntoRepository, printGraftSummary);
    } else if (into !== undefined) {
      await writeRepository(into, exportIntoRepository, printExportSummary);
    } else {
      if (terminal.isTerminal(1)) {
        terminal.hint('this stream is meant for git fast-import; "rcs export --into=DIR" does the whole job');
      }
      terminal.isOutputBinary = true;
      const common = run.options(settings, progressLine(terminal, 'exporting'));
      for (const chunk of exportToGit(paths, { ...settings, ...common })) terminal.out.bytes(chunk);
    }
  },
};

export const main = entryPoint(exportCommand);
