import { describe, expect, test } from 'vitest';
import { removed } from '../../../../../tools/support/project/index.js';
import { decide, MergeTexts } from '../../../src/working-copy/apply/transition.js';
import { text, withRevisions, workingFileOf } from '../scenes.js';

const [THEIRS, MINE] = [{ 2: 'theirs' }, { 8: 'mine' }];
const [BASE, OTHER, EDIT, BOTH] = [text(), text(THEIRS), text(MINE), text({ ...THEIRS, ...MINE })];
const source = { place: 'plain', pair: { working: 'f', rcs: 'RCS/f,v' } };
const asText = (bytes) => bytes && Buffer.from(bytes).toString();

/** What becomes of a working file with the text `f`, given the texts of its revisions. */
function decided(texts, f, transition) {
  const file = workingFileOf(withRevisions(texts).write({ f }));
  const { bytes, otherSide, ...rest } = decide(file, { source, ...transition }, ['ours', 'theirs']);
  return { ...rest, bytes: asText(bytes), otherSide: asText(otherSide) };
}

const UNCHANGED = { outcome: 'unchanged' };
const conflict = (kind, more) => ({ outcome: 'conflict', conflict: kind, ...more });
const markers = (mine, theirs) =>
  `<<<<<<< ours (your working file)\n${mine}\n=======\n${theirs}\n>>>>>>> theirs (revision 1.2 by al)`;

describe('an update from 1.1 to 1.2', () => {
  test.each([
    ['replaces a file without edits', [BASE, OTHER], BASE, { outcome: 'updated', bytes: OTHER }],
    ['merges into an edit', [BASE, OTHER], EDIT, { outcome: 'merged', bytes: BOTH }],
    ['leaves a file that has the new text', [BASE, OTHER], OTHER, UNCHANGED],
    ['leaves an edit that has the change', [BASE, OTHER], BOTH, UNCHANGED],
    ['leaves an edit if the text has not changed', [BASE, BASE], EDIT, UNCHANGED],
    ['leaves an edited binary file if the text has not changed', ['\0', '\0'], 'mine\0', UNCHANGED],
    ['leaves a file missing if the text has not changed', [BASE, BASE], removed, UNCHANGED],
    ['brings a missing file back as a conflict', [BASE, OTHER], removed, conflict('removed-here', { bytes: OTHER })],
    ['marks a conflict', ['a\n', 'b\n'], 'c\n', conflict('text', { bytes: `${markers('c', 'b')}\n` })],
    ['does not merge if our side is binary', [BASE, OTHER], '\0', conflict('binary', { otherSide: OTHER })],
    ['does not merge if the base is binary', ['\0', OTHER], EDIT, conflict('binary', { otherSide: OTHER })],
    ['does not merge if the other side is binary', [BASE, '\0'], EDIT, conflict('binary', { otherSide: '\0' })],
    [
      'renews the keywords of an edit, even if nothing else has changed',
      ['$Revision$\n', '$Revision$\n'],
      '$Revision: 1.1 $\nmine\n',
      { outcome: 'merged', bytes: '$Revision: 1.2 $\nmine\n' },
    ],
    [
      'renews the keywords of an edit that has the change',
      [`$Revision$\n${BASE}`, `$Revision$\n${OTHER}`],
      `$Revision: 1.1 $\n${BOTH}`,
      { outcome: 'merged', bytes: `$Revision: 1.2 $\n${BOTH}` },
    ],
    [
      'renews the keywords of a file that has the new text',
      ['a\n', '$Revision$\n'],
      '$Revision: 1.1 $\n',
      { outcome: 'updated', bytes: '$Revision: 1.2 $\n' },
    ],
  ])('%s', (_, texts, f, expected) => {
    expect(decided(texts, f, { from: '1.1', to: '1.2', bases: ['1.1', '1.2'] })).toEqual(expected);
  });
});

