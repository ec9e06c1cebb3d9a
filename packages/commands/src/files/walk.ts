import path from 'node:path';
import { Context, type CommonOptions } from '../archive/context.js';
import { about, RcsError, systemError } from '../base/error.js';
import { locate } from './locate.js';
import { rcsSuffix, splitName, workingBase, type FilePair } from './pairing.js';
import { readFile } from './read-file.js';

/** How {@link findRcsFiles} searches. */
export interface FindOptions extends CommonOptions {
  /** Search subfolders too. A folder's `RCS` is always searched. */
  recursive?: boolean | undefined;
  /** Names of subfolders to leave out. */
  skipFolders?: string[] | undefined;
}

/** Takes the name of each file in a searched folder that is no RCS file. */
export type OtherFileVisitor = (file: string) => void;

/** The working file that belongs beside an RCS file, or beside its `RCS` folder. */
function pairOf(rcs: string, base: string, { fs }: Context): FilePair {
  const [folder] = splitName(rcs);
  // A name without a folder would be looked for in `RCS` first.
  const isShadowed = folder === '' && about(rcs, () => fs.status('RCS')) !== undefined;
  return { rcs: isShadowed ? `./${rcs}` : rcs, working: folder.replace(/(^|[/\\])RCS[/\\]$/, '$1') + base };
}

/** With the empty suffix any name in `RCS` would do, so backups and strangers are told apart by more than that. */
function isRcsFile(file: string, { fs, suffixes }: Context): boolean {
  const suffix = rcsSuffix(file, suffixes);
  if (suffix !== '') return suffix !== undefined;
  if (/(?:^|[/\\]),.*,$|[_~]$|\.commav-[^/\\]*$/.test(file)) return false;
  return /^head\s/.test(String.fromCharCode(...readFile(fs, file).bytes.subarray(0, 5)));
}

function* walk(
  folder: string,
  context: Context,
  options: FindOptions,
  onOther?: OtherFileVisitor,
): Generator<FilePair> {
  const { fs, suffixes } = context;
  const prefix = folder === '.' ? '' : /[/\\]$/.test(folder) ? folder : folder + path.sep;
  for (const name of about(folder, () => fs.list(folder)).sort()) {
    const file = prefix + name;
    try {
      const isLink = about(file, () => fs.status(file, false))?.kind === 'link';
      const kind = about(file, () => fs.status(file))?.kind;
      if (kind === 'folder') {
        // A linked `RCS` is the usual way to share one; other links could loop.
        const isWanted = name === 'RCS' || (options.recursive && !isLink && !options.skipFolders?.includes(name));
        const isNested = isLink && path.basename(folder) === 'RCS';
        if (isWanted && !isNested) {
          yield* walk(file, context, { ...options, recursive: options.recursive && !isLink }, onOther);
        }
      } else if (kind === 'file' ? isRcsFile(file, context) : rcsSuffix(file, suffixes)) {
        yield pairOf(file, workingBase(file, suffixes)!, context);
      } else {
        onOther?.(file);
      }
    } catch (error) {
      report(error, context);
    }
  }
}

function report(error: unknown, context: Context): void {
  if (!(error instanceof RcsError) || !context.options.onEvent) throw error;
  context.emit({ type: 'error', error });
}

export function findFiles(paths: string[], options: FindOptions, onOther?: OtherFileVisitor): FilePair[] {
  const context = new Context(options);
  return paths.flatMap((name) => {
    try {
      const status = about(name, () => context.fs.status(name));
      if (status?.kind === 'folder') return [...walk(name, context, options, onOther)];
      const base = status && workingBase(name, context.suffixes);
      if (base !== undefined) return [pairOf(name, base, context)];
      const { rcsFile, workingFile } = locate(name, context, false);
      return [pairOf(rcsFile, splitName(workingFile)[1], context)];
    } catch (error) {
      // The path may have been meant for a folder, so the RCS file that was tried for it would only confuse.
      const isUnknown = error instanceof RcsError && error.code === 'not-found' && !context.fs.status(name);
      report(isUnknown ? systemError('ENOENT', name) : error, context);
      return [];
    }
  });
}

/**
 * Lists the RCS files in folders, in name order, each with the working file that belongs beside it.
 * A path that is no folder stands for one file. What cannot be read is an `error` event, or throws without `onEvent`.
 */
export function findRcsFiles(paths: string[], options: FindOptions = {}): FilePair[] {
  return findFiles(paths, options);
}
