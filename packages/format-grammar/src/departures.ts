import { isNumber } from '@commav/revnum';
import { isFullName, keywordModeOf, KNOWN_PHRASES } from './dialects.js';
import { inputs } from './input.js';
import type { ExtraPhrase, RcsFile } from './model.js';

/** Something in a model that GNU RCS 5.10.1 does not read. */
export interface Departure {
  /** `dialect` is known of some writer. `doubtful` could as well be damage. `invalid` has no meaning. */
  kind: 'dialect' | 'doubtful' | 'invalid';
  /** What it is. */
  message: string;
  /** Where it first occurs in the parsed input, if that is known. */
  offset?: number | undefined;
}

const WELL_FORMED_STAMP = /^(?:\d\d|1\d\d|\d{4,})(?:\.\d\d){5}$/;

function modeOffset(input: Uint8Array | undefined, { deltas, description }: RcsFile): number | undefined {
  const end = deltas[0]?.offset ?? description.offset;
  const start = Math.max(0, end - 4096);
  const found = String.fromCharCode(...(input?.subarray(start, end) ?? [])).search(/\bexpand\s*@/);
  return found < 0 ? undefined : start + found;
}

/** Lists what a file holds beyond the grammar of GNU RCS, each thing once. */
export function departures(file: RcsFile): Departure[] {
  const found = new Map<string, Departure>();
  const input = inputs.get(file);
  function add(kind: Departure['kind'], message: string, offset?: number): void {
    if (!found.has(message)) found.set(message, { kind, message, offset });
  }
  function addPhrases(phrases: ExtraPhrase[]): void {
    for (const { keyword, value } of phrases) {
      const offset = value.buffer === input?.buffer ? value.byteOffset - input.byteOffset : undefined;
      if (KNOWN_PHRASES.has(keyword)) add('dialect', `the extra phrase \`${keyword}'`, offset);
      else add('doubtful', `the unknown phrase \`${keyword}'`, offset);
    }
  }

  if (file.phrases) addPhrases(file.phrases);
  if (file.branch && !isNumber(file.branch)) add('doubtful', `the malformed default branch ${file.branch}`);
  if (file.extension) add('dialect', "MKS's `ext' section", file.extension.offset);
  if (file.expand !== undefined && !/^(?:kvl?|[kobv])$/.test(file.expand)) {
    const isUnderstood = keywordModeOf({ ...file, phrases: undefined }) !== file.expand;
    add(
      isUnderstood ? 'dialect' : 'invalid',
      `${isUnderstood ? "CVSNT's" : 'invalid'} expand mode: ${file.expand}`,
      modeOffset(input, file),
    );
  }
  let checkedAuthor = '';
  for (const { phrases, textPhrases, author, state, stamp, commitId, offset } of file.deltas) {
    if (phrases) addPhrases(phrases);
    if (textPhrases) addPhrases(textPhrases);
    if (author !== checkedAuthor && /[\0- :;]/.test((checkedAuthor = author))) {
      const isQuoted = author.startsWith('@');
      add(
        isQuoted || isFullName(author) ? 'dialect' : 'doubtful',
        `the ${isQuoted ? 'quoted' : 'space in the'} author \`${author}'`,
        offset,
      );
    }
    if (!WELL_FORMED_STAMP.test(stamp)) add('doubtful', `the malformed date ${stamp}`, offset);
    if (state === '') add('dialect', 'an empty state', offset);
    if (commitId && /[$,.@\x80-\uffff]/.test(commitId)) add('doubtful', `the odd commitid \`${commitId}'`, offset);
  }
  return [...found.values()];
}
