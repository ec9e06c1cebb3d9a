// A hole can join the start of one text to the end of another. The sign is that the texts between are missing.
import type { Delta } from '../model.js';
import type { RcsString } from '../rcs-string.js';
import { UNREAD } from '../read-sections.js';
import { skipSpace, startsSoundText } from './landmarks.js';
import type { FoundText } from './texts.js';

/** Whether a revision's text comes after that of `base` and before that of the next older one on the trunk. */
function growsFrom(number: string, base: string): boolean {
  const branch = base.slice(0, base.lastIndexOf('.') + 1);
  const isLater = number.startsWith(branch) && parseInt(number.slice(branch.length)) > +base.slice(branch.length);
  return number.startsWith(`${base}.`) || (isLater && base.split('.').length > 2);
}

/** The places in `texts` after which some are missing. Each text is stored after its parent's, with branches first. */
function gapsAmong(texts: FoundText[], deltas: Delta[], isBroken: (text: FoundText) => boolean): number[] {
  const places = new Map(texts.map(({ number }, index) => [number, index]));
  const missing = new Set(deltas.map(({ number }) => number).filter((number) => !places.has(number)));
  const parents = new Map<string | undefined, string>();
  for (const { number, next, branches } of missing.size > 0 ? deltas : []) {
    for (const child of [next, ...branches]) parents.set(child, number);
  }
  const gaps: number[] = [];
  for (const [index, { number }] of texts.entries()) {
    const before = missing.size;
    for (let parent = parents.get(number); parent && missing.delete(parent);) parent = parents.get(parent);
    if (missing.size < before) gaps.push(index - 1);
  }
  if (gaps.length > 0) return gaps;

  // What is missing has nothing built on it. A break that shows, where it could have stood, explains that.
  const bases = [...new Set([...missing].map((number) => parents.get(number) ?? ''))].filter((base) =>
    places.has(base),
  );
  if (texts.some(isBroken)) {
    const couldPrecede = ({ number }: FoundText): boolean =>
      bases.some((base) => number === base || growsFrom(number, base));
    return texts.flatMap((text, index) =>
      isBroken(text) && (index === texts.length - 1 || couldPrecede(text)) ? index : [],
    );
  }

  // Otherwise one hole must explain it all, and a cut at the end must not.
  let shared: number[] | undefined;
  for (const base of bases) {
    let index = places.get(base)!;
    const own = new Set<number>();
    for (; index + 1 < texts.length && growsFrom(texts[index + 1]!.number, base); index++) {
      if (parents.get(texts[index + 1]!.number) === base) own.add(index);
    }
    own.add(index);
    shared = (shared ?? [...own]).filter((place) => own.has(place));
    if (shared.length === 0) break;
  }
  return !shared || shared.includes(texts.length - 1) ? [] : shared;
}

/** A first text that has edit commands in it has probably got them from a later one. A script must start with one. */
function looksWhole(text: RcsString, isFirst: boolean): boolean {
  return isFirst ? !/^[ad]\d+ \d+$/m.test(String(text)) : /^(?:\s*$|\s*[ad]\d+ \d+\s)/.test(String(text));
}

/** Marks as lost each text whose closing `@` may be that of a later string. */
export function dropSplicedTexts(bytes: Uint8Array, texts: FoundText[], deltas: Delta[]): void {
  const numbered = texts.filter(({ number }) => number !== '');
  const isFollowedByJunk = ({ text }: FoundText): boolean => {
    const next = skipSpace(bytes, text.end + 1);
    return next < bytes.length && !startsSoundText(bytes, next);
  };
  const isBroken = (block: FoundText): boolean =>
    block.text === UNREAD || block.findings.length > 0 || isFollowedByJunk(block);
  const lastPlaces = new Map(numbered.map(({ number }, index) => [number, index]));
  if (deltas.every(({ number }) => lastPlaces.has(number))) return;

  const gaps = new Set(gapsAmong(numbered, deltas, isBroken));
  for (const [index, block] of numbered.entries()) {
    // A hole can also leave a number that is really a later text's.
    if (gaps.has(index - 1) && lastPlaces.get(block.number) !== index) block.log = block.text = UNREAD;
    if (block.text === UNREAD || !gaps.has(index)) continue;
    // No log is followed by a blank line, a number or zeros. Junk that starts so began only after this text.
    const after = String.fromCharCode(...bytes.subarray(block.text.end + 1, block.text.end + 5));
    if (block.findings.length === 0 && isFollowedByJunk(block) && !/^\r?\n[^\0\r\n\d]/.test(after)) continue;
    // Programs and people also take a text out whole, and what stands before it may be the only copy.
    const areUnique = [index, index + 1].every((place) => lastPlaces.get(numbered[place]?.number ?? '') === place);
    if (areUnique && !isBroken(block) && looksWhole(block.text, index === 0)) continue;
    block.findings.push({
      part: 'text',
      offset: block.text.end,
      reason: `the text of revision ${block.number} may be cut, since what should follow it is missing`,
      remedy: 'left out that text',
      isLossy: true,
    });
    block.log = block.text = UNREAD;
  }
}
