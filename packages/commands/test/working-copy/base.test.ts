import { describe, expect, test } from 'vitest';
import { build, changeLines, removed } from '../../../../tools/support/project/index.js';
import { administer, checkOut, mergeRevisions, move } from '../../src/index.js';
import {
  basesIn,
  checkInAs,
  lock,
  oneRevision,
  recorded,
  saveAs,
  text,
  verdict,
  withRevisions,
  workingFileOf,
} from './scenes.js';

const THEIRS = { 2: 'theirs' };
const MINE = { 8: 'mine' };
/** An edit of the line that `THEIRS` changes. */
const CLASH = { 2: 'mine' };

const named = (revision, changes = {}) => text({ ...changes, 5: revision ? `$Revision: ${revision} $` : '$Revision$' });
const WITH_KEYWORD = { first: named() };

function readOnly(project) {
  project.fs.setMode('f', 0o444);
  return project;
}

describe('a file that is recorded at the latest revision', () => {
  test.each([
    ['an edit', 'bo', text(MINE), 'stored'],
    ['a rollback of your own revision', 'al', text(), 'stored'],
    ["a rollback of a colleague's revision, which co -r may have made", 'bo', text(), 'stored with a warning'],
  ])('is stored with %s', async (_, user, edit, expected) => {
    const project = await checkInAs(user, oneRevision(), text(THEIRS));
    await project.write({ f: text(THEIRS) }).save();
    expect(await verdict(project.write({ f: edit }))).toBe(expected);
    expect(await verdict(readOnly(project))).toBe(expected);
  });

  test.each([
    ['al', text(), 'stored with a warning'],
    ['al', named('1.1'), 'stored with a warning'],
    ['bo', text(), 'left out: outdated, 1.1 by text'],
    ['bo', named('1.1'), 'left out: outdated, 1.1 by keywords'],
    ['bo', named('1.1', MINE), 'stored with a warning'],
  ])('under strict locking may be a check-out from before a revision by %s: %#', async (user, f, expected) => {
    const first = f.includes('$') ? named() : text();
    const project = await checkInAs(user, oneRevision({ first, header: { strict: true } }), `${first}more\n`);
    await project.write({ f: `${first}more\n` }).save();
    expect(await verdict(readOnly(project.write({ f })))).toBe(expected);
  });

  test('needs no warning for the keywords that a save has left in it', async () => {
    const project = await recorded(WITH_KEYWORD);
    await project.write({ f: named('1.1', THEIRS) }).save();
    expect(await verdict(project.write({ f: named('1.1', CLASH) }))).toBe('stored');
  });

  test('is not taken for a revision that has got the same number since', async () => {
    const project = await recorded();
    await project.write({ f: text(MINE) }).save();
    await administer('f', [{ type: 'remove', range: '1.2' }], project.options);
    await checkInAs('bo', project, text(THEIRS));
    expect(await verdict(project)).toBe('left out: edited, 1.1 by text');
  });

  test('keeps its base when it is moved with its history', async () => {
    const project = await checkInAs('bo', await recorded(), text(THEIRS));
    await move('f', 'g', project.options);
    expect(basesIn(project)).toEqual({ g: '1.1' });
  });
});

