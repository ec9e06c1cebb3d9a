// Callers without a compiler get an error that names the option, rather than silence or a TypeError from deep inside.
import { hasTag } from '@commav/format-grammar/revisions/internal';
import { SUBSTITUTION_MODES } from '@commav/keywords';
import { RcsError } from './error.js';
import { withNamesChecked } from './option-names.js';

export interface Type {
  /** Completes "must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

/** A type for each option of `T` that `Checked` lacks, so that the compiler notices a new one. */
export type Shape<T, Checked = unknown> = Record<Exclude<keyof T, keyof Checked>, Type>;

const primitive = (name: string, expected = `a ${name}`): Type => ({
  expected,
  accepts: (value) => typeof value === name,
});

export const STRING = primitive('string');
export const BOOLEAN = primitive('boolean', 'true or false');
export const FUNCTION = primitive('function');
export const NUMBER: Type = {
  expected: 'a number from 0 up',
  accepts: (value) => typeof value === 'number' && value >= 0,
};
export const BYTES: Type = { expected: 'a Uint8Array', accepts: (value) => hasTag(value, 'Uint8Array') };
export const TEXT = either(STRING, BYTES);
export const DATE: Type = {
  expected: 'a valid Date',
  accepts: (value) => hasTag(value, 'Date') && !isNaN(value as number),
};
export const KEYWORD_MODE = oneOf(...SUBSTITUTION_MODES);

export const SEARCH_PATTERN = either(
  STRING,
  objectWith('a RegExp', { test: FUNCTION }),
  objectWith('{ matches }', { matches: FUNCTION }),
);

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (hasTag(value, 'Date')) return String(value);
  return typeof value !== 'object' || !value ? String(value) : Array.isArray(value) ? 'this list' : 'this object';
}

export function oneOf(...values: (string | number | null)[]): Type {
  return either(...values.map((one): Type => ({ expected: show(one), accepts: (value) => value === one })));
}

export function either(...types: Type[]): Type {
  return {
    get expected() {
      return types.map((type) => type.expected).join(' or ');
    },
    accepts: (value) => types.some((type) => type.accepts(value)),
  };
}

export function listOf(type: Type): Type {
  return {
    get expected() {
      return `a list, each ${type.expected}`;
    },
    accepts: (value) => Array.isArray(value) && value.every(type.accepts),
  };
}

export function objectWith(
  expected: string,
  required: Record<string, Type>,
  optional: Record<string, Type> = {},
): Type {
  const types = { ...optional, ...required };
  return {
    expected,
    accepts(value) {
      const fields = value as Record<string, unknown> | null;
      if (typeof fields !== 'object' || !fields || Array.isArray(fields)) return false;
      for (const name in types) {
        const field = fields[name] ?? undefined;
        if (field === undefined ? name in required : !types[name]!.accepts(field)) return false;
      }
      return true;
    },
  };
}

export function requireType(what: string, value: unknown, type: Type): void {
  if (!type.accepts(value)) throw new RcsError('bad-request', `${what} must be ${type.expected}, not ${show(value)}`);
}

const OPTIONS = objectWith('an object', {});

/** Passes the options of a call through, as {@link checkedFields} does, and warns of those that no function knows. */
export function checked<T extends object>(options: T, ...shapes: Record<string, Type>[]): T {
  requireType('the options', options, OPTIONS);
  return checkedFields(withNamesChecked(options), ...shapes);
}

/** Passes an object through, with `null` made `undefined` unless the type takes it. Names that no shape has are left alone. */
export function checkedFields<T extends object>(options: T, ...shapes: Record<string, Type>[]): T {
  let result = options;
  for (const name in options) {
    const value = options[name];
    if (value === undefined) continue;
    for (const shape of shapes) {
      const type = Object.hasOwn(shape, name) ? shape[name] : undefined;
      if (!type) continue;
      if (type.accepts(value)) break;
      if (value === null) result = { ...result, [name]: undefined };
      else requireType(`the option ${name}`, value, type);
      break;
    }
  }
  return result;
}
