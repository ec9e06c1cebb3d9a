import { ascii, DOLLAR, join } from './bytes.js';
import { findKeyword, type Keyword } from './find.js';
import { isInserted, leaderBefore, logBody, logHeading, type Leader } from './log-block.js';
import { keywordValue, type KeywordValues, type SubstitutionMode } from './values.js';

/** How {@link expandKeywords} writes keywords. */
export interface ExpandOptions {
  /** Default: `kv`. */
  mode?: SubstitutionMode | undefined;
  /** Write as RCS version 3 or 4 did. Default: 5. */
  version?: 3 | 4 | 5 | undefined;
  /** The prefix of `$Log$` lines under versions 3 and 4. */
  commentLeader?: Uint8Array | undefined;
  /** Put before each keyword string, such as `@(#)` for `what`. */
  prefix?: Uint8Array | undefined;
  /** Written in place of each keyword string's two `$`s. */
  delimiter?: Uint8Array | undefined;
  /** Called with each `$Log$` that follows a bare comment opening, an obsolescent form. */
  onOldLogOpening?: ((opening: string) => void) | undefined;
}

function keywordString(keyword: Keyword, values: KeywordValues, options: ExpandOptions): Uint8Array {
  const { mode, version = 5, prefix = new Uint8Array(), delimiter = Uint8Array.of(DOLLAR) } = options;
  if (mode === 'k') return join([prefix, delimiter, ascii(keyword), delimiter]);
  const value = keywordValue(keyword, values, version);
  if (mode === 'v') return join([prefix, value]);
  const gap = keyword === 'Log' && version < 5 ? '\t' : ' ';
  return join([prefix, delimiter, ascii(`${keyword}:${gap}`), value, ascii(' '), delimiter]);
}

/**
 * Replaces the keywords in a text. With nothing to replace, the result is the same array.
 * A keyword that is not closed on its line is left as it is.
 */
export function expandKeywords(text: Uint8Array, values: KeywordValues, options: ExpandOptions = {}): Uint8Array {
  if (options.mode === 'o' || options.mode === 'b') return text;
  const isOldVersion = (options.version ?? 5) < 5;
  const oldLeader = options.commentLeader ?? new Uint8Array();
  const strings = new Map<Keyword, Uint8Array>();
  const parts: Uint8Array[] = [];
  let copied = 0;
  for (let found = findKeyword(text, 0); found; found = findKeyword(text, copied)) {
    const { keyword } = found;
    if (!strings.has(keyword)) strings.set(keyword, keywordString(keyword, values, options));
    parts.push(text.subarray(copied, found.start), strings.get(keyword)!);
    copied = found.end;
    if (keyword !== 'Log' || !isInserted(values.log)) continue;
    const leader: Leader = isOldVersion ? { full: oldLeader, bare: oldLeader } : leaderBefore(text, found.start);
    if (leader.oldOpening) options.onOldLogOpening?.(leader.oldOpening);
    const date = isOldVersion ? values.date.replace(' ', '  ') : values.date;
    parts.push(logHeading(leader, values.revision), ascii(`${date}  `), values.author, logBody(leader, values.log));
  }
  return parts.length === 0 ? text : join([...parts, text.subarray(copied)]);
}

/** Returns whether a text holds any keyword that {@link expandKeywords} would replace. */
export function hasKeywords(text: Uint8Array): boolean {
  return findKeyword(text, 0) !== undefined;
}