describe('a file that is recorded at an older revision', () => {
  const OUT_OF_DATE = 'left out: edited, 1.1 by record';
  const WRITERS = {
    "a colleague's ci": (project, f) => checkInAs('bo', project, f),
    "a colleague's save": (project, f) => saveAs('bo', project, { f }),
    'your own save in another directory': (project, f) => saveAs('al', project, { f }),
    'your own ci': (project, f) => checkInAs('al', project, f),
  };

  describe.each(Object.keys(WRITERS))('after %s', (writer) => {
    test.each([
      ['as it was', text(), 'left out: outdated, 1.1 by record'],
      ['with the latest text', text(THEIRS), 'unchanged'],
      ['with an edit that lacks the change', text(MINE), OUT_OF_DATE],
      ['with the change and an edit', text({ ...THEIRS, ...MINE }), 'stored'],
      ['with the change and an edit next to it', text({ ...THEIRS, 3: 'mine' }), 'stored'],
      ['with an edit next to the change that it lacks', text({ 3: 'mine' }), undefined],
      ['with an edit of the same line', text(CLASH), undefined],
    ])('%s', async (_, f, expected = writer === 'your own ci' ? 'stored with a warning' : OUT_OF_DATE) => {
      const project = await WRITERS[writer](await recorded(), text(THEIRS));
      expect(await verdict(project.write({ f }))).toBe(expected);
    });
  });

  test('is based on the last of several revisions whose changes it has', async () => {
    const project = await checkInAs('bo', await recorded(), text(THEIRS));
    await checkInAs('cy', project, text({ ...THEIRS, 5: 'more' }));
    expect(await verdict(project.write({ f: text({ ...THEIRS, ...MINE }) }))).toBe('left out: edited, 1.2 by record');
  });

  test("is out of date if a colleague's revision lies among your own", async () => {
    const project = await checkInAs('bo', await recorded(), text({ 5: 'more' }));
    await checkInAs('al', project, text({ ...THEIRS, 5: 'more' }));
    expect(await verdict(project.write({ f: text(CLASH) }))).toBe(OUT_OF_DATE);
  });

  test.each([
    ['bo', '1.2', 'stored'],
    ['bo', '1.1', OUT_OF_DATE],
    ['al', '1.1', OUT_OF_DATE],
  ])('goes by its keywords, after ci by %s, if they name %s', async (user, revision, expected) => {
    const project = await checkInAs(user, await recorded(WITH_KEYWORD), named(undefined, THEIRS));
    expect(await verdict(project.write({ f: named(revision, CLASH) }))).toBe(expected);
  });

  test('is out of date as a binary file, which cannot be merged', async () => {
    const project = await checkInAs('bo', await recorded({ first: text({ 5: '\0' }) }), text({ ...THEIRS, 5: '\0' }));
    expect(await verdict(project.write({ f: text({ ...THEIRS, ...MINE, 5: '\0' }) }))).toBe(OUT_OF_DATE);
  });

  test.each([
    [text(), 'left out: outdated, 1.1 by record'],
    [text(MINE), OUT_OF_DATE],
  ])('does not bring back a file that has been removed elsewhere: %#', async (f, expected) => {
    for (const user of ['al', 'bo']) {
      const project = await saveAs(user, await recorded(), { f: removed });
      expect(await verdict(project.write({ f }))).toBe(expected);
    }
  });

  test('is out of date if it may hold a change that has been taken back since', async () => {
    const project = await checkInAs('bo', await recorded(), text(THEIRS));
    await checkInAs('bo', project, text());
    expect(await verdict(project.write({ f: text(CLASH) }))).toBe(OUT_OF_DATE);
    expect(await verdict(project.write({ f: text(MINE) }))).toBe('stored');
  });

  test('gets a warning if it only resembles a file that has been brought back elsewhere', async () => {
    const project = await recorded();
    await project.write({ f: removed }).save({ delete: true });
    await saveAs('bo', project, { f: text() });
    expect(await verdict(project.write({ f: `${text()}more\n` }))).toBe('stored with a warning');
  });

  test('shows only its own changes', async () => {
    const project = (await checkInAs('bo', await recorded(), text(THEIRS))).write({ f: text(MINE) });
    expect(project.patch()).toContain('+mine');
    expect(project.patch()).not.toContain('theirs');
    expect(project.takeMessages()[0]).toContain('f: is out of date');
  });
});

describe('with your lock on the latest revision', () => {
  test.each([
    ['an edit of what co -l has written', 'bo', text({ ...THEIRS, ...MINE }), 'stored'],
    ['an edit of the same line, which rcs -l could have left too', 'bo', text(CLASH), 'stored with a warning'],
    ['a copy that rcs -l has left as it was', 'bo', text(), 'left out: outdated, 1.1 by record'],
    ['an edit that rcs -l has left without the change', 'bo', text(MINE), 'left out: edited, 1.1 by record'],
    ['an edit that takes back your own check-in', 'al', text(MINE), 'stored with a warning'],
  ])('%s', async (_, user, f, expected) => {
    const project = await lock(await checkInAs(user, await recorded(), text(THEIRS)));
    expect(await verdict(project.write({ f }))).toBe(expected);
  });

  test('an edit that lacks your own save from another directory is out of date', async () => {
    const project = await lock(await saveAs('al', await recorded(), { f: text(THEIRS) }));
    expect(await verdict(project.write({ f: text(MINE) }))).toBe('left out: edited, 1.1 by record');
  });

  test('a read-only copy of an older revision is out of date', async () => {
    const project = await lock(await checkInAs('al', oneRevision(), text(THEIRS)));
    expect(await verdict(readOnly(project))).toBe('left out: outdated, 1.1 by text');
  });

  test.each([
    ['al', text(CLASH), 'stored'],
    ['bo', text(CLASH), 'stored with a warning'],
    ['bo', text({ ...THEIRS, ...MINE }), 'stored'],
  ])('without a record, after a check-in by %s: %#', async (user, f, expected) => {
    const project = await lock(await checkInAs(user, oneRevision(), text(THEIRS)));
    expect(await verdict(project.write({ f }))).toBe(expected);
  });

  test('a missing file is no removal, since the lock may have been taken in another directory', async () => {
    const project = await lock(await checkInAs('bo', await recorded(), text(THEIRS)));
    expect(await verdict(project.write({ f: removed }))).toBe('left out: missing, 1.2 by record');
  });
});

