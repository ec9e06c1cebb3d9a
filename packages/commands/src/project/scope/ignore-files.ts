// Files of patterns with the syntax and the nesting of `.gitignore`.
import { decodeText } from '@commav/format-grammar';
import ignore, { type Ignore } from 'ignore';
import { RcsError } from '../../base/error.js';
import { isWithin, joinParts, SEPARATOR } from '../../files/paths.js';
import { readFile, statusOf } from '../../files/read-file.js';
import type { Scope } from './scope.js';
import { governsScope } from './surroundings.js';

export const RCSIGNORE = '.rcsignore';

class IgnoreFile {
  private readonly byDepth: Ignore[] = [];

  constructor(
    readonly path: string,
    /** How many directories lie between the root and this file. */
    private readonly level: number,
    private readonly patterns: string,
  ) {}

  /** Whether the last pattern that matches ignores an entry; undefined if none does. */
  ignores(entry: string[], isDirectory: boolean): boolean | undefined {
    const parts = entry.slice(this.level);
    const { ignored, unignored } = this.forDepth(parts.length).test(parts.join('/') + (isDirectory ? '/' : ''));
    return ignored || unignored ? ignored : undefined;
  }

  /** The library would judge the directories above an entry too, although a deeper file may have overruled this one there. */
  private forDepth(depth: number): Ignore {
    return (this.byDepth[depth] ??= ignore({ ignorecase: false, allowRelativePaths: true })
      .add(this.patterns)
      .add(Array.from({ length: depth - 1 }, (_, level) => `!/${'*/'.repeat(level + 1)}`)));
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
      return [new IgnoreFile(path, directory.length, decodeText(readFile(context.fs, path).bytes))];
    } catch (error) {
      if (this.onFailure === 'warn' && error instanceof RcsError) context.warn(error.reason, path, 'left-out');
      else context.reportFailure(error, path);
      return [];
    }
  }
}
