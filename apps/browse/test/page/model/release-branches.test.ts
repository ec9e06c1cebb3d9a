// Projects that tag each release on a branch of its own.
import { nodeFileSystem } from '@commav/commands';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../../tools/support/programs.js';
import { build, SHAPES } from '../../../../../tools/support/project/index.js';
import { pageOf } from '../../../../../tools/support/project/page.js';
import { TestProject } from '../../../../../tools/support/project/project.js';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { commitsBetween } from '../../../src/page/model/commits.js';
import { stateAt } from '../../../src/page/model/points.js';
import { releaseBefore, releasesOf } from '../../../src/page/model/releases.js';

async function namesBefore(page, points) {
  const pairs = points.map(async (point) => [point, releaseBefore(page, await stateAt(page, point))?.name]);
  return Object.fromEntries(await Promise.all(pairs));
}

const expectBefore = async (page, expected) => expect(await namesBefore(page, Object.keys(expected))).toEqual(expected);

/** The fast clock spares cvs the second that it sleeps after each command. */
const MADE_BY_CVS = String.raw`
  export CVSROOT=$PWD/repository; day=2000-01-01; c() { faketime -f "@$day 00:00:00 x200" cvs -Q "$@"; }
  edit() { day=$1; echo $3 >>$2; c commit -m $3; }
  fork() { c tag $1_BASE; c tag -b $1_BRANCH; c update -r $1_BRANCH; }
  c init; mkdir start lib; cd start; for f in a b c d e; do echo $f >$f; done; c import -m Start app US V0_9
  cd ..; c checkout app; cd app
  edit 2001-01-01 a one; c tag REL_1_0
  edit 2004-01-01 a two; fork REL_2_0; edit 2004-02-01 b polish2; c tag REL_2_0
  edit 2004-06-01 b patch1; c tag REL_2_0_1; c update -A
  cd ../lib; echo z >z; day=2005-01-01; c import -m Vendor app/lib ZLIB ZLIB_1_1; cd ../app; c update -d
  edit 2005-06-01 c three; c tag -b FEW d; c update -r FEW d; edit 2005-07-01 d few; c tag FEW_2_5 d; c update -A
  c tag -b GUI; c update -r GUI; edit 2005-08-01 e gui; c tag gui-2_7; c update -A
  edit 2006-01-01 c more; c tag nightly-2006-01-01
  edit 2007-01-01 a ready; fork REL_3_0; edit 2007-02-01 d polish3; c tag REL_3_0
  edit 2007-09-01 d patch3; c tag REL_3_0_1
  c update -r REL_2_0_BRANCH; edit 2008-01-01 b patch2; c tag REL_2_0_2; c update -A -d
  edit 2007-06-01 a four; fork REL_4_0`;

test.skipIf(lacks('cvs and faketime', findOnPath('cvs') && findOnPath('faketime')))(
  'in a repository that cvs made, each release follows the one that a person would name',
  async () => {
    const sandbox = sandboxWith('', '');
    sandbox.ok(MADE_BY_CVS);
    const project = new TestProject(nodeFileSystem, sandbox.path('repository/app'));
    const page = pageOf(project);
    await expectBefore(page, {
      REL_1_0: undefined,
      REL_2_0: 'REL_1_0',
      REL_2_0_1: 'REL_2_0',
      REL_2_0_2: 'REL_2_0_1',
      REL_3_0_BASE: 'REL_2_0_1',
      REL_3_0: 'REL_2_0_1',
      REL_3_0_1: 'REL_3_0',
      REL_2_0_BRANCH: 'REL_2_0_2',
      REL_4_0_BRANCH: 'REL_3_0',
      '2004-03': 'REL_2_0',
      '2004-01': 'REL_1_0',
      HEAD: 'REL_3_0_1',
    });
    expect(releasesOf(page).map(({ name }) => name)).toEqual([
      'REL_2_0_2',
      'REL_3_0_1',
      'REL_3_0',
      'REL_2_0_1',
      'REL_2_0',
      'REL_1_0',
    ]);
    const since = commitsBetween(page, page.symbols.get('REL_2_0_1').commit, page.symbols.get('REL_3_0').commit);
    expect(since.map(({ message }) => message.trim())).toEqual(['polish3', 'ready', 'more', 'three', 'Vendor']);
  },
);

