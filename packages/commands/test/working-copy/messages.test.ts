import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import {
  describeAbsence,
  explainStaleness,
  explainUndoing,
  explainUnfinished,
} from '../../src/working-copy/messages.js';
import { workingFileOf } from './scenes.js';

/** 1.2 is by `bo`, 1.3 is a removal, and 1.1.1.1 is on a branch. */
function archiveOf(options = {}) {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { f: 'a\n' }).branch('B').commit('2020-01-02', 'Side', { f: 'b\n' });
    p.commit('2020-01-03', 'More', { f: 'c\n' }, { author: 'bo' }).commit('2020-01-04', 'Remove', { f: removed });
  });
  return workingFileOf(project, options).archive;
}

describe('a save says why it leaves a file out, and what to do, for', () => {
  const [OLDER, BRANCH] = ['1.1', '1.1.1.1'];

  test.each([
    ['a removed file', { latest: '1.3' }, /it was removed in revision 1.3; "rcs update f" removes it here too/],
    ['a file of another branch', { latest: '' }, /it is not on the current branch; "rcs update f" removes it/],
    ['lost keywords', { stale: 'lost-keywords' }, /has lost the keywords of revision 1.2.*"rcs restore f" brings/],
    ['an unknown origin', { base: '' }, /nothing shows that it is based on revision 1.2 by bo; "rcs update f" puts/],
    ['a lock elsewhere', { base: BRANCH, stale: 'lock' }, /your lock is on revision 1.1.1.1.*branch is at 1.2/],
    ['an old copy', { content: 'outdated' }, /a copy of an older revision, 1.1; "rcs update f" brings it up to 1.2/],
    [
      'a copy from a branch',
      { base: BRANCH, content: 'outdated' },
      /a copy of revision 1.1.1.1 of another branch; "rcs update f" brings it to 1.2/,
    ],
    ['old keywords', { stale: 'keywords' }, /its keywords say that it began from revision 1.1, and not from 1.2/],
    ['an edit of an old copy', {}, /based on revision 1.1, and lacks 1.2 by bo; "rcs update f" merges what it lacks/],
    ['an edit from a branch', { base: BRANCH }, /this save would go on from 1.2; "rcs update f" carries your edits/],
  ])('%s', (_, { latest = '1.2', base = OLDER, ...rest }, expected) => {
    const archive = archiveOf();
    const revisions = { latest: archive.history.get(latest), base: archive.history.get(base) };
    const message = explainStaleness({ content: 'edited', stale: 'record', ...revisions, ...rest }, archive);
    expect(message).toMatch(expected);
    expect(message).toMatch(/, and "rcs save --force f" stores it as it is$/);
  });

  test('a file under a search path, which the update needs too', () => {
    const archive = archiveOf({ branchPath: { branches: ['B'] } });
    expect(explainStaleness({}, archive)).toContain('"rcs update f" with this search path');
  });
});

test.each([
  [undefined, /^does not keep all that bo did in revision 1.2;/],
  [{ number: '1.1.1.1' }, /^may be a check-out of revision 1.1.1.1,.*undoes the changes that led to 1.2$/],
])('the warning of undone work names what the file may come from: %j', (mayComeFrom, expected) => {
  expect(explainUndoing({ latest: { number: '1.2', author: 'bo' }, mayComeFrom })).toMatch(expected);
});

test.each([
  ['update', /by an update or a switch that has not finished; "rcs update" does the rest/],
  ['join', /by a join or a revert that has not finished; running it again does the rest/],
])('a file that an interrupted %s has marked names the command that finishes it', (changingBy, expected) => {
  expect(explainUnfinished({ changingBy })).toMatch(expected);
});

test.each([
  ['nothing', 'is missing'],
  ['directory', 'is now a directory'],
])('a file with %s at its name %s', (occupant, expected) => {
  expect(describeAbsence(occupant)).toBe(expected);
});
