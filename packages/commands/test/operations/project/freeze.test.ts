import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { administer, freeze } from '../../../src/index.js';
import { freezeTree } from '../../../src/operations/project/freeze.js';

function tree() {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'a1\n', b: 'b1\n' }).tag('OLD', ['b']);
    p.branch('FIX', ['a']).commit('2020-02-01', 'Fix', { a: 'fixed\n' });
    p.commit('2020-03-01', 'Change', { a: 'a2\n', b: 'b2\n' }).history('empty');
  });
}

const freezeIn = (project, name, options, files = ['a', 'b']) =>
  freeze(files, name, { ...project.options, ...options });

test('the latest revision of each file gets the name', async () => {
  const project = tree();
  expect(await freezeIn(project, 'V2')).toEqual([
    { workingFile: 'a', rcsFile: 'RCS/a,v', revision: '1.2' },
    { workingFile: 'b', rcsFile: 'RCS/b,v', revision: '1.2' },
  ]);
  expect(await project.filesAt('V2')).toEqual({ a: 'a2\n', b: 'b2\n' });
});

test.each([
  ['HEAD', true],
  ['yesterday', true],
  ['HEADS', false],
])('a name such as %s gets a warning if it already means a point: %s', async (name, isPoint) => {
  const project = tree();
  expect(await freezeIn(project, name)).toHaveLength(2);
  const warning = expect.stringContaining(`alert bad-symbol: ${name} already names a state of the project`);
  expect(project.takeMessages()).toEqual(isPoint ? [warning] : []);
});

test('files that lack the branch, or any revision, are left out with a warning', async () => {
  const project = tree();
  await freezeIn(project, 'V1_1', { branch: 'FIX' }, ['a', 'b', 'empty']);
  expect(project.takeMessages()).toEqual([
    'alert: RCS/b,v: left out: no branch FIX',
    'alert: RCS/empty,v: left out: no revisions',
  ]);
  expect(await project.filesAt('V1_1')).toEqual({ a: 'fixed\n' });
});

test.each(['X', 'X12', '2X', 'REL_1_2'])('%s is a symbol, so a file that lacks it is left out', async (branch) => {
  expect(await freezeIn(tree(), 'NEW', { branch })).toEqual([]);
});

test.each(['1', '1.1.1', 'FIX.', '1.first'])(
  'the branch %s is no plain symbol, and so is looked up',
  async (branch) => {
    expect(await freezeIn(tree(), 'X', { branch }, ['a'])).toHaveLength(1);
  },
);

test.each([
  ['a name that is bound already', 'OLD', {}, 'symbol-exists'],
  ['a branch number that one file lacks', 'NEW', { branch: '1.1.1' }, 'no-such-revision'],
  ['a name that is no symbol', 'a:b', {}, 'bad-name'],
  ['a name of the wrong type', 7, {}, 'bad-request'],
  ['an option of the wrong type', 'NEW', { force: 'yes' }, 'bad-request'],
])('%s changes no file', async (_, name, options, code) => {
  const project = tree();
  const before = project.filesIn();
  await expect(freezeIn(project, name, options)).rejects.toMatchObject({ code });
  expect(project.filesIn()).toEqual(before);
});

test('force moves a name', async () => {
  const project = tree();
  await freezeIn(project, 'OLD', { force: true });
  expect(await project.filesAt('OLD')).toEqual({ a: 'a2\n', b: 'b2\n' });
});

test('the files must be a list', async () => {
  await expect(freezeIn(tree(), 'X', {}, 'a')).rejects.toThrow('the files must be a list');
});

test('an option of the wrong type is named', async () => {
  await expect(freezeIn(tree(), 'X', { branch: 1 })).rejects.toThrow('the option branch must be a string');
});

test('a file that has not changed on the branch gets the name where the branch starts', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '1', b: '1' }).branch('FIX').commit('2020-02-01', 'Fix', { a: '2' }),
  );
  expect(await freezeIn(project, 'V1_1', { branch: 'FIX' })).toMatchObject([
    { revision: '1.1.1.1' },
    { revision: '1.1' },
  ]);
});

