import { expect, test } from 'vitest';
import { expandSelector, splitSteps } from '../src/index.js';

const symbols = { B: '1.2.1', T: '1.2', 'v1.0': '1.7', 'x~1': '1.8' };
const scope = { symbol: (name) => symbols[name], defaultBranch: () => '3', latestOn: (branch) => `${branch}.9` };

test.each([
  ['01.02', '1.2'],
  ['', '3'],
  ['.2', '3.2'],
  ['.', '3.9'],
  ['B', '1.2.1'],
  ['B.', '1.2.1.9'],
  ['T.1.04', '1.2.1.4'],
  ['v1.0', '1.7'],
])('the selector %j is %s', (selector, number) => expect(expandSelector(selector, scope)).toBe(number));

test.each([
  ['1.2.', 'improper-number'],
  ['1..2', 'improper-number'],
  ['1 2', 'improper-number'],
  ['X.1', 'undefined-symbol'],
])('the selector %j is refused', (selector, code) =>
  expect(() => expandSelector(selector, scope)).toThrow(expect.objectContaining({ code })),
);

test('steps are split off, but never out of a symbol', () => {
  const isSymbol = (name) => name in symbols;
  expect(splitSteps('1.3~2+', isSymbol)).toEqual({ base: '1.3', steps: [-2, 1] });
  expect(splitSteps('x~1~1', isSymbol)).toEqual({ base: 'x~1', steps: [-1] });
});
