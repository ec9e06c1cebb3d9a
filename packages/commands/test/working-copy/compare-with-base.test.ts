import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { build, NOW, removed } from '../../../../tools/support/project/index.js';
import { checkOut, mergeRevisions } from '../../src/index.js';

const nanoseconds = (date) => BigInt(new Date(date).getTime()) * 1_000_000n;
const lockOn = (revision) => ({ locks: [{ login: 'al', revision }] });
const STRICT = { strict: true };

/** Revisions 1.1 and 1.2 of `f`, from January and February, each of which starts with `start`. */
function twoRevisions(header = {}, start = '', options = undefined) {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { f: `${start}one\n` }).commit('2020-02-01', 'Fix', { f: `${start}two\n` });
    Object.assign(p.history('f').header, header);
  }, options);
}

function put(project, text, { time = NOW, mode = 0o644 } = {}) {
  project.write({ f: text }).fs.setMode('f', mode);
  project.fs.setModified('f', typeof time === 'bigint' ? time : nanoseconds(time));
  return project;
}

/** What `status` says, after checking that `save` agrees with it. */
async function verdict(project) {
  const [{ status, revision, content, stale }] = await project.status();
  const { files } = await project.save({ dryRun: true });
  expect(files.length > 0, 'save stores it').toBe(status === 'modified' && !stale);
  return [status, revision, content, stale].filter(Boolean).join(' ');
}

const [OLD, READ_ONLY] = [{ time: '2020-01-15' }, { mode: 0o444 }];

test.each([
  ['the latest text', {}, 'two\n', OLD, 'unchanged 1.2 current'],
  ['an untouched copy', {}, 'one\n', OLD, 'outdated 1.1 outdated time'],
  ['an untouched copy, with a lock', lockOn('1.2'), 'one\n', OLD, 'outdated 1.1 outdated time'],
  ['an edit from before the fix', {}, 'edit\n', OLD, 'modified 1.2 edited time'],
  ['an edit from the second of the fix', {}, 'edit\n', { time: '2020-02-01' }, 'modified 1.2 edited'],
  ['a file that was edited back', {}, 'one\n', {}, 'modified 1.2 edited'],
  ['a read-only file that was edited back', {}, 'one\n', READ_ONLY, 'modified 1.2 edited'],
  ['a writable file that was edited back, with strict locking', STRICT, 'one\n', {}, 'modified 1.2 edited'],
  ['a check-out of the older revision', STRICT, 'one\n', READ_ONLY, 'modified 1.2 outdated read-only'],
  ['the same with a lock', { ...STRICT, ...lockOn('1.2') }, 'one\n', READ_ONLY, 'modified 1.2 outdated read-only'],
  ['an edited read-only file', STRICT, 'edit\n', READ_ONLY, 'modified 1.2 edited'],
  ['the revision that you have locked', lockOn('1.1'), 'one\n', OLD, 'unchanged 1.1 current'],
  ['an old edit of a first revision', lockOn('1.1'), 'edit\n', { time: '2001-01-01' }, 'modified 1.1 edited'],
])('without keywords: %s', async (_, header, text, attributes, expected) => {
  expect(await verdict(put(twoRevisions(header), text, attributes))).toBe(expected);
});

test.each([
  ['a fresh copy', STRICT, '1.1', 'one\n', {}, 'unchanged 1.1 outdated keywords'],
  ['a fresh copy that could be checked in', {}, '1.1', 'one\n', {}, 'modified 1.2 outdated keywords'],
  ['an untouched copy', STRICT, '1.1', 'one\n', OLD, 'unchanged 1.1 outdated time'],
  ['an edit of the older revision', STRICT, '1.1', 'edit\n', {}, 'modified 1.1 edited keywords'],
  ['the same with a lock on the newer', lockOn('1.2'), '1.1', 'edit\n', {}, 'modified 1.2 edited keywords'],
  ['the older text over a locked file', lockOn('1.2'), '1.1', 'one\n', {}, 'modified 1.2 edited'],
  ['a file that was edited back', STRICT, '1.2', 'one\n', READ_ONLY, 'modified 1.2 edited'],
  ['an edit of the latest, with an old time', {}, '1.2', 'edit\n', OLD, 'modified 1.2 edited'],
  ['a revision that does not exist', {}, '9.9', 'edit\n', {}, 'modified 1.2 edited'],
  ['a value that is no revision', STRICT, 'junk', 'one\n', READ_ONLY, 'modified 1.2 outdated read-only'],
  ['a history that expands none', { expand: 'o' }, '1.1', 'edit\n', {}, 'modified 1.2 edited'],
])('with keywords: %s', async (_, header, named, text, attributes, expected) => {
  const project = twoRevisions(header, '$Revision$\n');
  expect(await verdict(put(project, `$Revision: ${named} $\n${text}`, attributes))).toBe(expected);
});

