import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { lineOrigins, placeOfOrigin } from '../../../src/project/content/line-origins.js';
import { planned } from '../plan/plan-of.js';

/** One line for each word. */
const f = (words) => ({ f: `${words.replaceAll(' ', '\n')}\n` });

function versionOf(history, revision) {
  const { files } = planned(build(history, { shape: 'cvs' }));
  const [source] = files.sources;
  const archive = files.open(source);
  return { source, archive, delta: archive.select(revision) };
}

const originsOf = (history, revision) => lineOrigins(versionOf(history, revision)).origins.map(({ number }) => number);

/** Such as `1.2:0`, for each line. */
function placesOf(history, revision) {
  const version = versionOf(history, revision);
  return lineOrigins(version)
    .origins.map((_, index) => placeOfOrigin(version, index))
    .map(({ origin, line }) => `${origin.number}:${line}`);
}

describe('without imports', () => {
  function history(p) {
    p.commit('2020-01-01', 'One', f('a b c')).commit('2020-02-01', 'Two', f('b new c'));
    p.commit('2020-03-01', 'Three', f('top new b new c'));
  }

  test('a line leads to its place in the revision that brought it in', () => {
    expect(placesOf(history, '1.3')).toEqual(['1.3:0', '1.3:1', '1.1:1', '1.2:1', '1.1:2']);
  });

  test('a line beyond the end leads nowhere', () => {
    expect(placeOfOrigin(versionOf(history, '1.3'), 5)).toBeUndefined();
  });
});

describe('after two imports', () => {
  const imported = (p) =>
    p.import('2020-01-01', 'First', f('a b'), 'R1').import('2020-02-01', 'Second', f('x a y b z'), 'R2');

  test("a vendor's line leads to its place in the import, and a local one to its place in the change", () => {
    function history(p) {
      imported(p)
        .commit('2020-03-01', 'Local', f('l1 l2 x a l3 y z'))
        .commit('2020-04-01', 'Later', f('l2 x a l3 y z end'));
    }
    expect(placesOf(history, '1.3')).toEqual([
      '1.2:1',
      '1.1.1.2:0',
      '1.1:0',
      '1.2:4',
      '1.1.1.2:2',
      '1.1.1.2:4',
      '1.3:6',
    ]);
  });

  test('the lines are credited to their imports while nothing is changed locally', () => {
    expect(originsOf(imported, '1.1.1.2')).toEqual(['1.1.1.2', '1.1', '1.1.1.2', '1.1', '1.1.1.2']);
  });

  test('a removal takes no credit', () => {
    const history = (p) =>
      imported(p).commit('2020-03-01', 'Drop', { f: removed }).commit('2020-04-01', 'Back', f('x a own'));
    expect(originsOf(history, '1.3')).toEqual(['1.1.1.2', '1.1', '1.3']);
  });
});

test('an import that came after the local change takes no credit for it', () => {
  function history(p) {
    p.import('2020-01-01', 'First', f('a'), 'R1').commit('2020-02-01', 'Local', f('a x'));
    p.import('2020-03-01', 'Second', f('a x'), 'R2');
  }
  expect(originsOf(history, '1.2')).toEqual(['1.1', '1.2']);
});
