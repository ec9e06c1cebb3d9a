import { compareNumbers } from '@commav/revnum';

/** A stored date with a two-digit year is from the 1900s. */
export function withFullYear(stamp: string): string {
  return stamp[2] === '.' ? `19${stamp}` : stamp;
}

export function compareStamps(left: string, right: string): number {
  return compareNumbers(withFullYear(left), withFullYear(right));
}
