import { ascii, join } from './bytes.js';
import type { Keyword } from './find.js';

/** How keywords are written: `kv` and `kvl` name and value, `k` name, `v` value, `o` and `b` as they are. */
export type SubstitutionMode = 'kv' | 'kvl' | 'k' | 'v' | 'o' | 'b';

/** Every substitution mode. */
export const SUBSTITUTION_MODES: readonly SubstitutionMode[] = ['kv', 'kvl', 'k', 'o', 'b', 'v'];

/** Returns whether the text names a substitution mode. */
export function isSubstitutionMode(text: string): text is SubstitutionMode {
  return SUBSTITUTION_MODES.includes(text as SubstitutionMode);
}

/** What keywords say about a revision. Users' names and texts are bytes, so any encoding survives. */
export interface KeywordValues {
  /** The revision number. */
  revision: string;
  /** The date, as it is to be shown. */
  date: string;
  /** Who checked the revision in. */
  author: Uint8Array;
  /** The revision's state. */
  state: Uint8Array;
  /** The name of the `,v` file, without directories. */
  fileName: Uint8Array;
  /** The absolute path of the `,v` file. */
  path: Uint8Array;
  /** The log message that `$Log$` inserts; undefined to insert nothing. */
  log?: Uint8Array | undefined;
  /** The locker to show, if any. */
  locker?: Uint8Array | undefined;
  /** The symbolic name by which the revision was chosen, if any. */
  name?: Uint8Array | undefined;
}

const ESCAPES = new Map([
  [0x09, '\\t'],
  [0x0a, '\\n'],
  [0x20, '\\040'],
  [0x24, '\\044'],
  [0x5c, '\\\\'],
]);

function escapeFileName(name: Uint8Array): Uint8Array {
  return Uint8Array.from([...name].flatMap((byte) => (ESCAPES.has(byte) ? [...ascii(ESCAPES.get(byte)!)] : byte)));
}

function header(values: KeywordValues, fileName: Uint8Array, version: number): Uint8Array {
  const { locker } = values;
  const start = [escapeFileName(fileName), ascii(` ${values.revision} ${values.date} `), values.author, ascii(' ')];
  if (!locker) return join([...start, values.state]);
  if (version === 3) return join([...start, ascii('Locked')]);
  return join([...start, values.state, ascii(version === 4 ? ' Locker: ' : ' '), locker]);
}

export function keywordValue(keyword: Keyword, values: KeywordValues, version: number): Uint8Array {
  switch (keyword) {
    case 'Author':
      return values.author;
    case 'Date':
      return ascii(values.date);
    case 'Header':
      return header(values, version === 3 ? values.fileName : values.path, version);
    case 'Id':
      return header(values, values.fileName, version);
    case 'Locker':
      return values.locker ?? new Uint8Array();
    case 'Log':
    case 'RCSfile':
      return escapeFileName(values.fileName);
    case 'Name':
      return values.name ?? new Uint8Array();
    case 'Revision':
      return ascii(values.revision);
    case 'Source':
      return escapeFileName(values.path);
    case 'State':
      return values.state;
  }
}
