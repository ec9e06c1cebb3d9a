import type { FilePair } from '../../files/pairing.js';
import type { CvsRoot } from './cvs-root.js';

/** A history as a file of a project. */
export interface Source {
  pair: FilePair;
  /** Its path in the project. */
  path: string;
  /** The RCS file's path for keywords: the same wherever the tree lies, and whether or not it is in an `Attic`. */
  portablePath: string;
  /** A `twin` is in an `Attic`, and hidden from CVS by a file of the same name outside it. */
  place: 'plain' | 'attic' | 'twin';
  /** Another history with the same path, which `co` or CVS uses instead of this one. */
  hiddenBy?: Source;
  /** The twin that it hides. */
  twin?: Source;
  cvsRoot: CvsRoot | undefined;
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
