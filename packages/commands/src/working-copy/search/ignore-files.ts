// Files of patterns with the syntax and the nesting of `.gitignore`. They ignore case if their own directory does.
import { decodeText } from '@commav/format-grammar';
import { RcsError } from '../../base/error.js';
import { textLines } from '../../base/text-lines.js';
import { ignoresCase } from '../../files/letter-case.js';
import { isWithin, joinParts, SEPARATOR } from '../../files/paths.js';
import { readFile, statusOf } from '../../files/read-file.js';
import { globMatcher, isUnfinished } from '../../project/scope/globs.js';
import type { Scope } from '../../project/scope/scope.js';
import { governsScope } from '../../project/scope/surroundings.js';

export const RCSIGNORE = '.rcsignore';

interface IgnorePattern {
  isNegated: boolean;
  onlyDirectories: boolean;
  /** It is matched with the path from the file's directory, and not just with the last name. */
  isAnchored: boolean;
  matches: (path: string) => boolean;
}

/** Spaces at the end do not count, unless they are escaped. */
function trimmed(line: string): string {
  const tokens = line.match(/\\?./gs) ?? [];
  while (tokens.at(-1) === ' ') tokens.pop();
  return tokens.join('');
}

function parsePattern(line: string, ignoreCase: boolean): IgnorePattern {
  const [isNegated, onlyDirectories] = [line.startsWith('!'), line.endsWith('/')];
  const bare = line.slice(isNegated ? 1 : 0, onlyDirectories ? -1 : undefined);
  if (isUnfinished(bare)) throw new RcsError('bad-request', 'a [ is not closed, or a \\ ends the pattern');
  // Several stars cross directories only where they make up a whole name.
  const glob = bare
    .replace(/^\//, '')
    .split('/')
    .map((name) =>
      /^\*{2,}$/.test(name) ? '**' : name.replace(/\\.|(\*)+/gs, (token, star?: string) => star ?? token),
    )
    .join('/');
  return { isNegated, onlyDirectories, isAnchored: bare.includes('/'), matches: globMatcher(glob, { ignoreCase }) };
}

class IgnoreFile {
  private readonly patterns: IgnorePattern[] = [];

  constructor(
    readonly path: string,
    /** How many directories lie between the root and this file. */
    private readonly level: number,
    lines: string[],
    ignoreCase: boolean,
    warn: (reason: string) => void,
  ) {
    for (const line of lines.map(trimmed)) {
      try {
        if (line !== '' && !line.startsWith('#')) this.patterns.push(parsePattern(line, ignoreCase));
      } catch (error) {
        if (!(error instanceof RcsError)) throw error;
        warn(`${line} matches nothing: ${error.reason}`);
      }
    }
  }

  /** Whether the last pattern that matches ignores an entry; undefined if none does. */
  ignores(entry: string[], isDirectory: boolean): boolean | undefined {
    const [path, name] = [entry.slice(this.level).join('/'), entry.at(-1)!];
    const last = this.patterns.findLast(
      ({ onlyDirectories, isAnchored, matches }) =>
        (isDirectory || !onlyDirectories) && matches(isAnchored ? path : name),
    );
    return last && !last.isNegated;
  }
}

/** What holds for the entries of a directory. */
interface Rules {
  /** The deepest first. */
  files: IgnoreFile[];
  /** The file that ignores the whole directory. */
  ignoredBy?: IgnoreFile | undefined;
}

/** All files of one name that apply to a scope, also those in the directories above it. */
export class IgnoreFiles {
  private readonly rules = new Map<string, Rules>();

  constructor(
    private readonly scope: Scope,
    private readonly name: string,
    /** What a file that cannot be read is worth. */
    private readonly onFailure: 'fail' | 'warn' = 'fail',
  ) {}

  /** The path of the file that ignores an entry or a directory above it, if one does. */
  ignoring(path: string, isDirectory: boolean): string | undefined {
    return this.decide(this.scope.resolver.absolute(path), isDirectory)?.path;
  }

  private decide(entry: string[], isDirectory: boolean): IgnoreFile | undefined {
    if (entry.length === 0) return undefined;
    const { files, ignoredBy } = this.rulesIn(entry.slice(0, -1));
    if (ignoredBy) return ignoredBy;
    for (const file of files) {
      const isIgnored = file.ignores(entry, isDirectory);
      if (isIgnored !== undefined) return isIgnored ? file : undefined;
    }
    return undefined;
  }

  private rulesIn(directory: string[]): Rules {
    const key = directory.join('/');
    let rules = this.rules.get(key);
    if (!rules) {
      const above = directory.length > 0 ? this.rulesIn(directory.slice(0, -1)).files : [];
      rules = { files: [...this.read(directory), ...above], ignoredBy: this.decide(directory, true) };
      this.rules.set(key, rules);
    }
    return rules;
  }

  private read(directory: string[]): IgnoreFile[] {
    const { context, resolver } = this.scope;
    const parts = [...directory, this.name];
    const path = isWithin(directory, resolver.here)
      ? parts.slice(resolver.here.length).join(SEPARATOR)
      : joinParts(parts);
    try {
      if (!governsScope(this.scope, directory) || !statusOf(context.fs, path, { followLinks: false })) return [];
      const refusal = (reason: string): Error => new RcsError('bad-request', reason, { file: path });
      const lines = textLines(readFile(context.fs, path).bytes, refusal).map(decodeText);
      const foreign = lines.findIndex((line) => !line.startsWith('#') && /[\udc80-\udcff]/u.test(line));
      if (foreign >= 0) {
        context.alert(
          `line ${foreign + 1} is not UTF-8, so it matches only names in its own encoding; save the file as UTF-8`,
          path,
          'encoding',
        );
      }
      const warn = (reason: string): void => context.warn(reason, path, 'no-match');
      return [new IgnoreFile(path, directory.length, lines, ignoresCase(context.fs, path), warn)];
    } catch (error) {
      if (this.onFailure === 'warn' && error instanceof RcsError) context.warn(error.reason, path, 'left-out');
      else context.reportFailure(error, path);
      return [];
    }
  }
}
