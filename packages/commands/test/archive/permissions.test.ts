import fs from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';
import { runAs, withStatuses } from '../working-copy/scenes.js';

const tracked = (options) => build((p) => p.commit('2020-01-01', 'Start', { f: 'one\n' }), options);
const refuse = () => {
  throw Object.assign(new Error('refused'), { code: 'EPERM' });
};

describe('on disk', () => {
  test.each([
    ['644', '444'],
    ['666', '444'],
    ['640', '440'],
    ['604', '404'],
    ['600', '400'],
    ['750', '550'],
    ['711', '500'],
    ['4755', '555'],
  ])('a file of mode %s gets a new history of mode %s', async (mode, expected) => {
    const project = tracked({ onDisk: true }).write({ new: '' });
    project.fs.setMode('new', parseInt(mode, 8));
    await project.save({ paths: ['new'] });
    expect(project.modeOf('RCS/new,v')).toBe(expected);
  });

  test.each(['one\n', 'edit\n'])(
    'a history loses the permissions that its file has lost, with the text %j',
    async (text) => {
      const project = tracked({ onDisk: true }).write({ f: text });
      project.fs.setMode('f', 0o600);
      await project.save({ dryRun: true });
      expect(project.modeOf('RCS/f,v')).toBe('444');
      await project.save();
      expect(project.modeOf('RCS/f,v')).toBe('400');
      expect(project.takeMessages()).toEqual([
        'warning permissions: RCS/f,v: would be made as private as f',
        'warning permissions: RCS/f,v: made as private as f',
      ]);
    },
  );

  test('a history never gains permissions', async () => {
    const project = tracked({ onDisk: true }).write({ f: 'edit\n' });
    project.fs.setMode('RCS/f,v', 0o400);
    await project.save();
    expect(project.modeOf('RCS/f,v')).toBe('400');
  });

  test('a file in a closed directory gets a private history, if that lies in the open', async () => {
    const project = tracked({ onDisk: true }).write({ 'closed/secret': '', 'open/keep': '' });
    project.fs.setMode('closed', 0o700);
    fs.symlinkSync('../open', `${project.directory}/closed/RCS`);
    await project.save({ paths: ['closed/secret'] });
    expect(project.modeOf('open/secret,v')).toBe('400');
  });

  /** Two new files, and directories that are open and closed. */
  function withNeighbour(directory) {
    const files = { [`${directory}/a`]: 'a\n', 'closed/secret': 'x\n', 'open/other': '' };
    const project = tracked({ onDisk: true }).write(files);
    project.fs.setMode('closed', 0o700);
    return project;
  }

  test('what is known of a plain file or a link does not count for a link beside it', async () => {
    const project = withNeighbour('open');
    fs.symlinkSync('other', `${project.directory}/open/b`);
    fs.symlinkSync('../closed/secret', `${project.directory}/open/c`);
    const { files } = await project.save({ paths: ['open/a', 'open/b', 'open/c'] });
    expect(files.map(({ rcsFile }) => project.modeOf(rcsFile))).toEqual(['444', '444', '400']);
  });

  test('nor for a file in another directory', async () => {
    const project = withNeighbour('a');
    fs.symlinkSync('../open', `${project.directory}/closed/RCS`);
    const { files } = await project.save({ paths: ['a/a', 'closed/secret'] });
    expect(files.map(({ rcsFile }) => project.modeOf(rcsFile))).toEqual(['444', '400']);
  });

  test.each([
    [false, '444'],
    [true, '400'],
  ])('nor for a history that is a link, which is shared unless it is replaced (%s)', async (replaceSymlink, mode) => {
    const project = withNeighbour('closed');
    await project.save({ paths: ['closed/a', 'closed/secret'] });
    fs.renameSync(`${project.directory}/closed/RCS/secret,v`, `${project.directory}/open/secret,v`);
    fs.symlinkSync('../../open/secret,v', `${project.directory}/closed/RCS/secret,v`);
    await project.write({ 'closed/a': 'new\n', 'closed/secret': 'new\n' }).save({ paths: ['closed'], replaceSymlink });
    expect(project.modeOf('closed/RCS/a,v')).toBe('444');
    expect(project.modeOf('closed/RCS/secret,v')).toBe(mode);
  });

  describe.each([
    ['directory is closed', (project) => project.fs.setMode('me', 0o700)],
    ['mode is private', (project) => project.fs.setMode('me/f', 0o600)],
  ])('a history that is shared through a link, if the working file or its %s,', (_, close) => {
    async function shared() {
      const project = build(() => {}, { onDisk: true }).write({ 'me/f': 'one\n' });
      project.fs.makeDirectory('team', 0o755);
      fs.symlinkSync('../team', `${project.directory}/me/RCS`);
      await project.save({ paths: ['me/f'] });
      close(project);
      return project;
    }

    test('stays as it is in a save with nothing to store', async () => {
      const project = await shared();
      await project.save({ paths: ['me'] });
      expect(project.modeOf('team/f,v')).toBe('444');
      expect(project.takeMessages()).toEqual([]);
    });

    test('keeps its mode when it gets a revision, after a warning', async () => {
      const project = await shared();
      const askMessage = () => project.takeMessages().join();
      await project.write({ 'me/f': 'two\n' }).save({ paths: ['me'], message: undefined, askMessage });
      expect(project.modeOf('team/f,v')).toBe('444');
      expect(project.show('HEAD', { paths: ['me'] }).message).toBe(
        'alert permissions: private text goes into shared histories, where more people can read it than here: me/f',
      );
    });
  });
});