test.each([
  ['a copy with values alone', STRICT, '1.2\ntwo\n', READ_ONLY, 'modified 1.2 edited lost-keywords'],
  ['a copy with another delimiter', {}, '%Revision: 1.2 %\ntwo\n', READ_ONLY, 'modified 1.2 edited lost-keywords'],
  ['a writable file without them', {}, 'two\n', {}, 'modified 1.2 edited'],
  ['a read-only edit that has them', {}, '$Revision$\nedit\n', READ_ONLY, 'modified 1.2 edited'],
  ['a history that expands none', { expand: 'o' }, 'two\n', READ_ONLY, 'modified 1.2 edited'],
])('keywords that would be lost: %s', async (_, header, text, attributes, expected) => {
  expect(await verdict(put(twoRevisions(header, '$Revision$\n'), text, attributes))).toBe(expected);
});

test('a copy that has lost its keywords is explained, and force stores it', async () => {
  const project = put(twoRevisions({}, '$Revision$\n'), '1.2\ntwo\n', READ_ONLY);
  await project.save();
  expect(project.takeMessages()).toEqual([expect.stringContaining('has lost the keywords of revision 1.2')]);
  expect((await project.save({ force: true })).files).toHaveLength(1);
});

test('with several locks, the text of each is current', async () => {
  const locks = [...lockOn('1.1').locks, ...lockOn('1.2').locks];
  for (const text of ['one\n', 'two\n']) {
    expect(await put(twoRevisions({ locks }), text, OLD).status()).toMatchObject([{ content: 'current' }]);
  }
});

test('an older revision is recognized with or without the lines that $Log$ inserts', async () => {
  for (const block of ['', '# Revision 1.1  2020/01/01 00:00:00  al\n# Start\n#\n']) {
    expect(await verdict(put(twoRevisions({}, '# $Log$\n'), `# $Log: f,v $\n${block}one\n`, OLD))).toMatch(/^outdated/);
  }
});

describe('keywords that name an older revision say nothing', () => {
  test('after a save, which leaves them as they are', async () => {
    const project = twoRevisions(STRICT, '$Revision$\n');
    for (const text of ['three\n', 'four\n', 'two\n']) {
      expect(await verdict(put(project, `$Revision: 1.2 $\n${text}`))).toMatch(/^modified [\d.]+ edited$/);
      await project.save();
    }
    expect(await verdict(put(project, '$Revision: 1.1 $\nedit\n'))).toMatch(/keywords$/);
  });

  test('if the newer revision has the same text', async () => {
    const project = build((p) =>
      p.commit('2020-01-01', 'Start', { f: '$Revision$\n' }).commit('2020-02-01', 'Same', { f: '$Revision: 1.1 $\n' }),
    );
    expect(await verdict(put(project, '$Revision: 1.1 $\nedit\n'))).toBe('modified 1.2 edited');
  });
});

describe('within the second of a revision', () => {
  const at = (milliseconds) => new Date(NOW.getTime() + milliseconds);

  async function verdicts(savedAt, historyAt) {
    const project = twoRevisions();
    const clock = vi.spyOn(Date, 'now').mockReturnValue(at(savedAt).getTime());
    await put(project, 'three\n').save();
    clock.mockRestore();
    project.fs.setModified('RCS/f,v', nanoseconds(at(historyAt)));
    const isStale = async (time) => (await verdict(put(project, 'two\n', { time: at(time) }))).endsWith('time');
    return [await isStale(299), await isStale(300)];
  }

  test.each([
    ['the id of a save tells when it was stored', 300, 900],
    ['even if the history has been written since', 300, 5000],
    ['or else the time of the history does', 5000, 300],
    ['which also counts if it is the earlier one', 304, 300],
  ])('%s', async (_, savedAt, historyAt) => expect(await verdicts(savedAt, historyAt)).toEqual([true, false]));

  test('an edit is not refused because a lock or a tag has touched the history after it', async () => {
    const project = twoRevisions();
    project.fs.setModified('RCS/f,v', nanoseconds('2020-02-01T00:00:00.900Z'));
    expect(await verdict(put(project, 'edit\n', { time: '2020-02-01T00:00:00.500Z' }))).toBe('modified 1.2 edited');
  });

  test('if neither does, the time is no evidence', async () => {
    expect(await verdicts(1000, -1)).toEqual([false, false]);
  });
});

