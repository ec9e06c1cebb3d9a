import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expandWildcards } from '../src/wildcards.js';

const LONG = 'a'.repeat(200);

test.each([
  ['*.C', ['a.c.c', 'a1.c']],
  ['*a*1*', ['a1.c']],
  ['a*.*.c', ['a.c.c']],
  ['**a?.c', ['a1.c']],
  [`${'*a'.repeat(20)}*`, [LONG]],
  [`${'*a'.repeat(20)}*b`, [`${'*a'.repeat(20)}*b`]],
])('on Windows, %s is expanded', (pattern, expected) => {
  const spies = [
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32'),
    vi.spyOn(fs, 'readdirSync').mockReturnValue(['.a1.c', 'a1.c', 'a.c.c', LONG]),
    vi.spyOn(fs, 'existsSync').mockReturnValue(true),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  expect(expandWildcards(pattern)).toEqual(expected);
});
