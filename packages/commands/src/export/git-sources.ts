// The project's files as Git gets them: under paths that it allows, and with `.cvsignore` converted.
import { decodeText, encodeText, type Delta } from '@commav/format-grammar';
import type { Archive } from '../archive/archive.js';
import type { Context } from '../archive/context.js';
import { contentOf, keepsKeywords } from '../project/content/contents.js';
import { byPath, type Source } from '../project/scope/source.js';
import { allowedPath, NameSpace } from './names.js';
import type { ExportOptions } from './options.js';
import { withoutLogBlocks } from './log-blocks.js';

export interface GitSource extends Source {
  /** It is a `.cvsignore` that becomes a `.gitignore`. */
  isIgnoreList?: boolean;
}

/** The same sources with their paths in Git, and in the order of those. */
export function withGitPaths(sources: Source[], context: Context, options: ExportOptions): GitSource[] {
  const ownPaths = new Set(sources.map(({ path }) => path));
  function wantedPath({ path, pair }: Source): string {
    const converted = options.gitignore ? path.replace(/(?<=^|\/)\.cvsignore$/, '.gitignore') : path;
    if (converted === path || !ownPaths.has(converted)) return converted;
    context.warn(`not converted, since ${converted} has a history of its own`, pair.rcs, 'changed-for-output', {
      topic: 'ignore list not converted',
    });
    return path;
  }
  const wanted = sources.map(wantedPath);
  const names = new NameSpace(new Set(wanted.map(allowedPath)));
  const gitPaths = new Map<Source | undefined, string>();
  const renamed = sources.map((source, index): GitSource => {
    const isTwin = source.place === 'twin';
    const path = isTwin ? gitPaths.get(source.hiddenBy)! : names.claim(allowedPath(wanted[index]!), false);
    gitPaths.set(source, path);
    if (!isTwin && path !== wanted[index]) {
      const message = `exported as ${path}, since ${source.path} is taken or forbidden in Git`;
      context.warn(message, source.pair.rcs, 'changed-for-output', { topic: 'path renamed' });
    }
    return { ...source, path, isIgnoreList: wanted[index] !== source.path };
  });
  return renamed.sort(byPath);
}

/** CVS splits its patterns at any white space, applies them to one directory only, and forgets the earlier ones at `!`. */
function toGitignore(list: Uint8Array): Uint8Array {
  const patterns = decodeText(list).split(/\s+/).filter(Boolean);
  return encodeText(
    patterns
      .slice(patterns.lastIndexOf('!') + 1)
      .map((pattern) => `/${pattern}\n`)
      .join(''),
  );
}

export function gitContent(
  source: GitSource,
  archive: Archive,
  delta: Delta,
  stored: Uint8Array,
  options: ExportOptions,
  onStrangeLog?: (revision: string) => void,
): Uint8Array {
  if (source.isIgnoreList) return toGitignore(stored);
  const { keywordMode, stripKeywords } = options;
  const [version, { portablePath }] = [{ source, archive, delta }, source];
  if (!stripKeywords) return contentOf(version, stored, { keywordMode, portablePath });
  if (keepsKeywords(version, stored, {})) return stored;
  const bare = contentOf(version, stored, { keywordMode: 'k', omitsLog: true, portablePath });
  return withoutLogBlocks(bare, archive.history, onStrangeLog);
}
