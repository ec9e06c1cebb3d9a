import type { Group } from './table.js';

/** The operands of a command that searches directories. The default is the current one. */
export function pathsOf({ names, hasList }: Group<unknown>): string[] {
  return names.length > 0 || hasList ? names : ['.'];
}
