// What the commands that work on a whole project share.
import fs from 'node:fs';
import { nearWords, type CommandRow } from '@commav/command-line';
import { RcsError, tags, type CommonOptions, type ProjectOptions, type ProjectTag } from '@commav/commands';
import { pathsOf } from '../options/paths.js';
import type { Group, Settings } from '../options/table.js';
import type { Run } from '../run.js';
import type { ColorChoice } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { forShell, printable } from '../terminal/printable.js';
import { progressLine } from '../terminal/progress.js';
import type { Command } from './command.js';

export interface ProjectSettings extends Settings, ProjectOptions {
  json?: boolean;
  colorChoice?: ColorChoice;
  skipsPager?: boolean;
}

/** One run of such a command. */
export interface ProjectRun<S> {
  run: Run;
  paths: string[];
  /** The settings together with the library's common options. */
  options: S & CommonOptions;
}

interface Definition<S extends ProjectSettings> extends Omit<Command<S>, 'run' | 'initial'> {
  /** Takes the operands that come before the paths. */
  takeOperands?(group: Group<S>): void;
  run(job: ProjectRun<S>): Promise<void>;
}

const MOST_SUGGESTIONS = 3;

/** For suggestions and completion, which do without what cannot be read. */
export function knownTags(paths: string[], options: ProjectOptions = {}): ProjectTag[] {
  try {
    return tags(paths, { ...options, onEvent() {} });
  } catch (error) {
    if (error instanceof RcsError) return [];
    throw error;
  }
}

function suggestionFor(point: string, names: string[]): string {
  const simplified = (name: string): string => name.toLowerCase().replace(/[-._]/g, '');
  const typed = simplified(point);
  const near = new Set([typed, ...nearWords(typed, names.map(simplified))]);
  const found = [...near]
    .flatMap((each) => names.filter((name) => simplified(name) === each))
    .slice(0, MOST_SUGGESTIONS);
  return found.length > 0 ? `Did you mean ${found.map(printable).join(' or ')}?\n` : '';
}

/** The operands as they should be, for `rcs changes V1 V2` and `rcs timeline V1..V2`, which is how Git takes them. */
function withPointsAsOptions(
  [first = '', ...rest]: string[],
  pointOptions: string[],
  options: ProjectOptions,
): string | undefined {
  const operands = [...first.split(/(?<=\w)\.\.(?=\w)/), ...rest];
  const tagged = [operands.slice(2), operands.slice(1), ['.']].flatMap((paths) => knownTags(paths, options));
  const names = ['HEAD', 'trunk', ...tagged.map(({ name }) => name)];
  const looksLikePoint = (text = ''): boolean =>
    names.includes(text.replace(/[~^@].*/s, '')) || /^(?:[a-f][\da-f]{9}|\d+(?:\.\d+)+)(?:[~^]|$)/.test(text);
  if (!looksLikePoint(operands[0])) return undefined;
  const prefixes = pointOptions.filter((_, index) => looksLikePoint(operands[index])).map((long) => `--${long}=`);
  return operands.map((operand, index) => (prefixes[index] ?? '') + printable(operand)).join(' ');
}

/** What to add to an error, if the user seems to have mistyped a point or put it in the wrong place. */
function adviceFor(
  error: RcsError,
  { name, options: rows }: CommandRow,
  { paths, options }: ProjectRun<ProjectOptions>,
): string {
  // The first operand of grep is its pattern, so the hint would leave that out.
  const pointOptions = name === 'grep' ? [] : rows.flatMap(({ value, long }) => (value === 'POINT' ? long! : []));
  if (error.code === 'not-found' && error.file === paths[0] && pointOptions.length > 0) {
    const operands = withPointsAsOptions(paths, pointOptions, options);
    return operands ? `hint: points are given as options: rcs ${name} ${operands}\n` : '';
  }
  const point = error.point?.split('@')[0];
  if (point === undefined) return '';
  if (name === 'show' && fs.existsSync(point)) {
    return `hint: the point comes first: rcs show HEAD ${printable(point)}\n`;
  }
  if (name === 'revert' && fs.existsSync(point)) {
    return `hint: "rcs restore ${printable(forShell(point))}" undoes the unsaved edits of a file\n`;
  }
  const names = ['trunk', ...knownTags(paths, options).map((tag) => tag.name)];
  return names.includes(point) ? '' : suggestionFor(point, names);
}

export function projectCommand<S extends ProjectSettings>({ takeOperands, ...definition }: Definition<S>): Command<S> {
  return {
    ...definition,
    hasGlobalOptions: true,
    clustersLetters: true,
    initial: () => ({ common: {} }) as S,
    async run([group], run) {
      takeOperands?.(group!);
      const { terminal } = run;
      const { settings } = group!;
      const [paths, feedsPipe] = [pathsOf(group!), terminal.streams.kindOf(1) === 'pipe'];
      terminal.skipsPager = settings.skipsPager ?? false;
      // The pipe may lead to a pager, and progress would be written across it.
      const options = {
        ...settings,
        ...run.options(settings, feedsPipe ? undefined : progressLine(terminal, 'reading')),
      };
      try {
        await definition.run({ run, paths, options });
      } catch (error) {
        const advice = error instanceof RcsError && adviceFor(error, definition, { run, paths, options });
        throw advice ? new UsageError(error.message, advice) : error;
      }
    },
  };
}
