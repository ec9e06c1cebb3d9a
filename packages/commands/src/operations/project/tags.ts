import { realNumber } from '@commav/format-grammar/revisions/internal';
import { isBranch } from '@commav/revnum';
import { Context } from '../../archive/context.js';
import { checked } from '../../base/option-types.js';
import { revisionsNamed } from '../../history/symbols.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { ALL_REVISIONS, ALL_SYMBOLS } from '../../project/read/questions.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { timeOf } from '../../project/point/revision-at.js';

/** A tag or a branch of a project. */
export interface ProjectTag {
  /** Its name. */
  name: string;
  /** A name that is a branch in any file is a branch. */
  kind: 'tag' | 'branch';
  /** RCS stores no date for a name, so this is the date of the newest revision that it stands for. */
  date: Date | undefined;
  /** How many files the project holds there. */
  files: number;
  /** How many other files have the name, but are removed there. */
  removedFiles: number;
}

/** What one symbol's number stands for in one file. */
interface Target {
  isBranch: boolean;
  isLive: boolean;
  time: number;
}

/**
 * Lists the tags and branches of a project, newest first, as `rcs tags` does.
 * A damaged file is an `error` event, or throws if there is no `onEvent`.
 *
 * @throws {@link RcsError}
 */
export function tags(paths: string[], options: ProjectOptions = {}): ProjectTag[] {
  return readConsistently(checked(options, PROJECT_SHAPE), 'reports', (attempt, confirm) => {
    const files = new ProjectFiles(paths, new Context(attempt), attempt, { hasKeywordMode: true });
    const found = tagsOf(files);
    confirm(files.check);
    return found;
  });
}

export function tagsOf(files: ProjectFiles): ProjectTag[] {
  const { context } = files;
  files.requireAny();
  const found = new Map<string, Omit<ProjectTag, 'date'> & { time: number; lastFile: string }>();

  files.forEach(({ pair }, archive) => {
    const { history, file } = archive;
    for (const question of [ALL_REVISIONS, ALL_SYMBOLS]) files.check.ask(pair, archive, question);
    const targets = new Map<string, Target | undefined>();
    function targetOf(number: string): Target | undefined {
      const delta = revisionsNamed(history, number).at(-1);
      return (
        delta && {
          isBranch: isBranch(realNumber(history, number)),
          isLive: delta.state !== 'dead',
          time: timeOf(history, delta),
        }
      );
    }
    for (const { name, number } of file.symbols) {
      let tag = found.get(name);
      if (!tag) {
        // A copy, so that it does not keep the text of the file's whole list alive.
        tag = { name: [...name].join(''), kind: 'tag', files: 0, removedFiles: 0, time: -Infinity, lastFile: '' };
        found.set(tag.name, tag);
      }
      // Where a name is defined twice, the first counts.
      if (tag.lastFile === pair.rcs) continue;
      tag.lastFile = pair.rcs;
      const target = targets.get(number) ?? targets.set(number, targetOf(number)).get(number);
      if (!target) {
        context.warn(`symbol ${name} names ${number}, which does not exist`, pair.rcs, 'bad-symbol', {
          topic: 'dangling symbol',
          subject: name,
        });
        continue;
      }
      if (target.isBranch) tag.kind = 'branch';
      tag[target.isLive ? 'files' : 'removedFiles']++;
      tag.time = Math.max(tag.time, target.time);
    }
  }, files.visibleSources());

  // Each file lists its newest names first, which settles the order of those with one date.
  return [...found.values()]
    .sort((a, b) => b.time - a.time || 0)
    .map(({ name, kind, time, files, removedFiles }) => ({
      name,
      kind,
      date: time === -Infinity ? undefined : new Date(time * 1000),
      files,
      removedFiles,
    }));
}
