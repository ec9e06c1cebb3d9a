import fs from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';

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

  test.each([false, true])('nor for a history that is a link (replaced: %s)', async (replaceSymlink) => {
    const project = withNeighbour('closed');
    await project.save({ paths: ['closed/a', 'closed/secret'] });
    fs.renameSync(`${project.directory}/closed/RCS/secret,v`, `${project.directory}/open/secret,v`);
    fs.symlinkSync('../../open/secret,v', `${project.directory}/closed/RCS/secret,v`);
    await project.write({ 'closed/a': 'new\n', 'closed/secret': 'new\n' }).save({ paths: ['closed'], replaceSymlink });
    expect(project.modeOf('closed/RCS/a,v')).toBe('444');
    expect(project.modeOf('closed/RCS/secret,v')).toBe('400');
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
    ['everyone may read the file, the history keeps both', 0o644, 1002, { uid: 1001, gid: 5000, mode: 0o444 }],
    [
      "only a group may, the history gets that group, and stays its owner's",
      0o640,
      1001,
      { uid: 1001, gid: 77, mode: 0o440 },
    ],
    ["the history's owner may not, it becomes yours", 0o640, 1002, { uid: SELF, gid: 77, mode: 0o440 }],
    ['only others may, it becomes yours too', 0o604, 1002, { uid: SELF, gid: 77, mode: 0o404 }],
  ])('if %s', async (_, mode, uid, expected) => {
    const project = owned(mode, uid, 77);
    await project.save();
    expect(project.fs.status('RCS/f,v')).toMatchObject(expected);
  });

  test("a new history gets its file's group", async () => {
    const project = tracked().write({ new: '' });
    project.fs.setOwner('new', 1002, 77);
    await project.save({ paths: ['new'] });
    expect(project.fs.status('RCS/new,v')).toMatchObject({ uid: SELF, gid: 77, mode: 0o444 });
  });

  test("a history that cannot get its file's group is closed to its own group", async () => {
    const project = owned(0o640, 1001, 77).write({ new: '' });
    project.fs.setOwner('f', 1001, 77);
    project.fs.setOwner('new', 1001, 77);
    project.fs.setMode('new', 0o640);
    await project.save({ paths: ['f', 'new'], fs: { ...project.fs, setOwner: refuse } });
    expect(project.modeOf('RCS/f,v')).toBe('400');
    expect(project.modeOf('RCS/new,v')).toBe('400');
  });

  test('a history that is too readable and cannot be changed stops the save', async () => {
    const project = owned(0o600, 1001, 5000);
    await expect(project.save({ fs: { ...project.fs, setMode: refuse } })).rejects.toThrow('nothing was saved');
    expect(project.takeMessages()).toEqual([
      'error file-system: RCS/f,v: more people can read it than f, and only its owner can change that',
    ]);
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
