import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AWKWARD_FIELDS } from '../../../../../tools/support/numbers.js';
import { build, SHAPES } from '../../../../../tools/support/project/index.js';
import { pageOf } from '../../../../../tools/support/project/page.js';
import { checkProperty } from '../../../../../tools/support/property.js';
import { branchOf, forkOf } from '../../../src/page/model/forks.js';
import { stateAt } from '../../../src/page/model/points.js';
import { releaseBefore, releasesOf } from '../../../src/page/model/releases.js';

function forkIn(page, name) {
  const fork = forkOf(page, page.symbols.get(name));
  return fork && [branchOf(page, fork.commit)?.name ?? 'trunk', fork.commit.message.trim(), fork.start === fork.commit];
}

const nameBefore = async (page, point) => releaseBefore(page, await stateAt(page, point))?.name;

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { a: '1', b: '1', c: '1', d: '1' }).tag('V1_RC').tag('V1');
      const fix = p.branch('FIX').commit('2020-02-01', 'Fix', { a: 'fixed' }).tag('V1_1');
      fix.branch('DEEP').commit('2020-02-10', 'Go deeper', { b: 'deep' });
      fix.commit('2020-02-20', 'Fix more', { a: 'more' });
      p.commit('2020-03-01', 'Grow', { a: '2' }).tag('MARK', ['a']);
      p.branch('IDLE');
      p.branch('SOME', ['a', 'b']).commit('2020-03-10', 'Try', { a: 'tried' });
      p.commit('2020-04-01', 'Polish', { b: '2' }).tag('V2', ['a', 'b', 'c']);
      p.commit('2020-05-01', 'Add', { e: '', f: '', g: '', h: '', i: '' }).tag('V3').tag('V3_FINAL');
    },
    { shape },
  );
  const page = pageOf(project);

  test.each([
    ['FIX', ['trunk', 'Start', true]],
    ['DEEP', ['FIX', 'Fix', true]],
    ['IDLE', ['trunk', 'Grow', true]],
    ['SOME', ['trunk', 'Grow', false]],
  ])('%s forked from %j', (name, fork) => expect(forkIn(page, name)).toEqual(fork));

  test.each([
    ['V1', undefined],
    ['V1_1', 'V1'],
    ['FIX', 'V1_1'],
    ['DEEP', 'V1_1'],
    ['V2', 'V1'],
    ['V3', 'V2'],
    ['V3_FINAL', 'V2'],
    ['HEAD', 'V3_FINAL'],
    ['2020-03-15', 'V1'],
    ['2019', undefined],
  ])('the release before %s is %s', async (point, name) => expect(await nameBefore(page, point)).toBe(name));

  test('a tag on a few files is no release', () => {
    expect(releasesOf(page).map(({ name }) => name)).toEqual(['V3_FINAL', 'V3', 'V2', 'V1_1', 'V1', 'V1_RC']);
  });
});

test('where modules are released apart, each has its own earlier release, and all tags count', async () => {
  const page = pageOf(
    build((p) => {
      p.commit('2020-01-01', 'Start', { a: '1', b: '1' }).tag('A1', ['a']);
      p.commit('2020-02-01', 'Work on b', { b: '2' }).tag('B1', ['b']);
      p.commit('2020-03-01', 'Work on a', { a: '2' }).tag('A2', ['a']);
    }),
  );
  expect(await nameBefore(page, 'A2')).toBe('A1');
  expect(releasesOf(page)).toHaveLength(3);
});

test("a vendor's branch forked from nothing, and its imports follow each other", async () => {
  const describe = (p) =>
    p
      .commit('2020-01-01', 'Start', { own: '' })
      .import('2020-02-01', 'One', { lib: '1' }, 'R1')
      .import('2020-03-01', 'Two', { lib: '2' }, 'R2');
  const page = pageOf(build(describe, { shape: 'cvs' }));
  expect(forkIn(page, 'VENDOR')).toBeUndefined();
  expect(await nameBefore(page, 'R2')).toBe('R1');
});

test('a release with one file from a later commit comes between its neighbours, however its revisions are numbered', () =>
  checkProperty(fc.subarray(AWKWARD_FIELDS), 20, async (fields) => {
    const page = pageOf(
      build(
        (p) => {
          p.commit('2020-01-01', 'Start', { a: '1', b: '1', c: '1', d: '1' }).tag('V0');
          p.commit('2020-02-01', 'One', { a: '2', d: '2' }).tag('V1').tag('V1_1', ['a', 'c', 'd']);
          p.commit('2020-03-01', 'Rework', { a: '3', c: '3' })
            .commit('2020-04-01', 'Fix', { b: '2' })
            .tag('V1_1', ['b']);
          p.commit('2020-05-01', 'Two', { b: '3', d: '3' }).tag('V2');
        },
        { fields },
      ),
    );
    const points = ['V1', 'V1_1', 'V2', '2020-03'];
    expect(await Promise.all(points.map((point) => nameBefore(page, point)))).toEqual(['V0', 'V1', 'V1_1', 'V1']);
    expect(releaseBefore(page, await stateAt(page), true).name).toBe('V1_1');
  }));

test("an import's tag counts also where it stands on the trunk's merge", async () => {
  const describe = (p) =>
    p
      .commit('2020-01-01', 'Start', { own: '' })
      .import('2020-02-01', 'One', { lib: '1' }, 'R1')
      .import('2020-03-01', 'Two', { lib: '2' }, 'R2')
      .tag('R2', ['own'])
      .import('2020-04-01', 'Three', { lib: '3' }, 'R3');
  const page = pageOf(build(describe, { shape: 'cvs' }));
  expect(page.symbols.get('R2').commit.kind).toBe('merge');
  expect(await nameBefore(page, 'R3')).toBe('R2');
  expect(branchOf(page, page.symbols.get('R3').commit).name).toBe('VENDOR');
});

test('a patch release that never reached the trunk gives way to the release that it patched', async () => {
  const page = pageOf(
    build((p) => {
      p.commit('2020-01-01', 'Start', { a: '1', b: '1', c: '1', lib: '1' });
      p.commit('2020-02-01', 'One', { a: '2' }).tag('V1').tag('V1_1', ['a', 'b', 'c']).tag('V1_2', ['a', 'b', 'c']);
      const fix = p.branch('FIX', ['lib']);
      fix.commit('2020-03-01', 'Patch', { lib: 'patched' }).tag('V1_1', ['lib']);
      fix.commit('2020-03-10', 'Patch again', { lib: 'again' }).tag('V1_2', ['lib']);
      p.commit('2020-04-01', 'Two', { b: '2' }).tag('V2');
    }),
  );
  expect(await Promise.all(['V1_1', 'V1_2', 'V2'].map((point) => nameBefore(page, point)))).toEqual([
    'V1',
    'V1_1',
    'V1',
  ]);
});

test("a module's first release does not follow the tag of another", async () => {
  const app = { a: '1', b: '1', c: '1' };
  const describe = (p) =>
    p
      .import('2020-01-01', 'Import zlib', { zlib: '1' }, 'ZLIB_1')
      .commit('2020-02-01', 'Start', app)
      .commit('2020-03-01', 'One', { a: '2' })
      .tag('APP_1', Object.keys(app));
  expect(await nameBefore(pageOf(build(describe, { shape: 'cvs' })), 'APP_1')).toBeUndefined();
});
