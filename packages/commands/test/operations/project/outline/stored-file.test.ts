import { OutlineQueries, PatchBuilder, StoredFile } from '@commav/commands/internal';
import { decodeText, encodeText } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { build, removed, SHAPES } from '../../../../../../tools/support/project/index.js';

const TEXT = '$Name$ $Revision$ $CVSHeader$ $Own$\n';

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { 'd/e/f': TEXT, 'd/other': '' }).tag('V1');
      p.commit('2020-02-01', 'Grow', { 'd/e/f': `${TEXT}more\n` }).commit('2020-03-01', 'Drop', { 'd/e/f': removed });
      p.history('d/e/f').mode = 0o555;
    },
    { shape },
  );
  if (shape === 'cvs') project.write({ '../CVSROOT/config': 'LocalKeyword=Own=CVSHeader\n' });
  function stored(paths = ['.'], change = (text) => text) {
    const file = project.outline({ paths }).files.find(({ path }) => path.endsWith('/f'));
    return new StoredFile(file, encodeText(change(project.read(file.rcsFile))));
  }

  test.each(['.', 'd', '..'])('it gives the file of a snapshot of %s', async (top) => {
    const { path, bytes, ...rest } = stored([top]).snapshot('1.1', 'V1');
    expect(decodeText(bytes)).toBe((await project.filesAt('V1', { paths: [top] }))[path]);
    expect(rest).toEqual({ time: Date.parse('2020-01-01') / 1000, isExecutable: true, isPrivate: false });
  });

  test('it finds a revision by any name, and knows one that removes the file', () => {
    const file = stored();
    expect(['first', 'V1+', ''].map((name) => file.select(name))).toEqual(['1.1', '1.2', '1.3']);
    expect(['1.2', '1.3'].map((revision) => file.isLive(revision))).toEqual([true, false]);
    expect(() => file.side('1.9')).toThrow('1.9');
  });

  test('the whole revisions of a damaged file answer, and the others fail', () => {
    const file = stored(['.'], (text) => text.slice(0, -10));
    expect(decodeText(file.side('1.2').text)).toContain('more');
    expect(() => file.side('1.1')).toThrow(expect.objectContaining({ code: 'damaged' }));
  });

  test("its sides make the patch of changes, which leaves out Git's own files", () => {
    const [file, patch] = [stored(), new PatchBuilder(project.options)];
    patch.add('d/e/f', file.side('1.1'), file.side('1.2'));
    patch.add('same', file.side('1.1'), file.side('1.1'));
    patch.add('absent', undefined, file.side('1.3'));
    patch.add('.git/config', undefined, file.side('1.1'));
    expect(decodeText(Buffer.concat(patch.finish()))).toBe(project.patch({ from: 'V1', to: '2020-02' }));
    expect(project.takeMessages()).toEqual([expect.stringContaining('.git: left out')]);
  });
});

test('a history without the usual suffix, and one that is not executable, are read as they lie', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/e/f': '$RCSfile$' }));
  project.write({ 'd/e/RCS/f.rcs': project.read('d/e/RCS/f,v'), 'd/e/RCS/f,v': removed });
  const [file] = project.outline({ suffixes: ['.rcs'] }).files;
  const { bytes, isExecutable } = new StoredFile(file, encodeText(project.read(file.rcsFile))).snapshot('1.1');
  expect(decodeText(bytes)).toBe('$RCSfile: f.rcs $');
  expect(isExecutable).toBe(false);
});

test.each([
  ['V1', '1.2'],
  ['2020-02', '1.2'],
  ['FIX', '1.2.1.1'],
  ['HEAD~1', '1.2'],
  ['HEAD~2', /is unknown/],
  ['FIX~2', '1.2'],
  ['FIX@2020-04~1', /is unknown/],
])('a damaged file answers for itself at %s: %s', (point, answer) => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).commit('2020-02-01', 'Grow', { a: '2\n' }).tag('V1');
    p.branch('FIX').commit('2020-04-01', 'Fix', { a: 'fixed\n' }).commit('2020-04-02', 'More', { b: '2\n' });
    p.commit('2020-03-01', 'Drop', { b: removed });
  }).replace('RCS/a,v', /@d1 1(?=\na1 1\n1\n)/, '@d9 1');
  const outline = project.outline();
  const queries = new OutlineQueries(outline);
  const { damaged, evaluator } = queries.stateAt(queries.resolve(point, { zone: 'UTC' }));
  const ask = () => new StoredFile(outline.files[0], encodeText(project.read('RCS/a,v'))).revisionAt(evaluator, 0);
  expect(damaged).toEqual([0]);
  if (answer instanceof RegExp) expect(ask).toThrow(answer);
  else expect(ask()).toBe(answer);
});

test("a binary file's lines are in the patch", () => {
  const patch = new PatchBuilder({});
  patch.add('a', undefined, { text: encodeText('\0\n'), isBinary: true, isExecutable: false });
  expect(decodeText(patch.finish()[0])).toContain('+\0\n');
});

describe('a line of a revision', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { f: 'a\nb\n' }).commit('2020-02-01', 'Grow', { f: 'new\na\nb' }),
  );
  const file = new StoredFile(project.outline().files[0], encodeText(project.read('RCS/f,v')));

  test.each([
    [0, { revision: '1.2', line: 0 }],
    [1, { revision: '1.1', line: 0 }],
    [7, undefined],
  ])('with the index %d has the origin %j', (line, expected) => {
    expect(file.originOf('1.2', line)).toEqual(expected);
  });

  test.each([
    ['1.2', 0, 0],
    ['1.2', 2, 2],
    ['1.2', 3, undefined],
    ['1.1', 2, undefined],
    ['1.1', 7, undefined],
  ])('%s with the index %d is shown at %s', (revision, line, expected) => {
    expect(file.lineInSide(revision, line)).toBe(expected);
  });
});