describe('a save', () => {
  const withOther = (project) => project.write({ g: '' });
  const saved = async (project, options) =>
    (await project.save({ all: true, ...options })).files.map(({ workingFile }) => workingFile);

  test('passes over a copy with a warning, and fails for it if it is named', async () => {
    const project = withOther(put(twoRevisions(), 'one\n', OLD));
    expect(await saved(project)).toEqual(['g']);
    await project.save({ paths: ['f'] });
    const message =
      'f: not saved, since it is out of date: it is a copy of an older revision, 1.1; "rcs restore f" brings it up to 1.2, and "rcs save --force f" stores it as it is';
    expect(project.takeMessages()).toEqual([`alert working-file: ${message}`, `error out-of-date: ${message}`]);
  });

  test.each([
    [
      '$Revision: 1.1 $\n',
      {},
      'its keywords say that it began from revision 1.1, and not from 1.2; "rcsmerge -r1.1 -r1.2 f" merges',
    ],
    [
      '',
      OLD,
      'it is older than revision 1.2, and so may undo that; if it began from 1.1, which it is most like, "rcsmerge -r1.1 -r1.2 f" merges what it lacks',
    ],
    ['', { time: '2001-01-01' }, 'it is older than revision 1.2, and so may undo that; "rcs changes f" shows'],
  ])('fails for an edit, and still stores the others: %j %j', async (start, attributes, reason) => {
    const project = withOther(put(twoRevisions({}, '$Revision$\n'), `${start}edit\n`, attributes));
    await expect(saved(project, { onEvent: undefined })).rejects.toMatchObject({ code: 'out-of-date', file: 'f' });
    expect(await saved(project)).toEqual(['g']);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining(`f: not saved, since it is out of date: ${reason}`),
    ]);
    await project.status();
    expect(project.takeMessages()).toEqual([expect.stringContaining(`f: is out of date: ${reason}`)]);
  });

  test('stores it once it has been merged as the message says', async () => {
    const project = put(twoRevisions({}, '$Revision$\n\n\n\n'), '$Revision: 1.1 $\n\nedit\n\n\none\n', OLD);
    await mergeRevisions('f', { ...project.options, base: '1.1', other: '1.2' });
    await project.save();
    expect((await project.filesAt()).f).toMatch(/edit\n\n\ntwo\n$/);
  });

  test('advises to merge from the revision that an edit is most like, and not from the last before its time', async () => {
    const project = build((p) => {
      p.commit('2020-01-01', 'One', { f: 'a\n\nb\n\nc\n' }).commit('2020-02-01', 'Two', { f: 'A\n\nb\n\nc\n' });
      p.commit('2020-03-01', 'Three', { f: 'A\n\nB\n\nc\n' });
    });
    await put(project, 'a\n\nb\n\nmine\n', { time: '2020-02-15' }).save();
    expect(project.takeMessages()).toEqual([expect.stringContaining('"rcsmerge -r1.1 -r1.3 f"')]);
  });

  test('does not store a stale copy that turns up while the message is being written', async () => {
    const project = put(twoRevisions(), 'edit\n');
    const askMessage = () => (put(project, 'one\n', OLD), 'Log');
    await expect(project.save({ message: undefined, askMessage })).rejects.toMatchObject({ code: 'out-of-date' });
  });

  test.each(['one\n', 'edit\n'])('stores %j with force', async (text) => {
    const project = put(twoRevisions(), text, OLD);
    await project.save({ force: true });
    expect(await project.filesAt()).toEqual({ f: text });
    expect(project.takeMessages()).toEqual([]);
  });

  test('quotes an odd name in the commands that it suggests', async () => {
    const name = "-it's";
    const project = build((p) =>
      p.commit('2020-01-01', 'Start', { [name]: '1' }).commit('2020-02-01', 'Fix', { [name]: '2' }),
    );
    project.write({ [name]: '1' }).fs.setModified(name, 0n);
    await project.save();
    expect(project.takeMessages()).toEqual([expect.stringContaining(`"rcs restore './-it'\\''s'"`)]);
  });
});

