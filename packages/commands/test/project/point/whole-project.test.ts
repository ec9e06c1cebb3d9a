import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { build, removed, SHAPES } from '../../../../../tools/support/project/index.js';
import { failingAt } from '../../working-copy/scenes.js';
import { Context } from '../../../src/archive/context.js';
import { WholeProject } from '../../../src/project/point/whole-project.js';
import { ProjectFiles } from '../../../src/project/read/project-files.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { top: '1\n', 'lib/a': '1\n', 'lib/deep/b': '1\n' });
  p.commit('2020-02-01', 'Only the top', { top: '2\n' });
  p.commit('2020-03-01', 'Only the library', { 'lib/a': '2\n', 'lib/deep/b': removed });
}

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(history, { shape });

  test('a commit holds the files of its ancestors, less those that were removed', async () => {
    expect(await project.filesAt(project.idOf('Only the library'))).toEqual({ 'lib/a': '2\n', top: '2\n' });
  });

  test('a commit need not have touched the paths that are named', async () => {
    const id = project.idOf('Only the top');
    expect(await project.filesAt(id, { paths: ['lib'] })).toEqual({ a: '1\n', 'deep/b': '1\n' });
    expect(await project.filesAt(id, { paths: ['lib/a', 'lib/deep'] })).toEqual({ a: '1\n', 'deep/b': '1\n' });
  });
});

test('in a CVS repository, a commit is looked for in the whole module', async () => {
  const project = build(history, { shape: 'cvs' });
  expect(await project.in('lib/deep').filesAt(project.idOf('Only the top'))).toEqual({ b: '1\n' });
});

test('the search for a commit gets past damage and a bad keyword mode, and names only what may hide commits', async () => {
  const project = build(history).write({ 'RCS/junk,v': 'junk', 'RCS/top,v.bak': '' });
  project.replace('RCS/top,v', 'locks;', 'locks;\nexpand @bad@;');
  const id = project.idOf('Only the top');
  project.takeMessages();
  expect(await project.filesAt(id, { paths: ['lib'] })).toEqual({ a: '1\n', 'deep/b': '1\n' });
  expect(project.takeMessages()).toEqual([
    'alert left-out: /top/project/RCS/junk,v: cannot be read whole, so commits may be missed',
  ]);
});

describe.each(SHAPES)('in the %s shape, wherever one stands', (shape) => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { top: '1\n', 'old/a': '1\n' }).tag('V1').tag('DEC2020');
      p.commit('2020-02-01', 'Grow', { 'old/a': '2\n', 'young/b': '1\n' }).commit('2020-03-01', 'Top', { top: '2\n' });
    },
    { shape },
  );
  const views = (directory) => [
    [project, [directory]],
    [project.in(directory), ['.']],
    [project.in('..'), [`project/${directory}`]],
    [project.in('/elsewhere'), [`/top/project/${directory}`]],
  ];

  test.each(['V1', 'DEC2020'])('a directory that is younger than %s is empty there, with a warning', async (tag) => {
    for (const [view, paths] of views('young')) {
      expect(view.grep('', { at: tag, paths }), view.directory).toEqual([]);
      expect(view.takeMessages()).toEqual([
        expect.stringContaining(`alert no-match: ${tag} is a tag or a branch of other files in /top`),
      ]);
    }
  });

  test("steps count the whole project's commits", () => {
    for (const [view, paths] of views('old')) {
      expect(view.grep('', { at: 'HEAD~1', paths }), view.directory).toMatchObject([{ revision: '1.2' }]);
      expect(view.grep('', { at: 'HEAD~2', paths }), view.directory).toMatchObject([{ revision: '1.1' }]);
    }
  });

  test('what is excluded still counts', async () => {
    expect(await project.filesAt('HEAD~1', { exclude: ['top'] })).toEqual({ 'old/a': '2\n', 'young/b': '1\n' });
  });
});

