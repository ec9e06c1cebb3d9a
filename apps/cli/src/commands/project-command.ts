// What the commands that work on a whole project share.
import { nearWords } from '@commav/command-line';
import { RcsError, tags, type CommonOptions, type ProjectOptions, type ProjectTag } from '@commav/commands';
import { pathsOf } from '../options/paths.js';
import type { Group, Settings } from '../options/table.js';
import type { Run } from '../run.js';
import type { ColorChoice } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { printable } from '../terminal/printable.js';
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
        const point = error instanceof RcsError ? error.point?.split('@')[0] : undefined;
        const names = point === undefined ? [] : ['trunk', ...knownTags(paths, options).map(({ name }) => name)];
        const suggestion = names.length > 0 && !names.includes(point!) && suggestionFor(point!, names);
        if (suggestion) throw new UsageError((error as Error).message, suggestion);
        throw error;
      }
    },
  };
}
