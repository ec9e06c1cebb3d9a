// A revision as a file of the project: its bytes, and whether it is executable.
import { keywordModeOf, permissionsOf, type Delta } from '@commav/format-grammar';
import { expandCvsKeywords } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import { expand, keywordValues, modeOf, type KeywordOptions } from '../../archive/expansion.js';
import { searchable } from '../../base/bytes.js';
import type { Source } from './sources.js';

const DOLLAR = 0x24;

export function contentOf(
  source: Source,
  archive: Archive,
  delta: Delta,
  stored: Uint8Array,
  options: KeywordOptions,
): Uint8Array {
  const { cvsRoot, portablePath } = source;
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
