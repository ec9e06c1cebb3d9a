import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { resolvePoint } from '../../../src/project/point/resolve.js';

const history = (p) => p.commit('2020-01-01', 'Start', { a: '1\n' }).commit('2020-02-01', 'Grow', { a: '2\n' });
const plain = build(history);
const id = plain.idOf('Grow');

test('an id, or the start of one, may have capitals', () => {
  const points = [id.toUpperCase(), id.slice(0, 4).toUpperCase(), id[0].toUpperCase() + id.slice(1)];
  expect(points.map((point) => plain.show(point).message)).toEqual(['Grow', 'Grow', 'Grow']);
  expect(plain.show(`${id.toUpperCase()}~`).message).toBe('Start');
});

test.each([
  [id, id.toUpperCase()],
  [id.toUpperCase(), id],
])('a tag named %s wins only in its own spelling', (tag, other) => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '1\n' }).tag(tag).commit('2020-02-01', 'Grow', { a: '2\n' }),
  );
  expect([tag, other].map((point) => project.show(point).message)).toEqual(['Start', 'Grow']);
});

test.each([
  ['DEC2020', 'main'],
  ['Feb2020', 'main'],
  ['dec2020', 'commit'],
  ['DEC20A0', 'commit'],
])('where an id starts like it, %s is read as %s', (text, kind) => {
  const names = { firstSymbol: () => undefined, isBranch: () => false, hasCommit: () => true };
  expect(resolvePoint(text, names, new Context({ onEvent() {} })).kind).toBe(kind);
});
