import { describe, expect, test } from 'vitest';
import { build, removed, SHAPES } from '../../../../../tools/support/project/index.js';

function releases(p) {
  p.commit('2020-01-01 12:00', 'Start', { 'main.c': 'one\n', 'old.c': 'x\n' }).tag('V1');
  const fix = p.branch('FIX');
  p.commit('2020-02-01 12:00', 'Drop the old driver', { 'main.c': 'two\n', 'old.c': removed }).tag('V2');
  fix.commit('2020-03-01 12:00', 'First fix', { 'main.c': 'fixed\n' });
  fix.commit('2020-04-01 12:00', 'Second fix', { 'main.c': 'fixed again\n', notes: 'n\n' });
  p.commit('2020-05-01 12:00', 'Add news', { NEWS: 'news\n' }).tag('DOCS', ['NEWS']);
}

const START = { 'main.c': 'one\n', 'old.c': 'x\n' };
const TIP = { NEWS: 'news\n', 'main.c': 'two\n' };

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(releases, { shape });

  test.each([
    [undefined, TIP],
    ['trunk', TIP],
    ['HEAD', TIP],
    ['V1', START],
    ['V2', { 'main.c': 'two\n' }],
    ['DOCS', { NEWS: 'news\n' }],
    ['FIX', { 'main.c': 'fixed again\n', notes: 'n\n', 'old.c': 'x\n' }],
    ['2019-12-31', {}],
    ['2020-01-01', START],
    ['2020-02-01 11:59:59', START],
    ['2020-02-01 12:00:00', { 'main.c': 'two\n' }],
    ['15.2.2020', { 'main.c': 'two\n' }],
    ['2020.02.01', { 'main.c': 'two\n' }],
    ['last month', TIP],
    ['trunk@2020-01-15', START],
    ['HEAD@1 Jan 2020', START],
    ['FIX@2019-12-31', {}],
    ['FIX@2020-02-15', START],
    ['FIX@2020-03-01 11:59:59', START],
    ['FIX@2020-03-01 12:00:00', { 'main.c': 'fixed\n', 'old.c': 'x\n' }],
    ['HEAD~0', TIP],
    ['HEAD~', { 'main.c': 'two\n' }],
    ['HEAD^', { 'main.c': 'two\n' }],
    ['trunk~2', START],
    ['HEAD~~', START],
    ['V2~1', START],
    ['FIX~1', { 'main.c': 'fixed\n', 'old.c': 'x\n' }],
    ['FIX~2', START],
    ['2020-04~1', START],
    ['FIX@2020-03~', START],
    ['FIX@2020-03', { 'main.c': 'fixed\n', 'old.c': 'x\n' }],
  ])('the point %s has its own files', async (point, files) => {
    expect(await project.filesAt(point)).toEqual(files);
  });

  test("a commit's id, or the start of it, is a point", async () => {
    const id = project.idOf('First fix');
    expect(await project.filesAt(id)).toEqual({ 'main.c': 'fixed\n', 'old.c': 'x\n' });
    expect(await project.filesAt(`${id}~`)).toEqual(START);
    expect(await project.filesAt(id.slice(0, 4))).toEqual({ 'main.c': 'fixed\n', 'old.c': 'x\n' });
  });

  test.each([
    ['V3', 'no-such-point', 'V3 is not a tag, a branch, a commit or a date'],
    ['V3~1', 'no-such-point', 'V3 is not a tag, a branch, a commit or a date'],
    ['HEAD~3', 'no-such-point', 'there is no commit at HEAD~3; the first commit is 2 back'],
    ['2019~1', 'no-such-point', 'there is no commit at 2019~1'],
    ['first', 'bad-request', expect.stringContaining('differs from file to file')],
    ['V1+1', 'bad-request', expect.stringContaining('differs from file to file')],
    ['V1:', 'no-such-point', 'V1: is not a tag, a branch, a commit or a date'],
    ['FIX@', 'no-such-point', 'FIX@ is not a tag, a branch, a commit or a date'],
    ['a FIX@2020', 'no-such-point', 'a FIX@2020 is not a tag, a branch, a commit or a date'],
    ['abcdef0123', 'no-such-point', 'abcdef0123 is not a tag, a branch, a commit or a date'],
    ['1.2.2020', 'bad-date', expect.stringContaining('could be 2020-02-01 or 2020-01-02')],
    ['NONE@2020-03-01', 'no-such-point', 'no branch is named NONE'],
    ['V1@2020-03-01', 'bad-request', 'V1 is a tag, and only a branch can have a date'],
    ['FIX@never', 'bad-date', expect.stringContaining('never')],
    ['1.2', 'bad-request', expect.stringContaining('1.2 is a revision number, which differs from file to file')],
  ])('%s is refused', async (point, code, message) => {
    await expect(project.filesAt(point)).rejects.toMatchObject({ code, message });
  });
});

