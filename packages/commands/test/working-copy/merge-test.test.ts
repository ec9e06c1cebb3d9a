import { describe, expect, test } from 'vitest';
import { removed } from '../../../../tools/support/project/index.js';
import { hasChangesBetween, lacksAnyChange, tryMerge } from '../../src/working-copy/merge-test.js';
import { text, withRevisions, workingFileOf } from './scenes.js';

const [THEIRS, MINE] = [{ 2: 'theirs' }, { 8: 'mine' }];
const CHANGE = [text(), text(THEIRS)];

/** Asks about the text `f` and the change that the last of some revisions has made. */
function ask(question, texts, f, header = {}) {
  const { archive } = workingFileOf(withRevisions(texts, { header }));
  return question(archive, Buffer.from(f), archive.history.get(`1.${texts.length - 1}`), archive.history.head);
}

test.each([
  ['has a change whose text it is', CHANGE, text(THEIRS), 'has'],
  ['has it despite an edit elsewhere', CHANGE, text({ ...THEIRS, ...MINE }), 'has'],
  ['has it despite an edit of the next line', CHANGE, text({ ...THEIRS, 3: 'mine' }), 'has'],
  ['has a change that changes nothing', ['\0', '\0'], 'other\0', 'has'],
  ['lacks it as the old text', CHANGE, text(), 'lacks'],
  ['lacks it as an edit of the old text', CHANGE, text(MINE), 'lacks'],
  ['conflicts with it in the same line', CHANGE, text({ 2: 'mine' }), 'conflicts'],
  ['conflicts with a deletion if it has other lines there', ['a\nb\nc\n', 'a\nc\n'], 'a\nx\nc\n', 'conflicts'],
  ['has a binary change as the new text', ['a\0', 'b\0'], 'b\0', 'has'],
  ['lacks a binary change as the old text', ['a\0', 'b\0'], 'a\0', 'lacks'],
  ['conflicts with any change if it is binary and edited', CHANGE, text({ 8: '\0' }), 'conflicts'],
  ['has the first revision if it keeps all its lines', ['a\nb\n'], 'a\nb\nc\n', 'has'],
  ['resembles the first revision if it keeps half', ['a\nb\n'], 'a\nx\n', 'resembles'],
  ['conflicts with the first revision if it keeps less', ['a\nb\nc\n'], 'a\nx\ny\n', 'conflicts'],
  ['only resembles a file that has been brought back', ['a\n', removed, 'a\nb\n'], 'a\nb\nc\n', 'resembles'],
])('a file %s', (_, texts, f, expected) => {
  expect(ask(tryMerge, texts, f)).toBe(expected);
});

test.each([
  ['do not count where they are expanded', 'kv', 'lacks'],
  ['count in a history that expands none', 'o', 'conflicts'],
])('the values of keywords %s', (_, expand, expected) => {
  expect(ask(tryMerge, ['$Id$ a\n', '$Id$ b\n'], '$Id: f $ a\n', { expand })).toBe(expected);
});

test.each([
  ['a change that it has', CHANGE, text(THEIRS), true],
  ['a first revision that it resembles', ['a\nb\n'], 'a\nx\n', true],
  ['but not one that it lacks', CHANGE, text(), false],
  ['and never a removal', ['a\n', removed], 'a\n', false],
])('a file counts as having %s', (_, texts, f, expected) => {
  expect(ask(hasChangesBetween, texts, f)).toBe(expected);
});

describe('a file still has old lines', () => {
  const TWO_CHANGES = [text(), text({ 2: 'x', 8: 'y' })];

  test.each([
    ['if it has only one of two changes', TWO_CHANGES, text({ 2: 'x' }), true],
    ['although it conflicts with the other change', TWO_CHANGES, text({ 2: 'mine' }), true],
    ['not if it has its own lines in place of one', TWO_CHANGES, text({ 2: 'mine', 8: 'y' }), false],
    ['if it is the old binary text', ['a\0', 'b\0'], 'a\0', true],
    ['not if it is an edited binary text', TWO_CHANGES, text({ 5: '\0' }), false],
    ['not if the binary text has never changed', ['a\0', 'a\0'], 'a\0', false],
  ])('%s', (_, texts, f, expected) => {
    expect(ask(lacksAnyChange, texts, f)).toBe(expected);
  });
});
