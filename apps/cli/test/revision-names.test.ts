import { describe, expect, test } from 'vitest';
import { BRANCHED, sandboxWith } from '../../../tools/support/testing.js';

describe('naming revisions', () => {
  test.each([
    ['first', '1.1'],
    ['latest', '1.2.1.2'],
    ['.latest', '1.3'],
    ['B.first', '1.2.1.1'],
    ['1.2.1.latest', '1.2.1.2'],
    ['1.3~2', '1.1'],
    ['B~', '1.2.1.1'],
    ['B~3', '1.1'],
    ['T+1', '1.3'],
    ['first+2', '1.3'],
    ['B.first+', '1.2.1.2'],
    ['B.', '1.2.1.2'],
    ['T', '1.2'],
  ])('%s is %s', (name, number) => expect(sandboxWith(BRANCHED).ok(`rcs resolve '${name}' f`)).toBe(`${number}\n`));

  test('a symbol wins over the new syntax', () => {
    expect(
      sandboxWith(BRANCHED).ok("rcs -q -nlatest:1.1 '-nT~1:1.3' f; rcs resolve latest f; rcs resolve 'T~1' f"),
    ).toBe('1.1\n1.3\n');
  });

  test('a range leads from an ancestor to its descendant', () => {
    expect(sandboxWith(BRANCHED).ok('rlog --format={revision} -r1.2.1.1:1.1 f')).toBe('1.2\n1.1\n1.2.1.1\n');
  });
});
