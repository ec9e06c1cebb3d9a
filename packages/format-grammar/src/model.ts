import type { RcsString } from './rcs-string.js';

/** A field that the grammar of RCS 5.8 and later lacks, as old RCS and CVSNT write them. */
export interface ExtraPhrase {
  /** Its first word, such as `deltatype`. */
  keyword: string;
  /** All between the keyword and the closing `;`, exactly as stored. */
  value: Uint8Array;
  /** It stands before the header's `locks`, as CVSNT's `properties` does. */
  isBeforeLocks?: boolean | undefined;
}

/** A name for a revision or a branch. */
export interface SymbolicName {
  /** The name. */
  name: string;
  /** The revision or branch number. */
  number: string;
}

/** A user's claim on a revision. */
export interface Lock {
  /** Who holds the lock. */
  login: string;
  /** The locked revision. */
  revision: string;
}

/** One revision. */
export interface Delta {
  /** The revision number. */
  number: string;
  /** The date as stored, such as `2024.01.31.23.59.59`; see {@link deltaDate}. */
  stamp: string;
  /** The stamp's two-digit year is one from 2000 on, as the revision's parent shows. */
  isAfter1999?: boolean | undefined;
  /** The author as stored. CVSNT's quoted names keep their `@`s. */
  author: string;
  /** The state, such as `Exp` or `dead`; empty if the file gives none. */
  state: string;
  /** The first revision of each branch that starts here. */
  branches: string[];
  /** The older neighbour on the trunk, or the newer one on a branch. */
  next?: string | undefined;
  /** The mark that CVS gives to all revisions of one commit. */
  commitId?: string | undefined;
  /** Extra fields of the revision's node. */
  phrases?: ExtraPhrase[] | undefined;
  /** The log message. */
  log: RcsString;
  /** Extra fields between the log and the text. */
  textPhrases?: ExtraPhrase[] | undefined;
  /** The whole text for the head; for any other, the edit script from the revision that links to it. */
  text: RcsString;
  /** The byte offset of the revision's node in the parsed input. */
  offset?: number | undefined;
}

/** A sign that a file has been through an editor or a text-mode transfer. `odd-spacing` is white space beside a name
 * that GNU RCS refuses: a backspace, or any before a colon. */
export type Quirk = 'byte-order-mark' | 'crlf' | 'no-final-newline' | 'odd-spacing';

/** The contents of a `,v` file. Names are strings that {@link encodeText} maps back to the stored bytes. */
export interface RcsFile {
  /** The newest revision on the trunk; undefined if there are no revisions. */
  head?: string | undefined;
  /** The default branch; undefined for the trunk. */
  branch?: string | undefined;
  /** Who may change the file; empty for everyone. */
  access: string[];
  /** Symbolic names, newest first. */
  symbols: SymbolicName[];
  /** Locks, in stored order. */
  locks: Lock[];
  /** Whether even the file's owner needs a lock to check in. */
  strict: boolean;
  /** The field reserved for checksums and third parties. */
  integrity?: RcsString | undefined;
  /** The comment leader. */
  comment?: RcsString | undefined;
  /** The default keyword substitution mode; undefined for `kv`. */
  expand?: string | undefined;
  /** Extra fields of the header. */
  phrases?: ExtraPhrase[] | undefined;
  /** The revisions, in stored order. */
  deltas: Delta[];
  /** The string that MKS puts after `ext`, before the description. */
  extension?: RcsString | undefined;
  /** The description. */
  description: RcsString;
  /** What the parser tolerated in the input. */
  quirks?: Quirk[] | undefined;
  /** Where the texts are not laid out as along a trunk: each in stored order, with the white space after it. */
  textLayout?: [revision: string, spaceAfter: string][] | undefined;
}
