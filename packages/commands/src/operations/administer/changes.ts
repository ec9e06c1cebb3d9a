import type { SubstitutionMode } from '@commav/keywords';
import {
  BOOLEAN,
  checkedFields,
  either,
  FUNCTION,
  KEYWORD_MODE,
  listOf,
  objectWith,
  oneOf,
  requireType,
  STRING,
  TEXT,
  type Type,
} from '../../base/option-types.js';
import type { Text, TextSource } from '../../base/user-text.js';

/** One change to an RCS file's attributes. An omitted `revision` is the latest on the default branch. */
export type Change =
  /** Add logins to the access list. */
  | { type: 'allow'; logins: string[] }
  /** Take logins off the access list; all, if none are given. */
  | { type: 'disallow'; logins?: string[] | undefined }
  | { type: 'strict'; strict: boolean }
  | { type: 'comment-leader'; leader: Text }
  | { type: 'keyword-mode'; mode: SubstitutionMode }
  /** Without a branch, go back to the trunk. */
  | { type: 'default-branch'; branch?: string | undefined }
  | { type: 'name'; name: string; revision?: string | undefined; force?: boolean | undefined }
  | { type: 'unname'; name: string }
  /** Here an omitted revision is the user's own lock or, failing that, another's. */
  | { type: 'unlock'; revision?: string | undefined }
  | { type: 'lock'; revision?: string | undefined }
  | { type: 'log'; revision?: string | undefined; message: Text }
  | { type: 'state'; state: string; revision?: string | undefined }
  /** Remove revisions for good: `1.2`, `1.2:1.4`, `:1.2`, `1.2:`, or a list of those. */
  | { type: 'remove'; range: string }
  | { type: 'description'; description: TextSource };

const REVISION = { revision: STRING };

/** For each type of change, the fields that it needs and those that it may have. */
const FIELDS: Record<Change['type'], [required: Record<string, Type>, optional?: Record<string, Type>]> = {
  allow: [{ logins: listOf(STRING) }],
  disallow: [{}, { logins: listOf(STRING) }],
  strict: [{ strict: BOOLEAN }],
  'comment-leader': [{ leader: TEXT }],
  'keyword-mode': [{ mode: KEYWORD_MODE }],
  'default-branch': [{}, { branch: STRING }],
  name: [{ name: STRING }, { ...REVISION, force: BOOLEAN }],
  unname: [{ name: STRING }],
  unlock: [{}, REVISION],
  lock: [{}, REVISION],
  log: [{ message: TEXT }, REVISION],
  state: [{ state: STRING }, REVISION],
  remove: [{ range: STRING }],
  description: [{ description: either(TEXT, FUNCTION) }],
};

export function checkedChanges(changes: Change[]): Change[] {
  requireType('the changes', changes, listOf(objectWith('an object', {})));
  return changes.map((change) => {
    requireType("a change's type", change.type, oneOf(...Object.keys(FIELDS)));
    const [required, optional = {}] = FIELDS[change.type];
    for (const [name, type] of Object.entries(required)) {
      requireType(`the field ${name}`, Reflect.get(change, name), type);
    }
    return checkedFields(change, optional);
  });
}

const RANKS: Change['type'][][] = [
  ['allow', 'disallow', 'strict', 'comment-leader', 'keyword-mode'],
  ['default-branch'],
  ['name', 'unname'],
  ['unlock'],
  ['lock'],
  ['log'],
  ['state'],
  ['remove'],
  ['description'],
];

function rank(change: Change): number {
  const isDefault = !('revision' in change) || change.revision === undefined;
  const adjustment = change.type === 'lock' ? 0.25 : change.type === 'unlock' || change.type === 'state' ? -0.25 : 0;
  return RANKS.findIndex((types) => types.includes(change.type)) + (isDefault ? adjustment : 0);
}

/** Sorts changes into the fixed order in which GNU RCS makes them, whatever the order of its options. */
export function inClassicOrder(changes: Change[]): Change[] {
  return changes.toSorted((left, right) => rank(left) - rank(right));
}
