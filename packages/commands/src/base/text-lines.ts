// Reads the small text files that users write for us: lists of files, the authors map and `.rcsignore`.
// It imports nothing, since the stand-alone `ident` uses it too.
const [LF, CR, CTRL_Z] = [0x0a, 0x0d, 0x1a];

/** Windows PowerShell and Notepad write UTF-16, always with a byte-order mark. */
const ENCODING_BY_MARK: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
const UTF8_MARK = '239,187,191';

/**
 * Splits a text file into lines, which may end in LF, CRLF or CR. UTF-16 is turned into UTF-8, and byte-order marks are
 * dropped. All other bytes stay as they are, since file names need not be UTF-8.
 *
 * @throws what `refusal` makes of the reason, if the file is not such a text
 */
export function textLines(content: Uint8Array, refusal: (reason: string) => Error): Uint8Array[] {
  const encoding = ENCODING_BY_MARK[content.subarray(0, 2).join()];
  let bytes = content;
  try {
    if (encoding) bytes = new TextEncoder().encode(new TextDecoder(encoding, { fatal: true }).decode(content));
  } catch {
    throw refusal('starts as UTF-16 but is not valid UTF-16; save it as UTF-8');
  }
  if (bytes.includes(0)) throw refusal('holds NUL bytes; save it as UTF-8');
  // DOS programs end a text with this.
  if (bytes.at(-1) === CTRL_Z) bytes = bytes.subarray(0, -1);
  const lines: Uint8Array[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = ++end) {
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    const line = bytes.subarray(start, end);
    // A mark can start any line of files that were joined by `cat`.
    lines.push(line.subarray(0, 3).join() === UTF8_MARK ? line.subarray(3) : line);
    if (bytes[end] === CR && bytes[end + 1] === LF) end++;
  }
  return lines;
}
