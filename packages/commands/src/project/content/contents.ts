// A revision as a file of the project: its bytes, and whether it is binary or executable.
import { encodeText, keywordModeOf, type Delta } from '@commav/format-grammar';
import { expandCvsKeywords } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { expand, keywordValues, modeOf, type Expansion } from '../../archive/expansion.js';
import { holdsNul, searchable } from '../../base/bytes.js';
import type { Source } from '../scope/source.js';

const DOLLAR = 0x24;

/** One revision of a file of the project. */
export interface Version {
  source: Source;
  archive: Archive;
  delta: Delta;
}

/** Undefined for a revision that removes the file, and for none. */
export function liveVersion(source: Source, archive: Archive, delta: Delta | undefined): Version | undefined {
  if (delta) archive.requireTrustedNodes(delta);
  return delta && delta.state !== 'dead' ? { source, archive, delta } : undefined;
}

/** A text is binary if it holds a NUL byte, or if its history says so. */
export function isBinary({ file }: Archive, delta: Delta | undefined, text: Uint8Array): boolean {
  return keywordModeOf(file, delta) === 'b' || holdsNul(text);
}

/**
 * Whether a text keeps its keywords as they are stored. One that is marked binary always does. One that holds a NUL byte,
 * or whose history never expands keywords, does unless a mode is asked for that writes values. So `k` takes out only the
 * values that a check-out would have put in.
 */
export function keepsKeywords(
  { archive, delta }: Version,
  stored: Uint8Array,
  { keywordMode = 'k' }: Expansion,
): boolean {
  const own = keywordModeOf(archive.file, delta);
  return own === 'b' || (keywordMode === 'k' && (own === 'o' || holdsNul(stored)));
}

const warned = new WeakSet<Context>();

function warnOfEmulation({ context }: Archive): void {
  if ((context.options.version ?? 5) >= 5 || warned.has(context)) return;
  warned.add(context);
  context.alert(
    '-V is ignored for the keywords in a CVS repository, which are expanded as by cvs',
    undefined,
    'ignored-option',
  );
}

/** Expands keywords as `co` does or, in a CVS repository, as `cvs` does. */
export function contentOf(version: Version, stored: Uint8Array, expansion: Expansion): Uint8Array {
  const { source, archive, delta } = version;
  const { cvsRoot } = source;
  const text = searchable(stored);
  if (!text.includes(DOLLAR) || keepsKeywords(version, stored, expansion)) return stored;
  if (!cvsRoot) return expand(archive, delta, stored, expansion);
  const { selector, omitsLog, keywordMode } = expansion;
  if (keywordMode !== 'k') warnOfEmulation(archive);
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
