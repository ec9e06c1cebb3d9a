// The team's texts. Each line starts with the letter of its place, and no edit repeats a line, so the model needs no diff.

/** A new file fills only some of the places, so that an edit can also insert a line. */
export const PLACES = [...'abcdefghij'];
const FILLED_AT_FIRST = [...'abdefhij'];

const linesOf = (text: string): string[] => text.match(/.*\n/g) ?? [];

export const linesAt = (text: string, place: string): string[] => linesOf(text).filter((line) => line[0] === place);

/** All lines have the same length. */
export const lineFor = (place: string, serial: number): string => `${place}${String(serial).padStart(3, '0')}\n`;

export function newText(serial: number, hasKeyword: boolean): string {
  return (hasKeyword ? '$Id$\n' : '') + FILLED_AT_FIRST.map((place) => lineFor(place, serial)).join('');
}

/** An empty `line` deletes what is in the place. */
export function withLine(text: string, place: string, line: string): string {
  return ['$', ...PLACES].map((each) => (each === place ? line : linesAt(text, each).join(''))).join('');
}

export const withoutKeywordValues = (text: string): string => text.replace(/\$Id:.*\$/g, '$Id$');

/** The number of the revision that the keyword names, without its `1.`. */
export const numberInKeyword = (text: string): number => Number(/,v 1\.(\d+) /.exec(text)?.[1]);

export function changedPlaces(from: string, to: string): string[] {
  return PLACES.filter((place) => linesAt(from, place).join() !== linesAt(to, place).join());
}

/** Whether a text has the lines that a change put in a place, and none that it took away. */
export function hasChangeAt(text: string, from: string, to: string, place: string): boolean {
  const [mine, before, after] = [linesAt(text, place), linesAt(from, place), linesAt(to, place)];
  if (after.length === 0) return mine.length === 0;
  return (
    after.every((line) => mine.includes(line)) && mine.every((line) => after.includes(line) || !before.includes(line))
  );
}

export function hasChange(text: string, from: string, to: string): boolean {
  return changedPlaces(from, to).every((place) => hasChangeAt(text, from, to, place));
}

export type Resolution = 'mine' | 'theirs' | 'both';

/** Resolves the conflicts that `rcsmerge` has marked. Where both sides are kept, the keyword is theirs. */
export function resolved(text: string, resolution: Resolution): string {
  const kept = text.replace(/^<{7}.*\n([^]*?)^={7}\n([^]*?)^>{7}.*\n/gm, (_, mine: string, theirs: string) => {
    return { mine, theirs, both: theirs + mine.replace(/^\$.*\n/, '') }[resolution];
  });
  return ['$', ...PLACES].flatMap((place) => [...new Set(linesAt(kept, place))]).join('');
}