describe.each(SHAPES)('in the %s shape', (shape) => {
  const start = (p, tag) => p.commit('2000-01-01', 'Start', { a: '1', b: '1', c: '1' }).tag(tag);
  function release(p, year, name, base) {
    p.commit(`${year}-01-01`, `Work in ${year}`, { a: `${year}` });
    if (base) p.tag(base);
    return p
      .branch(`B${year}`)
      .commit(`${year}-02-01`, `Polish in ${year}`, { b: `${year}` })
      .tag(name);
  }

  test.each([
    [['REL_1_0', 'RELEASE_2_0', 'REL_3_0'], []],
    [
      ['v1_0', 'app-2_0', 'app-3_0'],
      ['Root_of_2', 'Root_of_3'],
    ],
    [
      ['V1_0', 'APP_2', 'APP_3'],
      ['APP_2_BP', 'APP_3_BP'],
    ],
    [
      ['buzz', 'potato', 'woody'],
      ['potato-branchpoint', 'woody-branchpoint'],
    ],
    [['root-1_0', 'root-2_0', 'root-3_0'], []],
    [
      ['V1_0', 'V2_0', 'V3_0'],
      ['before_V2_0', 'before_V3_0'],
    ],
  ])('%j follow each other', async ([first, second, third], bases) => {
    const describe = (p) => {
      start(p, first);
      release(p, 2005, second, bases[0]);
      release(p, 2009, third, bases[1]);
    };
    await expectBefore(pageOf(build(describe, { shape })), { [second]: first, [third]: second, HEAD: third });
  });

  test("a small module's releases follow each other among larger ones", async () => {
    const describe = (p) => {
      p.commit('1999-01-01', 'Start the others', { s: '', t: '', u: '', v: '', w: '', x: '', y: '', z: '' });
      p.commit('2000-01-01', 'Start', { a: '1', b: '1' }).tag('APP_1', ['a', 'b']);
      for (const major of [2, 3]) {
        p.commit(`200${major}-01-01`, 'Work', { a: `${major}` });
        const branch = p.branch(`B${major}`, ['a', 'b']);
        branch.commit(`200${major}-02-01`, 'Polish', { b: `${major}` }).tag(`APP_${major}`);
      }
    };
    await expectBefore(pageOf(build(describe, { shape })), { APP_2: 'APP_1', APP_3: 'APP_2' });
  });

  test('a code name follows a code name, and not an old number', async () => {
    const describe = (p) => {
      start(p, 'V1_0');
      release(p, 2005, 'potato');
      release(p, 2009, 'woody');
    };
    await expectBefore(pageOf(build(describe, { shape })), { potato: 'V1_0', woody: 'potato' });
  });

  test('a later patch of an older line, or a release that was finished late, does not change the order', async () => {
    const describe = (p) => {
      start(p, 'V1_0');
      const two = release(p, 2002, 'V2_0');
      const three = release(p, 2003, 'V3_0');
      two.commit('2003-06-01', 'Patch', { c: 'patched' }).tag('V2_0_1');
      three.branch('DEEP').commit('2003-03-01', 'Go deeper', { c: 'deep' }).tag('V3_1');
      const four = p.commit('2004-01-01', 'Four', { a: '4' }).branch('FOUR');
      release(p, 2005, 'V5_0');
      four.commit('2006-01-01', 'Finish four', { b: '4' }).tag('V4_0');
    };
    await expectBefore(pageOf(build(describe, { shape })), { V3_1: 'V3_0', V4_0: 'V3_1', V5_0: 'V4_0', HEAD: 'V5_0' });
  });
});