describe('a refused save changes no mode', () => {
  /** The history of `f` is more readable than `f`, and not executable. */
  function withModeToChange() {
    const project = build((p) =>
      p.commit('2020-01-01', 'Start', { f: 'one\n', g: 'one\n' }).commit('2020-02-01', 'More', { g: 'two\n' }),
    );
    project.fs.setMode('f', 0o700);
    return project.write({ g: 'edit\n' });
  }

  test.each([
    ['a history is in use', (project) => project.write({ 'RCS/,g,': '' }).save()],
    ['there is no message', (project) => project.save({ message: undefined })],
    ['a history cannot be replaced', (project) => project.save({ fs: { ...project.fs, rename: refuse } })],
  ])('if %s', async (_, refusedSave) => {
    const project = withModeToChange();
    await expect(refusedSave(project)).rejects.toThrow('nothing was saved');
    expect(project.modeOf('RCS/f,v')).toBe('444');
  });

  test('if its only edit is out of date', async () => {
    const project = withModeToChange().write({ g: 'edit\n$Revision: 1.1 $\n' });
    await project.save();
    expect(project.takeMessages()).toEqual([expect.stringContaining('error out-of-date: g')]);
    expect(project.modeOf('RCS/f,v')).toBe('444');
  });

  test('but one that only warns of an old copy does', async () => {
    const project = withModeToChange().write({ g: 'one\n' });
    project.fs.setMode('g', 0o600);
    await project.save();
    expect(project.modeOf('RCS/g,v')).toBe('400');
  });

  test('but one that succeeds does', async () => {
    const project = withModeToChange();
    await project.save();
    expect(project.modeOf('RCS/f,v')).toBe('500');
  });
});

