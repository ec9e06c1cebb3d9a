import { PatchBuilder, StoredFile } from '@commav/commands/internal';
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

test('a damaged file is asked itself at a tag or a date, and is unknown at a commit', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '1\n' }).tag('V1').commit('2020-02-01', 'Grow', { a: '2\n' }),
  );
  const file = new StoredFile(project.outline().files[0], encodeText(project.read('RCS/a,v')));
  const [tag, commit] = [
    { kind: 'symbol', name: 'V1', steps: 0 },
    { kind: 'commit', steps: 0 },
  ];
  expect(file.revisionAt(tag)).toBe('1.1');
  expect(file.revisionAt({ ...tag, name: 'OTHER' })).toBeUndefined();
  expect(() => file.revisionAt(commit)).toThrow('is unknown');
  expect(() => file.revisionAt({ ...tag, steps: 1 })).toThrow('is unknown');
});

test("a binary file's lines are in the patch", () => {
  const patch = new PatchBuilder({});
  patch.add('a', undefined, { text: encodeText('\0\n'), isBinary: true, isExecutable: false });
  expect(decodeText(patch.finish()[0])).toContain('+\0\n');
});