describe('a directory without histories of its own', () => {
  const grow = (p) =>
    p.commit('2020-02-01', 'Grow', { 'one/a': '2\n' }).commit('2020-03-01', 'Other', { 'two/b': '2\n' });

  test('is one project if a commit ties its parts together', () => {
    const project = build((p) => grow(p.commit('2020-01-01', 'Start', { 'one/a': '1\n', 'two/b': '1\n' })));
    expect(project.show('HEAD~1', { paths: ['one'] }).message).toBe('Grow');
  });

  test("counts the steps from an id in the id's own project", async () => {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { 'one/a': '1\n' }).commit('2020-02-01', 'Other', { 'two/b': '1\n' });
      p.commit('2020-03-01', 'Grow', { 'one/a': '2\n' }).commit('2020-04-01', 'Other again', { 'two/b': '2\n' });
      p.commit('2020-05-01', 'Finish', { 'one/a': '3\n' });
    });
    const [id, paths] = [project.idOf('Finish'), ['one']];
    expect(await project.filesAt(id, { paths })).toEqual({ a: '3\n' });
    expect(project.takeMessages()).toEqual([]);
    expect(await project.filesAt(`${id}~2`, { paths })).toEqual({ a: '1\n' });
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert left-out: only the commits in/)]);
    project.changes({ from: 'HEAD~1', to: 'HEAD~2', paths });
    expect(project.takeMessages()).toHaveLength(1);
  });

  test("is not tied together by two check-ins that only share ci's default log", () => {
    const project = build((p) => {
      p.commit('2020-01-01 10:00', 'Initial revision', { 'one/a': '1\n' });
      grow(p.commit('2020-01-01 10:03', 'Initial revision', { 'two/b': '1\n' }));
    });
    expect(project.show('HEAD', { paths: ['one'] }).message).toBe('Grow');
  });

  test('is one project for a tag that all of it has', async () => {
    const project = build((p) =>
      grow(p.commit('2020-01-01', 'One', { 'one/a': '1\n' }).commit('2020-01-02', 'Two', { 'two/b': '1\n' })).tag('V1'),
    );
    expect(await project.filesAt('V1~1', { paths: ['one'] })).toEqual({ a: '2\n' });
  });

  test('is one project if it is named, whatever is excluded', async () => {
    const project = build((p) => grow(p.commit('2020-01-01', 'Start', { 'one/a': '1\n' }))).in('/elsewhere');
    const options = { paths: ['/top/project'], exclude: ['two'] };
    expect(await project.filesAt('HEAD~1', options)).toEqual({ 'one/a': '2\n' });
  });

  test('is not tied together by a copy of one part', () => {
    const project = build((p) => grow(p.commit('2020-01-01', 'Start', { 'one/a': '1\n' })));
    expect(
      project.write({ 'copy/RCS/a,v': project.read('one/RCS/a,v') }).show('HEAD', { paths: ['one'] }).message,
    ).toBe('Grow');
  });

  test('holds several projects otherwise, but their ids are still found', async () => {
    const project = build((p) => grow(p.commit('2020-01-01', 'Start', { 'one/a': '1\n' })));
    expect(project.show('HEAD~1', { paths: ['one'] }).message).toBe('Start');
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('only the commits in /top/project/one are counted'),
    ]);
    expect(await project.filesAt(project.idOf('Other'), { paths: ['one'] })).toEqual({ a: '2\n' });
    expect(project.show(`${project.idOf('Grow')}~`, { paths: ['one'] }).message).toBe('Start');
  });
});

