// The fast path for a difference between two revisions: it is read off a stored script, or off a count of lines.
import { diffFromScript, type EditableText } from '@commav/delta-engine';
import { encodeText, keywordModeOf, type Delta } from '@commav/format-grammar';
import { requireUsableText, scriptDamage } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { holdsNul, includesBytes, joinBytes } from '../../base/bytes.js';
import { isExecutable } from '../../archive/permissions.js';
import { contentOf, type Version } from './contents.js';
import { headerOf, labelsOf, type Difference, type PatchOptions } from './file-change.js';

const [LOG_START, ...LOG_KEYWORDS] = ['$Log', '$Log$', '$Log:'].map((text) => encodeText(text));

const hasLogKeyword = (bytes: Uint8Array): boolean =>
  includesBytes(bytes, LOG_START!) && LOG_KEYWORDS.some((each) => includesBytes(bytes, each));

/** Whether a line looks the same in every revision that has it, and two lines count as equal only if they are. */
export function canUseStoredScripts({ file, history }: Archive, options: PatchOptions): boolean {
  const { keywordMode = 'k', words, ignoreSpace, ignoreBlankLines, stripTrailingCr } = options;
  if (words || ignoreSpace || ignoreBlankLines || stripTrailingCr || !['k', 'o'].includes(keywordMode)) return false;
  const mode = keywordModeOf(file, history.head);
  const insertsLogs = keywordMode === 'k' && mode !== 'o';
  function isPlain(delta: Delta): boolean {
    if (history.lostTexts.has(delta.number)) return true;
    const { bytes } = delta.text;
    return keywordModeOf(file, delta) === mode && !holdsNul(bytes) && !(insertsLogs && hasLogKeyword(bytes));
  }
  return mode !== 'b' && file.deltas.every(isPlain);
}

/** One script of a history, and the text that it applies to. */
export interface Step {
  /** The revision that has the script. */
  version: Version;
  base: Delta;
  baseText: EditableText;
  /** The change that is wanted goes from the script's result to its base. */
  reversed: boolean;
}

/** As `compareSides` gives it, or `false` if the script cannot tell. */
export function differenceFromScript(
  path: string,
  { version, base, baseText, reversed }: Step,
  { stat, patch, context, keywordMode = 'k' }: PatchOptions,
): Difference | undefined | false {
  const { archive, delta } = version;
  const mode = { isExecutable: isExecutable(archive, base) };
  if (mode.isExecutable !== isExecutable(archive, delta)) return false;
  requireUsableText(archive.history, delta);
  const labels = patch ? labelsOf(path, mode, mode) : undefined;
  const rewrite = (lines: Uint8Array): Uint8Array => contentOf(version, lines, { keywordMode });
  let diff;
  try {
    diff = diffFromScript(baseText, delta.text.bytes, { reversed, countsOnly: !patch, context, labels, rewrite });
  } catch (error) {
    throw scriptDamage(archive.history, delta, error);
  }
  if (!diff) return false;
  const { added, deleted, output } = diff;
  if (added + deleted === 0) return undefined;
  const difference: Difference = stat ? { lines: { added, deleted } } : {};
  if (patch) difference.patch = joinBytes([encodeText(headerOf(path, mode, mode, false)), output]);
  return difference;
}

/** For a file that comes or goes, or `false` if its text is needed. */
export function differenceFromLength(
  text: EditableText,
  isAdded: boolean,
  { patch }: PatchOptions,
): Difference | false {
  const { lineCount, hasJoinedLines } = text;
  return !patch && !hasJoinedLines && { lines: { added: isAdded ? lineCount : 0, deleted: isAdded ? 0 : lineCount } };
}
