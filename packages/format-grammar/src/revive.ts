// A model that has been through JSON or `structuredClone` has lost its classes.
import { FormatError } from './error.js';
import { inputs } from './input.js';
import type { Delta, ExtraPhrase, RcsFile } from './model.js';
import { RcsString } from './rcs-string.js';

function requireList<T>(what: string, list: T[]): T[] {
  if (Array.isArray(list) && list.every((item) => item !== null && item !== undefined)) return list;
  throw new FormatError('invalid-value', `${what} must be a list`);
}

/** JSON makes a Buffer `{ data: [...] }`, and another array of bytes `{ 0: ... }`. */
function revivePhrases(phrases: ExtraPhrase[] | undefined): ExtraPhrase[] | undefined {
  return (
    (phrases ?? undefined) &&
    requireList('phrases', phrases!).map((phrase) => {
      if (ArrayBuffer.isView(phrase.value)) return phrase;
      const plain: { data?: number[] } = phrase.value ?? {};
      const bytes: unknown[] = plain.data ?? Object.values(plain);
      if (bytes.every(Number.isInteger)) return { ...phrase, value: Uint8Array.from(bytes as number[]) };
      throw new FormatError('invalid-value', `the value of the phrase ${phrase.keyword} must be bytes`);
    })
  );
}

function reviveDelta(delta: Delta): Delta {
  const { next, log, text, phrases, textPhrases } = delta;
  requireList('branches', delta.branches);
  if (log instanceof RcsString && text instanceof RcsString && !phrases && !textPhrases && next !== null) return delta;
  return {
    ...delta,
    next: next ?? undefined,
    log: RcsString.from(log),
    text: RcsString.from(text),
    phrases: revivePhrases(phrases),
    textPhrases: revivePhrases(textPhrases),
  };
}

/**
 * Makes a model whole again after `JSON.parse` or `structuredClone`. {@link serialize} does this by itself.
 *
 * @throws {@link FormatError} with code `invalid-value` for what is no model
 */
export function revive(model: RcsFile): RcsFile {
  if (typeof model !== 'object' || !model) {
    throw new FormatError('invalid-value', 'expected a model, as parse gives it');
  }
  for (const name of ['access', 'symbols', 'locks'] as const) requireList<unknown>(name, model[name]);
  const file: RcsFile = {
    ...model,
    head: model.head ?? undefined,
    phrases: revivePhrases(model.phrases),
    deltas: requireList('deltas', model.deltas).map(reviveDelta),
    description: RcsString.from(model.description),
  };
  for (const name of ['integrity', 'comment', 'extension'] as const) {
    const value = model[name] ?? undefined;
    file[name] = value === undefined ? undefined : RcsString.from(value);
  }
  const input =
    inputs.get(model) ??
    [file.description, ...file.deltas.slice(-2).map(({ log }) => log)].find(({ escapes }) => escapes !== undefined)
      ?.source;
  if (input) inputs.set(file, input);
  return file;
}
