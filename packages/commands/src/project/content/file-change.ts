// How one file differs between two states, and the patch for that.
import { countScriptLines, formatDiff, type DiffOptions, type LineCounts } from '@commav/delta-engine';
import { encodeText } from '@commav/format-grammar';
import { KEYWORD_SHAPE, type KeywordOptions } from '../../archive/expansion.js';
import { joinBytes, sameBytes } from '../../base/bytes.js';
import { BOOLEAN, NUMBER, oneOf, type Shape } from '../../base/option-types.js';
import { isExecutable } from '../../archive/permissions.js';
import { contentOf, isBinary, type Version } from './contents.js';
import { quotePath } from '../../base/quoting.js';

/** What to work out for each changed file. Keywords are compared without their values, unless `keywordMode` is given. */
export interface PatchOptions
  extends
    KeywordOptions,
    Pick<DiffOptions, 'context' | 'ignoreSpace' | 'ignoreBlankLines' | 'stripTrailingCr' | 'text'> {
  /** Fill in `lines`. */
  stat?: boolean | undefined;
  /** Fill in `patch`. */
  patch?: boolean | undefined;
  /** In the patch, mark changed words as `[-old-]{+new+}`. It is then only for reading. */
  words?: boolean | undefined;
}

export const PATCH_SHAPE: Shape<PatchOptions> = {
  ...KEYWORD_SHAPE,
  stat: BOOLEAN,
  patch: BOOLEAN,
  words: BOOLEAN,
  context: NUMBER,
  ignoreSpace: oneOf('amount', 'all'),
  ignoreBlankLines: BOOLEAN,
  stripTrailingCr: BOOLEAN,
  text: BOOLEAN,
};

/** One file that differs between two states of a project. */
export interface FileChange {
  /** Its path in the project. */
  path: string;
  /** Its RCS file. */
  rcsFile: string;
  /** What happened to it. */
  status: 'added' | 'modified' | 'removed';
  /** The revision before; undefined for a file that was added. */
  from: string | undefined;
  /** The revision after; undefined for a file that was removed, and for a working file. */
  to: string | undefined;
  /** With `stat`, how many lines were added and deleted; undefined for a binary file. */
  lines?: LineCounts | undefined;
  /** With `patch`, its part of a patch in Git's format. A binary file is only named, unless `text` is set. */
  patch?: Uint8Array | undefined;
}

/** What the options ask for of a file that differs. */
export type Difference = Pick<FileChange, 'lines' | 'patch'>;

/** A file in one of the two states. */
export interface Side {
  text: Uint8Array;
  isExecutable: boolean;
  isBinary: boolean;
}

const NOTHING = new Uint8Array();

/** `text` is a revision's stored text, or a working file that came from it, whose `$Log$` needs nothing inserted. */
export function sideOf(
  version: Version,
  text: Uint8Array,
  { keywordMode = 'k', omitsLog = false }: KeywordOptions & { omitsLog?: boolean | undefined },
): Side {
  const { archive, delta } = version;
  return {
    text: contentOf(version, text, { keywordMode, omitsLog }),
    isExecutable: isExecutable(archive, delta),
    isBinary: keywordMode === 'b' || isBinary(archive, delta, text),
  };
}

/** `patch` drops the spaces at the end of a name, and with no hunk to go by it cannot find that end, unless there are quotes. */
function nameInPatch(path: string, hasHunks = true): string {
  const name = quotePath(path);
  return name === path && (hasHunks ? path.endsWith(' ') : path.includes(' ')) ? `"${path}"` : name;
}

type Mode = Pick<Side, 'isExecutable'> | undefined;

function namesOf(path: string, before: Mode, after: Mode): string[] {
  return [before ? nameInPatch(`a/${path}`) : '/dev/null', after ? nameInPatch(`b/${path}`) : '/dev/null'];
}

/** What follows `---` and `+++`. */
export function labelsOf(path: string, before: Mode, after: Mode): Uint8Array[] {
  return namesOf(path, before, after).map((name) => encodeText(name.includes(' ') ? `${name}\t` : name));
}

export function headerOf(path: string, before: Mode, after: Mode, hasSameText: boolean): string {
  const [oldMode, newMode] = [before, after].map((side) => (side?.isExecutable ? '100755' : '100644'));
  const name = (side: string): string => nameInPatch(`${side}/${path}`, !hasSameText);
  // `patch` knows an empty file by its id in Git.
  const start = `diff --git ${name('a')} ${name('b')}\n`;
  if (!before) return `${start}new file mode ${newMode}\n${hasSameText ? 'index 0000000..e69de29\n' : ''}`;
  if (!after) return `${start}deleted file mode ${oldMode}\n${hasSameText ? 'index e69de29..0000000\n' : ''}`;
  return oldMode === newMode ? start : `${start}old mode ${oldMode}\nnew mode ${newMode}\n`;
}

/** The `lines` and `patch` that the options ask for, or undefined if the two sides do not differ. */
export function compareSides(
  path: string,
  before: Side | undefined,
  after: Side | undefined,
  options: PatchOptions,
): Difference | undefined {
  const [oldText, newText] = [before?.text ?? NOTHING, after?.text ?? NOTHING];
  const hasBinary = Boolean(before?.isBinary || after?.isBinary);
  const { context, ignoreSpace, ignoreBlankLines, stripTrailingCr } = options;
  const ignoring = before && after && !hasBinary ? { ignoreSpace, ignoreBlankLines, stripTrailingCr } : {};
  const diff = (more: DiffOptions): ReturnType<typeof formatDiff> =>
    formatDiff(oldText, newText, { context, text: true, ...ignoring, ...more });

  const ignoresSome = Object.values(ignoring).some(Boolean);
  const hasSameText = sameBytes(oldText, newText) || (ignoresSome && !diff({ format: 'brief' }).differs);
  if (hasSameText && before && after && before.isExecutable === after.isExecutable) return undefined;

  const result: Difference = {};
  if (options.stat) result.lines = hasBinary ? undefined : countScriptLines(diff({ format: 'rcs' }).output);
  if (!options.patch) return result;
  const body = hasSameText
    ? NOTHING
    : hasBinary && !options.text
      ? encodeText(`Binary files ${namesOf(path, before, after).join(' and ')} differ\n`)
      : diff({ format: options.words ? 'words' : 'unified', labels: labelsOf(path, before, after) }).output;
  return { ...result, patch: joinBytes([encodeText(headerOf(path, before, after, hasSameText)), body]) };
}