test('with locks on several revisions, the text of each is current', async () => {
  const project = await lock(await lock(await checkInAs('bo', oneRevision(), text(THEIRS))), '1.1');
  for (const f of [text(), text(THEIRS)]) expect(await verdict(project.write({ f }))).toBe('unchanged');
});

describe('without an entry', () => {
  const withEmptyRecord = (project) => project.write({ '.rcsstate': '{"version":1,"directories":[]}' });

  test.each([
    ['al', 'an older text', text(), 'left out: outdated, 1.1 by text'],
    ['al', 'an edit', text(MINE), 'stored', 'stored with a warning'],
    ['al', 'an edit of the same line', text(CLASH), 'stored', 'stored with a warning'],
    ['bo', 'an older text', text(), 'left out: outdated, 1.1 by text'],
    ['bo', 'an edit that lacks the change', text(MINE), 'left out: edited, 1.1 by text'],
    ['bo', 'an edit that has the change', text({ ...THEIRS, ...MINE }), 'stored'],
    ['bo', 'an edit of the same line', text(CLASH), 'stored with a warning', 'left out: edited, no base by record'],
  ])('after a check-in by %s, %s', async (user, _, f, expected, withRecord = expected) => {
    const project = (await checkInAs(user, oneRevision(), text(THEIRS))).write({ f });
    expect(await verdict(project)).toBe(expected);
    expect(await verdict(withEmptyRecord(project))).toBe(withRecord);
  });

  test('an edit that lacks several changes is based on the revision before the first', async () => {
    const project = await checkInAs('bo', oneRevision(), text(THEIRS));
    await checkInAs('bo', project, text({ ...THEIRS, 5: 'more' }));
    expect(await verdict(project.write({ f: text(MINE) }))).toBe('left out: edited, 1.1 by text');
  });

  test("a file of yours does not replace a colleague's new file of the same name", async () => {
    const project = withEmptyRecord(build((p) => p.commit('2020-01-01', 'Add', { f: text() }, { author: 'bo' })));
    expect(await verdict(project.write({ f: 'all mine\n' }))).toBe('left out: edited, no base by record');
    expect(await verdict(project.write({ f: text(MINE) }))).toBe('stored with a warning');
    expect(await verdict(project.write({ f: `${text()}more\n` }))).toBe('stored');
  });

  test('an edit of a file that you have added with ci needs no warning', async () => {
    expect(await verdict(withEmptyRecord(oneRevision()).write({ f: text(MINE) }))).toBe('stored');
  });

  test.each([
    ['an edited copy', text(MINE), 'left out: edited, 1.1 by text'],
    ['a new file', 'new\n', 'stored with a warning'],
  ])('%s of a file that a colleague has removed', async (_, f, expected) => {
    expect(await verdict((await saveAs('bo', oneRevision(), { f: removed })).write({ f }))).toBe(expected);
  });

  test.each([
    ['an older text', named('1.1'), 'left out: outdated, 1.1 by keywords'],
    ['an edit of an older revision', named('1.1', CLASH), 'left out: edited, 1.1 by keywords'],
    ['an edit into which the change has been merged', named('1.1', { ...THEIRS, ...MINE }), 'stored'],
    ['the latest revision, edited back', named('1.2'), 'stored'],
    ['a revision that does not exist', named('9.9', MINE), 'stored'],
  ])('keywords tell %s', async (_, f, expected) => {
    const project = await checkInAs('al', oneRevision(WITH_KEYWORD), named(undefined, THEIRS));
    expect(await verdict(project.write({ f }))).toBe(expected);
  });

  test('keywords tell nothing in a history that expands none', async () => {
    const project = await checkInAs('al', oneRevision({ header: { expand: 'o' } }), text(THEIRS));
    expect(await verdict(project.write({ f: named('1.1', CLASH) }))).toBe('stored');
  });

  test('keywords that your own save has left as they were tell nothing either', async () => {
    const project = oneRevision(WITH_KEYWORD);
    await project.write({ f: named('1.1', THEIRS) }).save();
    expect(await verdict(project.write({ f: named('1.1', CLASH), '.rcsstate': removed }))).toBe('stored');
  });

  test.each(['', '# Revision 1.1  2020/01/01 00:00:00  al\n# Start\n#\n'])(
    'an older text is recognized with or without the lines of $Log$: %#',
    async (block) => {
      const project = await checkInAs('al', oneRevision({ first: '# $Log$\none\n' }), '# $Log$\ntwo\n');
      expect(await verdict(project.write({ f: `# $Log: f,v $\n${block}one\n` }))).toMatch(/^left out: outdated, 1.1/);
    },
  );

  test.each([
    ['al', 'stored'],
    ['bo', 'left out: outdated, 1.1 by text'],
  ])('the last text of a file that %s has removed', async (user, expected) => {
    expect(await verdict(await saveAs(user, oneRevision(), { f: removed }))).toBe(expected);
  });
});

