// One file's history as plain data, and the `,v` file for it. No check-in code is involved, so any history can be stated.
import { formatStamp } from '@commav/datetime';
import { makeScript } from '@commav/delta-engine';
import { decodeText, encodeText, RcsString, serialize, type Delta, type RcsFile } from '@commav/format-grammar';
import { fieldCount, withoutLastField } from '@commav/revnum';
import { byValue } from '../numbers.js';

export interface Revision {
  number: string;
  /** The revision that it was made from. */
  parent: Revision | undefined;
  date: Date;
  author: string;
  message: string;
  state: string;
  text: string;
  commitId?: string | undefined;
  /** Extra fields, as CVSNT writes them, such as `{ mergepoint1: '1.2.2.1' }`. */
  phrases?: Record<string, string> | undefined;
}

/** They are put in afterwards, since `serialize` refuses to write what GNU RCS cannot read. */
function withPhrases(text: string, { number, phrases }: Revision): string {
  if (!phrases) return text;
  const end = text.indexOf(';', text.indexOf('\nnext', text.indexOf(`\n${number}\ndate`))) + 1;
  const lines = Object.entries(phrases).map(([keyword, value]) => `\n${keyword}\t${value};`);
  return text.slice(0, end) + lines.join('') + text.slice(end);
}

export class FileHistory {
  /** In the order in which they were made. */
  readonly revisions: Revision[] = [];
  /** The header's fields. Symbols are listed newest first. */
  readonly header: Pick<RcsFile, 'branch' | 'access' | 'symbols' | 'locks' | 'strict' | 'expand' | 'comment'> = {
    access: [],
    symbols: [],
    locks: [],
    strict: false,
  };
  /** The permissions of the `,v` file. */
  mode = 0o444;

  get head(): Revision | undefined {
    return this.revisions.findLast(({ number }) => fieldCount(number) === 2);
  }

  revision(number: string): Revision {
    const found = this.revisions.find((revision) => revision.number === number);
    if (!found) throw new Error(`the history has no revision ${number}`);
    return found;
  }

  addSymbol(name: string, number: string): void {
    this.header.symbols.unshift({ name, number });
  }

  /** The content of the `,v` file. */
  toText(): string {
    const isOnTrunk = ({ number }: Revision): boolean => fieldCount(number) === 2;
    const ordered = [
      ...this.revisions.filter(isOnTrunk).reverse(),
      ...this.revisions.filter((revision) => !isOnTrunk(revision)),
    ];
    const deltas = ordered.map((revision) => this.toDelta(revision));
    const file = { ...this.header, head: this.head?.number, deltas, description: RcsString.from('') };
    return this.revisions.reduce(withPhrases, decodeText(serialize(file)));
  }

  /** The trunk is stored backwards from its head, and a branch forwards from its start. */
  private toDelta(revision: Revision): Delta {
    const { number, parent, date, author, state, commitId, message } = revision;
    const isOnTrunk = fieldCount(number) === 2;
    const children = this.revisions.filter((other) => other.parent === revision);
    const successor = children.find((child) => withoutLastField(child.number) === withoutLastField(number));
    const source = isOnTrunk ? successor : parent;
    const text = encodeText(revision.text);
    return {
      number,
      stamp: formatStamp(date),
      author,
      state,
      commitId,
      branches: children
        .filter((child) => child !== successor)
        .map((child) => child.number)
        .sort(byValue),
      next: (isOnTrunk ? parent : successor)?.number,
      log: RcsString.from(`${message}\n`),
      text: RcsString.from(source ? makeScript(encodeText(source.text), text) : text),
    };
  }
}