test('under strict locking, a read-only file that is edited back in place is recorded, and a check-out is not', async () => {
  const project = put(twoRevisions(STRICT, '', { onDisk: true }), 'three\n', { time: new Date() });
  const [file, now] = [`${project.directory}/f`, undefined];
  // The file system's clock has to move on from the file's birth.
  await new Promise((resolve) => setTimeout(resolve, 50));
  await project.save({ now });
  fs.writeFileSync(file, 'two\n');
  fs.chmodSync(file, 0o440);
  expect((await project.save({ now, dryRun: true })).files).toMatchObject([{ revision: '1.4' }]);
  await checkOut('f', { ...project.options, now, revision: '1.2' });
  expect((await project.save({ now })).files).toEqual([]);
});

describe('under strict locking, going by when the file was made', () => {
  function bornAt(birth, project) {
    const { read } = project.fs;
    project.fs.read = (...args) => {
      const { bytes, status } = read(...args);
      return { bytes, status: { ...status, created: nanoseconds(birth) } };
    };
    return project;
  }

  test.each([
    ['a check-out of 1.1 that was only touched', '2020-01-15', 'modified 1.2 outdated read-only'],
    ['a check-out of 1.2 that was edited back', '2020-02-15', 'modified 1.2 edited'],
    ['a fresh check-out of 1.1', NOW, 'modified 1.2 outdated read-only'],
  ])('%s', async (_, birth, expected) => {
    expect(await verdict(bornAt(birth, put(twoRevisions(STRICT), 'one\n', READ_ONLY)))).toBe(expected);
  });

  test.each([
    ['al', 'modified 1.3 edited'],
    ['bo', 'modified 1.3 outdated read-only'],
  ])('the text from before a save by %s', async (user, expected) => {
    const project = twoRevisions(STRICT);
    await put(project, 'three\n').save({ user });
    expect(await verdict(bornAt('2020-02-15', put(project, 'two\n', READ_ONLY)))).toBe(expected);
  });

  test('keywords still count in a file that was overwritten in place', async () => {
    const project = put(twoRevisions(STRICT, '$Revision$\n'), '$Revision: 1.1 $\none\n');
    expect(await verdict(bornAt('2020-02-15', project))).toMatch(/outdated keywords$/);
  });
});

test('a removal is recorded although the time of its directory has been set back, as by tar', async () => {
  const project = twoRevisions({}, '', { onDisk: true }).write({ f: removed });
  fs.utimesSync(project.directory, 0, Date.parse(OLD.time) / 1000);
  expect((await project.save({ delete: true })).files).toMatchObject([{ isRemoval: true }]);
});

test('a removal is not recorded from a directory that has not changed since the file was stored', async () => {
  const project = twoRevisions({}, '', { onDisk: true }).write({ f: removed });
  const [{ status }, changed] = [project.fs, nanoseconds(OLD.time)];
  project.fs.status = (name, ...rest) => (name === '.' ? { ...status(name), changed } : status(name, ...rest));
  expect((await project.save({ delete: true })).files).toEqual([]);
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^alert working-file: f: not recorded as removed, since/),
  ]);
  expect((await project.save({ delete: true, force: true })).files).toMatchObject([{ isRemoval: true }]);
});

test('status gives the saved revision of a file whose keywords a save has left as they were', async () => {
  const project = twoRevisions(STRICT, '$Revision$\n');
  await project.restore({ at: '1.1', paths: ['f'] });
  await project.save();
  expect(await verdict(project)).toBe('unchanged 1.3 current');
});

