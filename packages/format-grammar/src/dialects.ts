// All that is known of what other writers leave in a `,v` file: old RCS, CVS, CVSNT, MKS, and programs unready for 2000.
import { parseStamp } from '@commav/datetime';
import { isTrunkRevision } from '@commav/revnum';
import type { Delta, ExtraPhrase, RcsFile } from './model.js';
import { readableText } from './text.js';

const PHRASES_BY_WRITER = {
  'old RCS': 'suffix',
  CVS: 'dead owner group permissions special symlink hardlinks',
  CVSNT: 'deltatype kopt permissions filename mergepoint1 mergepoint2 bugid properties',
  MKS: 'format ext',
};

export const KNOWN_PHRASES: ReadonlySet<string> = new Set(Object.values(PHRASES_BY_WRITER).join(' ').split(' '));

/** CVSNT's one phrase that comes before `locks`. */
export const EARLY_PHRASE = 'properties';

/** MKS follows this with a string and no semicolon. */
export const EXTENSION = 'ext';

/** What a revision takes over from its parent, since it describes the file rather than one check-in. */
const INHERITED_PHRASES = ['kopt', 'permissions'];

function phraseText(phrases: ExtraPhrase[] | undefined, keyword: string): string | undefined {
  const phrase = phrases?.find((each) => each.keyword === keyword);
  return (
    phrase &&
    readableText(phrase.value)
      .trim()
      .replace(/^@(.*)@$/s, '$1')
  );
}

/** CVSNT mixes the mode's letters with flags for encoding, line ends and storage, as in `bz` or `{ucs-2}kv`. */
function fromCvsntFlags(flags: string): string | undefined {
  const letters = flags.replace(/\{.*?\}/g, '');
  if (/b/i.test(letters)) return 'b';
  if (letters.includes('o')) return 'o';
  const mode = [...'kvl'].filter((letter) => letters.includes(letter)).join('');
  return ['k', 'v', 'kv', 'kvl'].includes(mode) ? mode : undefined;
}

function headerMode({ expand, deltas }: RcsFile): string | undefined {
  if (expand === undefined || /^(?:kvl?|[kobv])$/.test(expand)) return expand;
  const isCvsnt =
    /^(?:\{.*\})?[bBcDkLlMostuvxz1]+$/.test(expand) && deltas.some((delta) => phraseText(delta.phrases, 'deltatype'));
  return isCvsnt ? (fromCvsntFlags(expand) ?? 'kv') : expand;
}

/**
 * The keyword mode of a revision or, without one, of the header. It is `b` if any writer's mark says binary; else the
 * header's `expand`, which may be no valid mode; else CVSNT's `kopt`; else `kv`.
 */
export function keywordModeOf(file: RcsFile, delta?: Delta): string {
  const flags = phraseText(delta?.phrases, 'kopt');
  const own = flags && fromCvsntFlags(flags);
  if (own === 'b' || phraseText(file.phrases, 'format') === 'binary') return 'b';
  return headerMode(file) ?? (own || 'kv');
}

/** The permission bits that CVSNT or CVS has recorded for a revision, if any. */
export function permissionsOf(delta: Delta): number | undefined {
  const digits = phraseText(delta.phrases, 'permissions');
  return digits && /^[0-7]+$/.test(digits) ? parseInt(digits, 8) & 0o7777 : undefined;
}

/** How CVSNT has stored a revision's text, such as `text`, `binary` or `compressed_binary`. Other writers' are all `text`. */
export function storageOf(delta: Delta): string {
  return phraseText(delta.phrases, 'deltatype') || 'text';
}

/** The extra phrases that a new revision needs to be read as its parent is. */
export function inheritedPhrases(parent: Delta): ExtraPhrase[] | undefined {
  const phrases = parent.phrases?.filter(({ keyword }) => INHERITED_PHRASES.includes(keyword));
  return phrases?.length ? phrases : undefined;
}

/** CVS writes an author as given, such as `Bo Peep`. A space in any other name may as well be a slip. */
export function isFullName(author: string): boolean {
  return author.split(' ').every((word) => /^(?:[^\0-@[-~]|(?:de|van|von|der)$)/.test(word));
}

function hasEarlyYear(stamp: string): boolean {
  return stamp[2] === '.' && stamp < '69';
}

/** A revision's stamp, with the year that was meant where a writer has stored 2000 as `100`, `19100` or `00`. */
export function meantStamp({ stamp, isAfter1999 }: Pick<Delta, 'stamp' | 'isAfter1999'>): string {
  if (isAfter1999 && hasEarlyYear(stamp)) return `20${stamp}`;
  return stamp[0] === '1' ? stamp.replace(/^(?:19)?1(?=\d\d\.)/, '20') : stamp;
}

/**
 * When a revision was checked in; see {@link meantStamp}.
 *
 * @throws `DateError` if its stamp is no date
 */
export function deltaDate(delta: Pick<Delta, 'stamp' | 'isAfter1999'>): Date {
  return parseStamp(meantStamp(delta));
}

/** RCS means 1900 by `00`. After a parent from 1970 on, only 2000 can be meant. */
export function markYearsAfter1999(deltas: Delta[]): void {
  if (!deltas.some(({ stamp }) => hasEarlyYear(stamp))) return;
  const byNumber = new Map(deltas.map((delta) => [delta.number, delta]));
  const children = new Map<string, string[]>(deltas.map(({ number, branches }) => [number, [...branches]]));
  for (const { number, next } of deltas) {
    if (next !== undefined && isTrunkRevision(number)) children.get(next)?.push(number);
    else if (next !== undefined) children.get(number)!.push(next);
  }
  const yearOf = (delta: Delta): number => parseInt(meantStamp(delta)) + (meantStamp(delta)[2] === '.' ? 1900 : 0);
  for (const pending = deltas.filter((delta) => yearOf(delta) >= 1970); pending.length > 0;) {
    for (const number of children.get(pending.pop()!.number)!) {
      const child = byNumber.get(number);
      if (!child || child.isAfter1999 || !hasEarlyYear(child.stamp)) continue;
      child.isAfter1999 = true;
      pending.push(child);
    }
  }
}
