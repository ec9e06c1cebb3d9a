// An outside program names our temporary copies in its output. These functions put labels in place of those names.
import { decodeText, encodeText } from '@commav/format-grammar';
import { joinBytes, searchable } from '../../base/bytes.js';
import { splitName } from '../../files/paths.js';

const NEWLINE = 0x0a;

/** A line of a diff that names a file, without its colour codes and its line end. */
const HEADER = /(?<=^(?:\x1b\[[\d;]*m)*)(?:diff --git|---|\+\+\+|\*\*\*|Files|Binary files) [^\x1b\r\n]*/;

/** The path of a copy that a program was given, and what the user should see in its place. */
export interface LabelledCopy {
  path: string;
  label: Uint8Array;
}

/** Changes the lines that hold the random name of the copies' directory, which no text of the user's can hold. */
function editLines(output: Uint8Array, copies: LabelledCopy[], edit: (line: string) => string): Uint8Array {
  const [directory] = splitName(copies[0]!.path);
  const randomName = encodeText(splitName(directory.slice(0, -1))[1]);
  // Only Node can run a program, so this is a Buffer, which can search for several bytes.
  const bytes = searchable(output) as Buffer;
  const pieces: Uint8Array[] = [];
  let end = 0;
  for (let found; (found = bytes.indexOf(randomName, end)) >= 0;) {
    const start = bytes.lastIndexOf(NEWLINE, found) + 1;
    pieces.push(bytes.subarray(end, start));
    end = bytes.indexOf(NEWLINE, found) + 1 || bytes.length;
    pieces.push(encodeText(edit(decodeText(bytes.subarray(start, end)))));
  }
  return end === 0 ? output : joinBytes([...pieces, bytes.subarray(end)]);
}

/** A marker need not start its line: `diff3` appends one to a last line that has no newline. */
export function labelConflictMarkers(merged: Uint8Array, copies: LabelledCopy[]): Uint8Array {
  return editLines(merged, copies, (line) =>
    /<<<|\|\|\||===|>>>/.test(line)
      ? copies.reduce((text, { path, label }) => text.replaceAll(path, () => decodeText(label)), line)
      : line,
  );
}

/** The headers are matched whole, since programs quote a path, shorten it, or add the copy's time. */
export function labelDiffHeaders(diff: Uint8Array, file: string, copies: LabelledCopy[]): Uint8Array {
  const [before, after] = copies.map(({ label }) => decodeText(label));
  const [oldName, newName] = copies.map(({ path }) => splitName(path)[1]);
  return editLines(diff, copies, (line) => {
    const label = line.lastIndexOf(oldName!) > line.lastIndexOf(newName!) ? before : after;
    return line.replace(HEADER, (header: string) => {
      if (header.startsWith('diff --git')) return `diff --git a/${file} b/${file}`;
      const [, signs, gitPrefix = ''] = /^(---|\+\+\+|\*\*\*) "?([ab]\/)?/.exec(header) ?? [];
      if (signs) return `${signs} ${gitPrefix}${label}`;
      return header.replace(/(?<=iles ).*(?= differ$| are identical$)/, () => `${before} and ${after}`);
    });
  });
}