describe('a file that has been removed', () => {
  const withRemoval = (header = {}, start = '', options = undefined) =>
    build((p) => {
      p.commit('2020-01-01', 'Start', { f: `${start}one\n` }).commit('2020-02-01', 'Fix', { f: `${start}two\n` });
      Object.assign(p.commit('2020-03-01', 'Drop', { f: removed }).history('f').header, header);
    }, options);

  test.each([
    ['a copy that was left behind', {}, 'two\n', OLD, 'outdated 1.2 outdated time'],
    ['an edit that was left behind', {}, 'edit\n', OLD, 'modified 1.3 edited time'],
    ['its last text', STRICT, 'two\n', READ_ONLY, 'modified 1.3 edited'],
    ['a check-out of an earlier text', STRICT, 'one\n', READ_ONLY, 'modified 1.3 outdated read-only'],
  ])('%s', async (_, header, text, attributes, expected) => {
    expect(await verdict(put(withRemoval(header), text, attributes))).toBe(expected);
  });

  test('comes back with the keywords that it had', async () => {
    const project = put(withRemoval(STRICT, '$Revision$\n'), '$Revision: 1.2 $\nedit\n');
    expect(await verdict(project)).toBe('modified 1.3 edited');
  });

  test('comes back by a move, although that keeps its time; but an old copy looks the same, which is said', async () => {
    const project = put(withRemoval({}, '', { onDisk: true }), 'two\n', OLD);
    expect(await verdict(project)).toBe('modified 1.3 edited');
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^alert working-file: f: comes back with a time from before its removal in revision 1.3/),
    ]);
  });

  test.each([
    ['one\n', 'outdated 1.1 outdated time'],
    ['edit\n', 'modified 1.3 edited time'],
  ])(
    'does not come back as %j from before its last text, even if that has just been unpacked',
    async (text, expected) => {
      expect(await verdict(put(withRemoval({}, '', { onDisk: true }), text, OLD))).toBe(expected);
    },
  );

  test('is explained', async () => {
    const project = put(withRemoval(), 'two\n', OLD);
    await project.save();
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('it was removed in revision 1.3; "rcs restore --delete f" removes it here too'),
    ]);
  });
});

describe('an older text that is restored', () => {
  const cases = [
    ['a read-only file', () => put(twoRevisions(STRICT), 'two\n', READ_ONLY)],
    ['a file with keywords', () => twoRevisions(STRICT, '$Revision$\n')],
    ['a missing file with keywords', () => twoRevisions({}, '$Revision$\n').write({ f: removed })],
    ['a stale copy that has that text', () => put(twoRevisions(), 'one\n', OLD)],
  ];

  test.each(cases)('into %s is saved', async (_, makeProject) => {
    const project = makeProject();
    const before = nanoseconds(new Date());
    await project.restore({ at: '1.1', paths: ['f'] });
    const { modified } = project.fs.status('f');
    expect(modified, 'not older than a file made before it').toBeGreaterThanOrEqual(before);
    expect(modified, 'nor in the future').toBeLessThanOrEqual(nanoseconds(Date.now() + 1));
    expect(await verdict(project)).toBe('modified 1.2 edited');
    expect(project.takeMessages()).toEqual([]);
  });

  test('keeps a time that is later than the clock', async () => {
    const project = put(twoRevisions(STRICT), 'one\n', { ...READ_ONLY, time: nanoseconds('2100-01-01') + 999_999n });
    await project.restore({ at: '1.1', paths: ['f'] });
    expect(project.fs.status('f').modified).toBeGreaterThan(nanoseconds('2100-01-01') + 999_999n);
  });

  test('gets a warning where the file system cannot hold the mark', async () => {
    const project = cases[0][1]();
    await project.restore({ at: '1.1', paths: ['f'], fs: { ...project.fs, setModified() {} } });
    expect(project.takeMessages()).toEqual([
      'alert working-file: f: cannot be marked as restored, so only "rcs save --force" will record it',
    ]);
  });

  test('gets no mark where none is needed', async () => {
    const project = put(twoRevisions(), 'one\n');
    const before = project.fs.status('f');
    await project.restore({ at: '1.1', paths: ['f'] });
    expect(project.fs.status('f')).toEqual(before);
  });
});

// Files that have been restored bear these marks, so their values must never change.
describe.each([
  ['the mark', 970n, false],
  ['the mark of earlier releases', 972_997n, true],
])('%s', (_, microseconds, countsOnOldFiles) => {
  const marked = (project, date = NOW) =>
    put(project, 'one\n', { ...READ_ONLY, time: nanoseconds(date) + microseconds * 1000n });

  test('makes an older text count as an edit', async () => {
    expect(await verdict(marked(twoRevisions(STRICT)))).toBe('modified 1.2 edited');
    expect(await verdict(marked(twoRevisions(STRICT), OLD.time))).toMatch(countsOnOldFiles ? /edited$/ : /time$/);
  });

  test('is void after the next check-in', async () => {
    const project = twoRevisions(STRICT);
    await project.write({ f: 'three\n' }).save();
    expect(await verdict(marked(project))).toBe('modified 1.3 outdated read-only');
  });
});
