// What a revision is in Git: its bytes, and its mode.
import { decodeText, encodeText, keywordModeOf, permissionsOf, type Delta } from '@commav/format-grammar';
import { expandCvsKeywords } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import { expand, keywordValues, modeOf, type KeywordOptions } from '../../archive/expansion.js';
import { searchable } from '../../base/bytes.js';
import type { Source } from './sources.js';

const DOLLAR = 0x24;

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

export function contentOf(
  source: Source,
  archive: Archive,
  delta: Delta,
  stored: Uint8Array,
  options: KeywordOptions,
): Uint8Array {
  const { cvsRoot, portablePath } = source;
  if (source.isIgnoreList) return toGitignore(stored);
  const keywordMode = keywordModeOf(archive.file, delta) === 'b' ? 'b' : options.keywordMode;
  const expansion = { keywordMode, portablePath };
  if (!cvsRoot) return expand(archive, delta, stored, expansion);
  const text = searchable(stored);
  if (!text.includes(DOLLAR)) return stored;
  return expandCvsKeywords(
    text,
    { ...keywordValues(archive, delta, expansion), log: delta.log.bytes },
    {
      ...cvsRoot.keywords,
      mode: modeOf(archive, delta, expansion),
      commentLeader: cvsRoot.usesArchiveLeader ? archive.file.comment?.bytes : undefined,
    },
  );
}

export function isExecutable({ status }: Archive, delta: Delta): boolean {
  return ((permissionsOf(delta) ?? status!.mode) & 0o100) !== 0;
}
