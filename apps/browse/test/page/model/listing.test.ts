import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { pageOf } from '../../../../../tools/support/project/page.js';
import { entriesOf, readmeAt } from '../../../src/page/model/listing.js';
import { stateAt } from '../../../src/page/model/points.js';

const holding = (...paths) =>
  pageOf(build((p) => p.commit('2020-01-01', 'Start', Object.fromEntries(paths.map((path) => [path, ''])))));

test.each([
  [['README.txt', 'README', 'lib/README'], 'README'],
  [['a', 'Read.me'], 'Read.me'],
  [['m/README.md', 'm/a', 'notes'], 'm/README.md'],
  [['a', 'b', 'lib/README'], undefined],
  [['README-hacking'], undefined],
])('the README of %j is %s', async (paths, found) => {
  const page = holding(...paths);
  expect(readmeAt(page, await stateAt(page))?.path).toBe(found);
});

test('the README is that of the point', async () => {
  const page = pageOf(
    build((p) => p.commit('2020-01-01', 'Start', { README: '' }).commit('2021-01-01', 'Drop', { README: removed })),
  );
  expect(readmeAt(page, await stateAt(page))).toBeUndefined();
  expect(readmeAt(page, await stateAt(page, '2020')).path).toBe('README');
});

test('the finder also lists the files that are gone, after the others', async () => {
  const page = pageOf(
    build((p) =>
      p.commit('2020-01-01', 'Start', { 'a.c': '', 'b.c': '' }).commit('2021-01-01', 'Drop', { 'a.c': removed }),
    ),
  );
  expect(entriesOf(page, await stateAt(page), '', { q: '.c' })).toMatchObject([
    { name: 'b.c', isAbsent: false },
    { name: 'a.c', isAbsent: true },
  ]);
});

test.each([
  ['MAIN src', ['src/main.c', 'src/main.h']],
  ['*.[ch]', ['src/main.c', 'src/main.h', 'v2.c']],
  ['v[[:digit:]].c', ['v2.c']],
  ['[id]', ['pages/[id].js']],
  ['ain.?', []],
])('the finder takes %s', async (q, names) => {
  const page = holding('src/main.c', 'src/main.h', 'v2.c', 'pages/[id].js');
  expect(entriesOf(page, await stateAt(page), '', { q }).map(({ name }) => name)).toEqual(names);
});