describe('of two commits with one author and log within minutes', () => {
  const project = build((p) => {
    p.commit('2020-01-01 09:00', 'Start', { a: '1\n', b: '1\n', c: '1\n' });
    p.commit('2020-01-01 10:01', 'Work', { a: '2\n' }).commit('2020-01-01 10:08', 'Work', { a: '3\n', b: '2\n' });
  });
  const [second, first] = project.timeline().map(({ id }) => id);

  test('an id that the named files give to the other is refused', async () => {
    await expect(project.filesAt(first, { paths: ['b'] })).rejects.toThrow(
      `cannot tell which commit ${first} is: that of 2020-01-01T10:08:00Z in these files, or that of 2020-01-01T10:01:00Z in the whole project`,
    );
  });

  test('an id that only the named files give is its commit in the whole project', () => {
    const third = build((p) => {
      p.commit('2020-01-01 10:09', 'Slow', { a: '1\n' }).commit('2020-01-01 10:11', 'Slow', { b: '1\n', c: '1\n' });
    });
    const paths = ['b', 'c'];
    expect(third.show(third.idOf('Slow', { paths }), { paths }).id).toBe(third.idOf('Slow'));
    expect(third.takeMessages()).toEqual([]);
    third.show(third.idOf('Slow', { paths }));
    expect(third.takeMessages()).toEqual([expect.stringMatching(/^alert no-match: \w+ is taken for \w+, which has/)]);
  });

  test('any other id means what it does in the whole project', async () => {
    expect(await project.filesAt(second, { paths: ['b'] })).toEqual({ b: '2\n' });
    expect(await project.filesAt(first, { paths: ['a', 'c'] })).toEqual({ a: '2\n', c: '1\n' });
  });
});

test('a directory with too many other files is not searched, with a warning', () => {
  const project = build((p) => p.commit('2020-01-01', 'One', { a: '1\n' }).commit('2020-02-01', 'Two', { b: '1\n' }));
  const many = Array.from({ length: 20_010 }, (_, count) => `z${count}`);
  const fs = {
    ...project.fs,
    list: (name) => [...project.fs.list(name), ...(name === '/top/project' ? many : [])],
    status: (name, ...rest) => project.fs.status(name.replace(/z\d+$/, 'a'), ...rest),
  };
  expect(project.show('HEAD', { paths: ['a'], fs }).message).toBe('One');
  expect(project.takeMessages()).toEqual([expect.stringContaining('/top/project: holds too many other files')]);
});

describe('a directory with histories of its own', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'One', { 'sub/s': '1\n' }).commit('2020-02-01', 'Two', { 'sub/s': '2\n' });
    p.commit('2020-03-01', 'Three', { top: '1\n' });
  });

  test('is the top for all below it, even if no commit spans them', () => {
    expect(project.in('sub').show('HEAD~1').message).toBe('Two');
  });

  test('which is said if a step goes over a commit of other files', async () => {
    project.takeMessages();
    expect(await project.in('sub').filesAt('HEAD~1')).toEqual({ s: '2\n' });
    expect(project.takeMessages()).toEqual([
      'warning no-match: HEAD~1 counts the commits of all histories in /top/project, and not only those of these files',
    ]);
  });

  test('but only once for a point that is given twice', () => {
    project.takeMessages();
    project.in('sub').changes({ from: 'HEAD~1', to: 'HEAD~1' });
    expect(project.takeMessages()).toHaveLength(1);
  });

  test('and if its RCS directory cannot be read, that is said', () => {
    function list(name) {
      if (name.endsWith('project/RCS')) throw Object.assign(new Error('refused'), { code: 'EACCES' });
      return project.in('sub').fs.list(name);
    }
    project.takeMessages();
    project.in('sub').show('HEAD~1', { fs: { ...project.in('sub').fs, list } });
    expect(project.takeMessages()).toEqual([
      'alert left-out: /top/project/RCS: cannot be read whole, so commits may be missed',
    ]);
  });

  test('unless it is the home directory', () => {
    vi.stubEnv('HOME', project.directory);
    expect(project.in('sub').show('HEAD~1').message).toBe('One');
    expect(project.show('HEAD~1', { paths: ['sub'] }).message).toBe('One');
  });
});

test('a word that could be a tag out of sight is read as a date only with a warning', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'One', { 'old/a': '' }).tag('DEC2020').commit('2020-02-01', 'Two', { 'young/b': '' }),
  );
  expect(await project.in('young').filesAt('DEC2020')).toEqual({ b: '' });
  await project.in('young').filesAt('yesterday');
  expect(project.takeMessages()).toEqual([
    'alert no-match: no tag or branch here is named DEC2020, so it is read as a date',
  ]);
});

