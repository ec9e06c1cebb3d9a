import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { openArchive } from '../../../src/archive/archive.js';
import { Context } from '../../../src/archive/context.js';
import { ALL_REVISIONS, ALL_SYMBOLS, LATEST_REVISION } from '../../../src/project/read/questions.js';

const QUESTIONS = { latest: LATEST_REVISION, revisions: ALL_REVISIONS, symbols: ALL_SYMBOLS };

function answersFor(history) {
  const archive = openArchive({ rcs: 'RCS/f,v', working: 'f' }, new Context(build(history).options));
  return Object.entries(QUESTIONS).map(([name, question]) => [name, question(archive)]);
}

function started(p) {
  const branch = p.commit('2020-01-01', 'One', { f: '1\n' }).tag('V1').branch('B');
  p.commit('2020-02-01', 'Two', { f: '2\n' }).tag('V2');
  return { p, history: p.history('f'), branch: branch.commit('2020-03-01', 'Side', { f: 'side\n' }) };
}

test.each([
  ['a check-in', ['latest', 'revisions'], ({ p }) => p.commit('2020-04-01', 'Three', { f: '3\n' })],
  ['a check-in on a branch', ['revisions'], ({ branch }) => branch.commit('2020-04-01', 'More', { f: '3\n' })],
  ['a head that was replaced', ['revisions'], ({ history }) => (history.head.commitId = 'other')],
  ['a new default branch', ['latest', 'revisions'], ({ history }) => (history.header.branch = '1.1.1')],
  ['a new tag', ['symbols'], ({ p }) => p.tag('V3')],
  ['a moved tag', ['symbols'], ({ history }) => (history.header.symbols.at(-1).number = '1.2')],
  ['a deleted tag', ['symbols'], ({ history }) => history.header.symbols.pop()],
  ["another user's lock", [], ({ history }) => history.header.locks.push({ login: 'bo', revision: '1.1' })],
])('%s changes the answers %j', (_, expected, change) => {
  const before = new Map(answersFor(started));
  const changed = answersFor((p) => change(started(p))).filter(([name, answer]) => answer !== before.get(name));
  expect(changed.map(([name]) => name)).toEqual(expected);
});

test('an empty history adds nothing to any result', () => {
  expect(answersFor((p) => p.history('f')).filter(([, answer]) => answer !== undefined)).toEqual([]);
});
