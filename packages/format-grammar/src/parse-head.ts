// The start of a file, for a reader that needs only the newest text.
import { FormatError } from './error.js';
import { startFile, toInput } from './input.js';
import type { RcsFile } from './model.js';
import { NodeFastPath } from './node-fast-path.js';
import { AT } from './rcs-string.js';
import { giveText, readHeader, readTextBlock, requireBlockEnd } from './read-sections.js';
import { Scanner } from './scanner.js';

const BEFORE_DESCRIPTION = '\ndesc\n';

const BEFORE_FIRST_LOG = '\n\n\n1.1\nlog\n';

/** Whether the text of 1.1, which ends the trunk, is whole, and so are any that follow it. */
function hasWholeEnd(scanner: Scanner): boolean {
  const { bytes } = scanner;
  for (let at = bytes.lastIndexOf(AT); at >= BEFORE_FIRST_LOG.length; at = bytes.lastIndexOf(AT, at - 1)) {
    const start = (scanner.position = at - BEFORE_FIRST_LOG.length);
    if (!scanner.takeExactly(BEFORE_FIRST_LOG)) continue;
    for (scanner.position = start; scanner.position < bytes.length - 1;) readTextBlock(scanner, scanner.position);
    return true;
  }
  return false;
}

function readHead(scanner: Scanner): RcsFile | undefined {
  const { bytes } = scanner;
  const file = startFile(scanner);
  readHeader(scanner, file);
  const head = scanner.atNumber() ? new NodeFastPath(scanner, 512).read() : undefined;
  if (!head || head.number !== file.head || file.quirks || scanner.hasOddSpacing) return undefined;
  // Unless another node holds a string, the next one is the description.
  scanner.position = bytes.indexOf(AT, scanner.position) - BEFORE_DESCRIPTION.length;
  if (!scanner.takeExactly(BEFORE_DESCRIPTION)) return undefined;
  file.description = scanner.string('desc');
  const block = readTextBlock(scanner, scanner.position);
  requireBlockEnd(scanner);
  if (block.number !== head.number || !hasWholeEnd(scanner)) return undefined;
  giveText(head, block);
  file.deltas.push(head);
  return file;
}

/**
 * Reads the header, the description and the head revision, and skips the other revisions unparsed. `deltas` holds
 * only the head, whose links lead nowhere. Damage in the other revisions goes unseen. The result is undefined for a file
 * that is not laid out as RCS writes it or lacks the whole text of 1.1 or a whole end, and for any fault; {@link parse} tells more.
 */
export function parseHead(bytes: Uint8Array | ArrayBuffer): RcsFile | undefined {
  try {
    return readHead(new Scanner(toInput('parseHead', bytes), false));
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