test('an id is refused if other files join its commit to another of the named files', async () => {
  const project = build((p) => {
    p.commit('2020-01-01 10:08', 'Same', { 'a/f': '' }).commit('2020-01-01 10:12', 'Same', { g: '' });
    p.commit('2020-01-01 10:16', 'Same', { 'a/h': '' });
  });
  const [second, first] = project.timeline({ paths: ['a'] }).map(({ id }) => id);
  await expect(project.filesAt(first, { paths: ['a'] })).rejects.toThrow('cannot tell which commit');
  expect(await project.filesAt(second, { paths: ['a'] })).toEqual({ f: '', h: '' });
});

test('a directory of the project that cannot be read is named when commits are counted', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', 'closed/b': '' }));
  function list(name) {
    if (name.endsWith('closed')) throw Object.assign(new Error('refused'), { code: 'EACCES' });
    return project.fs.list(name);
  }
  project.show('HEAD', { paths: ['a'], fs: { ...project.fs, list } });
  expect(project.takeMessages()).toEqual([
    'alert left-out: /top/project/closed: cannot be read whole, so commits may be missed',
  ]);
});

describe('other files are read only when they can matter', () => {
  const project = build(
    (p) =>
      p
        .commit('2020-01-01', 'One', { a: '1\n', b: '1\n', other: '1\n' })
        .tag('V1')
        .commit('2020-02-01', 'Two', { a: '2\n' }),
    { commitIds: true },
  );

  function readsOthers(point, paths = ['a']) {
    const read = vi.fn(project.fs.read);
    project.grep('', { at: point, paths, fs: { ...project.fs, read } });
    return read.mock.calls.some(([file]) => file.includes('other'));
  }

  test.each(['HEAD', 'trunk', 'V1', '1.1', '1.2~', '1.1+1', '1.2~1+1', '1 Jan 2020', 'trunk@2020'])(
    'not for %s',
    (point) => {
      expect(readsOthers(point)).toBe(false);
    },
  );

  test.each(['HEAD~1', 'yesterday', '2020-01-01'])('but for %s', (point) => expect(readsOthers(point)).toBe(true));
});

test('a name that the named files have and that others have too gets no warning', () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'One', { a: '', b: '' }).commit('2020-02-01', 'Two', { a: '2' }).tag('V1'),
  );
  expect(project.show('V1~1', { paths: ['a'] }).message).toBe('One');
  expect(project.takeMessages()).toEqual([]);
});

test('a symbol with a step in its name wins, wherever it is defined', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'One', { a: '1\n', b: '1\n' }).commit('2020-02-01', 'Two', { a: '2\n', b: '2\n' });
    p.tag('V1').tag('V1~1', ['b']);
  });
  expect(await project.filesAt('V1~1')).toEqual({ b: '2\n' });
});

test('in a CVS repository the top is the module, even if that holds only directories', () => {
  const project = build(
    (p) => p.commit('2020-01-01', 'One', { 'one/a': '' }).commit('2020-02-01', 'Two', { 'two/b': '' }),
    { shape: 'cvs' },
  );
  expect(project.in('one').show('HEAD').message).toBe('Two');
});

test('a link to a part of a project belongs to that project, and not to the one that holds the link', async () => {
  const project = build((p) => (history(p), p.tag('2020-02', ['top']).commit('2020-04-01', 'Top', { top: '3\n' })), {
    onDisk: true,
  });
  const other = build((p) => p.commit('2021-01-01', 'Other', { o: '' }), { onDisk: true });
  fs.symlinkSync(`${project.directory}/lib`, `${other.directory}/link`);
  expect(other.show('HEAD~1', { paths: ['link'] }).message).toBe('Only the library');
  expect(await other.filesAt('2020-02', { paths: ['link'] })).toEqual({});
});