describe('for one file, any name of a revision is a point', () => {
  const project = build((p) => {
    releases(p);
    for (let count = 3; count <= 12; count++) p.commit('2020-06-01', 'More', { 'main.c': `text ${count}\n` });
  });

  test.each([
    ['1.1', 'one\n'],
    ['1.12', 'text 12\n'],
    ['1.1.1.1', 'fixed\n'],
    ['1.1.1', 'fixed again\n'],
    ['1', 'text 12\n'],
    ['.2', 'two\n'],
    ['1.1.1.', 'fixed again\n'],
    ['1.2~1', 'one\n'],
    ['1.1+2', 'text 3\n'],
    ['first', 'one\n'],
    ['latest~', 'text 11\n'],
    ['FIX.first', 'fixed\n'],
    ['FIX.1', 'fixed\n'],
    ['V1+', 'two\n'],
  ])('%s', async (number, text) => {
    expect(await project.filesAt(number, { paths: ['main.c'] })).toEqual({ 'main.c': text });
  });

  test.each(['1.99', '1.1.1.10', '1.1.1.1000'])('%s is absent, and no other revision stands in', async (number) => {
    project.takeMessages();
    expect(await project.filesAt(number, { paths: ['main.c'] })).toEqual({});
    expect(project.takeMessages()).toContain(`error no-such-revision: RCS/main.c,v: revision ${number} absent`);
  });
});

test('a missing tag that is named after a period does not pass for a date', async () => {
  const project = build(releases);
  for (const name of ['Q1', '2020Q1', '2020-Q1', 'Q1_2020', 'END_OF_2020', 'last_night']) {
    await expect(project.filesAt(name), name).rejects.toMatchObject({ code: 'no-such-point' });
  }
  expect(await project.filesAt('Q4 2019')).toEqual({});
  expect(await project.filesAt('end of Jan 2020')).toEqual(START);
  expect(await project.filesAt('1_fortnight_ago')).toEqual(TIP);
  expect(await project.filesAt('now-1h')).toEqual(TIP);
  expect(project.takeMessages().join()).not.toContain('read as a date');
});

test.each(['HEAD', 'trunk', 'DEC2020', 'face', 'HEAD~1', 'first', '2021-01-01'])(
  'a tag named %s wins over any other reading',
  async (name) => {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { a: 'one\n' }).tag(name);
      p.commit('2020-02-01', 'Change', { a: 'two\n' });
    });
    expect(await project.filesAt(name)).toEqual({ a: 'one\n' });
  },
);

test('a text that only looks like a symbol definition is no symbol', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'V1:1.1\n' }));
  await expect(project.filesAt('V1')).rejects.toMatchObject({ code: 'no-such-point' });
});

test('a branch without a name goes by the name that the export gives it', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'one\n', b: 'b\n' });
    p.branch('GONE', ['a']).commit('2020-02-01', 'Aside', { a: 'side\n' });
    p.history('a').header.symbols = [];
  });
  expect(await project.filesAt('unlabeled-1.1.1')).toEqual({ a: 'side\n', b: 'b\n' });
});

