import { describe, expect, test } from 'vitest';
import { build, matchLines, removed, SHAPES, utc } from '../../../../../tools/support/project/index.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { a: 'one\n$Id$\n', 'd/b': 'old\nkept\n' }).tag('V1');
  const fix = p.branch('FIX');
  p.commit('2020-02-01', 'Grow', { a: 'one\n$Id$\ntwo\n', 'd/b': 'bold\nkept\n' });
  fix.commit('2020-03-01', 'Fix', { 'd/b': 'gold\nkept\n' });
  p.commit('2020-04-01', 'Remove', { 'd/b': removed }, { author: 'bo' });
}

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(history, { shape });
  const onBranch = shape === 'cvs' ? '1.1.2.1' : '1.1.1.1';

  test('every revision that added or removed a matching line is found, newest first', () => {
    expect(matchLines(project.grep('old'))).toEqual([
      'd/b 1.3 removed: bold',
      `d/b ${onBranch} removed: old`,
      `d/b ${onBranch} added: gold`,
      'd/b 1.2 removed: old',
      'd/b 1.2 added: bold',
      'd/b 1.1 added: old',
    ]);
  });

  test.each([
    [/^t.o$/, {}, ['a 1.2 added: two']],
    ['TWO', {}, []],
    ['TWO', { ignoreCase: true }, ['a 1.2 added: two']],
    ['$Id$', {}, ['a 1.1 added: $Id$']],
    ['o', { at: 'V1' }, ['a 1.1 present: one', 'd/b 1.1 present: old']],
    ['kept', { at: 'trunk' }, []],
  ])('%s with %j', (pattern, options, lines) => expect(matchLines(project.grep(pattern, options))).toEqual(lines));
});

test('a result says who made the revision, when and why', () => {
  const project = build((p) => p.commit('2020-01-01', '5 \udc80', { a: 'x\n', b: 'y\n' }, { author: 'ren\udce9' }));
  const result = {
    path: 'a',
    rcsFile: 'RCS/a,v',
    revision: '1.1',
    author: 'rené',
    date: utc('2020-01-01'),
    message: '5 €',
  };
  expect(project.grep('x', { encoding: 'cp1252' })).toMatchObject([result]);
  expect(project.grep('x', { encoding: 'cp1252', at: 'trunk' })).toMatchObject([result]);
});

test('damage is reported even in a file that cannot match', () => {
  const project = build(history).replace('RCS/a,v', '@d3 1', '@d9 1');
  expect(matchLines(project.grep('gold'))).toEqual(['d/b 1.1.1.1 added: gold']);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged: RCS\/a,v:\d+: edit script refers/)]);
});

test('values of the wrong type are refused', () => {
  expect(() => build(history).grep('a', { at: 1 })).toThrow('the option at must be');
  expect(() => build(history).grep(7)).toThrow('the pattern must be');
});

describe('line numbers', () => {
  const numbered = build((p) => {
    p.commit('2020-01-01', 'Start', { f: 'a\nx1\nb\nx2\n' })
      .branch('B')
      .commit('2020-03-01', 'Side', { f: 'x3\na\nx1\nb\n' });
    p.commit('2020-02-01', 'Change', { f: 'b\nx2\nc\nx4\n' });
  });
  const places = (options) =>
    numbered
      .grep('x', { lineNumbers: true, ...options })
      .flatMap(({ revision, lines }) => lines.map(({ change, number }) => `${revision} ${change} ${number}`));

  test("are those of the revision, or of its parent's text for a line that was removed", () => {
    expect(places()).toEqual([
      '1.1.1.1 removed 4',
      '1.1.1.1 added 1',
      '1.2 removed 2',
      '1.2 added 4',
      '1.1 added 2',
      '1.1 added 4',
    ]);
  });

  test('are those of the state at a point', () =>
    expect(places({ at: 'B' })).toEqual(['1.1.1.1 present 1', '1.1.1.1 present 3']));
});

test('a match is binary if its own text is', () => {
  const mixed = build((p) => {
    p.commit('2020-01-01', 'Text', { f: 'x1\n', marked: 'x\n' }).commit('2020-02-01', 'Binary', { f: 'x1\nx2\n\0\n' });
    p.history('marked').header.expand = 'b';
  });
  const kinds = (options) =>
    mixed.grep('x', options).map(({ path, revision, isBinary }) => `${path} ${revision} ${isBinary}`);
  expect(kinds()).toEqual(['f 1.2 true', 'f 1.1 false', 'marked 1.1 true']);
  expect(kinds({ at: '2020-01' })).toEqual(['f 1.1 false', 'marked 1.1 true']);
  expect(kinds({ at: 'HEAD' })).toEqual(['f 1.2 true', 'marked 1.1 true']);
});

test('the first local change of an imported file is compared with the latest import, and not with the first', () => {
  const project = build(
    (p) => {
      p.import('2020-01-01', 'First', { f: 'x old\nkept\n', g: 'x old\n', h: 'plain\n' }, 'R1');
      p.import('2020-02-01', 'Second', { f: 'kept\nx vendor\nx cut\n', g: 'top\nx vendor\n', h: 'x vendor\n' }, 'R2');
      p.commit('2020-03-01', 'Local', { f: 'x local\nkept\nx vendor\n', g: removed, h: 'x vendor\nmore\n' });
    },
    { shape: 'cvs' },
  );
  const local = project.grep('x', { lineNumbers: true }).filter(({ revision }) => revision === '1.2');
  const describeLine = ({ change, number, text }) => `${change} ${number} ${Buffer.from(text)}`;
  expect(local.map(({ path, lines }) => [path, ...lines.map(describeLine)])).toEqual([
    ['f', 'removed 3 x cut', 'added 1 x local'],
    ['g', 'removed 2 x vendor'],
  ]);
});

describe('the first local change after two imports', () => {
  function found(pattern, imported, local) {
    const project = build(
      (p) => {
        p.import('2020-01-01', 'First', { f: 'first\n' }, 'R1').import('2020-02-01', 'Second', { f: imported }, 'R2');
        p.commit('2020-03-01', 'Local', { f: local });
      },
      { shape: 'cvs' },
    );
    return project.grep(pattern).filter(({ revision }) => revision === '1.2');
  }

  test('is compared with the later import', () => {
    const results = found('x', 'x kept\nx old\nend\nx last\n', 'x kept\nx new\nend\nx last\n');
    expect(matchLines(results)).toEqual(['f 1.2 removed: x old', 'f 1.2 added: x new']);
  });

  test('is not listed for a line that it only took over', () => {
    expect(found('x', 'x\n', 'x\nlocal\n')).toEqual([]);
  });

  test("removes the import's lines if it removes the file", () => {
    expect(matchLines(found('x', 'x\n', removed))).toEqual(['f 1.2 removed: x']);
  });

  test.each([
    ['x\n\0\n', 'text\n', true],
    ['text\n', 'x\n\0\n', true],
    ['\0\n', 'x\n', false],
    ['x\n', '\0\n', false],
  ])('from %j to %j is binary only if a match is in a binary text', (imported, local, isBinary) => {
    expect(found('x', imported, local)).toMatchObject([{ isBinary }]);
  });
});