test.each([
  [['initial', 'base-1_1', 'base-1_2', 'base-1_3'], 'base-1_2', 'base-1_3'],
  [['BUG_BUDDY_2_0', 'GNOME_2_0', 'BUG_BUDDY_2_2', 'BUG_BUDDY_2_4'], 'BUG_BUDDY_2_2', 'BUG_BUDDY_2_4'],
  [['REL_1_0', 'APP_2', 'APP_3', 'APP_4'], 'APP_3', 'APP_4'],
  [['REL_1_0', 'merge_1', 'merge_2', 'merge_3'], 'REL_1_0', 'REL_1_0'],
  [['REL_1_0', 'before_1_1', 'before_1_2', 'before_1_3'], 'REL_1_0', 'REL_1_0'],
  [['bug_101', 'bug_102', 'REL_1_0', 'bug_230'], 'REL_1_0', 'REL_1_0'],
  [['nightly_1', 'nightly_2', 'v1_0', 'nightly_3'], 'v1_0', 'v1_0'],
  [['alpha', 'test1', 'test2', 'beta', 'test3', 'gold'], 'beta', 'gold'],
  [['APP_1', 'tmp1', 'tmp2', 'APP_2', 'tmp3', 'tmp4', 'APP_3'], 'APP_2', 'APP_3'],
  [['APP_3', 'APP_3_1', 'APP_4', 'APP_4_1', 'APP_5'], 'APP_4_1', 'APP_5'],
  [['initial', 'build_1', 'build_2', 'build_3'], 'build_2', 'build_3'],
  [['GNOME_2_0', 'GNOME_2_2', 'BUG_BUDDY_2_2', 'BUG_BUDDY_2_4'], 'BUG_BUDDY_2_2', 'GNOME_2_2'],
  [['REL_1_0', 'build_17', 'build_18', 'build_19', 'REL_2_0'], 'REL_1_0', 'REL_2_0'],
  [['REL_1_0', 'merge_1_0', 'merge_1_1', 'merge_1_2', 'REL_2_0'], 'REL_1_0', 'REL_2_0'],
  [
    ['egcs_1_0_release', 'egcs_ss_980501', 'egcs_ss_980508', 'egcs_1_1_release'],
    'egcs_1_0_release',
    'egcs_1_1_release',
  ],
  [['REL_1_0', 'REL_2_0', 'fix_1', 'fix_2', 'fix_3', 'scratch'], 'REL_2_0', 'REL_2_0'],
])('on a trunk with the tags %j, the last follows %s, and the latest release is %s', async (tags, before, latest) => {
  const page = pageOf(
    build((p) => tags.forEach((tag, year) => p.commit(`200${year}-01-01`, tag, { a: tag }).tag(tag))),
  );
  await expectBefore(page, { [tags.at(-1)]: before, HEAD: latest });
  expect(releasesOf(page)[0].name).toBe(latest);
});

test('a release never follows a later one whose single number is lower', async () => {
  const tags = ['release14', 'release152', 'release20'];
  const page = pageOf(
    build((p) => tags.forEach((tag, year) => p.commit(`200${year}-01-01`, tag, { a: tag }).tag(tag))),
  );
  await expectBefore(page, { release152: 'release14', release20: 'release152' });
});

test('a series of marks at the forks of release branches is no product', async () => {
  const describe = (p) => {
    for (const major of [1, 2, 3]) {
      p.commit(`200${major}-01-01`, 'Work', { a: `${major}`, b: '' }).tag(`BASE_${major}_0`);
      p.branch(`BRANCH_${major}_0`)
        .commit(`200${major}-02-01`, 'Polish', { b: `${major}` })
        .tag(`REL_${major}_0`);
    }
  };
  await expectBefore(pageOf(build(describe)), { REL_3_0: 'REL_2_0', HEAD: 'REL_3_0' });
});