describe('a missing file', () => {
  const UNSEEN = 'left out: missing, 1.2 by record';

  test('is a removal if it is recorded at the latest revision', async () => {
    const project = await checkInAs('bo', oneRevision(), text(THEIRS));
    await project.restore();
    expect(await verdict(project.write({ f: removed }))).toBe('removed');
  });

  test.each(['al', 'bo'])('is none if %s has stored a revision elsewhere since', async (user) => {
    const project = await saveAs(user, await recorded(), { f: text(THEIRS) });
    expect(await verdict(project.write({ f: removed }))).toBe(UNSEEN);
    expect(project.changes()).toEqual([]);
  });

  test.each([
    ['al', 'removed'],
    ['bo', UNSEEN],
  ])('without a record goes by the author of the latest revision: %s', async (user, expected) => {
    const project = await checkInAs(user, oneRevision(), text(THEIRS));
    expect(await verdict(project.write({ f: removed }))).toBe(expected);
  });

  test('can still be removed after the first save has written a record', async () => {
    const project = oneRevision().write({ f: removed, g: '' });
    await project.save({ all: true });
    expect(await verdict(project)).toBe('removed');
  });

  test('that a colleague has added is removed only by name, with a warning', async () => {
    const project = await saveAs('bo', await recorded(), { g: 'new\n' });
    expect((await project.save({ delete: true })).files).toEqual([]);
    expect(project.changes()).toEqual([]);
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^alert working-file: g: not recorded as removed, since its latest is revision 1.1 by bo/),
      'warning working-file: g: revision 1.1 has not been checked out here, so the file is left out',
    ]);
    expect((await project.save({ delete: true, paths: ['g'] })).files).toMatchObject([{ isRemoval: true }]);
    expect(project.takeMessages()).toEqual([expect.stringContaining('its removal takes away revision 1.1 by bo')]);
  });

  test('comes back with any text after its removal here', async () => {
    const project = await recorded();
    await project.write({ f: removed }).save({ delete: true });
    expect(await verdict(project.write({ f: text() }))).toBe('stored');
  });
});

describe('a check-out that has lost its keywords', () => {
  const VALUE = text({ 5: '1.1' });

  test.each([
    ['with values alone', {}, VALUE, 'left out: edited, 1.1 by lost-keywords'],
    ['with another delimiter', {}, text({ 5: '%Revision: 1.1 %' }), 'left out: edited, 1.1 by lost-keywords'],
    ['is not an edit that has them', {}, named('1.1', MINE), 'stored'],
    ['is not a file whose history expands none', { expand: 'o' }, VALUE, 'stored'],
  ])('%s', async (_, header, f, expected) => {
    const project = await recorded({ ...WITH_KEYWORD, header });
    expect(await verdict(readOnly(project.write({ f })))).toBe(expected);
  });

  test('is not a writable file', async () => {
    expect(await verdict(oneRevision(WITH_KEYWORD).write({ f: VALUE }))).toBe('stored');
  });

  test('is not a restored text from before there were any', async () => {
    const project = await checkInAs('al', oneRevision(), named());
    await project.restore({ at: '1.1', paths: ['f'] });
    expect(await verdict(readOnly(project))).toBe('stored');
  });
});

