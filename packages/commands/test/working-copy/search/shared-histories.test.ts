import { describe, expect, test } from 'vitest';
import { removed } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { workingFiles } from '../../../src/working-copy/search/shared-histories.js';
import { withRevisions } from '../scenes.js';

describe('of two working files that share a history', () => {
  const NAMES = ['a', 'b'].map((working) => ({ working, rcs: 'RCS/f,v' }));
  const passedOver = (name, other, despite = '') =>
    `alert ambiguous-name: ${name}: passed over${despite}, since it shares its history with ${other}`;

  function choose(a, b, refusesConflicts) {
    const project = withRevisions(['old\n', 'new\n']).write({ a, b });
    const chosen = workingFiles(new Context(project.options), [NAMES], refusesConflicts);
    return { names: chosen.map(({ working }) => working), messages: project.takeMessages() };
  }

  test.each([
    ['the edited one goes before a current one', 'new\n', 'edit\n', 'b', [passedOver('a', 'b')]],
    ['the edited one goes before an old copy', 'old\n', 'edit\n', 'b', [passedOver('a', 'b')]],
    ['the current one goes before an old copy', 'old\n', 'new\n', 'b', [passedOver('a', 'b')]],
    ['the first of two old copies is taken', 'old\n', 'old\n', 'a', [passedOver('b', 'a')]],
    ['a missing one needs no warning', 'new\n', removed, 'a', []],
  ])('%s', (_, a, b, name, messages) => {
    expect(choose(a, b, true)).toEqual({ names: [name], messages });
  });

  test('a save takes neither if both are edited', () => {
    const refusal = expect.stringMatching(/^error bad-request: RCS\/f,v: a and b share this history and each has/);
    expect(choose('one\n', 'two\n', true)).toEqual({ names: [], messages: [refusal] });
  });

  test('other commands then take the first, and say that the second has changes', () => {
    const messages = [passedOver('b', 'a', ' although it has changes')];
    expect(choose('one\n', 'two\n', false)).toEqual({ names: ['a'], messages });
  });
});

test('of two histories of one working file, the one in RCS is taken', () => {
  const project = withRevisions(['a\n']);
  const histories = ['f,v', 'RCS/f,v'].map((rcs) => [{ working: 'f', rcs }]);
  project.write({ 'f,v': project.read('RCS/f,v') });
  expect(workingFiles(new Context(project.options), histories, true)).toEqual(histories[1]);
  expect(project.takeMessages()).toEqual([
    'alert ambiguous-name: f,v: passed over, since f has its history in RCS/f,v',
  ]);
});
