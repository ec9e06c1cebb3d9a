import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';

/** A project in which one file goes from one text to another between the tags A and B. */
function changing(before, after, { path = 'f', keywordMode, permissions = [] } = {}) {
  const project = build((p) => {
    const commit = (date, text, mode) =>
      p.commit(date, 'Log', { [path]: text }, mode && { phrases: { permissions: mode } });
    p.commit('2020-01-01', 'Other', { other: '' });
    if (before !== undefined) commit('2020-02-01', before, permissions[0]);
    p.tag('A');
    commit('2020-03-01', after, permissions[1]).tag('B');
    p.history(path).header.expand = keywordMode;
  });
  return {
    patch: (options) => project.patch({ from: 'A', to: 'B', ...options }),
    change: (options) => project.changes({ from: 'A', to: 'B', ...options })[0],
  };
}

const lines = (...texts) => texts.map((text) => `${text}\n`).join('');

describe("a patch is in Git's format", () => {
  test('for a modified file', () => {
    expect(changing('a\nb\n', 'a\nc\n').patch()).toBe(
      lines('diff --git a/f b/f', '--- a/f', '+++ b/f', '@@ -1,2 +1,2 @@', ' a', '-b', '+c'),
    );
  });

  test('for an added file', () => {
    expect(changing(undefined, 'a\n').patch()).toBe(
      lines('diff --git a/f b/f', 'new file mode 100644', '--- /dev/null', '+++ b/f', '@@ -0,0 +1 @@', '+a'),
    );
  });

  test('for a removed file', () => {
    expect(changing('a\n', removed, { permissions: ['755'] }).patch()).toBe(
      lines('diff --git a/f b/f', 'deleted file mode 100755', '--- a/f', '+++ /dev/null', '@@ -1 +0,0 @@', '-a'),
    );
  });

  test('for an empty file, whose name is quoted if it holds a space', () => {
    expect(changing(undefined, '', { path: 'an empty' }).patch()).toBe(
      lines('diff --git "a/an empty" "b/an empty"', 'new file mode 100644', 'index 0000000..e69de29'),
    );
    expect(changing('', removed).patch()).toBe(
      lines('diff --git a/f b/f', 'deleted file mode 100644', 'index e69de29..0000000'),
    );
    expect(changing('', removed, { path: 'a "b"' }).patch()).toContain('diff --git "a/a \\"b\\"" "b/a \\"b\\""\n');
  });

  test('for a file that only becomes executable', () => {
    expect(changing('a\n', 'a\n', { permissions: ['644', '755'] }).patch()).toBe(
      lines('diff --git a/f b/f', 'old mode 100644', 'new mode 100755'),
    );
  });

  test('for a name with a space, which a tab ends', () => {
    expect(changing('a\n', 'b\n', { path: 'x y' }).patch()).toContain(
      lines('diff --git a/x y b/x y', '--- a/x y\t', '+++ b/x y\t'),
    );
  });

  test('for a name with a quote or a control character', () => {
    expect(changing('a\n', 'b\n', { path: 'q"\t\x01' }).patch()).toContain('--- "a/q\\"\\t\\001"\n');
  });
});

describe('a binary file', () => {
  test.each([
    ['is marked so', changing('a\n', 'b\n', { keywordMode: 'b' })],
    ['held a NUL byte', changing('a\0\n', 'b\n')],
    ['now holds a NUL byte', changing('a\n', 'b\0\n')],
  ])('is only named, and has no count of lines, if it %s', (_, file) => {
    expect(file.patch()).toBe(lines('diff --git a/f b/f', 'Binary files a/f and b/f differ'));
    expect(file.change({ stat: true })).toHaveProperty('lines', undefined);
  });

  test('is shown with the option text', () => {
    expect(changing('a\0\n', 'b\0\n').patch({ text: true })).toContain('-a\0\n+b\0\n');
  });

  test('differs even in white space and in the values of keywords', () => {
    expect(changing('\0 a', '\0  a').change({ ignoreSpace: 'all' })).toMatchObject({ status: 'modified' });
    expect(changing('\0$Id: 1 $', '\0$Id: 2 $').change()).toMatchObject({ status: 'modified' });
  });
});

describe('keywords', () => {
  test('are shown without their values, which are no change', () => {
    expect(changing('$Revision: 0 $\n', '$Revision: 1.1 $\n').change()).toBeUndefined();
    expect(changing('$Id: 0 $\na\n', '$Id: 1 $\nb\n').patch()).toContain('\n $Id$\n-a\n+b\n');
  });

  test('are expanded if a mode is given', () => {
    expect(changing('$Revision$\n', '$Revision$\n').patch({ keywordMode: 'kv' })).toContain(
      '-$Revision: 1.1 $\n+$Revision: 1.2 $\n',
    );
  });

  test('are plain text in a history that never expands them', () => {
    expect(changing('$Id: 0 $\n', '$Id: 1 $\n', { keywordMode: 'o' }).patch()).toContain('-$Id: 0 $\n+$Id: 1 $\n');
  });
});

test.each([
  [{ ignoreSpace: 'amount' }, 'a b\n', 'a   b\n'],
  [{ ignoreSpace: 'all' }, 'a b\n', 'ab\n'],
  [{ ignoreBlankLines: true }, 'a\n', 'a\n\n'],
  [{ stripTrailingCr: true }, 'a\n', 'a\r\n'],
])('with %j, %j and %j are the same', (options, before, after) => {
  const file = changing(before, after);
  expect(file.change()).toMatchObject({ status: 'modified' });
  expect(file.change(options)).toBeUndefined();
});

test('what is not ignored still differs, and an added file is shown whole', () => {
  expect(changing('a b\nc\n', 'ab\nd\n').patch({ ignoreSpace: 'all' })).toContain('\n-c\n+d\n');
  expect(changing(undefined, '\n').patch({ ignoreBlankLines: true })).toContain('@@ -0,0 +1 @@\n+\n');
});

test('counts and a patch are worked out only on request', () => {
  const file = changing('a\nb\n', 'a\nc\nd\n');
  const change = { path: 'f', rcsFile: 'RCS/f,v', status: 'modified', from: '1.1', to: '1.2' };
  expect(file.change()).toStrictEqual(change);
  expect(file.change({ stat: true })).toStrictEqual({ ...change, lines: { added: 2, deleted: 1 } });
});

test('a patch can have less context, or mark words', () => {
  const file = changing('a\nthe quick fox\n', 'a\nthe slow fox\n');
  expect(file.patch({ context: 0 })).toContain('@@ -2 +2 @@\n');
  expect(file.patch({ words: true })).toContain('the [-quick-]{+slow+} fox\n');
});

test('a name that ends in a space is quoted in a patch, and one that starts with one is not', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { ' a': 'x\n', 'b ': 'x\n' }));
  expect(project.patch({ from: '2019', to: 'HEAD' }).match(/^diff.*/gm)).toEqual([
    'diff --git a/ a b/ a',
    'diff --git "a/b " "b/b "',
  ]);
});