describe('an older text that is restored', () => {
  async function restored(options) {
    const project = await checkInAs('bo', oneRevision(options), named(undefined, THEIRS));
    await checkOut('f', { ...project.options, force: true });
    await project.restore({ at: '1.1', paths: ['f'] });
    return project;
  }

  test.each([{}, WITH_KEYWORD, { header: { strict: true } }])('is stored: %j', async (options) => {
    expect(await verdict(await restored(options))).toBe('stored');
  });

  test('is still known as restored after a move', async () => {
    const project = await restored({ ...WITH_KEYWORD, header: { strict: true } });
    await move('f', 'g', project.options);
    project.takeMessages();
    expect((await project.save()).files).toMatchObject([{ workingFile: 'g' }]);
    expect(project.takeMessages()).toEqual([]);
  });

  test('is out of date after the next check-in', async () => {
    const project = await checkInAs('bo', await restored(), named(undefined, { ...THEIRS, 8: 'more' }));
    expect(await verdict(project)).toBe('left out: edited, 1.2 by record');
  });

  test('over a file that was out of date gets a warning', async () => {
    const project = await checkInAs('bo', await recorded(), text(THEIRS));
    await project.restore({ at: '1.1', paths: ['f'] });
    expect(project.takeMessages()).toEqual([
      'alert working-file: f: was out of date; saving it now also undoes revision 1.2 by bo',
    ]);
  });
});

test('a restore says how to merge the backup of an edit that was out of date', async () => {
  const project = (await checkInAs('bo', await recorded(), text(THEIRS))).write({ f: text(MINE) });
  await project.restore();
  expect(project.takeMessages()).toEqual([
    'alert working-file: f: its unsaved edits are kept as f.~1~',
    'alert working-file: f.~1~: lacks revision 1.2 by bo; if you copy it back, run "rcsmerge -r1.1 -r1.2 f" before you save',
  ]);
});

describe('a save', () => {
  const outOfDate = async (f) => (await checkInAs('bo', await recorded(), text(THEIRS))).write({ f, g: '' });
  const saved = async (project, options) =>
    (await project.save({ all: true, ...options })).files.map(({ workingFile }) => workingFile);

  test('passes over an old copy with a warning, and fails for it if it is named', async () => {
    const project = await outOfDate(text());
    expect(await saved(project)).toEqual(['g']);
    await project.save({ paths: ['f'] });
    const message =
      'f: not saved, since it is out of date: it is a copy of an older revision, 1.1; "rcs update f" brings it up to 1.2, and "rcs save --force f" stores it as it is';
    expect(project.takeMessages()).toEqual([`alert working-file: ${message}`, `error out-of-date: ${message}`]);
  });

  test('fails for an edit, stores the others, and stores that too once it has been merged', async () => {
    const project = await outOfDate(text(MINE));
    await expect(saved(project, { onEvent: undefined })).rejects.toMatchObject({ code: 'out-of-date', file: 'f' });
    expect(await saved(project)).toEqual(['g']);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('it is based on revision 1.1, and lacks 1.2 by bo; "rcs update f" merges'),
    ]);
    await mergeRevisions('f', { ...project.options, base: '1.1', other: '1.2' });
    expect(await saved(project)).toEqual(['f']);
    expect((await project.filesAt()).f).toBe(text({ ...THEIRS, ...MINE }));
  });

  test.each([text(), text(MINE)])('stores a file that is out of date with force: %#', async (f) => {
    const project = await outOfDate(f);
    await project.save({ force: true });
    expect(await project.filesAt()).toEqual({ f });
    expect(project.takeMessages()).toEqual([]);
  });

  test('records the base that it has found for an old copy, so that an edit of that is refused too', async () => {
    const project = await checkInAs('al', oneRevision(), text(THEIRS));
    await project.save();
    expect(await verdict(project.write({ f: text(MINE) }))).toBe('left out: edited, 1.1 by record');
  });

  test('records no base that only a merge has suggested', async () => {
    const project = (await checkInAs('bo', oneRevision(), text(THEIRS))).write({ f: text(MINE), g: '' });
    expect(await saved(project)).toEqual(['g']);
    expect(basesIn(project)).toEqual({ g: '1.1' });
  });

  test('stores both halves of a swap', async () => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'x\n', b: 'y\n' }));
    await project.save();
    for (const [a, b] of ['yx', 'xy']) {
      await project.write({ a: `${a}\n`, b: `${b}\n` }).save();
      expect(changeLines(project.timeline()[0].files)).toEqual(['modified a', 'modified b']);
      expect(await project.filesAt()).toEqual(project.workingFiles());
    }
  });

  test('says that a file has been removed elsewhere', async () => {
    const project = await saveAs('bo', await recorded(), { f: removed });
    await project.save();
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('it was removed in revision 1.2; "rcs update f" removes it here too'),
    ]);
  });

  test('quotes an odd name in the commands that it suggests', async () => {
    const name = "-it's";
    const project = build((p) =>
      p.commit('2020-01-01', 'Start', { [name]: '1' }).commit('2020-02-01', 'Fix', { [name]: '2' }),
    );
    await project.write({ [name]: '1' }).save();
    expect(project.takeMessages()).toEqual([expect.stringContaining(`"rcs update './-it'\\''s'"`)]);
  });
});