test.each([
  ['is in use', (project) => project.write({ 'RCS/,b,': '' }), 'in-use'],
  ['is closed to the user', (project) => project.replace('RCS/b,v', 'access;', 'access bo;'), 'not-on-access-list'],
])('a history that %s stops the others from changing', async (_, obstruct, code) => {
  const project = obstruct(tree());
  const before = project.filesIn();
  await expect(freezeIn(project, 'V2', { uid: 54321 })).rejects.toMatchObject({ code });
  expect(project.filesIn()).toEqual(before);
});

/** Calls `interfere` once the first file has the name. */
function freezeAndInterfere(project, interfere, options = {}) {
  function rename(...names) {
    project.fs.rename(...names);
    interfere();
  }
  return freezeIn(project, 'V2', { fs: { ...project.fs, rename }, ...options });
}

test('a rename that fails says how far the freeze has come', async () => {
  const project = tree();
  await expect(freezeAndInterfere(project, () => project.write({ 'RCS/,b,': '' }))).rejects.toThrow(
    '1 of 2 files got the name V2, and running it again names any others',
  );
});

test('an abort comes too late once the first file has the name', async () => {
  const [project, controller] = [tree(), new AbortController()];
  await freezeAndInterfere(project, () => controller.abort(), { signal: controller.signal });
  expect(await project.filesAt('V2')).toEqual({ a: 'a2\n', b: 'b2\n' });
});

test('a file that is given twice gets the name once', async () => {
  const project = tree();
  await freezeIn(project, 'V2', {}, ['a', 'b', './a']);
  expect(await project.filesAt('V2')).toEqual({ a: 'a2\n', b: 'b2\n' });
});

test('a history keeps its owner and group, or the freeze names nothing', async () => {
  const project = tree();
  project.fs.setOwner('RCS/b,v', 1001, 5000);
  project.fs.setMode('RCS/b,v', 0o440);
  function setOwner() {
    throw Object.assign(new Error('refused'), { code: 'EPERM' });
  }
  await expect(freezeIn(project, 'V2', { fs: { ...project.fs, setOwner } })).rejects.toThrow(
    'RCS/b,v: a change by you would change who can read it, since you are not in its group; ask root or a member of that group; no file got the name',
  );
  expect(project.read('RCS/a,v')).not.toContain('V2');
  await freezeIn(project, 'V2');
  expect(project.fs.status('RCS/b,v')).toMatchObject({ uid: 1001, gid: 5000, mode: 0o440 });
});

test('it waits its turn behind a writer in the same process', async () => {
  const project = tree();
  let freezing;
  function description() {
    return new Promise((resolve) => {
      const onEvent = ({ rcsFile }) => rcsFile === 'RCS/b,v' && setImmediate(resolve, 'text');
      freezing = freezeIn(project, 'V2', { onEvent }).catch((error) => error);
    });
  }
  await administer('b', [{ type: 'description', description }], project.options);
  expect(await freezing).toHaveLength(2);
});

test('with force, it moves a name that is in use', async () => {
  const project = tree();
  await freeze(['b'], 'OLD', { ...project.options, force: true });
  expect(await project.filesAt('OLD')).toEqual({ b: 'b2\n' });
});

test.each([
  ['one of its paths does not exist', ['a', 'absent'], {}, 'absent'],
  ['no file has the current branch', ['a'], { '.rcsstate': '{"version":1,"branch":"GONE","directories":[]}' }, 'GONE'],
])('a tree gets no name if %s', async (_, paths, files, message) => {
  const project = tree().write(files);
  const before = project.filesIn();
  await expect(freezeTree(paths, 'NEW', project.options)).rejects.toThrow(message);
  expect(project.filesIn()).toEqual(before);
});

test('a tree gets the name although its search gives a warning', async () => {
  const project = tree();
  const named = await freezeTree(['a', 'b'], 'V2', { ...project.options, exclude: ['unused'] });
  expect(named.map(({ rcsFile }) => rcsFile)).toEqual(['RCS/a,v', 'RCS/b,v']);
  expect(project.takeMessages()).toEqual([expect.stringContaining('unused')]);
});

test('without a current branch, a default branch that does not exist is an error', async () => {
  const project = tree().replace('RCS/b,v', 'access', 'branch 1.2.5;\naccess');
  await expect(freezeIn(project, 'V2', { onEvent: undefined })).rejects.toThrow('RCS/b,v: no side branches present');
});
