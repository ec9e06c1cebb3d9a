import { decodeText } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { cat, switchBranch } from '../../../src/index.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { a: '$Name$ $Revision$\n', 'd/gone': 'x\n', logo: '\0$Revision$' }).tag('V1');
  p.branch('FIX').commit('2020-01-15', 'Fix', { a: 'fixed\n', fresh: 'new\n' });
  p.commit('2020-02-01', 'Change', { a: 'two\n', 'd/gone': removed, late: 'late\n' });
}

const textOf = (project, file, options) => decodeText(cat(file, { ...project.options, ...options }).text);

describe.each(['rcs', 'cvs'])('in the shape of %s', (shape) => {
  test.each([undefined, 'V1', 'FIX', 'HEAD~1', '2020-01-20', 'FIX@2020-01-10', 'id'])(
    'each file at %s is as in a snapshot, and any other is refused',
    async (point) => {
      const project = build(history, { shape });
      const at = point === 'id' ? project.idOf('Fix') : point;
      const files = await project.filesAt(at);
      for (const file of ['a', 'd/gone', 'logo', 'fresh', 'late']) {
        if (file in files) expect(textOf(project, file, { at }), file).toBe(files[file]);
        else expect(() => textOf(project, file, { at }), file).toThrow('is not in the project at');
      }
    },
  );

  test.each([
    [
      'd/gone',
      undefined,
      'HEAD; it was removed in revision 1.2; --at=1.1 gives its last text; it is on the branch FIX',
    ],
    ['d/gone', '1.2', '1.2; it was removed in revision 1.2; --at=1.1 gives its last text'],
    ['fresh', undefined, `HEAD; --at=1.1.${shape === 'cvs' ? 2 : 1}.1 gives its last text; it is on the branch FIX`],
    ['late', 'V1', 'V1; --at=1.1 gives its last text'],
  ])('the error for %s at %s says where it can be found', (file, at, rest) => {
    expect(() => textOf(build(history, { shape }), file, { at })).toThrow(`${file}: is not in the project at ${rest}`);
  });
});

test('it takes a revision number and a keyword mode, and names the revision', () => {
  const project = build(history);
  expect(textOf(project, 'a', { at: '1.1', keywordMode: 'v' })).toBe(' 1.1\n');
  expect(cat('RCS/a,v', project.options)).toMatchObject({ rcsFile: 'RCS/a,v', revision: '1.2' });
  expect(() => textOf(project, 'a', { at: '1.9' })).toThrow('1.9');
});

test('HEAD is the current branch, whatever the working file holds', async () => {
  const project = build(history);
  await switchBranch('.', 'FIX', project.options);
  expect(textOf(project.write({ a: 'edited\n' }), 'a')).toBe('fixed\n');
});

test('a directory is refused, unless it has taken the name of a file', () => {
  const project = build(history).write({ late: removed }).write({ 'late/inner': '' });
  expect(() => textOf(project, 'd')).toThrow('d: is a directory');
  expect(textOf(project, 'late')).toBe('late\n');
});

test('at a tag that lacks a file, no later removal is given as the cause', () => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Add', { f: '1\n', other: '' }).commit('2020-02-01', 'Drop', { f: removed }).tag('T1');
      p.commit('2020-03-01', 'Again', { f: '2\n' }).commit('2020-04-01', 'Drop again', { f: removed });
    },
    { shape: 'cvs' },
  );
  expect(() => textOf(project, 'f', { at: 'T1' })).toThrow('at T1; --at=1.3 gives its last text on the trunk');
});

test('a file that Perforce keeps only in its own form is not found, and the warning says where it is', () => {
  const project = build(history).write({ 'icon,d/1.8.gz': '' });
  expect(() => textOf(project, 'icon')).toThrow('No such file');
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert left-out: icon,d: .*Perforce/)]);
});

test("neither the trunk's removal on a branch nor CVS's placeholder is given as the cause", async () => {
  const project = build((p) => {
    const branch = p.commit('2020-01-01', 'Start', { a: '' }).branch('B');
    p.commit('2020-02-01', 'Add', { late: '1\n', gone: '1\n' }).commit('2020-03-01', 'Drop', { gone: removed });
    branch.commit('2020-04-01', 'Backport', { late: '2\n' });
  });
  expect(() => textOf(project, 'late', { at: '1.1.1.1' })).toThrow('at 1.1.1.1; --at=1.1 gives');
  await switchBranch('.', 'B', project.options);
  expect(() => textOf(project, 'gone')).toThrow('at HEAD; --at=1.1 gives its last text on the trunk');
});

test('it says that a damaged record cannot tell it the current branch', () => {
  const project = build(history).write({ '.rcsstate': '{' });
  textOf(project, 'a');
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert record: .rcsstate: is damaged/)]);
});

test('for a removed file, it names all branches that still have it', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { f: '' });
    for (const name of ['A', 'B']) p.branch(name);
    p.commit('2020-02-01', 'Drop', { f: removed });
  });
  expect(() => textOf(project, 'f', { at: 'trunk' })).toThrow(
    /it was removed in revision 1.2; --at=1.1 gives its last text; it is on the branches [AB], [AB]$/,
  );
});

test('at a commit, it names the revision that had removed the file by then', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { f: '', g: '' }).commit('2020-02-01', 'Drop', { f: removed });
    p.commit('2020-03-01', 'Go on', { g: 'two\n' }).commit('2020-04-01', 'Bring back', { f: 'new\n' });
  });
  expect(() => textOf(project, 'f', { at: 'HEAD~1' })).toThrow('it was removed in revision 1.2');
});
