import { compare, RcsError, type CompareOptions, type FileName, type RcsEvent } from '@commav/commands';
import type { DiffOptions } from '@commav/delta-engine';
import { suggestOption } from '@commav/command-line';
import type { Run } from '../run.js';
import { usesColor } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { unlessOutputIsVisible } from '../terminal/progress.js';
import type { Command } from './command.js';
import { diffOptions, foreignRow, type DiffSettings } from './diff-options.js';
import { entryPoint } from '../main.js';
import { CostlyPatternError } from '../patterns/pattern.js';
import type { Terminal } from '../terminal/terminal.js';

const DEFAULT_CONTEXT = 3;

function contextLines({ diff, digits, hasDefaultContext }: DiffSettings): number | undefined {
  if (diff.context === undefined) return digits === undefined ? undefined : Number(digits);
  return Math.max(diff.context, Number(digits ?? 0), hasDefaultContext ? DEFAULT_CONTEXT : 0);
}

function engineOptions(settings: DiffSettings, terminal: Terminal): DiffOptions {
  const { diff, isBrief, showsFunction, colorChoice } = settings;
  const isClassic = terminal.program === 'rcsdiff' && diff.format !== 'words';
  return {
    ...diff,
    format: isBrief ? 'brief' : (diff.format ?? (showsFunction ? 'context' : 'normal')),
    context: contextLines(settings),
    color: usesColor(terminal, colorChoice ?? (isClassic ? 'never' : 'auto')),
  };
}

function outsideProgram({ program, foreign, diffArguments, diff }: DiffSettings): CompareOptions['program'] {
  if (program) return [...program, ...diffArguments];
  if (foreign.length === 0) return undefined;
  const args = diffArguments.filter((argument) => !(process.env.NO_COLOR && /^--color(?:=auto)?$/.test(argument)));
  return (labels) => ['diff', ...args, ...labels.slice(diff.labels.length).map((label) => `--label=${label}`)];
}

async function compareOne(file: FileName, settings: DiffSettings, run: Run): Promise<void> {
  const { terminal } = run;
  // One write for the whole banner, which counts when there are thousands of files.
  let banner = '';
  let workingFile = '';
  function showBanner(): void {
    if (banner) terminal.tell(banner.slice(0, -1));
    banner = '';
  }
  function onEvent(event: RcsEvent): void {
    if (event.type === 'opened') {
      ({ workingFile } = event);
      banner = `${'='.repeat(67)}\nRCS file: ${event.rcsFile}\n`;
    } else if (event.type === 'retrieving') {
      banner += `retrieving revision ${event.revision}\n`;
    } else if (event.type === 'comparing') {
      banner += `${['diff', ...settings.diffArguments, `-r${event.from}`, event.to ? `-r${event.to}` : workingFile].join(' ')}\n`;
      showBanner();
    }
  }

  const program = outsideProgram(settings);
  try {
    const { output, differs, inexpressible, labels } = await compare(file, {
      ...engineOptions(settings, terminal),
      ...run[program ? 'writingOptions' : 'options'](settings, onEvent),
      from: settings.revisions[0],
      to: settings.revisions[1],
      keywordMode: settings.keywordMode,
      program,
    });
    terminal.out.bytes(output);
    if (differs) terminal.raiseStatus(1);
    for (const side of differs ? inexpressible : []) terminal.fail(`${labels[side]}: No newline at end of file`);
  } catch (error) {
    if (error instanceof CostlyPatternError) throw new CostlyPatternError(error.pattern, workingFile);
    // In a tree, a file that is not checked out is nothing unusual.
    if (settings.recursive && error instanceof RcsError && error.code === 'not-found' && error.file === workingFile) {
      banner = '';
      return terminal.warn('not checked out', workingFile);
    }
    if (!(error instanceof RcsError) || error.code !== 'program-failed' || settings.program) throw error;
    const need = error.cause ? `; ${settings.foreign[0]} is not built in` : '';
    throw new UsageError(
      error.message + need,
      settings.foreign.map((option) => suggestOption(option, diffOptions)).join(''),
    );
  } finally {
    showBanner();
  }
}

export const diffCommand: Command<DiffSettings> = {
  name: 'diff',
  isClassic: true,
  executable: 'rcsdiff',
  aliases: ['rcsdiff'],
  operands: 'FILE...',
  summary: 'Show what differs between revisions, or from the working file.',
  details: [
    'Compares two revisions of each file, or a revision and the working file. With no -r it shows what you have changed ' +
      'since the latest revision on the default branch.',
    'The comparison is built in. A long option that is not listed here is handed to a diff on PATH, without a shell.',
    'The exit status is 0 for no differences, 1 for some, and 2 for trouble.',
  ],
  options: diffOptions,
  otherLongOption: foreignRow,
  clustersLetters: true,
  troubleStatus: 2,
  initial: () => ({ common: {}, revisions: [], diff: { labels: [] }, diffArguments: [], foreign: [] }),
  hintFor: (_, lacksFiles) => (lacksFiles ? '"rcs changes" shows the unsaved edits of all files here' : undefined),
  async run(groups, run) {
    const { terminal } = run;
    await run.eachNamed(
      groups,
      (file, settings) => compareOne(file, settings, run),
      unlessOutputIsVisible(terminal, 'comparing'),
    );
    if (groups.some(({ settings }) => settings.recursive && settings.revisions.length > 0)) {
      terminal.hint(
        '"rcs changes --from=POINT --to=POINT" gives one patch, with the files that were added and removed',
      );
    }
  },
};

export const main = entryPoint(diffCommand);