describe('after several revisions by a colleague, a recorded file', () => {
  async function verdictAfter(texts, f) {
    const project = await recorded();
    for (const each of texts) await saveAs('bo', project, { f: each });
    return verdict(project.write({ f }));
  }

  const [SECOND, THIRD] = [text(THEIRS), text({ ...THEIRS, 4: 'more' })];

  test('is based on the newest one whose changes it has', async () => {
    const texts = [SECOND, THIRD, text({ ...THEIRS, 4: 'more', 6: 'last' })];
    expect(await verdictAfter(texts, text({ ...THEIRS, 4: 'more', ...MINE }))).toBe('left out: edited, 1.3 by record');
  });

  test('is not based on a removal, although that keeps the text before it', async () => {
    const f = text({ ...THEIRS, ...MINE });
    expect(await verdictAfter([SECOND, removed], f)).toBe('left out: edited, 1.2 by record');
  });

  test('is stored if it has the changes, although the file was removed in between', async () => {
    const f = text({ ...THEIRS, ...MINE });
    expect(await verdictAfter([removed, SECOND], f)).toBe('stored');
  });
});

describe('a lock on the latest revision', () => {
  test("needs no warning if the file has a colleague's changes since its base", async () => {
    const project = await lock(await saveAs('bo', await recorded(), { f: text(THEIRS) }));
    expect(await verdict(project.write({ f: text({ ...THEIRS, ...MINE }) }))).toBe('stored');
  });

  test('lets an edit bring back a file that has been removed, with a warning', async () => {
    const project = await recorded();
    await checkInAs('bo', project, text(THEIRS), { state: 'dead' });
    expect(await verdict((await lock(project)).write({ f: text(MINE) }))).toBe('stored with a warning');
  });
});

describe("without an entry, a file that a colleague's ci has removed", () => {
  test.each([
    ['is out of date as an edit of its last text', text(MINE), 'left out: edited, 1.1 by text'],
    ['is stored with a warning if it has other lines', 'other\n', 'stored with a warning'],
  ])('%s', async (_, f, expected) => {
    expect(await verdict(withRevisions([text(), removed], { author: 'bo' }).write({ f }))).toBe(expected);
  });
});

test('a recorded file is based on the latest revision if it has its changes', async () => {
  const project = (await saveAs('bo', await recorded(), { f: text(THEIRS) })).write({
    f: text({ ...THEIRS, ...MINE }),
  });
  expect(workingFileOf(project).compare().base.number).toBe('1.2');
});

test('of two revisions with the same text, a file that has their changes is based on the newer', async () => {
  const project = await recorded();
  for (const changes of [THEIRS, THEIRS, { ...THEIRS, 5: 'more' }]) await checkInAs('bo', project, text(changes));
  expect(await verdict(project.write({ f: text({ ...THEIRS, ...MINE }) }))).toBe('left out: edited, 1.3 by record');
});

test('an edit is out of date after your own ci has removed the file, whatever text that has stored', async () => {
  const project = await checkInAs('al', await recorded(), text(THEIRS), { state: 'dead' });
  expect(await verdict(project.write({ f: text(CLASH) }))).toBe('left out: edited, 1.1 by record');
});