describe('owners and groups', () => {
  const SELF = 1003;
  beforeEach(() => {
    const getuid = vi.spyOn(process, 'getuid').mockReturnValue(SELF);
    return () => getuid.mockRestore();
  });

  /** The history belongs to 1001:5000, and the working file is edited. */
  function owned(mode, uid, gid) {
    const project = tracked().write({ f: 'edit\n' });
    project.fs.setOwner('RCS/f,v', 1001, 5000);
    project.fs.setOwner('f', uid, gid);
    project.fs.setMode('f', mode);
    return project;
  }

  test.each([
    ['everyone may read the file, the history keeps both', [0o644, 1002, 77], { uid: 1001, gid: 5000, mode: 0o440 }],
    ["the file is the history's owner's, the history stays theirs", [0o640, 1001, 5000], { uid: 1001, mode: 0o440 }],
    ["the file is another's, the history becomes yours", [0o640, 1002, 5000], { uid: SELF, mode: 0o440 }],
  ])('if %s', async (_, working, expected) => {
    const project = owned(...working);
    project.fs.setMode('RCS/f,v', 0o440);
    await project.save();
    expect(project.fs.status('RCS/f,v')).toMatchObject(expected);
  });

  test.each([
    ['only a group may read the file, the history gets that group', 0o640, 0o440],
    ['only others may, it gets the group too', 0o604, 0o404],
  ])('if %s', async (_, mode, expected) => {
    const project = owned(mode, 1002, 77);
    project.fs.setOwner('RCS/f,v', SELF, 5000);
    await project.save();
    expect(project.fs.status('RCS/f,v')).toMatchObject({ uid: SELF, gid: 77, mode: expected });
  });

  test.each([
    ["gives a history that everyone could read to the file's owner", 0o444, 1002],
    ["keeps one that only the file's group could read, which its owner need not be in", 0o440, 0, 5000],
    ['keeps one that only another group could read', 0o440, 0],
    ['keeps one that only its owner could read', 0o400, 0, 5000],
  ])('root %s', async (_, mode, uid, gid = 77) => {
    const project = owned(0o600, 1002, gid);
    project.fs.setMode('RCS/f,v', mode);
    process.getuid.mockReturnValue(0);
    await project.save();
    expect(project.fs.status('RCS/f,v')).toMatchObject({ uid, mode: 0o400 });
    expect(project.takeMessages().some((message) => message.includes('goes to root'))).toBe(uid === 0);
  });

  test("a new history gets its file's group", async () => {
    const project = tracked().write({ new: '' });
    project.fs.setOwner('new', 1002, 77);
    await project.save({ paths: ['new'] });
    expect(project.fs.status('RCS/new,v')).toMatchObject({ uid: SELF, gid: 77, mode: 0o444 });
  });

  test("a history that cannot get its file's group is closed to its own group", async () => {
    const project = owned(0o640, 1001, 77).write({ new: '' });
    project.fs.setOwner('RCS/f,v', SELF, 5000);
    project.fs.setOwner('f', 1001, 77);
    project.fs.setOwner('new', SELF, 77);
    project.fs.setMode('new', 0o640);
    await project.save({ paths: ['f', 'new'], fs: { ...project.fs, setOwner: refuse } });
    expect(project.modeOf('RCS/f,v')).toBe('400');
    expect(project.modeOf('RCS/new,v')).toBe('400');
    expect(project.takeMessages()).toContain(
      'alert permissions: RCS/f,v: its group can no longer read it after this save, since you are not in the group of f',
    );
  });

  test("a history is not started for a colleague's file if that would shut the colleague out", async () => {
    const project = tracked().write({ new: '' });
    project.fs.setOwner('new', 1001, 77);
    project.fs.setMode('new', 0o660);
    const saving = project.save({ paths: ['new'], fs: { ...project.fs, setOwner: refuse } });
    await expect(saving).rejects.toThrow('would change who can read it');
  });

  test('a history that is too readable and cannot be changed stops the save', async () => {
    const project = owned(0o600, 1001, 5000);
    await expect(project.save()).rejects.toThrow('nothing was saved');
    expect(project.takeMessages()).toEqual([
      'error file-system: RCS/f,v: more people can read it than f, and only its owner can change that',
    ]);
  });

  test("a colleague's history that cannot keep its group is not taken away from them", async () => {
    const project = owned(0o660, 1001, 5000);
    project.fs.setMode('RCS/f,v', 0o440);
    await expect(project.save({ fs: { ...project.fs, setOwner: refuse } })).rejects.toThrow(
      'would change who can read it',
    );
    expect(project.fs.status('RCS/f,v')).toMatchObject({ uid: 1001, mode: 0o440 });
  });

  test('an I/O error does not pass for a refusal to change the owner', async () => {
    const project = owned(0o644, 1001, 5000);
    function setOwner() {
      throw Object.assign(new Error('failed'), { code: 'EIO' });
    }
    await expect(project.save({ fs: { ...project.fs, setOwner } })).rejects.toThrow(
      'Input/output error; nothing was saved',
    );
  });

  test('a history is always readable by its owner', async () => {
    const project = tracked().write({ new: '' });
    project.fs.setMode('new', 0o200);
    await project.save({ paths: ['new'] });
    expect(project.modeOf('RCS/new,v')).toBe('400');
  });
});