test('a file in which a symbol names nothing is left out of it, with a warning', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'a\n', b: 'b\n', c: 'c\n' }).tag('V1', ['a']);
    p.history('b').addSymbol('V1', '1.7');
  });
  expect(await project.filesAt('V1')).toEqual({ a: 'a\n' });
  expect(project.takeMessages()).toEqual([
    'alert bad-symbol: RCS/b,v: symbol V1 names 1.7, which does not exist; the file is left out of it',
  ]);
});

test('a tag that only a damaged file has is reported as damage, not as unknown', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'a\n', b: 'b\n' }).tag('V1', ['a']));
  project.replace('RCS/a,v', 'locks;', 'locks');
  expect(await project.filesAt('V1')).toEqual({});
  expect(project.takeMessages()).toContainEqual(expect.stringMatching(/^error damaged: RCS\/a,v:\d+: /));
});

test('a damaged file does not make an unknown name a tag', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'a\n' })).write({ 'RCS/bad,v': 'junk' });
  await expect(project.filesAt('V1')).rejects.toMatchObject({ code: 'no-such-point' });
});

test('a history without revisions is at no point', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'a\n' }).history('empty'));
  expect(await project.filesAt()).toEqual({ a: 'a\n' });
  expect(project.takeMessages()).toEqual([]);
});

describe('in an Attic', () => {
  function withCopyInAttic(name) {
    const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'live\n' }).tag('V1'), { shape: 'cvs' });
    return project.write({ [`Attic/${name},v`]: project.read('a,v').replace('live', 'hidden') });
  }

  test('a file that was never removed is at its tags and dates, but not at the tip', async () => {
    const project = withCopyInAttic('b');
    expect(await project.filesAt()).toEqual({ a: 'live\n' });
    expect(await project.filesAt('V1')).toEqual({ a: 'live\n', b: 'hidden\n' });
    expect(await project.filesAt('2020')).toEqual({ a: 'live\n', b: 'hidden\n' });
  });

  test('the twin of a file outside is at no tag or date', async () => {
    const project = withCopyInAttic('a');
    expect(await project.filesAt('V1')).toEqual({ a: 'live\n' });
    expect(await project.filesAt('2020')).toEqual({ a: 'live\n' });
    expect(project.takeMessages()).toEqual([]);
  });
});

test('a revision whose first field is a year is no date', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'one\n' })).replace(
    'RCS/a,v',
    /\b1\.1\b/g,
    '2021.1',
  );
  expect(await project.filesAt('2021.1')).toEqual({ a: 'one\n' });
});

test.each([
  ['V3~1', 'V3'],
  ['NONE@2020~1', 'NONE@2020~1'],
  ['V1@2020', 'V1@2020'],
  ['1.2', '1.2'],
])('the error for %s has the point as a fact', async (text, point) => {
  await expect(build(releases).filesAt(text)).rejects.toMatchObject({ point });
});

test('a text that could be several dates is refused with those', async () => {
  await expect(build(releases).filesAt('1/2/2020 UTC')).rejects.toThrow('a date (could be 2020-02-01 or 2020-01-02)');
});

test('on the branch of twins, the history in the Attic takes the path', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'live\n' }), { shape: 'cvs' });
  project.write({ 'Attic/a,v': project.read('a,v').replace('live', 'hidden').replace('symbols', 'symbols ONLY:1.1') });
  expect(await project.filesAt('attic-twins')).toEqual({ a: 'hidden\n' });
  await expect(project.filesAt('ONLY')).rejects.toMatchObject({ code: 'no-such-point' });
});

test('a symbol of a damaged file is a tag or a branch as that file says', async () => {
  const project = build(releases).replace('RCS/NEWS,v', /\n$/, '\njunk');
  await expect(project.filesAt('DOCS@2021')).rejects.toThrow('DOCS is a tag');
  project.replace('RCS/NEWS,v', 'locks;', 'locks');
  expect(await project.filesAt('DOCS@2021')).toEqual({});
});
