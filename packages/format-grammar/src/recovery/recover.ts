import { markYearsAfter1999 } from '../dialects.js';
import { FormatError } from '../error.js';
import { requireReadableEncoding, startFile, toInput } from '../input.js';
import type { RcsFile } from '../model.js';
import { parse } from '../parse.js';
import { nearKeyword } from '../phrases.js';
import { RcsString } from '../rcs-string.js';
import { blankNode, HEADER_FIELDS, NODE_FIELDS, readHeader, readNode, UNREAD } from '../read-sections.js';
import { Scanner } from '../scanner.js';
import { decodeText } from '../text.js';
import { attempt, toFaults, type Fault, type Finding } from './fault.js';
import { FieldRecovery, type FieldFinding } from './fields.js';
import { findLine, nextLine, partAt, scannerAt, skipSpace } from './landmarks.js';
import { matchUp, type FoundNode } from './matching.js';
import { readLoneString, readTexts } from './texts.js';

/** What {@link recover} could read. */
export interface Recovery {
  /** The model, as far as it goes. A date or an author that is unreadable is empty. */
  file: RcsFile;
  /** The faults, in the order met. Empty if {@link parse} takes the file. */
  errors: FormatError[];
  /** The same, each with its place and what was made of it. */
  faults: Fault[];
  /** Revisions whose log and text are missing or unreadable. The log is empty, and the text {@link RcsString.isLost}. */
  lostTexts: string[];
  /** Revisions with a log and a text but no node. The model gives them no date, author, state or links. */
  lostNodes: string[];
}

function nextPart(bytes: Uint8Array, after: number): number {
  return findLine(bytes, after, (offset) => partAt(bytes, offset));
}

/** Where the file ends within a part, that is the one thing to tell. */
function unlessCut(findings: FieldFinding[], isCut: boolean): FieldFinding[] {
  return isCut ? findings.filter(({ reason }) => !reason.startsWith('missing')) : findings;
}

/** Returns the offset after the header. */
function recoverHeader(bytes: Uint8Array, start: number, file: RcsFile, findings: Finding[]): number {
  const scanner = scannerAt(bytes, start);
  const sound = { ...file };
  if (!attempt(() => readHeader(scanner, sound)) && partAt(bytes, skipSpace(bytes, scanner.position))) {
    Object.assign(file, sound);
    return scanner.position;
  }
  const end = nextPart(bytes, start);
  const fields = new FieldRecovery(bytes.subarray(0, end), HEADER_FIELDS, file).readFrom(start);
  for (const finding of unlessCut(fields.findings, end === bytes.length)) findings.push({ ...finding, part: 'header' });
  return end;
}

function recoverNode(bytes: Uint8Array, offset: number): [FoundNode, end: number] {
  const scanner = scannerAt(bytes, offset);
  const sound = attempt(() => readNode(scanner));
  if (!(sound instanceof FormatError) && partAt(bytes, skipSpace(bytes, scanner.position))) {
    return [{ delta: sound, findings: [] }, scanner.position];
  }
  const end = nextPart(bytes, offset);
  const line = decodeText(bytes.subarray(offset, Math.min(nextLine(bytes, offset), offset + 200)));
  const number = /^[\d.]+(?=\s*$|\s*\D?date)/.exec(line)?.[0] ?? '';
  const delta = blankNode(number, offset);
  const start = number ? offset + number.length : nextLine(bytes, offset);
  const fields = new FieldRecovery(bytes.subarray(0, end), NODE_FIELDS, delta).readFrom(start);
  return [
    {
      delta,
      findings: unlessCut(fields.findings, end === bytes.length).map((finding) => ({ ...finding, part: 'node' })),
    },
    end,
  ];
}

/** Reads all between the header and the texts, and gives the offset of those. */
function recoverMiddle(
  bytes: Uint8Array,
  from: number,
  file: RcsFile,
  nodes: FoundNode[],
  findings: Finding[],
): number {
  for (let offset = skipSpace(bytes, from); ; offset = skipSpace(bytes, offset)) {
    const part = partAt(bytes, offset);
    if (part === 'node') {
      const [node, end] = recoverNode(bytes, offset);
      nodes.push(node);
      offset = end;
    } else if (part === 'extension') {
      [file.extension, offset] = readLoneString(bytes, offset + 'ext'.length, true, findings);
    } else if (part === 'description') {
      if (!scannerAt(bytes, offset).takeKeyword('desc')) {
        findings.push({ part, offset, reason: "missing `desc' keyword", remedy: 'wrote it anew', isLossy: false });
      }
      [file.description, offset] = readLoneString(bytes, nearKeyword(bytes, offset, ['desc'])!.end, false, findings);
      return offset;
    } else {
      const isCut = offset === bytes.length;
      const reason = isCut ? 'unexpected end of file' : "missing `desc' keyword";
      findings.push({
        part: 'description',
        offset,
        reason,
        code: isCut ? 'truncated' : 'syntax',
        remedy: 'left it empty',
        isLossy: true,
      });
      return offset;
    }
  }
}

/** Reads all that can be read of a damaged `,v` file. One bad field costs no other. It throws for no fault of the file's. */
export function recover(input: Uint8Array | ArrayBuffer): Recovery {
  const bytes = toInput('recover', input);
  const parsed = attempt(() => parse(bytes));
  if (!(parsed instanceof FormatError)) return { file: parsed, errors: [], faults: [], lostTexts: [], lostNodes: [] };
  const scanner = new Scanner(bytes);
  const file = startFile(scanner);
  const unrecoverable: Fault = { error: parsed, part: 'header', remedy: 'left out the unreadable part', isLossy: true };
  if (parsed.code === 'too-large' || (bytes[0] !== 0x68 && attempt(() => requireReadableEncoding(scanner)))) {
    return { file, errors: [parsed], faults: [unrecoverable], lostTexts: [], lostNodes: [] };
  }

  const findings: Finding[] = [];
  const nodes: FoundNode[] = [];
  const textsStart = recoverMiddle(
    bytes,
    recoverHeader(bytes, scanner.position, file, findings),
    file,
    nodes,
    findings,
  );
  const lostNodes = matchUp(bytes, file, nodes, readTexts(bytes, textsStart, nodes.length, findings), findings);
  markYearsAfter1999(file.deltas);
  const textless = file.deltas.filter((delta) => delta.text === UNREAD);
  for (const delta of textless) delta.text = RcsString.lost(delta.number);
  const lostTexts = textless.map((delta) => delta.number);
  const faults = toFaults(bytes, findings);
  if (faults.length === 0) {
    const isMissing = parsed.code === 'missing-text';
    faults.push(
      isMissing
        ? { ...unrecoverable, part: 'text', revision: lostTexts[0] }
        : { ...unrecoverable, remedy: 'wrote it in the usual order', isLossy: false },
    );
  }
  return { file, errors: faults.map(({ error }) => error), faults, lostTexts, lostNodes };
}
