import type { Group } from './table.js';

/** The operands of a command that searches directories. The default is the current one. */
export function pathsOf({ names, hasList }: Group<unknown>): string[] {
  return names.length > 0 || hasList ? names : ['.'];
}

/** Removes the operand that comes before the paths, such as a pattern. It is never a name from a list. */
export function takeLeadingOperand({ names, firstTyped }: Group<unknown>): string | undefined {
  return firstTyped === undefined ? undefined : names.splice(firstTyped, 1)[0];
}
