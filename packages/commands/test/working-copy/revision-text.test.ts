import { describe, expect, test } from 'vitest';
import { removed } from '../../../../tools/support/project/index.js';
import {
  findRevisionWithText,
  hasTextOf,
  latestRevisionFor,
  revisionInKeywords,
} from '../../src/working-copy/revision-text.js';
import { withRevisions, workingFileOf } from './scenes.js';

const archiveWith = (texts, header = {}) => workingFileOf(withRevisions(texts, { header })).archive;
const working = (text, mode = 0o644) => ({ bytes: Buffer.from(text), status: { mode } });

test.each([
  ['a revision of this history', '$Revision: 1.1 $\n', 'kv', '1.1'],
  ['it too where lockers are shown', '$Revision: 1.1 $\n', 'kvl', '1.1'],
  ['none that the history lacks', '$Revision: 1.7 $\n', 'kv', undefined],
  ['none if they have no values', '$Revision$\n', 'kv', undefined],
  ['none if they are malformed', '$Id: f,v what $\n', 'kv', undefined],
  ['none in a binary file', '$Revision: 1.1 $\n\0', 'kv', undefined],
  ['none in a history that gives them no values', '$Revision: 1.1 $\n', 'k', undefined],
])('keywords name %s', (_, f, expand, expected) => {
  expect(revisionInKeywords(archiveWith(['a\n', 'b\n'], { expand }), Buffer.from(f))?.number).toBe(expected);
});

describe("a check-out in which GNU's co has damaged an unclosed keyword", () => {
  test.each([
    ["has the revision's text", '$Id: a\nb\n', working(' a\nb\n', 0o444), 'kv', true],
    ['also beside a closed one', '$Date: x $\n$Id: a\n', working('$Date: y $\n a\n', 0o444), 'kv', true],
    ['also with an @ at the end of the text', 'b\n$Id: a', working('b\n a@', 0o444), 'kv', true],
    ['but not once it is writable', '$Id: a\nb\n', working(' a\nb\n'), 'kv', false],
    ['nor if co leaves keywords alone', '$Id: a\nb\n', working(' a\nb\n', 0o444), 'o', false],
    ['nor if it is binary', '$Id: a\n\0', working(' a\n\0', 0o444), 'kv', false],
  ])('%s', (_, stored, file, expand, expected) => {
    const archive = archiveWith([stored], { expand });
    expect(hasTextOf(archive, archive.history.head, file)).toBe(expected);
  });
});

test.each([
  ['the one with its text', working('a\n'), '1.1'],
  ['the one with its text, if that is the other', working('b\n'), '1.2'],
  ['the first that its keywords name, for an edit', working('$Revision: 1.1 $\n'), '1.1'],
  ['the second that its keywords name', working('$Revision: 1.2 $\n'), '1.2'],
])('of two revisions that you have locked, a file goes on from %s', (_, file, expected) => {
  const locks = ['1.1', '1.2'].map((revision) => ({ login: 'al', revision }));
  expect(latestRevisionFor(archiveWith(['a\n', 'b\n', 'c\n'], { locks }), file).number).toBe(expected);
});

describe('the search for a text', () => {
  test.each([
    ['finds an old revision', ['a\n', 'b\n'], 'a\n', 'kv', '1.1'],
    ['finds it whatever values its keywords have', ['$Date$\n', 'b\n'], '$Date: x $\n', 'kv', '1.1'],
    ['takes the revision that the keywords name', ['$Revision$\n', '$Revision$\n'], '$Revision: 1.1 $\n', 'kv', '1.1'],
    ['never finds a removal', ['a\n', removed], 'a\n', 'kv', '1.1'],
    ['compares byte for byte where keywords are not expanded', ['$Date$\n', 'b\n'], '$Date: x $\n', 'o', undefined],
    ['finds a text of several lines there', ['a\nb\nc\n', 'a\nx\nc\n'], 'a\nb\nc\n', 'o', '1.1'],
    ['does not take a longer text there for the same', ['a', 'b'], 'ab', 'o', undefined],
  ])('%s', (_, texts, f, expand, expected) => {
    expect(findRevisionWithText(archiveWith(texts, { expand }), working(f))?.number).toBe(expected);
  });

  test.each([
    ['goes on up to its limit, to which only texts with as many lines count', 4, '1.1'],
    ['gives up beyond it', 3, undefined],
  ])('%s', (_, mostBytes, expected) => {
    const archive = archiveWith(['a\n', 'b\n', 'c\nd\n']);
    expect(findRevisionWithText(archive, working('a\n'), { mostBytes })?.number).toBe(expected);
  });

  test('tries the likely revisions whatever its limit', () => {
    const archive = archiveWith(['a\n', 'b\n']);
    const likely = [undefined, archive.history.head, archive.history.get('1.1')];
    expect(findRevisionWithText(archive, working('a\n'), { likely, mostBytes: 0 }).number).toBe('1.1');
  });
});
