// Files that come along with an inherited archive, and that are not histories which we read.
import { unlessUnreachable, RcsError } from '../base/error.js';
import type { Layout } from './locate.js';
import { rcsSuffix } from './pairing.js';
import { directoryOf, splitName } from './paths.js';
import { readStart, statusOf } from './read-file.js';

const START_LENGTH = 64;
const PACKED = /\.(?:tar|t[gbx]z2?|taz|gz|bz2|xz|zst|lz|z|zip|7z|rar|cpio|shar)$/i;

/** Empty for what is no regular file, and undefined for a file that the user may not read. */
function startOf(file: string, { fs }: Layout): string | undefined {
  if (unlessUnreachable(() => statusOf(fs, file))?.kind !== 'file') return '';
  return unlessUnreachable(() => readStart(fs, file, START_LENGTH));
}

/** What follows the first word of an RCS file, or undefined if the text starts otherwise. */
const afterHeadKeyword = (start: string): string | undefined => /^(?:\xef\xbb\xbf)?\s*head\s([^]*)/.exec(start)?.[1];

export function startsLikeHistory(file: string, { fs }: Layout): boolean {
  return afterHeadKeyword(readStart(fs, file, START_LENGTH)) !== undefined;
}

/** When macOS packs or copies a file, it puts that file's attributes into an AppleDouble file `._NAME`. */
export function isAppleDouble(file: string, layout: Layout): boolean {
  return splitName(file)[1].startsWith('._') && Boolean(startOf(file, layout)?.startsWith('\0\x05\x16\x07'));
}

/** The script `rcsfreeze` keeps its counter and its log in `RCS`. The names that it gave are in the histories. */
export function isFromRcsfreeze(file: string): boolean {
  return /(?:^|[/\\])\.rcsfreeze\.(?:ver|log|tmp)$/.test(file);
}

/** Says so if a file is a history that we do not read. Without `looksInside`, only one with a telling name is opened. */
export function whyUnread(file: string, layout: Layout, looksInside = false): string | undefined {
  if (rcsSuffix(file, layout.suffixes) !== undefined) return undefined;
  const [name, directory] = [file, directoryOf(file)].map((path) => splitName(path)[1].toLowerCase()) as [
    string,
    string,
  ];
  const suffix = layout.suffixes.find((each) => each !== '' && name.endsWith(each.toLowerCase()));
  if (suffix !== undefined) {
    const spelled = file.slice(-suffix.length);
    return `its name ends in ${spelled}; -x${suffix}/${spelled}/ reads such histories too`;
  }
  if (!looksInside && !name.startsWith('s.') && directory !== 'rcs' && directory !== 'sccs') return undefined;
  const start = startOf(file, layout);
  if (start === undefined) return 'it cannot be read, so whether it is a history is unknown';
  if (/^\x01[hH].{5}/.test(start)) return 'it is an SCCS history, and only those of RCS and CVS are read';
  return /^\s*[\d.]*\s*;/.test(afterHeadKeyword(start) ?? '')
    ? 'it looks like an RCS file, but is not named as one'
    : undefined;
}

/** Says why a named file leads to no history, if it may be one or hold some. */
export function strayError(file: string, layout: Layout): RcsError | undefined {
  const isPacked = PACKED.test(file) && unlessUnreachable(() => statusOf(layout.fs, file))?.kind === 'file';
  const reason = isPacked
    ? 'has no history; to read the histories inside it, unpack it and name the directory'
    : startOf(file, layout) && whyUnread(file, layout, true);
  return reason ? new RcsError('not-found', reason, { file }) : undefined;
}