describe('the executable bit follows the working file', () => {
  function withModes(history, working, text = 'one\n') {
    const project = build((p) => p.commit('2020-01-01', 'Start', { run: 'one\n' })).write({ run: text });
    project.fs.setMode('RCS/run,v', parseInt(history, 8));
    project.fs.setMode('run', parseInt(working, 8));
    return project;
  }

  test.each([
    ['444', '755', '555'],
    ['444', '744', '544'],
    ['400', '755', '500'],
    ['555', '644', '444'],
    ['544', '755', '544'],
  ])('a history of mode %s and a file of mode %s give %s, with or without an edit', async (history, working, mode) => {
    for (const text of ['one\n', 'two\n']) {
      const project = withModes(history, working, text);
      expect((await project.save()).files).toHaveLength(text === 'one\n' ? 0 : 1);
      expect(project.modeOf('RCS/run,v')).toBe(mode);
    }
  });

  test('a change of the mode alone is told', async () => {
    const project = withModes('444', '755');
    function setMode() {
      throw Object.assign(new Error('refused'), { code: 'EPERM' });
    }
    await project.save({ dryRun: true });
    await project.save({ fs: { ...project.fs, setMode } });
    await project.save();
    project.fs.setMode('run', 0o644);
    await project.save();
    await project.save();
    expect(project.takeMessages()).toEqual([
      'warning permissions: RCS/run,v: would be made executable, like run',
      'alert permissions: RCS/run,v: cannot be made executable, like run; only its owner can do that',
      'warning permissions: RCS/run,v: made executable, like run',
      'warning permissions: RCS/run,v: made not executable, like run',
    ]);
  });
});

test("root is not warned that the history of root's own file goes to root", async () => {
  runAs(0);
  const project = tracked().write({ f: 'edit\n' });
  project.fs.setOwner('f', 0, 0);
  project.fs.setMode('f', 0o600);
  project.fs.setOwner('RCS/f,v', 1001, 0);
  project.fs.setMode('RCS/f,v', 0o400);
  await project.save();
  expect(project.fs.status('RCS/f,v').uid).toBe(0);
  expect(project.takeMessages()).toEqual([]);
});

test.each([
  ['everyone can read', 'another', false, 0o644],
  ['its group can read', 'the same', false, 0o640],
  ['its group can read', 'another', true, 0o640],
  ['only its owner can read', 'the same', true, 0o600],
])(
  'whether a file that %s, in a shared directory of %s group, is said to be closed to the team: %s',
  async (_, group, warns, mode) => {
    const project = tracked({ onDisk: true }).in('../mine');
    fs.mkdirSync(project.directory, 0o755);
    fs.symlinkSync('../project/RCS', `${project.directory}/RCS`);
    project.write({ new: '' }).fs.setMode('new', mode);
    const gid = project.fs.status('new').gid + (group === 'another' ? 1 : 0);
    await project.save({ paths: ['new'], fs: withStatuses(project, { RCS: { gid } }) });
    expect(project.takeMessages()).toEqual(
      warns ? [expect.stringContaining('others cannot read these new histories')] : [],
    );
  },
);
