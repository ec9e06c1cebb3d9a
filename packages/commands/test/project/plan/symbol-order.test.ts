import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';

const tagsOf = (describe) =>
  build((p) => describe(p.commit('2020-01-01', 'Start', { a: '', b: '' }))).readTimeline().commits;

test('symbols are taken in the order in which they were made, which the files show', () => {
  expect(tagsOf((p) => p.tag('Z').tag('A').tag('M'))[0].tags).toEqual(['Z', 'A', 'M']);
});

test('symbols that share no file are taken in the order of their names', () => {
  const commits = tagsOf((p) =>
    p.commit('2020-01-01', 'Start', { c: '' }).tag('Z', ['a']).tag('A', ['b']).tag('M', ['c']),
  );
  expect(commits.flatMap(({ tags }) => tags)).toEqual(['A', 'M', 'Z']);
});

test('files that disagree about the order lose no symbol', () => {
  expect(tagsOf((p) => p.tag('X').tag('Y').history('b').header.symbols.reverse())[0].tags.sort()).toEqual(['X', 'Y']);
});
