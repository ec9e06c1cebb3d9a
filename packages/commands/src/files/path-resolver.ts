import { unlessUnreachable } from '../base/error.js';
import type { FileSystem } from './file-system.js';
import { IS_WINDOWS } from './host.js';
import { linkTarget } from './locate.js';
import { commonStart, isAbsolute, joinParts, resolvedParts, splitName } from './paths.js';
import { currentDirectory } from './read-file.js';

/** Makes paths absolute as the kernel does: behind a link, `..` is the parent of the link's target. */
export class PathResolver {
  /** The current directory, without the links by which the user may have come to it. */
  readonly here: string[];
  private readonly shellDirectory: string;
  private readonly reals = new Map<string, string[]>();
  private readonly prefixes = new Map<string, string>();

  constructor(private readonly fs: FileSystem) {
    const parts = resolvedParts(currentDirectory(fs), '.');
    this.shellDirectory = joinParts(parts);
    this.here = this.real(parts);
  }

  /** The names on the way from the root to a file. Links are resolved only where `..` follows them. */
  absolute(path: string): string[] {
    // Windows itself works `..` out from the text.
    if (IS_WINDOWS) return resolvedParts(this.shellDirectory, path);
    const isFromHere = this.here && `${path}/`.startsWith(`${this.shellDirectory}/`);
    let parts = isAbsolute(path) && !isFromHere ? [] : [...this.here];
    for (const name of path.slice(isFromHere ? this.shellDirectory.length : 0).split('/')) {
      if (name === '..') parts = this.real(parts).slice(0, -1);
      else if (name !== '' && name !== '.') parts.push(name);
    }
    return parts;
  }

  /** The same for all spellings of one path. Files of one directory share the work. */
  keyOf(path: string): string {
    const [directory, name] = splitName(path);
    if (IS_WINDOWS || /^\.{0,2}$/.test(name) || path === this.shellDirectory) return this.absolute(path).join('/');
    if (!this.prefixes.has(directory)) this.prefixes.set(directory, [...this.absolute(directory), ''].join('/'));
    return this.prefixes.get(directory)! + name;
  }

  /** The same for every name of a file, whatever links lead to it, and also after the file has been replaced. */
  realPath(path: string): string {
    return joinParts(this.realParts(path));
  }

  realParts(path: string): string[] {
    return this.real(this.absolute(path));
  }

  /** Seen from a subdirectory, its own files are `f` and not `../sub/f`. */
  fromHere(path: string): string {
    return this.byName(this.absolute(path));
  }

  /** A path from the current directory that ends in the file's own name, and so is `../a` rather than `.`. */
  byName(parts: string[]): string {
    const shared = commonStart([this.here, parts.slice(0, -1)]).length;
    return [...this.here.slice(shared).fill('..'), ...parts.slice(shared)].join('/');
  }

  /** The same place, with every link replaced by its target. The end of the path need not exist. */
  real(parts: string[]): string[] {
    if (IS_WINDOWS || parts.length === 0) return parts;
    const key = parts.join('/');
    let real = this.reals.get(key);
    if (!real) {
      real = [...this.real(parts.slice(0, -1)), parts.at(-1)!];
      const path = joinParts(real);
      // A directory above the current one may be closed. Any use of such a path fails, and says why.
      const target = unlessUnreachable(() => linkTarget(this.fs, path)) ?? path;
      this.reals.set(key, real);
      if (target !== path) this.reals.set(key, (real = this.real(this.absolute(target))));
    }
    return real;
  }
}
