// Git obeys the settings and runs the hooks in a `.git`, so what is meant to be unpacked or applied holds none unasked.
import type { Context } from '../../archive/context.js';
import { directoriesOf, isGitDirectory, joinParts } from '../../files/paths.js';
import type { Scope } from './scope.js';
import type { Source } from './source.js';

export class GitFiles {
  private readonly warned = new Set<string>();

  /** `isNamed` tells whether the user has named a path of the project. */
  constructor(
    private readonly context: Context,
    private readonly isNamed: (path: string) => boolean = () => false,
  ) {}

  static of(scope: Scope, sources: Source[]): GitFiles {
    let named: Set<string> | undefined;
    return new GitFiles(scope.context, (path) => {
      named ??= new Set(sources.filter(({ pair }) => scope.isNamed(pair.rcs)).map((source) => source.path));
      return named.has(path) || scope.isNamed(joinParts([...scope.root, path]));
    });
  }

  /** Warns once of each directory. */
  leavesOut(path: string): boolean {
    const start = path.split('/').findIndex(isGitDirectory);
    const inside = start < 0 ? [] : [...directoriesOf(path), path].slice(start);
    const [directory] = inside;
    if (directory === undefined || inside.some(this.isNamed)) return false;
    const message = 'left out, since Git would obey its settings and run its hooks; name it too if you want it';
    if (!this.warned.has(directory)) this.context.alert(message, directory, 'left-out');
    this.warned.add(directory);
    return true;
  }
}
