import { describe, expect, test } from 'vitest';
import { build, SHAPES, exported } from '../../../../../tools/support/project/index.js';
import { blame } from '@commav/commands';
import { decodeText } from '@commav/format-grammar';

describe.each(SHAPES)('in the %s shape', (shape) => {
  async function textAt(point, text, { own, keywordMode } = {}) {
    const project = build(
      (p) => (p.commit('2020-01-01', 'Start', { f: text }).tag('V1').history('f').header.expand = own),
      { shape },
    );
    return (await project.filesAt(point, { keywordMode })).f;
  }

  test("keywords are expanded in the history's mode, or in the one that is asked for", async () => {
    expect(await textAt('V1', '$Revision$')).toBe('$Revision: 1.1 $');
    expect(await textAt('V1', '$Revision$', { own: 'v' })).toBe('1.1');
    expect(await textAt('V1', '$Revision: 0 $', { keywordMode: 'k' })).toBe('$Revision$');
  });

  test('a binary revision is never expanded', async () => {
    expect(await textAt('V1', '$Revision$', { own: 'b', keywordMode: 'kv' })).toBe('$Revision$');
  });

  test('$Name$ shows the tag that was asked for', async () => {
    expect(await textAt('V1', '$Name$')).toBe('$Name: V1 $');
    expect(await textAt('2020', '$Name$')).toBe('$Name:  $');
  });

  test('$Log$ inserts the log', async () => {
    expect(await textAt('V1', '# $Log$\n')).toBe(
      '# $Log: f,v $\n# Revision 1.1  2020/01/01 00:00:00  al\n# Start\n#\n',
    );
  });
});

test("a revision's own permissions decide whether it is executable, and else those of its history", () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { plain: '', script: '', 'for-others': '' });
    p.commit('2020-01-01', 'Start', { marked: '' }, { phrases: { permissions: '755' } });
    p.commit('2020-01-01', 'Start', { unmarked: '' }, { phrases: { permissions: '644' } });
    for (const path of ['script', 'unmarked']) p.history(path).mode = 0o555;
    p.history('for-others').mode = 0o455;
  });
  const executables = project.readTimeline().files.filter(({ isExecutable }) => isExecutable);
  expect(executables.map(({ path }) => path)).toEqual(['marked', 'script']);
});

describe.each([
  ['a history that never expands', 'o', '$Revision: 9.9 $\n'],
  ['a text with a NUL byte', undefined, '$Revision: 9.9 $\0\n'],
])('%s', (_, expand, text) => {
  const literal = () =>
    build((p) => (p.commit('2020-01-01', 'Start', { a: text }).history('a').header.expand = expand));

  test.each([undefined, 'k'])('keeps its keywords in the mode %s', async (keywordMode) => {
    const project = literal();
    expect(await project.filesAt(undefined, { keywordMode }), 'snapshot').toEqual({ a: text });
    expect(exported(project, { keywordMode }).refs.master.files, 'export').toEqual({ a: text });
    expect(project.patch({ from: '2019', to: 'HEAD', text: true, keywordMode }), 'changes').toContain(`+${text}`);
  });

  test('keeps them when it is restored, or when keywords are stripped', async () => {
    const project = literal().write({ a: '' });
    await project.restore();
    expect(project.read('a')).toBe(text);
    expect(exported(project, { stripKeywords: true }).refs.master.files).toEqual({ a: text });
  });

  test('has them expanded if values are asked for', async () => {
    expect(await literal().filesAt(undefined, { keywordMode: 'kv' })).toEqual({ a: text.replace('9.9', '1.1') });
  });
});

test('blame expands keywords as a snapshot does', async () => {
  const project = build(
    (p) => p.commit('2020-01-01', 'Start', { a: '$CVSHeader$ $Name$\n', b: '$Id$\0\n' }).tag('V1'),
    { shape: 'cvs' },
  );
  for (const [path, text] of Object.entries(await project.filesAt('V1'))) {
    expect(decodeText((await blame(path, { ...project.options, at: 'V1' })).text), path).toBe(text);
  }
});

test.each([
  [4, ['alert ignored-option: -V is ignored for the keywords in a CVS repository, which are expanded as by cvs']],
  [5, []],
])(
  'in a CVS repository, only the emulation of an older RCS gets a warning, and only one: %d',
  async (version, messages) => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { a: '$Id$\n', b: '$Id$\n' }), { shape: 'cvs' });
    await project.filesAt(undefined, { version });
    expect(project.takeMessages()).toEqual(messages);
  },
);

describe('the emulation of an older RCS', () => {
  async function messagesOf(shape, options, text = '$Revision$\n') {
    const project = build((p) => p.commit('2020-01-01', 'Start', { a: text, b: text }), { shape });
    await project.filesAt(undefined, options);
    return project.takeMessages();
  }

  test('is ignored in a CVS repository, with one warning for all files', async () => {
    expect(await messagesOf('cvs', { version: 4 })).toEqual([
      'alert ignored-option: -V is ignored for the keywords in a CVS repository, which are expanded as by cvs',
    ]);
  });

  test.each([
    ['outside a CVS repository', 'rcs', { version: 4 }, undefined],
    ['for version 5', 'cvs', { version: 5 }, undefined],
    ['if none is asked for', 'cvs', {}, undefined],
    ['if keywords get no values', 'cvs', { version: 4, keywordMode: 'k' }, undefined],
    ['if there are no keywords', 'cvs', { version: 4 }, 'plain\n'],
  ])('needs no warning %s', async (_, shape, options, text) => {
    expect(await messagesOf(shape, options, text)).toEqual([]);
  });
});
