// Keywords as CVS expands them: a few more, a choice among them, and plainer rules for `$Log$`.
import { ascii, COLON, DOLLAR, join, NEWLINE } from './bytes.js';
import { KEYWORDS, type Keyword } from './find.js';
import { isInserted, logBody, logHeading, plainLeader } from './log-block.js';
import { keywordValue, type KeywordValues, type SubstitutionMode } from './values.js';

/** What a CVS repository's configuration says of keywords. */
export interface CvsKeywordOptions {
  /** Default: `kv`. */
  mode?: SubstitutionMode | undefined;
  /** A further name, such as `OpenBSD`, and the keyword that it stands for. */
  local?: { name: string; meaning: 'Id' | 'Header' | 'CVSHeader' } | undefined;
  /** Expand only these. */
  only?: string[] | undefined;
  /** Leave these as they are. */
  except?: string[] | undefined;
  /** `$Log$` is left alone after a longer prefix, unless there is a `commentLeader` to use instead. Default: 20. */
  longestLeader?: number | undefined;
  /** The RCS file's own. */
  commentLeader?: Uint8Array | undefined;
  /** The RCS file's path from the repository's root, for `$CVSHeader$`. Default: `values.path`. */
  pathFromRoot?: Uint8Array | undefined;
}

const NAMES: string[] = [...KEYWORDS, 'CVSHeader', 'Mdocdate'];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

function valueOf(name: string, values: KeywordValues, path = values.path): Uint8Array {
  if (name === 'CVSHeader') return keywordValue('Header', { ...values, path }, 5);
  if (name !== 'Mdocdate') return keywordValue(name as Keyword, values, 5);
  const [year, month = 1, day] = values.date.split(/\D/).map(Number);
  return ascii(`${MONTHS[month - 1]} ${day} ${year}`);
}

/**
 * Like {@link expandKeywords}, as CVS does it.
 */
export function expandCvsKeywords(
  text: Uint8Array,
  values: KeywordValues,
  options: CvsKeywordOptions = {},
): Uint8Array {
  const { mode = 'kv', local, only, except, longestLeader = 20, commentLeader } = options;
  if (mode === 'o' || mode === 'b') return text;
  const parts: Uint8Array[] = [];
  let copied = 0;
  for (let start = text.indexOf(DOLLAR); start >= 0; start = text.indexOf(DOLLAR, Math.max(start + 1, copied))) {
    let end = start + 1;
    while (end < start + 64 && text[end]! > 0x40 && text[end]! < 0x7b) end++;
    if (text[end] !== DOLLAR && text[end] !== COLON) continue;
    const name = String.fromCharCode(...text.subarray(start + 1, end));
    const isWanted = (only?.includes(name) ?? true) && !except?.includes(name);
    if (!isWanted || !(NAMES.includes(name) || name === local?.name)) continue;
    while (end < text.length && text[end] !== DOLLAR && text[end] !== NEWLINE) end++;
    if (text[end] !== DOLLAR) continue;

    const prefix = name === 'Log' ? text.subarray(text.lastIndexOf(NEWLINE, start) + 1, start) : undefined;
    const leader = prefix && (prefix.length > longestLeader ? commentLeader : prefix);
    if (prefix && !leader) continue;
    const value = valueOf(NAMES.includes(name) ? name : local!.meaning, values, options.pathFromRoot);
    const shown =
      mode === 'k' ? [ascii(`$${name}$`)] : mode === 'v' ? [value] : [ascii(`$${name}: `), value, ascii(' $')];
    parts.push(text.subarray(copied, start), ...shown);
    copied = end + 1;
    if (!leader || !isInserted(values.log)) continue;
    parts.push(
      logHeading(plainLeader(leader), values.revision),
      ascii(`${values.date}  `),
      values.author,
      logBody(plainLeader(leader), values.log),
    );
  }
  return parts.length === 0 ? text : join([...parts, text.subarray(copied)]);
}
