// A revision as a file of the project: its bytes, and whether it is executable.
import { encodeText, keywordModeOf, permissionsOf, type Delta } from '@commav/format-grammar';
import { expandCvsKeywords } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import { expand, keywordValues, modeOf, type Expansion } from '../../archive/expansion.js';
import { searchable } from '../../base/bytes.js';
import type { Source } from '../scope/sources.js';

const DOLLAR = 0x24;

/** Expands keywords as `co` does or, in a CVS repository, as `cvs` does. A binary revision is never expanded. */
export function contentOf(
  source: Source,
  archive: Archive,
  delta: Delta,
  stored: Uint8Array,
  wanted: Expansion,
): Uint8Array {
  const { cvsRoot } = source;
  const expansion = keywordModeOf(archive.file, delta) === 'b' ? { ...wanted, keywordMode: 'b' as const } : wanted;
  if (!cvsRoot) return expand(archive, delta, stored, expansion);
  const text = searchable(stored);
  if (!text.includes(DOLLAR)) return stored;
  const { selector, omitsLog } = expansion;
  return expandCvsKeywords(
    text,
    {
      ...keywordValues(archive, delta, expansion),
      log: omitsLog ? undefined : delta.log.bytes,
      name: selector === undefined ? undefined : encodeText(selector),
    },
    {
      ...cvsRoot.keywords,
      mode: modeOf(archive, delta, expansion),
      commentLeader: cvsRoot.usesArchiveLeader ? archive.file.comment?.bytes : undefined,
      pathFromRoot: encodeText(source.portablePath),
    },
  );
}

export function isExecutable({ status }: Archive, delta: Delta): boolean {
  return ((permissionsOf(delta) ?? status!.mode) & 0o100) !== 0;
}
