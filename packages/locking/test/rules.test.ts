import { expect, test } from 'vitest';
import { requireAccess, requireRightToExtend } from '../src/index.js';

test('who may do what', () => {
  const state = { access: ['bo'], locks: [], strict: false };
  expect(() => requireAccess(state, { login: 'al', isOwner: false })).toThrow('user al not on the access list');
  for (const actor of [{ login: 'bo' }, { login: 'root' }, { login: 'al', isOwner: true }]) {
    expect(() => requireAccess(state, actor)).not.toThrow();
  }
  expect(() => requireRightToExtend(state, '1.1', { login: 'al', isOwner: true })).not.toThrow();
  expect(() => requireRightToExtend(state, '1.1', { login: 'bo', isOwner: false })).toThrow(
    'no lock set by bo for revision 1.1',
  );
});
