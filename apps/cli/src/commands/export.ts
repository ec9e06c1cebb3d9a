import { exportIntoRepository, exportToGit, listLogins, parseAuthors, type ExportOptions } from '@commav/commands';
import { basicRows, flag, keywordMode, outputName } from '../options/shared-rows.js';
import { readOptionFile } from '../options/description.js';
import type { Settings } from '../options/table.js';
import { projectRows } from '../options/project-rows.js';
import { pathsOf } from '../options/paths.js';
import { UsageError } from '../terminal/errors.js';
import { progressLine } from '../terminal/progress.js';
import { printExportSummary } from '../views/export-summary.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

export const exportCommand: Command<Settings & ExportOptions & { into?: string; listsAuthors?: boolean }> = {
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
        if (!directory) throw new UsageError('--into needs a folder');
        settings.into = directory;
      },
    },
    flag(
      { long: 'list-authors', summary: 'Only print a map of the logins, to fill in for --authors.' },
      { listsAuthors: true },
    ),
    keywordMode,
    {
      long: 'authors',
      value: 'FILE',
      summary: 'Map logins by lines of the form "login = Full Name <address> [zone]".',
      apply: (settings, file) => (settings.authors = parseAuthors(readOptionFile(file), file)),
    },
    ...projectRows,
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
      value: 'GLOB',
      summary: 'Leave out the tags and branches that match. Can be repeated.',
      apply: (settings, glob) => (settings.excludeSymbols ??= []).push(glob),
    },
    flag({ long: 'trunk-only', summary: 'Leave out all tags and branches.' }, { trunkOnly: true }),
    {
      long: 'revision-map',
      value: 'FILE',
      summary: 'Write path, revision and commit id to FILE, a line for each revision.',
      apply: (settings, file) => (settings.revisionMap = outputName('--revision-map', file)),
    },
    ...basicRows,
  ],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { settings } = group!;
    const { terminal } = run;
    const { into, authors } = settings;
    const paths = pathsOf(group!);
    const progress = progressLine(terminal, 'reading');
    if (settings.listsAuthors) {
      if (into !== undefined) throw new UsageError('choose one of --list-authors and --into');
      for (const login of listLogins(paths, { ...settings, ...run.options(settings, progress) })) {
        const { name, email, zone } = authors?.get(login) ?? { name: login, email: login };
        terminal.out.text(`${login} = ${name} <${email}>${zone ? ` ${zone}` : ''}\n`);
      }
    } else if (into !== undefined) {
      const summary = await exportIntoRepository(into, paths, {
        ...settings,
        ...run.writingOptions(settings, progress),
      });
      terminal.clearStatusLine();
      if (!settings.quiet) printExportSummary(terminal.out, into, summary);
    } else {
      if (terminal.isTerminal(1)) {
        terminal.hint('this stream is meant for git fast-import; "rcs export --into=DIR" does the whole job');
      }
      const common = run.options(settings, progressLine(terminal, 'exporting'));
      for (const chunk of exportToGit(paths, { ...settings, ...common })) terminal.out.bytes(chunk);
    }
  },
};

export const main = entryPoint(exportCommand);