describe('a join, after which the file is still based on 1.1,', () => {
  const named = (changes, keyword = '$Revision: 1.1 $') => text({ 5: keyword, ...changes });
  const stored = (changes) => named(changes, '$Revision$');

  test.each([
    ['keeps that number in a file without edits', named({}), { outcome: 'updated', bytes: named(THEIRS) }],
    ['keeps it in a merge', named(MINE), { outcome: 'merged', bytes: named({ ...THEIRS, ...MINE }) }],
    ['does not write a file that has the new text, just to expand its keywords', stored(THEIRS), UNCHANGED],
    ['nor an edit that has the change', stored({ ...THEIRS, ...MINE }), UNCHANGED],
  ])('%s', (_, f, expected) => {
    const transition = { from: '1.1', to: '1.2', bases: ['1.1', '1.1'] };
    expect(decided([stored({}), stored(THEIRS)], f, transition)).toEqual(expected);
  });
});

describe('a removal', () => {
  test.each([
    ['removes a file without edits', '1.1', BASE, { outcome: 'removed' }],
    ['conflicts with an edit', '1.1', EDIT, conflict('removed-there')],
    ['leaves a missing file', '1.1', removed, UNCHANGED],
    ['leaves a file that neither state has', undefined, BASE, UNCHANGED],
  ])('%s', (_, from, f, expected) => {
    expect(decided([BASE, removed], f, { from, to: undefined, bases: [from, '1.2'] })).toEqual(expected);
  });
});

describe('a file that the other side has added', () => {
  test.each([
    ['is made', removed, undefined, { outcome: 'added', bytes: 'b\n' }],
    ['goes beside an untracked file', 'c\n', undefined, conflict('in-the-way', { otherSide: 'b\n' })],
    ['is merged with one that our side has added', 'c\n', '1.1', conflict('text', { bytes: `${markers('c', 'b')}\n` })],
  ])('%s', (_, f, base, expected) => {
    expect(decided(['c\n', 'b\n'], f, { from: undefined, to: '1.2', bases: [base, base] })).toEqual(expected);
  });
});

describe('the common state of two joins that crossed', () => {
  test.each([
    ['has the changes of both sides', [OTHER, BASE, EDIT], BOTH],
    ['has a change that both have made', ['b\0', 'a\0', 'b\0'], 'b\0'],
    ['has a change of only the first', ['b\0', 'a\0', 'a\0'], 'b\0'],
    ['has a change of only the second', ['a\0', 'a\0', 'b\0'], 'b\0'],
    ['lacks a file that one has removed', [removed, BASE, BASE], undefined],
    ['has the old text if the first has removed what the second has edited', [removed, BASE, EDIT], BASE],
    ['has the old text if the second has removed what the first has edited', [EDIT, BASE, removed], BASE],
    ['has the old text of a binary file that both have changed', ['b\0', 'a\0', 'c\0'], 'a\0'],
    ['has an empty text for a binary file that both have added', ['b\0', removed, 'c\0'], ''],
    ['has markers for a text that both have added', ['b\n', removed, 'c\n'], expect.stringMatching(/b\n=+\nc\n/)],
  ])('%s', (_, sides, expected) => {
    const { archive } = workingFileOf(withRevisions(sides.map((side) => side ?? '')));
    const merged = sides.map((side, index) => (side === removed ? undefined : `1.${index + 1}`));
    expect(asText(new MergeTexts(source, archive).textOf({ merged }))).toEqual(expected);
  });
});

test('an update leaves a check-out of the new revision alone, although that has another $Log$ block than the base', () => {
  const texts = ['# $Log$\nold\n', '# $Log$\nnew\n'];
  const { archive } = workingFileOf(withRevisions(texts));
  const checkedOut = asText(new MergeTexts(source, archive).expanded('1.2'));
  expect(checkedOut).toContain('Revision 1.2');
  expect(decided(texts, checkedOut, { from: '1.1', to: '1.2', bases: ['1.1', '1.2'] })).toEqual(UNCHANGED);
});