test('damage in a named file is not also said to hide commits', async () => {
  const project = build(history).write({ 'lib/RCS/junk,v': 'junk' });
  await project.filesAt('HEAD~1', { paths: ['lib'] });
  expect(project.takeMessages().filter((message) => message.includes('junk'))).toEqual([
    expect.stringMatching(/^error damaged/),
  ]);
});

describe('a history elsewhere in the project that cannot be searched for a name', () => {
  const tagged = () => build((p) => p.commit('2020-01-01', 'Start', { top: '', 'lib/a': '', 'other/b': '' }).tag('V1'));
  const UNSEARCHED = expect.stringMatching(/^warning left-out: could not look for tags and branches in .*b,v$/);

  test('is named once if the name is found nowhere else', () => {
    const project = tagged();
    const options = { paths: ['lib'], fs: failingAt(project, 'read', /b,v$/, 'EACCES') };
    project.changes({ from: 'now', to: 'now', ...options });
    expect(project.takeMessages()).toEqual([UNSEARCHED]);
  });

  test('is named if it is damaged and holds the name', async () => {
    const project = tagged().write({ 'other/RCS/b,v': 'now:' });
    await project.filesAt('now', { paths: ['lib'] });
    expect(project.takeMessages()).toEqual([UNSEARCHED]);
  });
});

test('HEAD is refused for two working copies on different branches', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'one/a': '', 'two/b': '' }).branch('B'));
  project.write({ 'one/.rcsstate': '{"version":1,"branch":"B","directories":[]}' });
  const refusal = { code: 'bad-request', message: expect.stringMatching(/^HEAD means B for some of these files/) };
  expect(() => project.show('HEAD')).toThrow(expect.objectContaining(refusal));
});

describe('a search for a name, from the library', () => {
  function searching({ unreadable, symbols = {} }) {
    const project = build((p) => {
      history(p);
      p.tag('V1');
      for (const [name, number] of Object.entries(symbols)) p.history('top').addSymbol(name, number);
    });
    const fs = unreadable ? failingAt(project, 'read', unreadable, 'EACCES') : project.fs;
    return { project, whole: new WholeProject(new ProjectFiles(['lib'], new Context({ ...project.options, fs }), {})) };
  }
  const NOT_SEARCHED = 'warning left-out: could not look for tags and branches in /top/project/RCS/top,v';

  test('says once where it could not look, if it finds nothing', () => {
    const { project, whole } = searching({ unreadable: /top,v$/ });
    whole.firstSymbol(['X']);
    expect(whole.firstSymbol(['Y'])).toBeUndefined();
    expect(project.events[0].facts).toEqual({ names: ['/top/project/RCS/top,v'] });
    expect(project.takeMessages()).toEqual([NOT_SEARCHED]);
  });

  test('does not say so if it finds a name', () => {
    const { project, whole } = searching({ unreadable: /top,v$/ });
    expect(whole.firstSymbol(['X', 'V1'])).toBe('V1');
    expect(project.takeMessages()).toEqual([]);
  });

  test('cannot look in another history that is damaged and may hold the name', () => {
    const { project, whole } = searching({});
    project.write({ 'RCS/top,v': 'junk X:1.1' });
    expect(whole.firstSymbol(['X'])).toBeUndefined();
    expect(project.takeMessages()).toEqual([NOT_SEARCHED]);
  });

  test('has looked in another history that is whole and only quotes the name', () => {
    const { project, whole } = searching({});
    project.replace('RCS/top,v', 'Only the top', 'X: only the top');
    expect(whole.firstSymbol(['X'])).toBeUndefined();
    expect(project.takeMessages()).toEqual([]);
  });

  test.each([
    ['1.1', false],
    ['1.1.2', true],
    ['1.1.0.2', true],
  ])('knows whether a name for %s in another file is a branch', (number, expected) => {
    expect(searching({ symbols: { X: number } }).whole.isBranch('X')).toBe(expected);
  });
});
