import { expect, test } from 'vitest';
import { build, SHAPES } from '../../../../../tools/support/project/index.js';

const idsOf = (project) => project.readTimeline().commits.map(({ id }) => id);

// Addresses of the history page hold ids, so these values must never change.
test('the ids of check-ins, imports, merges and made-up commits are those of earlier releases', () => {
  const project = build(
    (p) => {
      p.import('2020-01-01', 'Import', { a: '1\n', b: '1\n' }, 'R1');
      p.commit('2020-02-01', 'Caf\udce9', { a: '2\n' }, { commitId: undefined });
      p.import('2020-03-01', 'Import again', { b: '2\n' }, 'R2');
      p.branch('FIX').commit('2020-04-01', 'Fix', { a: '3\n' }, { commitId: undefined });
      p.commit('2020-05-01', 'Fix', { a: '4\n' }, { commitId: undefined });
      p.commit('2020-05-01 00:01', 'Fix', { a: '5\n' }, { commitId: undefined });
      p.commit('2020-05-01 00:01', 'Fix', { a: '6\n' }, { commitId: undefined }).tag('PART', ['a']);
    },
    { shape: 'cvs' },
  );
  expect(idsOf(project)).toEqual([
    'fb4e1d04fa',
    'f3cc925dc8',
    'e77cab95ac',
    'a3484af7b7',
    'da8015ed61',
    'e162d1ab5f',
    'f9aa2d6b07',
    'fde718d51f',
    'd8fc8a7179',
    'bc19a14cee',
  ]);
});

test.each(SHAPES)('in the %s shape, an id outlasts other check-ins and is the same for any paths', (shape) => {
  function grow(p) {
    p.commit('2020-01-01', 'Start', { a: '1\n', 'd/b': '1\n' });
    p.commit('2020-02-01', 'Grow', { a: '2\n', 'd/b': '2\n' });
  }
  const id = build(grow, { shape }).idOf('Grow');
  const later = build(
    (p) => {
      grow(p);
      p.commit('2020-03-01', 'Later', { a: '3\n' }).commit('2019-01-01', 'Earlier', { z: '1\n' });
    },
    { shape },
  );
  for (const path of ['.', 'd', 'a']) expect(later.idOf('Grow', { paths: [path] }), path).toBe(id);
});

test('an id does not depend on the encoding that logs are read in', () => {
  const project = build((p) => p.commit('2020-01-01', 'Caf\udce9', { a: '1\n' }, { author: 'ren\udce9' }));
  expect(project.timeline({ encoding: 'koi8-r' })[0].id).toBe(project.timeline({ encoding: 'latin1' })[0].id);
});

test('a commit that spans two ten-minute periods is found by the id that it has in either part', async () => {
  const project = build((p) => {
    p.commit('2020-01-01 10:09', 'Slow', { 'early/a': '1\n' });
    p.commit('2020-01-01 10:11', 'Slow', { 'late/b': '1\n' });
  });
  const [whole, part] = [project.idOf('Slow'), project.idOf('Slow', { paths: ['late'] })];
  expect(part).not.toBe(whole);
  expect(project.idOf('Slow', { paths: ['early'] })).toBe(whole);
  expect(await project.filesAt(part)).toEqual({ 'early/a': '1\n', 'late/b': '1\n' });
  expect(await project.in('late').filesAt(whole)).toEqual({ b: '1\n' });
});

test('the start of two ids is refused', async () => {
  const project = build((p) => {
    for (let count = 0; count < 400; count++) {
      p.commit('2020-01-01', `Log ${count}`, { [`f${count % 20}`]: `${count}` });
    }
  });
  const starts = idsOf(project).map((id) => id.slice(0, 4));
  const shared = starts.find((start, index) => starts.indexOf(start) !== index);
  await expect(project.filesAt(shared)).rejects.toMatchObject({
    code: 'bad-request',
    message: `more than one commit has an id that starts with ${shared}`,
  });
});

test('three characters are too few to stand for an id', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '1\n' }));
  await expect(project.filesAt(project.idOf('Start').slice(0, 3))).rejects.toMatchObject({ code: 'no-such-point' });
});

test('every id has ten characters, also where its digits start with zeros', () => {
  const project = build((p) => {
    for (let count = 0; count < 100; count++) p.commit(`${1980 + count}-01-01`, `Log ${count}`, { a: `${count}` });
  });
  expect(new Set(idsOf(project).map(({ length }) => length))).toEqual(new Set([10]));
});
