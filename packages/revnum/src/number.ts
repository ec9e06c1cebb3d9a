const NUMBER = /^\d+(?:\.\d+)*$/;

/** Returns whether the text is a revision or branch number: fields of digits, joined by dots. */
export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** Counts the fields of a number: 4 for `1.2.1.5`, 0 for the empty string. */
export function fieldCount(number: string): number {
  let count = number === '' ? 0 : 1;
  for (let dot = number.indexOf('.'); dot >= 0; dot = number.indexOf('.', dot + 1)) count++;
  return count;
}

/** Returns whether a number names a branch (`1`, `1.2.1`) rather than a revision. */
export function isBranch(number: string): boolean {
  return fieldCount(number) % 2 === 1;
}

/** Returns whether a number is a revision on the trunk, such as `2.7`. */
export function isTrunkRevision(number: string): boolean {
  const dot = number.indexOf('.');
  return dot >= 0 && !number.includes('.', dot + 1);
}

/** The first `count` fields of a number. */
export function leadingFields(number: string, count: number): string {
  return number.split('.', count).join('.');
}

/** A number less its last field: the branch of a revision, or the branch point of a branch. */
export function withoutLastField(number: string): string {
  return number.slice(0, Math.max(0, number.lastIndexOf('.')));
}

/** Drops leading zeros from each field: `01.02` is `1.2`. */
export function normalizeNumber(number: string): string {
  return number.replace(/(^|\.)0+(?=\d)/g, '$1');
}

/** The next higher revision or branch: the last field plus one, however long it is. */
export function nextNumber(number: string): string {
  const lastField = number.lastIndexOf('.') + 1;
  return number.slice(0, lastField) + (BigInt(number.slice(lastField)) + 1n).toString();
}

const ZERO = 48;

function fieldEnd(number: string, start: number): number {
  const dot = number.indexOf('.', start);
  return dot < 0 ? number.length : dot;
}

/**
 * Orders two numbers field by field, for `Array.prototype.sort`.
 * Fields may have any length and leading zeros. A number sorts before its extensions.
 */
export function compareNumbers(left: string, right: string): number {
  let l = 0;
  let r = 0;
  while (l < left.length && r < right.length) {
    const leftEnd = fieldEnd(left, l);
    const rightEnd = fieldEnd(right, r);
    while (l < leftEnd && left.charCodeAt(l) === ZERO) l++;
    while (r < rightEnd && right.charCodeAt(r) === ZERO) r++;
    let difference = leftEnd - l - (rightEnd - r);
    while (difference === 0 && l < leftEnd) difference = left.charCodeAt(l++) - right.charCodeAt(r++);
    if (difference !== 0) return Math.sign(difference);
    l = leftEnd + 1;
    r = rightEnd + 1;
  }
  return Number(l < left.length) - Number(r < right.length);
}

/** The branch that a CVS branch tag stands for (`1.2.2` for `1.2.0.2`), or undefined for any other number. */
export function cvsBranch(number: string): string | undefined {
  const match = number.includes('.0.') && /^(.+\..+)\.0\.(\d+)$/.exec(number);
  return match && !isBranch(number) ? `${match[1]}.${match[2]}` : undefined;
}
