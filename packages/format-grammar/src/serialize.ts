import { ChunkWriter } from './chunk-writer.js';
import { EXTENSION } from './dialects.js';
import { FormatError } from './error.js';
import type { Delta, ExtraPhrase, RcsFile } from './model.js';
import { misplacedRevision, treeOrder } from './node-order.js';
import { AT, RcsString } from './rcs-string.js';
import { revive } from './revive.js';
import { Scanner, SEMICOLON } from './scanner.js';
import { textOrder } from './text-order.js';
import { checkedAuthor, checkedNumber, checkedPhrase, checkedWord, requireNothingNew } from './validate.js';

function writeString(out: ChunkWriter, lead: string, value: RcsString | string): void {
  out.text(`${lead}@`);
  out.span(RcsString.from(value).escaped);
  out.text('@');
}

function writePhrases(out: ChunkWriter, phrases: ExtraPhrase[] | undefined): void {
  for (const { keyword, value } of phrases?.map(checkedPhrase) ?? []) {
    out.text(`\n${keyword}`);
    out.span(value);
    out.text(';');
  }
}

function optionalNumber(what: string, number: string | undefined): string {
  return number ? checkedNumber(what, number) : '';
}

/** As it was laid out, or else as GNU RCS does it: that can rewrite the field only if a newline follows the string. */
function writeIntegrity(out: ChunkWriter, value: RcsString): void {
  const { source, leadStart, end, owner } = value;
  if (value.bytes.includes(AT)) throw new FormatError('invalid-value', 'the integrity field may hold no @');
  if (leadStart < 0 || owner !== '') {
    writeString(out, '\nintegrity\n', value);
    return out.text('\n;');
  }
  out.text('\nintegrity');
  out.span(source, leadStart, source.indexOf(SEMICOLON, end) + 1);
}

function writeHeader(out: ChunkWriter, file: RcsFile): void {
  out.text(`head\t${optionalNumber('head', file.head)};`);
  if (file.branch) out.text(`\nbranch\t${checkedNumber('branch', file.branch)};`);
  out.text('\naccess');
  for (const login of file.access) out.text(`\n\t${checkedWord('login', login)}`);
  out.text(';\nsymbols');
  for (const { name, number } of file.symbols) {
    out.text(`\n\t${checkedWord('symbol', name)}:${checkedNumber('number', number)}`);
  }
  out.text(';');
  writePhrases(
    out,
    file.phrases?.filter((phrase) => phrase.isBeforeLocks),
  );
  out.text('\nlocks');
  for (const { login, revision } of file.locks) {
    out.text(`\n\t${checkedWord('login', login)}:${checkedNumber('revision', revision)}`);
  }
  out.text(file.strict ? '; strict;' : ';');
  if (file.integrity) writeIntegrity(out, file.integrity);
  for (const keyword of ['comment', 'expand'] as const) {
    const value = file[keyword];
    if (value === undefined) continue;
    writeString(out, `\n${keyword}\t`, value);
    out.text(';');
  }
  writePhrases(
    out,
    file.phrases?.filter((phrase) => !phrase.isBeforeLocks),
  );
  out.text('\n\n');
}

function writeNode(out: ChunkWriter, delta: Delta): void {
  out.text(
    `\n${checkedNumber('revision', delta.number)}\ndate\t${checkedNumber('date', delta.stamp)};` +
      `\tauthor ${checkedAuthor(delta.author)};\tstate ${delta.state && checkedWord('state', delta.state)};\nbranches`,
  );
  for (const branch of delta.branches) out.text(`\n\t${checkedNumber('branch', branch)}`);
  out.text(`;\nnext\t${optionalNumber('revision', delta.next)};`);
  if (delta.commitId) out.text(`\ncommitid\t${checkedWord('commitid', delta.commitId)};`);
  writePhrases(out, delta.phrases);
  out.text('\n');
}

/** The two keywords differ in their last letter. */
function followsKeyword({ source, offset }: RcsString, keyword: 'log' | 'text'): boolean {
  let position = offset - 2;
  while (source[position]! <= 0x20) position--;
  return source[position] === keyword.charCodeAt(keyword.length - 1);
}

/** Copies a string together with the syntax before it, if it stands where it was read; otherwise writes both anew. */
function writeTextField(out: ChunkWriter, delta: Delta, keyword: 'log' | 'text', lead: string): void {
  const value = delta[keyword];
  const isInPlace = value.owner === delta.number && value.leadStart >= 0 && followsKeyword(value, keyword);
  if (isInPlace) out.span(value.source, value.leadStart, value.end + 1);
  else writeString(out, lead, value);
}

function writeEnd(out: ChunkWriter, last: RcsString, space: string): void {
  if (last.escapes !== undefined && last.source.at(-1) === 10) {
    const scanner = new Scanner(last.source);
    scanner.position = last.end + 1;
    if (scanner.peek() < 0) return out.span(last.source, last.end + 1);
  }
  out.text(space.endsWith('\n') ? space : '\n');
}

/**
 * Like {@link serialize}, but gives the pieces, most of them views of the parsed input, to write one after another.
 *
 * @throws {@link FormatError}
 */
export function serializeChunks(model: RcsFile): Uint8Array<ArrayBuffer>[];
/** @internal See `serializeTrusted`. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- Only the first signature is published.
export function serializeChunks(model: RcsFile, options: { trustRevisions: boolean }): Uint8Array<ArrayBuffer>[];
export function serializeChunks(model: RcsFile, options?: { trustRevisions: boolean }): Uint8Array<ArrayBuffer>[] {
  const file = revive(model);
  const out = new ChunkWriter();
  writeHeader(out, file);
  const isInOrder = file.deltas[0]?.number === file.head && !misplacedRevision(file.deltas);
  const deltas = isInOrder ? file.deltas : treeOrder(file);
  for (const delta of deltas) writeNode(out, delta);
  requireNothingNew(file, options?.trustRevisions ?? false);
  if (file.extension) writeString(out, `\n${EXTENSION}\n`, file.extension);
  writeString(out, '\n\ndesc\n', file.description);
  // JSON keeps no offsets, so there the layout that the parser noted stands in for them.
  const layout = new Map(typeof model.description === 'string' ? file.textLayout : []);
  const spaceAfter = (number: string, usual: string): string =>
    layout.size > 0 && /^[\b-\r ]+$/.test(layout.get(number) ?? '') ? layout.get(number)! : usual;
  const texts = textOrder(deltas, [...layout.keys()]);
  let previous = '';
  for (const delta of texts) {
    writeTextField(out, delta, 'log', `${spaceAfter(previous, '\n\n\n')}${delta.number}\nlog\n`);
    writePhrases(out, delta.textPhrases);
    writeTextField(out, delta, 'text', '\ntext\n');
    previous = delta.number;
  }
  writeEnd(out, texts.at(-1)?.text ?? file.description, spaceAfter(previous, '\n'));
  return out.finish();
}

/**
 * Writes a model in GNU RCS's layout. For a file that GNU RCS wrote, `serialize(parse(bytes))` equals `bytes`.
 * Revisions that are listed in an order that GNU RCS refuses, such as oldest first, are written in its own order.
 *
 * @throws {@link FormatError} with code `invalid-value` for a name or number that would change the file's structure,
 * and for anything that GNU RCS cannot read, such as a broken link or an edit script that does not fit, unless the
 * parsed input held it already; with code `missing-text` for a text that {@link recover} has found lost
 */
export function serialize(file: RcsFile): Uint8Array<ArrayBuffer> {
  const chunks = serializeChunks(file);
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
