import { departures } from './departures.js';
import { FormatError } from './error.js';
import { toInput } from './input.js';
import type { Delta, RcsFile } from './model.js';
import { parse } from './parse.js';
import { isSoundTrunk } from './tree.js';

/** A history without branches. See {@link scanPlainTrunk}. */
export interface PlainTrunk {
  /** Everything but the revisions: `deltas` is empty. */
  header: RcsFile;
  /** How many revisions there are. */
  count: number;
  /** The revisions from the head down, as {@link parse} gives them but without `isAfter1999`. */
  revisions(): Generator<Delta, void>;
  /** The head's text and then each edit script, down to a revision, which it returns if there is one. */
  textsDownTo(number: string): Generator<Uint8Array, Delta | undefined>;
}

function isPlain(file: RcsFile): boolean {
  const { deltas, locks, quirks, branch, textLayout } = file;
  return (
    deltas.length > 0 &&
    !(quirks ?? branch ?? textLayout) &&
    isSoundTrunk(file) &&
    departures(file).length === 0 &&
    locks.every(({ revision }) => deltas.some(({ number }) => number === revision))
  );
}

/**
 * Reads a history that has only a trunk, is laid out as RCS writes it, and in which {@link parse}, {@link checkTree}
 * and {@link departures} find nothing to report. For any other input the result is undefined.
 */
export function scanPlainTrunk(bytes: Uint8Array | ArrayBuffer): PlainTrunk | undefined {
  let file: RcsFile;
  try {
    file = parse(toInput('scanPlainTrunk', bytes));
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
  if (!isPlain(file)) return undefined;
  const { deltas } = file;
  for (const delta of deltas) delete delta.isAfter1999;
  return {
    header: Object.assign(file, { deltas: [] }),
    count: deltas.length,
    *revisions() {
      yield* deltas;
    },
    *textsDownTo(number) {
      for (const delta of deltas) {
        yield delta.text.bytes;
        if (delta.number === number) return delta;
      }
      return undefined;
    },
  };
}
