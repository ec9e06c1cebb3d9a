import { readableText } from '@commav/format-grammar';
import { unlessUnreachable, RcsError } from '../base/error.js';
import type { FileSystem } from './file-system.js';
import { directoryOf, prefixFor } from './paths.js';
import { readFile, statusOf } from './read-file.js';

/** For a file or a directory of a CVS working copy, where its repository is. */
export function repositoryOf(fs: FileSystem, path: string): string | undefined {
  const directory = unlessUnreachable(() => statusOf(fs, path))?.kind === 'folder' ? path : directoryOf(path);
  const [root, module = ''] = ['Root', 'Repository'].map((name) =>
    unlessUnreachable(() => readableText(readFile(fs, `${prefixFor(directory)}CVS/${name}`).bytes).split(/\r?\n/)[0]),
  );
  if (!root) return undefined;
  // A root can hold a password, which must not reach a log.
  const place = root.replace(/^:(?:local|fork):/, '').replace(/^(:[^:]+:[^:@]*):.*@/, '$1@');
  const full = module.startsWith('/') ? place.replace(/\/.*/, '') + module : `${place}/${module}`;
  return /^(?:[A-Za-z]:)?[/\\]/.test(place) ? full : `${full}, on another machine; get a copy of that directory`;
}

/** Says why no history was found, if one of the paths is in a CVS working copy. */
export function workingCopyError(fs: FileSystem, paths: string[]): RcsError | undefined {
  for (const file of paths) {
    const repository = repositoryOf(fs, file);
    if (repository === undefined) continue;
    const where = statusOf(fs, file)?.kind === 'folder' ? 'is' : 'is in';
    const reason = `${where} a CVS working copy, which holds no history; its repository is ${repository}`;
    return new RcsError('not-found', reason, { file, repository });
  }
  return undefined;
}
